import { defineSchema, SchemaError } from '@paramcast/core';
import { castParams, openApiDocument, openApiPaths } from '@paramcast/express';
import { Validator } from '@seriousme/openapi-schema-validator';
import express5 from 'express';
import express4 from 'express4';
import multer from 'multer';
import { describe, expect, test } from 'vitest';

const handler = () => {};
const query = (name, options) => castParams({ query: { [name]: 'integer' } }, options);

/** Each operation's parameters, as `name:type`. */
const outline = (paths) =>
  Object.fromEntries(
    Object.entries(paths).flatMap(([path, operations]) =>
      Object.entries(operations).map(([method, { parameters }]) => [
        `${method} ${path}`,
        parameters.map(({ name, schema }) => `${name}:${schema.type}`).join(' '),
      ]),
    ),
  );

describe.for(Object.entries({ 4: express4, 5: express5 }))('Express %s', ([release, express]) => {
  test('routes in routers, with the casts that run before them', async () => {
    const items = express.Router({ mergeParams: true }).param('item', castParams({ params: { item: 'integer' } }));
    items.get('/', handler).use(query('late')).get('/:item', query('q'), handler);
    const shop = express.Router().use('/items', items);
    const app = express().get('/health', handler);
    app.use('/shops/:id', castParams({ params: { id: 'integer' } })).use('/other', query('other'));
    app.use('/shops/:shop', shop);
    app
      .route('/orders')
      .get(query('page'), handler)
      .post(castParams({ body: { n: 'integer' } }, handler))
      .put(handler);

    const paths = openApiPaths({ '/shops/:shop/items': items, '/shops/:shop': shop, '/': app });
    expect(outline(paths)).toEqual({
      'get /shops/{shop}/items': 'shop:integer',
      'get /shops/{shop}/items/{item}': 'shop:integer item:integer late:integer q:integer',
      'get /orders': 'page:integer',
      'post /orders': '',
    });
    expect(await new Validator().validate({ openapi: '3.1.0', info: { title: '', version: '' }, paths })).toEqual({
      valid: true,
    });
  });

  test('optional parameters, wildcards and lists of paths', () => {
    const patterns = release === '4' ? ['/a/:id(\\d+)?', '/b/*', '*'] : ['/a{/:id}', '/b/*"0"', '*"0"'];
    const app = express().get(patterns, castParams({ params: { id: 'integer' } }), handler);
    expect(outline(openApiPaths({ '/v1': app }))).toEqual({
      'get /v1/a': '',
      'get /v1/a/{id}': 'id:integer',
      'get /v1/b/{0}': '0:string',
      'get /v1/{0}': '0:string',
    });
  });

  test('status, and what the openapi option adds', () => {
    const openapi = { summary: 'One', tags: ['a'], responses: { 200: { description: 'Found' } } };
    const app = express()
      .use(query('all'))
      .get('/', query('q', { status: 422, openapi }), handler);
    const { get } = openApiPaths({ '/': app })['/'];
    expect(get).toMatchObject(openapi);
    expect(Object.keys(get.responses)).toEqual(['200', '400', '422']);
  });

  test('an app inside an app, and routers that share a path', () => {
    const [one, two] = ['/one', '/two'].map((path) => express.Router().get(path, query('q'), handler));
    const admin = express().use(one, two);
    const app = express().use(query('key')).use('/admin', admin);
    expect(outline(openApiPaths({ '/': app, '/admin': [admin, one, two] }))).toEqual({
      'get /admin/one': 'key:integer q:integer',
      'get /admin/two': 'key:integer q:integer',
    });
  });

  test('casts that run on the way: in an earlier router, and in a route for all', () => {
    const [first, second] = [express.Router().use(query('key')), express.Router().get('/y', query('q'), handler)];
    const app = express().all(release === '4' ? '/a/*' : '/a/*rest', query('all'));
    app.use('/a', first, second).get('/ab', query('q'), handler);
    expect(outline(openApiPaths({ '/': app, '/a': [first, second] }))).toEqual({
      'get /a/y': 'all:integer key:integer q:integer',
      'get /ab': 'q:integer',
    });
  });

  test('no route with a cast is left out in silence', () => {
    const router = express.Router().get('/items', query('q'), handler);
    const app = express().use('/v1', router).use('/v2', router).use('/plain', express.Router().get('/', handler));
    for (const mounts of [{}, { '/v1': router }, { '/v1': router, '/v3': router }]) {
      expect(() => openApiPaths({ '/': app, ...mounts })).toThrow(/"\/items".*has casts/);
    }
    expect(Object.keys(openApiPaths({ '/': app, '/v1': router, '/v2': router }))).toEqual(['/v1/items', '/v2/items']);
    expect(() => openApiPaths({ '/': express().get(/x/, query('q'), handler) })).toThrow(SchemaError);
    expect(() => openApiPaths({ '/': {} })).toThrow(SchemaError);
  });

  test('a body has the media types that are parsed for its route', () => {
    const body = castParams({ body: { n: 'integer' } });
    const app = express()
      .post('/unknown', body, handler)
      .use('/forms', express.urlencoded({ extended: false }));
    app.post('/forms/a', body, handler).post('/multer', multer().none(), body, handler);
    app.post('/forms/raw', express.raw({ type: 'json' }), body, handler);
    app.use(express.json()).post('/json', body, handler).post('/forms/b', body, handler);
    const types = Object.entries(openApiPaths({ '/': app })).map(([path, { post }]) => [
      path,
      Object.keys(post.requestBody.content)
        .map((type) => /\w+$/.exec(type)[0])
        .join(),
    ]);
    expect(Object.fromEntries(types)).toEqual({
      '/unknown': 'json,urlencoded',
      '/forms/a': 'urlencoded',
      '/multer': 'data',
      '/forms/raw': 'json,urlencoded',
      '/json': 'json',
      '/forms/b': 'json,urlencoded',
    });
  });

  test('param on a mount, strict routing, and a name that comes twice', () => {
    const router = express.Router({ strict: true }).get(['/a', '/a/', '/'], query('q'), handler);
    router.get('/b/:id', castParams({ params: { id: 'boolean' } }), handler);
    const app = express()
      .param('id', castParams({ params: { id: 'integer' } }))
      .use('/:id', router);
    expect(outline(openApiPaths({ '/': app, '/:id': router }))).toEqual({
      'get /{id}/a': 'id:integer q:integer',
      'get /{id}/a/': 'id:integer q:integer',
      'get /{id}': 'id:integer q:integer',
      'get /{id}/b/{id_2}': 'id:integer id_2:boolean',
    });
  });

  test('one path for templates that differ in a name, and each operationId once', () => {
    const openapi = { operationId: 'item' };
    const app = express().get(['/a/:id', '/b'], castParams({ params: { id: 'integer' } }, { openapi }), handler);
    const paths = openApiPaths({ '/': app.put('/a/:key', castParams({ params: { key: 'boolean' } }), handler) });
    expect(outline(paths)).toEqual({ 'get /a/{id}': 'id:integer', 'put /a/{id}': 'id:boolean', 'get /b': '' });
    expect(Object.values(paths).map(({ get }) => get.operationId)).toEqual(['item', 'item_2']);
  });

  test.for(release === '4' ? ['/ab?c', '/a+', '/(a|b)', '/\\d'] : ['/\\{a\\}'])('%s has no spelling', (pattern) => {
    expect(() => openApiPaths({ '/': express().get(pattern, query('q'), handler) })).toThrow(/OpenAPI has no path/);
    expect(openApiPaths({ '/': express().use(query('q')).get(pattern, handler) })).toEqual({});
  });

  test('a whole document keeps what its base and the openapi option say', () => {
    const [User, Denied] = ['User', 'Denied'].map((id) => defineSchema({}, { id }));
    const route = castParams.with({ responses: { '4xx': Denied } });
    const options = { responses: { 200: [User] }, openapi: { responses: { 200: { description: 'All' } } } };
    const app = express().get('/', route({}, handler, options));
    const base = {
      info: { title: '', version: '' },
      paths: { '/health': { get: {} } },
      components: { securitySchemes: {}, schemas: { Own: {} } },
    };
    const { paths, components } = openApiDocument({ '/': app }, base);
    expect(paths).toMatchObject({
      '/health': {},
      '/': { get: { responses: { 200: { description: 'All', content: {} }, '4XX': {} } } },
    });
    expect(Object.keys(components.schemas).sort()).toEqual(['Denied', 'Own', 'User']);
    expect(() => openApiDocument({ '/': app }, { ...base, components: { schemas: { User: {} } } })).toThrow(
      /"User" of its own/,
    );
    expect(() => castParams({}, { responses: User })).toThrow(/by status/);
  });
});

test.for(['en|de', '[a-z]{2}-[A-Z]{2}', 'v\\d+', '\\d{4}', '(?:ab|c)+x*'])(
  'a mount whose parameter matches %s',
  (source) => {
    const mount = `/:lang(${source})`;
    const router = express4.Router().get('/:id(\\d{2})', castParams({ params: { id: 'integer' } }), handler);
    const app = express4()
      .use('/:code', castParams({ params: { code: 'boolean' } }))
      .use(mount, router);
    expect(outline(openApiPaths({ '/': app, [mount]: router }))).toEqual({
      'get /{lang}/{id}': 'lang:boolean id:integer',
    });
  },
);
