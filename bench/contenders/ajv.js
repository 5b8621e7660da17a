import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { STATUSES } from '../workloads.js';

const ajv = addFormats(new Ajv({ coerceTypes: 'array', useDefaults: true, allErrors: true }));

export const querySchema = {
  type: 'object',
  properties: {
    q: { type: 'string', maxLength: 100 },
    page: { type: 'integer', minimum: 1, default: 1 },
    perPage: { type: 'integer', minimum: 1, maximum: 100, default: 20 },
    status: { type: 'string', enum: STATUSES },
    inStock: { type: 'boolean' },
    minPrice: { type: 'number', minimum: 0 },
    tags: { type: 'array', items: { type: 'string' } },
    since: { type: 'string', format: 'date-time' },
  },
  required: ['status'],
};

const object = (properties) => ({ type: 'object', properties, required: Object.keys(properties) });
const text = (maxLength) => ({ type: 'string', minLength: 1, maxLength });
const checkQuery = ajv.compile(querySchema);
const checkOrder = ajv.compile(
  object({
    id: { type: 'string', format: 'uuid' },
    placedAt: { type: 'string', format: 'date-time' },
    customer: object({
      name: text(100),
      email: { type: 'string', format: 'email' },
      address: object({ street: text(100), city: text(100), zip: text(100) }),
    }),
    lines: {
      type: 'array',
      items: object({
        sku: text(32),
        quantity: { type: 'integer', minimum: 1, maximum: 1000 },
        price: { type: 'number', minimum: 0 },
      }),
    },
  }),
);

/** Ajv neither trims nor makes dates, so a handler does. */
export function finishQuery(input) {
  input.q = input.q?.trim();
  input.since &&= new Date(input.since);
  return input;
}

export const query = (input) =>
  checkQuery(input) ? finishQuery(input) : checkQuery.errors.map((error) => error.message);

export function order(input) {
  if (!checkOrder(input)) return checkOrder.errors.map((error) => error.message);
  input.placedAt = new Date(input.placedAt);
  return input;
}

const kinds = {
  text: text(50),
  integer: { type: 'integer', minimum: 0 },
  boolean: { type: 'boolean' },
  list: (items) => ({ type: 'array', items }),
  object,
};
export const other = (shape, build) => ajv.compile(build(shape, kinds));
