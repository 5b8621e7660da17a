import formbody from '@fastify/formbody';
import swagger from '@fastify/swagger';
import { defineSchema } from '@paramcast/core';
import { castPlugin } from '@paramcast/fastify';
import { Type as Type0 } from '@sinclair/typebox';
import Ajv from 'ajv';
import Fastify from 'fastify';
import OldestFastify from 'fastify-oldest';
import { validatorCompiler } from 'fastify-type-provider-zod';
import S from 'fluent-json-schema';
import Type1 from 'typebox';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { warningsOf } from '../support/warnings.js';

const object = (properties, more) => ({ type: 'object', properties, ...more });
const integer = { type: 'integer' };
const integers = { type: 'array', items: integer };
const nil = { type: 'null' };

async function appWith(options, makeApp = Fastify) {
  return makeApp(options).register(formbody).register(castPlugin, { castJsonSchemas: true });
}

async function outcomeOf(app, request) {
  const answer = (await app.inject(request)).json();
  return answer.code === 'FST_ERR_VALIDATION' ? answer.message : answer;
}

const withQuery = (app, querystring, options) =>
  app.get('/', { schema: { querystring }, ...options }, ({ query }) => ({ ...query }));

const typeBox = (Type) =>
  Type.Object({ page: Type.Integer({ default: 1 }), ids: Type.Optional(Type.Array(Type.Integer())) });
const Paging = object({ page: { ...integer, default: 1 }, ids: integers });

describe.for(Object.entries({ newest: Fastify, oldest: OldestFastify }))('the %s Fastify', ([, makeApp]) => {
  test.for([
    ['JSON Schema', Paging],
    ['TypeBox 0.34', typeBox(Type0)],
    ['TypeBox 1', typeBox(Type1)],
    ['fluent-json-schema', S.object().prop('page', S.integer().default(1)).prop('ids', S.array().items(S.integer()))],
    ['a shared schema', { $ref: 'paging#' }],
    [
      'a pointer',
      object({ page: { ...integer, default: 1 }, ids: { $ref: 'http://shop.test/parts#/definitions/ids' } }),
    ],
    ['an anchor', { allOf: [{ $ref: 'http://shop.test/parts#paging' }] }],
  ])('casts a query declared with %s', async ([, schema]) => {
    const app = withQuery(await appWith({}, makeApp), schema);
    app.addSchema({ $id: 'paging', ...Paging });
    app.addSchema({
      $id: 'http://shop.test/parts',
      definitions: {
        ids: integers,
        paging: { $id: '#paging', ...object({ ...Paging.properties, ids: { $ref: '#/definitions/ids' } }) },
      },
    });
    expect(await outcomeOf(app, '/?page=&ids[]=4,5&x[y]=1')).toEqual({ page: 1, ids: [4, 5], 'x[y]': '1' });
    expect(await outcomeOf(app, '/?page=0x10')).toBe('querystring/page must be integer');
    expect(await outcomeOf(app, '/?page=&ids=4,1e3')).toBe('querystring/ids/1 must be integer');
  });
});

test.for([
  [{ type: 'string', format: 'date-time' }, 'a=2024-03-05T09:30:00Z', '2024-03-05T09:30:00Z'],
  [{ type: 'array', items: [integer, { type: 'boolean' }], minItems: 2, additionalItems: false }, 'a=1,on', [1, true]],
  [object({ n: integer }, { additionalProperties: integers }), 'a[n]=1&a[x]=2,3', { n: 1, x: [2, 3] }],
  [{ type: 'object', additionalProperties: { type: 'boolean' } }, 'a[x]=off', { x: false }],
  [{ type: ['string', 'null'] }, 'a=', null],
  [{ type: 'integer', nullable: true }, 'a=null', null],
  [{ anyOf: [integer, nil] }, 'a=', null],
  [{ anyOf: [nil, integer] }, 'a=0', 0],
  [{ anyOf: [integers, nil] }, 'a=null', null],
  [{ anyOf: [{ type: 'number' }, { type: 'boolean' }] }, 'a=on', true],
  [{ anyOf: [integer, nil] }, 'a=0x10', /^querystring\/a must be integer, .* must match a schema in anyOf$/],
  [integer, 'a=1&a=2', /^querystring\/a must be integer$/],
  [object({ min: integer, max: integer }), 'a[min]=&a[max]=0b1', /^querystring\/a\/max must be integer$/],
  [object({ n: integer }), 'a=x', /^querystring\/a must be object$/],
  [
    object({ n: integer, kid: { $ref: '#/properties/a' } }),
    'a[kid][kid][n]=x',
    /^querystring\/a\/kid\/kid\/n must be integer$/,
  ],
])('a key (%#)', async ([a, query, expected]) => {
  const outcome = await outcomeOf(withQuery(await appWith(), object({ a })), `/?${query}`);
  expect(outcome).toEqual(expected instanceof RegExp ? expect.stringMatching(expected) : { a: expected });
});

