// Which schema writes a response, in each adapter.
import responseValidation from '@fastify/response-validation';
import swagger from '@fastify/swagger';
import { defineSchema, defineType } from '@paramcast/core';
import { castParams } from '@paramcast/express';
import { castHook, castPlugin } from '@paramcast/fastify';
import express5 from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import OldestFastify from 'fastify-oldest';
import request from 'supertest';
import { describe, expect, test } from 'vitest';
import { need } from '../support/casts.js';

const User = defineSchema({ id: need('integer') });
const Named = defineSchema({ name: 'string' });
const row = { id: '1', name: 'Ada', hash: 'secret' };
const [WHOLE, AS_USER, AS_NAMED, CONVERTED] = [JSON.stringify(row), '{"id":"1"}', '{"name":"Ada"}', '{"id":1}'];
const strict = { strictResponses: true };
const content = (schemas) => ({
  content: Object.fromEntries(Object.entries(schemas).map(([type, schema]) => [type, { schema }])),
});

const onExpress =
  (express) =>
  async (responses, { status = 200, type, value = row }, options) => {
    const app = express().get('/', castParams({}, { responses, filterResponses: true, ...options }), (_, res) =>
      (type ? res.type(type) : res).status(status).json(value),
    );
    const response = await request(app.use((error, _req, res, _next) => res.type('text').send(error.message))).get('/');
    return [response.status, response.text];
  };

const onFastify =
  (makeApp) =>
  async (response, { status = 200, type, value = row }, options) => {
    const app = await makeApp().register(castPlugin, options);
    app.get('/', { schema: { response } }, (_, reply) => (type ? reply.type(type) : reply).code(status).send(value));
    const { statusCode, body } = await app.inject('/');
    return [statusCode, statusCode === 500 ? JSON.parse(body).message.replace(/ of GET \/:/, ':') : body];
  };

describe.for(
  Object.entries({
    'Express 4': onExpress(express4),
    'Express 5': onExpress(express5),
    Fastify: onFastify(Fastify),
    'the oldest Fastify': onFastify(OldestFastify),
  }),
)('%s', ([, send]) => {
  test('a status wins over its range, and that over the default', async () => {
    const responses = { default: { hash: 'string' }, '2XX': Named, 200: User };
    const sent = await Promise.all([200, 201, 404].map((status) => send(responses, { status })));
    expect(sent).toEqual([
      [200, AS_USER],
      [201, AS_NAMED],
      [404, '{"hash":"secret"}'],
    ]);
  });

  test.for([
    [{ 'application/json': Named, 'application/*+json': User }, 'application/vnd.api+json', AS_USER],
    [{ 'application/*+json': User, 'application/json': Named }, undefined, AS_NAMED],
    [{ 'application/*+json': User, 'application/hal+json': Named }, 'application/hal+json', AS_NAMED],
    [{ '*/*': Named, 'Application/*+JSON; v=1': User }, 'application/hal+json; charset=utf-8', AS_USER],
    [{ 'application/*+json': User, 'application/*': Named }, 'application/hal+json', AS_USER],
    [{ 'application/*+json': User, 'application/*': Named }, 'application/json-seq', AS_NAMED],
    [{ 'application/*+json': User, '*/*': Named }, 'model/gltf+json', AS_NAMED],
    [{ 'application/hal+json': Named, 'application/*+json': User }, undefined, AS_USER],
    [{ 'application/json': User, 'application/*': Named }, undefined, AS_USER],
    [{ 'application/json; charset=utf-8': User, 'application/*': Named }, undefined, AS_USER],
  ])('a media range takes the types in it that nothing narrower takes (%#)', async ([schemas, type, text]) => {
    expect(await send({ 200: content(schemas) }, { type })).toEqual([200, text]);
  });

  test.for([User, content({ 'application/*+json': User })])(
    'a failure to write is a 500, whatever the status (%#)',
    async (schema) => {
      const sent = await send({ 404: schema }, { status: 404, type: 'application/problem+json', value: {} });
      expect(sent).toEqual([500, 'The 404 response: id is required']);
    },
  );

  test('strict mode converts a value, or fails', async () => {
    expect(await send({ 200: User }, {}, strict)).toEqual([200, CONVERTED]);
    expect(await send({ 200: User }, { value: { id: 'secret' } }, strict)).toEqual([
      500,
      'The 200 response: id is text that cannot be written as an integer',
    ]);
  });

  test.for([
    [{ 201: User }, 200],
    [{ 200: User }, 299],
    [{ '4XX': User, 200: { description: 'Not described' } }, 200],
    [{ '2XX': User, 200: { description: 'Not described', headers: User } }, 200],
  ])('in strict mode, a 2xx response that has no schema is a 500 (%#)', async ([responses, status]) => {
    const message = `The ${status} response of GET / has no schema, which strictResponses requires`;
    expect(await send(responses, { status }, strict)).toEqual([500, message]);
    expect(await send(responses, { status }, { strictResponses: false })).toEqual([status, WHOLE]);
  });

  test.for([
    [{ 200: User }, 300, WHOLE],
    [{ 200: User }, 404, WHOLE],
    [{ 200: User }, 204, ''],
    [{ 200: User, 202: null }, 202, ''],
    [{ 204: null }, 200, WHOLE],
    [{}, 200, WHOLE],
    [{ '2xx': User }, 201, CONVERTED],
    [{ default: User }, 201, CONVERTED],
  ])('strict mode leaves other routes and statuses alone (%#)', async ([responses, status, text]) => {
    expect(await send(responses, { status }, strict)).toEqual([status, text]);
  });

  test('strictResponses must be a boolean', () =>
    expect(send({}, {}, { strictResponses: 'yes' })).rejects.toThrow('strictResponses must be true or false'));
});

