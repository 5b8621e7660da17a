import {
  cast,
  defineField,
  defineSchema,
  lazy,
  mapOf,
  oneOf,
  SchemaError,
  toJsonSchema,
  toOpenApi,
  variants,
} from '@paramcast/core';
import { castParams, openApiDocument } from '@paramcast/express';
import { Validator } from '@seriousme/openapi-schema-validator';
import Ajv from 'ajv';
import express from 'express';
import { describe, expect, test } from 'vitest';

const need = (type) => ({ type, required: true });
const Address = defineSchema({ city: need('string') }, { id: 'Address' });
const Kind = defineField({ type: 'string', in: ['a', 'b'], description: 'A kind' }, { id: 'Kind' });
const to = (name) => ({ $ref: `#/$defs/${name}` });
const info = { title: 'Test', version: '1' };

/** The components of a document with one route for each `[body, response]`. */
function documentOf(...routes) {
  const app = express();
  for (const [at, [body, response]] of routes.entries())
    app.post(`/${at}`, castParams(body ? { body } : {}, { responses: response ? { 200: response } : {} }), () => {});
  return openApiDocument({ '/': app }, { info });
}

const namesIn = (...routes) =>
  Object.keys(documentOf(...routes).components.schemas)
    .filter((name) => name !== 'Problem')
    .sort();

describe('toJsonSchema', () => {
  test.for([
    [Address, to('Address')],
    [
      { type: Address, nullable: true, description: 'Home' },
      { anyOf: [to('Address'), { type: 'null' }], description: 'Home' },
    ],
    [
      { type: Kind, required: true, default: 'a' },
      { ...to('Kind'), default: 'a' },
    ],
    [{ type: Kind, nullable: true }, { anyOf: [to('Kind'), { type: 'null' }] }],
    [mapOf([lazy(() => Kind)]), { type: 'object', additionalProperties: { type: 'array', items: to('Kind') } }],
    [[Kind].map(defineField)[0], to('Kind')],
    [
      { type: Kind, in: ['a'] },
      { type: 'string', enum: ['a'], description: 'A kind' },
    ],
    [Address.with({ id: 'Place' }), to('Place')],
  ])('describes a use of a named schema (%#)', ([a, expected]) =>
    expect(toJsonSchema({ a }).properties.a).toEqual(expected),
  );

  test('a schema that is made from another has no id', () => {
    const made = [
      Address.extend({}),
      Address.pick('city'),
      Address.omit(),
      Address.partial(),
      Address.with({ trim: true }),
    ];
    expect(toJsonSchema({ ...made }).$defs).toBeUndefined();
  });

  test('the root stays in place, and each target has its own home', () => {
    const Json = defineField(oneOf('integer', [lazy(() => Json)]), { id: 'Json' });
    expect(toJsonSchema(Json)).toMatchObject({
      anyOf: [{}, { items: to('Json') }],
      $defs: { Json: { anyOf: [{}, { items: to('Json') }] } },
    });
    for (const target of ['draft-07', 'openapi-3.0']) {
      const schema = toJsonSchema({ a: { type: Json, description: 'Any' } }, { target });
      expect(schema.properties.a).toEqual({ description: 'Any', allOf: [{ $ref: '#/definitions/Json' }] });
      expect([[[1]], [['x']]].map((a) => new Ajv().validate(schema, { a }))).toEqual([true, false]);
    }
  });

  test('two schemas may share an id only if they say the same', () => {
    const twin = (shape) => ({ a: Address, b: defineSchema(shape, { id: 'Address' }) });
    expect(Object.keys(toJsonSchema(twin({ city: need('string') })).$defs)).toEqual(['Address']);
    expect(() => toJsonSchema(twin({ city: 'string' }))).toThrow(/two different schemas have the id "Address"/);
  });

  test('a schema without end is refused', () => {
    const make = () => defineSchema({ left: lazy(() => make()), right: lazy(() => make()) }, { id: 'Node' });
    expect(() => toJsonSchema(make())).toThrow(/lazy must give the same schema/);
  });

  test.for([
    () => defineSchema({ a: { type: 'string', id: 'string' } }),
    () => defineSchema({}, { id: 'a/b' }),
    () => defineField('string', { id: 5 }),
    () => defineField('string', { name: 'A' }),
    () => defineField({ type: 'string', jsonSchema: 'string' }),
  ])('throws a SchemaError for a wrong definition (%#)', (define) => expect(define).toThrow(SchemaError));
});

