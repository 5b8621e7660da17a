import type { Locale } from 'date-fns';
import { DAY, HOUR, midnight } from './calendar.js';
import { foldDate, formatDate, splitPattern } from './formatting.js';

/** A run of one letter in a date-fns pattern, or literal text. */
export interface Token {
  /** `''` for literal text. */
  letter: string;
  text: string;
  /** For a token written as a word, such as `MMM`: each word, with its month, quarter, weekday or hour. */
  words: [word: string, value: number][] | undefined;
}

/** Returns a pattern without its quoted text. */
const lettersOf = (pattern: string): string => pattern.replace(/'[^']*'?/g, '');

export const hasDateTokens = (pattern: string): boolean => /[yuRMLdPtT]/.test(lettersOf(pattern));

/** Returns why a pattern is unsupported or probably a mistake, or `undefined` if it is fine. */
export function patternProblem(pattern: string): string | undefined {
  const letters = lettersOf(pattern);
  if (/[YD]/.test(letters)) return 'write the year as yyyy and the day as dd, in lower case';
  if (/m/.test(letters) && !/[HhKkp]/.test(letters)) return 'mm is minutes, and it has no hour; write the month as MM';
  if (/[HkK]/.test(letters) && /h/.test(letters)) return 'it has both a 24-hour and a 12-hour clock';
  if (/[Hk]/.test(letters) && /[abB]/.test(letters)) return 'write the hour as h to use it with am and pm';
  const stray = /[ACfFgjJlnNOrUvVWzZ]|(?<![yQqMLwIdecihHKkms])o/.exec(letters);
  return stray ? `"${stray[0]}" is not a token that date-fns reads; put literal text in single quotes` : undefined;
}

/** Monday 1 January. */
const SAMPLE = midnight(2024, 1, 1);

/** For a token written as a word, returns its number of values and a function from each value to a sample time. */
function samplesOf(text: string): [count: number, timeAt: (value: number) => number] | undefined {
  if (/^[ML]{3}/.test(text)) return [12, (month) => midnight(2024, month + 1, 1)];
  if (/^[Qq]/.test(text)) return [4, (quarter) => midnight(2024, quarter * 3 + 1, 1)];
  if (/^[Eiec]/.test(text)) return [7, (weekday) => SAMPLE + weekday * DAY];
  if (/^[abB]/.test(text)) return [24, (hour) => SAMPLE + hour * HOUR];
  return text[0] === 'G' ? [1, () => SAMPLE] : undefined;
}

function wordsOf(text: string, locale: Locale): Token['words'] {
  const [count, timeAt] = samplesOf(text) ?? [];
  if (!timeAt) return undefined;
  // `b` formats 12:00 and 0:00 as "noon" and "midnight", but "pm" and "am" must be accepted for them too.
  const tokenTexts = text[0] === 'b' ? [text, text.replaceAll('b', 'a')] : [text];
  return tokenTexts.flatMap((tokenText) =>
    Array.from({ length: count! }, (_, value): [string, number] => [
      foldDate(formatDate(timeAt(value), tokenText, locale)),
      value,
    ]),
  );
}

export const tokensOf = (pattern: string, locale: Locale): Token[] =>
  splitPattern(pattern, locale).map(({ isToken, value }) =>
    isToken
      ? { letter: value[0]!, text: value, words: wordsOf(value, locale) }
      : { letter: '', text: foldDate(value), words: undefined },
  );
