import { isDate, isUrl } from '../values/kinds.js';
import { isPlain } from '../values/records.js';
import { Branch } from './flat-keys.js';
import { DEEPEST, LimitReached } from './limits.js';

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

/** The same for the same part of the input, though each reader opens a branch anew. `undefined` for a single value. */
export function identifyPart(raw: unknown): unknown {
  if (!(raw instanceof Branch)) return typeof raw === 'object' ? raw : undefined;
  const { key, at, row } = raw.entries[0]!;
  return key === '' ? undefined : `${raw.entries.length} ${at} ${row} ${key}`;
}

/** Whether a value holds more than so many others. It looks no further than that. */
function holdsMoreThan(value: unknown, most: number): boolean {
  const found = [value];
  for (let at = 0; at < found.length; at++) {
    const holder = found[at];
    const parts = Array.isArray(holder) ? holder : isPlain(holder) ? Object.values(holder) : [];
    if (found.length + parts.length > most) return true;
    for (const part of parts) found.push(part);
  }
  return false;
}

/**
 * Whether no two values are the same data. One that is far larger than the others is not read through, since a tree
 * would otherwise be read once for each of its levels.
 */
export function areAllDifferent(values: readonly unknown[]): boolean {
  let large = values;
  for (let most = 16; large.length > 1 && most < 2 ** 20; most *= 4)
    large = large.filter((one) => holdsMoreThan(one, most));
  const others = large.length === 1 ? values.filter((one) => one !== large[0]) : values;
  return values.length - others.length <= 1 && new Set(others.map(identify)).size === others.length;
}
