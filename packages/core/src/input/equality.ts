import { getOrCreate } from '../values/cache.js';
import { isDate, isUrl } from '../values/kinds.js';
import { isPlain } from '../values/records.js';
import { FlatValue } from './flat-keys.js';
import { LimitReached, MAX_DEPTH } from './limits.js';

// Compares values by their data, for `unique`, `in`, `equals` and repeated keys. `inputIdentity` compares by origin
// instead.

const serials = new WeakMap<object, number>();
let lastSerial = 0;

/** A number for a function or class instance. Those are compared by identity, not by content. */
const serialOf = (instance: object): number => getOrCreate(serials, instance, () => ++lastSerial);

/** Returns text that is the same for equal data. Keys are sorted, so `{ b: 1, a: [2] }` gives `{"a":[2],"b":1}`. */
function serialize(value: unknown, depth: number): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return `#${serialOf(value)}`;
  if (typeof value !== 'object' || value === null) return typeof value === 'bigint' ? `${value}n` : String(value);
  if (depth > MAX_DEPTH) throw new LimitReached('depth', MAX_DEPTH);
  if (isDate(value)) return `@${value.getTime()}`;
  if (Array.isArray(value)) return `[${Object.values(value).map((item) => serialize(item, depth + 1))}]`;
  if (!isPlain(value)) return isUrl(value) ? `<${value}>` : `#${serialOf(value)}`;
  const keys = Object.keys(value).sort();
  return `{${keys.map((key) => `${JSON.stringify(key)}:${serialize(value[key], depth + 1)}`)}}`;
}

/** Returns a `Set` key that is the same for equal data, so that comparing many values takes linear time. */
export function equalityKey(value: unknown): unknown {
  return typeof value === 'object' || typeof value === 'string' ? serialize(value, 0) : value;
}

export function isSameData(a: unknown, b: unknown): boolean {
  return a === b || (typeof a === 'object' && equalityKey(a) === equalityKey(b));
}

/** Whether all the values are equal data. The first is serialized only once. */
export function areAllSame(values: readonly unknown[]): boolean {
  const [first] = values;
  let key: unknown;
  return values.every(
    (value) => value === first || (typeof value === 'object' && equalityKey(value) === (key ??= equalityKey(first))),
  );
}

/**
 * Returns the key under which `oneOf` and `allBlank` memoize their result for an object or list in the input, or
 * `undefined` if it has none. An object is its own key. A `FlatValue` is created anew each time its parent is expanded,
 * so its key says where it starts: its first flat key, the offset in that key, and its row in `rows[][a]`.
 */
export function inputIdentity(raw: unknown): unknown {
  if (!(raw instanceof FlatValue)) return typeof raw === 'object' ? raw : undefined;
  const { key, offset, row } = raw.entries[0]!;
  return key === '' ? undefined : `${raw.entries.length} ${offset} ${row} ${key}`;
}

/** Whether a value has more than `max` values in it at any depth, itself included. It stops counting there. */
function isLargerThan(value: unknown, max: number): boolean {
  const found = [value];
  for (let index = 0; index < found.length; index++) {
    const container = found[index];
    const children = Array.isArray(container) ? container : isPlain(container) ? Object.values(container) : [];
    if (found.length + children.length > max) return true;
    for (const child of children) found.push(child);
  }
  return false;
}

/**
 * Whether no two values are equal data. A value that is larger than all the others cannot equal one of them, so it is
 * not serialized. Otherwise `unique` at each level of a deep tree would take quadratic time.
 */
export function areAllDifferent(values: readonly unknown[]): boolean {
  let large = values;
  for (let max = 16; large.length > 1 && max < 2 ** 20; max *= 4)
    large = large.filter((value) => isLargerThan(value, max));
  const others = large.length === 1 ? values.filter((value) => value !== large[0]) : values;
  return values.length - others.length <= 1 && new Set(others.map(equalityKey)).size === others.length;
}