describe('descriptions', () => {
  const described = (a, options) => toJsonSchema(defineSchema({ a }), options).properties.a;
  const rules = { type: 'string', in: ['ab'], maxLength: 2, format: /b/ };
  const keywords = { type: 'string', enum: ['ab'], maxLength: 2 };

  test.for([
    [
      { ...rules, trim: true, normalize: true },
      { ...keywords, pattern: 'b' },
    ],
    [{ ...rules, lowercase: true }, keywords],
    [{ ...rules, replace: { pattern: '-', replacement: '' } }, { type: 'string' }],
    [{ type: 'boolean', jsonSchema: { readOnly: true, type: undefined } }, { readOnly: true }],
  ])('the clean form %#', ([a, expected]) => expect(described(a)).toStrictEqual(expected));

  test.for([
    [{ type: 'boolean', default: 'no' }, false],
    [{ type: 'bigint', default: 5 }, '5'],
    [{ type: 'duration', default: 'PT5M' }, 'PT5M'],
    [{ type: ['date'], default: '5 March 2024' }, ['2024-03-05']],
    [
      { type: { n: { type: 'integer', from: 'in' }, m: { type: 'integer', default: 1 } }, default: { n: '2' } },
      { in: 2 },
    ],
  ])('a default %#', ([a, expected]) => expect(described(a).default).toEqual(expected));

  test('jsonSchema says what an into gives', () => {
    const jsonSchema = ({ io }) => (io === 'output' ? { type: 'integer' } : {});
    const a = { type: 'string', into: (text) => text.length, jsonSchema };
    expect([described(a), described(a, { io: 'output' })]).toEqual([{ type: 'string' }, { type: 'integer' }]);
    const Sum = defineSchema({ n: 'integer' }, { into: ({ n }) => n, jsonSchema });
    expect([described(Sum, { io: 'output' }), cast({ n: 1 }, Sum).value]).toEqual([{ type: 'integer' }, 1]);
  });

  test('email and url have a format in documents', () => {
    const { parameters } = toOpenApi({ query: { a: 'email', b: 'url' } });
    expect(parameters.map(({ schema }) => schema.format)).toEqual(['email', 'uri']);
  });
});

