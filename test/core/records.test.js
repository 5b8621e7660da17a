// How objects from a request, and objects in a schema, are recognised and copied.
import { runInNewContext } from 'node:vm';
import { cast, castQuery, defineSchema, groupErrors, mapOf } from '@paramcast/core';
import { describe, expect, test } from 'vitest';
import { check, fails, many, nested } from '../support/casts.js';

describe('an object field', () => {
  const shape = { a: { n: 'integer' } };

  test.for([
    ['an object from another realm', runInNewContext('({ n: 1 })')],
    ['an object with a key called constructor', { constructor: 'x', n: 1 }],
    ['an object literal with a tag of its own', { [Symbol.toStringTag]: 'Row', n: 1 }],
    [
      'an object with no prototype and a tag',
      Object.assign(Object.create(null), { [Symbol.toStringTag]: 'Row', n: 1 }),
    ],
  ])('reads %s', ([, a]) => check({ a }, shape, { a: { n: 1 } }));

  test.for([
    ['a Date', new Date()],
    ['a Set', new Set()],
    ['a function with no prototype', Object.setPrototypeOf(() => {}, null)],
  ])('refuses %s', ([, a]) => check({ a }, shape, fails('a:type')));

  test('reads names and values that take turns, unless one is left over', () => {
    const range = { a: { min: 'integer', max: 'integer' } };
    check('a=min,1,max,9', range, { a: { min: 1, max: 9 } });
    check('a=min,1,max', range, fails('a:type'));
  });
});

describe('a Map', () => {
  test('gives its number keys as text, and skips object keys', () => {
    check(
      new Map([
        [1, 'a'],
        [{}, 'b'],
      ]),
      mapOf('string'),
      { 1: 'a' },
    );
  });

  test('keeps a key called __proto__ as data', () => {
    const { value } = cast(new Map([['__proto__', { x: 'a' }]]), mapOf(mapOf('string')));
    expect(Object.entries(value)).toEqual([['__proto__', { x: 'a' }]]);
  });
});

test('Headers are read under the declared spelling alone, and are not unknown under any other', () => {
  const Schema = defineSchema({ 'X-Page': 'integer', 'X-Absent': 'integer' }, { unknown: 'keep' });
  check(new Headers({ 'x-page': '2', other: 'a' }), Schema, { 'X-Page': 2, other: 'a' });
});

test('a key called __proto__ comes out as an ordinary property', () => {
  const ordinary = (value) => ({ value, enumerable: true, writable: true, configurable: true });
  const { value } = castQuery('__proto__=1', mapOf('integer'));
  expect(Object.getOwnPropertyDescriptor(value, '__proto__')).toEqual(ordinary(1));
  const groups = groupErrors([{ path: ['__proto__'], message: 'wrong' }]);
  expect(Object.getOwnPropertyDescriptor(groups, '__proto__')).toEqual(ordinary(['wrong']));
});

test('a key that is repeated three times gives one flat list', () => {
  check(new URLSearchParams('a=1&a=2&a=3'), { a: ['integer'] }, { a: [1, 2, 3] });
});

test('a FormData’s JSON array stays one item when its key is repeated', () => {
  const form = new FormData();
  form.append('a{}', '[1]');
  form.append('a', '[2]');
  check(form, { a: [['integer']] }, { a: [[1], [2]] });
});

test('a FormData’s file input that was left empty counts as not sent', () => {
  const form = new FormData();
  form.append('photo', new File([], ''));
  form.append('n', '1');
  check(form, defineSchema({ n: 'integer' }, { unknown: 'reject' }), { n: 1 });
});

describe('a default', () => {
  const twice = (written) => {
    const Schema = defineSchema({ a: { type: 'any', default: written } });
    return many(2, () => cast({}, Schema).value.a);
  };

  test.for([
    ['a list', [1]],
    ['an object', { n: 1 }],
    ['a Date', new Date(5)],
    ['a Set', new Set([1])],
    ['a Map', new Map([['n', 1]])],
  ])('gives each cast its own copy of %s, however it is nested', ([, inner]) => {
    const [first, second] = twice({ list: [inner] }).map(({ list }) => list[0]);
    expect([first, second]).toStrictEqual([inner, inner]);
    expect(new Set([first, second, inner]).size).toBe(3);
  });

  test('shares an instance of a class, which cannot be copied', () => {
    const client = new (class Client {})();
    for (const one of twice({ client })) expect(one.client).toBe(client);
  });

  test('copies an object with no prototype', () => {
    const [first, second] = twice({ inner: Object.create(null) });
    expect(first.inner).not.toBe(second.inner);
  });

  test.for([
    ['an object', {}, 'self'],
    ['a list', [], 0],
  ])('can be %s that contains itself', ([, circle, key]) => {
    circle[key] = circle;
    const [copy] = twice(circle);
    expect(copy).not.toBe(circle);
    expect(nested(100, (inner) => inner[key], copy)).toBe(circle);
  });
});

test.for([
  ['depth', 2, { a: { b: { c: {} } } }, ['a', 'b']],
  ['keys', 1, { a: { b: {}, x: 1 } }, ['a']],
  ['items', 1, { a: { list: [1, 2] } }, ['a', 'list']],
])('the error for limits.%s names the limit, its value and the place', ([limit, max, input, path]) => {
  const Schema = defineSchema({ a: { b: { c: {} }, list: ['integer'] } }, { limits: { [limit]: max } });
  expect(cast(input, Schema).errors).toMatchObject([{ code: 'limit', path, params: { limit, max } }]);
});
