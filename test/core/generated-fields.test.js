// Generated code reads usual input itself, and has guards that hand anything else to the interpreter. Each case here
// needs one of the guards in the code for single values, rules and callbacks.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { cast, castAsync, defineSchema, invalid, ref, variants } from '@paramcast/core';
import { castRequest } from '@paramcast/core/fetch';
import { describe, expect, test, vi } from 'vitest';
import { check, fails, many, outcomeOf } from '../support/casts.js';
import { checkMember, passes } from '../support/positions.js';

const ABORT_EARLY = { abortEarly: true };

describe('a single value', () => {
  test.for([NaN, Infinity, -Infinity])('that is %d is no number', (sent) =>
    checkMember('number', sent, fails('a:type')),
  );

  test('must match every format in a list, not only the last', () => {
    checkMember({ type: 'string', format: [/^a/, /z$/] }, 'bz', fails('a:format'));
  });

  test('that is wrong is an error even if the field is nullable', () => {
    checkMember({ type: 'integer', nullable: true }, 'x', fails('a:type'));
    checkMember({ type: ['integer'], nullable: true }, 'x', fails('a.0:type'));
  });

  test('that is absent gets its default', () => {
    checkMember({ type: 'integer', default: 7 }, undefined, 7);
    checkMember({ type: ['integer'], default: [] }, undefined, []);
  });

  test('selects a variant in any spelling that casts', () => {
    const union = variants('kind', { one: { n: { type: 'integer', func: passes } } });
    checkMember(union, { kind: ['one'], n: 1 }, { kind: 'one', n: 1 });
  });
});

describe('castFunc', () => {
  test.for([
    ['blank text', {}, ' ', undefined],
    ['null', {}, null, undefined],
    ['the text null, if the field is nullable', { nullable: true }, 'null', null],
  ])('is not called for %s', ([, options, sent, expected]) => {
    checkMember({ type: 'integer', castFunc: () => 7, ...options }, sent, expected);
  });

  test('is not called for one of the emptyValues', () => {
    checkMember({ type: 'integer', castFunc: () => 7 }, 'n/a', undefined, { emptyValues: ['n/a'] });
  });

  test('of a header’s list gives text that is split as the header would be', async () => {
    const headers = defineSchema({ tags: { type: ['string'], castFunc: (text) => text.toUpperCase() } });
    const { value } = await castRequest(new Request('https://example.com', { headers: { tags: 'a, b' } }), { headers });
    expect(value.headers).toEqual({ tags: ['A', 'B'] });
  });
});

describe('rules', () => {
  test('skip null', () => {
    const field = { type: 'integer', nullable: true, min: ref('low'), func: () => false };
    check({ low: 1, a: null }, { low: 'integer', a: field }, { low: 1, a: null });
  });

  test('of items skip a list that is absent, null or wrong', () => {
    const list = { type: [{ type: 'integer', func: () => false }], nullable: true };
    checkMember(list, undefined, undefined);
    checkMember(list, null, null);
    checkMember(list, { x: 1 }, fails('a:type'));
  });

  test('of items report the index that was sent, after a blank was dropped', () => {
    checkMember([{ type: 'integer', func: (n) => n === 1 }], [1, '', 2], fails('a.2:custom'));
  });

  test('of a list skip it if an item has failed', () => {
    checkMember({ type: [{ type: 'integer', func: passes }], minItems: 2 }, ['x'], fails('a.0:type'));
    checkMember(
      { type: [{ n: { type: 'integer', func: () => false } }], maxItems: 5 },
      [{ n: 1 }],
      fails('a.0.n:custom'),
    );
  });

  test('of a list wait for items that are still being validated', async () => {
    const row = { n: { type: 'integer', func: async () => true } };
    const shape = { a: { type: [row], unique: true } };
    expect(outcomeOf(await castAsync({ a: [{ n: 1 }, { n: 2 }] }, shape))).toEqual({ a: [{ n: 1 }, { n: 2 }] });
    expect(outcomeOf(await castAsync({ a: [{ n: 1 }, { n: 1 }] }, shape))).toEqual(fails('a:unique'));
  });

  test('go on after a rule of the same field has failed', () => {
    const shape = { b: 'integer', a: { type: 'integer', min: ref('b'), equals: ref('b') } };
    check({ a: 1, b: 2 }, shape, fails('a:min', 'a:equals'));
  });

  test('see a sibling that failed as absent', () => {
    const seen = vi.fn((_, data) => Object.keys(data).join() === 'b');
    const shape = { a: 'integer', b: { type: 'integer', min: ref('a'), func: (value, data) => seen(value, data) } };
    check({ a: 'x', b: 1 }, shape, fails('a:type'));
    expect(seen).toHaveBeenCalledOnce();
  });

  test('get data with no key for an absent or failed sibling', () => {
    const keys = [];
    const func = (_, data) => keys.push(Object.keys(data)) > 0;
    const shape = { a: { type: 'integer', required: true }, b: { type: 'integer', func }, c: 'integer' };
    cast({ a: 1, b: 1 }, shape);
    cast({ b: 1 }, shape);
    expect(keys).toEqual([['a', 'b'], ['b']]);
  });

  test('fail if the sibling that they refer to is no valid argument', () => {
    check({ a: 0, b: 1 }, { a: 'integer', b: { type: 'integer', multipleOf: ref('a') } }, fails('b:multipleOf'));
  });

  test('of a list count its items only once they have their values', async () => {
    const row = defineSchema({ n: { type: 'integer', func: async () => true } }, { into: ({ n }) => n });
    expect(outcomeOf(await castAsync({ a: [{ n: 1 }] }, { a: { type: [row], minItems: 1 } }))).toEqual({ a: [1] });
  });

  test.for([[null], [undefined]])('skip an object whose into gives %s', ([result]) => {
    const type = defineSchema({ n: 'integer' }, { into: () => result });
    expect(cast({ a: { n: 1 } }, { a: { type, absent: true } }).ok).toBe(true);
  });

  test('fail equals when the sibling that it refers to is absent', () => {
    check({ b: 1 }, { a: 'integer', b: { type: 'integer', equals: ref('a') } }, fails('b:equals'));
  });
});

