// Hono accepts paramcast schemas through Standard Schema. `castRequest` adds the adapters' error response.
import { sValidator } from '@hono/standard-validator';
import { castRequest } from '@paramcast/core/fetch';
import { Hono } from 'hono';
import { ById, ListProducts, NewProduct, ProductChanges } from './schemas.js';
import { Shop } from './shop.js';

export function honoApp(): Hono {
  const shop = new Shop();
  return new Hono()
    .get('/products', sValidator('query', ListProducts), (c) => c.json(shop.list(c.req.valid('query'))))
    .post('/products', sValidator('form', NewProduct), (c) => c.json(shop.create(c.req.valid('form')), 201))
    .patch('/products/:id', async (c) => {
      const result = await castRequest(c.req.raw, { params: ById, body: ProductChanges }, { params: c.req.param() });
      if (!result.ok) return result.response;
      const product = shop.change(result.value.params.id, result.value.body);
      return product ? c.json(product) : c.notFound();
    });
}
