// A request that a validator took alone gets the same value through paramcast, or its change is a row of docs/migrating.md.
import { readFileSync } from 'node:fs';
import querystring from 'node:querystring';
import { isDeepStrictEqual } from 'node:util';
import { castQuery } from '@paramcast/core';
import { fromStandard } from '@paramcast/core/standard';
import { castPlugin } from '@paramcast/fastify';
import fc from 'fast-check';
import Fastify from 'fastify';
import { expect, test } from 'vitest';
import { z as z4 } from 'zod';
import { z as z3 } from 'zod/v3';
import { counting, holds, holdsAsync } from './holds.js';

const page = readFileSync(new URL('../../docs/migrating.md', import.meta.url), 'utf8');

const TEXTS = [
  '5',
  '0',
  '-1.5',
  '007',
  '1.0',
  '1e3',
  '0x10',
  'Infinity',
  '9007199254740993',
  'true',
  'false',
  'on',
  'null',
  'x',
  ' x ',
  'a,b',
  '1,2',
  '',
  ' ',
  '2024-03-05',
  '2024-03-05T09:30',
  '2024-03-05T09:30:00Z',
  '2023-11-31',
  '03/04/2024',
  '2024-03',
];
const sent = fc.array(
  fc.oneof(
    ...[1, 1, 2].map((maxLength) => fc.array(fc.constantFrom(...TEXTS), { minLength: 1, maxLength })),
    fc.constant([]),
  ),
  { minLength: 12 },
);
const queryOf = (texts) => `${new URLSearchParams(texts.map((text) => ['a', text]))}`;

const isPlainNumber = (text) => /^-?\d{1,15}(?:\.\d+)?$/.test(text);

/** By the first cell of its row, when a change can occur. `traits` says what the schema has. */
const CHANGES = {
  'A blank': (texts) => texts.some((text) => text.trim() === ''),
  'The word `null`': (texts, traits) => traits.includes('null') && texts.includes('null'),
  'A repeated key': (texts, traits) => texts.length > 1 && !traits.includes('list'),
  'Commas in a list': (texts, traits) => traits.includes('list') && texts.some((text) => text.includes(',')),
  'A number in another notation': (texts, traits) =>
    traits.includes('number') && texts.some((text) => !isPlainNumber(text) && !Number.isNaN(Number(text))),
  'A number beside text': (texts, traits) =>
    traits.includes('beside text') && texts.some((text) => /^(?:true|false)$/.test(text) || `${Number(text)}` === text),
  'A coerced boolean': (_, traits) => traits.includes('coerced boolean'),
  'A date with no zone': (texts, traits) => traits.includes('date') && texts.includes('2024-03-05T09:30'),
  'A date that is impossible': (texts, traits) =>
    traits.includes('date') && texts.some((text) => !text.startsWith('2024-03-05')),
};

test.for(Object.keys(CHANGES))('the page has a row for: %s', (name) => expect(page.includes(`\n| ${name}`)).toBe(true));

function expectKnown(alone, through, texts, traits) {
  if (isDeepStrictEqual(alone, through) || Object.values(CHANGES).some((applies) => applies(texts, traits))) return;
  expect({ query: queryOf(texts), value: through }).toEqual({ query: queryOf(texts), value: alone });
}

/** A schema, with words for what it has. */
const having = (schema, ...traits) => ({
  schema,
  traits,
  [fc.toStringMethod]: () => `${schema.toString === Object.prototype.toString ? JSON.stringify(schema) : ''} ${traits}`,
});

