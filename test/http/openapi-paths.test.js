import { SchemaError } from '@paramcast/core';
import { castParams, openApiPaths } from '@paramcast/express';
import { Validator } from '@seriousme/openapi-schema-validator';
import express5 from 'express';
import express4 from 'express4';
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
    const patterns = release === '4' ? ['/a/:id(\\d+)?', '/b/*'] : ['/a{/:id}', '/b/*"0"'];
    const app = express().get(patterns, castParams({ params: { id: 'integer' } }), handler);
    expect(outline(openApiPaths({ '/v1': app }))).toEqual({
      'get /v1/a': '',
      'get /v1/a/{id}': 'id:integer',
      'get /v1/b/{0}': '0:string',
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
});
