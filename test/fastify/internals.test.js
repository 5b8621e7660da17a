// What packages/fastify/src/internals.ts relies on. If a Fastify release fails here, that file must be updated.
import NewestFastify from 'fastify';
import OldestFastify from 'fastify-oldest';
import { describe, expect, test } from 'vitest';
import * as internals from '../../packages/fastify/src/internals.ts';

const post = (type, body) => ({ method: 'POST', url: '/', body, headers: { 'content-type': type } });

describe.for(Object.entries({ newest: NewestFastify, oldest: OldestFastify }))('the %s Fastify', ([, Fastify]) => {
  /** What `read` returns for a request, in a hook that runs before the body is parsed. */
  async function beforeParsing(app, request, read) {
    let result;
    const onRequest = async (sent) => void (result = read(sent));
    await app.post('/', { onRequest }, () => '').inject(request);
    return result;
  }

  test('sets up its default compilers on demand, with the app’s options, also for a child', async () => {
    const app = Fastify({ ajv: { customOptions: { coerceTypes: false } }, serializerOpts: { rounding: 'ceil' } });
    let child;
    await app.register(async (instance) => void (child = instance));
    const definition = { schema: { type: 'integer' }, method: 'GET', url: '/' };
    expect([1, '1'].map((value) => internals.validatorCompilerOf(child)(definition)(value))).toEqual([true, false]);
    expect(internals.serializerCompilerOf(child)(definition)(1.1)).toBe('2');
  });

  test.for([
    ['application/json; charset=utf-8', true],
    ['application/vnd.shop', true],
    ['application/xml', false],
  ])('shows whether it has a parser for %s', async ([type, hasParser]) => {
    const app = Fastify();
    app.addContentTypeParser(/^application\/vnd/, { parseAs: 'string' }, async (_, body) => body);
    expect(Boolean(await beforeParsing(app, post(type, '1'), internals.parserOf))).toBe(hasParser);
  });

  test('shows whether the JSON parser is its own', async () => {
    const custom = Fastify();
    custom.addContentTypeParser('application/json', { parseAs: 'string' }, async (_, body) => body);
    const isOwn = (app) => beforeParsing(app, post('application/json', '1'), internals.hasOwnJsonParser);
    expect([await isOwn(Fastify()), await isOwn(custom)]).toEqual([true, false]);
  });

  test('reads the headers once to decide whether to parse a body', async () => {
    const preParsing = (request, _reply, _payload, done) => internals.skipParsing(request, done);
    const app = Fastify().post('/', { preParsing }, ({ body, headers }) => [body, headers['content-type']]);
    expect((await app.inject(post('application/xml', '<a/>'))).json()).toEqual([null, 'application/xml']);
  });

  test('keeps the route’s schemaErrorFormatter in its context', async () => {
    const messageOn = async (app) => {
      const format = await beforeParsing(app, post('text/plain', 'x'), internals.schemaErrorFormatterOf);
      return format([{ instancePath: '/a', message: 'is wrong' }], 'body').message;
    };
    expect(await messageOn(Fastify())).toBe('body/a is wrong');
    expect(await messageOn(Fastify().setSchemaErrorFormatter(() => new Error('Mine')))).toBe('Mine');
  });
});
