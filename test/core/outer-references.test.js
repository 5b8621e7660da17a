import { cast, castAsync, defineSchema, mapOf, oneOf, ref } from '@paramcast/core';
import { describe, expect, test } from 'vitest';
import { check, fails, messagesOf } from '../support/casts.js';

describe('../', () => {
  const Line = defineSchema({
    n: { type: 'integer', max: ref('../cap') },
    parts: mapOf({ m: { type: 'integer', max: ref('../../cap'), when: { if: { '../n': 2 }, required: true } } }),
  });
  const Order = defineSchema({ cap: { type: 'integer', label: 'the cap' }, lines: [Line] });

  test.for([
    ['lines[0][n]=9', { lines: [{ n: 9 }] }],
    ['lines[0][n]=5&lines[4][n]=6&cap=5', fails('lines.4.n:max')],
    ['cap=5&lines[0][parts][a][m]=6', fails('lines.0.parts.a.m:max')],
    ['lines[0][n]=2&lines[0][parts][a][m]=', fails('lines.0.parts.a.m:required')],
    ['cap=x&lines[0][n]=9', fails('cap:type')],
  ])('compares with the outer object in %s', ([text, expected]) => check(text, Order, expected));

  test('the message names the field', () => {
    expect(messagesOf({ cap: 1, lines: [{ n: 2 }] }, Order)).toEqual(['lines[0].n must be at most the cap']);
  });

  test('it waits for a value that waits', async () => {
    const shape = { cap: oneOf({ type: 'integer', func: async () => true }), lines: [Line] };
    expect((await castAsync({ cap: 1, lines: [{ n: 2 }] }, shape)).errors).toMatchObject([{ code: 'max' }]);
  });

  test('a schema that needs an enclosing one says so when it is used alone', () => {
    expect(() => cast({}, Line)).toThrow(/"n".*needs an enclosing object/);
  });

  test('for plain items at the root, it is the object that holds the list', () => {
    check('cap=1&ns=1,2', { cap: 'integer', ns: [{ type: 'integer', max: ref('../cap') }] }, fails('ns.1:max'));
  });
});
