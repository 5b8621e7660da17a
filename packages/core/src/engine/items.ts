import { UNINDEXED } from '../errors/faults.js';
import type { Guide } from '../input/flat-keys.js';
import { checkLimit } from '../input/limits.js';
import { type SentItem, sentItems, UNCLEAR_ROWS } from '../input/lists.js';
import { openObject } from '../input/objects.js';
import type { Key, Place } from '../input/place.js';
import { type Dictionary, isRecord, setOwn } from '../input/records.js';
import {
  type CollectionNode,
  type FieldNode,
  type ListNode,
  type MapNode,
  resolved,
  type TupleNode,
} from '../schema/nodes.js';
import { isBlank } from '../types/text.js';
import { report } from './report.js';
import type { FAILED, Run } from './run.js';

/** A raw item of a list, tuple or map, with the key that its errors carry. */
export interface Item {
  key: Key;
  raw: unknown;
  field: FieldNode;
}

const isSent = (item: Item): boolean => item.raw !== undefined;
const isBlankText = (raw: unknown): boolean => typeof raw === 'string' && isBlank(raw);

/** Whether a list can be read just as it stands, provided that its items are tidy. */
export function mayBeTidy(field: FieldNode, { trimsItems }: ListNode, raw: unknown): raw is unknown[] {
  if (!Array.isArray(raw) || trimsItems || raw.length > field.limits.items) return false;
  return raw.length !== 1 || !isBlankText(raw[0]);
}

export const isTidyItem = (item: unknown, separator: string | undefined): boolean =>
  item !== undefined && (separator === undefined || typeof item !== 'string' || !item.includes(separator));

function splitItems(sent: SentItem[], field: FieldNode, type: ListNode | TupleNode, place: Place): Item[] {
  const { separator, trimsItems } = type;
  const items: Item[] = [];
  // A tuple with too many items is refused before any is read.
  const add = (key: Key, raw: unknown): number =>
    items.push({ key, raw, field: type.kind === 'list' ? type.item : type.items[items.length]! });
  let position = 0;
  for (const { index, raw } of sent) {
    const splits = separator !== undefined && typeof raw === 'string' && (raw.includes(separator) || trimsItems);
    if (!splits || isBlank(raw)) {
      add(index ?? position, raw);
      position++;
    } else {
      for (const piece of raw.split(separator, field.limits.items + 1)) {
        if (!isBlank(piece)) add(index ?? position, piece.trim());
        position++;
      }
    }
    checkLimit(field.limits, 'items', position, place);
  }
  return items;
}

/** At the root, `example.com` is one key of a map, unless the dot can only lead into its value. */
function mapGuide({ item }: MapNode, place: Place): Guide | undefined {
  if (place.parent !== undefined) return undefined;
  const holdsMore = resolved(item).type.kind !== 'scalar';
  return { literalKeys: [], opensWithDot: (_, value) => holdsMore && !isRecord(value) };
}

/** The raw items of a collection, however it was spelt. */
export function itemsOf(
  field: FieldNode,
  type: CollectionNode,
  raw: unknown,
  place: Place,
  run: Run,
): Item[] | typeof FAILED {
  const { parent, key } = place;
  const expandsKeys = field.coerce && run.call.expandsKeys(parent);
  if (type.kind === 'map' && !expandsKeys && isRecord(raw)) {
    // The usual map has nothing to put together, which spares a `Map` of all its keys.
    const names = Object.keys(raw);
    checkLimit(field.limits, 'keys', names.length, place);
    const items = names.map((name) => ({ key: name, raw: raw[name], field: type.item }));
    return items.every(isSent) ? items : items.filter(isSent);
  }
  if (type.kind === 'map') {
    const values = openObject(raw, mapGuide(type, place), field.limits, place, expandsKeys);
    if (!values) return report(run, field, field.wrongType, raw, parent, key);
    return Array.from(values, ([name, value]) => ({ key: name, raw: value, field: type.item }));
  }

  const sent = field.coerce || Array.isArray(raw) ? sentItems(raw, field.limits, place, expandsKeys) : undefined;
  if (!Array.isArray(sent)) {
    return report(run, field, sent === UNCLEAR_ROWS ? UNINDEXED : field.wrongType, raw, parent, key);
  }
  if (type.kind === 'list' && field.coerce && sent.length === 1 && isBlankText(sent[0]!.raw)) return [];
  const items = splitItems(sent, field, type, place);
  if (type.kind === 'tuple' && items.length !== type.items.length) {
    return report(run, field, type.wrongLength, raw, parent, key);
  }
  return items;
}

/** Makes the output of a collection from the values of its items, of which absent ones are dropped. */
export function collect(type: CollectionNode, values: unknown[], keyAt: (at: number) => Key): unknown {
  if (type.kind !== 'map') return values.includes(undefined) ? values.filter((value) => value !== undefined) : values;
  const map: Dictionary = {};
  for (let at = 0; at < values.length; at++) if (values[at] !== undefined) setOwn(map, keyAt(at) as string, values[at]);
  return map;
}
