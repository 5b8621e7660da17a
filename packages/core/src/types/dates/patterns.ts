import type { Locale, LocaleUnit } from 'date-fns';
import { DAY, isWritable, type Moment, midnight, mondayOfWeek, offsetOf, timeOfDay, weekdayOf } from './calendar.js';
import { type Token, tokensOf } from './pattern-tokens.js';
import { foldDate, localeOr, writeDate } from './writing.js';

// Reads what a date-fns pattern would write, and nothing else. Its own `parse` takes `.5` for 5 ms, rolls a week that
// the year lacks into the next, and cannot read some of the month names that its locales write.

/** One way in which a token can be read: what it stands for, and where it ends. */
type Reading = [value: number, end: number];

const OFFSETS = [
  /^(\d\d)(\d\d)?/,
  /^(\d\d)(\d\d)/,
  /^(\d\d):(\d\d)/,
  /^(\d\d)(\d\d)(\d\d)?/,
  /^(\d\d):(\d\d)(?::(\d\d))?/,
];

function offsetReadings({ letter, text: token }: Token, text: string, at: number): Reading[] {
  if (letter === 'X' && text[at] === 'z') return [[0, at + 1]];
  // A query string turns the `+` into a space.
  const sign = text[at] === '-' || text[at] === '+' ? text[at] : undefined;
  const start = sign ? at + 1 : at;
  const [all, ...parts] =
    (sign || text[at - 1] === ' ' ? OFFSETS[Math.min(token.length, 5) - 1]!.exec(text.slice(start)) : null) ?? [];
  return all ? [[offsetOf(sign, ...parts), start + all.length]] : [];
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
const SPELT_OUT = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

function ordinalReadings({ letter }: Token, text: string, at: number, { localize }: Locale): Reading[] {
  const [digits] = /\d{1,4}/.exec(text.slice(at)) ?? [];
  return [...new Set([...SPELT_OUT, Number(digits ?? 0)])].flatMap((value) => {
    const written = foldDate(localize.ordinalNumber(value, { unit: UNITS[letter] ?? 'hour' }));
    // French writes only the first of a month as an ordinal.
    const spellings = localize.preprocessor ? [written, String(value)] : [written];
    return spellings.filter((one) => text.startsWith(one, at)).map((one): Reading => [value, at + one.length]);
  });
}

const isNumeric = (token: Token | undefined): boolean =>
  token !== undefined && token.letter !== '' && !token.words && !/[Xx]/.test(token.letter) && token.text[1] !== 'o';

/** The fewest and the most digits. Zeros may be missing, but not from a year, nor where no separator shows it. */
function widthsOf({ letter, text: { length } }: Token, isPacked: boolean): [least: number, most: number] {
  if (/[tT]/.test(letter)) return [1, 16];
  if (/[yuR]/.test(letter)) return letter === 'y' && length === 2 ? [2, 2] : [Math.max(length, 4), Math.max(length, 4)];
  const most = letter === 'S' ? length : Math.max(length, 2);
  return [isPacked && (letter !== 'S' || length === 1) ? length : 1, most];
}

function numberReadings(tokens: Token[], position: number, text: string, at: number): Reading[] {
  const token = tokens[position]!;
  const [sign = '', digits = ''] = (/[tT]/.test(token.letter) ? /^(-?)(\d*)/ : /^()(\d*)/)
    .exec(text.slice(at))!
    .slice(1);
  const goesOn = isNumeric(tokens[position + 1]) || /^\d/.test(tokens[position + 1]?.text ?? '');
  const [least, most] = widthsOf(token, goesOn || /\d/.test(text[at - 1] ?? ''));
  const readings: Reading[] = [];
  for (let width = goesOn ? least : Math.max(least, digits.length); width <= Math.min(most, digits.length); width++) {
    const part = digits.slice(0, width);
    readings.push([
      Number(token.letter === 'S' ? part.slice(0, 3).padEnd(3, '0') : sign + part),
      at + sign.length + width,
    ]);
  }
  return readings;
}

function readingsAt(tokens: Token[], position: number, text: string, at: number, locale: Locale): Reading[] {
  const token = tokens[position]!;
  const words: Token['words'] = token.letter === '' ? [[token.text, 0]] : token.words;
  if (words)
    return words.filter(([word]) => text.startsWith(word, at)).map(([word, value]) => [value, at + word.length]);
  if (/[Xx]/.test(token.letter)) return offsetReadings(token, text, at);
  return token.text[1] === 'o' ? ordinalReadings(token, text, at, locale) : numberReadings(tokens, position, text, at);
}

/** Every way to read all of the text: a value for each token. */
function* allReadings(
  tokens: Token[],
  text: string,
  locale: Locale,
  values: number[],
  from: number,
): Generator<number[]> {
  const at = text[from] === ' ' ? from + 1 : from;
  if (values.length === tokens.length) {
    if (at === text.length) yield values;
    return;
  }
  for (const [value, end] of readingsAt(tokens, values.length, text, at, locale)) {
    yield* allReadings(tokens, text, locale, [...values, value], end);
  }
}

/** As date-fns has it, two digits are the year within 50 of this one. */
function fullYear(twoDigits: number): number {
  const latest = new Date().getUTCFullYear() + 49;
  return latest - ((latest - twoDigits) % 100);
}

/** The value that was read for a token of one of these letters. */
type Part = (letters: string) => number | undefined;

function dayOf(part: Part, locale: Locale): number {
  const year = part('Ryu') ?? new Date().getUTCFullYear();
  const weekday = part('Eiec');
  if ((part('I') ?? part('R')) !== undefined) return mondayOfWeek(year, part('I') ?? 1) + (weekday ?? 0) * DAY;
  const week = part('w');
  if (week === undefined) return midnight(year, part('ML') ?? (part('Qq') ?? 0) * 3 + 1, part('d') ?? 1);

  const { weekStartsOn = 0, firstWeekContainsDate = 1 } = locale.options ?? {};
  const intoWeek = (sinceMonday: number): number => (sinceMonday + 8 - weekStartsOn) % 7;
  const inFirstWeek = midnight(year, 1, firstWeekContainsDate);
  const days = (week - 1) * 7 - intoWeek(weekdayOf(inFirstWeek)) + (weekday === undefined ? 0 : intoWeek(weekday));
  return inFirstWeek + days * DAY;
}

/** The numbers that a token stands for, as it would write them. */
function partsOf(tokens: Token[], values: number[]): Part {
  return (letters) => {
    const at = tokens.findIndex(({ letter }) => letter !== '' && letters.includes(letter));
    if (at < 0) return undefined;
    const { text, words } = tokens[at]!;
    return text === 'yy' ? fullYear(values[at]!) : words && /[ML]/.test(text) ? values[at]! + 1 : values[at];
  };
}

/** The hours of the day that the tokens leave open. */
function hourOf(part: Part): number {
  const [onDial, period] = [part('hK'), part('abB')];
  if (onDial === undefined) return part('H') ?? (part('k') ?? period ?? 0) % 24;
  return (onDial % 12) + (period !== undefined && period >= 12 ? 12 : 0);
}

function writesBack(token: Token, value: number, wallClock: number, locale: Locale): boolean {
  const { letter, text, words } = token;
  if (letter === '' || /[SXxtT]/.test(letter)) return true;
  const written = writeDate(wallClock, text[1] === 'o' && !words ? letter : text, locale);
  return words ? words.some(([word, one]) => one === value && word === foldDate(written)) : Number(written) === value;
}

function momentOf(tokens: Token[], values: number[], locale: Locale): Moment | undefined {
  const part = partsOf(tokens, values);
  const timestamp = part('T') ?? (part('t') ?? NaN) * 1000;
  if (!Number.isNaN(timestamp))
    return isWritable(timestamp) ? { wallClock: timestamp, offset: 0, isTimestamp: true } : undefined;
  const wallClock = dayOf(part, locale) + timeOfDay(hourOf(part), part('m') ?? 0, part('s') ?? 0, part('S') ?? 0);
  if (!isWritable(wallClock) || !tokens.every((token, at) => writesBack(token, values[at]!, wallClock, locale)))
    return undefined;
  const hasTime = part('HhKkabB') !== undefined;
  return {
    wallClock,
    offset: part('Xx'),
    isDayOnly: !hasTime,
    isHourInDoubt: part('h') === 12 && part('abB') === undefined,
  };
}

export type PatternReader = (text: string) => Moment | undefined;

export function patternReader(pattern: string, given: Locale | undefined): PatternReader {
  const locale = localeOr(given);
  const tokens = tokensOf(pattern, locale);
  const hasHour = tokens.some(({ letter }) => /[hK]/.test(letter));
  const periodAt = tokens.findIndex(({ letter }) => /[abB]/.test(letter));
  // Many hours share one word. One of each half of the day will do, and the first if no hour stands beside it.
  const period = tokens[periodAt];
  if (period) {
    period.words = period.words!.filter(
      ([word, hour], at, all) =>
        at === all.findIndex(([other, first]) => other === word && (!hasHour || first >= 12 === hour >= 12)),
    );
  }
  return (text) => {
    let found: Moment | undefined;
    for (const values of allReadings(tokens, foldDate(text), locale, [], 0)) {
      const moment = momentOf(tokens, values, locale);
      if (moment && found && moment.wallClock !== found.wallClock) return undefined;
      found ??= moment;
    }
    return found;
  };
}
