import { defineField, defineSchema, oneOf, toOpenApi } from '@paramcast/core';
import { fromStandard } from '@paramcast/core/standard';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import request from 'supertest';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { need } from '../support/casts.js';
import { SERVERS } from '../support/servers.js';

const Loose = defineSchema({ a: 'integer' });
const Needy = defineSchema({ a: need('integer') });
const ZodNeedy = z.object({ a: z.int() });

const BODIES = [
  [Loose, {}],
  [Needy, 'a is required'],
  [defineField({ type: Loose, required: true }), 'body is required'],
  [defineField({ type: Needy, nullable: true }), null],
  [defineField({ type: Needy, default: { a: 1 } }), { a: 1 }],
  [oneOf(Needy, Loose.omit('a')), {}],
  [fromStandard(ZodNeedy.partial()), {}],
  [fromStandard(ZodNeedy.optional()), undefined],
  [fromStandard(ZodNeedy.refine(async () => true).default({ a: 1 })), { a: 1 }],
  [fromStandard(toStandardJsonSchema(v.optional(v.object({ a: v.number() })))), undefined],
];

const outcomeOf = ({ body }) => body.detail ?? body.body;

test.for(BODIES)('the document says whether a body is required (%#)', ([body, outcome]) => {
  expect(toOpenApi({ body }).requestBody.required).toBe(typeof outcome === 'string');
});

describe.for(SERVERS)('%s', ([name, serve]) => {
  test.for(BODIES)('no body (%#)', async ([body, outcome]) => {
    const api = request(await serve({ body }));
    expect(outcomeOf(await api.post('/'))).toEqual(outcome);
    // Without the plugin, Fastify refuses an empty JSON body itself.
    for (const type of name === 'Fastify, hook' ? ['form'] : ['form', 'json'])
      expect(outcomeOf(await api.post('/').type(type).send('')), type).toEqual(outcome);
  });

  test('{} is a body', async () => {
    const api = request(await serve({ body: defineField({ type: Loose, required: true }) }));
    expect(outcomeOf(await api.post('/').send({}))).toEqual({});
  });

  test('strict JSON keeps blank: reject', async () => {
    const api = request(
      await serve({ body: defineSchema({ a: { type: 'string', blank: 'reject' } }) }, { strictJson: true }),
    );
    expect((await api.post('/').send({ a: ' ' })).body.errors[0].code).toBe('blank');
  });
});

// express.json() refuses the body null itself.
describe.for(SERVERS.filter(([name]) => !/^Express(?!.*raw)/.test(name)))('%s', ([, serve]) => {
  test.for([
    [Loose, false, {}],
    [Loose, true, 'body must not be null'],
    [defineField({ type: Loose, required: true }), false, 'body is required'],
    [defineField({ type: Loose, nullable: true }), true, null],
  ])('the body null (%#)', async ([body, strictJson, outcome]) => {
    const api = request(await serve({ body }, { strictJson }));
    expect(outcomeOf(await api.post('/').type('json').send('null'))).toEqual(outcome);
  });
});
