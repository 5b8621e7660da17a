import { cast, defineSchema, lazy, oneOf, ref, variants } from '@paramcast/core';
import { describe, expect, test } from 'vitest';
import { check, fails, many, messagesOf, need, nested } from '../support/casts.js';

const fields = (count, make) => Object.fromEntries(many(count, (at) => [`f${at}`, make(at)]));

test.for([
  ['schemas', (Last) => defineSchema({ left: Last, right: [Last] })],
  ['bare shapes', (last) => ({ left: last, right: [last] })],
  ['unions', (Last) => oneOf({ left: Last, right: [Last] }, 'boolean')],
  [
    'variants',
    (Last) => variants('kind', { a: { left: Last, right: [Last] } }, { tag: { type: 'string', default: 'a' } }),
  ],
])('forty %s that each use the last twice are built once each', ([, around]) => {
  const Root = defineSchema({ top: nested(40, around, defineSchema({ n: 'integer' })) });
  expect(cast({ top: { left: { right: [{}] } } }, Root).value).toMatchObject({ top: { left: { right: [{}] } } });
});

test('a shared schema takes the settings, label and messages of each place', () => {
  const Address = defineSchema({ zipCode: need('string') }, { func: ({ zipCode }) => zipCode !== '0' });
  const Order = defineSchema({
    home: { type: Address, label: 'Home' },
    work: { type: Address, label: 'Work' },
    away: defineSchema({ to: Address }, { keyCase: 'snake', trim: true }),
  });
  check({ home: { zipCode: ' 1' }, away: { to: { zip_code: ' 1' } } }, Order, {
    home: { zipCode: ' 1' },
    away: { to: { zipCode: '1' } },
  });
  expect(messagesOf({ home: { zipCode: '0' }, work: { zipCode: '0' } }, Order)).toEqual([
    'Home is invalid',
    'Work is invalid',
  ]);
});

test('settings that differ only in a key that is undefined are not the same', () => {
  const Inner = defineSchema({ n: { type: 'integer', min: 1 } });
  defineSchema({ Inner }, { messages: { max: undefined } });
  expect(messagesOf({ Inner: { n: 0 } }, defineSchema({ Inner }, { messages: { min: 'Mine' } }))).toEqual(['Mine']);
});

test('one that looks out of itself, or reads its parent’s keys, does so in each place', () => {
  const Row = defineSchema({ n: { type: 'integer', max: ref('../cap') } });
  const shape = { a: { cap: 'integer', row: Row }, b: { x: 'string', cap: 'integer', row: Row } };
  check('a[cap]=5&a[row][n]=3&b[cap]=2&b[row][n]=3', shape, fails('b.row.n:max'));
  const Paging = defineSchema({ page: 'integer' }, { unknown: 'reject' });
  check(
    'page=1&q=a&inner[q]=a',
    { q: 'string', paging: { type: Paging, from: [] }, inner: Paging },
    fails('inner.q:unknown'),
  );
});

test('a bare shape that is changed between two definitions is read anew', () => {
  const inner = { n: 'integer' };
  defineSchema({ inner });
  inner.n = 'string';
  check('inner[n]=1', defineSchema({ inner }), { inner: { n: '1' } });
});

describe('lazy', () => {
  test('runs the callbacks of a cycle at every level', () => {
    const Even = defineSchema({ odd: lazy(() => Odd) });
    const Odd = defineSchema({
      evens: { type: [lazy(() => Even)], unique: true },
      n: { type: 'integer', func: (n) => n > 0, into: () => 0 },
    });
    check({ odd: { evens: [{ odd: { n: 1 } }, { odd: { n: 2 } }] } }, Even, {
      odd: { evens: [{ odd: { n: 0 } }, { odd: { n: 0 } }] },
    });
    check({ odd: { evens: [{ odd: { n: 0 } }] } }, Even, fails('odd.evens.0.odd.n:custom'));
  });

  test('can stand for a schema that does not exist at the first cast', () => {
    const Early = defineSchema({ rows: [lazy(() => Late)] });
    check({}, Early, {});
    const Late = defineSchema({ n: { type: 'integer', into: String } });
    check({ rows: [{ n: 1 }] }, Early, { rows: [{ n: '1' }] });
  });

  test('can write a new schema at each level', () => {
    const level = (depth) =>
      defineSchema({
        n: { type: 'integer', max: depth },
        a: [lazy(() => level(depth + 1))],
        b: [lazy(() => level(0))],
      });
    check({ a: [{ n: 1, a: [{ n: 3 }] }] }, level(0), fails('a.0.a.0.n:max'));
  });
});

describe('no size makes a cast throw', () => {
  const often = (input, schema) => many(20, () => check(input, schema, input));

  test.for([undefined, () => true])('a recursion of 200 variants (%#)', (func) => {
    const Node = variants('kind', {
      ...fields(200, () => fields(10, () => ({ type: 'string', func }))),
      not: { child: lazy(() => Node) },
    });
    often({ e: nested(60, (child) => ({ kind: 'not', child }), { kind: 'f0', f1: 'a' }) }, defineSchema({ e: Node }));
  });

  test.for([undefined, () => true])('a wide object at the greatest depth (%#)', (func) => {
    const Wide = defineSchema(
      { ...fields(99, () => ({ type: 'string', func })), kid: lazy(() => Wide) },
      { limits: { depth: 256 } },
    );
    often(
      nested(255, (kid) => ({ kid }), { f1: 'a' }),
      Wide,
    );
  });
});

test.for([
  { type: 'integer', func: async () => true },
  { type: 'integer', into: async () => 1 },
  { type: 'integer', castFunc: async () => 1 },
  lazy(() => 'interger'),
])('a SchemaError in a shared schema names the use that was being read (%#)', (n) => {
  const Inner = defineSchema({ n });
  const Outer = defineSchema({ first: Inner, rows: [{ second: Inner }] });
  expect(() => cast({ rows: [{ second: { n: 1 } }] }, Outer)).toThrow(/^Field "rows\[\]\.second\.n"/);
});
