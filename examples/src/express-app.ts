import { type CastParamsOptions, castParams, openApiPaths } from '@paramcast/express';
import express, { type Express } from 'express';
import swaggerUi from 'swagger-ui-express';
import { Catalogue, ListProducts, NewProduct, ProductChanges, ProductId } from './products.js';

function described(summary: string, status: number): CastParamsOptions {
  const success = { description: 'Success', content: { 'application/json': { schema: {} } } };
  return { openapi: { summary, responses: { [status]: success } } };
}

export function expressApp(): Express {
  const catalogue = new Catalogue();
  const app = express().use(express.json(), express.urlencoded());

  app.get('/products', castParams({ query: ListProducts }, described('List products', 200)), (req, res) => {
    res.json(catalogue.list(req.query));
  });
  app.post('/products', castParams({ body: NewProduct }, described('Add a product', 201)), (req, res) => {
    res.status(201).json(catalogue.create(req.body));
  });
  app.patch(
    '/products/:id',
    castParams({ params: ProductId, body: ProductChanges }, described('Change a product', 200)),
    (req, res) => {
      const product = catalogue.change(req.params.id, req.body);
      res.status(product ? 200 : 404).json(product);
    },
  );

  const document = { openapi: '3.1.0', info: { title: 'Products', version: '1' }, paths: openApiPaths({ '/': app }) };
  app.get('/openapi.json', (_req, res) => {
    res.json(document);
  });
  return app.use('/docs', swaggerUi.serve, swaggerUi.setup(document));
}
