import * as v from 'valibot';
import { STATUSES } from '../workloads.js';

const numeric = (...rules) => v.pipe(v.string(), v.toNumber(), ...rules);
const flag = v.pipe(v.string(), v.parseBoolean());
const instant = v.pipe(v.string(), v.isoTimestamp(), v.toDate());
const text = (most) => v.pipe(v.string(), v.nonEmpty(), v.maxLength(most));

const parser = (schema) => (input) => {
  const result = v.safeParse(schema, input);
  return result.success ? result.output : result.issues.map((issue) => issue.message);
};

export const query = parser(
  v.object({
    q: v.optional(v.pipe(v.string(), v.trim(), v.maxLength(100))),
    page: v.optional(numeric(v.integer(), v.minValue(1)), '1'),
    perPage: v.optional(numeric(v.integer(), v.minValue(1), v.maxValue(100)), '20'),
    status: v.picklist(STATUSES),
    inStock: v.optional(flag),
    minPrice: v.optional(numeric(v.minValue(0))),
    tags: v.optional(v.array(v.string())),
    since: v.optional(instant),
  }),
);

export const order = parser(
  v.object({
    id: v.pipe(v.string(), v.uuid()),
    placedAt: instant,
    customer: v.object({
      name: text(100),
      email: v.pipe(v.string(), v.email()),
      address: v.object({ street: text(100), city: text(100), zip: text(100) }),
    }),
    lines: v.array(
      v.object({
        sku: text(32),
        quantity: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(1000)),
        price: v.pipe(v.number(), v.minValue(0)),
      }),
    ),
  }),
);

const kinds = {
  text: text(50),
  integer: numeric(v.integer(), v.minValue(0)),
  boolean: flag,
  list: (item) => v.array(item),
  object: v.object,
};
export const other = (shape, build) => parser(build(shape, kinds));
