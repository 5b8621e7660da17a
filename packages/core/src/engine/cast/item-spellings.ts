import { UNINDEXED } from '../../errors/faults.js';
import { Branch, type FlatEntry, type Guide, joinEntries } from '../../input/flat-keys.js';
import { checkLimit } from '../../input/limits.js';
import { sentItems, UNCLEAR_ROWS } from '../../input/lists.js';
import { openObject } from '../../input/objects.js';
import type { CollectionNode, FieldNode, ListNode, MapNode, TupleNode } from '../../schema/nodes/nodes.js';
import { isKeyed, itemFieldsOf, readersOf, resolved } from '../../schema/nodes/walk.js';
import { isRecord } from '../../values/records.js';
import { report } from '../state/findings.js';
import type { FAILED, Visit } from '../state/visit.js';
import { needsNoSplitting, type RawItems, splitItems } from './splitting.js';

/**
 * In `rows[][tags]=…`, whether the key's field takes several values. If so, the count of its values says nothing of the
 * count of rows.
 */
function takesSeveral(declared: FieldNode, raw: unknown): boolean {
  const { type } = resolved(declared);
  if (type.kind === 'oneOf') return type.alternatives.some((alternative) => takesSeveral(alternative, raw));
  if (type.kind === 'scalar') return type.readsLists && type.family === 'other';
  if (!(raw instanceof Branch)) return type.kind === 'list';
  const [[name, entries] = []] = raw.open(isKeyed(type) ? type : undefined);
  const inner =
    type.kind === 'tuple' ? [type.items[Number(name)]] : 'item' in type ? [type.item] : readersOf(type, name!);
  return inner.some((field) => field !== undefined && takesSeveral(field, joinEntries(entries!)));
}

function listItems(field: FieldNode, type: ListNode | TupleNode, raw: unknown, visit: Visit): RawItems | typeof FAILED {
  const isWhole = Array.isArray(raw) && raw.length <= field.limits.items && !raw.includes(undefined);
  if (isWhole && needsNoSplitting(type, raw) && (type.kind === 'list' || raw.length === type.items.length)) {
    return { raws: raw, keys: undefined };
  }
  const isSpread = (entry: FlatEntry): boolean =>
    itemFieldsOf(type).some((item) => takesSeveral(item, new Branch([entry])));
  const expandsKeys = field.reading.coerce && visit.expandsKeys;
  const sent =
    field.reading.coerce || Array.isArray(raw) ? sentItems(raw, field.limits, visit, expandsKeys, isSpread) : undefined;
  if (!Array.isArray(sent))
    return report(visit, field, sent === UNCLEAR_ROWS ? UNINDEXED : field.reading.wrongType, raw);
  return splitItems(sent, field, type, raw, visit) ?? report(visit, field, (type as TupleNode).wrongLength, raw);
}

/** At the root, `example.com` is one key of a map, unless the dot can only lead into its value. */
function mapGuide({ item }: MapNode, visit: Visit): Guide | undefined {
  if (visit.parent !== undefined) return undefined;
  const holdsMore = resolved(item).type.kind !== 'scalar';
  return { literalKeys: [], declares: () => holdsMore, opensWithDot: (_, value) => holdsMore && !isRecord(value) };
}

function mapItems(field: FieldNode, type: MapNode, raw: unknown, visit: Visit): RawItems | typeof FAILED {
  const expandsKeys = field.reading.coerce && visit.expandsKeys;
  if (!expandsKeys && isRecord(raw)) {
    // A plain record with no bracket keys is used as it is, which spares making a `Map` of its keys.
    const keys = Object.keys(raw);
    checkLimit(field.limits, 'keys', keys.length, visit);
    const raws = keys.map((key) => raw[key]);
    if (!raws.includes(undefined)) return { raws, keys };
  }
  const values = openObject(raw, mapGuide(type, visit), field.limits, visit, expandsKeys);
  return values
    ? { raws: [...values.values()], keys: [...values.keys()] }
    : report(visit, field, field.reading.wrongType, raw);
}

/** The raw items of a collection, however it was spelt. */
export function rawItemsOf(
  field: FieldNode,
  type: CollectionNode,
  raw: unknown,
  visit: Visit,
): RawItems | typeof FAILED {
  return type.kind === 'map' ? mapItems(field, type, raw, visit) : listItems(field, type, raw, visit);
}
