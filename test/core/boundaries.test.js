// Each row holds values on both sides of a limit: the last that pass and the first that fail.

import { cast, defineSchema } from '@paramcast/core';
import { describe, expect, test } from 'vitest';
import { check, fails } from '../support/casts.js';

const letters = (length) => 'a'.repeat(length);

/** A domain of that length, in labels of at most 63 characters. */
const domain = (length) =>
  `${`${letters(49)}.`.repeat(Math.floor((length - 2) / 50))}${letters(((length - 2) % 50) + 2)}`;

/** A number of that length with a valid Luhn check digit. */
const cardNumber = (length) => '18'.padStart(length, '0');

/** Generated code has one reader for the root and another for nested objects, so this tries both. */
function codesOf(field, a) {
  const Inner = defineSchema({ a: field });
  const [atRoot, nested] = [cast({ a }, Inner), cast({ inner: { a } }, { inner: Inner })].map(({ errors = [] }) =>
    errors.map(({ code }) => code),
  );
  expect(nested).toEqual(atRoot);
  return atRoot;
}

function expectBoundary(field, accepted, refused, code) {
  for (const value of accepted) expect(codesOf(field, value), `${value}`).toEqual([]);
  for (const value of refused) expect(codesOf(field, value), `${value}`).toEqual([code]);
}

test.for([
  ['hostname', 'has at most 253 characters', [domain(253), `${domain(253)}.`], [domain(254), `${domain(254)}.`]],
  ['hostname', 'has labels of 1 to 63 characters', ['a.b', `${letters(63)}.b`], ['.b', 'a.b..', `${letters(64)}.b`]],
  ['hostname', 'has no hyphen at the end of a label', ['a-b.c'], ['a-.c', 'a.-c', 'a.c-']],
  ['hostname', 'does not end in a number', ['1.a1', '1.1a'], ['a.1', 'a.12']],
  [
    'ipv4',
    'has octets from 0 to 255',
    ['0.9.10.99', '100.199.200.249', '250.255.255.255'],
    ['0.0.0.256', '0.0.0.260', '0.0.0.300', '0.0.0.00'],
  ],
  ['ipv4', 'has four octets', ['1.1.1.1'], ['1.1.1', '1.1.1.1.1', '1.1.1.1.', '.1.1.1.1']],
  [
    'ipv6',
    'has eight groups',
    ['1:2:3:4:5:6:7:8', '1:2:3:4:5:6:1.2.3.4'],
    ['1:2:3:4:5:6:7:8:9', '1:2:3:4:5:6:7:1.2.3.4', '1:2:3:4:5:1.2.3.4'],
  ],
  ['ipv6', 'has at most seven groups around ::', ['1:2:3:4:5:6:7::', '::2:3:4:5:6:7:8'], ['1:2:3:4::5:6:7:8', ':::']],
  ['ipv6', 'has at most four digits in a group', ['ffff:ffff:ffff:ffff:ffff:ffff:255.255.255.255'], ['::fffff', '::g']],
  ['e164', 'has 2 to 15 digits', ['+12', '+123456789012345'], ['+1', '+1234567890123456']],
  ['creditCard', 'has 12 to 19 digits', [12, 19].map(cardNumber), [11, 20].map(cardNumber)],
  [
    'creditCard',
    'carries when a doubled digit reaches 10',
    ['000000000042', '000000000059'],
    ['000000000041', '000000000050'],
  ],
  ['objectId', 'has 24 digits', [letters(24)], [letters(23), letters(25), `${letters(23)}g`]],
  [
    'mac',
    'has six pairs',
    ['00:00:00:00:00:ff'],
    ['00:00:00:00:00', '00:00:00:00:00:00:00', '00:00:00:00:00:0', '00:00:00:00:00:fg'],
  ],
  ['base64', 'has at most two padding characters', ['YQ==', '+/+/'], ['Y===', '====', 'YQ=', '-_-_']],
  [
    'semver',
    'has three numbers with no leading zero',
    ['0.0.0', '10.0.0-0', '1.0.0-0a+00'],
    ['1.0.0.0', '1.00.0', '1.0.0-00', '1.0.0-', '1.0.0+', '1.0.0+a.', '1.0.0-a_b'],
  ],
  ['slug', 'has one character or more', ['a', '0'], ['-', '`', '{']],
  ['identifier', 'starts with a letter or _', ['_', 'A', 'z9'], ['9', '$a', 'a$']],
  ['alphanumeric', 'holds only ASCII letters and digits', ['09AZaz'], [...'/:@[`{_']],
  ['hex', 'holds only digits and a to f', ['09AFaf'], [...'/:@G`g']],
  ['ascii', 'ends at U+007F', ['a\0\x7f'], ['a\x80']],
  [
    'printable',
    'holds no control character or line break',
    ['a ~\xa0'],
    ['a\x1f', 'a\x7f', 'a\x9f', 'a\u2028', 'a\u2029'],
  ],
])('the format %s %s', ([format, , accepted, refused]) => {
  expectBoundary({ type: 'string', format }, accepted, refused, 'format');
});

