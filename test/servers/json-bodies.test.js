import { defineSchema } from '@paramcast/core';
import { fromStandard } from '@paramcast/core/standard';
import request from 'supertest';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { SERVERS } from '../support/servers.js';

const outcomeOf = ({ body }) => body.errors?.map(({ path, code }) => `${path.join('.')}:${code}`) ?? body;

describe.for(SERVERS)('%s', ([, serve]) => {
  test('strictJson holds for a JSON body alone', async () => {
    const body = defineSchema({
      n: { type: 'integer', default: '1' },
      word: { type: 'string', minLength: 8 },
      city: { type: 'string', nullable: true },
      loose: { type: 'integer', coerce: true },
    });
    const parts = { query: defineSchema({ page: 'integer' }), body };
    const strict = request(await serve(parts, { strictJson: true }));
    expect(outcomeOf(await strict.post('/').send({ n: '5', word: '' }))).toEqual(['n:type', 'word:minLength']);
    expect(outcomeOf(await strict.post('/?page=2').send({ city: '', loose: '3' }))).toEqual({
      query: { page: 2 },
      body: { n: 1, city: '', loose: 3 },
    });
    expect(outcomeOf(await strict.post('/').send('n=5&city=')).body).toEqual({ n: 5, city: null });
    expect(
      outcomeOf(
        await request(await serve(parts))
          .post('/')
          .send({ n: '5', word: '' }),
      ).body,
    ).toEqual({ n: 5 });
  });

  test('another library gets read text, and JSON as it is', async () => {
    const parts = {
      params: fromStandard(z.object({ id: z.array(z.string()).optional() })),
      query: fromStandard(z.object({ page: z.int().default(1) })),
      headers: fromStandard(z.strictObject({ 'X-Tries': z.int().optional() })),
      body: fromStandard(
        z.object({
          n: z.int(),
          photo: z
            .instanceof(File)
            .transform((file) => file.text())
            .optional(),
        }),
      ),
    };
    const api = request(await serve(parts));
    expect(outcomeOf(await api.post('/a,b?page=').set('x-tries', '2').send({ n: 5 }))).toEqual({
      params: { id: ['a', 'b'] },
      query: { page: 1 },
      headers: { 'X-Tries': 2 },
      body: { n: 5 },
    });
    expect(outcomeOf(await api.post('/?page=x').send({ n: '5' }))).toEqual(['page:type', 'n:custom']);
    expect(outcomeOf(await api.post('/').send('n=5')).body).toEqual({ n: 5 });
    expect(outcomeOf(await api.post('/').field('n', '5').attach('photo', Buffer.from('abc'), 'a.txt')).body).toEqual({
      n: 5,
      photo: 'abc',
    });
  });
});