function zodSchemas(z) {
  const text = z.string();
  const singles = fc.constantFrom(
    having(text),
    having(text.trim().min(1)),
    having(text.regex(/^\d+$/).transform(Number)),
    having(text.transform((one) => one.split(',')).pipe(z.array(z.coerce.number()))),
    having(text.pipe(z.coerce.number())),
    having(z.enum(['true', 'false']).transform((one) => one === 'true')),
    having(z.preprocess((one) => (one === '' ? undefined : Number(one)), z.number().optional())),
    having(z.coerce.string()),
    having(z.coerce.number(), 'number'),
    having(z.coerce.number().int().min(0), 'number'),
    having(z.coerce.bigint(), 'number'),
    having(z.coerce.boolean(), 'coerced boolean'),
    having(z.coerce.date(), 'date'),
    having(z.union([z.number(), text]), 'beside text'),
    having(z.union([z.boolean(), text.min(1)]), 'beside text'),
    having(z.union([z.number(), text.transform((one) => one.length)])),
    having(z.union([z.literal('x'), z.coerce.number()]), 'number'),
    having(z.union([z.number(), z.boolean(), z.enum(['007', '5', 'on'])])),
    having(z.union([z.boolean(), z.coerce.number()]), 'number'),
  );
  const wrappers = fc.constantFrom(
    (one) => [one],
    (one) => [one.optional()],
    (one) => [one.nullish(), 'null'],
    (one) => [one.optional().transform((value) => value ?? 'none')],
    (one) => [z.array(one).optional(), 'list'],
    (one) => [z.union([z.array(one), one]).transform((value) => [value].flat()), 'list'],
    (one) => [z.preprocess((value) => [value ?? []].flat(), z.array(one))],
  );
  return fc.tuple(singles, wrappers).map(([{ schema, traits }, wrap]) => {
    const [a, ...more] = wrap(schema);
    return having(z.object({ a }), ...traits, ...more);
  });
}

test.for(Object.entries({ 3: z3, 4: z4 }))('a query that Zod %s accepts alone keeps its meaning', ([, z]) =>
  counting(
    (count) =>
      holds(zodSchemas(z), sent, ({ schema, traits }, requests) => {
        for (const texts of requests) {
          const alone = schema.safeParse({ ...querystring.parse(queryOf(texts)) });
          if (!alone.success) continue;
          expectKnown(alone.data, castQuery(queryOf(texts), fromStandard(schema)).value, texts, traits);
          count();
        }
      }),
    2000,
  ),
);

const [text, integer, number, boolean, nil] = ['string', 'integer', 'number', 'boolean', 'null'].map((type) => ({
  type,
}));

const jsonSchemas = fc
  .tuple(
    fc.constantFrom(
      having(text),
      having({ ...text, minLength: 1, maxLength: 4 }),
      having({ ...text, enum: ['5', 'x', 'true'] }),
      having({ ...text, format: 'date' }),
      having({ ...integer, minimum: 0, default: 1 }, 'number'),
      having(number, 'number'),
      having(boolean),
      having({ ...integer, nullable: true }, 'number', 'null'),
      having({ type: ['number', 'string'] }, 'beside text'),
      having({ type: ['boolean', 'integer'] }, 'number'),
      having({ anyOf: [integer, text] }, 'number'),
      having({ anyOf: [boolean, number] }, 'number'),
      having({ anyOf: [number, boolean] }, 'number'),
      having({ anyOf: [nil, number] }, 'number', 'null'),
    ),
    fc.constantFrom(
      (one) => [one],
      (one) => [{ type: 'array', items: one }, 'list'],
      ({ default: _, ...one }) => [{ anyOf: [one, { type: 'array', items: one }] }, 'list'],
    ),
    fc.constantFrom([], ['a']),
  )
  .map(([{ schema, traits }, wrap, required]) => {
    const [a, ...more] = wrap(schema);
    return having({ type: 'object', properties: { a }, required }, ...traits, ...more);
  });

test('Fastify’s Ajv', () =>
  counting(
    (count) =>
      holdsAsync(jsonSchemas, sent, async ({ schema, traits }, requests) => {
        const app = Fastify({ ajv: { customOptions: { strict: false } } });
        const route = (scope, url) =>
          scope.get(url, { schema: { querystring: schema } }, ({ query }) => ({ ...query }));
        route(app, '/alone');
        route(await app.register(castPlugin, { castJsonSchemas: true }), '/through');
        for (const texts of requests) {
          const [alone, through] = await Promise.all(
            ['/alone', '/through'].map((url) => app.inject(`${url}?${queryOf(texts)}`)),
          );
          if (alone.statusCode !== 200) continue;
          expectKnown(alone.json(), through.json(), texts, traits);
          count();
        }
      }),
    1500,
  ));
