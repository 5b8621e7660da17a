import { isBytes } from '../values/kinds.js';
import type { Dictionary } from '../values/records.js';
import type { AllowedShape } from './shapes.js';
import { convert, hasType, NUMERAL, type Scalar } from './strict-types.js';
import { declaresKeyOf, quote, SerializeError } from './values.js';

// Serializes strings, numbers and booleans, and objects that represent one, such as a `Buffer` or a `Decimal128`.

/** JSON has no bigint, so strict mode checks it as a number or a string, whichever the schema would serialize it as. */
function convertBigint(value: unknown, { writesBigintAsNumber, acceptsString, asIs }: AllowedShape): Scalar {
  if (typeof value !== 'bigint') return value as Scalar;
  const isText = !writesBigintAsNumber && (acceptsString || asIs.text);
  return !isText && Number.isSafeInteger(Number(value)) ? Number(value) : `${value}`;
}

/** Whether a scalar has a declared type already, so that strict mode does not convert it. */
export const hasDeclaredType = (value: unknown, allowed: AllowedShape): boolean =>
  hasType(allowed.strictTypes, convertBigint(value, allowed));

/**
 * Returns the JSON text of a scalar in strict mode, or `undefined` if it has the wrong type and cannot be converted.
 */
export function strictJsonOf(given: unknown, allowed: AllowedShape): string | undefined {
  const value = convertBigint(given, allowed);
  if (!hasType(allowed.strictTypes, value)) return convert(allowed.strictTypes, value);
  return typeof value === 'string' ? quote(value) : `${value}`;
}

/** Returns the JSON text of a scalar. The caller has already handled a string that the shape accepts as it is. */
export function writeScalar(value: unknown, allowed: AllowedShape): string {
  if (!allowed.acceptsScalars) {
    const wanted = allowed.objects.length > 0 ? 'an object' : allowed.lists.length > 0 ? 'a list' : 'null';
    throw new SerializeError(`is a single value, where the schema has ${wanted}`);
  }
  if (typeof value === 'number' && !Number.isFinite(value)) throw new SerializeError('is no finite number');
  if (!allowed.isStrict) return typeof value === 'bigint' && !allowed.writesBigintAsNumber ? `"${value}"` : `${value}`;
  const text = strictJsonOf(value, allowed);
  if (text !== undefined) return text;
  const kind = typeof value === 'string' ? 'text' : `a ${typeof value}`;
  throw new SerializeError(
    `is ${kind} that cannot be written as ${allowed.strictTypes.map(({ name }) => name).join(' or ')}`,
  );
}

function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    throw new SerializeError('holds bytes that are not UTF-8 text; encode them first, for example as base64');
  }
}

const PLAIN_DECIMAL = /^-?\d+(?:\.\d+)?$/;

const ifMatching = (pattern: RegExp, text: unknown): string | undefined =>
  typeof text === 'string' && pattern.test(text) ? text : undefined;

/**
 * Where the schema has a scalar, returns the string that an object represents: the text of a `Buffer`, or the digits of
 * a number such as BSON's `Long`. Returns `undefined` for any other object. `json` is the object after its `toJSON`.
 */
export function scalarTextOf(given: object, json: object, allowed: AllowedShape): string | undefined {
  // A list's `toString` gives its items, so `[5]` would pass for a number.
  if (allowed.acceptsAnything || Array.isArray(json)) return undefined;
  // An entity's `toString` may return its id, but the entity must be serialized as an object.
  if (allowed.objects.some((object) => declaresKeyOf(object, json as Dictionary))) return undefined;
  if (ArrayBuffer.isView(given)) return allowed.acceptsString && isBytes(given) ? decode(given) : undefined;
  // In a Mongoose document, `toJSON` has already turned a `Buffer` into `{ type: 'Buffer', data }`.
  const { type, data } = json as Dictionary;
  if (type === 'Buffer' && Array.isArray(data) && allowed.acceptsString) return decode(Uint8Array.from(data));
  // Mongoose turns each `Decimal128` in a document into `{ $numberDecimal: '12.50' }`.
  return (
    ifMatching(NUMERAL, (json as Dictionary).$numberDecimal) ??
    ifMatching(PLAIN_DECIMAL, typeof given.toString === 'function' && given.toString())
  );
}
