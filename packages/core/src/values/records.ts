import { isDate, isMap, isSet } from './kinds.js';

export type Dictionary = Record<string, unknown>;

const { toString: tagOf } = Object.prototype;

/** Whether a value is an object of keys and values, with any prototype, and not an array, `Date`, `Map` or the like. */
export function isRecord(value: unknown): value is Dictionary {
  if (typeof value !== 'object' || value === null) return false;
  // Testing `constructor` is much faster than the tag, and covers literals and the objects that parsers make.
  const valueClass: unknown = value.constructor;
  return valueClass === Object || valueClass === undefined || tagOf.call(value) === '[object Object]';
}

/** Whether a value is an object that a literal or a parser made, as opposed to an instance of a class. */
export function isPlain(value: unknown): value is Dictionary {
  if (!isRecord(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function getOwn<Value>(record: Readonly<Record<string, Value>>, key: string): Value | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

/** Assigns a key, treating `__proto__` as the ordinary key that it is in JSON. */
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

export function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) addToGroup(groups, keyOf(item), item);
  return [...groups.values()];
}
