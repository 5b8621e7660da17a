import { runInNewContext } from 'node:vm';
import { CastError, cast, castOrThrow, castQuery, defineField, defineSchema, explain, isValid } from '@paramcast/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { check, fails } from '../support/casts.js';

const List = defineSchema({
  status: { type: 'string', in: ['draft', 'active'], required: true },
  page: { type: 'integer', min: 1, default: 1 },
  inStock: { type: 'boolean', from: 'in_stock' },
  ids: ['integer'],
});
const sent = { status: 'active', in_stock: 'false', ids: '4,5' };
const value = { status: 'active', page: 1, inStock: false, ids: [4, 5] };

function formData(record) {
  const form = new FormData();
  for (const [key, item] of Object.entries(record)) form.append(key, item);
  return form;
}

test('this run has the engine and the time zone that it is named for', () => {
  cast({}, { first: 'integer' });
  const compile = vi.spyOn(globalThis, 'Function');
  onTestFinished(() => compile.mockRestore());
  cast({}, { page: 'integer' });
  const isGenerated = process.env.ENGINE === 'generated';
  expect(compile.mock.calls.length > 0).toBe(isGenerated);
  expect(new Date('2024-01-01').getTimezoneOffset()).toBe(isGenerated ? -840 : 480);
});

describe('params', () => {
  test.for([
    ['an object', sent],
    ['an object with no prototype', Object.assign(Object.create(null), sent)],
    ['an instance', Object.assign(new (class Query {})(), sent)],
    ['a frozen object', Object.freeze({ ...sent })],
    ['URLSearchParams', new URLSearchParams(sent)],
    ['FormData', formData(sent)],
    ['Headers', new Headers(sent)],
    ['a Map', new Map(Object.entries(sent))],
    ['a query string', '?status=active&in_stock=false&ids=4%2C5'],
  ])('can be %s', ([, params]) => check(params, List, value));

  test.for([undefined, null])('%s counts as {}', (params) => check(params, List, fails('status:required')));
  test.for([[5], [true], [[]], [new Date()]])('%o is no object', ([params]) => check(params, List, fails(':type')));

  test('inherited keys are not sent', () => {
    const shape = { constructor: 'string', toString: 'string', page: 'integer' };
    check(Object.create({ page: '2' }), shape, {});
    check({ inner: Object.create({ page: '2' }) }, { inner: shape }, { inner: {} });
    check({ inner: Object.create({ page: '2' }) }, { inner: { page: 'integer' } }, { inner: {} });
    expect(castQuery('constructor=x', shape).value).toEqual({ constructor: 'x' });
  });

  test('a root can be any field', () => {
    expect(cast('7', 'integer').value).toBe(7);
    check(['1', 'x'], ['integer'], fails('1:type'));
    expect(cast('0', defineField({ type: 'integer', min: 1 })).errors[0].message).toBe('value must be at least 1');
    check({ type: '7' }, { type: 'string' }, { type: '7' });
  });

  test('text in a schema never becomes code', () => {
    const names = [`owner's "x"`, '`;throw 1//', 'a\nb\u2028', '\\', '*/', '$0', 'sent0'];
    const shape = Object.fromEntries(names.map((name) => [name, { type: 'string', in: [name], label: name }]));
    const input = Object.fromEntries(names.map((name) => [name, name]));
    check(input, shape, input);
    check({ inner: input }, { inner: shape }, { inner: input });
    expect(cast({ [names[1]]: 'x' }, shape).errors[0].message).toBe(`${names[1]} must be one of: ${names[1]}`);
  });

  test('a schema can be wider than generated code is', () => {
    const names = Array.from({ length: 300 }, (_, at) => `f${at}`);
    check('f0=1&f299=2', Object.fromEntries(names.map((name) => [name, 'integer'])), { f0: 1, f299: 2 });
  });
});

