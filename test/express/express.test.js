import { defineSchema, SchemaError } from '@paramcast/core';
import { castParams } from '@paramcast/express';
import express5 from 'express';
import express4 from 'express4';
import request from 'supertest';
import { describe, expect, test } from 'vitest';
import { listen } from '../support/servers.js';

const Page = defineSchema({ page: { type: 'integer', default: 1 } });
const Owner = defineSchema({
  owner: 'integer',
  cents: { type: 'number', from: 'price', into: (price) => price * 100 },
});
const echo = (req, res) => res.json(req.query);
const get = async (app, path) => request(await listen(app)).get(path);

/** A middleware that changes the query, in the one way that works on both versions. */
const changing = (change) => (req, _res, next) => {
  const { query } = req;
  change(query);
  Object.defineProperty(req, 'query', { value: query, writable: true, configurable: true });
  next();
};

test('a mistake in the parts or options throws at once', () => {
  for (const make of [
    () => castParams(Page),
    () => castParams({ qeury: Page }),
    () => castParams({ query: undefined }),
    () => castParams.with({ staus: 422 }),
  ]) {
    expect(make).toThrow(SchemaError);
  }
});

describe.for([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', ([, express]) => {
  test('what a middleware set wins over every spelling that was sent', async () => {
    const app = express().get(
      '/',
      changing((query) => Object.assign(query, { owner: 7 })),
      castParams({ query: Owner }),
      echo,
    );
    expect((await get(app, '/?owner=1&owner[]=2')).body).toEqual({ owner: 7 });
  });

  test('a custom query parser is respected', async () => {
    const app = express().set('query parser', (text) => ({ page: text.length }));
    expect((await get(app.get('/', castParams({ query: Page }), echo), '/?abc')).body).toEqual({ page: 3 });
  });

  test('a second cast reads the original, but for what was set since', async () => {
    const chain = [
      castParams({ query: Page }),
      castParams({ query: Owner }),
      changing((query) => Object.assign(query, { owner: 7 })),
      castParams({ query: Owner }),
    ];
    expect((await get(express().get('/', chain, echo), '/?page=2&price=1.5&owner=1')).body).toEqual({
      owner: 7,
      cents: 150,
    });
  });

  test('a second cast keeps what stands beside a nested change', async () => {
    const query = defineSchema(
      {
        rows: [{ ...Owner.fields, note: 'string' }],
        filter: { minPrice: 'integer', owner: 'integer' },
        name: { type: 'string', from: ['user', 'name'] },
      },
      { keyCase: 'snake' },
    );
    const change = (values) => {
      values.rows[0].note = 'set';
      values.filter.owner = 7;
      values.name = 'set';
    };
    const app = express().get('/', castParams({ query }), changing(change), castParams({ query }), echo);
    expect((await get(app, '/?rows[0][price]=5&filter[min_price]=50&user[name]=sent')).body).toEqual({
      rows: [{ cents: 500, note: 'set' }],
      filter: { minPrice: 50, owner: 7 },
      name: 'set',
    });
  });

  test('each router casts its own params', async () => {
    const inner = express
      .Router()
      .get('/:b', castParams({ params: defineSchema({ b: 'integer' }, { unknown: 'reject' }) }), (req, res) =>
        res.json(req.params),
      );
    const app = express().use('/:a', castParams({ params: {} }), inner);
    expect((await get(app, '/1/2')).body).toEqual({ b: 2 });
  });

  test('headers are never replaced', async () => {
    const handler = (req, res) => res.json([req.cast.headers, req.get('x-n')]);
    const app = express().get('/', castParams({ headers: { 'x-n': 'integer' } }, handler));
    await request(await listen(app))
      .get('/')
      .set('x-n', '01')
      .expect(200, [{ 'x-n': 1 }, '01']);
  });

  test('a wrapped handler’s rejection reaches the error handler', async () => {
    const app = express().get(
      '/',
      castParams({ query: Page }, () => Promise.reject(new Error('down'))),
    );
    app.use((error, _req, res, _next) => res.json(error.message));
    expect((await get(app, '/')).body).toBe('down');
  });

  test('with() sets defaults that a route can override', async () => {
    const strict = castParams.with({ status: 422 });
    const app = express()
      .get('/a', strict({ query: Page }))
      .get('/b', strict({ query: Page }, { status: 409 }));
    expect([(await get(app, '/a?page=x')).status, (await get(app, '/b?page=x')).status]).toEqual([422, 409]);
  });
});
