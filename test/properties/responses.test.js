// A cast value leaves a Fastify route as its JSON, with nothing that the schema does not declare.
import { cast, SchemaError } from '@paramcast/core';
import { castPlugin } from '@paramcast/fastify';
import fc from 'fast-check';
import Fastify from 'fastify';
import { expect, test } from 'vitest';
import { Plan } from '../../packages/core/src/engine/plan.js';
import { planOf, treeOf } from '../../packages/core/src/plans.js';
import { leavesOf, objectsOf, resolved } from '../../packages/core/src/schema/walk.js';
import { counting, holds, holdsAsync } from './holds.js';
import { schemas } from './schemas.js';

const anySchema = fc.oneof(schemas({ everything: true }), {
  arbitrary: schemas({ everything: true, callbacks: false }),
  weight: 3,
});

const asJson = (value) =>
  JSON.parse(JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? String(item) : item)));

const leavesIn = (fields) =>
  fields.map(resolved).flatMap((field) => (field.type.kind === 'oneOf' ? leavesOf(field.type) : field));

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

const REASONS = /The 200 response of GET \/: .*(has an into|keeps unknown keys|is a file)/;

test('a response is the JSON of its value, less undeclared keys, or else its route fails at boot', () =>
  counting(
    (count) =>
      holdsAsync(anySchema, async ({ schema, inputs }) => {
        const values = inputs.map((input) => cast(input, schema)).flatMap(({ ok, value }) => (ok ? [value] : []));
        if (values.length === 0) return;
        const app = Fastify({ exposeHeadRoutes: false });
        await app.register(castPlugin);
        let answer;
        try {
          app.get('/', { schema: { response: { 200: schema } } }, () => answer);
        } catch (error) {
          expect(error).toBeInstanceOf(SchemaError);
          expect(error.message).toMatch(REASONS);
          return;
        }
        for (const value of values) {
          answer = withSecrets(value, [planOf(schema).root]);
          expect(JSON.stringify((await app.inject('/')).json(), sorted)).toBe(JSON.stringify(asJson(value), sorted));
          count();
        }
      }),
    150,
  ));

const sorted = (_, value) =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort())
    : value;

test('any schema can be read under strictJson', () =>
  holds(anySchema, ({ schema, inputs }) => {
    const plan = new Plan(treeOf(schema, { isInJson: true, isStrict: true }));
    for (const input of inputs) expect(plan.cast(input, { expandKeys: false }).ok).toBeTypeOf('boolean');
  }));
