import { UNINDEXED } from '../../errors/issue-defs.js';
import { type FlatEntry, FlatValue, joinEntries, type KeyHints } from '../../input/flat-keys.js';
import { checkLimit } from '../../input/limits.js';
import { AMBIGUOUS_ROWS, sentItems } from '../../input/lists.js';
import { expandObject } from '../../input/objects.js';
import type { CollectionNode, FieldNode, ListNode, MapNode, TupleNode } from '../../schema/nodes/nodes.js';
import { fieldsForKey, isKeyed, itemFieldsOf, resolved } from '../../schema/nodes/walk.js';
import { isRecord } from '../../values/records.js';
import { report } from '../state/collector.js';
import type { FAILED, Frame } from '../state/frame.js';
import { needsNoSplitting, type RawItems, splitItems } from './splitting.js';

// Extracts a collection's raw items from any notation: an array, repeated keys, bracket keys or separated text.

/** Whether the field of a key such as `rows[][tags]` accepts several values, which then need not be several rows. */
function takesSeveral(declared: FieldNode, raw: unknown): boolean {
  const { type } = resolved(declared);
  if (type.kind === 'oneOf') return type.alternatives.some((alternative) => takesSeveral(alternative, raw));
  if (type.kind === 'scalar') return type.readsLists && type.family === 'other';
  if (!(raw instanceof FlatValue)) return type.kind === 'list';
  const [[name, entries] = []] = raw.expand(isKeyed(type) ? type : undefined);
  const inner =
    type.kind === 'tuple' ? [type.items[Number(name)]] : 'item' in type ? [type.item] : fieldsForKey(type, name!);
  return inner.some((field) => field !== undefined && takesSeveral(field, joinEntries(entries!)));
}

function listItems(field: FieldNode, type: ListNode | TupleNode, raw: unknown, frame: Frame): RawItems | typeof FAILED {
  const isWhole = Array.isArray(raw) && raw.length <= field.limits.items && !raw.includes(undefined);
  if (isWhole && needsNoSplitting(type, raw) && (type.kind === 'list' || raw.length === type.items.length)) {
    return { raws: raw, keys: undefined };
  }
  const keyTakesSeveral = (entry: FlatEntry): boolean =>
    itemFieldsOf(type).some((item) => takesSeveral(item, new FlatValue([entry])));
  const expandsKeys = field.casting.coerce && frame.expandsKeys;
  const sent =
    field.casting.coerce || Array.isArray(raw)
      ? sentItems(raw, field.limits, frame, expandsKeys, keyTakesSeveral)
      : undefined;
  if (!Array.isArray(sent))
    return report(frame, field, sent === AMBIGUOUS_ROWS ? UNINDEXED : field.casting.wrongType, raw);
  return splitItems(sent, field, type, raw, frame) ?? report(frame, field, (type as TupleNode).wrongLength, raw);
}

/** For a map at the root, `example.com` is one key, unless the items are composite and the dot must lead into one. */
function mapKeyHints({ item }: MapNode, frame: Frame): KeyHints | undefined {
  if (frame.parent !== undefined) return undefined;
  const hasNestedItems = resolved(item).type.kind !== 'scalar';
  return {
    literalKeys: [],
    declares: () => hasNestedItems,
    nestsWithDot: (_, value) => hasNestedItems && !isRecord(value),
  };
}

function mapItems(field: FieldNode, type: MapNode, raw: unknown, frame: Frame): RawItems | typeof FAILED {
  const expandsKeys = field.casting.coerce && frame.expandsKeys;
  if (!expandsKeys && isRecord(raw)) {
    // A plain record without bracket keys is read directly, which avoids building a `Map`.
    const keys = Object.keys(raw);
    checkLimit(field.limits, 'keys', keys.length, frame);
    const raws = keys.map((key) => raw[key]);
    if (!raws.includes(undefined)) return { raws, keys };
  }
  const values = expandObject(raw, mapKeyHints(type, frame), field.limits, frame, expandsKeys);
  return values
    ? { raws: [...values.values()], keys: [...values.keys()] }
    : report(frame, field, field.casting.wrongType, raw);
}

/** Returns a collection's raw items, or reports an error and returns `FAILED`. */
export function rawItemsOf(
  field: FieldNode,
  type: CollectionNode,
  raw: unknown,
  frame: Frame,
): RawItems | typeof FAILED {
  return type.kind === 'map' ? mapItems(field, type, raw, frame) : listItems(field, type, raw, frame);
}
