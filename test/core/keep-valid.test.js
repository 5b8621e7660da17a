import { castAsync, castQuery, defineSchema, invalid } from '@paramcast/core';
import { describe, expect, test } from 'vitest';

describe('keepValid', () => {
  const Form = defineSchema(
    {
      age: { type: 'integer', from: 'a', as: 'years', into: String },
      rows: [{ n: { type: 'integer', min: 1, into: String } }],
      size: { type: 'integer', default: 2, max: 5 },
    },
    { func: ({ size }) => (size !== 3 && size !== 4) || invalid({ path: [size === 3 ? 'size' : 'age'] }) },
  );

  test.for([
    ['a=1&rows[0][n]=1&size=9', { age: 1, rows: [{ n: 1 }] }],
    ['a=1&rows[0][n]=0', { age: 1, size: 2 }],
    ['a=1&size=3', { age: 1 }],
    ['a=1&size=4', { size: 4 }],
    ['a=1', undefined],
  ])('keeps the valid fields of %s', ([text, valid]) =>
    expect(castQuery(text, Form, { keepValid: true }).valid).toEqual(valid),
  );

  test('it waits for async rules, and leaves out what abortEarly left unchecked', async () => {
    const shape = { a: 'integer', b: 'integer', c: { type: 'integer', func: async (n) => n > 0 } };
    const validOf = async (options) =>
      (await castAsync({ a: 1, b: 'x', c: 1 }, shape, { keepValid: true, ...options })).valid;
    expect([await validOf(), await validOf({ abortEarly: true })]).toEqual([{ a: 1, c: 1 }, { a: 1 }]);
  });
});
