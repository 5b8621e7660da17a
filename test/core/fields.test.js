import { cast, defineSchema, invalid, SchemaError } from '@paramcast/core';
import { de } from 'date-fns/locale/de';
import { describe, expect, test, vi } from 'vitest';
import { check, fails } from '../support/casts.js';

describe('default', () => {
  test('is cast like input, and never shared', () => {
    const Schema = defineSchema({
      day: { type: 'date', default: '2024-03-05' },
      ids: { type: ['integer'], default: [] },
    });
    const first = cast({}, Schema).value;
    first.ids.push(1);
    first.day.setTime(0);
    check({}, Schema, { day: new Date('2024-03-05'), ids: [] });
  });

  test('can be a Set of its own', () => {
    const shape = { seen: { type: 'any', default: new Set() } };
    cast({}, shape).value.seen.add(1);
    check({}, shape, { seen: new Set() });
  });

  test('is computed only when needed', () => {
    const make = vi.fn((ctx) => ctx.meta);
    const shape = { n: { type: 'integer', required: true, default: make } };
    check('n=1', shape, { n: 1 });
    expect(make).not.toHaveBeenCalled();
    check('', shape, { n: 5 }, { meta: '5' });
    expect(() => cast({}, shape, { meta: 'x' })).toThrow(SchemaError);
  });

  test('skips castFunc and numberLocale', () => {
    check({}, { n: { type: 'number', numberLocale: 'de-DE', castFunc: () => 9, default: '1.5' } }, { n: 1.5 });
  });

  test('{} turns on the defaults of a nested object', () => {
    const paging = { size: { type: 'integer', default: 20 } };
    check({}, { on: { type: paging, default: {} }, off: paging }, { on: { size: 20 } });
  });
});

describe('from and as', () => {
  test('errors use the input key', () => {
    const shape = { n: { type: 'integer', from: 'count', as: 'total' } };
    check('count=1&n=2', shape, { total: 1 });
    check('count=x', shape, fails('count:type'));
  });

  test('a path leads into objects and lists', () => {
    const shape = { name: { type: 'string', from: ['user', 'name'] }, y: { type: 'number', from: ['point', 1] } };
    check({ user: { name: 'a' }, point: [1, '2'] }, shape, { name: 'a', y: 2 });
    check('user[name]=a&point[1]=x', shape, fails('point.1:type'));
  });

  test('a path that meets no container says so, once', () => {
    const from = (...path) => ({ type: 'string', from: path });
    const Schema = defineSchema({ a: from('user', 'a'), b: from('user', 'b'), c: from('point', 1) });
    check('user=x&user[a]=y&point[x]=1', Schema, fails('user:type', 'point:type'));
    check('point[1]=5&point[]=6', Schema, fails('point.1:repeated'));
    check('user=', Schema, {});
    check({ user: null }, Schema.partial(), fails('user.a:null', 'user.b:null'));
  });

  test('[] shares paths, and what was omitted, with its parent', () => {
    const inner = defineSchema({ a: { type: 'string', from: ['user', 'a'] }, admin: 'boolean' }).omit('admin');
    const Schema = defineSchema({ inner: { type: inner, from: [] }, b: { type: 'string', from: ['user', 'b'] } });
    check('user[a]=1&user[b]=2&user[c]=3', Schema.with({ unknown: 'reject' }), fails('user.c:unknown'));
    check('admin=1&other=2', Schema.with({ unknown: 'keep' }), { inner: {}, other: '2' });
  });

  test('[] reads the parent’s keys', () => {
    const Schema = defineSchema({ paging: { type: { page: 'integer' }, from: [] } }, { unknown: 'reject' });
    check('page=2', Schema, { paging: { page: 2 } });
    check('page=x&y=1', Schema, fails('page:type', 'y:unknown'));
  });

  test('several fields can read one key', () => {
    check('n=07', { n: 'integer', text: { type: 'string', from: 'n' } }, { n: 7, text: '07' });
  });

  test('keyCase is inherited, and from wins', () => {
    const shape = { perPage: 'integer', a: { bC: 'integer' }, dE: { type: 'integer', from: 'dE' } };
    const value = { perPage: 1, a: { bC: 2 }, dE: 3 };
    check('per_page=1&a[b_c]=2&dE=3', defineSchema(shape, { keyCase: 'snake' }), value);
    check('per-page=1&a[b-c]=2&dE=3', defineSchema(shape, { keyCase: 'kebab' }), value);
  });
});

