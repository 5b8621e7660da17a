import { cast, castQuery, defineField, defineSchema, json, lazy, mapOf, oneOf, ref } from '@paramcast/core';
import { describe, expect, test, vi } from 'vitest';
import { check, fails, many, nested } from '../support/casts.js';

const codesOf = ({ errors }) => errors?.map(({ code }) => code);
const Tree = defineSchema({ n: 'integer', kid: lazy(() => Tree) });

describe('items', () => {
  const Few = defineSchema({ a: ['integer'] }, { limits: { items: 3 } });
  test.for(['a=1,2,3', 'a=1&a=2&a=3'])('%s is within', (query) => check(query, Few, { a: [1, 2, 3] }));
  test.for(['a=1,2,3,4', 'a=1&a=2&a=3&a=4', 'a[0]=1&a[1]=2&a[2]=3&a[3]=4'])('%s is past', (query) => {
    check(query, Few, fails('a:limit'));
  });

  test('100,000 by default', () => {
    const listOf = (length) => ({ a: Array.from({ length }, (_, at) => at) });
    const shape = { a: { type: ['integer'], unique: true } };
    expect(cast(listOf(100_000), shape).value.a).toHaveLength(100_000);
    check(listOf(100_001), shape, fails('a:limit'));
  });

  test('a sparse array costs only what it holds', () => {
    check({ a: Object.assign([], { 4000000000: '1' }) }, { a: ['integer'] }, { a: [1] });
  });
});

test('keys', () => {
  const Few = defineSchema({ a: mapOf('integer') }, { limits: { keys: 2 } });
  check({ a: { x: 1, y: 2 } }, Few, { a: { x: 1, y: 2 } });
  check({ a: { x: 1, y: 2, z: 3 } }, Few, fails('a:limit'));
  check('x=1&y=2&z=3', Few, fails(':limit'));
});

test('errors', () => {
  expect(cast({ a: Array(1000).fill('x') }, { a: ['integer'] }).errors).toHaveLength(100);
  const Two = defineSchema({ a: 'integer', b: 'integer', c: 'integer' }, { limits: { errors: 2 } });
  check('a=x&b=x&c=x', Two, fails('a:type', 'b:type'));
});

describe('depth', () => {
  const tree = (depth) => nested(depth - 1, (kid) => ({ kid }), {});

  test('64 by default, and 256 at most', () => {
    expect([64, 65].map((depth) => codesOf(cast(tree(depth), Tree)))).toEqual([undefined, ['limit']]);
    expect(cast(tree(256), Tree.with({ limits: { depth: 256 } })).ok).toBe(true);
    expect(() => Tree.with({ limits: { depth: 257 } })).toThrow(/256/);
  });

  test('no input overflows the stack', () => {
    const circle = {};
    circle.kid = circle;
    for (const input of [tree(100_000), circle, { [`kid${'[kid]'.repeat(100_000)}`]: '1' }]) {
      expect(codesOf(cast(input, Tree))).toEqual(['limit']);
    }
    expect(codesOf(cast({ a: JSON.stringify(tree(1000)) }, { a: json(Tree) }))).toEqual(['limit']);
    expect(codesOf(castQuery(`a${'[b]'.repeat(100_000)}=1`, { a: 'any' }))).toEqual(['limit']);
    const twins = [tree(100_000), tree(100_000)];
    expect(cast({ a: twins }, { a: 'string' }).ok).toBe(false);
    expect(cast({ a: twins }, { a: { type: ['any'], unique: true } }).ok).toBe(false);
  });

  test('nor do unions inside unions at the greatest depth', () => {
    const unions = (count) => {
      const Union = nested(count, (inner) => oneOf('integer', inner), { kid: lazy(() => Union) });
      return defineSchema({ kid: Union }, { limits: { depth: 256 } });
    };
    for (const count of [1, 2, 5]) expect(codesOf(cast(tree(300), unions(count)))).toEqual(['limit']);
  });

  test('a recursive oneOf does not try every path', () => {
    const func = vi.fn(() => false);
    const branch = () => ({ kid: lazy(() => Union), n: { type: 'integer', func } });
    const Union = oneOf(branch(), branch());
    expect(
      codesOf(
        cast(
          nested(40, (kid) => ({ kid, n: 1 }), { n: 1 }),
          Union,
        ),
      ),
    ).toEqual(['oneOf']);
    expect(func.mock.calls.length).toBeLessThan(500);
  });
});

test.for(['integer', 'decimal', 'bigint', 'date', 'datetime', 'time'])('a %s of over 1,000 characters', (type) => {
  check({ a: '1'.repeat(1001) }, { a: type }, fails('a:limit'));
});

test('what would take quadratic time is refused', () => {
  check({ a: `a${'\u0301\u0316'.repeat(501)}` }, { a: { type: 'string', normalize: true } }, fails('a:limit'));
  check({ [`a[].${'k'.repeat(1000)}`]: ['1', '2'] }, { a: [{ k: 'integer' }] }, fails('a:limit'));
  check({ a: `https://${'例'.repeat(2000)}` }, { a: 'url' }, fails('a:type'));
});

