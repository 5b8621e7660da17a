// Beside the packages that real applications have.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { request as httpRequest } from 'node:http';
import { connect } from 'node:http2';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { json } from 'node:stream/consumers';
import fastifyCookie from '@fastify/cookie';
import multipart from '@fastify/multipart';
import swagger from '@fastify/swagger';
import { defineSchema, mapOf } from '@paramcast/core';
import { castParams } from '@paramcast/express';
import { castPlugin } from '@paramcast/fastify';
import cookieParser from 'cookie-parser';
import express from 'express';
import fileUpload from 'express-fileupload';
import Fastify from 'fastify';
import { jsonSchemaTransform, serializerCompiler, validatorCompiler } from 'fastify-type-provider-zod';
import multer from 'multer';
import { describe, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { ADAPTERS, listen } from '../support/servers.js';

const answerOf = async (response) => {
  const body = await response.json();
  return body.errors
    ? [response.status, ...body.errors.map((error) => `${error.in}:${error.path.join('.')}:${error.code}`)]
    : body;
};

function form(...parts) {
  const data = new FormData();
  for (const part of parts) data.append(...part);
  return { method: 'POST', body: data };
}

/** A server that sends back what `reply` gives. */
const onExpress = (before, parts, reply, options) =>
  listen(
    express()
      .all('/', before, castParams(parts, options), async (req, res) => res.json(await reply(req)))
      .use((error, _req, res, _next) => res.status(500).json({ message: error.message })),
  );

async function onFastify(setUp, schema, reply, options) {
  const app = Fastify(options);
  await setUp(app);
  await app.register(castPlugin);
  return listen(app.route({ url: '/', method: schema.body ? 'POST' : 'GET', schema, handler: reply }));
}

const User = defineSchema({ uid: { type: 'integer', required: true } });
const signedPart = [{ signedCookies: User }, ({ cast }) => cast.signedCookies];

describe.for([
  ['cookie-parser', 's:', (secret) => onExpress(cookieParser(secret), ...signedPart)],
  ['@fastify/cookie', '', (secret) => onFastify((app) => app.register(fastifyCookie, { secret }), ...signedPart)],
])('signed cookies, with %s', ([, prefix, serve]) => {
  const send = async (origin, text) =>
    answerOf(await fetch(origin, { headers: { cookie: `uid=${encodeURIComponent(text)}` } }));

  test('only a verified one is there', async () => {
    const origin = await serve('secret');
    expect(await send(origin, prefix + fastifyCookie.sign('7', 'secret'))).toEqual({ uid: 7 });
    for (const text of ['7', prefix + fastifyCookie.sign('7', 'other')]) {
      expect(await send(origin, text)).toEqual([400, 'cookies:uid:required']);
    }
  });

  test('with no secret, the error handler is told', async () => {
    expect((await send(await serve(undefined), '7')).message).toMatch(/signedCookies needs .* with a secret/);
  });
});

const Order = defineSchema({ city: 'string', n: { type: 'integer', default: 1 } });
const withRaw = ({ body, rawBody }) => ({ ...body, raw: rawBody?.length });
const keepAs = (parseAs) => (app) =>
  app.removeAllContentTypeParsers() ?? app.addContentTypeParser('*', { parseAs }, (_, body, done) => done(null, body));

describe.for([
  ['express.raw', () => onExpress(express.raw({ type: '*/*' }), { body: Order }, withRaw)],
  ['express.text', () => onExpress(express.text({ type: '*/*' }), { body: Order }, withRaw)],
  ['parseAs buffer', () => onFastify(keepAs('buffer'), { body: Order }, withRaw)],
  ['parseAs string', () => onFastify(keepAs('string'), { body: Order }, withRaw)],
])('a body left by %s', ([, serve]) => {
  test.for([
    ['application/json', '{"city":"Oslo"}', { city: 'Oslo', n: 1, raw: 15 }],
    ['application/x-www-form-urlencoded; charset=latin1', 'city=K%F6ln', { city: 'Köln', n: 1, raw: 11 }],
    ['application/json', '{"city"', [400, 'body::type']],
    ['application/x-www-form-urlencoded', '%EF%BB%BFn=2', { n: 2, raw: 12 }],
    ['application/json', '', { n: 1 }],
    ['text/xml', '<a/>', [415, 'body::contentType']],
  ])('casts or refuses a %s body of %s', async ([type, body, answer]) => {
    const response = await fetch(await serve(), { method: 'POST', headers: { 'content-type': type }, body });
    expect(await answerOf(response)).toEqual(answer);
  });
});

const Parts = defineSchema({ meta: { n: 'integer' }, tags: ['string'], counts: mapOf('integer'), photo: 'file' });
const withText = async ({ body }) => ({ ...body, photo: body.photo && String(Buffer.from(await body.photo.bytes())) });
const asJson = (text) => new Blob([text], { type: 'application/json' });

describe.for([
  ['multer', () => onExpress(multer().any(), { body: Parts }, withText)],
  ['express-fileupload', () => onExpress(fileUpload(), { body: Parts }, withText)],
  [
    '@fastify/multipart',
    () => onFastify((app) => app.register(multipart, { attachFieldsToBody: true }), { body: Parts }, withText),
  ],
])('multipart, with %s', ([, serve]) => {
  test('JSON parts are parsed, but not for a file', async () => {
    const parts = [
      ['meta', asJson('{"n":"1"}')],
      ['tags', asJson('["a,b"]')],
      ['counts', '{"a":2}'],
      ['photo', asJson('{}'), 'a.json'],
    ];
    const value = { meta: { n: 1 }, tags: ['a,b'], counts: { a: 2 }, photo: '{}' };
    expect(await answerOf(await fetch(await serve(), form(...parts)))).toEqual(value);
  });

  test('a malformed one is an error at its field', async () => {
    expect(await answerOf(await fetch(await serve(), form(['meta', asJson('{'), 'a.json'])))).toEqual([
      400,
      'body:meta:type',
    ]);
  });
});

describe.for([
  ['multer', (dest) => multer({ dest }).any()],
  ['express-fileupload', (tempFileDir) => fileUpload({ useTempFiles: true, tempFileDir })],
])('removeUploads, with %s', ([, parser]) => {
  test.for([
    ['removes all files when the cast fails', 'x', true, 0],
    ['removes those that no field took', '1', true, 1],
    ['is off by default', 'x', undefined, 3],
  ])('the option %s', async ([, n, removeUploads, left]) => {
    const folder = mkdtempSync(join(tmpdir(), 'uploads-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const origin = await onExpress(
      parser(folder),
      { body: { n: 'integer', photo: 'file', big: { type: 'file', maxSize: 1, nullable: true, fallback: null } } },
      withText,
      {
        removeUploads,
      },
    );
    const files = ['photo', 'stray', 'big'].map((name) => [name, new Blob([name]), 'a.png']);
    const answer = await answerOf(await fetch(origin, form(['n', n], ...files)));
    expect(answer).toEqual(n === '1' ? { n: 1, photo: 'photo', big: null } : [400, 'body:n:type']);
    expect(readdirSync(folder)).toHaveLength(left);
  });
});

describe.for(ADAPTERS)('%s', ([, serve]) => {
  const send = async (origin, options, body) =>
    json(await new Promise((resolve, reject) => httpRequest(origin, options, resolve).on('error', reject).end(body)));

  test('repeated header lines are repeats', async () => {
    const origin = await serve({ headers: defineSchema({ 'x-tag': ['string'], 'x-one': 'string' }) });
    expect(await send(origin, { headers: { 'x-tag': ['a', 'b, c'], 'x-one': ['d', 'd'] } })).toEqual({
      headers: { 'x-tag': ['a', 'b', 'c'], 'x-one': 'd' },
    });
    expect((await send(origin, { headers: { 'x-one': ['d', 'e'] } })).errors[0].code).toBe('repeated');
  });

  test('a chunked body is empty only if it has no bytes', async () => {
    const origin = await serve({ body: Order });
    const chunked = (type) => ({ method: 'POST', headers: { 'content-type': type, 'transfer-encoding': 'chunked' } });
    expect(await send(origin, chunked('text/plain'))).toEqual({ body: { n: 1 } });
    expect(await send(origin, chunked('application/json'), '{"n":2}')).toEqual({ body: { n: 2 } });
    expect((await send(origin, chunked('text/plain'), 'n=2')).status).toBe(415);
  });
});

describe('Fastify', () => {
  test.for([
    ['application/json', '{"n":"2"}', { n: 2 }],
    ['application/json', undefined, { n: 1 }],
    ['application/json', JSON.stringify('{"n":2}'), { status: 400 }],
    ['text/xml', '<a/>', { status: 415 }],
    [undefined, 'n=2', { status: 415 }],
  ])('over HTTP/2, with no length: %s %s', async ([type, body, answer]) => {
    const app = await Fastify({ http2: true }).register(castPlugin);
    app.post('/', { schema: { body: Order } }, (request) => request.body);
    const client = connect(await app.listen({ port: 0, host: '127.0.0.1' }));
    onTestFinished(() => client.destroy() ?? app.close());
    const stream = client.request({ ':method': 'POST', ...(type && { 'content-type': type }) });
    expect(await json(stream.end(body))).toMatchObject(answer);
  });

  test('a stream given to inject is a body', async () => {
    const app = await Fastify().register(castPlugin);
    app.post('/', { schema: { body: Order } }, (request) => request.body);
    const payload = Readable.from([Buffer.from('{"n":"2"}')]);
    const response = await app.inject({
      method: 'POST',
      url: '/',
      headers: { 'content-type': 'application/json' },
      payload,
    });
    expect(response.json()).toEqual({ n: 2 });
  });

  test('a 415 takes the route’s own way, with the other parts’ errors', async () => {
    const app = await Fastify().register(castPlugin, { onError: 'forward' });
    const schema = { querystring: User, body: Order };
    const codes = (error) => error.errors.map(({ code }) => code);
    app.post('/attached', { schema, attachValidation: true }, ({ validationError }) => codes(validationError));
    app.post('/handled', { schema, errorHandler: (error, _, reply) => reply.send(codes(error)) }, () => 'passed');
    for (const url of ['/attached', '/handled']) {
      const response = await app.inject({ method: 'POST', url, headers: { 'content-type': 'text/xml' }, body: '<a/>' });
      expect(response.json()).toEqual(['required', 'contentType']);
    }
  });

  test('body.content holds our schemas beside JSON Schemas', async () => {
    const app = await Fastify().register(castPlugin);
    const content = {
      'application/json': { schema: Order },
      'text/plain': { schema: { type: 'string', maxLength: 2 } },
    };
    app.post('/', { schema: { body: { content } } }, ({ body }) => ({ body }));
    const send = (type, body) => app.inject({ method: 'POST', url: '/', headers: { 'content-type': type }, body });
    expect((await send('application/json; charset=utf-8', '{"n":"2"}')).json()).toEqual({ body: { n: 2 } });
    expect((await send('text/plain', 'ab')).json()).toEqual({ body: 'ab' });
    expect((await send('text/plain', 'abc')).statusCode).toBe(400);
  });

  test('Zod’s provider works beside the plugin, in one document under any name', async () => {
    const app = Fastify().setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler);
    await app.register(swagger, { openapi: {}, transform: jsonSchemaTransform, decorator: 'document' });
    await app.register(castPlugin);
    const zodSchemas = { params: z.object({ id: z.string().max(2) }), response: { 200: z.object({ n: z.number() }) } };
    app.get('/ours/:id', { schema: { querystring: Order, ...zodSchemas } }, ({ query }) => query);
    app.get('/theirs/:id', { schema: zodSchemas }, () => ({ n: 0 }));
    expect((await app.inject('/ours/a?n=2&city=Oslo')).json()).toEqual({ n: 2 });
    expect((await app.inject('/ours/abc')).statusCode).toBe(400);
    expect((await app.inject('/ours/a?n=x')).json().errors[0].code).toBe('type');
    const names = Object.values(app.document().paths).map(({ get }) => get.parameters.map(({ name }) => name));
    expect(names).toEqual([['city', 'n', 'id'], ['id']]);
  });
});
