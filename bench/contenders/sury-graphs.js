import * as S from 'sury';
import { ATTRIBUTES, FILTERS, MARKS, OPERATORS, shapeOf } from '../graph-workloads.js';

const integer = S.string.with(S.to, S.int32);
const optional = (fields) => Object.fromEntries(Object.entries(fields).map(([kind, one]) => [kind, S.optional(one)]));

const Rule = S.recursive('Rule', (self) =>
  S.union([
    { field: S.string, op: S.union(OPERATORS), value: S.union([S.string, S.number, S.boolean, S.array(S.string)]) },
    { join: S.union(['and', 'or']), rules: S.array(self) },
  ]),
);

const Node = S.recursive('Node', (self) =>
  S.union([
    { type: 'text', text: S.string, marks: S.optional(S.array(S.union(MARKS))) },
    { type: 'paragraph', content: S.array(self) },
    { type: 'heading', level: S.int32.with(S.gte, 1).with(S.lte, 6), content: S.array(self) },
    { type: 'image', src: S.string, alt: S.optional(S.string) },
    { type: 'list', ordered: S.boolean, content: S.array(self) },
  ]),
);

const account = { id: S.int32, login: S.string };

const attributes = {
  title: S.string,
  ...shapeOf(ATTRIBUTES, {
    texts: S.optional(S.string),
    nullableTexts: S.optional(S.union([S.string, null])),
    nullableNumbers: S.optional(S.union([S.number, null])),
    flags: S.optional(S.boolean),
  }),
  metadata: S.optional(S.record(S.unknown)),
};

export const GRAPHS = {
  parsedListing: S.schema(
    shapeOf(
      FILTERS,
      optional({
        texts: S.union([S.string, S.array(S.string)]),
        ranges: S.union([integer, optional({ gte: integer, lte: integer })]),
        integers: integer,
        flags: S.string.with(S.to, S.boolean),
        words: S.string,
      }),
    ),
  ),
  filter: S.schema({ where: Rule, limit: S.optional(S.int32.with(S.gte, 1)) }),
  document: S.schema({ title: S.string, content: S.array(Node) }),
  // Unless told to strip them, Sury hands back the keys that are not declared.
  webhook: S.deepStrip(
    S.schema({
      action: S.union(['opened', 'closed']),
      number: S.int32,
      repository: { id: S.int32, name: S.string, private: S.boolean, owner: account },
      sender: account,
    }),
  ),
  product: S.deepStrict(S.schema({ ...attributes, variants: S.optional(S.array(S.schema(attributes))) })),
};