describe('castFunc', () => {
  test('sees raw values, and its result goes through the type', () => {
    const shape = { n: { type: 'integer', castFunc: (value, params) => value + params.more } };
    check('n=1&more=2', shape, { n: 12 });
    check('n=1&more=x', shape, fails('n:type'));
    check('more=2', shape, {});
  });

  test('a throw is a type error with a hidden cause', () => {
    const [error] = cast({ n: '{' }, { n: { type: 'any', castFunc: (text) => JSON.parse(text) } }).errors;
    expect(Object.keys(error)).toEqual(['path', 'code', 'message', 'params']);
    expect(error.code).toBe('type');
    expect(error.cause).toBeInstanceOf(SyntaxError);
  });
});

describe('into', () => {
  test('runs on present values, once the object has no error', () => {
    const into = vi.fn((n, data) => n * data.by);
    const shape = { n: { type: 'integer', nullable: true, into }, by: 'integer' };
    check('n=2&by=x', shape, fails('by:type'));
    check('n=&by=3', shape, { n: null, by: 3 });
    expect(into).not.toHaveBeenCalled();
    check('n=2&by=3', shape, { n: 6, by: 3 });
  });

  test('can refuse, and its throw passes through', () => {
    check('n=1', { n: { type: 'integer', into: () => invalid({ path: ['x'] }) } }, fails('n.x:custom'));
    expect(() => cast({ n: 1 }, { n: { type: 'integer', into: () => null.x } })).toThrow(TypeError);
  });

  test('the schema’s own comes after as', () => {
    check('a=1', defineSchema({ a: { type: 'integer', as: 'b' } }, { into: ({ b }) => [b] }), [1]);
  });
});

test('callbacks are told the path, root, scenario and meta', () => {
  const func = vi.fn(() => true);
  const root = { rows: [{ n: '1' }] };
  cast(root, { rows: [{ n: { type: 'integer', func } }] }, { scenario: 's', meta: 'm' });
  expect(func).toHaveBeenCalledExactlyOnceWith(1, { n: 1 }, { path: ['rows', 0, 'n'], root, scenario: 's', meta: 'm' });
});

describe('schema options', () => {
  test('nested objects inherit them unless they set their own', () => {
    const shape = { a: { s: 'string' }, b: defineSchema({ s: 'string' }, { trim: false }) };
    check('a[s]=+x&b[s]=+x', defineSchema(shape, { trim: true }), { a: { s: 'x' }, b: { s: ' x' } });
  });

  test('emptyValues are blanks that are never kept', () => {
    const Schema = defineSchema({ s: 'string', n: { type: 'integer', default: 1 } }, { emptyValues: ['undefined'] });
    check('s=undefined&n=undefined', Schema, { n: 1 });
  });

  test('coerce: false asks for JSON types', () => {
    const shape = { n: 'integer', s: { type: 'string', required: true }, ids: ['integer'], at: 'date' };
    const Strict = defineSchema(shape, { coerce: false });
    check({ n: 1, s: '', ids: [], at: '2024-03-05' }, Strict, { n: 1, s: '', ids: [], at: new Date('2024-03-05') });
    check({ n: null, s: 1, ids: 1, at: '5 March 2024' }, Strict, fails('n:null', 's:type', 'ids:type', 'at:type'));
  });

  test('dateLocale reads month names', () => {
    check({ day: '5. März 2024' }, defineSchema({ day: 'naiveDate' }, { dateLocale: de }), { day: '2024-03-05' });
  });
});

describe('file', () => {
  const shape = { f: { type: 'file', accept: '.txt, image/*', maxSize: 5 } };
  const formWith = (...files) => {
    const form = new FormData();
    for (const file of files) form.append('f', file);
    return form;
  };

  test('comes from FormData', async () => {
    const source = new File(['hello'], 'a.TXT', { type: 'text/plain' });
    const { f } = cast(formWith(source), shape).value;
    expect(f).toMatchObject({ name: 'a.TXT', type: 'text/plain', size: 5, source });
    expect(new TextDecoder().decode(await f.bytes())).toBe('hello');
  });

  test('has its rules', () => check(formWith(new File(['too long'], 'a.exe')), shape, fails('f:accept', 'f:maxSize')));
  test('is absent when left empty', () => check(formWith(new File([], '')), shape, {}));
  test('is not picked from two', () =>
    check(formWith(new File(['a'], 'a.txt'), new File(['b'], 'a.txt')), shape, fails('f:repeated')));

  test('cannot be made by JSON', () => {
    const lookalike = { originalname: 'a.txt', mimetype: 'text/plain', size: 1, path: 'package.json', buffer: [1] };
    check({ f: lookalike }, shape, fails('f:type'));
  });
});
