import { Invalid, invalid, WRONG_TYPE } from '../errors/invalid.js';
import { isText, mustBe, type OptionValidator } from '../errors/option-validators.js';
import { MAX_VALUE_LENGTH } from '../input/limits.js';
import { toPlain } from './decimal.js';
import { LOCAL_NUMERAL, NUMERAL, type NumberStyle, numberStyle, toAscii } from './numerals.js';
import { type ScalarType, scalarType, type TypeOptions } from './scalar.js';
import { template } from './template.js';

export const TOO_LONG: Invalid = invalid({ code: 'limit', params: { limit: 'length', max: MAX_VALUE_LENGTH } });

export const unsafe = (type: string): Invalid => invalid({ code: 'unsafe', params: { type } });

export const isUnsafe = (value: number): boolean => Math.abs(value) > Number.MAX_SAFE_INTEGER;

const ZERO = 48;
const DOT = 46;
/** A double holds any number of this many digits exactly. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS }, (_, power) => Number(`1e${power}`));

// Adding zero would do the same, but makes V8 box the number anew.
const withoutMinusZero = (value: number): number => (value === 0 ? 0 : value);

const quickJsonInteger = (raw: unknown): number | undefined =>
  Number.isSafeInteger(raw) ? withoutMinusZero(raw as number) : undefined;
const quickJsonNumber = (raw: unknown): number | undefined =>
  Number.isFinite(raw) ? withoutMinusZero(raw as number) : undefined;

function quickInteger(raw: unknown): number | undefined {
  if (typeof raw !== 'string') return quickJsonInteger(raw);
  if (raw.length === 0 || raw.length > EXACT_DIGITS) return undefined;
  let value = 0;
  for (let at = 0; at < raw.length; at++) {
    const digit = raw.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  return value;
}

function quickNumber(raw: unknown): number | undefined {
  if (typeof raw !== 'string') return quickJsonNumber(raw);
  if (raw.length === 0 || raw.length > EXACT_DIGITS) return undefined;
  let digits = 0;
  let point = 0;
  for (let at = 0; at < raw.length; at++) {
    const code = raw.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + (code - ZERO);
    else if (code === DOT && point === 0 && at > 0) point = at;
    else return undefined;
  }
  // Both operands are exact, so the one division rounds as parsing would.
  return point === 0 ? digits : digits / POWERS_OF_TEN[raw.length - point - 1]!;
}

interface NumericKind<Value> {
  family: 'number' | 'bigint' | 'decimal';
  isWhole: boolean;
  /** Reads a numeral in JavaScript's spelling. */
  read(numeral: string, name: string): Value | Invalid;
  write?(value: Value): string;
  quick?(raw: unknown): Value | undefined;
  quickJson?(raw: unknown): Value | undefined;
  inline?: ScalarType['inline'];
  jsonSchema: ScalarType['jsonSchema'];
}

/** Most wrong values are words, which need no closer look. */
function isWord(text: string): boolean {
  const first = text.charCodeAt(0) | 32;
  return first >= 97 && first <= 122 && text.length <= MAX_VALUE_LENGTH;
}

function readNumeral(text: string, style: NumberStyle | undefined, name: string, isWhole: boolean): string | Invalid {
  if (text.length > MAX_VALUE_LENGTH) return TOO_LONG;
  const ascii = toAscii(text).trim();
  const numeral = style ? style.read(ascii) : NUMERAL.test(ascii) ? ascii : undefined;
  if (numeral !== undefined) return numeral;
  if (style || !LOCAL_NUMERAL.test(ascii)) return WRONG_TYPE;
  return invalid({ code: 'ambiguous', params: { type: name, example: isWhole ? '1000000' : '1000000.25' } });
}

