// What packages/fastify/src/internals.ts and swagger/ rely on. If a release fails here, they must be updated.
import newestSwagger from '@fastify/swagger';
import NewestFastify from 'fastify';
import OldestFastify from 'fastify-oldest';
import oldestSwagger from 'swagger-oldest';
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

  test('makes an instance’s parent its prototype, and its decorators its own keys', async () => {
    const instances = { root: Fastify() };
    await instances.root.register(async (plain) => {
      instances.plain = plain;
      await plain.register(async (decorated) => {
        instances.decorated = decorated.decorate('adminDocs', () => {});
        await decorated.register(async (inner) => void (instances.inner = inner));
      });
    });
    const nameOf = (instance) => Object.keys(instances).find((name) => instances[name] === instance);
    const nearest = Object.values(instances).map(internals.nearestDecoratedInstance);
    expect(nearest.map(nameOf)).toEqual(['root', 'root', 'decorated', 'decorated']);
  });

  test('runs the onRoute hooks, even in onReady, before it rejects an unknown constraint', async () => {
    const app = Fastify();
    const seen = [];
    app.addHook('onRoute', ({ url }) => {
      seen.push(url);
      if (url === '/forbidden') throw new Error('No');
    });
    const run = (url) => internals.runOnRouteHooks(app, { method: 'GET', url, handler: () => 'served' });
    let results;
    await app.addHook('onReady', async () => void (results = ['/hidden', '/forbidden'].map(run))).ready();
    expect({ seen, results }).toEqual({ seen: ['/hidden', '/forbidden'], results: [true, false] });
    expect((await app.inject('/hidden')).statusCode).toBe(404);
  });

  describe.for(Object.entries({ newest: newestSwagger, oldest: oldestSwagger }))(
    'with the %s swagger',
    ([, swagger]) => {
      /** The document of an app with one route, after `change` has had that route's options in `onReady`. */
      async function documentOf(options, change = () => {}) {
        const app = Fastify({ exposeHeadRoutes: false });
        await app.register(swagger, { openapi: {}, exposeHeadRoutes: true });
        const routes = [];
        app.addHook('onRoute', (route) => void routes.push(route));
        app.route({ method: 'GET', url: '/a', handler: () => '', ...options });
        await app.addHook('onReady', async () => void change(routes[0], app)).ready();
        return app.swagger();
      }

      test('reads a route’s swaggerTransform and then its schema when asked, and copies x- keys', async () => {
        const { paths } = await documentOf({}, (route) => {
          const get = () => void (route.schema = { 'x-number': 1 });
          route.config = Object.defineProperty({}, 'swaggerTransform', { get });
        });
        expect(paths['/a'].get['x-number']).toBe(1);
      });

      test('lets the swaggerTransform of a last, hidden route change the whole document', async () => {
        const swaggerTransform = ({ openapiObject }) => {
          openapiObject.components.schemas.Paths = { enum: Object.keys(openapiObject.paths) };
          return { schema: { hide: true } };
        };
        const last = { method: 'GET', url: '/last', config: { swaggerTransform }, handler: () => '' };
        const { paths, components } = await documentOf({}, (_, app) => internals.runOnRouteHooks(app, last));
        expect([Object.keys(paths), components.schemas.Paths.enum]).toEqual([['/a'], ['/a']]);
      });

      test('adds -head to the operationId of a HEAD route', async () => {
        const { paths } = await documentOf({ method: 'HEAD', schema: { operationId: 'find' } });
        expect(paths['/a'].head.operationId).toBe('find-head');
      });

      test('gives a route with no responses a 200 called Default Response', async () => {
        expect((await documentOf({})).paths['/a'].get.responses).toEqual({ 200: { description: 'Default Response' } });
      });
    },
  );
});
