import { toOpenApi } from '@paramcast/core';
import { castParams } from '@paramcast/express';
import express, { type Express } from 'express';
import { Catalogue, ListProducts, NewProduct, ProductChanges, ProductId } from './products.js';

const list = { query: ListProducts };
const create = { body: NewProduct };
const change = { params: ProductId, body: ProductChanges };

function operation(parts: Parameters<typeof toOpenApi>[0], status: number): object {
  const described = toOpenApi(parts);
  const success = { description: 'Success', content: { 'application/json': { schema: {} } } };
  return { ...described, responses: { [status]: success, ...described.responses } };
}

const document = {
  openapi: '3.1.0',
  info: { title: 'Products', version: '1' },
  paths: {
    '/products': { get: operation(list, 200), post: operation(create, 201) },
    '/products/{id}': { patch: operation(change, 200) },
  },
};

export function expressApp(): Express {
  const catalogue = new Catalogue();
  const app = express().use(express.json(), express.urlencoded());

  app.get('/products', castParams(list), (req, res) => {
    res.json(catalogue.list(req.query));
  });
  app.post('/products', castParams(create), (req, res) => {
    res.status(201).json(catalogue.create(req.body));
  });
  app.patch('/products/:id', castParams(change), (req, res) => {
    const product = catalogue.change(req.params.id, req.body);
    res.status(product ? 200 : 404).json(product);
  });
  app.get('/openapi.json', (_req, res) => {
    res.json(document);
  });
  return app;
}
