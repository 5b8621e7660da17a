import { UTCDateMini } from '@date-fns/utc/date/mini';
import type { Locale } from 'date-fns';
import { isWritable, type Moment, midnight } from './calendar.js';
import dateParser from './date-parser.cjs';
import { offsetOf } from './date-text.js';

/** A pattern's letters, without its quoted text. */
const tokensOf = (pattern: string): string => pattern.replace(/'[^']*'?/g, '');

export const namesDay = (pattern: string): boolean => /[yuRMLdPtT]/.test(tokensOf(pattern));

/** Why date-fns would refuse or misread a pattern. It finds that out itself only while parsing. */
export function patternProblem(pattern: string): string | undefined {
  const tokens = tokensOf(pattern);
  if (/[YD]/.test(tokens)) return 'write the year as yyyy and the day as dd, in lower case';
  if (/[HkK]/.test(tokens) && /h/.test(tokens)) return 'it has both a 24-hour and a 12-hour clock';
  if (/[Hk]/.test(tokens) && /[abB]/.test(tokens)) return 'write the hour as h to use it with am and pm';
  const stray = /[ACfFgjJlnNOrUvVWzZ]/.exec(tokens);
  return stray ? `"${stray[0]}" is not a token that date-fns reads; put literal text in single quotes` : undefined;
}

/** Every locale's ways to write a date with the month's name. */
export const NAMED_MONTH_PATTERNS = ['d MMMM yyyy', 'd. MMMM yyyy', 'd-MMM-yyyy', 'MMMM d, yyyy', 'PPP', 'PP', 'PPPP'];

const inUtc = (value: Date | number | string): Date => new UTCDateMini(+new Date(value));

function parseInUtc(text: string, pattern: string, locale: Locale | undefined): number {
  const parse = dateParser();
  const startOfYear = midnight(new Date().getUTCFullYear(), 1, 1);
  try {
    return parse(text, pattern, startOfYear, { locale, in: inUtc }).getTime();
  } catch {
    // date-fns throws at tokens that clash, and only if the text takes it that far.
    return NaN;
  }
}

export function readPattern(text: string, pattern: string, locale: Locale | undefined): Moment | undefined {
  const tokens = tokensOf(pattern);
  const hasOffset = /x/i.test(tokens);
  // date-fns matches a literal `T` or `Z` in one letter case only, and needs the offset's `+`.
  const spellings = new Set([text, text.toUpperCase(), text.toLowerCase()]);
  if (hasOffset) spellings.add(text.replace(/ (?=\d\d(?::?\d\d)?$)/, '+'));

  for (const spelling of spellings) {
    const time = parseInUtc(spelling, pattern, locale);
    if (!isWritable(time)) continue;
    if (/t/i.test(tokens)) return { wallClock: time, offset: 0 };
    // date-fns reads `24` under `yyyy` as the year 24.
    const year = new Date(time).getUTCFullYear();
    if (year < 1000 && !text.includes(String(year).padStart(4, '0'))) continue;
    if (!hasOffset) return { wallClock: time };
    const [, sign, hours, minutes] = [...spelling.matchAll(/z|([+-])(\d\d):?(\d\d)?/gi)].at(-1) ?? [];
    const offset = offsetOf(sign, hours, minutes);
    return { wallClock: time + offset, offset };
  }
  return undefined;
}
