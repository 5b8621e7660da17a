import { hasTag, isDate, isMap, isSet } from './kinds.js';
export type Dictionary = Record<string, unknown>;

const { toString: tagOf } = Object.prototype;

/** An object of keys and values, of any prototype: no list, `Date`, `Map`, `File` or the like. */
export function isRecord(value: unknown): value is Dictionary {
  if (typeof value !== 'object' || value === null) return false;
  // Reading `constructor` settles literals and parsers' bare objects far sooner than the tag does.
  const valueClass: unknown = value.constructor;
  return valueClass === Object || valueClass === undefined || tagOf.call(value) === '[object Object]';
}

/** An object that a literal or a parser made, as opposed to an instance of some class. */
export function isPlain(value: unknown): value is Dictionary {
  if (!isRecord(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function getOwn<Value>(record: Readonly<Record<string, Value>>, key: string): Value | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

/** Assignment that treats `__proto__` as the plain key that it is in JSON. */
export function setOwn(record: Dictionary, key: string, value: unknown): void {
  if (key !== '__proto__') record[key] = value;
  else Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
}

/** Copies lists, plain objects, dates, sets and maps down to `depth`; anything else is shared. */
export function copyData<Value>(value: Value, depth = 64): Value {
  if (typeof value !== 'object' || depth === 0) return value;
  if (isDate(value)) return new Date(value) as Value;
  if (Array.isArray(value)) return value.map((item) => copyData(item, depth - 1)) as Value;
  if (isSet(value)) return new Set(value) as Value;
  if (isMap(value)) return new Map(value) as Value;
  if (!isPlain(value)) return value;
  const copy: Dictionary = {};
  for (const key of Object.keys(value)) setOwn(copy, key, copyData(value[key], depth - 1));
  return copy as Value;
}

export function addToGroup<Name, Item>(groups: Map<Name, Item[]>, name: Name, item: Item): void {
  const group = groups.get(name);
  if (group) group.push(item);
  else groups.set(name, [item]);
}

/** For a record of pairs whose spellings took turns: where each value of each key stood among the pairs. */
export const pairOrders = new WeakMap<Dictionary, Map<string, number[]>>();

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

export function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) addToGroup(groups, keyOf(item), item);
  return [...groups.values()];
}
