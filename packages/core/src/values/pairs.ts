import { hasTag, isMap } from './kinds.js';
import { addToGroup, type Dictionary, getOwn } from './records.js';

// Converts key-value pairs, as in a query string or a form, to records.
//
// Three facts are kept in weak tables beside the data, because users' callbacks and frameworks see these records and
// arrays, and must find no extra property on them. A copy of a record or an array is not in the tables.

const { toString: tagOf } = Object.prototype;

/**
 * The position of each value among the pairs, for a record in which keys were interleaved. `a=1&b=2&a=3` gives
 * `a: [0, 2], b: [1]`. If `b` is an alias of `a`, only this tells that 3 came last.
 */
const pairOrders = new WeakMap<Dictionary, Map<string, number[]>>();

export const pairOrderOf = (record: Dictionary): Map<string, number[]> | undefined => pairOrders.get(record);

/** Call this after copying a record that came from pairs, or the copy loses their order. */
export function copyPairOrder(from: Dictionary, to: Dictionary): void {
  const orders = pairOrders.get(from);
  if (orders) pairOrders.set(to, orders);
}

function recordPairOrder(record: Dictionary, pairs: Iterable<readonly [string, unknown]>): void {
  const orders = new Map<string, number[]>();
  let order = 0;
  for (const [key] of pairs) addToGroup(orders, key, order++);
  pairOrders.set(record, orders);
}

/** The arrays that were parsed from JSON inside a query or a form. Any other array there is a repeated key. */
export const jsonArrays = new WeakSet<unknown[]>();

/** For a cast list whose items have moved, the index that each was sent under: `[3, 7]` for `a[3]=x&a[7]=y`. */
export const sentIndexes = new WeakMap<unknown[], readonly (string | number)[]>();

export const isRepeatedKey = (sent: unknown): sent is unknown[] => Array.isArray(sent) && !jsonArrays.has(sent);

/** Groups pairs as a query parser does: `a=1&b=2&a=3` gives `{ a: ['1', '3'], b: '2' }`. */
export function groupPairs(pairs: Iterable<readonly [string, unknown]>): Dictionary {
  const record: Dictionary = Object.create(null);
  let last: string | undefined;
  let isInterleaved = false;
  for (const [key, value] of pairs) {
    const earlier = record[key];
    if (earlier === undefined) record[key] = value;
    else if (isRepeatedKey(earlier)) earlier.push(value);
    else record[key] = [earlier, value];
    isInterleaved ||= earlier !== undefined && key !== last;
    last = key;
  }
  if (isInterleaved) recordPairOrder(record, pairs);
  return record;
}

/** Turns `['min', '1', 'max', '9']` into `[['min', '1'], ['max', '9']]`. Returns `undefined` for an odd count. */
export function toPairs(pieces: readonly string[]): [name: string, value: string][] | undefined {
  if (pieces.length % 2 !== 0) return undefined;
  return pieces.flatMap((name, index): [string, string][] => (index % 2 === 0 ? [[name, pieces[index + 1]!]] : []));
}

const PAIR_CONTAINER_TAGS = ['[object URLSearchParams]', '[object FormData]', '[object Headers]'];

/** Converts a `URLSearchParams`, `FormData`, `Headers` or `Map` to a record. Anything else is returned unchanged. */
export function containerToRecord(value: unknown): unknown {
  if (isMap(value)) {
    const record: Dictionary = Object.create(null);
    for (const [key, item] of value) if (typeof key !== 'object') record[String(key)] = item;
    return record;
  }
  // By tag rather than by class: naming `FormData` makes Node load its whole HTTP client.
  return PAIR_CONTAINER_TAGS.includes(tagOf.call(value)) ? groupPairs(value as Iterable<[string, unknown]>) : value;
}

export const isHeaders = (value: unknown): boolean => hasTag(value, '[object Headers]');

export const isFormData = (value: unknown): boolean => hasTag(value, '[object FormData]');

/** Copies headers, renaming each to the letter case that the schema declares, such as `x-id` to `X-Id`. */
export function matchHeaderNames(headers: Dictionary, declared: readonly string[]): Dictionary {
  const record: Dictionary = Object.assign(Object.create(null), headers);
  for (const name of declared) delete record[name.toLowerCase()];
  for (const name of declared) {
    const value = getOwn(headers, name.toLowerCase()) ?? getOwn(headers, name);
    if (value !== undefined) record[name] = value;
  }
  return record;
}
