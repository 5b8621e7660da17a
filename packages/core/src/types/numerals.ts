import { getOrCreate } from '../values/cache.js';

// Converts numbers, as people type and paste them, to the format that JavaScript parses.

const DIGIT = /\p{Nd}/u;

/** Returns the value of a digit in any script. Unicode lays out each script's digits in a run from 0 to 9. */
function digitValue(digit: string): number {
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return (code - zero) % 10;
}

const SIGNS: Record<string, string> = {
  '\u2212': '-',
  '－': '-',
  '＋': '+',
  '．': '.',
  '，': ',',
  '／': '/',
  '：': ':',
  '\u066b': '.',
  '\u2019': "'",
};

/** Converts digits, signs and spaces to ASCII, and removes the invisible direction marks of pasted text. */
export function toAscii(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text
    .replace(/[\u200b\u200e\u200f\u061c\u202a-\u202e\u2066-\u2069]/g, '')
    .replace(/[^ -~]/gu, (char) =>
      DIGIT.test(char) ? String(digitValue(char)) : /\s/.test(char) ? ' ' : (SIGNS[char] ?? char),
    );
}

export const NUMERAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** Matches a number with a decimal comma or grouped digits, such as `1,5` or `1.000,5`, which needs a locale. */
export const LOCAL_NUMERAL = /^[+-]?(?:\d*,\d+|\d{1,3}(?:[.,' \u066c]\d{2,3})*[.,' \u066c]\d{3}(?:[.,]\d+)?)$/;

export interface LocaleNumberFormat {
  /** Returns the numeral in JavaScript's format, or `undefined` if it is not valid in this locale. */
  read(text: string): string | undefined;
  write(numeral: string): string;
}

const decimalSigns = new Map<string, string>();

/** Returns a locale's decimal sign for display. Unlike the one in `LocaleNumberFormat`, it may not be ASCII. */
export function decimalSignOf(locale: string): string {
  return getOrCreate(
    decimalSigns,
    locale,
    () => new Intl.NumberFormat(locale).formatToParts(1.5).find(({ type }) => type === 'decimal')!.value,
  );
}

export function localeNumberFormat(locale: string): LocaleNumberFormat {
  const parts = new Intl.NumberFormat(locale).formatToParts(1234567890.5);
  const symbolOf = (type: string): string => toAscii(parts.find((part) => part.type === type)?.value ?? ',');
  const [decimal, group] = [symbolOf('decimal'), symbolOf('group')];
  // India groups as 1,23,45,67,890, so the last group can be longer than the others.
  const [last, earlier = last] = parts
    .filter((part) => part.type === 'integer')
    .map((part) => [...part.value].length)
    .reverse();
  const grouped = `[1-9]\\d{0,${earlier! - 1}}(?:[${group}]\\d{${earlier}})*[${group}]\\d{${last}}`;
  const pattern = new RegExp(`^([+-]?)(${grouped}|\\d*)(?:[${decimal}](\\d*))?(e[+-]?\\d+)?$`, 'i');
  return {
    read(text) {
      const [, plusOrMinus, whole, fraction, exponent = ''] = pattern.exec(text) ?? [];
      if (!whole && !fraction) return undefined;
      return plusOrMinus + whole!.replaceAll(group, '') + (fraction ? `.${fraction}` : '') + exponent;
    },
    write: (numeral) => numeral.replace('.', decimal),
  };
}
