import { cast, castQuery, defineSchema, lazy, mapOf, oneOf, variants } from '@paramcast/core';
import { ATTRIBUTES, FILTERS, MARKS, OPERATORS, shapeOf } from '../graph-workloads.js';

const need = (type, rules) => ({ type, required: true, ...rules });

const Listing = defineSchema(
  shapeOf(FILTERS, {
    texts: oneOf('string', ['string']),
    ranges: oneOf('integer', { gte: 'integer', lte: 'integer' }),
    integers: 'integer',
    flags: 'boolean',
    words: 'string',
  }),
);

const Rule = oneOf(
  {
    field: need('string'),
    op: need('string', { in: OPERATORS }),
    value: need(oneOf('string', 'number', 'boolean', ['string'])),
  },
  { join: need('string', { in: ['and', 'or'] }), rules: need([lazy(() => Rule)]) },
);
const Filter = defineSchema({ where: need(Rule), limit: { type: 'integer', min: 1 } });

const content = need([lazy(() => Node)]);
const Node = variants('type', {
  text: { text: need('string'), marks: [{ type: 'string', in: MARKS }] },
  paragraph: { content },
  heading: { level: need('integer', { min: 1, max: 6 }), content },
  image: { src: need('string'), alt: 'string' },
  list: { ordered: need('boolean'), content },
});
const Document = defineSchema({ title: need('string'), content });

const Account = defineSchema({ id: need('integer'), login: need('string') });
const Webhook = defineSchema({
  action: need('string', { in: ['opened', 'closed'] }),
  number: need('integer'),
  repository: need({ id: need('integer'), name: need('string'), private: need('boolean'), owner: need(Account) }),
  sender: need(Account),
});

const attributes = {
  title: need('string'),
  ...shapeOf(ATTRIBUTES, {
    texts: 'string',
    nullableTexts: { type: 'string', nullable: true },
    nullableNumbers: { type: 'number', nullable: true },
    flags: 'boolean',
  }),
  metadata: mapOf('any'),
};
const Product = defineSchema({ ...attributes, variants: [attributes] }, { unknown: 'reject' });

export const answer = (result) => (result.ok ? result.value : result.errors.map((error) => error.message));

/** As the adapters cast a JSON body. */
const AS_JSON = { expandKeys: false };

export const listing = (text) => answer(castQuery(text, Listing));
export const filter = (input) => answer(cast(input, Filter));
export const document = (input) => answer(cast(input, Document));
export const webhook = (input) => answer(cast(input, Webhook, AS_JSON));
export const product = (input) => answer(cast(input, Product));
