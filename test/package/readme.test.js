// The README's opening table holds what the real packages answer.
import { readFileSync } from 'node:fs';
import { defineSchema } from '@paramcast/core';
import { castPlugin } from '@paramcast/fastify';
import Fastify from 'fastify';
import { expect, test } from 'vitest';
import { z } from 'zod';

const readme = readFileSync(new URL('../../README.md', import.meta.url), 'utf8');

const ForZod = z.object({
  page: z.coerce.number().int().default(1),
  active: z.coerce.boolean().optional(),
  ids: z.array(z.coerce.number().int()).optional(),
  since: z.coerce.date().optional(),
});

const ForAjv = {
  type: 'object',
  properties: {
    page: { type: 'integer', default: 1 },
    active: { type: 'boolean' },
    ids: { type: 'array', items: { type: 'integer' } },
    since: { type: 'string', format: 'date' },
  },
};

const Ours = defineSchema({
  page: { type: 'integer', default: 1 },
  active: 'boolean',
  ids: ['integer'],
  since: 'date',
});

const app = Fastify();
await app.register(castPlugin);
app.get('/zod', ({ query }, reply) => ForZod.safeParse(query).data ?? reply.code(400).send());
app.get('/ajv', { schema: { querystring: ForAjv } }, ({ query }) => query);
app.get('/ours', { schema: { querystring: Ours } }, ({ query }) => query);

async function cellOf(path, query) {
  const response = await app.inject(`${path}?${query}`);
  if (response.statusCode === 400) return 'Refused';
  const key = /\w+/.exec(query)[0];
  const value = response.json()[key];
  if (value === undefined) return 'Ignored';
  return key === 'since' ? `\`${value.slice(0, 10)}\`` : `\`${JSON.stringify(value).replaceAll(',', ', ')}\``;
}

test('each row is what Zod, Fastify’s Ajv and paramcast make of its query', async () => {
  const rows = [...readme.matchAll(/^\| `\?(.*?)` \| (.*) \|$/gm)];
  expect(rows).toHaveLength(6);
  for (const [, query, cells] of rows) {
    const answers = await Promise.all(['/zod', '/ajv', '/ours'].map((path) => cellOf(path, query)));
    expect([query, cells]).toEqual([query, answers.join(' | ')]);
  }
});
