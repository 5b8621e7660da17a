// How the adapters tell a shape, a JSON Schema and OpenAPI's response object apart.
import { defineSchema } from '@paramcast/core';
import { castParams } from '@paramcast/express';
import { castPlugin } from '@paramcast/fastify';
import Fastify from 'fastify';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { need } from '../support/casts.js';
import { warningsOf } from '../support/warnings.js';

const User = defineSchema({ id: 'integer' });

/** The response to one value. Whatever is not ours goes to a compiler that writes "theirs". */
async function send(response, value) {
  const app = await Fastify().register(castPlugin);
  app.setSerializerCompiler(() => () => 'theirs');
  return (await app.get('/', { schema: { response } }, () => value).inject('/')).body;
}

async function isShape(written) {
  let body;
  await warningsOf(
    async () => (body = await send({ 200: written }, { hash: 'secret' }).catch((error) => error.message)),
  );
  return body !== 'theirs';
}

const STRUCTURE = [
  '$ref',
  '$defs',
  'x-note',
  'type',
  'properties',
  'patternProperties',
  'additionalProperties',
  'items',
  'prefixItems',
  'additionalItems',
  'allOf',
  'anyOf',
  'oneOf',
  'not',
  'if',
  'then',
  'else',
  'definitions',
];
const ANNOTATIONS = ['title', 'default', 'example', 'examples', 'format', 'pattern', 'const', 'summary'];
const CONSTRAINTS = [
  'minimum',
  'maxLength',
  'exclusiveMinimum',
  'dependencies',
  'dependentRequired',
  'unevaluatedItems',
  'readOnly',
  'contentEncoding',
  'xml',
];

test('on Fastify, a keyword of structure makes an object a JSON Schema', async () => {
  for (const key of STRUCTURE) expect([key, await isShape({ id: 'integer', [key]: 'string' })]).toEqual([key, false]);
});

test('on Fastify, a type’s name makes an object a shape under any key but a keyword', async () => {
  for (const key of ANNOTATIONS) expect([key, await isShape({ [key]: 'string' })]).toEqual([key, false]);
  for (const key of ['subtitle', 'titles', 'subtype', 'types'])
    expect([key, await isShape({ [key]: 'string' })]).toEqual([key, true]);
});

test('on Fastify, a keyword that says nothing of keys gets no warning', async () => {
  const written = Object.fromEntries(CONSTRAINTS.map((key) => [key, 1]));
  expect(await warningsOf(() => send({ 200: written }, {}))).toEqual([]);
  expect(await warningsOf(() => send({ 200: { ...written, xmlns: 1, myxml: 1 } }, {}))).toEqual([
    expect.stringContaining('with xmlns, myxml is'),
  ]);
});

const circular = {};
circular.self = circular;

test.for([
  ['a nested type name', { user: { id: 'integer' } }, true],
  ['a required field', { id: need('integer') }, true],
  ['one of our schemas deep inside', { type: { items: [User] } }, true],
  ['a type name alone', 'any', true],
  ['a JSON Schema of draft 3', { type: 'object', required: true }, false],
  ['required with no type', { id: { required: true } }, false],
  ['a list of required keys', { user: { type: 'object', required: ['id'] } }, false],
  ['a word that is no type', { id: 'int' }, false],
  ['an object that holds itself', circular, false],
  ['a Zod schema', z.object({ id: z.int() }), false],
  ['another Standard Schema', { '~standard': {}, id: 'integer' }, false],
  ['a response with a description and headers', { description: 'None', headers: { id: 'integer' } }, false],
  [
    'a response with their content',
    { content: { 'application/json': { schema: { type: 'object' } } }, note: 'string' },
    false,
  ],
])('on Fastify, %s is told from a shape, or taken for one', async ([, written, expected]) =>
  expect(await isShape(written)).toBe(expected),
);

test.for([
  [{ description: 'string', id: 'integer' }, '{"description":"d","id":1}'],
  [{ content: 'string', description: 'string' }, '{"content":"c","description":"d"}'],
  [{ content: { 'a/b': 'string', c: 'string' } }, 'content is a single value'],
  [{ description: User, headers: 'string' }, 'description is a single value'],
  [{ description: 'The user', id: 'integer' }, 'unknown type'],
])('a shape may have fields called content and description (%#)', async ([written, text]) => {
  const body = await send({ 200: written }, { id: 1, content: 'c', description: 'd', hash: 'secret' }).catch(
    (error) => error.message,
  );
  expect(body).toContain(text);
});

test.for([User, 'string'])('a schema directly under a media type is refused (%#)', async (schema) => {
  const responses = { 200: { content: { 'text/csv': { schema: User }, 'application/json': schema } } };
  const message = `Schema: a response's content is written as { "application/json": { schema } }`;
  expect(() => castParams({}, { responses })).toThrow(message);
  await expect(send(responses, {})).rejects.toThrow(message);
});

test.for([[User], [[User]]])('on Fastify, a schema with no status is refused (%#)', ([schema]) =>
  expect(send(schema, {})).rejects.toThrow('Schema: response takes schemas by status, as in { 200: User }'),
);

test('on Fastify, our schema and a JSON Schema may share a response’s content', async () => {
  const content = { 'application/hal+json': { schema: User }, 'application/json': { schema: { type: 'object' } } };
  expect(await send({ 200: { content } }, {})).toBe('theirs');
  await expect(send({ 200: { content: { 'application/json': User } } }, {})).rejects.toThrow('content is written as');
});

test('on Fastify, the boot fails if a later hook takes our serializer compiler away', async () => {
  const app = await Fastify().register(castPlugin);
  app.addHook('onRoute', (route) => void delete route.serializerCompiler);
  app.get('/', { schema: { response: { 200: User } } }, () => ({}));
  await expect(app.ready()).rejects.toThrow('Failed building the serialization schema');
});

test('castParams.with refuses a wrong response schema at once', () => {
  expect(() => castParams.with({ responses: { 200: { id: 'nonsense' } } })).toThrow('unknown type "nonsense"');
});
