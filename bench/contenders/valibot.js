import * as v from 'valibot';
import * as shared from '../callbacks.js';
import { STATUSES } from '../workloads.js';
import { GRAPHS } from './valibot-graphs.js';

const numeric = (...rules) => v.pipe(v.string(), v.toNumber(), ...rules);
const flag = v.pipe(v.string(), v.parseBoolean());
const instant = v.pipe(v.string(), v.isoTimestamp(), v.toDate());
const text = (most) => v.pipe(v.string(), v.nonEmpty(), v.maxLength(most));

const parser = (schema) => (input) => {
  const result = v.safeParse(schema, input);
  return result.success ? result.output : result.issues.map((issue) => issue.message);
};

const words = v.optional(v.pipe(v.string(), v.trim(), v.maxLength(100)));
const page = v.optional(numeric(v.integer(), v.minValue(1)), '1');
const whole = (...rules) => v.pipe(v.number(), v.integer(), ...rules);
const quantity = whole(v.minValue(1), v.maxValue(1000));

const queryOf = (tags) =>
  v.object({
    q: words,
    page,
    perPage: v.optional(numeric(v.integer(), v.minValue(1), v.maxValue(100)), '20'),
    status: v.picklist(STATUSES),
    inStock: v.optional(flag),
    minPrice: v.optional(numeric(v.minValue(0))),
    tags: v.optional(tags),
    since: v.optional(instant),
  });

const orderOf = (sku, more) =>
  v.object({
    id: v.pipe(v.string(), v.uuid()),
    placedAt: instant,
    customer: v.object({
      name: text(100),
      email: v.pipe(v.string(), v.email()),
      address: v.object({ street: text(100), city: text(100), zip: text(100) }),
    }),
    lines: v.array(v.object({ sku, quantity, price: v.pipe(v.number(), v.minValue(0)), ...more })),
  });

export const query = parser(queryOf(v.array(v.string())));
export const queryWithEach = parser(
  queryOf(v.pipe(v.array(v.pipe(v.string(), v.minLength(2), v.maxLength(20))), v.maxLength(10))),
);
export const order = parser(orderOf(text(32)));
export const orderWithFormat = parser(
  orderOf(v.pipe(v.string(), v.minLength(3), v.maxLength(32), v.regex(shared.SKU)), { gift: v.boolean() }),
);

export const search = parser(
  v.pipe(
    v.object({
      q: words,
      page,
      budget: v.optional(v.pipe(v.string(), v.transform(shared.withoutCurrency), v.toNumber(), v.minValue(0))),
      minRating: v.optional(numeric(v.integer(), v.minValue(0))),
      maxRating: v.optional(numeric(v.integer())),
      inStock: v.optional(flag),
      sort: v.optional(v.pipe(v.string(), v.check(shared.isSortable), v.transform(shared.toOrdering))),
    }),
    v.check(shared.hasRatingsInOrder),
  ),
);

export const signup = parser(
  v.pipe(
    v.object({
      email: v.pipe(v.string(), v.email()),
      name: v.pipe(v.string(), v.trim(), v.nonEmpty(), v.maxLength(100)),
      password: v.pipe(v.string(), v.minLength(8)),
      password_confirmation: v.string(),
      plan: v.picklist(['personal', 'business']),
      company: v.optional(v.string()),
      terms: v.pipe(flag, v.value(true)),
    }),
    v.check(shared.isConfirmed),
    v.check(shared.namesCompany),
  ),
);

export const cart = parser(
  v.strictObject({
    currency: v.picklist(['EUR', 'USD']),
    lines: v.array(
      v.strictObject({
        sku: v.pipe(v.string(), v.nonEmpty(), v.maxLength(32), v.check(shared.isKnownSku)),
        quantity,
        price: v.pipe(v.number(), v.minValue(0), v.transform(shared.toCents)),
        note: v.optional(v.pipe(v.string(), v.maxLength(200))),
      }),
    ),
  }),
);

export const events = parser(
  v.object({
    events: v.array(
      v.variant('kind', [
        v.object({ kind: v.literal('view'), page: text(100), seconds: whole(v.minValue(0)) }),
        v.object({ kind: v.literal('click'), x: whole(), y: whole() }),
        v.object({ kind: v.literal('custom'), name: text(100), properties: v.record(v.string(), v.string()) }),
      ]),
    ),
  }),
);

const amount = v.optional(numeric(v.minValue(0)));

export const parsedBrackets = parser(
  v.object({
    filter: v.optional(
      v.object({ price: v.optional(v.object({ min: amount, max: amount })), colours: v.optional(v.array(v.string())) }),
    ),
    page: v.optional(
      v.object({
        size: v.optional(numeric(v.integer(), v.minValue(1), v.maxValue(100))),
        number: v.optional(numeric(v.integer(), v.minValue(1))),
      }),
    ),
    sort: v.optional(v.picklist(['price', 'name'])),
  }),
);

export const [parsedListing, filter, document, webhook, product] = Object.values(GRAPHS).map(parser);

const kinds = {
  text: text(50),
  integer: numeric(v.integer(), v.minValue(0)),
  boolean: flag,
  list: (item) => v.array(item),
  object: v.object,
};
export const other = (shape, build) => parser(build(shape, kinds));
