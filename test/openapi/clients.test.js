// A client that follows the document delivers the value that it was given.
import formbody from '@fastify/formbody';
import swagger from '@fastify/swagger';
import { defineSchema, json, mapOf, oneOf, toOpenApi, tupleOf, variants } from '@paramcast/core';
import { castParams } from '@paramcast/express';
import { castPlugin } from '@paramcast/fastify';
import express from 'express';
import Fastify from 'fastify';
import createClient from 'openapi-fetch';
import SwaggerClient from 'swagger-client';
import { describe, expect, test } from 'vitest';
import { listen } from '../support/servers.js';

const FIELDS = Object.entries({
  text: ['string', 'a-b'],
  integer: ['integer', 0],
  boolean: ['boolean', false],
  date: ['naiveDate', '2024-03-05'],
  texts: [['string'], ['a', 'b']],
  oneText: [['string'], ['a']],
  numbers: [['number'], [1.5, 2]],
  piped: [{ type: ['string'], separator: '|' }, ['a', 'b']],
  unsplit: [{ type: ['string'], separator: false }, ['a,b', 'c']],
  tuple: [tupleOf('integer', 'string'), [1, 'a']],
  object: [
    { min: 'integer', max: 'integer' },
    { min: 1, max: 9 },
  ],
  map: [mapOf('integer'), { a: 1, b: 2 }],
  nested: [
    { price: { min: 'integer' }, sizes: ['string'] },
    { price: { min: 1 }, sizes: ['s', 'm'] },
  ],
  rows: [[{ n: 'integer' }], [{ n: 1 }, { n: 2 }]],
  grid: [[['integer']], [[1, 2], [3]]],
  mapOfLists: [mapOf(['string']), { a: ['x', 'y'] }],
  json: [json('any'), { a: [1, null] }],
  single: [oneOf('integer', { gte: 'integer' }), 3],
  range: [oneOf('integer', { gte: 'integer' }), { gte: 3 }],
  variant: [variants('kind', { a: { n: 'integer' }, b: { s: 'string' } }), { kind: 'a', n: 1 }],
});

const PARTS = ['params', 'query', 'headers', 'cookies', 'body'];
const pathOf = (part, name) => (part === 'params' ? `/${name}` : '/');

async function onExpress(part, schema) {
  const app = express().use(express.json(), express.urlencoded());
  app.post(pathOf(part, ':x'), castParams({ [part]: schema }), (req, res) => res.json(req.cast[part]));
  return [await listen(app), toOpenApi({ [part]: schema })];
}

async function onFastify(part, schema) {
  const app = Fastify();
  await app.register(swagger, { openapi: { openapi: '3.1.0' } });
  await app.register(formbody).register(castPlugin);
  app.post(pathOf(part, ':x'), { schema: { [part]: schema } }, (request) => request.cast[part]);
  return [await listen(app), app.swagger().paths[pathOf(part, '{x}')].post];
}

/** What a caller gives each parameter: for `x[price][min]`, that part of the value. */
function argumentsFor({ parameters = [] }, x) {
  const given = parameters.map((parameter) => {
    const value = parameter.name.match(/\w+/g).reduce((holder, key) => holder?.[key], { x });
    const isSplit = parameters.length > 1 && parameter.name === 'x' && typeof value === 'object';
    const isText = parameter.schema?.description === 'JSON text' || parameter.description === 'JSON text';
    return [parameter, isSplit ? undefined : isText ? JSON.stringify(value) : value];
  });
  return given.filter(([, value]) => value !== undefined);
}

async function bySwaggerClient(origin, path, operation, x, requestContentType) {
  const paths = { [path]: { post: { ...operation, operationId: 'call' } } };
  const { url, headers, body } = SwaggerClient.buildRequest({
    spec: { openapi: '3.1.0', servers: [{ url: origin }], paths },
    operationId: 'call',
    parameters: Object.fromEntries(argumentsFor(operation, x).map(([{ name }, value]) => [name, value])),
    ...(requestContentType && { requestContentType, requestBody: { x } }),
  });
  const text = typeof body === 'object' ? JSON.stringify(body) : body;
  return (await fetch(url, { method: 'POST', headers, body: text })).json();
}

/** openapi-fetch does not read the document, so its caller passes on the style, and writes JSON content. */
async function byOpenApiFetch(origin, path, operation, x, type) {
  const given = argumentsFor(operation, x);
  const params = {};
  for (const [{ name, in: location, content }, value] of given) {
    params[location] = { ...params[location], [name]: content ? JSON.stringify(value) : value };
  }
  const { style = 'form', explode = true } = given[0]?.[0] ?? {};
  const querySerializer = { array: { style: style === 'deepObject' ? 'form' : style, explode } };
  const { data, error } = await createClient({ baseUrl: origin }).POST(path, {
    params,
    querySerializer,
    body: type && { x },
  });
  return data ?? error;
}

describe.for(Object.entries({ Express: onExpress, Fastify: onFastify }))('%s', ([, serve]) => {
  describe.for(PARTS)('%s', (part) => {
    test.for(FIELDS)('generated clients send %s so that it casts back', async ([, [field, x]]) => {
      const [origin, operation] = await serve(part, defineSchema({ x: field }));
      for (const type of Object.keys(operation.requestBody?.content ?? { '': 0 })) {
        const call = [origin, pathOf(part, '{x}'), operation, x, type || undefined];
        expect(await bySwaggerClient(...call), `swagger-client ${type}`).toEqual({ x });
        // It writes no cookies, and no object in a header or a form.
        const isObject = typeof x === 'object' && !Array.isArray(x) && !operation.parameters?.[0]?.content;
        if (part === 'cookies' || (part === 'headers' && isObject) || type.includes('form')) continue;
        expect(await byOpenApiFetch(...call), 'openapi-fetch').toEqual({ x });
      }
    });
  });
});
