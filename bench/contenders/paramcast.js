import { cast, castQuery, defineSchema, mapOf, ref, variants } from '@paramcast/core';
import { isKnownSku, isSortable, SKU, toCents, toOrdering, withoutCurrency } from '../callbacks.js';
import { answer } from './paramcast-graphs.js';
import { queryShape } from './paramcast-shape.js';

export const Query = defineSchema(queryShape());
const QueryWithEach = Query.extend({ tags: { type: ['string'], each: { minLength: 2, maxLength: 20 }, maxItems: 10 } });

const need = (type, rules) => ({ type, required: true, ...rules });
const text = need('string', { maxLength: 100 });
const quantity = need('integer', { min: 1, max: 1000 });
const price = need('number', { min: 0 });

const orderOf = (line) =>
  defineSchema({
    id: need('uuid'),
    placedAt: need('datetime'),
    customer: need({ name: text, email: need('email'), address: need({ street: text, city: text, zip: text }) }),
    lines: need([line]),
  });
const Order = orderOf({ sku: need('string', { maxLength: 32 }), quantity, price });
const OrderWithFormat = orderOf({
  sku: need('string', { minLength: 3, maxLength: 32, format: SKU }),
  quantity,
  price,
  gift: need('boolean'),
});

const Search = defineSchema({
  q: { type: 'string', trim: true, maxLength: 100 },
  page: { type: 'integer', min: 1, default: 1 },
  budget: { type: 'number', min: 0, castFunc: withoutCurrency },
  minRating: { type: 'integer', min: 0 },
  maxRating: { type: 'integer', min: ref('minRating') },
  inStock: 'boolean',
  sort: { type: 'string', func: isSortable, into: toOrdering },
});

const Signup = defineSchema({
  email: need('email'),
  name: need('string', { trim: true, maxLength: 100 }),
  password: need('string', { minLength: 8, confirmation: true }),
  plan: need('string', { in: ['personal', 'business'] }),
  company: { type: 'string', when: { if: { plan: 'business' }, required: true } },
  terms: { type: 'checkbox', acceptance: true },
});

const Cart = defineSchema(
  {
    currency: need('string', { in: ['EUR', 'USD'] }),
    lines: need([
      {
        sku: need('string', { maxLength: 32, func: isKnownSku }),
        quantity,
        price: { ...price, into: toCents },
        note: { type: 'string', maxLength: 200 },
      },
    ]),
  },
  { unknown: 'reject' },
);

const Events = defineSchema({
  events: need([
    variants('kind', {
      view: { page: text, seconds: need('integer', { min: 0 }) },
      click: { x: need('integer'), y: need('integer') },
      custom: { name: text, properties: need(mapOf('string')) },
    }),
  ]),
});

const Filter = defineSchema({
  filter: { price: { min: { type: 'number', min: 0 }, max: { type: 'number', min: 0 } }, colours: ['string'] },
  page: { size: { type: 'integer', min: 1, max: 100 }, number: { type: 'integer', min: 1 } },
  sort: { type: 'string', in: ['price', 'name'] },
});

export * from './paramcast-graphs.js';

export const query = (input) => answer(cast(input, Query));
export const raw = (text) => answer(castQuery(text, Query));
export const order = (input) => answer(cast(input, Order));
export const queryWithEach = (input) => answer(cast(input, QueryWithEach));
export const orderWithFormat = (input) => answer(cast(input, OrderWithFormat));
export const search = (input) => answer(cast(input, Search));
export const signup = (input) => answer(cast(input, Signup));
export const cart = (input) => answer(cast(input, Cart));
export const events = (input) => answer(cast(input, Events));
export const brackets = (text) => answer(castQuery(text, Filter));

export function other(shape, build) {
  const schema = defineSchema(
    build(shape, {
      text: { type: 'string', maxLength: 50 },
      integer: { type: 'integer', min: 0 },
      boolean: 'boolean',
      list: (item) => [item],
      object: (fields) => fields,
    }),
  );
  return (input, text) => [cast(input, schema), castQuery(text, schema)];
}
