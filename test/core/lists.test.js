import { json, tupleOf } from '@paramcast/core';
import { describe, test } from 'vitest';
import { AS_JSON, check, fails } from '../support/casts.js';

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
