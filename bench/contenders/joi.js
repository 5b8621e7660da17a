import Joi from 'joi';
import { STATUSES } from '../workloads.js';

function parser(schema) {
  const prepared = schema.prefs({ abortEarly: false });
  return (input) => {
    const { value, error } = prepared.validate(input);
    return error ? error.details.map((detail) => detail.message) : value;
  };
}

export const query = parser(
  Joi.object({
    q: Joi.string().trim().max(100),
    page: Joi.number().integer().min(1).default(1),
    perPage: Joi.number().integer().min(1).max(100).default(20),
    status: Joi.valid(...STATUSES).required(),
    inStock: Joi.boolean(),
    minPrice: Joi.number().min(0),
    tags: Joi.array().items(Joi.string()),
    since: Joi.date().iso(),
  }),
);

const text = Joi.string().max(100);
export const order = parser(
  Joi.object({
    id: Joi.string().uuid(),
    placedAt: Joi.date().iso(),
    customer: { name: text, email: Joi.string().email(), address: { street: text, city: text, zip: text } },
    lines: Joi.array().items({
      sku: Joi.string().max(32),
      quantity: Joi.number().integer().min(1).max(1000),
      price: Joi.number().min(0),
    }),
  }).prefs({ presence: 'required' }),
);

const kinds = {
  text: Joi.string().max(50),
  integer: Joi.number().integer().min(0),
  boolean: Joi.boolean(),
  list: (item) => Joi.array().items(item),
  object: (fields) => Joi.object(fields),
};
export const other = (shape, build) => parser(build(shape, kinds));
