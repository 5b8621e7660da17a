import { isBytes } from '../values/kinds.js';
import type { Dictionary } from '../values/records.js';
import type { Allowed } from './allowed.js';
import { convert, hasType, NUMERAL, type Single } from './strict-types.js';
import { declaresKeyOf, quote, Unwritable } from './values.js';

// Writes text, numbers and booleans, and the objects that stand for one.

/** JSON has no bigint, so strict mode sees a number or text, whichever the schema would have it written as. */
function withoutBigint(value: unknown, { writesDigits, takesText, asIs }: Allowed): Single {
  if (typeof value !== 'bigint') return value as Single;
  const isText = !writesDigits && (takesText || asIs.text);
  return !isText && Number.isSafeInteger(Number(value)) ? Number(value) : `${value}`;
}

/** Whether strict mode writes a single value with no conversion. */
export const hasDeclaredType = (value: unknown, allowed: Allowed): boolean =>
  hasType(allowed.strictTypes, withoutBigint(value, allowed));

/** The JSON text of a single value in strict mode, or `undefined` if it has the wrong type and cannot be converted. */
export function strictText(given: unknown, allowed: Allowed): string | undefined {
  const value = withoutBigint(given, allowed);
  if (!hasType(allowed.strictTypes, value)) return convert(allowed.strictTypes, value);
  return typeof value === 'string' ? quote(value) : `${value}`;
}

/** Writes any single value but text that is taken as it is. */
export function writeSingle(value: unknown, allowed: Allowed): string {
  if (!allowed.takesSingles) {
    const wanted = allowed.objects.length > 0 ? 'an object' : allowed.lists.length > 0 ? 'a list' : 'null';
    throw new Unwritable(`is a single value, where the schema has ${wanted}`);
  }
  if (typeof value === 'number' && !Number.isFinite(value)) throw new Unwritable('is no finite number');
  if (!allowed.isStrict) return typeof value === 'bigint' && !allowed.writesDigits ? `"${value}"` : `${value}`;
  const text = strictText(value, allowed);
  if (text !== undefined) return text;
  const kind = typeof value === 'string' ? 'text' : `a ${typeof value}`;
  throw new Unwritable(
    `is ${kind} that cannot be written as ${allowed.strictTypes.map(({ name }) => name).join(' or ')}`,
  );
}

function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    throw new Unwritable('holds bytes that are not UTF-8 text; encode them first, for example as base64');
  }
}

const PLAIN_DECIMAL = /^-?\d+(?:\.\d+)?$/;

const ifMatching = (pattern: RegExp, text: unknown): string | undefined =>
  typeof text === 'string' && pattern.test(text) ? text : undefined;

/**
 * The text that an object stands for where the schema has a single value: that of a `Buffer`, or of a number such as
 * BSON's `Long`. `json` is the object after its `toJSON`.
 */
export function textOf(given: object, json: object, allowed: Allowed): string | undefined {
  // A list's `toString` gives its items, so `[5]` would pass for a number.
  if (allowed.takesAnything || Array.isArray(json)) return undefined;
  // An entity's `toString` may give its id.
  if (allowed.objects.some((object) => declaresKeyOf(object, json as Dictionary))) return undefined;
  if (ArrayBuffer.isView(given)) return allowed.takesText && isBytes(given) ? decode(given) : undefined;
  // Mongoose's `toJSON` has already called that of a `Buffer` in the document.
  const { type, data } = json as Dictionary;
  if (type === 'Buffer' && Array.isArray(data) && allowed.takesText) return decode(Uint8Array.from(data));
  // Mongoose turns each `Decimal128` in a document into `{ $numberDecimal: '12.50' }`.
  return (
    ifMatching(NUMERAL, (json as Dictionary).$numberDecimal) ??
    ifMatching(PLAIN_DECIMAL, typeof given.toString === 'function' && given.toString())
  );
}
