import type { Locale, LocaleUnit } from 'date-fns';
import { DAY, isInIsoRange, type Moment, midnight, mondayOfWeek, offsetOf, timeOfDay, weekdayOf } from './calendar.js';
import { foldDate, formatDate, localeOrEnglish } from './formatting.js';
import { type Token, tokensOf } from './pattern-tokens.js';

// Parses exactly the text that a date-fns pattern would format. date-fns's own `parse` is not used: it reads `.5` as
// 5 ms, rolls a nonexistent week into the next year, and fails on some month names that its locales write.

/** One way in which a token matches the text: the value, and the offset at which the match ends. */
type TokenMatch = [value: number, end: number];

/** The offset formats of the tokens `x` to `xxxxx`, after the sign. */
const OFFSETS = [
  /^(\d\d)(\d\d)?/,
  /^(\d\d)(\d\d)/,
  /^(\d\d):(\d\d)/,
  /^(\d\d)(\d\d)(\d\d)?/,
  /^(\d\d):(\d\d)(?::(\d\d))?/,
];

function matchOffset({ letter, text: token }: Token, text: string, from: number): TokenMatch[] {
  if (letter === 'X' && text[from] === 'z') return [[0, from + 1]];
  // A query string turns the `+` into a space.
  const sign = text[from] === '-' || text[from] === '+' ? text[from] : undefined;
  const start = sign ? from + 1 : from;
  const [all, ...digits] =
    (sign || text[from - 1] === ' ' ? OFFSETS[Math.min(token.length, 5) - 1]!.exec(text.slice(start)) : null) ?? [];
  return all ? [[offsetOf(sign, ...digits), start + all.length]] : [];
}

const UNITS: Record<string, LocaleUnit> = {
  y: 'year',
  M: 'month',
  L: 'month',
  w: 'week',
  I: 'week',
  d: 'date',
  m: 'minute',
  s: 'second',
};

/** Hebrew writes these ordinals as words. */
const WORD_ORDINALS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

function matchOrdinal({ letter }: Token, text: string, from: number, { localize }: Locale): TokenMatch[] {
  const [digits] = /\d{1,4}/.exec(text.slice(from)) ?? [];
  return [...new Set([...WORD_ORDINALS, Number(digits ?? 0)])].flatMap((value) => {
    const formatted = foldDate(localize.ordinalNumber(value, { unit: UNITS[letter] ?? 'hour' }));
    // French writes only the first of a month as an ordinal.
    const candidates = localize.preprocessor ? [formatted, String(value)] : [formatted];
    return candidates
      .filter((candidate) => text.startsWith(candidate, from))
      .map((candidate): TokenMatch => [value, from + candidate.length]);
  });
}

const isNumeric = (token: Token | undefined): boolean =>
  token !== undefined && token.letter !== '' && !token.words && !/[Xx]/.test(token.letter) && token.text[1] !== 'o';

/**
 * Returns how many digits a token can match. Leading zeros are optional, except in a year or where numbers follow each
 * other with no separator (`isPacked`), as in `yyyyMMdd`.
 */
function widthsOf({ letter, text: { length } }: Token, isPacked: boolean): [min: number, max: number] {
  if (/[tT]/.test(letter)) return [1, 16];
  if (/[yuR]/.test(letter)) return letter === 'y' && length === 2 ? [2, 2] : [Math.max(length, 4), Math.max(length, 4)];
  const max = letter === 'S' ? length : Math.max(length, 2);
  return [isPacked && (letter !== 'S' || length === 1) ? length : 1, max];
}

function matchNumber(tokens: Token[], tokenIndex: number, text: string, from: number): TokenMatch[] {
  const token = tokens[tokenIndex]!;
  const [sign = '', digits = ''] = (/[tT]/.test(token.letter) ? /^(-?)(\d*)/ : /^()(\d*)/)
    .exec(text.slice(from))!
    .slice(1);
  const digitsFollow = isNumeric(tokens[tokenIndex + 1]) || /^\d/.test(tokens[tokenIndex + 1]?.text ?? '');
  const [min, max] = widthsOf(token, digitsFollow || /\d/.test(text[from - 1] ?? ''));
  const matches: TokenMatch[] = [];
  for (let width = digitsFollow ? min : Math.max(min, digits.length); width <= Math.min(max, digits.length); width++) {
    const taken = digits.slice(0, width);
    matches.push([
      Number(token.letter === 'S' ? taken.slice(0, 3).padEnd(3, '0') : sign + taken),
      from + sign.length + width,
    ]);
  }
  return matches;
}

function matchToken(tokens: Token[], tokenIndex: number, text: string, from: number, locale: Locale): TokenMatch[] {
  const token = tokens[tokenIndex]!;
  const words: Token['words'] = token.letter === '' ? [[token.text, 0]] : token.words;
  if (words)
    return words.filter(([word]) => text.startsWith(word, from)).map(([word, value]) => [value, from + word.length]);
  if (/[Xx]/.test(token.letter)) return matchOffset(token, text, from);
  return token.text[1] === 'o' ? matchOrdinal(token, text, from, locale) : matchNumber(tokens, tokenIndex, text, from);
}

