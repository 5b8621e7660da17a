import { defineSchema, defineType, lazy, mapOf, oneOf, SchemaError, toJson, tupleOf, variants } from '@paramcast/core';
import { fromStandard } from '@paramcast/core/standard';
import { castParams } from '@paramcast/express';
import { castPlugin } from '@paramcast/fastify';
import { Type } from '@sinclair/typebox';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { scope, type } from 'arktype';
import Fastify from 'fastify';
import S from 'fluent-json-schema';
import * as v from 'valibot';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';
import { many } from '../support/casts.js';
import { warningsOf } from '../support/warnings.js';

const same = (value) => value;
const fromValibot = (schema) => fromStandard(toStandardJsonSchema(schema));
const Opaque = defineType({ name: 'opaque', cast: same });
const Masked = fromStandard(z.object({ card: z.string().transform((card) => card.slice(-4)) }));

const declare = (schema, options) => castParams({}, { responses: { 200: schema }, filterResponses: true, ...options });

async function boot(response, options, route) {
  const app = await Fastify().register(castPlugin, options);
  return app.get('/cards', { schema: { response }, ...route }, () => ({ card: '4242 4242', pin: 1 })).ready();
}

/** The paths that the warning names, as transforms and as not described. */
async function placesIn(schema) {
  const [warning = '', ...others] = await warningsOf(() => declare(schema));
  expect(others).toEqual([]);
  const listed = (pattern) => pattern.exec(warning)?.[1].split(', ').sort() ?? [];
  return [listed(/the transform at (.*?) is not run/), listed(/does not describe (.*?), so/)];
}

const inZod = (zod) => {
  const text = zod.string().transform(same);
  const Node = zod.object({ text, kids: zod.array(zod.lazy(() => Node)) });
  const transforms = {
    a: text.optional(),
    b: zod.object({}).transform(same),
    c: zod.record(zod.string(), text),
    d: zod.tuple([text]),
    e: zod.object({}).or(text),
    f: Node,
  };
  const undescribed = { g: zod.custom(same), h: zod.instanceof(URL).nullable(), i: zod.set(zod.symbol()) };
  const filtered = {
    j: zod.any(),
    k: zod.array(zod.unknown()).optional(),
    l: zod.date(),
    m: zod.bigint(),
    n: zod.literal(1n),
    o: text.pipe(zod.string()),
    p: zod.object({}).or(zod.undefined()),
    q: zod.literal(undefined),
    r: zod.never().optional(),
    s: zod.string().trim().refine(same),
    t: zod.object({}).and(zod.custom(same)),
  };
  return fromStandard(zod.object({ ...transforms, ...undescribed, ...filtered }));
};

function inValibot() {
  const text = v.pipe(v.string(), v.transform(same));
  const Node = v.object({ text, kids: v.array(v.lazy(() => Node)) });
  const transforms = {
    a: v.optional(text),
    b: v.pipe(v.object({}), v.transform(same)),
    c: v.record(v.string(), text),
    d: v.tuple([text]),
    e: v.union([v.object({}), text]),
    f: v.lazy(() => Node),
  };
  const undescribed = { g: v.custom(same), h: v.nullable(v.instance(URL)), i: v.set(v.symbol()) };
  const filtered = {
    j: v.any(),
    k: v.array(v.unknown()),
    l: v.date(),
    m: v.bigint(),
    n: v.literal(1n),
    o: v.pipe(text, v.string()),
    p: v.union([v.object({}), v.undefined()]),
    q: v.picklist([1n]),
    r: v.instance(Date),
  };
  return fromValibot(v.required(v.object({ ...transforms, ...undescribed, ...filtered })));
}

function inArkType() {
  const text = type('string').pipe(same);
  const { Node } = scope({ Node: { text, kids: 'Node[]', extra: 'unknown' } }).export();
  const transforms = {
    'a?': text,
    b: type({}).pipe(same),
    c: { '[string]': text },
    d: [text],
    e: type({}).or(text),
    f: Node,
  };
  const undescribed = { g: type('unknown').narrow(same), h: type.instanceOf(URL).or('null'), i: 'symbol[]' };
  const filtered = {
    j: 'unknown',
    k: 'unknown[]',
    l: 'Date > 5',
    m: 'bigint',
    n: '1n',
    o: text.to('string'),
    p: type({}).or('undefined'),
    q: "d'2024-03-05'",
    'r?': 'never',
    s: type('string').narrow(same),
    t: 'Record<string, unknown>',
  };
  return fromStandard(type({ ...transforms, ...undescribed, ...filtered }));
}

