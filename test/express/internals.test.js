// What packages/express/src/internals.ts relies on. If a release fails here, that file must be updated.
import newest5 from 'express';
import newest4 from 'express4';
import oldest4 from 'express4-oldest';
import oldest5 from 'express5-oldest';
import multer from 'multer';
import request from 'supertest';
import { describe, expect, test } from 'vitest';
import * as internals from '../../packages/express/src/internals.ts';

const { interceptLayer, isBuiltInJson, matchLayer, mayMount, routerOf } = internals;

const pass = (_req, _res, next) => next();

describe.for([
  ['oldest', 4, oldest4],
  ['newest', 4, newest4],
  ['oldest', 5, oldest5],
  ['newest', 5, newest5],
])('the %s Express %i', ([, major, express]) => {
  const lastLayerOf = (app) => routerOf(app).stack.at(-1);

  test('shows its major version', () => {
    const app = express().use(pass);
    expect([internals.isExpress4(app), internals.isExpress5Layer(lastLayerOf(app))]).toEqual([
      major === 4,
      major === 5,
    ]);
  });

  test('keeps routes, handlers, param callbacks and options on the router', () => {
    expect([routerOf(express()).stack, routerOf(pass)]).toEqual([[], undefined]);
    for (const app of [express().enable('strict routing'), express.Router({ strict: true })]) {
      app.param('id', pass).post('/items/:id', pass);
      expect({ ...routerOf(app) }).toMatchObject({ strict: true, params: { id: [pass] } });
      expect(lastLayerOf(app).route).toMatchObject({ path: '/items/:id', stack: [{ method: 'post', handle: pass }] });
    }
  });

  test('can match a middleware’s path without a request', () => {
    const layer = lastLayerOf(express().use('/shops/:shop', pass));
    expect(matchLayer(layer, '/shops/7/items')).toMatchObject({ path: '/shops/7', params: { shop: '7' } });
    expect(matchLayer(layer, '/items')).toBeUndefined();
    expect(matchLayer(lastLayerOf(express().use(pass)), '/items')).toEqual({ path: '', params: {} });
  });

  test('shows which layer mounts an app or a router', () => {
    for (const create of [express, express.Router]) {
      const [child, stranger] = [create(), create()];
      const app = express().use('/child', child);
      expect([child, stranger].map((handle) => mayMount(lastLayerOf(app), app, handle))).toEqual([true, false]);
    }
  });

  test('names the layers of its body parsers', () => {
    const parsers = [express.json(), express.urlencoded({ extended: false }), express.raw(), multer().any(), pass];
    expect(parsers.map((parser) => internals.mediaTypeParsedBy(lastLayerOf(express().use(parser))))).toEqual([
      'application/json',
      'application/x-www-form-urlencoded',
      '*/*',
      'multipart/form-data',
      undefined,
    ]);
  });

  test('keeps the query parser’s function in a setting', async () => {
    const app = express().set('query parser', 'extended');
    app.get('/', (req, res) => res.json(internals.queryParserOf(req)('a[b]=1')));
    await request(app)
      .get('/')
      .expect(200, { a: { b: '1' } });
  });

  test('gives `req.next` to middleware, and another `next` to a route’s handlers', async () => {
    const seen = [];
    const note = (req, _res, next) => seen.push(internals.routerNextOf(req) === next) && next();
    const app = express().use(note);
    app.get('/', note, (req) => internals.routerNextOf(req)(Object.assign(new Error(), { status: 418 })));
    app.use((error, _req, res, _next) => res.sendStatus(error.status));
    await request(app).get('/').expect(418);
    expect(seen).toEqual([true, false]);
  });

  test('runs a route’s handlers and error handlers through methods that can be patched', async () => {
    const fail = (_req, _res, next) => next('first');
    const app = express().get('/', fail, (error, _req, _res, next) => next(error));
    const { stack } = lastLayerOf(app).route;
    app.use((error, _req, res, _next) => res.json(error));
    const patched = stack.map((layer, index) =>
      interceptLayer(layer, (req, next) => (error) => next(`${error}, ${req.method} ${index}`)),
    );
    expect(patched).toEqual([true, true]);
    await request(app).get('/').expect(200, '"first, GET 0, GET 1"');
  });

  test('has a `res.json` that can be told from a wrapper', () => {
    const { json } = express.response;
    expect([isBuiltInJson(json), isBuiltInJson((body) => json(body))]).toEqual([true, false]);
  });
});
