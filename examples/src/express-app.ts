import { castParams, openApiDocument } from '@paramcast/express';
import express, { type Express } from 'express';
import swaggerUi from 'swagger-ui-express';
import {
  ById,
  Category,
  ListProducts,
  NewOrder,
  NewProduct,
  NotFound,
  Order,
  Product,
  ProductChanges,
  ProductPage,
} from './schemas.js';
import { Shop } from './shop.js';

const route = castParams.with({ strictJson: true, strictResponses: true });

export function expressApp(): Express {
  const shop = new Shop();
  const app = express().use(express.json());

  app.get(
    '/products',
    route({ query: ListProducts }, (req, res) => res.json(shop.list(req.query)), {
      responses: { 200: ProductPage },
      openapi: { summary: 'List products' },
    }),
  );
  app.post(
    '/products',
    route({ body: NewProduct }, (req, res) => res.status(201).json(shop.create(req.body)), {
      responses: { 201: Product },
      openapi: { summary: 'Add a product' },
    }),
  );
  app.patch(
    '/products/:id',
    route(
      { params: ById, body: ProductChanges },
      (req, res) => {
        const product = shop.change(req.params.id, req.body);
        return product ? res.json(product) : res.status(404).json({ detail: 'No such product' });
      },
      { responses: { 200: Product, 404: NotFound }, openapi: { summary: 'Change a product' } },
    ),
  );

  app.get(
    '/categories',
    route({}, (_req, res) => res.json(shop.categories), {
      responses: { 200: [Category] },
      openapi: { summary: 'List categories' },
    }),
  );
  app.post(
    '/categories',
    route({ body: Category }, (req, res) => res.status(201).json(shop.addCategory(req.body)), {
      responses: { 201: Category },
      openapi: { summary: 'Add a tree of categories' },
    }),
  );

  app.post(
    '/orders',
    route({ body: NewOrder }, (req, res) => res.status(201).json(shop.place(req.body)), {
      responses: { 201: Order },
      openapi: { summary: 'Place an order' },
    }),
  );
  app.get(
    '/orders/:id',
    route(
      { params: ById },
      (req, res) => {
        const order = shop.order(req.params.id);
        return order ? res.json(order) : res.status(404).json({ detail: 'No such order' });
      },
      { responses: { 200: Order, 404: NotFound }, openapi: { summary: 'Get an order' } },
    ),
  );

  const document = openApiDocument({ '/': app }, { info: { title: 'Shop', version: '1' } });
  app.get('/openapi.json', (_req, res) => res.json(document));
  return app.use('/docs', swaggerUi.serve, swaggerUi.setup(document));
}
