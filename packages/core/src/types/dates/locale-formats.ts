import type { Locale, Month } from 'date-fns';
import { midnight } from './calendar.js';
import { cachePerLocale, foldDate, formatDate } from './formatting.js';
import { patternReader } from './patterns.js';

// Parses a date as `Intl` or date-fns formats it for a locale. Each day that the text could mean is formatted again and
// compared with the text, ignoring punctuation and leading zeros.

type Writer = (day: number) => string;

/** Splits a date into its words and numbers: `5. März 2024` becomes `['5', 'märz', '2024']`. */
const piecesOf = (text: string): string[] => foldDate(text).match(/\d+|[^\d\s.,/'()،-]+/g) ?? [];

const isNumber = (piece: string): boolean => /^\d/.test(piece);

const comparableText = (pieces: string[]): string =>
  pieces.map((piece) => (isNumber(piece) ? Number(piece) : piece)).join(' ');

const withoutAccents = (word: string): string =>
  word.normalize('NFD').replace(/(?<=\p{sc=Latin}|\p{sc=Greek})\p{M}+/gu, '');

const INTL_STYLES: Intl.DateTimeFormatOptions[] = [
  { dateStyle: 'long' },
  { dateStyle: 'medium' },
  {},
  { dateStyle: 'full' },
];
const PATTERNS = ['PPP', 'PP', 'P', 'PPPP'];
const INTL_MONTHS: Intl.DateTimeFormatOptions[] = [{ month: 'long' }, { month: 'short' }];

function intlFormats({ code }: Locale, styles: Intl.DateTimeFormatOptions[]): Intl.DateTimeFormat[] {
  try {
    // For an unknown locale, `Intl` would fall back to the server's language.
    const supported = Intl.DateTimeFormat.supportedLocalesOf(code).length > 0 ? styles : [];
    return supported.map((style) => new Intl.DateTimeFormat(code, { ...style, calendar: 'gregory', timeZone: 'UTC' }));
  } catch {
    return [];
  }
}

function monthNamesOf(locale: Locale): string[][] {
  const formats = intlFormats(locale, [...INTL_STYLES, ...INTL_MONTHS]);
  return Array.from({ length: 12 }, (_, month) => {
    const fromIntl = formats.map(
      (format) => format.formatToParts(midnight(2024, month + 1, 15)).find(({ type }) => type === 'month')!.value,
    );
    const fromDateFns = (['wide', 'abbreviated'] as const).flatMap((width) =>
      (['formatting', 'standalone'] as const).map((context) =>
        locale.localize.month(month as Month, { width, context }),
      ),
    );
    const names = [...fromIntl, ...fromDateFns].map((name) => comparableText(piecesOf(name)));
    return [...new Set(names)].filter((name) => !/^\d*$/.test(name));
  });
}

/** Returns a locale's date formats. Formatting 22 November 2033 shows in which order they put day, month and year. */
const localeFormatsOf = cachePerLocale((locale) => {
  const intlWriters: Writer[] = intlFormats(locale, INTL_STYLES).map(({ format }) => format);
  const writers = [...intlWriters, ...PATTERNS.map((pattern) => (day: number) => formatDate(day, pattern, locale))];
  const orders = writers.map((write) =>
    comparableText(piecesOf(write(midnight(2033, 11, 22)))).replace(/\b33\b/, '2033'),
  );
  return {
    writers,
    intlWriters,
    withShortYear: PATTERNS.filter(
      (pattern) => !foldDate(formatDate(midnight(2033, 11, 22), pattern, locale)).includes('2033'),
    ).map((pattern) => ({ pattern, read: patternReader(pattern, locale) })),
    monthNames: monthNamesOf(locale),
    yearDayMonthWriter: writers[orders.indexOf('2033 22 11')],
    putsDayFirst: orders.includes('22 11 2033'),
    putsMonthFirst: orders.includes('11 22 2033'),
  };
});

/** The result for text that could mean two different days. */
export const AMBIGUOUS = Symbol('in doubt');

type DayResult = number | typeof AMBIGUOUS | undefined;

/** Whether the locale writes year-day-month, which looks like ISO 8601. The first call loads the locale's formats. */
export const resemblesIso = (locale: Locale): boolean => localeFormatsOf(locale).yearDayMonthWriter !== undefined;

/** Returns the only valid day among the candidates, `NaN` if there is none, or `AMBIGUOUS` if there are several. */
function onlyDay(days: number[]): DayResult {
  const [day = NaN, other] = new Set(days.filter((candidate) => !Number.isNaN(candidate)));
  return other === undefined ? day : AMBIGUOUS;
}

/** Reads three numbers with the year first. The month comes next, except in locales such as Uyghur. */
function readYearFirst(text: string, [year, first, second]: number[], locale: Locale): DayResult {
  const swapped = midnight(year!, second!, first!);
  const isSwapped =
    !Number.isNaN(swapped) && foldDate(localeFormatsOf(locale).yearDayMonthWriter?.(swapped) ?? '') === text;
  return onlyDay([midnight(year!, first!, second!), isSwapped ? swapped : NaN]);
}

/**
 * Reads three numbers with the year last. If date-fns and `Intl` disagree on the order of day and month, text that fits
 * both is ambiguous unless it is exactly what `Intl` writes.
 */
function readYearLast(sent: string, [first, second, year]: number[], locale: Locale): DayResult {
  const { putsDayFirst, putsMonthFirst, intlWriters } = localeFormatsOf(locale);
  if (!putsDayFirst && !putsMonthFirst) return undefined;
  const days = [
    putsDayFirst ? midnight(year!, second!, first!) : NaN,
    putsMonthFirst ? midnight(year!, first!, second!) : NaN,
  ];
  if (onlyDay(days) !== AMBIGUOUS) return onlyDay(days);
  const byIntl = days.filter((day) => intlWriters.some((write) => write(day) === sent));
  return byIntl.length === 1 && !days.some((day) => formatDate(day, 'P', locale) === sent) ? byIntl[0] : AMBIGUOUS;
}

/** Reads a date with a two-digit year, but only if it is exactly what date-fns writes for the locale. */
function readShortYear(text: string, locale: Locale): DayResult {
  for (const { pattern, read } of localeFormatsOf(locale).withShortYear) {
    const day = read(text)?.wallClock;
    if (day !== undefined && foldDate(formatDate(day, pattern, locale)) === foldDate(text)) return day;
  }
  return undefined;
}

/** Reads a day, a year and a month name in any order. The name can lack accents or be cut short: `5 fev 2024`. */
function readWithMonthName(
  pieces: string[],
  year: number,
  [day, ...extra]: number[],
  locale: Locale,
): number | undefined {
  const word = withoutAccents(pieces.filter((piece) => !isNumber(piece)).join(' '));
  const monthsMatching = (fits: (name: string) => boolean): number[] =>
    localeFormatsOf(locale).monthNames.flatMap((names, index) =>
      names.map(withoutAccents).some(fits) ? index + 1 : [],
    );
  const exact = monthsMatching((name) => name === word);
  const [month, other] = exact.length > 0 || word.length < 3 ? exact : monthsMatching((name) => name.startsWith(word));
  return month && !other && day !== undefined && extra.length === 0 ? midnight(year, month, day) : undefined;
}

/**
 * Returns midnight on the day that the text names, `NaN` if there is no such day, or `undefined` if the text is in none
 * of the locale's formats. `sent` is the text before its digits were converted to ASCII.
 */
export function readLocaleDay(text: string, sent: string, locale: Locale): DayResult {
  const pieces = piecesOf(text);
  const year = pieces.find((piece) => /^\d{4}$/.test(piece));
  const numbers = pieces.filter((piece) => /^\d\d?$/.test(piece)).map(Number);
  if (year === undefined) return readShortYear(text, locale);
  if (numbers.length > 2 || /^[.,/-]/.test(text)) return undefined;
  if (pieces.length === 3 && numbers.length === 2) {
    if (pieces[2] === year) return readYearLast(sent, [...numbers, Number(year)], locale);
    return pieces[0] === year ? readYearFirst(text, [Number(year), ...numbers], locale) : undefined;
  }

  const { writers, monthNames } = localeFormatsOf(locale);
  const comparable = comparableText(pieces);
  const named = monthNames.flatMap((names, index) =>
    names.some((name) => comparable.includes(name)) ? index + 1 : [],
  );
  const months = new Set([...named, ...(numbers.length === 2 ? numbers : [])]);
  const days = [...months].flatMap((month) => numbers.map((day) => midnight(Number(year), month, day)));
  for (const write of writers) {
    const matching = days.filter(
      (candidate) => !Number.isNaN(candidate) && comparableText(piecesOf(write(candidate))) === comparable,
    );
    if (matching.length > 0) return onlyDay(matching);
  }
  return readWithMonthName(pieces, Number(year), numbers, locale);
}
