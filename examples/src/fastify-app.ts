import formbody from '@fastify/formbody';
import swagger from '@fastify/swagger';
import { type CastProvider, castPlugin } from '@paramcast/fastify';
import Fastify, { type FastifyInstance } from 'fastify';
import { Catalogue, ListProducts, NewProduct, ProductChanges, ProductId } from './products.js';

export async function fastifyApp(): Promise<FastifyInstance> {
  const catalogue = new Catalogue();
  const app = Fastify().withTypeProvider<CastProvider>();
  await app.register(formbody);
  await app.register(swagger, { openapi: { info: { title: 'Products', version: '1' } } });
  await app.register(castPlugin);

  app.get('/products', { schema: { querystring: ListProducts } }, (request) => catalogue.list(request.query));
  app.post('/products', { schema: { body: NewProduct } }, (request, reply) =>
    reply.code(201).send(catalogue.create(request.body)),
  );
  app.patch(
    '/products/:id',
    { schema: { params: ProductId, body: ProductChanges } },
    (request, reply) => catalogue.change(request.params.id, request.body) ?? reply.code(404).send(),
  );
  app.get('/openapi.json', { schema: { hide: true } }, () => app.swagger());
  return app;
}