describe('components', () => {
  const Event = defineSchema({ on: 'date', at: Address }, { id: 'Event' });
  const Plan = defineSchema({ events: [Event], next: lazy(() => Plan) }, { id: 'Plan' });

  test.for([
    ['input alone has the plain name', [[Plan]], 'Address Event Plan'],
    [
      'what differs both ways, by itself or by what it holds',
      [[Plan, Plan]],
      'Address Event EventInput Plan PlanInput',
    ],
    ['an inherited option', [[defineSchema({ a: Address }, { unknown: 'reject' })], [Address]], 'Address Address_2'],
    [
      'one that changes nothing',
      [[defineSchema({ a: Address }, { trim: true })], [oneOf(Address, 'integer')]],
      'Address',
    ],
    ['a PATCH', [[Event.partial()], [Address]], 'Address AddressPartial'],
    [
      'a suffix that is taken',
      [[Event, Event], [defineSchema({}, { id: 'EventInput' })]],
      'Address Event EventInput EventInput_2',
    ],
  ])('names the components for %s', ([, routes, names]) => expect(namesIn(...routes).join(' ')).toBe(names));

  test('the schema as it was defined keeps the plain name', () => {
    const { schemas } = documentOf([defineSchema({ a: Address }, { unknown: 'reject' })], [Address]).components;
    expect([schemas.Address.additionalProperties, schemas.Address_2.additionalProperties]).toEqual([undefined, false]);
  });

  test('a query of entities that refer to each other has an end', () => {
    const web = Array.from({ length: 30 }, (_, at) =>
      defineSchema({ next: lazy(() => web[(at + 1) % 30]), far: lazy(() => web[(at + 7) % 30]) }, { id: `E${at}` }),
    );
    const { paths } = openApiDocument(
      { '/': express().get('/', castParams({ query: { a: web[0] } }), () => {}) },
      { info },
    );
    expect(paths['/'].get.parameters.map(({ name }) => name)).toEqual(['a[next]', 'a[far]']);
  });

  test('recursion without a name, and tagged unions', async () => {
    const Tree = defineSchema({ kids: [lazy(() => Tree)] });
    const branches = { 1: Address, 2: Event };
    const unions = [
      variants('k', branches),
      variants('k', branches, { tag: 'integer' }),
      variants('k', { ...branches, 3: {} }),
    ];
    const document = documentOf([Tree, Tree], ...unions.map((union) => [union]));
    expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
    const bodies = Object.values(document.paths).map(({ post }) => post.requestBody.content['application/json'].schema);
    expect(document.components.schemas.schema1.properties.kids.items).toEqual({ $ref: '#/components/schemas/schema1' });
    expect(bodies.slice(1).map(({ discriminator }) => discriminator)).toEqual([
      { propertyName: 'k', mapping: { 1: bodies[1].oneOf[0].$ref, 2: bodies[1].oneOf[1].$ref } },
      undefined,
      undefined,
    ]);
  });

  test.for(['schema', 'field'])('each named %s is written once, however often it is used', (kind) => {
    let writes = 0;
    const jsonSchema = () => ({ 'x-written': ++writes > 0 });
    let entity = Address;
    for (let level = 0; level < 40; level++) {
      const id = `Level${level}`;
      const shape = defineSchema(
        { a: entity, b: entity, c: [entity] },
        { jsonSchema, ...(kind === 'schema' && { id }) },
      );
      entity = kind === 'schema' ? shape : defineField(shape, { id });
    }
    const document = documentOf(...Array.from({ length: 5 }, () => [undefined, entity]));
    expect([writes, Object.keys(document.components.schemas).length]).toEqual([40, 41]);
    expect(JSON.stringify(document).length).toBeLessThan(15_000);
  });
});

test('a named schema that says its own tag is one component, also as a branch', () => {
  const kind = { type: 'string', in: ['cat'], required: true, description: 'Always cat' };
  const Cat = defineSchema({ name: need('string'), home: Address, kind }, { id: 'Cat' });
  expect(namesIn([Cat, variants('kind', { cat: Cat, dog: {} })])).toEqual(['Address', 'Cat']);
});

test('in place, recursion is cut where a schema comes round again', () => {
  const all = Array.from({ length: 5 }, () =>
    defineSchema({ ...Array.from({ length: 5 }, (_, at) => [lazy(() => all[at])]) }),
  );
  const operation = toOpenApi({ body: all[0] });
  expect(operation.requestBody.content['application/json'].schema.properties[0].items).toEqual({});
  expect(JSON.stringify(operation).length).toBeLessThan(50_000);
});

test.for(['3.0.3', '3.1.0'])('a document in OpenAPI %s', async (openapi) => {
  const n = { type: 'number', greaterThan: 0, nullable: true, examples: [1] };
  const headers = { 'x-left': need('integer'), etag: { schema: { type: 'string' } } };
  const responses = {
    200: { headers, content: { 'application/json': { schema: { n, at: Address } } } },
    204: null,
    400: Address,
  };
  const app = express().get('/', castParams({ query: { n } }, { responses }), () => {});
  app.delete('/', castParams({}, { responses: {} }), () => {});
  const document = openApiDocument({ '/': app }, { openapi, info });
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
  const { get, delete: remove } = document.paths['/'];
  expect([get.parameters[0].schema.nullable, get.responses[204], Object.keys(remove.responses)]).toEqual([
    openapi === '3.0.3' || undefined,
    { description: 'No Content' },
    ['default'],
  ]);
  expect(get.responses[200].headers).toMatchObject({
    'x-left': { required: true, schema: { type: 'integer' } },
    etag: headers.etag,
  });
  expect(Object.keys(get.responses[400].content)).toEqual(['application/problem+json', 'application/json']);
});
