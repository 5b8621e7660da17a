import type { Locale } from 'date-fns';

// The Gregorian year 2024 is 2567 in Thailand and 1403 in Iran. Such a year must not be read as a Gregorian one.

const CALENDARS = [
  { language: /^th\b/, digits: /[๐-๙]/, first: 2400, last: 9999 },
  { language: /^(?:fa|ar)\b/, digits: /[٠-٩۰-۹]/, first: 1200, last: 1500 },
];

export const hasOtherCalendar = (locale: Locale | undefined): boolean =>
  CALENDARS.some(({ language }) => language.test(locale?.code ?? ''));

/** Whether a year is probably not Gregorian, judging by the locale or by the script of the digits in `sent`. */
export const isOfOtherCalendar = (year: number, sent: string, locale: Locale | undefined): boolean =>
  CALENDARS.some(
    ({ language, digits, first, last }) =>
      year >= first && year <= last && (language.test(locale?.code ?? '') || digits.test(sent)),
  );
