import * as z from 'zod';
import { ATTRIBUTES, FILTERS, MARKS, OPERATORS, shapeOf } from '../graph-workloads.js';

const integer = z.coerce.number().int();

const Rule = z.union([
  z.object({
    field: z.string(),
    op: z.enum(OPERATORS),
    value: z.union([z.string(), z.number(), z.boolean(), z.array(z.string())]),
  }),
  z.object({ join: z.enum(['and', 'or']), rules: z.array(z.lazy(() => Rule)) }),
]);

const content = z.array(z.lazy(() => Node));
const Node = z.discriminatedUnion('type', [
  z.object({ type: z.literal('text'), text: z.string(), marks: z.array(z.enum(MARKS)).optional() }),
  z.object({ type: z.literal('paragraph'), content }),
  z.object({ type: z.literal('heading'), level: z.int().min(1).max(6), content }),
  z.object({ type: z.literal('image'), src: z.string(), alt: z.string().optional() }),
  z.object({ type: z.literal('list'), ordered: z.boolean(), content }),
]);

const Account = z.object({ id: z.int(), login: z.string() });

const attributes = {
  title: z.string(),
  ...shapeOf(ATTRIBUTES, {
    texts: z.string().optional(),
    nullableTexts: z.string().nullish(),
    nullableNumbers: z.number().nullish(),
    flags: z.boolean().optional(),
  }),
  metadata: z.record(z.string(), z.unknown()).optional(),
};

export const GRAPHS = {
  parsedListing: z
    .object(
      shapeOf(FILTERS, {
        texts: z.union([z.string(), z.array(z.string())]),
        ranges: z.union([z.object({ gte: integer, lte: integer }).partial(), integer]),
        integers: integer,
        flags: z.stringbool(),
        words: z.string(),
      }),
    )
    .partial(),
  filter: z.object({ where: Rule, limit: z.int().min(1).optional() }),
  document: z.object({ title: z.string(), content }),
  webhook: z.object({
    action: z.enum(['opened', 'closed']),
    number: z.int(),
    repository: z.object({ id: z.int(), name: z.string(), private: z.boolean(), owner: Account }),
    sender: Account,
  }),
  product: z.strictObject({ ...attributes, variants: z.array(z.strictObject(attributes)).optional() }),
};
