// Values against JavaScript's own readers.
import { cast, castQuery, defineField, defineSchema } from '@paramcast/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { holds } from './holds.js';

const textOf = (...pieces) =>
  fc.array(fc.oneof(...pieces), { maxLength: 12, size: 'max' }).map((parts) => parts.join(''));
const reader = (type) => {
  const field = defineField({ type, required: true });
  return (text) => cast(text, field).value;
};

test('castQuery decodes any text as URLSearchParams does', () => {
  const Raw = defineSchema({ a: 'any', é: 'any', 'a b': 'any' });
  const marks = fc.constantFrom(
    '&a=',
    '&a=',
    '&é=',
    '&%C3%A9=',
    '&a+b=',
    '&',
    '=',
    '?',
    '+',
    '%',
    '%2',
    '%41',
    '%C3',
    '%A9',
    '%zz',
    '%F0%9F%98%80',
    '%EF%BB%BF',
    '\ud83d',
  );
  holds(textOf(marks, marks, fc.string({ unit: 'binary', maxLength: 2 })), (text) => {
    const pairs = new URLSearchParams(text);
    fc.pre(![...pairs.keys()].some((key) => /[.[]/.test(key)));
    const { value } = castQuery(text, Raw);
    for (const key of Object.keys(Raw.fields)) expect([value[key] ?? []].flat()).toEqual(pairs.getAll(key));
  });
});

test('numbers agree with Number and BigInt', () => {
  const [number, integer, bigint, decimal] = ['number', 'integer', 'bigint', 'decimal'].map(reader);
  const digits = fc.nat(99_999).map(String);
  holds(
    fc.oneof(
      textOf(digits, digits, fc.constantFrom('.', '-', '+', 'e', '0', ' ')),
      fc.stringMatching(/^\d{1,9}\.\d{0,9}$/),
    ),
    (text) => {
      for (const value of [number(text), integer(text), decimal(text), bigint(text)]) {
        if (value !== undefined) expect(Number(value) + 0).toBe(Number(text) + 0);
      }
      if (/^-?\d+$/.test(text)) expect(bigint(text)).toBe(BigInt(text));
    },
  );
  holds(fc.double({ min: -9e15, max: 9e15, noNaN: true }), (value) => {
    expect(number(String(value))).toBe(value + 0);
  });
});

test('ISO datetimes agree with Date', () => {
  const datetime = reader('datetime');
  const padded = (max, width = 2) => fc.nat(max).map((number) => String(number).padStart(width, '0'));
  const fraction = fc.constantFrom('', '.5', '.123', '.999999');
  const zone = fc.oneof(
    fc.constant('Z'),
    fc.tuple(fc.constantFrom('+', '-'), padded(23), padded(59)).map(([sign, ...clock]) => sign + clock.join(':')),
  );
  holds(
    padded(9997, 4),
    padded(13),
    padded(32),
    padded(23),
    padded(60),
    padded(60),
    fraction,
    zone,
    (year, month, day, hour, minute, second, ...rest) => {
      fc.pre(year > 0);
      const text = `${year}-${month}-${day}T${hour}:${minute}:${second}${rest.join('')}`;
      // `Date` rolls 31 November over into December.
      const exists =
        new Date(`${year}-${month}-${day}`).getUTCDate() === Number(day) && !Number.isNaN(Date.parse(text));
      expect(datetime(text)).toEqual(exists ? new Date(text) : undefined);
    },
  );
});

test('a time in a zone is the instant at which its clocks show it', () => {
  const zones = fc.constantFrom(
    'Europe/Berlin',
    'America/St_Johns',
    'Australia/Lord_Howe',
    'Asia/Kathmandu',
    'Pacific/Apia',
  );
  holds(zones, fc.integer({ min: 0, max: 2_000_000_000 }), (timeZone, seconds) => {
    const onClock = (date) => date.toLocaleString('sv-SE', { timeZone });
    const instant = new Date(seconds * 1000);
    const { at } = cast({ at: onClock(instant) }, { at: { type: 'datetime', timeZone } }).value;
    expect(onClock(at)).toBe(onClock(instant));
    expect(at <= instant).toBe(true);
  });
});