describe('once the result is settled by abortEarly', () => {
  test.for([
    ['castFunc of a later field', (spy) => ({ a: 'integer', b: { type: 'integer', castFunc: spy } }), { a: 'x', b: 1 }],
    ['func of a later field', (spy) => ({ a: 'integer', b: { type: 'integer', func: spy } }), { a: 'x', b: 1 }],
    [
      'func of a later object',
      (spy) => ({ a: 'integer', b: { c: { type: 'integer', func: spy } } }),
      { a: 'x', b: { c: 1 } },
    ],
    [
      'func after another field’s failed func',
      (spy) => ({ a: { type: 'integer', func: () => false }, b: { type: 'integer', func: spy } }),
      { a: 1, b: 1 },
    ],
    ['second func of a field', (spy) => ({ a: { type: 'integer', func: [() => false, spy] } }), { a: 1 }],
    [
      'into of a later field',
      (spy) => ({ a: { type: 'integer', into: () => invalid() }, b: { type: 'integer', into: spy } }),
      { a: 1, b: 1 },
    ],
    [
      'condition after a failed rule',
      (spy) => ({ a: { type: 'integer', min: ref('b'), when: { if: spy, max: 9 } }, b: 'integer' }),
      { a: 1, b: 2 },
    ],
  ])('the %s is not called', ([, shapeWith, input]) => {
    const spy = vi.fn(() => true);
    expect(cast(input, shapeWith(spy), ABORT_EARLY).errors).toHaveLength(1);
    expect(spy).not.toHaveBeenCalled();
  });
});

test.for([
  [
    'one field',
    (func, options) =>
      castAsync({ a: 1 }, defineSchema({ a: { type: 'integer', func: many(4, () => func) } }, options)),
  ],
  [
    'all the parts of a request',
    (func, options) => {
      const part = defineSchema({ a: { type: 'integer', func }, b: { type: 'integer', func } }, options);
      return castRequest(new Request('https://example.com?a=1&b=1', { headers: { a: 1, b: 1 } }), {
        query: part,
        headers: part,
      });
    },
  ],
])('the funcs of %s keep to limits.concurrency', async ([, castWith]) => {
  let [running, most] = [0, 0];
  const func = async () => {
    most = Math.max(most, ++running);
    await nextTurn();
    return running-- > 0;
  };
  expect((await castWith(func, { limits: { concurrency: 2 } })).ok).toBe(true);
  expect(most).toBe(2);
});

describe('into', () => {
  const listOf = (into, options) => ({ type: [{ type: 'integer', nullable: true, into }], ...options });

  test('of items skips null', () => checkMember(listOf(String), [1, null], ['1', null]));

  test('of items drops one for which it gives undefined', () => {
    checkMember(
      listOf((n) => (n === 1 ? undefined : n)),
      [1, 2],
      [2],
    );
  });

  test('of items reports the index that was sent, after a blank was dropped', () => {
    checkMember([{ type: 'integer', into: (n) => (n === 1 ? n : invalid()) }], [1, '', 2], fails('a.2:custom'));
  });

  test('of a list or an object is not called once an into inside it has refused a value', () => {
    const into = vi.fn();
    checkMember(
      listOf(() => invalid(), { into }),
      [1],
      fails('a.0:custom'),
    );
    checkMember(
      defineSchema({ n: { type: 'integer', into: () => invalid() } }, { into }),
      { n: 1 },
      fails('a.n:custom'),
    );
    expect(into).not.toHaveBeenCalled();
  });
});
