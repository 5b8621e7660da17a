import { NOT_BLANK } from '../../errors/faults.js';
import { Invalid } from '../../errors/invalid.js';
import { Branch } from '../../input/flat-keys.js';
import { checkLimit } from '../../input/limits.js';
import type { SentItem } from '../../input/lists.js';
import type { Key } from '../../input/place.js';
import type { FieldNode, ListNode, TupleNode } from '../../schema/nodes/nodes.js';
import { outlined, resolved } from '../../schema/nodes/walk.js';
import { isBlank, isBlankText } from '../../types/text.js';
import { jsonArrays } from '../../values/records.js';
import type { Visit } from '../state/visit.js';

// The one place that decides where a list's text is split, from how the sender spelt it.

/** The raw items of a collection, with the keys that their errors carry unless those are the positions. */
export interface RawItems {
  raws: readonly unknown[];
  keys: readonly Key[] | undefined;
}

type Sequence = ListNode | TupleNode;

/** Whether the items of an array are the list's just as they stand, whether it came as JSON or as repeats. */
export function needsNoSplitting({ separator, isDeclared }: Sequence, raw: unknown[]): boolean {
  if (isDeclared || (raw.length === 1 && isBlankText(raw[0]))) return false;
  for (let at = 0; separator !== undefined && at < raw.length; at++) {
    const item = raw[at];
    if (item === undefined || (typeof item === 'string' && item.includes(separator))) return false;
  }
  return true;
}

export function casts(field: FieldNode | undefined, text: string): boolean {
  const type = field && outlined(field).type;
  if (type?.kind === 'oneOf') return type.alternatives.some((alternative) => casts(alternative, text));
  return type?.kind === 'scalar' && !type.isCustom && !(type.cast(text) instanceof Invalid);
}

/** The pieces of a text that starts at a position, or `undefined` if it is one item. */
function piecesOf(text: string, type: Sequence, position: number, isBare: boolean, most: number): string[] | undefined {
  const { separator, isDeclared, splitsBareOnly, splitsIfPiecesCast } = type;
  if (separator === undefined || !text.includes(separator) || isBlank(text)) return undefined;
  if (!isDeclared && splitsBareOnly && !isBare) return undefined;
  const pieces = text.split(separator, most + 1).map((piece) => piece.trim());
  if (isDeclared || !splitsIfPiecesCast) return pieces;
  const fieldAt = (at: number): FieldNode | undefined => (type.kind === 'list' ? type.item : type.items[position + at]);
  // Text with as many pieces as the tuple has items is split even if one is wrong, so the error names that piece.
  const fillsTuple = type.kind === 'tuple' && isBare && pieces.length === type.items.length;
  const allCast = (): boolean => pieces.every((piece, at) => piece === '' || casts(fieldAt(at), piece));
  return !casts(fieldAt(0), text) && (fillsTuple || allCast()) ? pieces : undefined;
}

/** The items of a list that was sent as one text, if there is nothing more to them than their positions. */
export function plainPiecesOf(text: string, list: ListNode, most: number): string[] | undefined {
  const pieces = piecesOf(text, list, 0, true, most) ?? [text];
  return pieces.includes('') ? undefined : pieces;
}

export function keepsBlankPiece(type: Sequence): boolean {
  if (type.kind === 'tuple') return true;
  const { presence, fallback } = resolved(type.item);
  return presence.ifBlank === 'null' || presence.ifBlank === NOT_BLANK || fallback?.override !== undefined;
}

/** Puts each item of a tuple at its index. `undefined` if two claim one, or one lies past the end. */
function inPositions({ raws, keys }: RawItems, { items }: TupleNode): RawItems | undefined {
  if (keys === undefined) return raws.length === items.length ? { raws, keys } : undefined;
  const placed: unknown[] = new Array(items.length);
  for (const [at, key] of (keys as number[]).entries()) {
    if (key >= items.length || key in placed) return undefined;
    placed[key] = raws[at];
  }
  return items.length - 1 in placed ? { raws: Array.from(placed), keys: undefined } : undefined;
}

/**
 * A sequence's raw items, with text split unless the sender marked it as one item: by an index, or in a JSON array.
 * `undefined` for a tuple of the wrong length.
 */
export function splitItems(
  sent: SentItem[],
  field: FieldNode,
  type: Sequence,
  raw: unknown,
  visit: Visit,
): RawItems | undefined {
  const isBare = typeof raw === 'string';
  const isJsonArray = Array.isArray(raw)
    ? type.isInJson || jsonArrays.has(raw) || !field.reading.coerce || visit.call.isJson
    : raw instanceof Branch && visit.call.isJson;
  // `a[]=` is how a form says that the list is empty.
  const isEmpty = type.kind === 'list' && !isJsonArray && sent.length === 1 && isBlankText(sent[0]!.raw);
  const [raws, keys]: [unknown[], number[]] = [[], []];
  let position = 0;
  for (const { index, raw: item } of isEmpty ? [] : sent) {
    const isText = typeof item === 'string';
    const pieces =
      isText && index === undefined && !isJsonArray
        ? piecesOf(item, type, position, isBare, field.limits.items)
        : undefined;
    for (const piece of pieces ?? [isText && type.isDeclared && !isBlank(item) ? item.trim() : item]) {
      if (pieces === undefined || piece !== '' || keepsBlankPiece(type)) {
        raws.push(piece);
        keys.push(index ?? position);
      }
      position++;
    }
    checkLimit(field.limits, 'items', position, visit);
  }
  const items = { raws, keys: keys.every((key, at) => key === at) ? undefined : keys };
  return type.kind === 'tuple' ? inPositions(items, type) : items;
}
