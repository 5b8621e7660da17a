// Aliases, `keyCase: 'any'` and `expandKeys`.
import { cast, defineSchema, oneOf, SchemaError, toJsonSchema, toOpenApi, toQuery, variants } from '@paramcast/core';
import { describe, expect, test } from 'vitest';
import { check, fails } from '../support/casts.js';

describe('aliases', () => {
  const List = defineSchema(
    {
      size: { type: 'integer', aliases: ['limit', 'page.size'], max: 50 },
      ids: { type: ['integer'], aliases: ['id'] },
      range: { type: { min: { type: 'integer', func: (min) => min > 0 } }, aliases: ['span'] },
    },
    { unknown: 'reject' },
  );

  test.for([
    ['limit=5', { size: 5 }],
    ['page.size=5', { size: 5 }],
    ['size=5&limit=5', { size: 5 }],
    ['id[]=1&id[]=2&span.min=3', { ids: [1, 2], range: { min: 3 } }],
    ['limit=500&id=x&span[min]=0', fails('limit:max', 'id.0:type', 'span.min:custom')],
    ['limit=6&size=5', fails('size:repeated')],
    ['ids=1&id=2', fails('ids:repeated')],
  ])('resolves the aliases in %s', ([text, expected]) => check(text, List, expected));

  test('`repeated` picks among them', () => {
    check('limit=6&size=5', { size: { type: 'integer', aliases: ['limit'], repeated: 'first' } }, { size: 6 });
  });

  test('they reach an object that shares its parent’s keys, and a variant', () => {
    const paging = defineSchema({ paging: { type: List.pick('size'), from: [] } }, { unknown: 'reject' });
    check('limit=5', paging, { paging: { size: 5 } });
    check('limit=500', paging, fails('limit:max'));
    check('kind=a&span.min=1', variants('kind', { a: List }), { kind: 'a', range: { min: 1 } });
  });

  test('one never brings back an omitted field', () => {
    check('limit=5&span[min]=1&x=1', List.pick('ids').with({ unknown: 'keep' }), { x: '1' });
  });

  test('documents list them as deprecated, and links use the field’s own key', () => {
    const Sized = defineSchema({ size: { type: 'integer', aliases: ['limit'], required: true } });
    expect(toOpenApi({ query: Sized }).parameters).toMatchObject([
      { name: 'size', required: false },
      { name: 'limit', required: false, deprecated: true },
    ]);
    expect(toJsonSchema(Sized).allOf).toEqual([{ anyOf: [{ required: ['size'] }, { required: ['limit'] }] }]);
    expect(toQuery({ size: 5 }, Sized)).toBe('size=5');
  });
});

describe("keyCase: 'any'", () => {
  const Search = defineSchema(
    { perPage: { type: 'integer', aliases: ['limit'] }, homeTown: { zipCode: 'integer' }, isAdmin: 'boolean' },
    { keyCase: 'any', unknown: 'reject' },
  );

  test.for([
    ['PER_PAGE=5&home-town.ZIPCODE=1', { perPage: 5, homeTown: { zipCode: 1 } }],
    ['LIMIT=5', { perPage: 5 }],
    ['per-page=x&HomeTown[zip_code]=x', fails('per-page:type', 'HomeTown.zip_code:type')],
    ['per_page=1&PerPage=2', fails('per_page:repeated')],
    ['per page=1', fails('per page:unknown')],
  ])('matches the keys of %s in any case', ([text, expected]) => check(text, Search, expected));

  test('in JSON and in a variant’s tag', () => {
    check({ Home_Town: { ZipCode: 1 } }, Search, { homeTown: { zipCode: 1 } });
    const Payment = defineSchema({ by: variants('payKind', { card: { last4: 'string' } }) }, { keyCase: 'any' });
    check({ BY: { pay_kind: 'card', LAST4: '1' } }, Payment, { by: { payKind: 'card', last4: '1' } });
  });

  test('along a from path', () => {
    const Named = defineSchema(
      { name: { type: 'string', from: ['user', 'firstName'] } },
      { keyCase: 'any', unknown: 'reject' },
    );
    check('USER[first_name]=a', Named, { name: 'a' });
    check('user[first_name]=a&user[FirstName]=b', Named, fails('user.firstName:repeated'));
  });

  test('no spelling brings back an omitted field', () => {
    const Open = Search.omit('isAdmin', 'perPage').with({ unknown: 'keep' });
    check({ IS_ADMIN: 1, 'is-admin.x': 1, Limit: 1, x: 1 }, Open, { x: 1 }, { expandKeys: false });
    check({ IS_ADMIN: 1 }, defineSchema({ inner: { type: Open, from: [] } }, { unknown: 'keep' }), { inner: {} });
  });
});

describe('expandKeys: false on a schema', () => {
  const User = defineSchema({ user: { role: 'string' }, prices: ['decimal'] }, { expandKeys: false });

  test.for([User, oneOf(User, 'string'), variants('kind', { a: User })])('keys are literal: %#', (schema) => {
    expect(schema['~standard'].validate({ kind: 'a', 'user.role': 'admin' }).value).not.toHaveProperty('user');
  });

  test('whatever the call says, and an array holds just its items', () => {
    check('user[role]=admin', User, {}, { expandKeys: true });
    expect(cast({ prices: ['1.5,2.5'] }, User).ok).toBe(false);
  });

  test('nothing describes or writes brackets for it', () => {
    const { parameters, requestBody } = toOpenApi({ query: User, body: User });
    expect([parameters[0].content, requestBody.content].map(Object.keys)).toEqual([
      ['application/json'],
      ['application/json'],
    ]);
    expect(() => toQuery({ user: { role: 'a' } }, User)).toThrow(/needs brackets/);
  });
});

test.for([
  [{ a: { type: 'string', aliases: ['b'] }, b: 'string' }, /"a".*"b".*input key already/],
  [{ a: { type: 'string', aliases: ['c'] }, b: { type: 'string', aliases: ['c'] } }, /"b".*"c"/],
  [{ a: { type: 'string', aliases: 'b' } }, /"a".*list of keys/],
  [{ a: { type: 'string', aliases: ['b'], from: ['x', 'y'] } }, /"a".*from path/],
  [{ a: [{ type: 'string', aliases: ['b'] }] }, /"a\[\]".*field of an object/],
  [{ a_b: 'string', aB: 'string' }, /"aB".*cannot tell/],
])('a wrong use is refused: %j', ([shape, message]) => {
  expect(() => defineSchema(shape, { keyCase: 'any' })).toThrow(SchemaError);
  expect(() => defineSchema(shape, { keyCase: 'any' })).toThrow(message);
});
