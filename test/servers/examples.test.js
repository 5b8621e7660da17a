import request from 'supertest';
import { describe, expect, test } from 'vitest';
import { expressApp } from '../../examples/src/express-app.js';
import { fastifyApp } from '../../examples/src/fastify-app.js';
import { honoApp } from '../../examples/src/hono-app.js';
import { signUpApp } from '../../examples/src/sign-up.js';
import { listen } from '../support/servers.js';

describe.for([
  ['Express', expressApp],
  ['Fastify', fastifyApp],
])('the product API on %s', ([, makeApp]) => {
  const lamp = { name: ' Lamp ', price: '9.5', status: 'active', launch: '2024-03-05', size: { width: 2 } };

  test('creates and patches from one schema', async () => {
    const api = request(await listen(await makeApp()));
    const { body: created } = await api.post('/products').send(lamp).expect(201);
    expect(created).toEqual({
      ...lamp,
      id: 1,
      name: 'Lamp',
      price: '9.5',
      stock: 0,
      launch: '2024-03-05T00:00:00.000Z',
    });

    const changes = { launch: null, size: { height: 3 } };
    await api
      .patch('/products/1')
      .send(changes)
      .expect(200, { ...created, launch: null, size: { width: 2, height: 3 } });
    const { body } = await api.patch('/products/1').send({ price: '', stock: null }).expect(400);
    expect(body.errors.map(({ message }) => message)).toEqual(['price must be a number', 'stock must not be null']);
  });

  test('links to its next page', async () => {
    const api = request(await listen(await makeApp()));
    for (let count = 0; count < 21; count++) await api.post('/products').send(lamp);
    const { next } = (await api.get('/products?status=active&in_stock=no&price.max=10')).body;
    expect(next).toBe('?status=active&page=2&in_stock=false&price%5Bmax%5D=10');
    expect((await api.get(`/products${next}`)).body.products).toMatchObject([{ id: 21 }]);
  });
});

test('the sign-up form', async () => {
  const api = request(await listen(signUpApp()));
  const signUp = (form, language = 'en') =>
    api.post('/sign-up').set('accept-language', language).type('form').send(form);
  const password = 'a long enough one';
  const form = { email: 'New@Example.com', password, password_confirmation: password, terms: 'on' };

  await signUp(form).expect(201, { email: 'new@example.com', plan: 'personal', newsletter: false });
  await signUp({ ...form, password_confirmation: 'another', plan: 'business', company: '', terms: '' }).expect(422, {
    email: ['Email is already registered'],
    password: ['Password does not match its confirmation'],
    company: ['Company is required'],
    terms: ['The terms must be accepted'],
  });
  await signUp({ ...form, terms: '' }, 'de').expect(422, {
    email: ['E-Mail-Adresse ist bereits registriert'],
    terms: ['Die Vereinbarung muss akzeptiert werden'],
  });
});

test('Hono casts through Standard Schema and castRequest', async () => {
  const app = honoApp();
  const form = new URLSearchParams('name=Lamp&price=9.50&status=active&tags[]=a&size[width]=2');
  const product = { id: 1, name: 'Lamp', price: '9.50', status: 'active', stock: 0, tags: ['a'], size: { width: 2 } };
  expect(await (await app.request('/products', { method: 'POST', body: form })).json()).toEqual(product);
  expect(await (await app.request('/products?status=active&page=&ids=1&ids=2')).json()).toEqual({
    products: [product],
  });
  const patch = (body) => app.request('/products/1', { method: 'PATCH', body: new URLSearchParams(body) });
  expect(await (await patch('stock=3')).json()).toEqual({ ...product, stock: 3 });
  expect((await (await patch('name=')).json()).detail).toBe('name is required');
  const refused = await app.request('/products?status=active&page=x');
  expect(refused.status).toBe(400);
  expect((await refused.json()).error).toMatchObject([{ path: ['page'], message: 'page must be an integer' }]);
});
