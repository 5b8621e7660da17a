import { isRecord } from '../values/records.js';
import { Branch, type FlatEntry, isIndex, isWhole, joinEntries } from './flat-keys.js';
import { checkLimit, DEFAULT_LIMITS, LimitReached, type Limits, LONGEST_VALUE } from './limits.js';
import { openObject } from './objects.js';
import type { Place } from './place.js';
import { toUpload } from './uploads.js';

/** An item as it was sent, with its index if the client gave one. */
export interface SentItem {
  index: number | undefined;
  raw: unknown;
}

/** `rows[][a]=1&rows[][a]=2&rows[][b]=3` does not say which row has the `b`. */
export const UNCLEAR_ROWS = Symbol('unclear rows');

type Items = SentItem[] | typeof UNCLEAR_ROWS | undefined;

/** Whether a row can have several of a key's values. */
type IsSpread = (entry: FlatEntry) => boolean;

const LEVELS_PER_ITEM = 3;

const bare = (raw: unknown): SentItem => ({ index: undefined, raw });

/** Takes time by the items that are there, not by `length`, which one sparse index can make huge. */
export function arrayItems(list: unknown[], limits: Limits, place: Place): SentItem[] {
  const items: SentItem[] = [];
  while (items.length < list.length && list[items.length] !== undefined) {
    checkLimit(limits, 'items', items.push(bare(list[items.length])), place);
  }
  if (items.length === list.length) return items;
  const indexes = Object.keys(list).filter(isIndex).map(Number);
  checkLimit(limits, 'items', indexes.length, place);
  return indexes.map((index) => ({ index, raw: list[index] })).filter((item) => item.raw !== undefined);
}

/** A parsed body names each key once for all its rows, so a small one could make many rows of long or deep keys. */
function checkKeysOfRows(entries: FlatEntry[], rows: number, limits: Limits, place: Place): void {
  let [length, levels] = [0, 0];
  for (const { key, at } of entries) {
    if (key.length > LONGEST_VALUE) throw new LimitReached('length', LONGEST_VALUE, place);
    length += key.length;
    levels += key.slice(at + 1).split(/[.[]/).length - 1;
  }
  // A low limit on items must not refuse a few rows of many keys.
  const most = Math.max(limits.items, DEFAULT_LIMITS.items);
  if (rows * length > most * LONGEST_VALUE) throw new LimitReached('length', LONGEST_VALUE, place);
  if (rows * levels > most * LEVELS_PER_ITEM) throw new LimitReached('items', limits.items, place);
}

/** Deals the values of `rows[][a]` and its fellows out to rows, where there is only one way to. */
function dealRows(entries: FlatEntry[], limits: Limits, place: Place, isSpread: IsSpread): unknown[] | undefined {
  const count = ({ value }: FlatEntry): number => (Array.isArray(value) ? value.length : 1);
  const single = entries.filter(({ key, at }) => !key.includes('[]', at));
  const rows = single.length > 0 ? count(single[0]!) : 1;
  const isClear =
    rows === 1
      ? single.every((entry) => count(entry) === 1) &&
        (single.length > 0 || entries.every((entry) => count(entry) === 1))
      : single.length === entries.length && single.every((entry) => count(entry) === rows);
  if (!isClear) return undefined;
  if (rows === 1) return [new Branch(entries)];
  if (entries.some(isSpread)) return undefined;
  checkKeysOfRows(entries, rows, limits, place);
  const keys = entries.map((entry) => ({ ...entry, segments: new Map() }));
  return Object.keys(entries[0]!.value as unknown[]).map((name) => {
    const row = Number(name);
    return new Branch(
      keys.map(({ key, at, value, segments }) => ({ key, at, value: (value as unknown[])[row], row, segments })),
    );
  });
}

/** The items that came with no index and no further key, in the order of the text. */
function looseItems(
  entries: FlatEntry[],
  isAppended: boolean,
  limits: Limits,
  place: Place,
): [number, SentItem][] | undefined {
  const found: [order: number, item: SentItem][] = [];
  for (const { value, orders } of entries) {
    const items = isAppended && !Array.isArray(value) ? [bare(value)] : sentItems(value, limits, place, false);
    if (!Array.isArray(items)) return undefined;
    for (const [at, item] of items.entries()) found.push([orders?.[at] ?? 0, item]);
  }
  return found;
}

function branchItems(branch: Branch, limits: Limits, place: Place, isSpread: IsSpread): Items {
  const found: [order: number, item: SentItem][] = [];
  for (const [name, entries] of branch.open()) {
    if (name && !isIndex(name)) return undefined;
    const orderOf = (some: FlatEntry[]): number => some[0]!.orders?.[0] ?? 0;
    if (name) {
      found.push([orderOf(entries), { index: Number(name), raw: joinEntries(entries) }]);
      continue;
    }
    const loose = looseItems(entries.filter(isWhole), name === '', limits, place);
    if (!loose) return undefined;
    for (const item of loose) found.push(item);
    const pieces = entries.filter((entry) => !isWhole(entry));
    const rows = pieces.length > 0 ? dealRows(pieces, limits, place, isSpread) : [];
    if (!rows) return UNCLEAR_ROWS;
    for (const row of rows) found.push([orderOf(pieces), bare(row)]);
  }
  return inIndexOrder(found.sort(([one], [other]) => one - other).map(([, item]) => item));
}

/** The values of a branch in the order of the text, if it is one value sent in several spellings. */
export function repeatsOf({ entries }: Branch): unknown[] | undefined {
  if (!entries.every(({ key, at }) => /^(?:\[\d*\]|\.\d+)?$/.test(key.slice(at)))) return undefined;
  const found = entries.flatMap(({ value, orders }) =>
    (Array.isArray(value) ? Object.values(value) : [value]).map((one, at) => [orders?.[at] ?? 0, one] as const),
  );
  return found.sort(([one], [other]) => one - other).map(([, value]) => value);
}

/** Sorts the items that have an index among themselves, and leaves the others where they came. */
function inIndexOrder(items: SentItem[]): SentItem[] {
  const indexed = items.filter((item) => item.index !== undefined).sort((one, other) => one.index! - other.index!);
  let next = 0;
  return items.map((item) => (item.index === undefined ? item : indexed[next++]!));
}

/** A list's raw items, however it was spelt. `undefined` if it is no list. */
export function sentItems(
  raw: unknown,
  limits: Limits,
  place: Place,
  expandsKeys: boolean,
  isSpread: IsSpread = () => false,
): Items {
  if (Array.isArray(raw)) return arrayItems(raw, limits, place);
  if (raw instanceof Branch) return raw.openInOrder() ?? branchItems(raw, limits, place, isSpread);
  if (!isRecord(raw) || toUpload(raw)) {
    place.isImplied = true;
    return [bare(raw)];
  }
  const values = [...openObject(raw, undefined, limits, place, expandsKeys)!];
  if (values.length === 0 || !values.every(([key]) => isIndex(key))) return undefined;
  return inIndexOrder(values.map(([key, item]) => ({ index: Number(key), raw: item })));
}

/** Whether a value that is not text was spelt as a list, as opposed to an object. */
export function isSpeltAsList(raw: unknown): boolean {
  return raw instanceof Branch ? [...raw.open().keys()].every((name) => !name || isIndex(name)) : Array.isArray(raw);
}
