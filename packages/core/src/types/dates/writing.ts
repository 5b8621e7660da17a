import { UTCDateMini } from '@date-fns/utc/date/mini';
import type { Locale } from 'date-fns';
import { toAscii } from '../numerals.js';
import { foldCase } from '../text.js';
import dateFns from './date-fns.cjs';

// What a pattern or a locale reads is checked by writing it back.

const inUtc = (value: Date | number | string): Date => new UTCDateMini(+value);

export const localeOr = (locale: Locale | undefined): Locale => locale ?? dateFns().enUS;

export const writeDate = (wallClock: number, pattern: string, locale: Locale): string =>
  dateFns().format(wallClock, pattern, {
    locale,
    in: inUtc,
    useAdditionalWeekYearTokens: true,
    useAdditionalDayOfYearTokens: true,
  });

/** Text with ASCII digits, single spaces and one letter case. A capital İ leaves a dot behind, which goes too. */
export const foldDate = (text: string): string =>
  foldCase(toAscii(text)).normalize('NFC').replaceAll('\u0307', '').replace(/ +/g, ' ');

/** Remembers what is worked out for a locale. */
export function perLocale<Value>(make: (locale: Locale) => Value): (locale: Locale) => Value {
  const known = new WeakMap<Locale, Value>();
  return (locale) => known.get(locale) ?? known.set(locale, make(locale)).get(locale)!;
}
