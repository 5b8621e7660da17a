import { TYPE_NAME, TYPE_PATTERN } from '../json-schema/extensions.js';
import { startOfDay } from '../types/dates/calendar.js';
import { isoDay } from '../types/dates/iso-dates.js';
import { toPlain, withoutTrailingZeros } from '../types/decimal.js';
import { BIGINT_PATTERN, DECIMAL_PATTERN, isUnsafe } from '../types/numbers.js';
import type { JsonSchema } from '../types/scalar.js';

// The scalar types that strict mode enforces in a response, and the lossless conversions to each.

export type Scalar = string | number | boolean;

export interface StrictType {
  /** For messages, as in "an integer". */
  name: string;
  /** Whether the value has this type already. */
  has(value: Scalar): boolean;
  /** The JSON text of a value of another type, or `undefined` if it cannot be converted. */
  convert?(value: Scalar): string | undefined;
}

export const NUMERAL = /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i;

/** A double always holds 15 digits. So `1e21` is the number that was meant, while `2 ** 53` may be a rounded one. */
const mayBeRounded = (plain: string): boolean => isUnsafe(Number(plain)) && plain.replace(/^-|0+$/g, '').length > 15;

/** A number or a numeral as decimal text with no exponent: `'1e-3'` gives `'0.001'`. */
function plainDecimalOf(value: Scalar): string | undefined {
  const plain = NUMERAL.test(`${value}`) ? toPlain(`${value}`) : undefined;
  return plain && typeof value === 'number' && mayBeRounded(plain) ? undefined : plain;
}

/** Returns the plain decimal without trailing zeros, if that passes `test`: `'1.50'` gives `'1.5'`. */
function trimmedDecimalIf(value: Scalar, test: (digits: string) => boolean): string | undefined {
  const digits = withoutTrailingZeros(plainDecimalOf(value) ?? '');
  return digits !== '' && test(digits) ? digits : undefined;
}

const isWhole = (digits: string): boolean => !digits.includes('.');
const quoted = (text: string | undefined): string | undefined => text && `"${text}"`;

function textMatching(name: string, pattern: RegExp): StrictType {
  return { name, has: (value) => typeof value === 'string' && pattern.test(value) };
}

/** RFC 3339, which is what JSON Schema's `date-time` means. */
const INSTANT = /^.{10}T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;

const isDay = (value: Scalar): boolean => !Number.isNaN(isoDay(value));
const isInstant = (value: Scalar): value is string =>
  typeof value === 'string' && INSTANT.test(value) && isDay(value.slice(0, 10));

/**
 * Returns the day that starts at this instant, or `undefined` if it is not midnight. Some drivers return a DATE column
 * as midnight in UTC, and others as midnight in the server's zone.
 */
function dayStartingAt(instant: Scalar): string | undefined {
  if (!isInstant(instant) || /\.\d*[1-9]/.test(instant)) return undefined;
  const date = new Date(instant);
  const time = date.getTime();
  if (time !== startOfDay(time)) {
    if (date.setHours(0, 0, 0, 0) !== time) return undefined;
    date.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  }
  const day = date.toISOString().slice(0, 10);
  return isDay(day) ? day : undefined;
}

export const ANY: StrictType = { name: 'any value', has: () => true };
export const TEXT: StrictType = { name: 'text', has: (value) => typeof value === 'string' };

export const INTEGER: StrictType = {
  name: 'an integer',
  has: Number.isInteger,
  convert: (value) => trimmedDecimalIf(value, (digits) => isWhole(digits) && !isUnsafe(Number(digits))),
};

export const NUMBER: StrictType = {
  name: 'a number',
  has: Number.isFinite,
  // Every digit of the text is sent, even those that a double would lose.
  convert: (value) => trimmedDecimalIf(value, (digits) => Number.isFinite(Number(digits)) && !mayBeRounded(digits)),
};

export const BOOLEAN: StrictType = {
  name: 'a boolean',
  has: (value) => typeof value === 'boolean',
  convert: (value) => (value === 0 || value === 1 ? `${value === 1}` : undefined),
};

export const DATETIME: StrictType = { name: 'a date and time', has: isInstant };

export const DATE: StrictType = {
  name: 'a date',
  has: isInstant,
  convert: (value) => (isDay(value) ? `"${value}T00:00:00.000Z"` : undefined),
};

const BY_PATTERN = new Map<unknown, StrictType>()
  .set(BIGINT_PATTERN, {
    ...textMatching('a bigint', new RegExp(BIGINT_PATTERN)),
    convert: (value) => quoted(trimmedDecimalIf(value, isWhole)),
  })
  .set(DECIMAL_PATTERN, {
    ...textMatching('a decimal', new RegExp(DECIMAL_PATTERN)),
    convert: (value) => quoted(plainDecimalOf(value)),
  });

const BY_FORMAT = new Map<unknown, StrictType>()
  .set('date-time', DATE)
  .set('date', { name: 'a day', has: isDay, convert: (value) => quoted(dayStartingAt(value)) })
  .set('uuid', textMatching('a UUID', /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i))
  .set('email', textMatching('an email address', /^[^@\s]+@[^@\s]+$/))
  .set('uri', textMatching('a URL', /^[a-z][a-z\d+.-]*:/i));

function textTypeOf({ format, pattern, [TYPE_NAME]: name, [TYPE_PATTERN]: ownPattern }: JsonSchema): StrictType {
  // A `datetime` has the format of a `date`, but a day alone does not say the time.
  if (name === 'datetime' && format === 'date-time') return DATETIME;
  const known = BY_FORMAT.get(format) ?? BY_PATTERN.get(pattern);
  if (known) return known;
  // Any other pattern is a rule, and rules are not checked.
  return pattern && pattern === ownPattern
    ? textMatching(`the type ${name}`, new RegExp(pattern as string, 'u'))
    : TEXT;
}

const BY_TYPE = new Map<unknown, StrictType>()
  .set(undefined, ANY)
  .set('integer', INTEGER)
  .set('number', NUMBER)
  .set('boolean', BOOLEAN);

/** Returns the scalar types among the cases of a JSON Schema. */
export const strictTypesOf = (cases: JsonSchema[]): StrictType[] => [
  ...new Set(
    cases.flatMap((schema) => (schema.type === 'string' ? textTypeOf(schema) : (BY_TYPE.get(schema.type) ?? []))),
  ),
];

export const hasType = (types: StrictType[], value: Scalar): boolean => types.some((type) => type.has(value));

/** The JSON text of the value as the first of the types that it can be converted to. */
export function convert(types: StrictType[], value: Scalar): string | undefined {
  for (const type of types) {
    const text = type.convert?.(value);
    if (text !== undefined) return text;
  }
  return undefined;
}