test.for(Object.entries({ 'Zod 4': () => inZod(z), 'Zod 3': () => inZod(z3), Valibot: inValibot, ArkType: inArkType }))(
  'one warning names every unfiltered place in a schema of %s, and no other',
  async ([, make]) => {
    expect(await placesIn(make())).toEqual([
      ['a', 'b', 'c[]', 'd[]', 'e', 'f.text'],
      ['g', 'h', 'i[]'],
    ]);
  },
);

const Shared = defineSchema({ x: Opaque });
const Tree = defineSchema({ x: Opaque, kids: [lazy(() => Tree)] });
const described = (jsonSchema) => defineType({ name: 'described', cast: same, jsonSchema });

test.for([
  ['a custom type', Opaque, ['the value']],
  ['a custom type called any', { a: defineType({ name: 'any', cast: same }) }, ['a']],
  ['a custom type that describes only its input', { a: described({ type: 'string' }) }, ['a']],
  [
    'a custom type with no keys or items',
    { a: described(() => ({ type: 'object' })), b: described(() => ({ type: 'array' })) },
    ['a', 'b'],
  ],
  [
    'every kind of holder',
    { a: [Opaque], b: mapOf(Opaque), c: tupleOf(Opaque), d: oneOf(Opaque, {}), e: variants('k', { x: Shared }) },
    ['a[]', 'b[]', 'c[]', 'd', 'e.x'],
  ],
  ['an entity at two paths', { from: Shared, to: Shared }, ['from.x', 'to.x']],
  ['an entity that another route has used', { again: Shared }, ['again.x']],
  ['a recursive entity', Tree, ['x']],
  [
    'a gap in what an into gives',
    { a: { type: 'string', into: same, jsonSchema: { type: 'object', properties: { b: {} } } } },
    ['a.b'],
  ],
  [
    'a gap in an object’s own jsonSchema',
    defineSchema({}, { into: same, jsonSchema: { type: 'object', properties: { b: {} } } }),
    ['b'],
  ],
])('the warning names %s', async ([, schema, paths]) => expect(await placesIn(schema)).toEqual([[], paths]));

test('any, a described type and a described into get no warning', async () => {
  const schema = {
    a: { type: 'any', jsonSchema: { type: 'object' } },
    b: described(() => ({ type: 'array', prefixItems: [{ type: 'string' }] })),
    c: { type: Masked, into: same, jsonSchema: { type: 'string' } },
    d: fromStandard(z.instanceof(Date)),
  };
  expect(await warningsOf(() => declare(schema))).toEqual([]);
});

test('entities that all lead to each other give a warning of bounded length', async () => {
  const all = many(20, () => defineSchema({ x: Opaque, ...many(20, (at) => lazy(() => all[at])) }));
  const [, paths] = await placesIn(all[0]);
  expect(paths).toEqual(expect.arrayContaining(['x', '1.x', '19.x']));
  expect(paths.length).toBeLessThan(250);
});

