import { UTCDateMini } from '@date-fns/utc/date/mini';
import type { FormatPart, Locale } from 'date-fns';
import { toAscii } from '../numerals.js';
import { foldCase } from '../text.js';
import dateFns from './date-fns.cjs';

// What a pattern or a locale reads is checked by writing it back.

export const localeOrEnglish = (locale: Locale | undefined): Locale => locale ?? dateFns().enUS;

const QUOTED = /''|'(?:''|[^'])+'?/.source;
const LONG_FORMATS = new RegExp(`${QUOTED}|P+p*|p+`, 'g');
const PIECES = new RegExp(`${QUOTED}|[yQqMLwIdecihHKkms]o|([a-zA-Z])\\1*|.`, 'gs');

/** A pattern's tokens and literal text, with the locale's own patterns in place of `P` and `p`. */
export function splitPattern(pattern: string, locale: Locale): FormatPart[] {
  const expanded = pattern.replace(LONG_FORMATS, (text) =>
    text[0] === "'" ? text : dateFns().longFormatters[text[0]!]!(text, locale.formatLong),
  );
  const pieces = expanded.match(PIECES) ?? [];
  return pieces.map((text) =>
    /^[a-zA-Z]/.test(text)
      ? { isToken: true, value: text }
      : { isToken: false, value: text === "''" ? "'" : text.replace(/^'|'$/g, '').replaceAll("''", "'") },
  );
}

/** As date-fns's `format`, by its formatters, but from the same tokens that are read. */
export function formatDate(wallClock: number, pattern: string, locale: Locale): string {
  const [date, { localize }] = [new UTCDateMini(wallClock), locale];
  const options = { weekStartsOn: 0, firstWeekContainsDate: 1, ...locale.options, locale } as const;
  const parts = splitPattern(pattern, locale);
  return (localize.preprocessor?.(date, parts) ?? parts)
    .map(({ isToken, value }) => (isToken ? dateFns().formatters[value[0]!]!(date, value, localize, options) : value))
    .join('');
}

/** Text with ASCII digits, single spaces and one letter case. A capital İ leaves a dot behind, which goes too. */
export const foldDate = (text: string): string =>
  foldCase(toAscii(text)).normalize('NFC').replaceAll('\u0307', '').replace(/ +/g, ' ');

/** Remembers what is worked out for a locale. */
export function cachePerLocale<Value>(create: (locale: Locale) => Value): (locale: Locale) => Value {
  const cache = new WeakMap<Locale, Value>();
  return (locale) => cache.get(locale) ?? cache.set(locale, create(locale)).get(locale)!;
}
