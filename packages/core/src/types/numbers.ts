import { Invalid, invalid, WRONG_TYPE } from '../errors/invalid.js';
import { isText, mustBe, type OptionValidator } from '../errors/option-validators.js';
import { MAX_VALUE_LENGTH } from '../input/limits.js';
import { toPlain } from './decimal.js';
import { LOCAL_NUMERAL, type LocaleNumberFormat, localeNumberFormat, NUMERAL, toAscii } from './numerals.js';
import { type ScalarType, scalarType, type TypeOptions } from './scalar.js';
import { template } from './template.js';

export const TOO_LONG: Invalid = invalid({ code: 'limit', params: { limit: 'length', max: MAX_VALUE_LENGTH } });

export const unsafeNumber = (type: string): Invalid => invalid({ code: 'unsafe', params: { type } });

export const isUnsafe = (value: number): boolean => Math.abs(value) > Number.MAX_SAFE_INTEGER;

const ZERO = 48;
const DOT = 46;
/** A double represents every integer with this many digits exactly. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS }, (_, power) => Number(`1e${power}`));

// `value + 0` would do the same, but makes V8 allocate a new heap number.
const withoutMinusZero = (value: number): number => (value === 0 ? 0 : value);

const fastJsonInteger = (raw: unknown): number | undefined =>
  Number.isSafeInteger(raw) ? withoutMinusZero(raw as number) : undefined;
const fastJsonNumber = (raw: unknown): number | undefined =>
  Number.isFinite(raw) ? withoutMinusZero(raw as number) : undefined;

function fastInteger(raw: unknown): number | undefined {
  if (typeof raw !== 'string') return fastJsonInteger(raw);
  if (raw.length === 0 || raw.length > EXACT_DIGITS) return undefined;
  let value = 0;
  for (let index = 0; index < raw.length; index++) {
    const digit = raw.charCodeAt(index) - ZERO;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  return value;
}

function fastNumber(raw: unknown): number | undefined {
  if (typeof raw !== 'string') return fastJsonNumber(raw);
  if (raw.length === 0 || raw.length > EXACT_DIGITS) return undefined;
  let digits = 0;
  let point = 0;
  for (let index = 0; index < raw.length; index++) {
    const code = raw.charCodeAt(index);
    if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + (code - ZERO);
    else if (code === DOT && point === 0 && index > 0) point = index;
    else return undefined;
  }
  // Both operands are exact, so a single division rounds just as `Number(raw)` would.
  return point === 0 ? digits : digits / POWERS_OF_TEN[raw.length - point - 1]!;
}

interface NumericKind<Value> {
  family: 'number' | 'bigint' | 'decimal';
  isInteger: boolean;
  /** Converts a numeral in JavaScript's format, such as `-1.5e3`. */
  read(numeral: string, name: string): Value | Invalid;
  write?(value: Value): string;
  fastCast?(raw: unknown): Value | undefined;
  /** The fast path for fields that cannot read text in the default format: `coerce: false` or a `numberLocale`. */
  fastCastJson?(raw: unknown): Value | undefined;
  inline?: ScalarType['inline'];
  jsonSchema: ScalarType['jsonSchema'];
}

/** Most invalid numbers are words, which this test rejects cheaply. */
function startsWithLetter(text: string): boolean {
  const first = text.charCodeAt(0) | 32;
  return first >= 97 && first <= 122 && text.length <= MAX_VALUE_LENGTH;
}

/** Returns typed text as a JavaScript numeral. Without a locale, text such as `1,000` is an `ambiguous` error. */
function readNumeral(
  text: string,
  localeFormat: LocaleNumberFormat | undefined,
  name: string,
  isInteger: boolean,
): string | Invalid {
  if (text.length > MAX_VALUE_LENGTH) return TOO_LONG;
  const ascii = toAscii(text).trim();
  const numeral = localeFormat ? localeFormat.read(ascii) : NUMERAL.test(ascii) ? ascii : undefined;
  if (numeral !== undefined) return numeral;
  if (localeFormat || !LOCAL_NUMERAL.test(ascii)) return WRONG_TYPE;
  return invalid({ code: 'ambiguous', params: { type: name, example: isInteger ? '1000000' : '1000000.25' } });
}

