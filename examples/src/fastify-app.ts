import swagger from '@fastify/swagger';
import { type CastProvider, castPlugin } from '@paramcast/fastify';
import Fastify, { type FastifyInstance } from 'fastify';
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

export async function fastifyApp(): Promise<FastifyInstance> {
  const shop = new Shop();
  const app = Fastify().withTypeProvider<CastProvider>();
  await app.register(swagger, { openapi: { openapi: '3.1.0', info: { title: 'Shop', version: '1' } } });
  await app.register(castPlugin, { strictJson: true, strictResponses: true });

  app.get('/products', { schema: { querystring: ListProducts, response: { 200: ProductPage } } }, ({ query }) =>
    shop.list(query),
  );
  app.post('/products', { schema: { body: NewProduct, response: { 201: Product } } }, async ({ body }, reply) =>
    reply.code(201).send(shop.create(body)),
  );
  app.patch(
    '/products/:id',
    { schema: { params: ById, body: ProductChanges, response: { 200: Product, 404: NotFound } } },
    async ({ params, body }, reply) =>
      shop.change(params.id, body) ?? reply.code(404).send({ detail: 'No such product' }),
  );

  app.get('/categories', { schema: { response: { 200: [Category] } } }, () => shop.categories);
  app.post('/categories', { schema: { body: Category, response: { 201: Category } } }, async ({ body }, reply) =>
    reply.code(201).send(shop.addCategory(body)),
  );

  app.post('/orders', { schema: { body: NewOrder, response: { 201: Order } } }, async ({ body }, reply) =>
    reply.code(201).send(shop.place(body)),
  );
  app.get(
    '/orders/:id',
    { schema: { params: ById, response: { 200: Order, 404: NotFound } } },
    async ({ params }, reply) => shop.order(params.id) ?? reply.code(404).send({ detail: 'No such order' }),
  );

  app.get('/openapi.json', { schema: { hide: true } }, () => app.swagger());
  return app;
}
