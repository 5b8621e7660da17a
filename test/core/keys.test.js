import { defineSchema, mapOf, toJsonSchema, variants } from '@paramcast/core';
import { describe, expect, test } from 'vitest';
import { check, fails } from '../support/casts.js';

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
  ['b=1&p=2&b=3', 3],
  ['p=1&b=2&p=3', 3],
  ['b=1&p=2&b[]=3', 3],
  ['b=1&b=2&p=3', 3],
])('repeated goes by the order of %s', ([text, last]) => {
  const b = { type: 'integer', aliases: ['p'] };
  check(text, { b: { ...b, repeated: 'last' } }, { b: last });
  check(text, { b: { ...b, repeated: 'first' } }, { b: 1 });
  check(text.replace(/([bp])(?=[=[])/g, 'o[$1]'), { o: { b: { ...b, repeated: 'last' } } }, { o: { b: last } });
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
