import { isDate, isUrl } from './kinds.js';
import { DEEPEST, LimitReached } from './limits.js';
import { isPlain } from './records.js';

const serials = new WeakMap<object, number>();
let lastSerial = 0;

function serialOf(instance: object): number {
  if (!serials.has(instance)) serials.set(instance, ++lastSerial);
  return serials.get(instance)!;
}

function describe(value: unknown, depth: number): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return `#${serialOf(value)}`;
  if (typeof value !== 'object' || value === null) return typeof value === 'bigint' ? `${value}n` : String(value);
  if (depth > DEEPEST) throw new LimitReached('depth', DEEPEST);
  if (isDate(value)) return `@${value.getTime()}`;
  if (Array.isArray(value)) return `[${Object.values(value).map((item) => describe(item, depth + 1))}]`;
  if (!isPlain(value)) return isUrl(value) ? `<${value}>` : `#${serialOf(value)}`;
  const keys = Object.keys(value).sort();
  return `{${keys.map((key) => `${JSON.stringify(key)}:${describe(value[key], depth + 1)}`)}}`;
}

/** A key for a `Set` that is the same for equal data, so that comparing many values stays linear. */
export function identify(value: unknown): unknown {
  return typeof value === 'object' || typeof value === 'string' ? describe(value, 0) : value;
}

export function isSameData(one: unknown, other: unknown): boolean {
  return one === other || (typeof one === 'object' && identify(one) === identify(other));
}

/** The first is described once, however many follow it. */
export function areAllSame(values: readonly unknown[]): boolean {
  const [first] = values;
  let key: unknown;
  return values.every(
    (value) => value === first || (typeof value === 'object' && identify(value) === (key ??= identify(first))),
  );
}
