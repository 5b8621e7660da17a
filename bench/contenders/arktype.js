import { type } from 'arktype';
import { STATUSES } from '../workloads.js';

const integer = (range) => type('string.integer.parse').to(range);
const flag = type("'true' | 'false'").pipe((word) => word === 'true');

const parser = (schema) => (input) => {
  const result = schema(input);
  return result instanceof type.errors ? Array.from(result, (error) => error.message) : result;
};

export const query = parser(
  type({
    'q?': type('string.trim').to('string <= 100'),
    page: integer('number >= 1').default('1'),
    perPage: integer('1 <= number <= 100').default('20'),
    status: type.enumerated(...STATUSES),
    'inStock?': flag,
    'minPrice?': type('string.numeric.parse').to('number >= 0'),
    'tags?': 'string[]',
    'since?': 'string.date.iso.parse',
  }),
);

const text = '1 <= string <= 100';
export const order = parser(
  type({
    id: 'string.uuid',
    placedAt: 'string.date.iso.parse',
    customer: { name: text, email: 'string.email', address: { street: text, city: text, zip: text } },
    lines: type({ sku: '1 <= string <= 32', quantity: '1 <= number.integer <= 1000', price: 'number >= 0' }).array(),
  }),
);

const kinds = {
  text: 'string <= 50',
  integer: integer('number >= 0'),
  boolean: flag,
  list: (item) => type(item).array(),
  object: (fields) => type(fields),
};
export const other = (shape, build) => parser(build(shape, kinds));
