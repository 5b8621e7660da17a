import { isRecord } from '../values/records.js';
import { type FlatEntry, FlatValue, isIndex, isWhole, joinEntries } from './flat-keys.js';
import { checkLimit, DEFAULT_LIMITS, LimitReached, type Limits, MAX_VALUE_LENGTH } from './limits.js';
import { expandObject } from './objects.js';
import type { Place } from './place.js';
import { toUpload } from './uploads.js';

// Reads the notations of a list: an array, `a=1&a=2`, `a[]=1`, `a[0]=1` and `rows[][a]=1`.

/** An item as it was sent, with its index if the client gave one. */
export interface SentItem {
  index: number | undefined;
  raw: unknown;
}

/** Returned for `rows[][a]=1&rows[][a]=2&rows[][b]=3`, which does not say which row has the `b`. */
export const AMBIGUOUS_ROWS = Symbol('ambiguous rows');

type Items = SentItem[] | typeof AMBIGUOUS_ROWS | undefined;

/** Whether a key's field accepts several values, so that two values need not mean two rows. */
type KeyTakesSeveral = (entry: FlatEntry) => boolean;

const LEVELS_PER_ITEM = 3;

const unindexed = (raw: unknown): SentItem => ({ index: undefined, raw });

/** Returns an array's items. For a sparse array, the time does not depend on `length`, which may be huge. */
export function arrayItems(list: unknown[], limits: Limits, place: Place): SentItem[] {
  const items: SentItem[] = [];
  while (items.length < list.length && list[items.length] !== undefined) {
    checkLimit(limits, 'items', items.push(unindexed(list[items.length])), place);
  }
  if (items.length === list.length) return items;
  const indexes = Object.keys(list).filter(isIndex).map(Number);
  checkLimit(limits, 'items', indexes.length, place);
  return indexes.map((index) => ({ index, raw: list[index] })).filter((item) => item.raw !== undefined);
}

/**
 * Limits the work of `splitIntoRows`. A parsed body has each key once for all its rows, so a small body could otherwise
 * expand to many rows of long or deep keys.
 */
