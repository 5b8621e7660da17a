// Turns numbers as people type and paste them into the one spelling that JavaScript reads.

const DIGIT = /\p{Nd}/u;

/** Unicode lays out every script's digits as runs from 0 to 9. */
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

/** ASCII digits, signs and spaces, without the invisible direction marks that pasting brings along. */
export function toAscii(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text
    .replace(/[\u200b\u200e\u200f\u061c\u202a-\u202e\u2066-\u2069]/g, '')
    .replace(/[^ -~]/gu, (char) =>
      DIGIT.test(char) ? String(digitValue(char)) : /\s/.test(char) ? ' ' : (SIGNS[char] ?? char),
    );
}

export const NUMERAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** A number in some country's convention. Without a locale we cannot tell which. */
export const LOCAL_NUMERAL = /^[+-]?(?:\d*,\d+|\d{1,3}(?:[.,' \u066c]\d{2,3})*[.,' \u066c]\d{3}(?:[.,]\d+)?)$/;

export interface LocaleNumberFormat {
  /** The numeral in JavaScript's spelling, if it is right for this locale. */
  read(text: string): string | undefined;
  write(numeral: string): string;
}

const decimalSigns = new Map<string, string>();

/** As people see it, where `NumberStyle` has its ASCII twin. */
export function decimalSignOf(locale: string): string {
  const find = (): string =>
    new Intl.NumberFormat(locale).formatToParts(1.5).find(({ type }) => type === 'decimal')!.value;
  return decimalSigns.get(locale) ?? decimalSigns.set(locale, find()).get(locale)!;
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
