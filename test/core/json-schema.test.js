import {
  defineField,
  defineRule,
  defineSchema,
  defineType,
  lazy,
  mapOf,
  oneOf,
  ref,
  toJsonSchema,
  tupleOf,
  variants,
} from '@paramcast/core';
import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';

const even = defineRule({ code: 'even', test: (n) => n % 2 === 0, jsonSchema: () => ({ multipleOf: 2 }) });
const colour = defineType({ name: 'colour', cast: String, jsonSchema: { type: 'string', format: 'color' } });
const integer = { type: 'integer' };

function property(field, options) {
  return toJsonSchema({ other: 'integer', a: field }, options).properties.a;
}

test.for([
  [
    { type: 'integer', min: 1, lessThan: 9, default: 1, description: 'Page' },
    { ...integer, minimum: 1, exclusiveMaximum: 9, default: 1, description: 'Page' },
  ],
  [
    { type: 'string', in: ['a'], nullable: true },
    { type: ['string', 'null'], enum: ['a', null] },
  ],
  [
    { type: 'string', length: 2, format: /^a/ },
    { type: 'string', minLength: 2, maxLength: 2, pattern: '^a' },
  ],
  ['date', { type: 'string', format: 'date' }],
  ['checkbox', { type: 'boolean' }],
  ['any', {}],
  [
    { type: ['integer'], unique: true, maxItems: 2, each: { min: 0 } },
    { type: 'array', items: { ...integer, minimum: 0 }, uniqueItems: true, maxItems: 2 },
  ],
  [mapOf('integer'), { type: 'object', additionalProperties: integer }],
  [tupleOf('integer'), { type: 'array', prefixItems: [integer], minItems: 1, maxItems: 1 }],
  [oneOf('integer', 'boolean'), { anyOf: [integer, { type: 'boolean' }] }],
  [
    { type: 'integer', func: even() },
    { ...integer, multipleOf: 2 },
  ],
  [colour, { type: 'string', format: 'color' }],
  // What JSON Schema cannot say is left out.
  [{ type: 'integer', min: ref('other'), when: { if: 'other', max: 1 }, func: () => true }, integer],
  [{ type: 'number', multipleOf: 0.1 }, { type: 'number' }],
  [{ type: 'string', format: /a/i, minLength: 4, lengthIn: 'bytes' }, { type: 'string' }],
])('describes %j in JSON Schema', ([field, expected]) => {
  expect(property(field)).toEqual(expected);
});

test('input and output have their own keys', () => {
  const Schema = defineSchema({ n: { type: 'integer', from: 'in', as: 'out', default: 1 } });
  expect(toJsonSchema(Schema)).toEqual({
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    type: 'object',
    properties: { in: { ...integer, default: 1 } },
  });
  expect(toJsonSchema(Schema, { io: 'output' })).toMatchObject({ properties: { out: integer }, required: ['out'] });
});

test('OpenAPI 3.0 has its own spellings', () => {
  expect(
    property({ type: 'integer', nullable: true, greaterThan: 0, examples: [1] }, { target: 'openapi-3.0' }),
  ).toEqual({
    ...integer,
    nullable: true,
    minimum: 0,
    exclusiveMinimum: true,
    example: 1,
  });
});

test.for([
  ['draft-2020-12', Ajv2020],
  ['draft-07', Ajv],
])('recursion and variants hold in %s', ([target, Validator]) => {
  const Node = variants('kind', {
    leaf: { n: 'integer' },
    pair: {
      kids: tupleOf(
        lazy(() => Node),
        lazy(() => Node),
      ),
    },
  });
  const validate = new Validator().compile(toJsonSchema(Node, { target }));
  const pair = (kid) => ({ kind: 'pair', kids: [{ kind: 'leaf' }, kid] });
  expect(validate(pair(pair({ kind: 'leaf', n: 1 })))).toBe(true);
  expect(validate(pair(pair({ kind: 'leaf', n: 'x' })))).toBe(false);
  expect(validate(pair({ kind: 'other' }))).toBe(false);
});

test('every schema is a Standard Schema and a Standard JSON Schema', async () => {
  const Page = defineField({ type: 'integer', min: 1 });
  const standard = Page['~standard'];
  expect(standard).toMatchObject({ version: 1, vendor: 'paramcast' });
  expect(standard.validate('2')).toEqual({ value: 2 });
  expect(standard.validate('0').issues).toMatchObject([{ path: [], message: 'value must be at least 1' }]);
  expect(standard.jsonSchema.input({ target: 'draft-07' })).toEqual(toJsonSchema(Page, { target: 'draft-07' }));
  expect(await defineField({ type: Page, func: async () => true })['~standard'].validate('2')).toEqual({ value: 2 });
});
