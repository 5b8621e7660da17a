import { defineSchema } from '@paramcast/core';
import { castHook, castPlugin } from '@paramcast/fastify';
import Fastify from 'fastify';
import { expect, test } from 'vitest';

const Page = defineSchema({ page: { type: 'integer', default: 1 }, before: { type: 'integer', nullable: true } });
const echo = ({ query, body }) => ({ query, body });

async function withPlugin(options) {
  const app = Fastify();
  await app.register(castPlugin, options);
  return app;
}

test('our schemas and JSON Schemas share a route', async () => {
  const body = { type: 'object', properties: { n: { type: 'integer' } }, required: ['n'] };
  const app = (await withPlugin()).post('/', { schema: { querystring: Page, body } }, echo);
  const post = (url, payload) => app.inject({ method: 'POST', url, payload });
  expect((await post('/?before=', { n: '2' })).json()).toEqual({ query: { page: 1, before: null }, body: { n: 2 } });
  expect((await post('/', {})).json().code).toBe('FST_ERR_VALIDATION');
  expect((await post('/?page=x', { n: 2 })).json().detail).toBe('page must be an integer');
});

test.for(['querystring', 'params', 'headers', 'body'])(
  'a %s schema that missed the plugin fails at boot',
  async (part) => {
    const app = Fastify();
    app.register(castPlugin);
    const boot = async () => app.post('/', { schema: { [part]: Page } }, echo).ready();
    await expect(boot()).rejects.toThrow(/castPlugin/);
  },
);

test('HEAD twins and child plugins are cast', async () => {
  const app = await withPlugin();
  app.register(async (child) => child.get('/', { schema: { querystring: Page } }, echo), { prefix: '/child' });
  for (const url of ['/child', '/child/']) {
    expect((await app.inject({ method: 'HEAD', url: `${url}?page=x` })).statusCode).toBe(400);
    expect((await app.inject(`${url}?page=2`)).json().query).toEqual({ page: 2 });
  }
});

test('the route’s own hooks run first, and a second cast reads the original', async () => {
  const preValidation = [
    castHook({ query: { other: 'integer' } }),
    async ({ query }) => Object.assign(query, { before: '7' }),
  ];
  const app = (await withPlugin()).get('/', { preValidation, schema: { querystring: Page } }, echo);
  expect((await app.inject('/?page=2&before=1')).json().query).toEqual({ page: 2, before: 7 });
});

test('a forwarded error looks like Fastify’s own', async () => {
  const app = await withPlugin({ onError: 'forward' });
  app.setErrorHandler(({ code, validation, validationContext }) => ({ code, validation, validationContext }));
  app.get('/', { schema: { querystring: Page } }, echo);
  expect((await app.inject('/?page=x')).json()).toMatchObject({
    code: 'FST_ERR_VALIDATION',
    validationContext: 'querystring',
    validation: [{ keyword: 'type', instancePath: '/page', message: 'page must be an integer' }],
  });
});

test('attachValidation leaves the answer to the handler', async () => {
  const app = await withPlugin();
  app.get('/', { attachValidation: true, schema: { querystring: Page } }, (request) => request.validationError.message);
  expect((await app.inject('/?page=x')).body).toBe('page must be an integer');
});

test('a response schema does not reshape the problem', async () => {
  const response = { '4xx': { type: 'object', properties: { message: { type: 'string' } } } };
  const app = (await withPlugin()).get('/', { schema: { querystring: Page, response } }, echo);
  expect((await app.inject('/?page=x')).json().errors).toHaveLength(1);
});

test('a hook’s value wins over every spelling that was sent', async () => {
  const onRequest = async ({ query }) => Object.assign(query, { ids: ['1'] });
  const app = (await withPlugin()).get(
    '/',
    { onRequest, schema: { querystring: defineSchema({ ids: ['integer'] }) } },
    echo,
  );
  expect((await app.inject('/?ids[]=2')).json().query).toEqual({ ids: [1] });
});

test('a thrown value that is no Error still reaches the error handler', async () => {
  const app = (await withPlugin()).post('/', { schema: { body: Page } }, () => Promise.reject({ statusCode: 401 }));
  app.setErrorHandler((error, _request, reply) => reply.code(error.statusCode).send('handled'));
  expect(await app.inject({ method: 'POST', url: '/' })).toMatchObject({ statusCode: 401, body: 'handled' });
});

test('what onError returns is sent, or else is a 500', async () => {
  const statusFor = async (type) => {
    const app = await withPlugin({ onError: (_error, _request, reply) => reply.type(type) && { mine: true } });
    return (await app.get('/', { schema: { querystring: Page } }, echo).inject('/?page=x')).statusCode;
  };
  expect([await statusFor('application/json'), await statusFor('application/xml')]).toEqual([400, 500]);
});

test('a plugin registered further in lays its options over the outer one’s', async () => {
  const app = await withPlugin({ abortEarly: true, status: 409 });
  app.register(async (child) => {
    await child.register(castPlugin, { status: 422 });
    child.get('/', { schema: { querystring: Page } }, echo);
  });
  expect((await app.inject('/?page=x&before=x')).json()).toMatchObject({ status: 422, errors: [{ path: ['page'] }] });
});

test('a bare shape for cookies is not ignored', async () => {
  const app = (await withPlugin()).get('/', { schema: { cookies: { id: { type: 'uuid', required: true } } } }, echo);
  expect((await app.inject('/')).json().detail).toBe('id is required');
});
