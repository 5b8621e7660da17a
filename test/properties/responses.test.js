// A cast value leaves in each of the three ways as its JSON, with nothing that the schema does not declare.
import { cast, SchemaError } from '@paramcast/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildSchema, planOf } from '../../packages/core/src/engine/cache.js';
import { Plan } from '../../packages/core/src/engine/plan.js';
import { flatAlternativesOf, objectsOf, resolved } from '../../packages/core/src/schema/nodes/walk.js';
import { warningsOf } from '../support/warnings.js';
import { WRITERS } from '../support/writers.js';
import { counting, holds, holdsAsync } from './holds.js';
import { schemas } from './schemas.js';

const anySchema = fc.oneof(schemas({ everything: true }), {
  arbitrary: schemas({ everything: true, callbacks: false }),
  weight: 3,
});

const asJson = (value) =>
  JSON.parse(JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? String(item) : item)));

const leavesIn = (fields) =>
  fields.map(resolved).flatMap((field) => (field.type.kind === 'oneOf' ? flatAlternativesOf(field.type) : field));

/** A copy with one more key in each object, but for those that may be a map's or a single value's. */
function withSecrets(value, declared) {
  const types = leavesIn(declared).map(({ type }) => type);
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  if (types.some(({ kind, family }) => kind === 'scalar' && family === 'other')) return value;
  if (Array.isArray(value))
    return value.map((item, at) =>
      withSecrets(
        item,
        types.flatMap((type) => (type.kind === 'list' ? type.item : (type.items?.[at] ?? []))),
      ),
    );
  const items = types.flatMap((type) => (type.kind === 'map' ? type.item : []));
  const members = types.flatMap(objectsOf).flatMap((node) => node.members);
  const fieldsAt = (key) => [
    ...items,
    ...members.filter(({ outputKey }) => outputKey === key).map(({ field }) => field),
  ];
  const entries = Object.entries(value).map(([key, inner]) => [key, withSecrets(inner, fieldsAt(key))]);
  return { ...Object.fromEntries(entries), ...(items.length === 0 && { secret: 'hash' }) };
}

const REASONS = /(has an into|keeps unknown keys|is a file)/;

test('a response is the JSON of its value, less undeclared keys, or else its route fails at boot', () =>
  counting(
    (count) =>
      holdsAsync(anySchema, async ({ schema, inputs }) => {
        const values = inputs.map((input) => cast(input, schema)).flatMap(({ ok, value }) => (ok ? [value] : []));
        if (values.length === 0) return;
        for (const [, writerFor] of WRITERS) {
          for (const value of values) {
            let text;
            const planted = withSecrets(value, [planOf(schema).root]);
            await warningsOf(async () => (text = await writerFor(schema)(planted).catch((error) => error)));
            if (text instanceof SchemaError) return void expect(text.message).toMatch(REASONS);
            if (text instanceof Error) throw text;
            expect(JSON.stringify(JSON.parse(text), sorted)).toBe(JSON.stringify(asJson(value), sorted));
            count();
          }
        }
      }),
    450,
  ));

const sorted = (_, value) =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort())
    : value;

test('any schema can be read under strictJson', () =>
  holds(anySchema, ({ schema, inputs }) => {
    const plan = new Plan(buildSchema(schema, { isInJson: true, isStrict: true }));
    for (const input of inputs) expect(plan.cast(input, { expandKeys: false }).ok).toBeTypeOf('boolean');
  }));
