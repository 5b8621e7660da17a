import { hasTag, isMap } from './kinds.js';
import { addToGroup, type Dictionary, getOwn } from './records.js';

const { toString: tagOf } = Object.prototype;

/** For a record of pairs whose spellings took turns: where each value of each key stood among the pairs. */
const pairOrders = new WeakMap<Dictionary, Map<string, number[]>>();

export const pairOrderOf = (record: Dictionary): Map<string, number[]> | undefined => pairOrders.get(record);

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

/** Arrays that were parsed from JSON inside a query or a form. Any other array there holds repeats. */
export const jsonArrays = new WeakSet<unknown[]>();

/** For a cast list whose items do not stand where they were sent: the index that each was sent under. */
export const sentIndexes = new WeakMap<unknown[], readonly (string | number)[]>();

export const isRepeatedKey = (sent: unknown): sent is unknown[] => Array.isArray(sent) && !jsonArrays.has(sent);

/** Groups pairs as a query parser does: a key that comes again holds a list. */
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

/** Names and values that take turns, as in `min,1,max,9`. `undefined` if one is left over. */
export function toPairs(pieces: readonly string[]): [name: string, value: string][] | undefined {
  if (pieces.length % 2 !== 0) return undefined;
  return pieces.flatMap((name, index): [string, string][] => (index % 2 === 0 ? [[name, pieces[index + 1]!]] : []));
}

const PAIR_CONTAINER_TAGS = ['[object URLSearchParams]', '[object FormData]', '[object Headers]'];

/** A `URLSearchParams`, `FormData`, `Headers` or `Map` as a record; anything else as it is. */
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

/** Puts header values under the spellings that a schema declares. */
export function matchHeaderNames(headers: Dictionary, declared: readonly string[]): Dictionary {
  const record: Dictionary = Object.assign(Object.create(null), headers);
  for (const name of declared) delete record[name.toLowerCase()];
  for (const name of declared) {
    const value = getOwn(headers, name.toLowerCase()) ?? getOwn(headers, name);
    if (value !== undefined) record[name] = value;
  }
  return record;
}