describe('a transform that masks a card number', () => {
  const WARNING =
    'the transform at card is not run, so the value is sent whole, with any undeclared keys. A transform that masks a card number sends the whole number. Transform the value in the handler, and describe the result in the schema';

  test('is not run on Fastify, and the route gets one warning for all its responses', async () => {
    let app;
    const warnings = await warningsOf(async () => {
      app = await boot({ 200: Masked, 201: { a: Masked, b: Opaque } });
      expect((await app.inject('/cards')).body).toBe('{"card":"4242 4242"}');
    });
    expect(warnings).toEqual([
      `The 200 response of GET /cards: ${WARNING}. The 201 response of GET /cards: ${WARNING.replace('card', 'a.card')}. Also, the schema does not describe b, so the value is sent whole, with any undeclared keys. Declare its type, or use "any" to allow that`,
    ]);
  });

  test('gets a warning on Express that has the route’s file and line, if responses are filtered', async () => {
    const warnings = await warningsOf(() =>
      castParams({}, { responses: { 200: Masked, 201: Masked }, filterResponses: true }),
    );
    expect(warnings.map((warning) => warning.replace(/ at \S*unfiltered\.test\.js:\d+:/, ' at HERE:'))).toEqual([
      `In the route at HERE: The 200 response: ${WARNING}. The 201 response: ${WARNING}`,
    ]);
    expect(await warningsOf(() => declare(Masked, { filterResponses: false }))).toEqual([]);
  });

  test('gets a warning of the type ParamcastWarning, by which Node can silence it', async () => {
    const emit = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => emit.mockRestore());
    declare(Masked);
    await boot({ 200: Masked });
    expect(emit.mock.calls.map(([, type]) => type)).toEqual(['ParamcastWarning', 'ParamcastWarning']);
  });

  test('is a SchemaError in strict mode', async () => {
    const error = await boot({ 200: Masked }, { strictResponses: true }).catch(same);
    expect([error instanceof SchemaError, error.message]).toEqual([
      true,
      `Schema: The 200 response of GET /cards: ${WARNING}`,
    ]);
    expect(() => declare(Masked, { strictResponses: true })).toThrow(
      /^Schema: In the route at .*the transform at card/,
    );
    expect(() => toJson({ card: '1' }, Masked, { strict: true })).toThrow(
      new SchemaError(`Schema: toJson: ${WARNING}`),
    );
    expect(toJson({ card: '1' }, Masked)).toBe('{"card":"1"}');
  });

  test('gets its warning when a handler first writes by it', async () => {
    const app = await Fastify().register(castPlugin);
    app.get('/', { schema: { response: { 200: { id: 'integer' } } } }, (_, reply) =>
      reply.serializeInput({ card: '1' }, Masked),
    );
    expect(await warningsOf(() => app.inject('/'))).toEqual([expect.stringContaining('the transform at card')]);
  });
});

describe('on Fastify, a plain object', () => {
  const integer = { type: 'integer' };

  test.for([
    [{ id: integer, name: integer }, 'id, name'],
    [{ name: integer, description: 'A book' }, 'name'],
    [{ $id: 'book', 'x-note': 1, titles: { first: integer } }, 'titles'],
    [{ id: z.int() }, 'id'],
    [{ title: 'string', description: 'string' }, 'title, description'],
    [
      { type: 'object', properties: { user: { id: integer }, tags: { type: 'array', items: { name: integer } } } },
      'id, name',
    ],
    [{ id: integer, definitions: {}, $refs: 1, if: integer }, 'id'],
    [{ summary: integer, headers: integer, links: integer }, 'summary, headers, links'],
    [
      { subtitle: integer, minimumAge: integer, isRequired: integer, 'max-x-': integer },
      'subtitle, minimumAge, isRequired, max-x-',
    ],
    [{ content: { 'application/json': { schema: { id: integer } } } }, 'id'],
  ])(
    'that is neither a shape nor a JSON Schema gets a warning, or fails a strict boot (%#)',
    async ([written, keys]) => {
      const message = `The 200 response of GET /cards: the object with ${keys} is neither a shape nor a JSON Schema, so the value is sent whole. Wrap it in defineSchema`;
      expect(await warningsOf(() => boot({ 200: written }))).toEqual([message]);
      await expect(boot({ 200: written }, { strictResponses: true })).rejects.toThrow(message);
    },
  );

  test.for([
    [{ type: 'object', properties: { id: integer }, custom: 1 }],
    [{ $ref: '#/definitions/a', definitions: { a: integer } }],
    [{}],
    [{ type: 'object', properties: { meta: { note: 'Any', description: 'string or number' } } }],
    [{ summary: 'Any', headers: { type: integer } }],
    [{ $ref: '#/$defs/a', $defs: { a: integer }, note: 1 }],
    [{ additionalProperties: integer, note: 1 }],
    [{ description: 'Any', required: ['id'], minProperties: 1, examples: [{ type: 'a' }], default: { type: 'a' } }],
    [{ content: { 'application/json': { schema: integer } } }],
    [{ id: 'integer' }],
    [Type.Object({ id: Type.Integer() })],
    [S.object().prop('id', S.integer())],
  ])('that is one of them gets no warning (%#)', async ([written]) => {
    expect(await warningsOf(() => boot({ 200: written }))).toEqual([]);
  });

  test('is left to the route’s own compiler', async () => {
    const app = await boot(
      { 200: { id: integer } },
      { strictResponses: true },
      { serializerCompiler: () => () => '"own"' },
    );
    expect((await app.inject('/cards')).body).toBe('"own"');
  });
});
