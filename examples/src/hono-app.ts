// Any framework that takes a Standard Schema takes ours, with no adapter.
import { sValidator } from '@hono/standard-validator';
import { Hono } from 'hono';
import { Catalogue, ListProducts, NewProduct } from './products.js';

export function honoApp(): Hono {
  const catalogue = new Catalogue();
  return new Hono()
    .get('/products', sValidator('query', ListProducts), (c) => c.json(catalogue.list(c.req.valid('query'))))
    .post('/products', sValidator('form', NewProduct), (c) => c.json(catalogue.create(c.req.valid('form')), 201));
}