/** Yields every way in which the tokens match the whole text, as one value for each token. */
function* matchAllTokens(
  tokens: Token[],
  text: string,
  locale: Locale,
  values: number[],
  from: number,
): Generator<number[]> {
  const start = text[from] === ' ' ? from + 1 : from;
  if (values.length === tokens.length) {
    if (start === text.length) yield values;
    return;
  }
  for (const [value, end] of matchToken(tokens, values.length, text, start, locale)) {
    yield* matchAllTokens(tokens, text, locale, [...values, value], end);
  }
}

/** Expands a two-digit year to the one within 50 years of now, as date-fns does. */
function nearestFullYear(twoDigits: number): number {
  const latest = new Date().getUTCFullYear() + 49;
  return latest - ((latest - twoDigits) % 100);
}

/** Returns the value of the first token that has one of the letters: `field('ML')` is the month. */
type DateFields = (letters: string) => number | undefined;

/** Returns midnight on the day given by an ISO week, a locale's week, or a month and day. */
function dayOf(field: DateFields, locale: Locale): number {
  const year = field('Ryu') ?? new Date().getUTCFullYear();
  const weekday = field('Eiec');
  if ((field('I') ?? field('R')) !== undefined) return mondayOfWeek(year, field('I') ?? 1) + (weekday ?? 0) * DAY;
  const week = field('w');
  if (week === undefined) return midnight(year, field('ML') ?? (field('Qq') ?? 0) * 3 + 1, field('d') ?? 1);

  const { weekStartsOn = 0, firstWeekContainsDate = 1 } = locale.options ?? {};
  const intoWeek = (sinceMonday: number): number => (sinceMonday + 8 - weekStartsOn) % 7;
  const inFirstWeek = midnight(year, 1, firstWeekContainsDate);
  const days = (week - 1) * 7 - intoWeek(weekdayOf(inFirstWeek)) + (weekday === undefined ? 0 : intoWeek(weekday));
  return inFirstWeek + days * DAY;
}

/** Returns a lookup of the matched values, with two-digit years expanded and month names numbered from 1. */
function dateFieldsOf(tokens: Token[], values: number[]): DateFields {
  return (letters) => {
    const index = tokens.findIndex(({ letter }) => letter !== '' && letters.includes(letter));
    if (index < 0) return undefined;
    const { text, words } = tokens[index]!;
    return text === 'yy'
      ? nearestFullYear(values[index]!)
      : words && /[ML]/.test(text)
        ? values[index]! + 1
        : values[index];
  };
}

/** Returns the hour from 0 to 23, combining a 12-hour clock with am or pm. */
function hourOf(field: DateFields): number {
  const [hour12, period] = [field('hK'), field('abB')];
  if (hour12 === undefined) return field('H') ?? (field('k') ?? period ?? 0) % 24;
  return (hour12 % 12) + (period !== undefined && period >= 12 ? 12 : 0);
}

/** Whether formatting the time reproduces the token's value. This rejects a weekday that does not fit the date. */
function roundTrips(token: Token, value: number, wallClock: number, locale: Locale): boolean {
  const { letter, text, words } = token;
  if (letter === '' || /[SXxtT]/.test(letter)) return true;
  const formatted = formatDate(wallClock, text[1] === 'o' && !words ? letter : text, locale);
  return words
    ? words.some(([word, wordValue]) => wordValue === value && word === foldDate(formatted))
    : Number(formatted) === value;
}

function momentOf(tokens: Token[], values: number[], locale: Locale): Moment | undefined {
  const field = dateFieldsOf(tokens, values);
  const timestamp = field('T') ?? (field('t') ?? NaN) * 1000;
  if (!Number.isNaN(timestamp))
    return isInIsoRange(timestamp) ? { wallClock: timestamp, offset: 0, isTimestamp: true } : undefined;
  const wallClock = dayOf(field, locale) + timeOfDay(hourOf(field), field('m') ?? 0, field('s') ?? 0, field('S') ?? 0);
  if (!isInIsoRange(wallClock) || !tokens.every((token, index) => roundTrips(token, values[index]!, wallClock, locale)))
    return undefined;
  const hasTime = field('HhKkabB') !== undefined;
  return {
    wallClock,
    offset: field('Xx'),
    isDayOnly: !hasTime,
    isHourAmbiguous: field('h') === 12 && field('abB') === undefined,
  };
}

export type PatternReader = (text: string) => Moment | undefined;

/** Compiles a pattern. The reader returns `undefined` for text that does not match, or that could mean two times. */
export function patternReader(pattern: string, dateLocale: Locale | undefined): PatternReader {
  const locale = localeOrEnglish(dateLocale);
  const tokens = tokensOf(pattern, locale);
  const hasHour = tokens.some(({ letter }) => /[hK]/.test(letter));
  const periodIndex = tokens.findIndex(({ letter }) => /[abB]/.test(letter));
  // Many hours share a word such as "pm". Keep the first hour for each word and half of the day, or only the very first
  // if the pattern has no 12-hour token.
  const period = tokens[periodIndex];
  if (period) {
    period.words = period.words!.filter(
      ([word, hour], index, all) =>
        index === all.findIndex(([other, first]) => other === word && (!hasHour || first >= 12 === hour >= 12)),
    );
  }
  return (text) => {
    let found: Moment | undefined;
    for (const values of matchAllTokens(tokens, foldDate(text), locale, [], 0)) {
      const moment = momentOf(tokens, values, locale);
      if (moment && found && moment.wallClock !== found.wallClock) return undefined;
      found ??= moment;
    }
    return found;
  };
}
