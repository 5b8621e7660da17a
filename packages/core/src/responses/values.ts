import { isThenable } from '../errors/exceptions.js';
import type { Key } from '../input/place.js';
import { HOUR, isInIsoRange, MINUTE, startOfDay } from '../types/dates/calendar.js';
import { isDate } from '../values/kinds.js';
import { type Dictionary, getOwn } from '../values/records.js';
import type { AllowedObject } from './allowed.js';

// Turns what a handler gives into JSON's kinds of value, one level at a time.

/** A value that cannot be written. Each holder adds its key on the way out, so a path costs nothing until then. */
export class Unwritable {
  readonly path: Key[] = [];

  constructor(
    public problem: string,
    /** The required keys whose absence is the problem, each as a path that goes on from `path`. */
    public absent: Key[][] = [],
  ) {}
}

export function under(key: Key, error: unknown): unknown {
  if (error instanceof Unwritable) error.path.unshift(key);
  return error;
}

/** The characters that `JSON.stringify` may have to escape. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const NEEDS_ESCAPE = /["\\\x00-\x1f\ud800-\udfff]/;

export function needsEscape(text: string): boolean {
  // For short text, a loop costs less than the call of a RegExp.
  if (text.length > 16) return NEEDS_ESCAPE.test(text);
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 0x20 || code === 0x22 || code === 0x5c || code >= 0xd800) return true;
  }
  return false;
}

export const quote = (text: string): string => (needsEscape(text) ? JSON.stringify(text) : `"${text}"`);

const [QUOTE, DASH, T, COLON, DOT, Z] = Array.from('"-T:.Z', (mark) => mark.charCodeAt(0)) as [
  number,
  number,
  number,
  number,
  number,
  number,
];

const digit = (number: number, place: number): number => 0x30 + (((number / place) | 0) % 10);

/** As `toISOString`, which takes several times as long, in quotes. `undefined` unless the year has four digits. */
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
    const key = inJsonForm(given, '');
    if (!['string', 'number', 'bigint', 'boolean'].includes(typeof key))
      throw new Unwritable('has a key that is no single value');
    if (`${key}` in record) throw new Unwritable('has two keys that are the same text');
    record[`${key}`] = item;
  }
  return record;
}

interface Wrapper {
  toJSON?: unknown;
}

/** What one `toJSON` gives may have a `toJSON` too. Only so many are called in a row. */
const MOST_WRAPPERS = 8;

export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** What `toJSON` gives, a `Map` as a record, a `Set` as a list, and all else as it is. */
export function inJsonForm(given: unknown, key: Key): unknown {
  let value = given as Wrapper | null;
  let last: unknown;
  for (let count = 0; typeof value === 'object' && value !== null && count < MOST_WRAPPERS; count++) {
    const { toJSON } = value;
    // A copy of an object may have kept the `toJSON` that made it.
    if (typeof toJSON !== 'function' || (toJSON === last && Object.hasOwn(value, 'toJSON'))) break;
    if (isDate(value) && Number.isNaN(Number(value))) throw new Unwritable('is an invalid date');
    const next = toJSON.call(value, String(key));
    if (next === value) break;
    [value, last] = [next, toJSON];
  }
  if (typeof value !== 'object' || value === null || value.constructor === Object || Array.isArray(value)) return value;
  if (isThenable(value)) throw new Unwritable('is a promise, which must be awaited first');
  const tag = tagOf(value);
  if (tag === 'Map') return recordOf(value as Map<unknown, unknown>);
  if (tag === 'Set') return [...(value as Set<unknown>)];
  return ['String', 'Number', 'Boolean', 'BigInt'].includes(tag) ? value.valueOf() : value;
}

/** `JSON.stringify` leaves out the same. That also covers the methods that every object inherits. */
export const isMissing = (value: unknown): boolean =>
  value === undefined || typeof value === 'function' || typeof value === 'symbol';

export const valueAt = (record: Dictionary, key: string): unknown =>
  key === '__proto__' ? getOwn(record, key) : record[key];

export const declaresKeyOf = ({ properties }: AllowedObject, record: Dictionary): boolean =>
  [...properties.keys()].some((key) => !isMissing(valueAt(record, key)));

/** A Mongoose document has an `id`, but its `toJSON` leaves that out. "id is required" alone would be a puzzle. */
export function explainToJson(error: unknown, given: object): unknown {
  if (!(error instanceof Unwritable)) return error;
  const follow = (path: Key[]): unknown => path.reduce<unknown>((part, key) => valueAt(Object(part), `${key}`), given);
  const lost = error.absent.find((rest) => !isMissing(follow([...error.path, ...rest])));
  if (lost === undefined) return error;
  error.path.push(...lost);
  return Object.assign(error, {
    problem: 'is required and is on the object, but its toJSON leaves it out',
    absent: [],
  });
}
