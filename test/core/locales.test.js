// What Intl and date-fns write for every date-fns locale, fed back under that locale.

import { UTCDate } from '@date-fns/utc';
import { cast, defineField } from '@paramcast/core';
import { format } from 'date-fns';
import * as locales from 'date-fns/locale';
import { expect, test } from 'vitest';
import { check, fails } from '../support/casts.js';

// Half of these days could be a month too.
const DAYS = Array.from({ length: 12 }, (_, month) => new UTCDate(2024, month, month % 2 ? 12 - month : 28 - month));
const STYLES = [{ dateStyle: 'medium' }, { dateStyle: 'long' }, {}];

function writersOf(locale) {
  const intl = Intl.DateTimeFormat.supportedLocalesOf(locale.code).flatMap((code) =>
    STYLES.map((style) => new Intl.DateTimeFormat(code, { ...style, timeZone: 'UTC' })),
  );
  return [
    ...intl.map((one) => ({ write: one.format, isGregorian: one.resolvedOptions().calendar === 'gregory' })),
    ...['P', 'PP', 'PPP', 'PPPP'].map((pattern) => ({
      write: (day) => format(day, pattern, { locale }),
      isGregorian: true,
    })),
  ];
}

const BY_NAME = { ...locales };
const ALL = Object.values(BY_NAME).filter((locale) => locale.code);

test('no date is misread, and at least 97% of the Gregorian ones are read', () => {
  const results = ALL.flatMap((dateLocale) => {
    const field = defineField({ type: 'naiveDate', dateLocale });
    return writersOf(dateLocale).flatMap(({ write, isGregorian }) =>
      DAYS.map((day) => {
        const text = write(day);
        return {
          code: dateLocale.code,
          text,
          isGregorian,
          read: cast(text, field).value,
          meant: format(day, 'yyyy-MM-dd'),
        };
      }),
    );
  });
  const gregorian = results.filter(({ isGregorian }) => isGregorian);
  expect(gregorian.length).toBeGreaterThan(7000);
  expect(results.filter(({ read, meant }) => read !== undefined && read !== meant)).toEqual([]);
  expect(gregorian.filter(({ read }) => read !== undefined).length / gregorian.length).toBeGreaterThanOrEqual(0.97);
});

test.for(['d MMM yyyy', 'EEEE do MMMM yyyy HH:mm', 'PPPp', 'yyyy LLL d h:mm a'])(
  '%s reads what it writes, in every locale',
  (dateFormat) => {
    const unread = ALL.flatMap((dateLocale) => {
      const field = defineField({ type: 'naiveDate', dateFormat, dateLocale });
      const texts = DAYS.map((day) => [format(day, dateFormat, { locale: dateLocale }), format(day, 'yyyy-MM-dd')]);
      return texts
        .filter(([text, meant]) => cast(text, field).value !== meant)
        .map(([text]) => `${dateLocale.code} ${text}`);
    });
    // date-fns shortens January and June alike in Armenian, and gives Uzbek a 12-hour clock with no am or pm.
    expect(unread.filter((text) => !/^hy .*հուն[ ,]|^uz .*12:00$/.test(text))).toEqual([]);
  },
);

test.for([
  ['de', '05.03.2024', '2024-03-05'],
  ['de', '5/3/2024 14:30', '2024-03-05'],
  ['de', '5-MÄRZ-2024', '2024-03-05'],
  ['enUS', '05/03/2024', '2024-05-03'],
  ['fr', '5 fevrier 2024', '2024-02-05'],
  ['nl', '5 mrt 2024', '2024-03-05'],
  ['tr', '5 EKİM 2024', '2024-10-05'],
  ['th', '2024-03-05', '2024-03-05'],
  ['de', '31.04.2024', fails('a:type')],
  ['enUS', 'J 5, 2024', fails('a:type')],
  ['enUS', 'Monday, March 5th, 2024', fails('a:type')],
  ['de', '05.03.24', fails('a:ambiguous')],
  ['ja', '03/04/2024', fails('a:ambiguous')],
  ['bn', '03/04/2024', fails('a:ambiguous')],
  ['th', '5 มีนาคม 2567', fails('a:ambiguous')],
  ['th', '2567-03-05', fails('a:ambiguous')],
  ['faIR', '15 اسفند 1402', fails('a:ambiguous')],
  ['arSA', '24/8/1445', fails('a:ambiguous')],
])('under %s, %s is %o', ([name, a, expected]) => {
  check(
    { a },
    { a: { type: 'naiveDate', dateLocale: BY_NAME[name] } },
    typeof expected === 'string' ? { a: expected } : expected,
  );
});