describe.for(Object.entries({ 4: express4, 5: express5 }))('Express %s', ([version, express]) => {
  const filter = (responses = { 200: User }, ...handler) =>
    castParams({}, ...handler, { responses, filterResponses: true });
  const passOn = (signal) => (_req, _res, next) => next(signal);
  const passOnLater = (_req, _res, next) => setImmediate(next);
  const sendRow = (_req, res) => res.json(row);
  /** As tracing does, this hides the middleware and gives it a `next` of its own. */
  const traced = (middleware) => (req, res, next) => middleware(req, res, (signal) => next(signal));
  const inner = () => express.Router().get('/', sendRow);
  const text = async (app) => (await request(app).get('/')).text;

  test.for([
    ['app.use, after a guard', (app) => app.all('/', passOn()).use(filter()).get('/', sendRow)],
    [
      'app.use, between two guards',
      (app) => app.all('/', passOn()).use(filter()).all('/', passOn('route')).use(sendRow),
    ],
    ['a traced app.use, after a guard', (app) => app.all('/', passOn()).use(traced(filter())).get('/', sendRow)],
    [
      'router.use, after a guard',
      (app) => app.all('/', passOn()).use(express.Router().use(filter()).get('/', sendRow)),
    ],
    ['app.use, before a router', (app) => app.all('/', passOn()).use('/', filter(), inner())],
    ['app.use, before an app', (app) => app.all('/', passOn()).use(filter(), express().get('/', sendRow))],
    ['a route, before a router', (app) => app.get('/', filter(), inner())],
    [
      'a route, after its router has passed the request on',
      (app) => app.get('/', filter(), express.Router().get('/', filter({ 200: Named }), passOn()), sendRow),
    ],
    ['a route, before more middleware', (app) => app.get('/', filter(), passOnLater, passOn(), sendRow)],
    [
      'a route whose params are replaced',
      (app) => app.get('/', filter(), (req, res) => sendRow(Object.assign(req, { params: {} }), res)),
    ],
    [
      'a route, for its error',
      (app) => app.get('/', filter(), passOn(new Error())).use((_error, req, res, _next) => sendRow(req, res)),
    ],
    [
      'a route, for its own error handler',
      (app) => app.get('/', filter(), passOn(new Error()), (_error, _req, _res, next) => next(), sendRow),
    ],
    ['a route, over app.use', (app) => app.use(filter({ 200: Named })).get('/', filter(), sendRow)],
    ['app.use, where it has the exact status', (app) => app.use(filter()).get('/', filter({ '2XX': Named }), sendRow)],
    ['app.use and in an earlier route too', (app, both = filter()) => app.all('/', both).use(both).get('/', sendRow)],
    [
      'app.use, when an earlier route runs again',
      (app, guard = express.Router().all('/', passOn())) => app.use(guard, filter(), guard).get('/', sendRow),
    ],
  ])('a filter applies when it is set in %s', async ([, build]) => {
    const app = build(express());
    expect([await text(app), await text(app)]).toEqual([AS_USER, AS_USER]);
  });

  test.for([
    ['as its only middleware', [filter()]],
    ['from its handler', [filter(undefined, passOnLater)]],
    ['from a later middleware', [filter(), passOnLater]],
    ['behind a tracer', [traced(filter()), passOn()]],
    ['with next("route")', [filter(), passOn('route'), sendRow]],
    ['with next("router")', [filter(), passOn('router'), sendRow]],
    ['from its error handler', [filter(), passOn(new Error()), (_error, _req, _res, next) => next()]],
  ])('a route that passes the request on %s has no say in a later app.use', async ([, handlers]) => {
    const app = express().use(express.Router().get('/', ...handlers), traced(filter({ 404: User })), sendRow);
    expect([await text(app), await text(app)]).toEqual([WHOLE, WHOLE]);
  });

  test('a route that has failed has no say in a route that runs after the error is handled', async () => {
    const app = express().get('/', filter(), passOn(new Error()));
    expect(await text(app.use((_error, _req, _res, next) => next()).get('/', sendRow))).toBe(WHOLE);
  });

  test('a filter applies to a handler that is added after the first request', async () => {
    const app = express();
    const route = app.route('/').get(filter());
    await text(app);
    route.get(sendRow);
    expect(await text(app)).toBe(AS_USER);
  });

  test('a filtered route runs no deeper in the stack as requests go by', async () => {
    const { stackTraceLimit } = Error;
    const app = express().get('/', filter(), (_req, res) => {
      Error.stackTraceLimit = Infinity;
      res.json({ id: new Error().stack.split('\n').length });
      Error.stackTraceLimit = stackTraceLimit;
    });
    await text(app);
    expect(await text(app)).toBe(await text(app));
  });

  test('a filter applies where something else has set req.route, as a metrics library may', async () => {
    const label = (req, _res, next) => next(void (req.route = { path: '/' }));
    expect(await text(express().use(label, traced(filter()), sendRow))).toBe(AS_USER);
  });

  test('strictResponses filters, and holds for the routes after an app.use', async () => {
    const app = express().use(castParams({}, { ...strict, responses: { 404: User } }));
    app
      .get('/', castParams({}, { ...strict, responses: { 200: User } }), sendRow)
      .get('/other', filter({ 201: User }), sendRow);
    app.use(sendRow).use((error, _req, res, _next) => res.send(error.message));
    const sent = await Promise.all(['/', '/other', '/none'].map((path) => request(app).get(path)));
    expect(sent.map(({ text }) => text.split(' has no schema')[0])).toEqual([
      CONVERTED,
      'The 200 response of GET /other',
      'The 200 response of GET /none',
    ]);
  });

  test('a res.json that the app has wrapped gets the filtered value', async () => {
    const wrap = (holder) => {
      const { json } = holder;
      holder.json = function (data) {
        return json.call(this, { data });
      };
    };
    const [onResponse, onApp] = [express().use((_req, res, next) => next(wrap(res))), express()];
    wrap(onApp.response);
    for (const app of [onResponse, onApp]) {
      app.use(filter()).get('/', filter(), (_req, res) => res.send(row));
      expect(await text(app)).toBe(`{"data":${AS_USER}}`);
    }
  });

  test('Express’s own res.json is skipped, so a large integer keeps its digits', async () => {
    const app = express()
      .set('json spaces', 2)
      .use(filter())
      .get('/', filter(), (_req, res) => res.json({ id: 2n ** 63n }));
    const { text, type } = await request(app).get('/');
    expect([text, type]).toEqual(['{"id":9223372036854775808}', 'application/json']);
  });

  test('a media type that the handler sets is kept, and one that is not declared is still filtered', async () => {
    const send = (schemas) =>
      request(
        express().get('/', filter({ 200: content(schemas) }), (_req, res) =>
          res.type('application/x+json').json({ ...row, id: '<' }),
        ),
      ).get('/');
    const { text, type } = await send({ 'application/y+json': Named, 'application/json': User });
    expect([text, type]).toEqual(['{"id":"<"}', 'application/x+json']);
    expect((await send({ 'text/csv': User, 'application/y+json': Named })).text).toBe(AS_NAMED);
  });

  test('res.json with no value, and a media type with no schema, are left alone', async () => {
    expect(await text(express().get('/', filter(), (_req, res) => res.json()))).toBe('');
    expect(await text(express().get('/', filter({ 200: { content: { 'application/json': {} } } }), sendRow))).toBe(
      WHOLE,
    );
  });

  test('a response that is declared as null has no body from res.jsonp either', async () => {
    expect(await text(express().get('/', filter({ 200: null }), (_req, res) => res.jsonp(row)))).toBe('');
  });

  test('res.jsonp wraps the filtered value in its callback', async () => {
    const app = express().get('/', filter(), (_req, res) => res.jsonp(row));
    expect((await request(app).get('/?callback=show')).text).toContain(`show(${AS_USER})`);
  });

  test.for([
    ['json', 201, row],
    ['json', row, 201],
    ['jsonp', 201, row],
  ])('a status beside the body of res.%s counts only on Express 4 (%#)', async ([method, ...args]) => {
    const app = express().get('/', filter({ 200: 'any', 201: User }), (_req, res) => res[method](...args));
    const { status, text } = await request(app).get('/');
    expect([status, text]).toEqual(version === '4' ? [201, AS_USER] : [200, JSON.stringify(args[0])]);
  });
});

