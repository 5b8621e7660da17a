import * as v from 'valibot';
import { ATTRIBUTES, FILTERS, MARKS, OPERATORS, shapeOf } from '../graph-workloads.js';

const numeric = v.pipe(v.string(), v.toNumber(), v.integer());
const whole = (...rules) => v.pipe(v.number(), v.integer(), ...rules);

const Rule = v.union([
  v.object({
    field: v.string(),
    op: v.picklist(OPERATORS),
    value: v.union([v.string(), v.number(), v.boolean(), v.array(v.string())]),
  }),
  v.object({ join: v.picklist(['and', 'or']), rules: v.array(v.lazy(() => Rule)) }),
]);

const content = v.array(v.lazy(() => Node));
const Node = v.variant('type', [
  v.object({ type: v.literal('text'), text: v.string(), marks: v.optional(v.array(v.picklist(MARKS))) }),
  v.object({ type: v.literal('paragraph'), content }),
  v.object({ type: v.literal('heading'), level: whole(v.minValue(1), v.maxValue(6)), content }),
  v.object({ type: v.literal('image'), src: v.string(), alt: v.optional(v.string()) }),
  v.object({ type: v.literal('list'), ordered: v.boolean(), content }),
]);

const Account = v.object({ id: whole(), login: v.string() });

const attributes = {
  title: v.string(),
  ...shapeOf(ATTRIBUTES, {
    texts: v.optional(v.string()),
    nullableTexts: v.nullish(v.string()),
    nullableNumbers: v.nullish(v.number()),
    flags: v.optional(v.boolean()),
  }),
  metadata: v.optional(v.record(v.string(), v.unknown())),
};

export const GRAPHS = {
  parsedListing: v.partial(
    v.object(
      shapeOf(FILTERS, {
        texts: v.union([v.string(), v.array(v.string())]),
        ranges: v.union([numeric, v.partial(v.object({ gte: numeric, lte: numeric }))]),
        integers: numeric,
        flags: v.pipe(v.string(), v.parseBoolean()),
        words: v.string(),
      }),
    ),
  ),
  filter: v.object({ where: Rule, limit: v.optional(whole(v.minValue(1))) }),
  document: v.object({ title: v.string(), content }),
  webhook: v.object({
    action: v.picklist(['opened', 'closed']),
    number: whole(),
    repository: v.object({ id: whole(), name: v.string(), private: v.boolean(), owner: Account }),
    sender: Account,
  }),
  product: v.strictObject({ ...attributes, variants: v.optional(v.array(v.strictObject(attributes))) }),
};
