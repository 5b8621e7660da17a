import { castQuery, defineSchema, mapOf, oneOf, tupleOf } from '@paramcast/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { counting, holds } from './holds.js';

const pick = fc.constantFrom;

const { field } = fc.letrec((tie) => ({
  field: fc.oneof(
    { maxDepth: 3 },
    pick('string', 'any'),
    tie('field').map((item) => [item]),
    tie('field').map((item) => mapOf(item)),
    fc.tuple(tie('field'), tie('field')).map(([a, b]) => ({ a, b })),
    fc.tuple(tie('field'), tie('field')).map((two) => tupleOf(...two)),
    fc.tuple(tie('field'), tie('field')).map((two) => oneOf(...two)),
  ),
}));

const tidy = pick('[a]', '[b]', '[0]', '[1]', '[]', '.a', '.0');
const broken = pick('a', '[', ']', '.', '[a', 'b]', '[a[b]]', '[[0]]', '[a.b]', '[ ]');
const tail = fc
  .array(fc.oneof({ arbitrary: tidy, weight: 3 }, broken), { maxLength: 3 })
  .map((parts) => parts.join(''));

/** Rejecting unknown keys leaves the schema nothing to strip. */
const strict = field.map((v) => defineSchema({ v }, { unknown: 'reject' }));

test('every pair sent under a declared name shows in the value or in an error', () =>
  counting((count) =>
    holds(strict, fc.array(fc.array(tail, { minLength: 1, maxLength: 3 }), { minLength: 10 }), (schema, queries) => {
      for (const tails of queries) {
        const text = tails.map((rest, at) => `v${rest}=value${at}`).join('&');
        const { ok, value } = castQuery(text, schema);
        if (!ok) continue;
        for (const at of tails.keys()) expect(JSON.stringify(value), text).toContain(`value${at}`);
        count();
      }
    }),
  ));

test('where the schema strips unknown keys, only a name that it does not declare is lost', () =>
  counting((count) =>
    holds(field, fc.array(tail, { minLength: 10 }), (v, tails) => {
      const [strips, rejects] = ['strip', 'reject'].map((unknown) => defineSchema({ v }, { unknown }));
      for (const rest of tails.filter((one) => one.startsWith('['))) {
        const text = `v${rest}=value`;
        const { ok, value } = castQuery(text, strips);
        count();
        if (!ok || JSON.stringify(value).includes(':"value"') || JSON.stringify(value).includes('["value"')) continue;
        // A later alternative of a `oneOf` may read what the first one stripped.
        const [unknown] = castQuery(text, rejects).errors ?? [];
        if (unknown === undefined) continue;
        expect(unknown.path[0], text).toBe('v');
        if (unknown.code === 'unknown') expect(String(unknown.path.at(-1)), text).not.toMatch(/^[ab](?:$|[[\]])/);
      }
    }),
  ));
