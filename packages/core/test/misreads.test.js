// Cases of lists, keys and callbacks that need more than a row of docs/conversions.md.
import { runInNewContext } from 'node:vm';
import { castQuery, defineSchema, json, mapOf, toJsonSchema, tupleOf, variants } from '@paramcast/core';
import { describe, expect, test } from 'vitest';
import { check, fails, messagesOf } from './support.js';

const AS_JSON = { expandKeys: false };

describe('an item of a JSON array', () => {
  test('is never split', () => {
    check({ a: ['12,50', '3,20'] }, { a: ['decimal'] }, fails('a.0:ambiguous', 'a.1:ambiguous'), AS_JSON);
    check({ a: ['1,000'] }, { a: ['integer'] }, fails('a.0:ambiguous'), AS_JSON);
    check({ a: ['x|y'] }, { a: { type: ['string'], separator: '|' } }, { a: ['x|y'] }, AS_JSON);
    check('a=["1,000"]', { a: json(['integer']) }, fails('a.0:ambiguous'));
  });

  test('counts though it is blank', () => {
    check({ a: [''] }, { a: ['string'] }, { a: [''] }, AS_JSON);
    check({ a: [''] }, { a: ['string'] }, { a: [] });
  });
});

test.for([
  ['a=,5', { a: [null, 5] }],
  ['a=5,', { a: [5, null] }],
  ['a=1,,2', fails('a:type')],
  ['a[1]=5&a[2]=6', fails('a:type')],
  ['a[0]=5&a[00]=6', fails('a:type')],
  ['a[1]=5', fails('a.0:required')],
])('a tuple keeps the positions of %s', ([query, expected]) => {
  const maybe = { type: 'number', nullable: true };
  check(query, { a: tupleOf(maybe, maybe) }, expected);
});

test('a tuple of a date and a number is split too', () => {
  check('a=2024-03-05,7', { a: tupleOf('naiveDate', 'integer') }, { a: ['2024-03-05', 7] });
  check('a=2024-03-05,x', { a: tupleOf('naiveDate', 'integer') }, fails('a.1:type'));
});

test('items keep the order of the text, across spellings', () => {
  check('a=1&a[]=2&a=3', { a: ['integer'] }, { a: [1, 2, 3] });
  check('f.a=1&f[a]=2&f.a=3', { f: { a: { type: 'integer', repeated: 'last' } } }, { f: { a: 3 } });
});

test('the key of a map can hold brackets', () => {
  check('m[a[b]]=1&m[c]=2', { m: mapOf('integer') }, { m: { 'a[b]': 1, c: 2 } });
  check('m[a=1', { m: mapOf('integer') }, fails('m:type'));
});

describe('what omit removed is not kept', () => {
  const Guest = defineSchema({ name: 'string', isAdmin: 'boolean', rights: { level: 'integer' } }).omit(
    'isAdmin',
    'rights',
  );
  const sent = { name: 'a', isAdmin: '1', is_admin: '1', 'rights.level': '9', 'rights[level]': '9', other: '1' };
  const options = { keyCase: 'snake', unknown: 'keep' };

  test('under a later keyCase', () => check(sent, Guest.with(options), { name: 'a', other: '1' }));

  test('through from: []', () => {
    check(sent, defineSchema({ who: { type: Guest, from: [] } }, options), { who: { name: 'a' }, other: '1' });
    const Flat = defineSchema({ who: { type: { isAdmin: 'boolean' }, from: [] } }).omit('who');
    check({ is_admin: '1' }, Flat.with(options), {});
  });

  test('through variants', () => {
    const Who = defineSchema({ who: { type: variants('kind', { guest: Guest }), from: [] } }, options);
    check({ ...sent, kind: 'guest' }, Who, { who: { kind: 'guest', name: 'a' }, other: '1' });
  });
});

test.for([
  { perPage: 5, rows: [{ sortBy: 'a' }] },
  { per_page: 5, rows: [{ sort_by: 'a' }] },
])('the default %o is not lost under keyCase', (written) => {
  const Schema = defineSchema(
    { view: { type: { perPage: 'integer', rows: [{ sortBy: 'string' }] }, default: written } },
    { keyCase: 'snake' },
  );
  check({}, Schema, { view: { perPage: 5, rows: [{ sortBy: 'a' }] } });
  expect(toJsonSchema(Schema).properties.view.default).toEqual({ per_page: 5, rows: [{ sort_by: 'a' }] });
});

test.for(['/shop?page=2#top', 'https://example.com/a=b?page=2', new URL('http://example.com/?page=2')])(
  '%s has a query',
  (address) => {
    expect(castQuery(address, { page: 'integer' }).value).toEqual({ page: 2 });
  },
);

test('values from another realm are what they are', () => {
  const [date, format, map] = runInNewContext("[new Date(5), /^a$/, new Map([['n', '1']])]");
  check({ at: date }, { at: { type: 'datetime', min: date } }, { at: new Date(5) });
  check({ a: 'b' }, { a: { type: 'string', format } }, fails('a:format'));
  check(map, { n: 'integer' }, { n: 1 });
});

test('a message names the cause', () => {
  const shape = { a: 'time', b: 'date', c: { type: 'time', dateFormat: 'hh.mm' }, r: [{ t: ['string'] }] };
  expect(messagesOf({ a: '09:30+02:00', b: '۱۴۰۲/۱۲/۱۵', c: '12.30', 'r[][t]': ['x', 'y'] }, shape)).toEqual([
    'a must be a time without an offset or time zone',
    'b is ambiguous, as its year may be of another calendar; write it in the Gregorian one, like 2024-12-31',
    'c is ambiguous, as 12 with no am or pm can be noon or midnight; write it like 21:30',
    'r is ambiguous, as its values can be grouped into rows in more than one way; write it like list[0][key]=value',
  ]);
  expect(() => defineSchema({ a: { type: 'date', dateFormat: 'dd/mm/yyyy' } })).toThrow(/write the month as MM/);
});
