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

const clientCode = (priceQuery) => `
  import createClient from 'openapi-fetch';
  import type { paths } from './api.js';

  export async function call(baseUrl: string): Promise<unknown[]> {
    const client = createClient<paths>({ baseUrl });
    const created = await client.POST('/products', { body: ${JSON.stringify(product)} });
    const listed = await client.GET('/products', {
      params: { query: { status: 'active', in_stock: true, ids: [1, 2], since: '2024-03-05', ${priceQuery} } },
    });
    const changed = await client.PATCH('/products/{id}', { params: { path: { id: 1 } }, body: { stock: 5 } });
    // @ts-expect-error not a status
    const refused = await client.GET('/products', { params: { query: { status: 'sold' } } });
    return [created.data, listed.data, changed.data, refused.error?.errors[0]?.code];
  }`;

test.for([
  ['openApiPaths on Express', expressApp, 'price: { min: 1.5, max: 20 }'],
  ['@fastify/swagger', fastifyApp, "'price[min]': 1.5, 'price[max]': 20"],
])('%s', async ([, makeApp, priceQuery]) => {
  const origin = await listen(await makeApp());
  const document = await (await fetch(`${origin}/openapi.json`)).json();
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });

  const [folder, remove] = scratchFolder();
  onTestFinished(remove);
  writeFileSync(join(folder, 'api.d.ts'), astToString(await openapiTS(document)));
  writeFileSync(join(folder, 'client.ts'), clientCode(priceQuery));
  writeFileSync(join(folder, 'tsconfig.json'), '{}');
  run(COMPILERS[0][1], ['-p', '.', ...STRICT], folder);

  const { call } = await import(pathToFileURL(join(folder, 'client.js')));
  const query = {
    status: 'active',
    page: 1,
    inStock: true,
    ids: [1, 2],
    price: { min: 1.5, max: 20 },
    since: '2024-03-05T00:00:00.000Z',
  };
  expect(await call(origin)).toEqual([
    { id: 1, ...product },
    { query, products: [] },
    { id: 1, ...product, stock: 5 },
    'in',
  ]);
});
