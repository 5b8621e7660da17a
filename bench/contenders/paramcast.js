import { cast, castQuery, defineSchema } from '@paramcast/core';
import { queryShape } from './paramcast-shape.js';

export const Query = defineSchema(queryShape());

const text = { type: 'string', required: true, maxLength: 100 };
const Order = defineSchema({
  id: { type: 'uuid', required: true },
  placedAt: { type: 'datetime', required: true },
  customer: {
    type: {
      name: text,
      email: { type: 'email', required: true },
      address: { type: { street: text, city: text, zip: text }, required: true },
    },
    required: true,
  },
  lines: {
    type: [
      {
        sku: { type: 'string', required: true, maxLength: 32 },
        quantity: { type: 'integer', required: true, min: 1, max: 1000 },
        price: { type: 'number', required: true, min: 0 },
      },
    ],
    required: true,
  },
});

const answer = (result) => (result.ok ? result.value : result.errors.map((error) => error.message));

export const query = (input) => answer(cast(input, Query));
export const raw = (text) => answer(castQuery(text, Query));
export const order = (input) => answer(cast(input, Order));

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
