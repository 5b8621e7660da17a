import { cast, defineSchema, defineType, invalid, json, lazy, mapOf, oneOf, tupleOf, variants } from '@paramcast/core';
import { expect, test, vi } from 'vitest';
import { check, fails } from '../support/casts.js';

test('mapOf casts values and keys', () => {
  check('a[x]=1&a.y=2&a[z]=', { a: mapOf('integer') }, { a: { x: 1, y: 2 } });
  check({ a: { x: null } }, { a: mapOf('integer') }, fails('a.x:null'));
  check('a[07]=x', { a: mapOf('string', { keys: 'integer' }) }, { a: { 7: 'x' } });
  check('a[x]=1', { a: mapOf('string', { keys: 'integer' }) }, fails('a.x:type'));
  check('example.com=1', mapOf('integer'), { 'example.com': 1 });
});

test('two keys of a map that cast to one lose nothing in silence', () => {
  check('a[07]=x&a[7]=y', { a: mapOf('string', { keys: 'integer' }) }, fails('a.7:repeated'));
});

test('tupleOf has fixed positions', () => {
  const shape = { a: tupleOf('number', 'boolean') };
  for (const query of ['a=1,on', 'a=1&a=on', 'a[1]=on&a[0]=1']) check(query, shape, { a: [1, true] });
  check('a=1', shape, fails('a:type'));
  check('a=1,2', shape, fails('a.1:type'));
});

test('oneOf takes the first that passes, and a value’s own type first', () => {
  const shape = { a: oneOf({ type: 'string', maxLength: 2 }, { type: 'integer', min: 0 }) };
  check({ a: '12' }, shape, { a: '12' });
  check({ a: 12 }, shape, { a: 12 });
  check({ a: '123' }, shape, { a: 123 });
  check({ a: '-123' }, shape, fails('a:oneOf'));
});

test('variants select by a tag', () => {
  const Payment = variants('kind', {
    card: { last4: { type: 'string', required: true } },
    bank: defineSchema({ days: 'integer' }, { unknown: 'reject' }),
  });
  check('kind=bank&days=2', Payment, { kind: 'bank', days: 2 });
  check('a[kind]=card', { a: Payment }, fails('a.last4:required'));
  check('kind=bank&last4=1', Payment, fails('last4:unknown'));
  for (const kind of ['cash', 'constructor']) check({ kind }, Payment, fails('kind:in'));
  check('', Payment, fails('kind:required'));
});

test('lazy recurses', () => {
  const Tree = defineSchema({ n: 'integer', kids: [lazy(() => Tree)] });
  check('kids[0][kids][0][n]=1', Tree, { kids: [{ kids: [{ n: 1 }] }] });
  check({ kids: [{ kids: [{ n: 'x' }] }] }, Tree, fails('kids.0.kids.0.n:type'));
});

test('json reads text or what was parsed already', () => {
  const shape = { a: json({ min: 'integer' }) };
  check('a={"min":3}', shape, { a: { min: 3 } });
  check({ a: { min: 3 } }, shape, { a: { min: 3 } });
  check('a={', shape, fails('a:type'));
  check('a={"min":"x"}', shape, fails('a.min:type'));
});

test('defineType is called once, for values that are present', () => {
  const read = vi.fn((text) => (/^#[0-9a-f]{6}$/.test(text) ? Number.parseInt(text.slice(1), 16) : invalid()));
  const shape = { a: defineType({ name: 'colour', cast: read }) };
  check('a=', shape, {});
  check({ a: '#0000ff' }, shape, { a: 255 });
  expect(cast({ a: 'blue' }, shape).errors).toEqual([
    { path: ['a'], code: 'type', message: 'a must be a valid colour', params: { type: 'colour' } },
  ]);
  expect(read).toHaveBeenCalledTimes(2);
});

test('a tuple keeps the position of an item whose into gives nothing', () => {
  check('a=1,2', { a: tupleOf({ type: 'integer', into: () => undefined }, 'integer') }, { a: [undefined, 2] });
});

test('under a key that fails, no later rule runs inside the item', () => {
  check({ x: { y: 1 } }, mapOf(mapOf({ type: 'integer', func: () => false }), { keys: 'integer' }), fails('x:type'));
});