test('the path and a form are read, and headers and JSON are not', async () => {
  const schema = { params: object({ ids: integers }), headers: object({ n: integer }), body: object({ n: integer }) };
  const app = (await appWith()).post('/:ids', { schema }, ({ params, body, headers }) => [
    params.ids,
    { ...body },
    headers.n,
  ]);
  const post = (type, body) => ({
    method: 'POST',
    url: '/1,2',
    body,
    headers: { 'content-type': `application/${type}`, n: '0x10' },
  });
  expect(await outcomeOf(app, post('x-www-form-urlencoded', 'n='))).toEqual([[1, 2], {}, 16]);
  expect(await outcomeOf(app, post('json', '{"n":""}'))).toBe('body/n must be integer');
});

test('the error is the one that the validator gives for any other wrong type', async () => {
  const schemaErrorFormatter = (errors, part) => new Error(`${part} ${JSON.stringify(errors)}`);
  const [ours, plain] = [await appWith({ schemaErrorFormatter }), Fastify({ schemaErrorFormatter })].map((app) =>
    withQuery(app, Paging),
  );
  expect((await ours.inject('/?page=0x10')).body).toBe((await plain.inject('/?page=x')).body);
});

test('a handler under attachValidation, and an error handler, see what was sent', async () => {
  const attached = withQuery(await appWith(), Paging, { attachValidation: true });
  const handled = withQuery(await appWith(), Paging, {
    errorHandler: (_, { query }, reply) => reply.send({ ...query }),
  });
  for (const app of [attached, handled]) expect(await outcomeOf(app, '/?page=0x10')).toEqual({ page: '0x10' });
});

test('an app’s own Ajv that converts nothing gets typed values', async () => {
  const ajv = new Ajv();
  const app = (await appWith()).setValidatorCompiler(({ schema }) => ajv.compile(schema));
  withQuery(app, object({ a: { anyOf: [nil, integer] }, b: { anyOf: [integer, nil] }, ids: integers }));
  expect(await outcomeOf(app, '/?a=0&b=&ids=1')).toEqual({ a: 0, b: null, ids: [1] });
});

test('a schema that cannot be read is left to Fastify, with one warning', async () => {
  const app = (await appWith()).setValidatorCompiler(validatorCompiler);
  app.get('/:id', { schema: { params: z.object({}), querystring: z.object({ n: z.string() }) } }, ({ query }) => query);
  expect(await warningsOf(() => app.inject('/1'))).toEqual([expect.stringContaining('of GET /:id to Fastify')]);
  expect(await outcomeOf(app, '/1?n=')).toEqual({ n: '' });
});

test('the document does not change, our schemas work beside it, and a child can turn it off', async () => {
  const apps = [await appWith(), Fastify()];
  for (const app of apps) withQuery(await app.register(swagger, { openapi: {} }), Paging);
  const schema = { hide: true, params: defineSchema({ id: 'integer' }), querystring: Paging };
  apps[0].get('/both/:id', { schema }, ({ params, query }) => [params.id, query.page]);
  apps[0].register(
    async (child) => {
      await child.register(castPlugin, { castJsonSchemas: false });
      withQuery(child, Paging, { config: { swaggerTransform: () => ({ schema: { hide: true } }) } });
    },
    { prefix: '/off' },
  );
  await Promise.all(apps.map((app) => app.ready()));
  expect(apps[0].swagger()).toEqual(apps[1].swagger());
  expect(await outcomeOf(apps[0], '/both/007?page=')).toEqual([7, 1]);
  expect(await outcomeOf(apps[0], '/off?page=')).toBe('querystring/page must be integer');
});

test.for([
  { querystring: z.object({}) },
  { cookies: z.object({}) },
  { body: z.array(z.int()) },
  { response: { 200: z.object({}) } },
])('a forgotten fromStandard fails at boot with our message (%#)', async (schema) => {
  const boot = async () => (await Fastify().register(castPlugin)).post('/', { schema }, () => {}).ready();
  await expect(boot()).rejects.toThrow(/this is a zod schema; write fromStandard/);
});
