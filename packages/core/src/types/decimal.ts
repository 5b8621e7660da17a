import { LONGEST_VALUE } from '../input/limits.js';

// Exact decimals on BigInt: the few operations that rules need, at a tenth of a library's size.

const NUMERAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/** Writes a numeral with no exponent, `+` or leading zeros. `undefined` if that takes too many digits. */
export function toPlain(numeral: string): string | undefined {
  const [, sign, whole = '', fraction = '', exponent = '0'] = NUMERAL.exec(numeral)!;
  const digits = whole + fraction;
  const point = whole.length + Number(exponent);
  if (Math.max(point, digits.length) - Math.min(point, 0) > LONGEST_VALUE) return undefined;
  const padded = '0'.repeat(Math.max(-point, 0)) + digits.padEnd(point, '0');
  const before = padded.slice(0, Math.max(point, 0)).replace(/^0+/, '') || '0';
  const after = padded.slice(Math.max(point, 0));
  return (sign === '-' && /[1-9]/.test(digits) ? '-' : '') + before + (after && `.${after}`);
}

/** A finite number, a bigint, or a decimal in plain form. */
export type Numeric = number | bigint | string;

function split(value: Numeric): [whole: string, fraction: string] {
  const [whole, fraction = ''] = (typeof value === 'number' ? toPlain(String(value))! : String(value)).split('.');
  return [whole!, fraction];
}

/** Both values as whole numbers of the same small unit. */
function align(one: Numeric, other: Numeric): [bigint, bigint] {
  const parts = [split(one), split(other)];
  const places = Math.max(...parts.map(([, fraction]) => fraction.length));
  return parts.map(([whole, fraction]) => BigInt(whole + fraction.padEnd(places, '0'))) as [bigint, bigint];
}

export function compareExactly(one: Numeric, other: Numeric): number {
  const [left, right] = align(one, other);
  return left < right ? -1 : left > right ? 1 : 0;
}

export function isMultiple(value: Numeric, step: Numeric): boolean {
  const [units, stepUnits] = align(value, step);
  return stepUnits !== 0n && units % stepUnits === 0n;
}

export const scaleOf = (value: Numeric): number => split(value)[1].length;

export const withoutTrailingZeros = (decimal: string): string =>
  decimal.includes('.') ? decimal.replace(/\.?0*$/, '') : decimal;
