import { cast, castQuery, defineSchema } from '@paramcast/core';
import { expect, test } from 'vitest';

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
