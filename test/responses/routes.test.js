import { defineSchema } from '@paramcast/core';
import { castParams } from '@paramcast/express';
import { castPlugin } from '@paramcast/fastify';
import express5 from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import OldestFastify from 'fastify-oldest';
import request from 'supertest';
import { describe, expect, test } from 'vitest';
import { need } from '../support/casts.js';

const User = defineSchema({ id: need('integer') });
const row = { id: 1, hash: 'secret' };

describe.for(Object.entries({ 4: express4, 5: express5 }))('Express %s', ([, express]) => {
  const responses = {
    200: User,
    202: null,
    203: { description: 'Not described' },
    206: {
      content: { 'application/vnd.x+json': { schema: { hash: 'string' } }, 'application/json': { schema: User } },
    },
    '4XX': { why: 'string' },
  };
  const filtered = castParams.with({ responses, filterResponses: true });
  const answer = async (handler, app = express()) => (await request(app.get('/', filtered({}, handler))).get('/')).text;

  test.for([
    [(_, res) => res.json(row), '{"id":1}'],
    [(_, res) => res.send(row), '{"id":1}'],
    [(_, res) => res.jsonp(row), '{"id":1}'],
    [(_, res) => res.status(202).json(row), ''],
    [(_, res) => res.status(206).json(row), '{"id":1}'],
    [(_, res) => res.status(206).type('application/vnd.x+json').json(row), '{"hash":"secret"}'],
    [(_, res) => res.status(404).json({ ...row, why: 'x' }), '{"why":"x"}'],
    [(_, res) => res.status(201).json(row), JSON.stringify(row)],
    [(_, res) => res.status(203).json(row), JSON.stringify(row)],
  ])('the schema for the status (%#)', async ([handler, text]) => expect(await answer(handler)).toBe(text));

  test('json escape holds', async () => {
    const app = express().set('json escape', true);
    expect(await answer((_, res) => res.status(400).json({ why: '<&' }), app)).toBe('{"why":"\\u003c\\u0026"}');
  });

  test('a value that cannot be written goes to the error handler, from a callback too', async () => {
    const app = express().get('/', filtered({}), (_, res) => setImmediate(() => res.json({})));
    app.use((error, _req, res, _next) => res.status(500).json(error.message));
    expect((await request(app).get('/')).body).toBe('The 200 response: id is required');
  });

  test('casts add up, but not from a route that has passed the request on', async () => {
    const app = express().use(castParams({}, { responses: { 403: User }, filterResponses: true }));
    app.get('/:status', filtered({}), (_req, _res, next) => next('route'));
    app.get('/:status', (req, res) => res.status(Number(req.params.status)).json(row));
    expect([(await request(app).get('/403')).body, (await request(app).get('/200')).body]).toEqual([{ id: 1 }, row]);
  });
});

test('on Express, a schema that cannot filter is refused only where it is to', () => {
  const responses = { 200: { n: { type: 'integer', into: String } } };
  expect(castParams({}, { responses })).toBeTypeOf('function');
  expect(() => castParams({}, { responses, filterResponses: true })).toThrow(/200 response: n has an into/);
});

describe.for(Object.entries({ newest: Fastify, oldest: OldestFastify }))('the %s Fastify', ([, makeApp]) => {
  async function answer(response, handler = () => row, options = {}) {
    const app = await makeApp(options).register(castPlugin);
    return (await app.get('/', { schema: { response } }, handler).inject('/')).body;
  }

  test.for([
    [{ user: User, n: 'integer' }, { user: row, n: 1, hash: 'x' }, '{"user":{"id":1},"n":1}'],
    [{ id: 'integer', title: 'string' }, row, '{"id":1}'],
    [[{ id: 'integer' }], [row], '[{"id":1}]'],
    [{ content: { text: 'string' } }, { content: { text: 'a', hash: 'x' } }, '{"content":{"text":"a"}}'],
    [
      { description: 'One', content: { 'application/json': { schema: { user: User } } } },
      { user: row },
      '{"user":{"id":1}}',
    ],
    [{ type: 'object', properties: { id: { type: 'string' } }, headers: { 'x-n': User } }, row, '{"id":"1"}'],
    [null, row, ''],
  ])('a spelling (%#)', async ([schema, value, text]) => expect(await answer({ 200: schema }, () => value)).toBe(text));

  test('a JSON Schema that holds one of ours fails at boot', () =>
    expect(answer({ 200: { type: 'array', items: User } })).rejects.toThrow(/unknown type "array"/));

  test('a JSON Schema beside ours has the app’s serializerOpts', async () => {
    const handler = async (_, reply) => reply.code(201).send({ n: 1.2 });
    const response = { 200: User, 201: { type: 'object', properties: { n: { type: 'integer' } } } };
    expect(await answer(response, handler, { serializerOpts: { rounding: 'ceil' } })).toBe('{"n":2}');
  });

  test('thrown errors, reply.serialize and compileSerializationSchema', async () => {
    const fail = () => Promise.reject(Object.assign(new Error('Taken'), { statusCode: 409, hash: 'x' }));
    expect(await answer({ '4xx': { message: 'string', statusCode: 'integer' } }, fail)).toBe(
      '{"message":"Taken","statusCode":409}',
    );
    const inThreeWays = (_, reply) =>
      [reply.serialize(row), reply.serializeInput(row, User), reply.serializeInput(row, { type: 'object' })].join();
    expect(await answer({ 200: User }, inThreeWays)).toBe('{"id":1},{"id":1},{}');
  });
});

test.for([
  [{ id: need('integer'), name: 'string' }, '{"id":1}'],
  [{ id: need('integer') }, '{"id":1}'],
  [{ content: { 'Application/JSON; charset=utf-8': { schema: User } } }, '{"id":1}'],
  [{ content: { 'application/*': { schema: User } } }, '{"id":1}'],
  [{ description: 'Not described', headers: User }, JSON.stringify(row)],
])('on Fastify, %j sends %s', async ([written, text]) => {
  const app = await Fastify().register(castPlugin);
  app.get('/', { schema: { response: { 200: written } } }, () => row);
  expect((await app.inject('/')).body).toBe(text);
});
