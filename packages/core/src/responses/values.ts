import { isThenable } from '../errors/exceptions.js';
import type { Key } from '../input/place.js';
import { HOUR, isInIsoRange, MINUTE, startOfDay } from '../types/dates/calendar.js';
import { isDate } from '../values/kinds.js';
import { type Dictionary, getOwn } from '../values/records.js';
import type { AllowedObject } from './shapes.js';

// Converts a handler's values to JSON's kinds of value, one level at a time.

/**
 * Thrown for a value that cannot be serialized. Each container prepends its key as the error passes, so success builds
 * no path.
 */
export class SerializeError {
  readonly path: Key[] = [];

  constructor(
    public problem: string,
    /** The missing required keys that caused the error, each as a path relative to `path`. */
    public absent: Key[][] = [],
  ) {}
}

export function prependKey(key: Key, error: unknown): unknown {
  if (error instanceof SerializeError) error.path.unshift(key);
  return error;
}

/** The characters that `JSON.stringify` may have to escape. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const NEEDS_ESCAPE = /["\\\x00-\x1f\ud800-\udfff]/;

export function needsEscape(text: string): boolean {
  // For short text, a loop costs less than the call of a RegExp.
  if (text.length > 16) return NEEDS_ESCAPE.test(text);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x20 || code === 0x22 || code === 0x5c || code >= 0xd800) return true;
  }
  return false;
}

export const quote = (text: string): string => (needsEscape(text) ? JSON.stringify(text) : `"${text}"`);

const [QUOTE, DASH, T, COLON, DOT, Z] = Array.from('"-T:.Z', (character) => character.charCodeAt(0)) as [
  number,
  number,
  number,
  number,
  number,
  number,
];

const digit = (number: number, place: number): number => 0x30 + (((number / place) | 0) % 10);

/** Returns `toISOString()` in quotes, several times faster. Returns `undefined` unless the year has four digits. */
export function quoteDate(date: Date): string | undefined {
  const time = date.getTime();
  if (!isInIsoRange(time)) return undefined;
  const year = date.getUTCFullYear();
  const month = date.getUTCMonth() + 1;
  const day = date.getUTCDate();
  const ms = (time - startOfDay(time)) | 0;
  const hour = (ms / HOUR) | 0;
  const minute = ((ms / MINUTE) | 0) % 60;
  const second = ((ms / 1000) | 0) % 60;
  // biome-ignore format: a line for each part of the text
  return String.fromCharCode(
    QUOTE, digit(year, 1000), digit(year, 100), digit(year, 10), digit(year, 1),
    DASH, digit(month, 10), digit(month, 1),
    DASH, digit(day, 10), digit(day, 1),
    T, digit(hour, 10), digit(hour, 1),
    COLON, digit(minute, 10), digit(minute, 1),
    COLON, digit(second, 10), digit(second, 1),
    DOT, digit(ms, 100), digit(ms, 10), digit(ms, 1), Z, QUOTE,
  );
}

function recordOf(map: Map<unknown, unknown>): Dictionary {
  const record: Dictionary = Object.create(null);
  for (const [given, item] of map) {
    const key = toJsonValue(given, '');
    if (!['string', 'number', 'bigint', 'boolean'].includes(typeof key))
      throw new SerializeError('has a key that is no single value');
    if (`${key}` in record) throw new SerializeError('has two keys that are the same text');
    record[`${key}`] = item;
  }
  return record;
}

interface WithToJson {
  toJSON?: unknown;
}

/** The result of a `toJSON` may have a `toJSON` too. At most this many are called in a row. */
const MAX_TO_JSON_CALLS = 8;

export const classTagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/**
 * Returns the result of `toJSON`, a `Map` as a record, a `Set` as a list, a boxed primitive unboxed, and anything else
 * as it is.
 */
export function toJsonValue(given: unknown, key: Key): unknown {
  let value = given as WithToJson | null;
  let last: unknown;
  for (let count = 0; typeof value === 'object' && value !== null && count < MAX_TO_JSON_CALLS; count++) {
    const { toJSON } = value;
    // A copy of an object may have kept the `toJSON` that made it.
    if (typeof toJSON !== 'function' || (toJSON === last && Object.hasOwn(value, 'toJSON'))) break;
    if (isDate(value) && Number.isNaN(Number(value))) throw new SerializeError('is an invalid date');
    const next = toJSON.call(value, String(key));
    if (next === value) break;
    [value, last] = [next, toJSON];
  }
  if (typeof value !== 'object' || value === null || value.constructor === Object || Array.isArray(value)) return value;
  if (isThenable(value)) throw new SerializeError('is a promise, which must be awaited first');
  const tag = classTagOf(value);
  if (tag === 'Map') return recordOf(value as Map<unknown, unknown>);
  if (tag === 'Set') return [...(value as Set<unknown>)];
  return ['String', 'Number', 'Boolean', 'BigInt'].includes(tag) ? value.valueOf() : value;
}

/** The values that `JSON.stringify` omits. That includes the methods that every object inherits. */
export const isMissing = (value: unknown): boolean =>
  value === undefined || typeof value === 'function' || typeof value === 'symbol';

export const valueAt = (record: Dictionary, key: string): unknown =>
  key === '__proto__' ? getOwn(record, key) : record[key];

export const declaresKeyOf = ({ properties }: AllowedObject, record: Dictionary): boolean =>
  [...properties.keys()].some((key) => !isMissing(valueAt(record, key)));

/**
 * Improves an "is required" error when the object has the key but its `toJSON` omits it, as Mongoose does with `id`.
 */
export function explainToJson(error: unknown, given: object): unknown {
  if (!(error instanceof SerializeError)) return error;
  const follow = (path: Key[]): unknown =>
    path.reduce<unknown>((parent, key) => valueAt(Object(parent), `${key}`), given);
  const lost = error.absent.find((rest) => !isMissing(follow([...error.path, ...rest])));
  if (lost === undefined) return error;
  error.path.push(...lost);
  return Object.assign(error, {
    problem: 'is required and is on the object, but its toJSON leaves it out',
    absent: [],
  });
}