describe('results', () => {
  const wrong = { ids: ['1', 'x'], page: '0' };

  test('all errors come at once, in schema order, as plain data', () => {
    expect(cast(wrong, List)).toStrictEqual({
      ok: false,
      errors: [
        { path: ['status'], code: 'required', message: 'status is required', params: {} },
        { path: ['page'], code: 'min', message: 'page must be at least 1', params: { min: 1 } },
        { path: ['ids', 1], code: 'type', message: 'ids[1] must be an integer', params: { type: 'integer' } },
      ],
    });
  });

  test('a date after an error is still checked', () => {
    const shape = { n: 'integer', day: 'date', at: 'datetime' };
    check('n=x&day=2024-03-05&at=2024-03-05T09:30:00Z', shape, fails('n:type'));
    check('n=x&day=2024-02-30&at=2024-03-05T29:30:00Z', shape, fails('n:type', 'day:type', 'at:type'));
  });

  test('each cast has errors and values of its own', () => {
    cast({ status: 'x' }, List).errors[0].params.in.push('x');
    expect(cast({ status: 'x' }, List).errors[0].params).toEqual({ in: ['draft', 'active'] });
    const input = { status: 'draft', ids: [1] };
    expect(cast(input, List).value.ids).not.toBe(input.ids);
  });

  test('abortEarly gives one error', () => {
    check(wrong, List, fails('status:required'), { abortEarly: true });
    check('status=x&page=0', List, fails('status:in'), { abortEarly: true });
  });

  test('castOrThrow gives the value or throws a CastError', () => {
    expect(castOrThrow(sent, List)).toEqual(value);
    expect(() => castOrThrow(wrong, List)).toThrow(CastError);
    expect(() => castOrThrow(wrong, List)).toThrow(
      expect.objectContaining({ status: 400, statusCode: 400, errors: cast(wrong, List).errors }),
    );
  });

  test('isValid', () => {
    expect([isValid(sent, List), isValid(wrong, List)]).toEqual([true, false]);
  });

  test('explain tells what became of each rule', () => {
    const shape = { a: { type: 'integer', min: 1, max: 5 }, b: { type: 'string', minLength: 2 } };
    expect(explain({ a: '9' }, shape)).toEqual([
      { path: ['a'], code: 'min', outcome: 'passed' },
      { path: ['a'], code: 'max', outcome: 'failed' },
      { path: ['b'], code: 'minLength', outcome: 'skipped' },
    ]);
  });
});

describe('keys', () => {
  test('expandKeys: false takes them literally', () => {
    check({ 'a[b]': '1' }, { a: { b: 'integer' } }, {}, { expandKeys: false });
  });

  test('a declared key with a dot is matched as it stands', () => {
    check('hub.mode=x&hub.n=1', { 'hub.mode': 'string', hub: { n: 'integer' } }, { 'hub.mode': 'x', hub: { n: 1 } });
  });

  test('nesting goes to any depth', () => {
    check('a[0].b[1][c][]=1&a[0].b[1][c][]=2', { a: [{ b: [{ c: ['integer'] }] }] }, { a: [{ b: [{ c: [1, 2] }] }] });
  });

  test('unknown keys are stripped, rejected or kept', () => {
    const Page = defineSchema({ page: { type: 'integer', as: 'n' } });
    check('page=1&x=2', Page, { n: 1 });
    check('x[a]=1&x[b]=2&page=z', Page.with({ unknown: 'reject' }), fails('page:type', 'x:unknown'));
    check('page=1&x[a]=2&n=9&__proto__=3', Page.with({ unknown: 'keep' }), { n: 1, x: { a: '2' } });
  });

  test('a misspelt key gets a suggestion', () => {
    expect(castQuery('status=draft&pgae=1', List.with({ unknown: 'reject' })).errors).toEqual([
      {
        path: ['pgae'],
        code: 'unknown',
        message: 'pgae is not allowed; did you mean page?',
        params: { suggestion: 'page' },
      },
    ]);
  });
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