function numericType<Value>(kind: NumericKind<Value>): (name: string, options: TypeOptions) => ScalarType<Value> {
  const isExact = kind.family !== 'number';
  return (name, { coerce, numberLocale }) => {
    const isStrict = coerce === false;
    const localeFormat = numberLocale === undefined || isStrict ? undefined : localeNumberFormat(numberLocale);
    const write = kind.write ?? String;
    return scalarType<Value>({
      name,
      family: kind.family,
      cast(value) {
        if (typeof value === 'bigint') return kind.read(String(value), name);
        if (typeof value === 'number') {
          if (!Number.isFinite(value)) return WRONG_TYPE;
          if (!isExact && !kind.isInteger) return (value + 0) as Value;
          return isUnsafe(value) ? unsafeNumber(name) : kind.read(String(value), name);
        }
        if (typeof value !== 'string' || startsWithLetter(value)) return WRONG_TYPE;
        if (isStrict && !(isExact && /^-?\d+(?:\.\d+)?$/.test(value))) return WRONG_TYPE;
        const numeral = readNumeral(value.trim(), localeFormat, name, kind.isInteger);
        return numeral instanceof Invalid ? numeral : kind.read(numeral, name);
      },
      fastCast: isStrict || localeFormat ? kind.fastCastJson : kind.fastCast,
      inline: kind.inline,
      encode: (value) => localeFormat?.write(write(value)) ?? write(value),
      jsonSchema: kind.jsonSchema,
      matchesAsIs: (raw) => typeof raw === kind.family,
      commas: localeFormat ? 'text' : kind.isInteger ? 'separator' : 'decimalSign',
    });
  };
}

/**
 * Returns an integer's digits for `Number` or `BigInt`: `-12.00` becomes `-012`. `1.5` and `1e3` return `undefined`.
 */
const integerDigits = (numeral: string): string | undefined => {
  const [, sign, digits] = /^([+-]?)(\d*)(?:\.0*)?$/.exec(numeral) ?? [];
  return digits === undefined ? undefined : `${sign}0${digits}`;
};

export const integer = numericType<number>({
  family: 'number',
  isInteger: true,
  read(numeral, name) {
    const digits = integerDigits(numeral);
    if (digits === undefined) return WRONG_TYPE;
    return isUnsafe(Number(digits)) ? unsafeNumber(name) : Number(digits) + 0;
  },
  fastCast: fastInteger,
  fastCastJson: fastJsonInteger,
  inline: template(
    (js, raw, fastCall) => js`typeof ${raw} === 'number' && (${raw} | 0) === ${raw} ? ${raw} | 0 : ${fastCall}`,
  ),
  jsonSchema: () => ({ type: 'integer' }),
});

export const number = numericType<number>({
  family: 'number',
  isInteger: false,
  read(numeral, name) {
    const value = Number(numeral);
    if (isUnsafe(value) && !/[.e]/i.test(numeral)) return unsafeNumber(name);
    const underflowed = value === 0 && /^[^e]*[1-9]/i.test(numeral);
    return Number.isFinite(value) && !underflowed ? value + 0 : WRONG_TYPE;
  },
  write: (value) => (isUnsafe(value) ? value.toExponential() : String(value)),
  fastCast: fastNumber,
  fastCastJson: fastJsonNumber,
  inline: template(
    (js, raw, fastCall) =>
      js`typeof ${raw} === 'number' && ${raw} - ${raw} === 0 && ${raw} !== 0 ? ${raw} : ${fastCall}`,
  ),
  jsonSchema: () => ({ type: 'number' }),
});

export const BIGINT_PATTERN = '^-?[0-9]+$';

export const bigint = numericType<bigint>({
  family: 'bigint',
  isInteger: true,
  read(numeral) {
    const digits = integerDigits(numeral);
    return digits === undefined ? WRONG_TYPE : BigInt(digits);
  },
  fastCast: (raw) => (typeof raw === 'string' && /^\d{1,40}$/.test(raw) ? BigInt(raw) : undefined),
  jsonSchema: () => ({ type: 'string', pattern: BIGINT_PATTERN }),
});

export const DECIMAL_PATTERN = '^-?[0-9]+(\\.[0-9]+)?$';

export const decimal = numericType<string>({
  family: 'decimal',
  isInteger: false,
  read(numeral) {
    const plain = toPlain(numeral);
    return plain === undefined || plain.length > MAX_VALUE_LENGTH ? TOO_LONG : plain;
  },
  fastCast: (raw) => (typeof raw === 'string' && /^(?:0|[1-9]\d{0,39})(?:\.\d{1,40})?$/.test(raw) ? raw : undefined),
  jsonSchema: () => ({ type: 'string', pattern: DECIMAL_PATTERN }),
});

function isLocale(name: unknown): boolean {
  try {
    return isText(name) && Intl.NumberFormat.supportedLocalesOf(name).length > 0;
  } catch {
    return false;
  }
}

export const NUMBER_OPTIONS: { numberLocale: OptionValidator } = {
  numberLocale: mustBe(isLocale, 'a locale that Intl knows, such as "de-DE"'),
};
