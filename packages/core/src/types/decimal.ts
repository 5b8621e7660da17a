import { MAX_VALUE_LENGTH } from '../input/limits.js';

// Exact decimal arithmetic on BigInt. The rules need only these few operations, at a tenth of a library's size.

const NUMERAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/** Removes the exponent, `+` and leading zeros: `+01.5e3` becomes `1500`. Returns `undefined` if that is too long. */
export function toPlain(numeral: string): string | undefined {
  const [, sign, whole = '', fraction = '', exponent = '0'] = NUMERAL.exec(numeral)!;
  const digits = whole + fraction;
  const point = whole.length + Number(exponent);
  if (Math.max(point, digits.length) - Math.min(point, 0) > MAX_VALUE_LENGTH) return undefined;
  const padded = '0'.repeat(Math.max(-point, 0)) + digits.padEnd(point, '0');
  const before = padded.slice(0, Math.max(point, 0)).replace(/^0+/, '') || '0';
  const after = padded.slice(Math.max(point, 0));
  return (sign === '-' && /[1-9]/.test(digits) ? '-' : '') + before + (after && `.${after}`);
}

/** A finite number, a bigint, or decimal text with no exponent. */
export type Numeric = number | bigint | string;

/** A number's digits before and after the point. */
export interface Digits {
  sign: 1 | -1;
  whole: string;
  fraction: string;
}

export function digitsOf(value: Numeric): Digits {
  const text = String(value);
  const plain = text.includes('e') ? toPlain(text)! : text;
  const start = plain[0] === '-' ? 1 : 0;
  const point = plain.indexOf('.');
  const whole = plain.slice(start, point < 0 ? undefined : point);
  return { sign: start ? -1 : 1, whole, fraction: point < 0 ? '' : plain.slice(point + 1) };
}

const compareText = (left: string, right: string): number => (left < right ? -1 : left > right ? 1 : 0);

export function compareExactly(left: Digits, right: Digits): number {
  if (left.sign !== right.sign) return left.sign;
  const places = Math.max(left.fraction.length, right.fraction.length);
  const difference =
    left.whole.length - right.whole.length ||
    compareText(left.whole, right.whole) ||
    compareText(left.fraction.padEnd(places, '0'), right.fraction.padEnd(places, '0'));
  return left.sign * difference;
}

/** A positive number as an integer and a count of decimal places: 0.25 is `{ units: 25n, places: 2 }`. */
export interface Step {
  units: bigint;
  places: number;
}

export function toStep(step: Numeric): Step {
  const { whole, fraction } = digitsOf(step);
  return { units: BigInt(whole + fraction), places: fraction.length };
}

export function isMultiple(value: Numeric, { units, places }: Step): boolean {
  if (places === 0 && Number.isSafeInteger(value)) return (value as number) % Number(units) === 0;
  const { whole, fraction } = digitsOf(value);
  if (/[1-9]/.test(fraction.slice(places))) return false;
  return BigInt(whole + fraction.slice(0, places).padEnd(places, '0')) % units === 0n;
}

/** Returns the number of decimal places. */
export const scaleOf = (value: Numeric): number => (Number.isInteger(value) ? 0 : digitsOf(value).fraction.length);

export const withoutTrailingZeros = (decimal: string): string =>
  decimal.includes('.') ? decimal.replace(/\.?0*$/, '') : decimal;