function checkKeysOfRows(entries: FlatEntry[], rows: number, limits: Limits, place: Place): void {
  let [length, levels] = [0, 0];
  for (const { key, offset } of entries) {
    if (key.length > MAX_VALUE_LENGTH) throw new LimitReached('length', MAX_VALUE_LENGTH, place);
    length += key.length;
    levels += key.slice(offset + 1).split(/[.[]/).length - 1;
  }
  // A low limit on items must not reject a few rows with many keys.
  const maxItems = Math.max(limits.items, DEFAULT_LIMITS.items);
  if (rows * length > maxItems * MAX_VALUE_LENGTH) throw new LimitReached('length', MAX_VALUE_LENGTH, place);
  if (rows * levels > maxItems * LEVELS_PER_ITEM) throw new LimitReached('items', limits.items, place);
}

/**
 * Splits keys without indexes into rows: `rows[][a]=1&rows[][b]=2&rows[][a]=3&rows[][b]=4` gives one row with 1 and 2,
 * and one with 3 and 4. Returns `undefined` if there is more than one way to split them.
 */
function splitIntoRows(
  entries: FlatEntry[],
  limits: Limits,
  place: Place,
  keyTakesSeveral: KeyTakesSeveral,
): unknown[] | undefined {
  const count = ({ value }: FlatEntry): number => (Array.isArray(value) ? value.length : 1);
  const single = entries.filter(({ key, offset }) => !key.includes('[]', offset));
  const rows = single.length > 0 ? count(single[0]!) : 1;
  const isUnambiguous =
    rows === 1
      ? single.every((entry) => count(entry) === 1) &&
        (single.length > 0 || entries.every((entry) => count(entry) === 1))
      : single.length === entries.length && single.every((entry) => count(entry) === rows);
  if (!isUnambiguous) return undefined;
  if (rows === 1) return [new FlatValue(entries)];
  if (entries.some(keyTakesSeveral)) return undefined;
  checkKeysOfRows(entries, rows, limits, place);
  const keys = entries.map((entry) => ({ ...entry, segments: new Map() }));
  return Object.keys(entries[0]!.value as unknown[]).map((name) => {
    const row = Number(name);
    return new FlatValue(
      keys.map(({ key, offset, value, segments }) => ({
        key,
        offset,
        value: (value as unknown[])[row],
        row,
        segments,
      })),
    );
  });
}

/** Returns the items sent as `a=1` or, if `isAppended`, as `a[]=1`, each with its position among the pairs. */
function unindexedItems(
  entries: FlatEntry[],
  isAppended: boolean,
  limits: Limits,
  place: Place,
): [number, SentItem][] | undefined {
  const found: [order: number, item: SentItem][] = [];
  for (const { value, orders } of entries) {
    const items = isAppended && !Array.isArray(value) ? [unindexed(value)] : sentItems(value, limits, place, false);
    if (!Array.isArray(items)) return undefined;
    for (const [position, item] of items.entries()) found.push([orders?.[position] ?? 0, item]);
  }
  return found;
}

/** Returns the items of a list whose flat keys mix notations or are out of order. `undefined` if it is not a list. */
function flatValueItems(flat: FlatValue, limits: Limits, place: Place, keyTakesSeveral: KeyTakesSeveral): Items {
  const found: [order: number, item: SentItem][] = [];
  for (const [name, entries] of flat.expand()) {
    if (name && !isIndex(name)) return undefined;
    const orderOf = (some: FlatEntry[]): number => some[0]!.orders?.[0] ?? 0;
    if (name) {
      found.push([orderOf(entries), { index: Number(name), raw: joinEntries(entries) }]);
      continue;
    }
    const loose = unindexedItems(entries.filter(isWhole), name === '', limits, place);
    if (!loose) return undefined;
    for (const item of loose) found.push(item);
    const pieces = entries.filter((entry) => !isWhole(entry));
    const rows = pieces.length > 0 ? splitIntoRows(pieces, limits, place, keyTakesSeveral) : [];
    if (!rows) return AMBIGUOUS_ROWS;
    for (const row of rows) found.push([orderOf(pieces), unindexed(row)]);
  }
  return inIndexOrder(found.sort(([a], [b]) => a - b).map(([, item]) => item));
}

/** If a `FlatValue` has only plain values, as for `a=1&a[]=2&a[0]=3`, returns them in the order sent. */
export function repeatsOf({ entries }: FlatValue): unknown[] | undefined {
  if (!entries.every(({ key, offset }) => /^(?:\[\d*\]|\.\d+)?$/.test(key.slice(offset)))) return undefined;
  const found = entries.flatMap(({ value, orders }) =>
    (Array.isArray(value) ? Object.values(value) : [value]).map((item, index) => [orders?.[index] ?? 0, item] as const),
  );
  return found.sort(([a], [b]) => a - b).map(([, value]) => value);
}

/** Sorts the items that have an index among themselves, and leaves the others where they came. */
function inIndexOrder(items: SentItem[]): SentItem[] {
  const indexed = items.filter((item) => item.index !== undefined).sort((a, b) => a.index! - b.index!);
  let next = 0;
  return items.map((item) => (item.index === undefined ? item : indexed[next++]!));
}

/** Returns a list's raw items in any notation. A scalar counts as a list of one. `undefined` if it is not a list. */
export function sentItems(
  raw: unknown,
  limits: Limits,
  place: Place,
  expandsKeys: boolean,
  keyTakesSeveral: KeyTakesSeveral = () => false,
): Items {
  if (Array.isArray(raw)) return arrayItems(raw, limits, place);
  if (raw instanceof FlatValue) return raw.expandInOrder() ?? flatValueItems(raw, limits, place, keyTakesSeveral);
  if (!isRecord(raw) || toUpload(raw)) {
    place.isImplicitList = true;
    return [unindexed(raw)];
  }
  const values = [...expandObject(raw, undefined, limits, place, expandsKeys)!];
  if (values.length === 0 || !values.every(([key]) => isIndex(key))) return undefined;
  return inIndexOrder(values.map(([key, item]) => ({ index: Number(key), raw: item })));
}

/** Whether a value that is not text was sent as a list, as opposed to an object. */
export function isListNotation(raw: unknown): boolean {
  return raw instanceof FlatValue
    ? [...raw.expand().keys()].every((name) => !name || isIndex(name))
    : Array.isArray(raw);
}