describe.for(Object.entries({ 4: express4, 5: express5 }))('a filter in app.use, on Express %s', ([, express]) => {
  const sendRow = (_req, res) => res.json(row);
  const textOf = async (app) => (await request(app.set('env', 'test')).get('/')).text;
  const shared = () => castParams({}, { filterResponses: true, responses: { 200: User } });
  const envelope = (_req, res, next) => {
    const { json } = res;
    res.json = (data) => json.call(res, { data });
    next();
  };

  test.for([
    ['no responses', {}],
    ['responses for errors', { responses: { 404: Named } }],
  ])('that is strict and has %s makes a later route’s responses strict', async ([, options]) => {
    const app = express().use(castParams({}, { ...strict, ...options }));
    expect(await textOf(app.get('/', castParams({}, { responses: { 200: User } }), sendRow))).toBe(CONVERTED);
  });

  test('that is strict makes a later route’s unfiltered place a 500', async () => {
    const responses = { 200: { id: defineType({ name: 'id', cast: String }) } };
    const app = express().use(castParams({}, strict)).get('/', castParams({}, { responses }), sendRow);
    expect(await textOf(app)).toMatch(/SchemaError.*In the route GET \/: The 200 response/);
  });

  test.for([
    ['a route that turns strictResponses off', strict, { strictResponses: false }],
    ['any route, if it only filters', { filterResponses: true }, {}],
  ])('does not change %s', async ([, first, own]) => {
    const app = express().use(castParams({}, first));
    expect(await textOf(app.get('/', castParams({}, { ...own, responses: { 200: User } }), sendRow))).toBe(WHOLE);
  });

  test('that is strict makes a later route strict, whatever other filter has run', async () => {
    const app = express().use(castParams({}, strict), castParams({}, { filterResponses: true }));
    expect(await textOf(app.get('/', castParams({}, { responses: { 200: User } }), sendRow))).toBe(CONVERTED);
  });

  test('filters again when the first attempt to send has thrown', async () => {
    const failOnce = (_req, res, next) => {
      res.send = () => {
        delete res.send;
        throw new Error('Try again');
      };
      next();
    };
    const app = express().use(shared(), failOnce).get('/', sendRow);
    expect(await textOf(app.use((_error, req, res, _next) => sendRow(req, res)))).toBe(AS_USER);
  });

  test('gives the filtered value to a sub-app’s own res.json', async () => {
    const sub = express().get('/', sendRow);
    sub.response.json = function (data) {
      return express.response.json.call(this, { data });
    };
    expect(await textOf(express().use(shared(), sub))).toBe(`{"data":${AS_USER}}`);
  });

  test('gives the filtered value to a wrapper that comes between it and the route’s filter', async () => {
    const own = castParams({}, { filterResponses: true, responses: { 200: Named } });
    expect(await textOf(express().use(shared(), envelope).get('/', own, sendRow))).toBe(`{"data":${AS_NAMED}}`);
  });

  test('still filters for a caller that kept res.json from before such a wrapper', async () => {
    const keep = (_req, res, next) => next(void (res.locals.json = res.json));
    const app = express().use(shared(), keep, envelope);
    expect(await textOf(app.get('/', shared(), (_req, res) => res.locals.json(row)))).toBe(AS_USER);
  });
});

