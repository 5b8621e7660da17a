import { defineSchema } from '@paramcast/core';
import request from 'supertest';
import { describe, expect, test } from 'vitest';
import { SERVERS } from '../support/servers.js';

const many = (length, make) => Array.from({ length }, (_, at) => make(at));

describe.for(SERVERS)('on %s, an answer of over 100 kB', ([, start]) => {
  async function errorsFor(field, sent) {
    const origin = await start({ body: defineSchema({ a: field }) });
    const { status, text, body } = await request(origin).post('/').send({ a: sent });
    expect([status, Buffer.byteLength(text) <= 100_000]).toEqual([400, true]);
    return body.errors;
  }

  test('loses its large params first', async () => {
    const errors = await errorsFor(
      [{ type: 'string', in: many(1000, (at) => `code${at}`), maxLength: 9 }],
      many(50, () => 'x'.repeat(10)),
    );
    expect([errors.length, errors[0].params, errors[1].params]).toEqual([100, {}, { maxLength: 9 }]);
  });

  test('then its last errors', async () => {
    const errors = await errorsFor(
      [{ type: 'integer', message: '語'.repeat(1000) }],
      many(100, () => 'x'),
    );
    expect(errors.map(({ path }) => path[1])).toEqual(many(31, (at) => at));
  });

  test('but never its first', async () => {
    const errors = await errorsFor({ type: 'integer', message: 'Not {value}' }, 'x'.repeat(90_000));
    expect(errors).toMatchObject([{ path: ['a'], message: `Not ${'x'.repeat(1996)}…` }]);
  });
});
