import { castAsync, defineSchema, explain, invalid, lazy, oneOf, ref } from '@paramcast/core';
import { describe, expect, test, vi } from 'vitest';
import { check, fails } from '../support/casts.js';

describe('fallback', () => {
  const page = { type: 'integer', min: 1, fallback: '1' };

  test.for([
    ['page=3', page, { page: 3 }],
    ['page=x', page, { page: 1 }],
    ['page=0', page, { page: 1 }],
    ['page=2&page=3', page, { page: 1 }],
    ['page=', page, {}],
    ['page=', { ...page, required: true }, fails('page:required')],
    ['', { ...page, when: { required: true } }, fails('page:required')],
    [`page=${'1'.repeat(5000)}`, page, fails('page:limit')],
    ['page=3', { ...page, func: (n) => n < 3, into: (n) => n * 10 }, { page: 10 }],
    ['page=x', { ...page, fallback: (ctx) => ctx.path.length + 1 }, { page: 2 }],
    ['page=x', { ...page, nullable: true, fallback: null }, { page: null }],
    ['page=x', { ...page, nullable: true, fallback: null, when: { nullable: false } }, fails('page:null')],
    ['page=2,x', [page], { page: [2, 1] }],
    ['page=2,x', { type: ['integer'], fallback: [] }, { page: [] }],
    ['page[n]=x', { type: { n: 'integer' }, fallback: { n: '7' } }, { page: { n: 7 } }],
    ['page[3]=1', { type: [{ type: 'integer', into: () => invalid() }], fallback: [] }, fails('page.3:custom')],
  ])('casts %j by the field or its fallback (%#)', ([text, field, expected]) => check(text, { page: field }, expected));

  test('its rules see later siblings, and siblings see what stands in', async () => {
    const Range = defineSchema({
      low: { type: 'integer', max: ref('page') },
      page: { ...page, max: ref('pages'), func: async (n) => n !== 4 },
      pages: 'integer',
    });
    expect((await castAsync({ page: 3, low: 2, pages: 5 }, Range)).value).toEqual({ low: 2, page: 3, pages: 5 });
    for (const sent of [9, 4])
      expect((await castAsync({ page: sent, low: 2, pages: 5 }, Range)).errors).toMatchObject([{ path: ['low'] }]);
  });

  test('its rules find it among the siblings, as it was sent and then as it stands in', async () => {
    const seen = [];
    await castAsync(
      { page: 3, q: 'a' },
      { page: { ...page, func: async (n, data) => seen.push(data) && n === 1 }, q: 'string' },
    );
    expect(seen).toEqual([
      { page: 3, q: 'a' },
      { page: 1, q: 'a' },
    ]);
  });

  test('so does one that waits for its turn', async () => {
    const func = [async () => false, (_, data) => 'page' in data];
    const { errors } = await castAsync(
      { page: 'x' },
      defineSchema({ page: { ...page, func } }, { limits: { concurrency: 1 } }),
    );
    expect(errors).toHaveLength(1);
  });

  test('lazy items under it see the siblings too', () => {
    const item = lazy(() => ({ type: 'integer', max: ref('cap') }));
    check('ns=9&cap=1', { ns: { type: [item], fallback: [] }, cap: 'integer' }, { ns: [], cap: 1 });
  });

  test('a PATCH still cannot clear the field', () =>
    check('page=', defineSchema({ page }).partial(), fails('page:blank')));

  test('it sees a sibling that is cast last, and one that has a fallback too', () => {
    const main = { type: 'integer', fallback: 0, max: (data) => (data.lines?.length ?? 1) - 1 };
    const lines = [{ n: { type: 'integer', max: ref('../most') } }];
    const sent = { most: 9, main: 1, lines: [{ n: 1 }, { n: 2 }] };
    check(sent, { most: 'integer', main, lines }, sent);
    const low = { type: 'integer', fallback: 0, func: (n, data) => n <= data.high };
    const high = { type: 'integer', fallback: 9, func: (n, data) => n >= data.low };
    check('low=2&high=3', { low, high }, { low: 2, high: 3 });
    check('low=4&high=3', { low, high }, { low: 0, high: 3 });
    check('low=4&high=x', { low, high: { type: 'integer', fallback: 9 } }, { low: 4, high: 9 });
  });

  test('two fields that each need the other first are refused', () => {
    const main = { type: 'integer', fallback: 0, func: (_, data) => 'lines' in data };
    const lines = [{ n: { type: 'integer', max: ref('../main') } }];
    expect(() => defineSchema({ main, lines })).toThrow(/"main".*needs "lines"/);
  });

  test.for([
    [oneOf('integer', 'boolean'), 1, (n) => n, 'a:limit'],
    [oneOf({ n: 'integer' }, 'boolean'), true, (n) => ({ n }), 'a.n:limit'],
    [defineSchema({ n: 'integer' }, { message: 'Wrong' }), {}, (n) => ({ n }), 'a.n:limit'],
  ])('it hides no limit that another error stands for (%#)', ([type, fallback, around, error]) => {
    check({ a: around('9'.repeat(2000)) }, { a: { type, fallback } }, fails(error));
  });

  test('explain calls its func once, and tells of its rules', () => {
    const func = vi.fn((_, data) => data.low === 1);
    expect(explain({ low: 1, page: 5 }, { low: 'integer', page: { ...page, func } })).toEqual([
      { path: ['page'], code: 'min', outcome: 'passed' },
      { path: ['page'], code: 'custom', outcome: 'passed' },
    ]);
    expect(func).toHaveBeenCalledTimes(1);
  });
});
