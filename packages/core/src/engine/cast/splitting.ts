import { Invalid } from '../../errors/invalid.js';
import { NOT_BLANK } from '../../errors/issue-defs.js';
import { FlatValue } from '../../input/flat-keys.js';
import { checkLimit } from '../../input/limits.js';
import type { SentItem } from '../../input/lists.js';
import type { Key } from '../../input/place.js';
import type { FieldNode, ListNode, TupleNode } from '../../schema/nodes/nodes.js';
import { resolved, unwrapField } from '../../schema/nodes/walk.js';
import { isBlank, isBlankText } from '../../types/text.js';
import { jsonArrays } from '../../values/pairs.js';
import type { Frame } from '../state/frame.js';

// Decides where a list's text is split. `ids=1,2` is two items, but `ids[0]=1,2` and the JSON `["1,2"]` are one.

/** The raw items of a collection. `keys` has their keys for error paths, unless those are simply 0, 1, 2 and so on. */
export interface RawItems {
  raws: readonly unknown[];
  keys: readonly Key[] | undefined;
}

type Sequence = ListNode | TupleNode;

/** Whether an array's elements can be used as the items unchanged, whether it came from JSON or from a repeated key. */
export function needsNoSplitting({ separator, isExplicit }: Sequence, raw: unknown[]): boolean {
  if (isExplicit || (raw.length === 1 && isBlankText(raw[0]))) return false;
  for (let index = 0; separator !== undefined && index < raw.length; index++) {
    const item = raw[index];
    if (item === undefined || (typeof item === 'string' && item.includes(separator))) return false;
  }
  return true;
}

/** Whether a built-in scalar type of this field accepts the text. It runs no rules and no user code. */
export function canCast(field: FieldNode | undefined, text: string): boolean {
  const type = field && unwrapField(field).type;
  if (type?.kind === 'oneOf') return type.alternatives.some((alternative) => canCast(alternative, text));
  return type?.kind === 'scalar' && !type.isCustom && !(type.cast(text) instanceof Invalid);
}

/**
 * Splits text at the separator, or returns `undefined` if it is one item. `position` is the index of its first piece.
 * `isLoneText` is set if the text is all that was sent for the list.
 */
function piecesOf(
  text: string,
  type: Sequence,
  position: number,
  isLoneText: boolean,
  max: number,
): string[] | undefined {
  const { separator, isExplicit, splitsLoneTextOnly, splitsIfPiecesCast } = type;
  if (separator === undefined || !text.includes(separator) || isBlank(text)) return undefined;
  if (!isExplicit && splitsLoneTextOnly && !isLoneText) return undefined;
  const pieces = text.split(separator, max + 1).map((piece) => piece.trim());
  if (isExplicit || !splitsIfPiecesCast) return pieces;
  const fieldAt = (offset: number): FieldNode | undefined =>
    type.kind === 'list' ? type.item : type.items[position + offset];
  // Text with as many pieces as the tuple has items is split even if one is wrong, so the error names that piece.
  const fillsTuple = type.kind === 'tuple' && isLoneText && pieces.length === type.items.length;
  const allCast = (): boolean => pieces.every((piece, offset) => piece === '' || canCast(fieldAt(offset), piece));
  return !canCast(fieldAt(0), text) && (fillsTuple || allCast()) ? pieces : undefined;
}

/** For generated code: splits a list that was sent as one text. `undefined` if a piece is empty. */
export function plainPiecesOf(text: string, list: ListNode, max: number): string[] | undefined {
  const pieces = piecesOf(text, list, 0, true, max) ?? [text];
  return pieces.includes('') ? undefined : pieces;
}

/**
 * Whether the empty piece in `1,,2` stays an item: its position matters, it means `null` or an error, or an `override`
 * has to see it.
 */
export function keepsBlankPiece(type: Sequence): boolean {
  if (type.kind === 'tuple') return true;
  const { presence, fallback } = resolved(type.item);
  return presence.ifBlank === 'null' || presence.ifBlank === NOT_BLANK || fallback?.override !== undefined;
}

/** Puts each item of a tuple at its index. `undefined` if two have the same index, or the length is wrong. */
function inPositions({ raws, keys }: RawItems, { items }: TupleNode): RawItems | undefined {
  if (keys === undefined) return raws.length === items.length ? { raws, keys } : undefined;
  const placed: unknown[] = new Array(items.length);
  for (const [index, key] of (keys as number[]).entries()) {
    if (key >= items.length || key in placed) return undefined;
    placed[key] = raws[index];
  }
  return items.length - 1 in placed ? { raws: Array.from(placed), keys: undefined } : undefined;
}

/**
 * Returns the raw items of a list or tuple. Text is split unless the client marked it as one item, with an index or a
 * JSON array. Returns `undefined` for a tuple of the wrong length.
 */
export function splitItems(
  sent: SentItem[],
  field: FieldNode,
  type: Sequence,
  raw: unknown,
  frame: Frame,
): RawItems | undefined {
  const isLoneText = typeof raw === 'string';
  const isJsonArray = Array.isArray(raw)
    ? type.isInJson || jsonArrays.has(raw) || !field.casting.coerce || frame.call.isJson
    : raw instanceof FlatValue && frame.call.isJson;
  // `a[]=` is how a form says that the list is empty.
  const isEmpty = type.kind === 'list' && !isJsonArray && sent.length === 1 && isBlankText(sent[0]!.raw);
  const [raws, keys]: [unknown[], number[]] = [[], []];
  let position = 0;
  for (const { index, raw: item } of isEmpty ? [] : sent) {
    const isText = typeof item === 'string';
    const pieces =
      isText && index === undefined && !isJsonArray
        ? piecesOf(item, type, position, isLoneText, field.limits.items)
        : undefined;
    for (const piece of pieces ?? [isText && type.isExplicit && !isBlank(item) ? item.trim() : item]) {
      if (pieces === undefined || piece !== '' || keepsBlankPiece(type)) {
        raws.push(piece);
        keys.push(index ?? position);
      }
      position++;
    }
    checkLimit(field.limits, 'items', position, frame);
  }
  const items = { raws, keys: keys.every((key, index) => key === index) ? undefined : keys };
  return type.kind === 'tuple' ? inPositions(items, type) : items;
}
