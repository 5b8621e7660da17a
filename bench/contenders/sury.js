import * as S from 'sury';
import { STATUSES } from '../workloads.js';

const from = (schema) => S.string.with(S.to, schema);

const Query = S.schema({
  q: S.optional(S.string.with(S.trim).with(S.maxLength, 100)),
  page: S.optional(from(S.int32.with(S.gte, 1)), 1),
  perPage: S.optional(from(S.int32.with(S.gte, 1).with(S.lte, 100)), 20),
  status: S.union(STATUSES),
  inStock: S.optional(from(S.boolean)),
  minPrice: S.optional(from(S.number.with(S.gte, 0))),
  tags: S.optional(S.array(S.string)),
  since: S.optional(from(S.date)),
});

const text = (most) => S.string.with(S.minLength, 1).with(S.maxLength, most);
const Order = S.schema({
  id: S.uuid,
  placedAt: from(S.date),
  customer: { name: text(100), email: S.email, address: { street: text(100), city: text(100), zip: text(100) } },
  lines: S.array(
    S.schema({ sku: text(32), quantity: S.int32.with(S.gte, 1).with(S.lte, 1000), price: S.number.with(S.gte, 0) }),
  ),
});

function parser(schema) {
  const parse = S.parseAsResult(schema);
  return (input) => {
    const result = parse(input);
    return result.success ? result.value : [result.error.message];
  };
}

export const stopsAtFirstError = true;
export const query = parser(Query);
export const order = parser(Order);

const kinds = {
  text: text(50),
  integer: from(S.int32.with(S.gte, 0)),
  boolean: from(S.boolean),
  list: (item) => S.array(item),
  object: S.schema,
};
export const other = (shape, build) => parser(build(shape, kinds));
