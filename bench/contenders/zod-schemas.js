import * as z from 'zod';
import * as shared from '../callbacks.js';
import { GRAPHS } from './zod-graphs.js';
import { defineQuery, instant } from './zod-query.js';

const text = z.string().min(1).max(100);
const sku = z.string().min(1).max(32);
const quantity = z.int().min(1).max(1000);
const price = z.number().min(0);
const integer = z.coerce.number().int();
const amount = z.coerce.number().min(0);

const orderOf = (line) =>
  z.object({
    id: z.uuid(),
    placedAt: instant(),
    customer: z.object({ name: text, email: z.email(), address: z.object({ street: text, city: text, zip: text }) }),
    lines: z.array(z.object(line)),
  });

const SCHEMAS = {
  ...GRAPHS,
  query: defineQuery(),
  queryWithEach: defineQuery().extend({ tags: z.array(z.string().min(2).max(20)).max(10).optional() }),
  order: orderOf({ sku, quantity, price }),
  orderWithFormat: orderOf({ sku: z.string().min(3).max(32).regex(shared.SKU), quantity, price, gift: z.boolean() }),
  search: z
    .object({
      q: z.string().trim().max(100).optional(),
      page: integer.min(1).default(1),
      budget: z.preprocess(shared.withoutCurrency, amount).optional(),
      minRating: integer.min(0).optional(),
      maxRating: integer.optional(),
      inStock: z.stringbool().optional(),
      sort: z.string().refine(shared.isSortable).transform(shared.toOrdering).optional(),
    })
    .refine(shared.hasRatingsInOrder),
  signup: z
    .object({
      email: z.email(),
      name: z.string().trim().min(1).max(100),
      password: z.string().min(8),
      password_confirmation: z.string(),
      plan: z.enum(['personal', 'business']),
      company: z.string().optional(),
      terms: z.stringbool().pipe(z.literal(true)),
    })
    .refine(shared.isConfirmed)
    .refine(shared.namesCompany),
  cart: z.strictObject({
    currency: z.enum(['EUR', 'USD']),
    lines: z.array(
      z.strictObject({
        sku: sku.refine(shared.isKnownSku),
        quantity,
        price: price.transform(shared.toCents),
        note: z.string().max(200).optional(),
      }),
    ),
  }),
  events: z.object({
    events: z.array(
      z.discriminatedUnion('kind', [
        z.object({ kind: z.literal('view'), page: text, seconds: z.int().min(0) }),
        z.object({ kind: z.literal('click'), x: z.int(), y: z.int() }),
        z.object({ kind: z.literal('custom'), name: text, properties: z.record(z.string(), z.string()) }),
      ]),
    ),
  }),
  parsedBrackets: z.object({
    filter: z
      .object({
        price: z.object({ min: amount.optional(), max: amount.optional() }).optional(),
        colours: z.array(z.string()).optional(),
      })
      .optional(),
    page: z.object({ size: integer.min(1).max(100).optional(), number: integer.min(1).optional() }).optional(),
    sort: z.enum(['price', 'name']).optional(),
  }),
};

export function contender(prepare) {
  const parser = (schema) => {
    const prepared = prepare(schema);
    return (input) => {
      const result = prepared.safeParse(input);
      return result.success ? result.data : result.error.issues.map((issue) => issue.message);
    };
  };
  const kinds = {
    text: z.string().max(50),
    integer: z.coerce.number().int().min(0),
    boolean: z.stringbool(),
    list: z.array,
    object: z.object,
  };
  const parsers = Object.entries(SCHEMAS).map(([name, schema]) => [name, parser(schema)]);
  return { ...Object.fromEntries(parsers), other: (shape, build) => parser(build(shape, kinds)) };
}
