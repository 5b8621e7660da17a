// A client generated from our OpenAPI document calls the example servers.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Validator } from '@seriousme/openapi-schema-validator';
import openapiTS, { astToString } from 'openapi-typescript';
import { expect, onTestFinished, test } from 'vitest';
import { expressApp } from '../../examples/dist/express-app.js';
import { fastifyApp } from '../../examples/dist/fastify-app.js';
import { listen } from '../support/servers.js';
import { COMPILERS, run, STRICT, scratchFolder } from '../support/shell.js';

const product = { name: 'Lamp', price: '9.50', status: 'active', stock: 2, tags: ['a,b'], size: { width: 1.5 } };
const category = { name: 'Home', children: [{ name: 'Light', children: [{ name: 'Lamps' }] }] };
const shipTo = { street: '1 Quay', city: 'Oslo', zip: '0150' };
const order = {
  lines: [{ product: 1, quantity: 2 }],
  shipTo,
  payment: { kind: 'invoice', email: 'a@example.com', billTo: shipTo },
};

const ENTITIES =
  'Address Card Category Invoice NewOrder NewProduct NotFound Order Payment Price Problem Product ProductChanges ProductPage Status';

const clientCode = (priceQuery) => `
  import createClient from 'openapi-fetch';
  import type { components, paths } from './api.js';

  type Named = components['schemas'];
  const depthOf = ({ children = [] }: Named['Category']): number => 1 + Math.max(0, ...children.map(depthOf));
  const payerOf = (payment: Named['Payment']): string | undefined => (payment.kind === 'card' ? payment.last4 : payment.billTo?.city);

  export async function call(baseUrl: string): Promise<unknown> {
    const client = createClient<paths>({ baseUrl });
    const first = { params: { path: { id: 1 } } };
    const created: Named['Product'] = (await client.POST('/products', { body: ${JSON.stringify(product)} })).data!;
    const listed = await client.GET('/products', {
      params: { query: { status: 'active', in_stock: true, ids: [1, 2], ${priceQuery} } },
    });
    const changed = await client.PATCH('/products/{id}', { ...first, body: { stock: 5 } });
    // @ts-expect-error not a status
    const refused = await client.GET('/products', { params: { query: { status: 'sold' } } });
    await client.POST('/categories', { body: ${JSON.stringify(category)} });
    const categories = await client.GET('/categories');
    const placed = await client.POST('/orders', { body: ${JSON.stringify(order)} });
    const found = await client.GET('/orders/{id}', first);
    const missing = await client.GET('/orders/{id}', { params: { path: { id: 2 } } });
    // @ts-expect-error not a key of the answer
    found.data!.total;
    return {
      created,
      listed: listed.data!.products.map(({ name }) => name),
      stock: changed.data!.stock,
      refused: refused.error!.errors[0]!.code,
      depths: categories.data!.map(depthOf),
      payers: [placed, found].map(({ data }) => payerOf(data!.payment)),
      missing: missing.error!.detail,
    };
  }`;

test.for([
  ['openApiDocument on Express', expressApp, 'price: { min: 1.5, max: 20 }'],
  ['@fastify/swagger', fastifyApp, "'price[min]': 1.5, 'price[max]': 20"],
])('the document of %s is valid, and gives a typed client that works', async ([, makeApp, priceQuery]) => {
  const origin = await listen(await makeApp());
  const document = await (await fetch(`${origin}/openapi.json`)).json();
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
  expect(Object.keys(document.components.schemas).sort().join(' ')).toBe(ENTITIES);

  const [folder, remove] = scratchFolder();
  onTestFinished(remove);
  writeFileSync(join(folder, 'api.d.ts'), astToString(await openapiTS(document)));
  writeFileSync(join(folder, 'client.ts'), clientCode(priceQuery));
  writeFileSync(join(folder, 'tsconfig.json'), '{}');
  run(COMPILERS[0][1], ['-p', '.', ...STRICT], folder);

  const { call } = await import(pathToFileURL(join(folder, 'client.js')));
  expect(await call(origin)).toEqual({
    created: { id: 1, ...product },
    listed: ['Lamp'],
    stock: 5,
    refused: 'in',
    depths: [3],
    payers: ['Oslo', 'Oslo'],
    missing: 'No such order',
  });
});
