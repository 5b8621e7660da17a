import type { Locale } from 'date-fns';

// In Thailand 2567 is 2024, and in Iran so is 1403. Such a year is never taken for a Gregorian one.

const CALENDARS = [
  { language: /^th\b/, digits: /[๐-๙]/, first: 2400, last: 9999 },
  { language: /^(?:fa|ar)\b/, digits: /[٠-٩۰-۹]/, first: 1200, last: 1500 },
];

export const hasOtherCalendar = (locale: Locale | undefined): boolean =>
  CALENDARS.some(({ language }) => language.test(locale?.code ?? ''));

/** `sent` is the text as it came, with its own digits. */
export const isOfOtherCalendar = (year: number, sent: string, locale: Locale | undefined): boolean =>
  CALENDARS.some(
    ({ language, digits, first, last }) =>
      year >= first && year <= last && (language.test(locale?.code ?? '') || digits.test(sent)),
  );
