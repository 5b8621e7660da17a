// Bodies that cost much for their size. Each gives a schema and an input of about that many bytes.
import { defineSchema, lazy, mapOf, oneOf, ref, tupleOf } from '@paramcast/core';

const many = (length, make) => Array.from({ length: Math.min(Math.floor(length), 99_000) }, (_, at) => make(at));
const wide = (count) => Object.fromEntries(many(count, (at) => [`field_${at}`, 'string']));
const passesLater = async () => true;

const Tree = defineSchema({ name: 'string', kids: [lazy(() => Tree)] });
const CheckedTree = defineSchema({ kids: [lazy(() => CheckedTree)] }, { func: passesLater, into: (node) => node });
const forest = (bytes) => ({ kids: many(10, () => ({ kids: many(bytes / 30, () => ({})) })) });

const Json = oneOf('boolean', 'number', 'string', [lazy(() => Json)], mapOf(lazy(() => Json)));
const Nest = oneOf(
  'integer',
  [lazy(() => Nest)],
  tupleOf(
    lazy(() => Nest),
    lazy(() => Nest),
  ),
);
const pairs = (depth) => (depth < 1 ? 1 : [pairs(depth - 1), pairs(depth - 1)]);
const SpareTree = defineSchema({ name: 'string', kids: [lazy(() => SpareTree)] }, { allBlank: 'absent' });
const UniqueTree = defineSchema({ n: 'integer', kids: { type: [lazy(() => UniqueTree)], unique: true } });
const atFoot = (kids) => many(30, () => 0).reduce((inner) => ({ kids: [inner, { n: 0 }] }), { kids });

export const BODIES = {
  'Empty rows of 30 fields, with a `ref`': (bytes) => [
    { rows: [{ ...wide(28), from: 'date', to: { type: 'date', min: ref('from') } }] },
    { rows: many(bytes / 10, () => ({})) },
  ],
  'Rows with a `func` and an `into`': (bytes) => [
    { rows: [{ ...wide(9), x: { type: 'string', func: () => true, into: (x) => x } }] },
    { rows: many(bytes / 10, () => ({ x: 'a' })) },
  ],
  'A recursive tree': (bytes) => [Tree, forest(bytes)],
  'A recursive tree, with an async rule on each node': (bytes) => [CheckedTree, forest(bytes)],
  'Lists of lists, with an async rule on each item': (bytes) => [
    { ids: [[{ type: 'integer', func: passesLater }]] },
    { ids: many(bytes / 20, () => many(9, () => 1)) },
  ],
  'Items that refer to a long sibling': (bytes) => [
    { home: 'url', links: { type: ['url'], each: { not: { equals: ref('home') } } } },
    { home: `http://a.b/${'x'.repeat(bytes / 2)}`, links: many(bytes / 26, () => 'http://a.b') },
  ],
  'Unknown keys inside `oneOf`': (bytes) => [
    { rows: [oneOf(defineSchema(wide(50), { unknown: 'reject' }), 'any')] },
    { rows: many(bytes / 15, () => ({ field_xx: 1 })) },
  ],
  'Long keys of rows without indexes': (bytes) => [
    { rows: [{ n: 'integer' }] },
    { [`rows[][${'k'.repeat(980)}]`]: many(bytes / 10, () => '1'), 'rows[][n]': many(bytes / 10, () => '1') },
  ],
  'Any JSON value, as a recursive `oneOf`': (bytes) => [
    { value: Json },
    { value: many(bytes / 14, () => [[{ a: [1] }]]) },
  ],
  'Pairs of pairs, as a recursive `oneOf` of a list and a tuple': (bytes) => [
    { value: Nest },
    { value: many(bytes / 4096, () => pairs(10)) },
  ],
  '`allBlank` at every level of a deep tree': (bytes) => [
    SpareTree,
    atFoot([...many(bytes / 12, () => ({ name: '' })), { name: 'x' }]),
  ],
  '`unique` at every level of a deep tree': (bytes) => [UniqueTree, atFoot(many(bytes / 12, (n) => ({ n })))],
  'Wrong zone names under a `fallback`': (bytes) => [
    { zones: [{ type: 'string', format: 'timeZone', fallback: 'UTC' }] },
    { zones: many(bytes / 14, (at) => `Europe/${at}`) },
  ],
  'Times in a zone': (bytes) => [
    { at: [{ type: 'datetime', timeZone: 'Europe/Berlin' }] },
    { at: many(bytes / 19, (at) => new Date(at * 86_400_000 * 3).toISOString().replace(/T.*/, 'T09:30')) },
  ],
};