function numericType<Value>(kind: NumericKind<Value>): (name: string, options: TypeOptions) => ScalarType<Value> {
  const isExact = kind.family !== 'number';
  return (name, { coerce, numberLocale }) => {
    const isStrict = coerce === false;
    const style = numberLocale === undefined || isStrict ? undefined : numberStyle(numberLocale);
    const write = kind.write ?? String;
    return scalarType<Value>({
      name,
      family: kind.family,
      cast(value) {
        if (typeof value === 'bigint') return kind.read(String(value), name);
        if (typeof value === 'number') {
          if (!Number.isFinite(value)) return WRONG_TYPE;
          if (!isExact && !kind.isWhole) return (value + 0) as Value;
          return isUnsafe(value) ? unsafe(name) : kind.read(String(value), name);
        }
        if (typeof value !== 'string' || isWord(value)) return WRONG_TYPE;
        if (isStrict && !(isExact && /^-?\d+(?:\.\d+)?$/.test(value))) return WRONG_TYPE;
        const numeral = readNumeral(value.trim(), style, name, kind.isWhole);
        return numeral instanceof Invalid ? numeral : kind.read(numeral, name);
      },
      fastCast: isStrict || style ? kind.quickJson : kind.quick,
      inline: kind.inline,
      encode: (value) => style?.write(write(value)) ?? write(value),
      jsonSchema: kind.jsonSchema,
      matchesAsIs: (raw) => typeof raw === kind.family,
      commas: style ? 'text' : kind.isWhole ? 'separator' : 'decimalSign',
    });
  };
}

/** The digits of a numeral that has no exponent and whose exact value is whole. */
const wholePart = (numeral: string): string | undefined => {
  const [, sign, digits] = /^([+-]?)(\d*)(?:\.0*)?$/.exec(numeral) ?? [];
  return digits === undefined ? undefined : `${sign}0${digits}`;
};

export const integer = numericType<number>({
  family: 'number',
  isWhole: true,
  read(numeral, name) {
    const digits = wholePart(numeral);
    if (digits === undefined) return WRONG_TYPE;
    return isUnsafe(Number(digits)) ? unsafe(name) : Number(digits) + 0;
  },
  quick: quickInteger,
  quickJson: quickJsonInteger,
  inline: template(
    (js, raw, quick) => js`typeof ${raw} === 'number' && (${raw} | 0) === ${raw} ? ${raw} | 0 : ${quick}`,
  ),
  jsonSchema: () => ({ type: 'integer' }),
});

export const number = numericType<number>({
  family: 'number',
  isWhole: false,
  read(numeral, name) {
    const value = Number(numeral);
    if (isUnsafe(value) && !/[.e]/i.test(numeral)) return unsafe(name);
    const vanished = value === 0 && /^[^e]*[1-9]/i.test(numeral);
    return Number.isFinite(value) && !vanished ? value + 0 : WRONG_TYPE;
  },
  write: (value) => (isUnsafe(value) ? value.toExponential() : String(value)),
  quick: quickNumber,
  quickJson: quickJsonNumber,
  inline: template(
    (js, raw, quick) => js`typeof ${raw} === 'number' && ${raw} - ${raw} === 0 && ${raw} !== 0 ? ${raw} : ${quick}`,
  ),
  jsonSchema: () => ({ type: 'number' }),
});

export const BIGINT_PATTERN = '^-?[0-9]+$';

export const bigint = numericType<bigint>({
  family: 'bigint',
  isWhole: true,
  read(numeral) {
    const digits = wholePart(numeral);
    return digits === undefined ? WRONG_TYPE : BigInt(digits);
  },
  quick: (raw) => (typeof raw === 'string' && /^\d{1,40}$/.test(raw) ? BigInt(raw) : undefined),
  jsonSchema: () => ({ type: 'string', pattern: BIGINT_PATTERN }),
});

export const DECIMAL_PATTERN = '^-?[0-9]+(\\.[0-9]+)?$';

export const decimal = numericType<string>({
  family: 'decimal',
  isWhole: false,
  read(numeral) {
    const plain = toPlain(numeral);
    return plain === undefined || plain.length > MAX_VALUE_LENGTH ? TOO_LONG : plain;
  },
  quick: (raw) => (typeof raw === 'string' && /^(?:0|[1-9]\d{0,39})(?:\.\d{1,40})?$/.test(raw) ? raw : undefined),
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
