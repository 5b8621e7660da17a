// Responses to write. Each has a schema in three libraries, and values that hold keys which must not leave.
import { defineSchema, variants } from '@paramcast/core';
import * as z from 'zod';
import { below, hex, instant, oneOf, WORDS } from './random.js';

const need = (type) => ({ type, required: true });
const union = (branches, write) => Object.entries(branches).map(([kind, fields]) => write(kind, fields));

const SPELLINGS = {
  paramcast: {
    ...{ text: need('string'), integer: need('integer'), number: need('number'), boolean: need('boolean') },
    date: need('datetime'),
    optional: ({ type }) => type,
    nullable: (field) => ({ ...field, nullable: true }),
    list: (item) => need([item.type]),
    object: (fields) => need(defineSchema(fields)),
    tagged: (branches) => need(variants('kind', branches)),
    root: ({ type }) => type,
  },
  jsonSchema: {
    ...{ text: { type: 'string' }, integer: { type: 'integer' }, number: { type: 'number' } },
    boolean: { type: 'boolean' },
    date: { type: 'string', format: 'date-time' },
    optional: (field) => ({ ...field, isOptional: true }),
    nullable: (field) => ({ ...field, nullable: true }),
    list: (items) => ({ type: 'array', items }),
    object: (fields) => ({
      type: 'object',
      properties: Object.fromEntries(Object.entries(fields).map(([key, { isOptional, ...field }]) => [key, field])),
      required: Object.keys(fields).filter((key) => !fields[key].isOptional),
    }),
    tagged: (branches) => ({
      anyOf: union(branches, (kind, fields) =>
        SPELLINGS.jsonSchema.object({ kind: { type: 'string', const: kind }, ...fields }),
      ),
    }),
    root: (schema) => schema,
  },
  zod: {
    ...{ text: z.string(), integer: z.int(), number: z.number(), boolean: z.boolean(), date: z.date() },
    optional: (field) => field.optional(),
    nullable: (field) => field.nullable(),
    list: (item) => z.array(item),
    object: (fields) => z.object(fields),
    tagged: (branches) =>
      z.discriminatedUnion(
        'kind',
        union(branches, (kind, fields) => z.object({ kind: z.literal(kind), ...fields })),
      ),
    root: (schema) => schema,
  },
};

const entity = ({ text, integer, number, boolean, date, optional, nullable, list, object }) =>
  object({
    id: integer,
    name: text,
    email: text,
    bio: optional(text),
    rating: number,
    isActive: boolean,
    createdAt: date,
    team: nullable(text),
    tags: list(text),
    address: object({ street: text, city: text, zip: optional(text) }),
  });

const words = (count) => Array.from({ length: count }, () => oneOf(WORDS)).join(' ');
const fifty = (make) => Array.from({ length: 50 }, make);

const user = () => ({
  id: below(1e6),
  name: words(2),
  email: `${hex(8)}@example.com`,
  bio: oneOf([undefined, words(12), `"${words(3)}"`]),
  rating: below(50) / 10,
  isActive: below(2) === 0,
  passwordHash: hex(40),
  createdAt: instant(),
  team: oneOf([null, words(1)]),
  tags: Array.from({ length: below(4) }, () => words(1)),
  address: { street: words(3), city: words(1), zip: oneOf([undefined, hex(5)]), passwordHash: hex(6) },
});

const item = () => ({
  ...oneOf([
    { kind: 'text', body: words(8) },
    { kind: 'image', url: `https://example.com/${hex(12)}`, width: below(2000), height: below(2000) },
    { kind: 'poll', question: words(5), options: [words(1), words(2)], isOpen: below(2) === 0 },
  ]),
  passwordHash: hex(6),
});

const RESPONSES = {
  entity: [entity, user],
  page: [
    (is) => is.object({ items: is.list(entity(is)), total: is.integer }),
    () => ({ items: fifty(user), total: below(1e4) }),
  ],
  tagged: [
    ({ text, integer, boolean, list, object, tagged }) =>
      object({
        items: list(
          tagged({
            text: { body: text },
            image: { url: text, width: integer, height: integer },
            poll: { question: text, options: list(text), isOpen: boolean },
          }),
        ),
      }),
    () => ({ items: fifty(item) }),
  ],
};

export const RESPONSE_NAMES = Object.keys(RESPONSES);

export const schemaOf = (name, library) => SPELLINGS[library].root(RESPONSES[name][0](SPELLINGS[library]));

export const sampleOf = (name) => RESPONSES[name][1]();
