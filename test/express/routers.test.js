// Casts inside Express's routers: `param` callbacks, merged parameters, wildcards and rewritten URLs.
import { castParams } from '@paramcast/express';
import express5 from 'express';
import express4 from 'express4';
import request from 'supertest';
import { describe, test } from 'vitest';

const cents = castParams({ params: { n: { type: 'integer', into: (n) => n * 100 } } });
const echo = (part) => (req, res) => res.json(req[part]);

describe.for(Object.entries({ 'Express 4': express4, 'Express 5': express5 }))('%s', ([, express]) => {
  const shop = castParams({ params: { shop: 'integer' } });

  test.for([
    ['as the callback', shop],
    ['called by the callback', (req, res, next) => shop(req, res, next)],
  ])('a cast %s lets the next param callback run', async ([, callback]) => {
    const app = express().param('shop', callback);
    app.param('order', (req, res, _next, order) => res.status(403).json([req.params.shop, order]));
    app.get('/:shop/orders/:order', echo('params'));
    await request(app).get('/01/orders/2').expect(403, [1, '2']);
  });

  test('a value from a param callback is not cast twice', async () => {
    const app = express().param('n', cents);
    app.get('/:n', cents, (_req, _res, next) => next());
    app.get('/:n', cents, echo('params'));
    await request(app).get('/3').expect(200, { n: 300 });
  });

  test('nor is one that mergeParams carries over', async () => {
    const both = castParams({ params: { n: { type: 'integer', into: (n) => n * 100 }, m: 'integer' } });
    const inner = express.Router({ mergeParams: true }).get('/:m', both, echo('params'));
    await request(express().use('/:n', cents, inner))
      .get('/3/4')
      .expect(200, { n: 300, m: 4 });
  });

  test('a child’s own parameter of the same name is read anew', async () => {
    const inner = express.Router({ mergeParams: true }).get('/:n', cents, echo('params'));
    await request(express().use('/:n', cents, inner))
      .get('/3/300')
      .expect(200, { n: 30_000 });
  });

  test('after `use`, the route has text in req.params and the values in req.cast', async () => {
    const app = express().use('/:n', cents);
    app.get('/:n', (req, res) => res.json([req.params, req.cast.params]));
    await request(app)
      .get('/3')
      .expect(200, [{ n: '3' }, { n: 300 }]);
  });

  test('a rewritten URL has its own query', async () => {
    const paged = castParams({ query: { page: { type: 'integer', default: 1 } } });
    const app = express().get('/old', paged, (req, _res, next) => {
      req.url = '/new?page=5';
      next('route');
    });
    await request(app.get('/new', paged, echo('query')))
      .get('/old?page=2')
      .expect(200, { page: 5 });
  });
});

test.for([
  ['string', '/files/a/a', 'a/a'],
  ['string', '/files/a', 'a'],
  [['string'], '/files/a,b/c', ['a,b', 'c']],
])('a wildcard as %j reads %s', async ([rest, path, value]) => {
  const app = express5().get('/files/*rest', castParams({ params: { rest } }), echo('params'));
  await request(app).get(path).expect(200, { rest: value });
});
