import swagger from '@fastify/swagger';
import { defineSchema, json, lazy, mapOf, oneOf, toJsonSchema, toOpenApi, tupleOf, variants } from '@paramcast/core';
import { castPlugin } from '@paramcast/fastify';
import { Validator } from '@seriousme/openapi-schema-validator';
import Fastify from 'fastify';
import { describe, expect, test } from 'vitest';

const TYPES =
  'string number integer bigint decimal boolean checkbox date naiveDate datetime naiveDatetime time uuid email url any';
const Tree = defineSchema({ kids: [lazy(() => Tree)] });

const parts = {
  params: defineSchema({ id: 'uuid' }),
  query: defineSchema({
    page: { type: 'integer', greaterThan: 0, required: true },
    ids: ['integer'],
    tags: { type: ['string'], separator: '|' },
    price: { min: 'number' },
    filter: json({ q: 'string' }),
  }),
  headers: defineSchema({ tries: { type: 'integer', from: 'x-tries' } }),
  cookies: defineSchema({ dark: 'boolean' }),
  body: defineSchema({
    ...Object.fromEntries(TYPES.split(' ').map((type) => [`a${type}`, type])),
    note: { type: 'string', nullable: true, in: ['a'], examples: ['a'], deprecated: true },
    size: { type: oneOf('integer', 'boolean'), nullable: true },
    point: tupleOf('number', 'boolean'),
    counts: mapOf('integer', { keys: 'uuid' }),
    payment: variants('kind', { card: { last4: 'string' }, bank: {} }),
    tree: Tree,
  }),
};

const info = { title: 'Test', version: '1' };
const expectValid = async (document) =>
  expect(await new Validator().validate(JSON.parse(JSON.stringify(document)))).toEqual({ valid: true });

test('toOpenApi gives a valid operation', async () => {
  const operation = toOpenApi(parts);
  await expectValid({ openapi: '3.1.0', info, paths: { '/{id}': { post: operation } } });
  expect(operation.parameters).toMatchObject([
    { in: 'path', name: 'id', required: true },
    { in: 'query', name: 'page', required: true },
    { name: 'ids', style: 'form', explode: true },
    { name: 'tags', style: 'pipeDelimited', explode: false },
    { name: 'price', style: 'deepObject', explode: true },
    { name: 'filter', content: { 'application/json': {} } },
    { in: 'header', name: 'x-tries' },
    { in: 'cookie', name: 'dark' },
  ]);
  expect(Object.keys(operation.responses[400].content)).toEqual(['application/problem+json']);
});

test('a body with a file is multipart', () => {
  expect(Object.keys(toOpenApi({ body: { photos: ['file'] } }).requestBody.content)).toEqual(['multipart/form-data']);
});

test('the openapi-3.0 target is valid in a 3.0 document', async () => {
  const schemas = Object.fromEntries(
    ['input', 'output'].map((io) => [io, toJsonSchema(parts.body, { io, target: 'openapi-3.0' })]),
  );
  await expectValid({ openapi: '3.0.3', info, paths: {}, components: { schemas } });
});

describe.for(['3.0.3', '3.1.0'])('@fastify/swagger, set to %s', (openapi) => {
  test.for(['before', 'after'])('registered %s castPlugin', async (order) => {
    const app = Fastify();
    const plugins = [[swagger, { openapi: { openapi, info } }], [castPlugin]];
    for (const plugin of order === 'before' ? plugins : plugins.toReversed()) await app.register(...plugin);
    const { query, ...others } = parts;
    app.post('/:id', { schema: { ...others, querystring: query, summary: 'Mine' } }, (request) => request.query);
    await app.ready();

    const document = app.swagger();
    await expectValid(document);
    const { parameters, requestBody, responses, summary } = document.paths['/{id}'].post;
    expect(parameters.map(({ name }) => name).sort()).toEqual([
      'dark',
      'filter',
      'id',
      'ids',
      'page',
      'price[min]',
      'tags',
      'x-tries',
    ]);
    expect(requestBody.content['application/json'].schema.properties.auuid).toEqual({ type: 'string', format: 'uuid' });
    expect([summary, Object.keys(responses)]).toEqual(['Mine', ['200', '400']]);

    const response = await app.inject({ method: 'POST', url: `/${'a'.repeat(32)}?page=1&ids=1,2` });
    expect(response.json()).toEqual({ page: 1, ids: [1, 2] });
  });
});