test.for([
  ['email', 'has at most 254 characters', [`a@${domain(252)}`], [`a@${domain(253)}`]],
  [
    'email',
    'has a local part of 1 to 64 characters',
    ['a@b.cd', `${letters(64)}@b.cd`],
    ['@b.cd', `${letters(65)}@b.cd`],
  ],
  ['email', 'has labels of at most 63 characters', [`a@${letters(63)}.cd`], [`a@${letters(64)}.cd`]],
  ['email', 'ends in a label of two characters or more that is no number', ['a@b.c1'], ['a@b.c', 'a@b.12', 'a@b.cd.']],
  ['uuid', 'has 32 digits', [letters(32)], [letters(31), letters(33), `${letters(8)}-aaaa-aaaa-aaaa-${letters(13)}`]],
  ['url', 'has a host of under 2,000 characters', [`https://${letters(1999)}`], [`https://${letters(2000)}`]],
  ['url', 'has a port of at most 65535', ['https://a:65535'], ['https://a:65536']],
  ['month', 'runs from 0001-01 to 9999-12', ['0001-01', '9999-12'], ['0000-12', '2024-00', '2024-13', '10000-01']],
  [
    'week',
    'has a 53rd only in a long year',
    ['2024-W01', '2024-W52', '2026-W53'],
    ['2024-W00', '2024-W53', '2026-W54'],
  ],
  ['duration', 'has a fraction only in its seconds', ['PT0S', 'PT0.1S'], ['PT0.1M', 'PT.1S', 'PT1.S']],
])('the type %s %s', ([type, , accepted, refused]) => expectBoundary(type, accepted, refused, 'type'));

test.for([
  [
    'integer',
    ['9007199254740991', '-9007199254740991', 2 ** 53 - 1],
    ['9007199254740992', '-9007199254740992', 2 ** 53],
  ],
  ['bigint', [2 ** 53 - 1, 1 - 2 ** 53], [2 ** 53, -(2 ** 53)]],
  ['duration', ['P9007199254740991D'], ['P9007199254740992D']],
])('the type %s refuses a number that may have lost digits', ([type, accepted, refused]) => {
  expectBoundary(type, accepted, refused, 'unsafe');
});

test.for([
  ['bigint', (length) => '1'.repeat(length)],
  ['decimal', (length) => '1'.repeat(length)],
  ['number', (length) => '0.'.padEnd(length, '1')],
  ['time', (length) => '09:30:00.'.padEnd(length, '0')],
  ['datetime', (length) => '2024-03-05T09:30:00.'.padEnd(length, '0')],
  ['duration', (length) => `${'PT0.'.padEnd(length - 1, '1')}S`],
])('the type %s reads at most 1,000 characters', ([type, ofLength]) => {
  expectBoundary(type, [ofLength(1000)], [ofLength(1001)], 'limit');
});

describe.for([
  ['integer', 4, 5, 6],
  ['number', 0.9999999999999999, 1, 1.0000000000000002],
  ['bigint', '-18446744073709551617', '-18446744073709551616', '-18446744073709551615'],
  ['decimal', '0.29999999999999999999', '0.3', '0.30000000000000000001'],
  ['date', '2024-02-28', '2024-02-29', '2024-03-01'],
  ['naiveDate', '2023-12-31', '2024-01-01', '2024-01-02'],
  ['datetime', '2024-03-05T09:29:59.999Z', '2024-03-05T09:30:00Z', '2024-03-05T09:30:00.001Z'],
  ['naiveDatetime', '2024-03-05T09:29:59.999', '2024-03-05T09:30', '2024-03-05T09:30:00.001'],
  ['time', '09:29:59.999', '09:30', '09:30:00.001'],
  ['month', '2023-12', '2024-01', '2024-02'],
  ['week', '2024-W09', '2024-W10', '2024-W11'],
])('bounds on the type %s', ([type, below, bound, above]) => {
  test.for([
    ['min', 'includes', [bound, above], [below]],
    ['max', 'includes', [below, bound], [above]],
    ['greaterThan', 'excludes', [above], [below, bound]],
    ['lessThan', 'excludes', [below], [bound, above]],
  ])('%s %s the bound itself', ([rule, , accepted, refused]) => {
    expectBoundary({ type, [rule]: bound }, accepted, refused, rule);
  });
});

describe.for([
  ['ASCII letters', 'string', letters, 'minLength', 'maxLength'],
  ['emoji', 'string', (length) => '😀'.repeat(length), 'minLength', 'maxLength'],
  ['list items', ['integer'], (length) => Array(length).fill(1), 'minItems', 'maxItems'],
])('counting %s', ([, type, ofLength, min, max]) => {
  test.for([
    [min, [3, 4], [2]],
    [max, [2, 3], [4]],
    ['length', [3], [2, 4]],
  ])('%s includes the limit itself', ([rule, accepted, refused]) => {
    expectBoundary({ type, [rule]: 3 }, accepted.map(ofLength), refused.map(ofLength), rule);
  });
});