describe('Fastify', () => {
  test.for([
    [true, false],
    [false, true],
    [true, undefined],
    [true, true],
  ])('strictResponses: %s outside a plugin and %s inside it', async ([outer, inner]) => {
    const app = await Fastify().register(castPlugin, { strictResponses: outer });
    await app.register(async (child) => {
      await child.register(castPlugin, { strictResponses: inner });
      child.get('/:status', { schema: { response: { 200: User } } }, ({ params }, reply) =>
        reply.code(Number(params.status)).send(row),
      );
    });
    const sent = [(await app.inject('/200')).body, (await app.inject('/201')).statusCode];
    expect(sent).toEqual((inner ?? outer) ? [CONVERTED, 500] : [AS_USER, 201]);
  });

  const send = onFastify(Fastify);

  test('in strict mode a JSON Schema beside ours counts, and a media type that is not declared does not', async () => {
    const response = {
      200: content({ 'application/hal+json': User }),
      201: { type: 'object', properties: { name: { type: 'string' } } },
    };
    expect(await send(response, { status: 201 }, strict)).toEqual([201, AS_NAMED]);
    expect(await send(response, {}, strict)).toEqual([500, expect.stringContaining('has no schema')]);
  });

  test('in strict mode the route’s own hooks and serializers still run', async () => {
    const app = await Fastify().register(castPlugin, strict);
    const preSerialization = async (_request, _reply, { data }) => data;
    app.get('/', { schema: { response: { 200: User } }, preSerialization }, () => ({ data: row }));
    app.get('/csv', { schema: { response: { 201: User } } }, (_, reply) =>
      reply
        .type('text/csv')
        .serializer(({ id }) => id)
        .send(row),
    );
    app.get('/own', { schema: { response: { 200: User } } }, (_, reply) =>
      reply
        .type('application/json')
        .serializer(() => '"own"')
        .send(row),
    );
    const sent = await Promise.all(['/', '/csv', '/own'].map(async (path) => (await app.inject(path)).body));
    expect(sent).toEqual([CONVERTED, '1', '"own"']);
  });

  test('a schema that a handler compiles does not count as the route’s', async () => {
    const app = await Fastify().register(castPlugin, strict);
    app.get(
      '/',
      { schema: { response: { 201: User } } },
      (_, reply) => reply.compileSerializationSchema(User, '200') && row,
    );
    app.setErrorHandler((error, _request, reply) => reply.send(error.message));
    expect((await app.inject('/')).statusCode).toBe(500);
  });

  test('a schema for another media type is checked only when JSON is written by it', async () => {
    const response = { 200: content({ 'image/png': 'file', 'application/json-seq': User }) };
    expect(await send(response, { type: 'application/json-seq' })).toEqual([200, AS_USER]);
    await expect(send({ 200: content({ 'image/png': { a: User, b: 'nonsense' } }) }, {})).rejects.toThrow('nonsense');
  });

  test('a thrown error is written by the schema for application/*', async () => {
    const value = Object.assign(new Error('Taken'), { statusCode: 409 });
    const response = { 409: content({ 'application/*': { message: 'string' } }) };
    expect(await send(response, { value })).toEqual([409, '{"message":"Taken"}']);
  });

  test('a media type that is not in a declared range is sent whole', async () => {
    const response = { 200: content({ 'application/*+json': User, 'application/json': Named }) };
    expect(await send(response, { type: 'application/json-seq' })).toEqual([200, WHOLE]);
  });

  test('reply.serializer still writes a media type that is declared beside a range', async () => {
    const app = await Fastify().register(castPlugin);
    const response = { 200: content({ 'application/*+json': User, 'application/json': Named }) };
    app.get('/', { schema: { response } }, (_, reply) =>
      reply
        .type('application/json')
        .serializer(() => '"own"')
        .send(row),
    );
    expect((await app.inject('/')).body).toBe('"own"');
  });

  test('the document has media ranges and headers as they were written', async () => {
    const app = await Fastify()
      .register(swagger, { openapi: { openapi: '3.1.0' } })
      .register(castPlugin, strict);
    const text = { type: 'string' };
    const response = {
      200: content({ 'application/*': User, 'application/*+json': Named, 'text/csv': text }),
      201: { description: 'Made', headers: User },
      202: { ...text, headers: Named },
      203: User,
    };
    await app.get('/', { schema: { response } }, () => row).ready();
    const { responses } = app.swagger().paths['/'].get;
    const [user, named] = [{ properties: { id: { type: 'integer' } } }, { properties: { name: text } }];
    expect(responses).toMatchObject({
      200: content({ 'application/*': user, 'application/*+json': named, 'text/csv': text }),
      201: { description: 'Made', headers: { id: { schema: { type: 'integer' } } } },
      202: { ...content({ 'application/json': text }), headers: { name: { schema: text } } },
      203: content({ 'application/json': user }),
    });
  });

  test('a route that has none of our schemas keeps the app’s serializer compiler for later hooks to see', async () => {
    const app = await Fastify().register(castPlugin, strict);
    const compilers = [];
    app.addHook('onRoute', (route) => compilers.push(route.serializerCompiler));
    app.post('/', { schema: { response: { 200: content({ 'application/json': { type: 'object' } }) } } }, () => row);
    expect(compilers).toEqual([undefined]);
  });

  test('a route pays for a preSerialization hook only in strict mode or for a media range, and then for one', async () => {
    const hooksOf = async (schema, options) => {
      const app = await Fastify().register(castPlugin, options).register(castPlugin, options);
      let hooks;
      app.addHook('onRoute', (route) => (hooks = route.preSerialization ?? []));
      app.post('/', { schema: { response: { 200: schema } } }, () => row);
      return hooks.length;
    };
    const exact = content({ 'application/json': User, '*/*': User });
    const counts = [await hooksOf(exact), await hooksOf(exact, strict), await hooksOf(content({ 'text/*': User }))];
    expect(counts).toEqual([0, 1, 1]);
  });

  test('whatever a toJSON throws reaches the error handler', async () => {
    const app = await Fastify().register(castPlugin);
    app.setErrorHandler((error, _request, reply) => reply.code(500).send(error.reason));
    const toJSON = () => {
      throw { reason: 'Not loaded' };
    };
    app.get('/', { schema: { response: { 200: User } } }, () => ({ toJSON }));
    expect((await app.inject('/')).body).toBe('Not loaded');
  });

  test('castHook writes no response, so it refuses strictResponses', () =>
    expect(() => castHook({}, strict)).toThrow('unknown adapter option "strictResponses"'));

  test.for(['before', 'after'])(
    '@fastify/response-validation works %s the plugin, with responseValidation: false on our routes',
    async (order) => {
      const app = Fastify();
      const plugins = [[responseValidation], [castPlugin, strict]];
      for (const plugin of order === 'before' ? plugins : plugins.toReversed()) await app.register(...plugin);
      app.get('/ours', { schema: { response: { 200: User } }, responseValidation: false }, () => row);
      const theirs = { type: 'object', properties: { name: { type: 'string', minLength: 9 } } };
      app.get('/theirs', { schema: { response: { 200: theirs } } }, () => ({ ...row }));
      expect([(await app.inject('/ours')).body, (await app.inject('/theirs')).statusCode]).toEqual([CONVERTED, 500]);
    },
  );
});
