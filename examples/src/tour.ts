// `npm start`: casts some queries standalone and through both frameworks, or casts the ones given.
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { inspect } from 'node:util';
import { castQuery } from '@paramcast/core';
import { expressApp } from './express-app.js';
import { fastifyApp } from './fastify-app.js';
import { ListProducts } from './schemas.js';

const WIDTH = 46;

const describe = (value: unknown): string[] => inspect(value, { depth: null, breakLength: 70 }).split('\n');

function sideBySide(left: string, right: string[]): void {
  const pieces = left.match(new RegExp(`.{1,${WIDTH}}`, 'gsu')) ?? [];
  for (let index = 0; index < Math.max(pieces.length, right.length); index++) {
    console.log(`  ${(pieces[index] ?? '').padEnd(WIDTH)} ${index === 0 ? '→' : ' '} ${right[index] ?? ''}`.trimEnd());
  }
  console.log();
}

function castStandalone(queries: string[]): void {
  console.log('castQuery(text, ListProducts), with the schema in examples/src/schemas.ts\n');
  for (const query of queries) {
    const { value, errors } = castQuery(query, ListProducts);
    sideBySide(query, errors?.map(({ code, message }) => `✗ ${message} (${code})`) ?? describe(value));
  }
}

async function request(name: string, origin: string): Promise<void> {
  console.log(`${name}, on ${origin}\n`);
  for (const path of ['/products?status=active&ids=4,5&page=', '/products?status=sold&page=0']) {
    const response = await fetch(origin + path);
    const status = `${response.status} ${response.headers.get('content-type')}`;
    sideBySide(`GET ${path}`, [status, ...describe(await response.json())]);
  }
}

const ownQueries = process.argv.slice(2);
if (ownQueries.length > 0) {
  castStandalone(ownQueries);
} else {
  castStandalone([
    'status=active&page=&in_stock=false',
    'status=draft&ids=4,5&price[min]=9.5',
    'status=active&since=5+March+2024',
    'status=active&since=2024-11-31&page=two',
    'status=active&since=03/04/2024',
  ]);

  const express = expressApp().listen(0, '127.0.0.1');
  await once(express, 'listening');
  await request('Express', `http://127.0.0.1:${(express.address() as AddressInfo).port}`);
  express.close();

  const fastify = await fastifyApp();
  await request('Fastify', await fastify.listen({ port: 0, host: '127.0.0.1' }));
  await fastify.close();

  console.log("Try your own: npm start -- 'status=active&page=2'");
}