describe('a clock', () => {
  const CLOCKS = [
    ['0:00', '00:00:00'],
    ['23:59:59.999', '23:59:59.999'],
    ['12:00 am', '00:00:00'],
    ['12:59 am', '00:59:00'],
    ['1:00 am', '01:00:00'],
    ['11:59 am', '11:59:00'],
    ['12:00 pm', '12:00:00'],
    ['1 pm', '13:00:00'],
    ['11:59 pm', '23:59:00'],
  ];

  test.for(CLOCKS)('reads %s as %s, alone or after a day', ([text, time]) => {
    check({ a: text }, { a: 'time' }, { a: time });
    check({ a: `5 March 2024 ${text}` }, { a: 'naiveDatetime' }, { a: `2024-03-05T${time}` });
  });

  test.for(['0:30 pm', '0:30 am', '0 am', '13:00 am', '13:00 pm', '24:00', '23:60', '23:59:60'])(
    'refuses %s, alone or after a day',
    (text) => {
      expectBoundary('time', [], [text], 'type');
      for (const type of ['datetime', 'naiveDatetime']) expectBoundary(type, [], [`5 March 2024 ${text}`], 'type');
    },
  );

  test.for([
    ['h:mm a', ['1:00 am', '12:59 pm'], ['0:30 pm', '13:00 pm', '1:60 am']],
    ['H.mm.ss', ['0.00.00', '23.59.59'], ['24.00.00', '23.60.00', '23.59.60']],
  ])('in the dateFormat %s keeps to its hours, minutes and seconds', ([dateFormat, accepted, refused]) => {
    expectBoundary({ type: 'time', dateFormat }, accepted, refused, 'type');
  });

  test('in separate inputs ends at 23:59:59', () => {
    const last = { hour: 23, minute: 59, second: 59 };
    expectBoundary(
      'time',
      [last],
      [{ hour: 24 }, { minute: 60 }, { second: 60 }].map((part) => ({ ...last, ...part })),
      'type',
    );
  });

  test('in an ISO instant ends at 23:59:59, with an offset of under 24 hours', () => {
    const onDay = (times) => times.map((time) => `2024-03-05T${time}`);
    const accepted = onDay(['23:59:59Z', '23:59:59.999Z', '12:00+23:59', '12:00-23:59']);
    const refused = onDay(['24:00:00Z', '23:60:00Z', '23:59:60Z', '23:59:60.000Z', '12:00+24:00', '12:00-00:60']);
    expectBoundary('datetime', accepted, refused, 'type');
  });
});

describe('a calendar day', () => {
  const pad = (number) => String(number).padStart(2, '0');
  const NAMES = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

  test.for([
    ['ISO 8601', 'date', (year, month, day) => `${year}-${pad(month)}-${pad(day)}`],
    ['an ISO instant', 'datetime', (year, month, day) => `${year}-${pad(month)}-${pad(day)}T00:00:00Z`],
    ['slashes', 'date', (year, month, day) => `${year}/${month}/${day}`],
    ['words, day first', 'date', (year, month, day) => `${day} ${NAMES[month - 1]} ${year}`],
    ['words, month first', 'date', (year, month, day) => `${NAMES[month - 1]} ${day}, ${year}`],
    ['separate inputs', 'date', (year, month, day) => ({ year, month, day })],
    ['a dateFormat', { type: 'date', dateFormat: 'd.M.yyyy' }, (year, month, day) => `${day}.${month}.${year}`],
  ])('written in %s runs from the 1st to the last of its month', ([, field, write]) => {
    const Schema = defineSchema({ a: field });
    const dayOf = (...parts) => cast({ a: write(...parts) }, Schema).value?.a;
    for (const year of [1900, 2000, 2023, 2024]) {
      for (let month = 1; month <= 12; month++) {
        const [first, last] = [new Date(Date.UTC(year, month - 1, 1)), new Date(Date.UTC(year, month, 0))];
        const days = [0, 1, last.getUTCDate(), last.getUTCDate() + 1].map((day) => dayOf(year, month, day));
        expect(days).toEqual([undefined, first, last, undefined]);
      }
    }
    expect([dayOf(2024, 0, 1), dayOf(2024, 13, 1)]).toEqual([undefined, undefined]);
  });

  test('has a year from 0000 to 9999, also after its offset is applied', () => {
    const accepted = ['0000-01-01T00:00:00Z', '9999-12-31T23:59:59.999Z'];
    expectBoundary('datetime', accepted, ['0000-01-01T00:00+00:01', '9999-12-31T23:59-00:01'], 'type');
    check({ a: '10000-01-01' }, { a: 'date' }, fails('a:type'));
  });
});
