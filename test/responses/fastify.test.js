import { defineSchema, lazy, mapOf, oneOf, tupleOf, variants } from '@paramcast/core';
import { fromStandard } from '@paramcast/core/standard';
import { castPlugin } from '@paramcast/fastify';
import Fastify from 'fastify';
import { serializerCompiler } from 'fastify-type-provider-zod';
import { expect, test } from 'vitest';
import { z } from 'zod';

const need = (type) => ({ type, required: true });
const User = defineSchema(
  { id: need('integer'), score: { type: 'number', greaterThan: 0, nullable: true } },
  { id: 'User' },
);
const Tree = defineSchema({ n: 'bigint', kids: [lazy(() => Tree)] });
const secret = 'hash';
const day = new Date('2024-03-05');

async function appWith(...plugins) {
  const app = Fastify();
  for (const plugin of [...plugins, [castPlugin]]) await app.register(...plugin);
  return app;
}

async function answer(a, value) {
  const app = await appWith();
  const response = await app
    .get('/', { schema: { response: { 200: defineSchema({ a }) } } }, () => ({ a: value }))
    .inject('/');
  return response.statusCode === 200 ? response.json().a : response.statusCode;
}

class Row {
  id = 1;
  secret = secret;
}

const wide = variants(
  't',
  Object.fromEntries(Array.from({ length: 150 }, (_, at) => [`t${at}`, { [`k${at}`]: 'integer' }])),
);

const web = Array.from({ length: 30 }, (_, at) =>
  defineSchema({ ...[1, 3, 7].map((step) => lazy(() => web[(at + step) % 30])) }),
);

test.for([
  ['a blank', { type: 'string', default: 'x', minLength: 1 }, '', ''],
  ['a fraction', 'integer', 1.5, 1.5],
  ['null', User, null, null],
  ['a day', 'naiveDate', '2024-03-05', '2024-03-05'],
  ['an instance of a class', tupleOf(User, 'bigint'), [new Row(), 5n], [{ id: 1 }, '5']],
  ['a map', mapOf(User), { x: { id: 1, secret } }, { x: { id: 1 } }],
  ['recursion', Tree, { kids: [{ n: 1n, secret }] }, { kids: [{ n: '1' }] }],
  ['a date in a union', oneOf(User, 'date', 'bigint'), day, day.toJSON()],
  ['a bigint in a union', oneOf(User, 'integer', 'bigint'), 5n, '5'],
  ['a key of another branch', variants('t', { x: {}, y: { secret: 'string' } }), { t: 'x', secret }, { t: 'x' }],
  ['the last of many branches', wide, { t: 't149', k149: 1, k0: 1 }, { t: 't149', k149: 1 }],
  [
    'objects with keys of their own',
    oneOf(User, { id: need('integer'), role: need('string') }),
    { id: 1, role: 'a', secret },
    { id: 1, role: 'a' },
  ],
  [
    'a described into',
    {
      type: 'string',
      into: () => ({}),
      jsonSchema: { type: 'object', properties: { on: { type: 'string', format: 'date' } } },
    },
    { on: day, secret },
    { on: day.toJSON() },
  ],
  [
    'Zod',
    fromStandard(z.object({ on: z.date(), n: z.bigint() })),
    { on: day, n: 1n, secret },
    { on: day.toJSON(), n: '1' },
  ],
  ['overlapping objects', oneOf({ x: 'string' }, { y: 'string' }), { y: 'a', secret }, { y: 'a' }],
  [
    'a key that every object inherits',
    { toString: 'string', constructor: 'string' },
    { constructor: 'a' },
    { constructor: 'a' },
  ],
  ['entities that lead to each other', web[0], { 1: { 2: { secret } } }, { 1: { 2: {} } }],
  ['an object in place of text', 'string', { secret }, 500],
  ['a list in place of text', 'string', ['x', 'y'], 500],
  ['a gap in a list', ['any'], [undefined], [null]],
  ['an unknown tag', variants('t', { x: {}, y: {} }), { t: 'z', secret }, 500],
  ['a required key that is missing', User, {}, 500],
])('serializes or refuses %s', async ([, field, value, expected]) =>
  expect(await answer(field, value)).toEqual(expected),
);

test.for([
  [{ type: 'string', into: Number }, /GET \/: a has an into/],
  [[defineSchema({}, { unknown: 'keep' })], /a\[\] keeps unknown keys/],
  [fromStandard(z.looseObject({ n: z.int() })), /a keeps unknown keys/],

  ['file', /a is a file/],
  [{ type: 'string', into: () => [], jsonSchema: { type: 'array' } }, /has an into/],
])('at boot %#', ([field, message]) => expect(answer(field)).rejects.toThrow(message));

test('lists, content types, and another provider’s compiler', async () => {
  const app = await appWith();
  app.setSerializerCompiler(serializerCompiler);
  const response = {
    200: [User],
    201: { content: { 'application/json': { schema: User } } },
    202: z.object({ id: z.int() }),
  };
  app.get('/:status', { schema: { response } }, ({ params: { status } }, reply) =>
    reply.code(Number(status)).send(status === '200' ? [new Row()] : new Row()),
  );
  const bodies = await Promise.all(['/200', '/201', '/202'].map(async (path) => (await app.inject(path)).body));
  expect(bodies).toEqual(['[{"id":1}]', '{"id":1}', '{"id":1}']);
});
