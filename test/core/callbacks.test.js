import { cast, castQuery, defineRule, defineSchema, invalid, lazy } from '@paramcast/core';
import { expect, test } from 'vitest';
import { toCallback } from '../../packages/core/src/schema/nodes/callbacks.js';
import { check, fails, many } from '../support/casts.js';

const seen = [];

// Each sees `data` and `ctx`, though its `length` or its parameters do not say so.
const HIDDEN = {
  'a rest': (...args) => seen.push(args.slice(1)) > 0,
  'a default': (_, data = {}, ctx = {}) => seen.push([data, ctx]) > 0,
  arguments: function () {
    // biome-ignore lint/complexity/noArguments: it is what is being tested
    return seen.push([arguments[1], arguments[2]]) > 0;
  },
  'a bound function': ((_, ...args) => seen.push(args.slice(1)) > 0).bind(null, 0),
  'a proxy': new Proxy(() => true, { apply: (_, __, args) => seen.push(args.slice(1)) > 0 }),
};

test.for(Object.keys(HIDDEN))('a callback gets all its arguments through %s', (name) => {
  seen.length = 0;
  const input = { rows: [{ n: '1' }] };
  cast(input, { rows: [{ n: { type: 'integer', func: HIDDEN[name] } }] }, { meta: 7 });
  expect(seen).toStrictEqual([[{ n: 1 }, { path: ['rows', 0, 'n'], root: input, scenario: undefined, meta: 7 }]]);
});

test('a callback is called once for a value, though another field is wrong or spelt unusually', () => {
  const calls = [];
  const log = (name, result) => (value) => calls.push(`${name} ${value}`) && (result ?? value);
  const n = { type: 'integer', castFunc: log('castFunc'), func: log('func', true), into: log('into') };
  const Rows = defineSchema({ rows: [{ n, on: 'date' }] });
  castQuery('rows[0][n]=1&rows[0][on]=soon&rows[1][n]=2&rows[1][on]=5+March+2024', Rows);
  cast(
    {
      rows: [
        { n: '1', on: 'soon' },
        { n: '2', on: '5 March 2024' },
      ],
    },
    Rows,
  );
  const once = ['castFunc 1', 'func 1', 'castFunc 2', 'func 2', 'into 2'];
  expect(calls).toEqual([...once, ...once]);
});

test.for([
  ['a length that says less', (func) => Object.defineProperty(func, 'length', { value: 0 })],
  ['a length that says one', (func) => Object.defineProperty(func, 'length', { value: 1 })],
])('a callback that names data and ctx gets them, with %s', ([, disguise]) => {
  const func = disguise((_, { n }, ctx) => n === 1 && ctx.meta === 7);
  check('n=1', { n: { type: 'integer', func } }, { n: 1 }, { meta: 7 });
});

test('so does one whose source is hidden as bytecode', () => {
  // biome-ignore lint/complexity/useArrowFunction: it is what such an engine shows
  const func = function (_) {
    // [bytecode]
    return true;
  };
  expect(toCallback(func, 2)).toMatchObject({ takesData: true, takesContext: true });
});

test('no callback has a this', () => {
  const selves = [];
  const note = (result) =>
    function (value) {
      selves.push(this);
      return result ?? value;
    };
  const a = {
    type: 'integer',
    castFunc: note(),
    min: note(0),
    when: { if: note(true), max: 9 },
    func: note(true),
    into: note(),
  };
  const b = { type: 'integer', func: defineRule({ code: 'b', test: note(true) })() };
  const c = { type: 'integer', required: note(false) };
  const d = lazy(note({ type: 'integer', default: note(1) }));
  check('a=1&b=2', defineSchema({ a, b, c, d }, { func: note(true), into: note() }), { a: 1, b: 2, d: 1 });
  expect(selves).toEqual(many(11, () => undefined));
});

test('a func can give several errors', () => {
  const both = () => [invalid({ path: ['a'] }), invalid({ path: ['b'], code: 'taken' })];
  check({}, defineSchema({ a: 'string' }, { func: both }), fails('a:custom', 'b:taken'));
  check({}, defineSchema({ a: 'string' }, { func: both }), fails('a:custom'), { abortEarly: true });
  check('v=1', { v: { type: 'string', func: both } }, fails('v.a:custom', 'v.b:taken'));
  check('v=1', { v: { type: 'string', func: () => [] } }, fails('v:custom'));
});
