import * as S from 'sury';
import * as shared from '../callbacks.js';
import { STATUSES } from '../workloads.js';
import { GRAPHS } from './sury-graphs.js';

const from = (schema) => S.string.with(S.to, schema);
const integer = (min, max) => (max ? S.int32.with(S.gte, min).with(S.lte, max) : S.int32.with(S.gte, min));
const text = (most, least = 1) => S.string.with(S.minLength, least).with(S.maxLength, most);
const amount = S.number.with(S.gte, 0);
const words = S.optional(S.string.with(S.trim).with(S.maxLength, 100));

const queryOf = (tags) =>
  S.schema({
    q: words,
    page: S.optional(from(integer(1)), 1),
    perPage: S.optional(from(integer(1, 100)), 20),
    status: S.union(STATUSES),
    inStock: S.optional(from(S.boolean)),
    minPrice: S.optional(from(amount)),
    tags: S.optional(tags),
    since: S.optional(from(S.date)),
  });

const orderOf = (sku, more) =>
  S.schema({
    id: S.uuid,
    placedAt: from(S.date),
    customer: { name: text(100), email: S.email, address: { street: text(100), city: text(100), zip: text(100) } },
    lines: S.array(S.schema({ sku, quantity: integer(1, 1000), price: amount, ...more })),
  });

const Search = S.schema({
  q: words,
  page: S.optional(from(integer(1)), 1),
  budget: S.optional(S.string.with(S.to, amount, (sent) => Number(shared.withoutCurrency(sent)))),
  minRating: S.optional(from(integer(0))),
  maxRating: S.optional(from(S.int32)),
  inStock: S.optional(from(S.boolean)),
  sort: S.optional(S.string.with(S.refine, shared.isSortable).with(S.to, S.unknown, shared.toOrdering)),
}).with(S.refine, shared.hasRatingsInOrder);

const Signup = S.schema({
  email: S.email,
  name: S.string.with(S.trim).with(S.minLength, 1).with(S.maxLength, 100),
  password: S.string.with(S.minLength, 8),
  password_confirmation: S.string,
  plan: S.union(['personal', 'business']),
  company: S.optional(S.string),
  terms: S.schema('on').with(S.to, S.schema(true)),
})
  .with(S.refine, shared.isConfirmed)
  .with(S.refine, shared.namesCompany);

const Cart = S.deepStrict(
  S.schema({
    currency: S.union(['EUR', 'USD']),
    lines: S.array(
      S.schema({
        sku: text(32).with(S.refine, shared.isKnownSku),
        quantity: integer(1, 1000),
        price: amount.with(S.to, S.unknown, shared.toCents),
        note: S.optional(S.string.with(S.maxLength, 200)),
      }),
    ),
  }),
);

const Events = S.schema({
  events: S.array(
    S.union([
      { kind: 'view', page: text(100), seconds: integer(0) },
      { kind: 'click', x: S.int32, y: S.int32 },
      { kind: 'custom', name: text(100), properties: S.record(S.string) },
    ]),
  ),
});

const Filter = S.schema({
  filter: S.optional(
    S.schema({
      price: S.optional(S.schema({ min: S.optional(from(amount)), max: S.optional(from(amount)) })),
      colours: S.optional(S.array(S.string)),
    }),
  ),
  page: S.optional(S.schema({ size: S.optional(from(integer(1, 100))), number: S.optional(from(integer(1))) })),
  sort: S.optional(S.union(['price', 'name'])),
});

function parser(schema) {
  const parse = S.parseAsResult(schema);
  return (input) => {
    const result = parse(input);
    return result.success ? result.value : [result.error.message];
  };
}

export const stopsAtFirstError = true;
export const query = parser(queryOf(S.array(S.string)));
export const queryWithEach = parser(queryOf(S.array(text(20, 2)).with(S.maxLength, 10)));
export const order = parser(orderOf(text(32)));
export const orderWithFormat = parser(orderOf(text(32, 3).with(S.pattern, shared.SKU), { gift: S.boolean }));
export const search = parser(Search);
export const signup = parser(Signup);
export const cart = parser(Cart);
export const events = parser(Events);
export const parsedBrackets = parser(Filter);
export const [parsedListing, filter, document, webhook, product] = Object.values(GRAPHS).map(parser);

const kinds = {
  text: text(50),
  integer: from(S.int32.with(S.gte, 0)),
  boolean: from(S.boolean),
  list: (item) => S.array(item),
  object: S.schema,
};
export const other = (shape, build) => parser(build(shape, kinds));