test('the items of a list share one look at a sibling', () => {
  const read = vi.fn(() => 1);
  const big = Object.defineProperty({}, 'key', { get: read, enumerable: true });
  const item = { type: 'any', when: { unless: { big: {} }, not: { equals: ref('big') } } };
  expect(cast({ big, a: Array(100).fill(1) }, { big: 'any', a: [item] }).ok).toBe(true);
  expect(read).toHaveBeenCalledTimes(2);
});

test.for([mapOf('any'), mapOf(mapOf('string')), defineSchema({ a: 'any' }, { unknown: 'keep' })])(
  'no key changes a prototype (%#)',
  (schema) => {
    const inputs = [
      new URLSearchParams('__proto__[x]=1&constructor[prototype][x]=1&a[__proto__][x]=1'),
      new URLSearchParams('__proto__[x]=1'),
      JSON.parse('{"__proto__": {"x": "1"}}'),
    ];
    for (const input of inputs) {
      const { value = {} } = cast(input, schema);
      expect([{}.x, value.x, value.a?.x]).toEqual([undefined, undefined, undefined]);
    }
  },
);

describe('far past a fixed size', () => {
  const listOf = (length, item) => Array.from({ length }, () => item);

  test('a list or map gets that error alone, and no item is read', () => {
    const castFunc = vi.fn((value) => value);
    const rules = { maxItems: 2, unique: true, each: { castFunc }, message: { maxItems: '{size} of {maxItems}' } };
    expect(cast({ a: listOf(103, 'x') }, { a: { type: ['integer'], ...rules } }).errors).toMatchObject([
      { code: 'maxItems', message: '103 of 2' },
    ]);
    check({ a: { ...listOf(103, 'x') } }, { a: { type: mapOf('integer'), ...rules } }, fails('a:maxItems'));
    check(`a=${listOf(103, 'x')}`, { a: { type: ['integer'], length: 2 } }, fails('a:length'));
    expect(castFunc).not.toHaveBeenCalled();
  });

  test('a smaller excess gets all its errors, and blanks do not count', () => {
    const shape = { a: { type: ['integer'], maxItems: 2, unique: true } };
    check({ a: listOf(102, 1) }, shape, fails('a:maxItems', 'a:unique'));
    check({ a: [...listOf(200, ''), 1] }, shape, { a: [1] });
  });

  test.for([{}, { func: () => false }, { when: { if: () => true, minLength: 9000 } }])('so does text (%#)', (more) => {
    const shape = { a: { type: 'string', format: /\d/, maxLength: 5, ...more } };
    check({ a: 'x'.repeat(1006) }, shape, fails('a:maxLength'));
    expect(codesOf(cast({ a: '😀'.repeat(1005) }, shape)).slice(0, 2)).toEqual(['format', 'maxLength']);
  });
});

test('a recursive oneOf through from: [] ends at the limit', () => {
  const Node = oneOf('integer', {
    shared: { type: { inner: { type: { kid: lazy(() => Node) }, from: [] } }, from: [] },
  });
  const Deep = defineSchema({ kid: Node }, { limits: { depth: 256 } });
  for (let count = 0; count < 20; count++)
    expect(
      codesOf(
        cast(
          nested(300, (kid) => ({ kid }), 1),
          Deep,
        ),
      ),
    ).toEqual(['limit']);
});

test('a few keys of rows without indexes cannot make millions of objects', () => {
  check({ [`a[]${'[b]'.repeat(60)}`]: many(20_000, () => '1') }, { a: [{ n: 'integer' }] }, fails('a:limit'));
  check({ 'a[][b][c]': ['1', '2'] }, { a: [{ b: { c: 'integer' } }] }, { a: [{ b: { c: 1 } }, { b: { c: 2 } }] });
});

test('after thousands of wrong zone names, the right ones still pass', () => {
  const zone = defineField({ type: 'string', format: 'timeZone' });
  expect(many(2000, (at) => cast(`Europe/${at}`, zone).ok)).not.toContain(true);
  const names = [
    'europe/oslo',
    'Asia/Kolkata',
    'Europe/Kyiv',
    'US/Eastern',
    'Etc/GMT+5',
    'UTC',
    'PST',
    'SystemV/EST5EDT',
  ];
  expect(names.filter((name) => !cast(name, zone).ok)).toEqual([]);
});

test('unique tells large items apart, and finds equal ones', () => {
  const large = (last) => ({ all: [...many(100, () => 0), last] });
  const a = { type: ['any'], unique: true };
  expect(
    [
      [large(1), 1, [1]],
      [large(1), large(2)],
      [large(1), 1, large(1)],
      [large(1), [1], [1]],
    ].map((items) => cast({ a: items }, { a }).ok),
  ).toEqual([true, true, false, false]);
});
