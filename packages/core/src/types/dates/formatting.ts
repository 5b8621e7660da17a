import { UTCDateMini } from '@date-fns/utc/date/mini';
import type { FormatPart, Locale } from 'date-fns';
import { getOrCreate } from '../../values/cache.js';
import { toAscii } from '../numerals.js';
import { foldCase } from '../text.js';
import dateFns from './date-fns.cjs';

// Formats dates with date-fns. The pattern and locale parsers check a result by formatting it again.

export const localeOrEnglish = (locale: Locale | undefined): Locale => locale ?? dateFns().enUS;

const QUOTED = /''|'(?:''|[^'])+'?/.source;
const LONG_FORMATS = new RegExp(`${QUOTED}|P+p*|p+`, 'g');
const PIECES = new RegExp(`${QUOTED}|[yQqMLwIdecihHKkms]o|([a-zA-Z])\\1*|.`, 'gs');

/** Splits a pattern into tokens and literal text, after replacing `P` and `p` with the locale's patterns. */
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

/** Formats like date-fns's `format`, but splits the pattern with `splitPattern`, so that it agrees with the parser. */
export function formatDate(wallClock: number, pattern: string, locale: Locale): string {
  const [date, { localize }] = [new UTCDateMini(wallClock), locale];
  const options = { weekStartsOn: 0, firstWeekContainsDate: 1, ...locale.options, locale } as const;
  const parts = splitPattern(pattern, locale);
  return (localize.preprocessor?.(date, parts) ?? parts)
    .map(({ isToken, value }) => (isToken ? dateFns().formatters[value[0]!]!(date, value, localize, options) : value))
    .join('');
}

/** Normalizes digits, spaces and letter case for comparison, and removes the dot that lowercasing İ leaves behind. */
export const foldDate = (text: string): string =>
  foldCase(toAscii(text)).normalize('NFC').replaceAll('\u0307', '').replace(/ +/g, ' ');

export function cachePerLocale<Value>(create: (locale: Locale) => Value): (locale: Locale) => Value {
  const cache = new WeakMap<Locale, Value>();
  return (locale) => getOrCreate(cache, locale, () => create(locale));
}
