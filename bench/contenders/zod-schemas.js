import * as z from 'zod';
import { defineQuery, instant } from './zod-query.js';

const text = z.string().min(1).max(100);
const Order = z.object({
  id: z.uuid(),
  placedAt: instant(),
  customer: z.object({ name: text, email: z.email(), address: z.object({ street: text, city: text, zip: text }) }),
  lines: z.array(
    z.object({ sku: z.string().min(1).max(32), quantity: z.int().min(1).max(1000), price: z.number().min(0) }),
  ),
});

export function contender(prepare) {
  const parser = (schema) => {
    const prepared = prepare(schema);
    return (input) => {
      const result = prepared.safeParse(input);
      return result.success ? result.data : result.error.issues.map((issue) => issue.message);
    };
  };
  const kinds = {
    text: z.string().max(50),
    integer: z.coerce.number().int().min(0),
    boolean: z.stringbool(),
    list: z.array,
    object: z.object,
  };
  return { query: parser(defineQuery()), order: parser(Order), other: (shape, build) => parser(build(shape, kinds)) };
}
