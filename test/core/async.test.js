import { setTimeout as sleep } from 'node:timers/promises';
import { cast, castAsync, defineSchema, oneOf, SchemaError } from '@paramcast/core';
import { describe, expect, test, vi } from 'vitest';
import { fails, outcomeOf } from '../support/casts.js';

// Vitest fails the run on an unhandled rejection, so these tests also show that there is none.

const after = (milliseconds, verdict) => ({ type: 'integer', func: () => sleep(milliseconds, verdict) });
const broken = { type: 'integer', func: () => Promise.reject(new Error('database down')) };

test('errors keep schema order, whichever settles first', async () => {
  const result = await castAsync({ a: 1, b: 'x', c: [1] }, { a: after(20, false), b: 'integer', c: [after(0, false)] });
  expect(outcomeOf(result)).toEqual(fails('a:custom', 'b:type', 'c.0:custom'));
});

test.for([
  [undefined, 16],
  [{ concurrency: 3 }, 3],
])('with limits %o, %i promises are under way at once', async ([limits, expected]) => {
  let [running, most] = [0, 0];
  const func = async () => {
    most = Math.max(most, ++running);
    await sleep(1);
    running--;
    return true;
  };
  const rows = Array.from({ length: 50 }, (_, n) => ({ n }));
  const result = await castAsync({ rows }, defineSchema({ rows: [{ n: { type: 'integer', func } }] }, { limits }));
  expect(result.value).toEqual({ rows });
  expect(most).toBe(expected);
});

test('into and the schema’s func wait for the fields', async () => {
  const schema = (verdict) =>
    defineSchema(
      { a: { ...after(1, verdict), into: (n) => n + 1 } },
      { func: async ({ a }) => a === 1, into: Object.values },
    );
  expect((await castAsync({ a: '1' }, schema(true))).value).toEqual([2]);
  expect(outcomeOf(await castAsync({ a: '2' }, schema(true)))).toEqual(fails(':custom'));
  expect(outcomeOf(await castAsync({ a: '2' }, schema(false)))).toEqual(fails('a:custom'));
});

test('oneOf and not wait for a verdict', async () => {
  expect((await castAsync({ a: '1' }, { a: oneOf(after(1, false), 'string') })).value).toEqual({ a: '1' });
  const shape = { a: { type: 'integer', not: { func: async () => true } } };
  expect(outcomeOf(await castAsync({ a: '1' }, shape))).toEqual(fails('a:not'));
});

test('abortEarly gives the first error in schema order', async () => {
  const shape = { a: after(1, false), b: { c: { type: 'integer', func: () => false } } };
  expect(outcomeOf(await castAsync({ a: 1, b: { c: 1 } }, shape, { abortEarly: true }))).toEqual(fails('a:custom'));
});

test('a rejection rejects the cast', async () => {
  await expect(castAsync({ a: 1, b: 1 }, { a: broken, b: broken })).rejects.toThrow('database down');
});

test('cast points to castAsync', () => {
  expect(() => cast({ a: 1 }, { a: broken })).toThrow(/castAsync/);
});

test.for(['into', 'castFunc', 'min', 'required', 'default'])('%s may not return a promise', async (option) => {
  const input = ['required', 'default'].includes(option) ? {} : { a: 1 };
  await expect(castAsync(input, { a: { type: 'integer', [option]: broken.func } })).rejects.toThrow(SchemaError);
});

describe('once the errors that may be given are certain', () => {
  const many = (length, make) => Array.from({ length }, (_, at) => make(at));

  test('they are the first of a full run', async () => {
    const schema = defineSchema({ a: after(5, false), rows: [{ b: after(0, false) }] });
    const { errors } = await castAsync({ a: 1, rows: many(200, () => ({ b: 1 })) }, schema);
    expect(errors.map(({ path }) => path.join('.'))).toEqual(['a', ...many(99, (at) => `rows.${at}.b`)]);
  });

  test('no more rules are started, in this list or the next', async () => {
    const func = vi.fn(async (n) => n > 0);
    const list = [{ type: 'integer', func }];
    const input = { a: many(500, () => 0), b: many(500, () => 1) };
    expect(outcomeOf(await castAsync(input, { a: list, b: list }, { abortEarly: true }))).toEqual(fails('a.0:custom'));
    expect(func.mock.calls.length).toBeLessThanOrEqual(16);
  });

  test('a later value is still cast for an earlier rule that looks at it', () => {
    const shape = {
      count: { type: 'integer', equals: (data) => data.rows.length },
      n: 'integer',
      rows: [{ n: { type: 'integer', into: (n) => n } }],
    };
    const input = { count: 3, n: 'x', rows: many(3, (n) => ({ n })) };
    expect(outcomeOf(cast(input, shape, { abortEarly: true }))).toEqual(fails('n:type'));
  });
});

test('a long list is read only as fast as its rules end', async () => {
  let [read, ended, mostAhead] = [0, 0, 0];
  const castFunc = (n) => {
    mostAhead = Math.max(mostAhead, ++read - ended);
    return n;
  };
  const func = () => sleep(0, true).finally(() => ended++);
  const rows = Array.from({ length: 400 }, (_, n) => ({ n }));
  expect((await castAsync({ rows }, { rows: [{ n: { type: 'integer', castFunc, func, into: String } }] })).ok).toBe(
    true,
  );
  expect(mostAhead).toBeLessThanOrEqual(17);
});

test('a row whose items wait for their turn keeps its place', async () => {
  const item = oneOf({ type: 'integer', func: (n) => n > 1 || Promise.resolve(true) });
  const Grid = defineSchema({ rows: [[item]] }, { limits: { concurrency: 1 } });
  expect((await castAsync({ rows: [[1, 2]] }, Grid)).value).toEqual({ rows: [[1, 2]] });
});
