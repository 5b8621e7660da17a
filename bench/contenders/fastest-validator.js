import Validator from 'fastest-validator';
import { STATUSES } from '../workloads.js';

function checker(schema) {
  const check = new Validator().compile(schema);
  return (input) => {
    const result = check(input);
    return result === true ? input : result.map((error) => error.message);
  };
}

export const query = checker({
  q: { type: 'string', trim: true, max: 100, optional: true },
  page: { type: 'number', convert: true, integer: true, min: 1, default: 1 },
  perPage: { type: 'number', convert: true, integer: true, min: 1, max: 100, default: 20 },
  status: { type: 'enum', values: STATUSES },
  inStock: { type: 'boolean', convert: true, optional: true },
  minPrice: { type: 'number', convert: true, min: 0, optional: true },
  tags: { type: 'array', items: 'string', optional: true },
  since: { type: 'date', convert: true, optional: true },
});

const text = (max) => ({ type: 'string', empty: false, max });
const object = (props) => ({ type: 'object', props });
export const order = checker({
  id: 'uuid',
  placedAt: { type: 'date', convert: true },
  customer: object({
    name: text(100),
    email: 'email',
    address: object({ street: text(100), city: text(100), zip: text(100) }),
  }),
  lines: {
    type: 'array',
    items: object({
      sku: text(32),
      quantity: { type: 'number', integer: true, min: 1, max: 1000 },
      price: { type: 'number', min: 0 },
    }),
  },
});

const kinds = {
  text: text(50),
  integer: { type: 'number', convert: true, integer: true, min: 0 },
  boolean: { type: 'boolean', convert: true },
  list: (items) => ({ type: 'array', items }),
  object,
};
export const other = (shape, build) => checker(build(shape, kinds).props);
