// One generated description makes the same response schema in paramcast, Zod and Valibot, and values for it.
import { defineSchema, mapOf, oneOf, tupleOf, variants } from '@paramcast/core';
import { fromStandard } from '@paramcast/core/standard';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import fc from 'fast-check';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { WRITERS } from '../support/writers.js';
import { counting, holdsAsync } from './holds.js';
import { outline } from './schemas.js';

const SECRET = 'hunter2';

/** Marks the objects that have declared keys, as opposed to maps, under which a key is not undeclared. */
class Entity {}

const described = (values, ours, zod, valibot) => ({ values, ours, zod, valibot });

const SINGLES = [
  described(fc.integer(), 'integer', z.int(), v.number()),
  described(fc.constantFrom('', 'a', '"\n😀'), 'string', z.string(), v.string()),
  described(fc.date({ noInvalidDate: true }), 'datetime', z.date(), v.date()),
  described(
    fc.constantFrom(null, true),
    { type: 'boolean', nullable: true },
    z.boolean().nullable(),
    v.nullable(v.boolean()),
  ),
];

/** `fields` are `[key, description, isRequired]`. */
function objectOf(fields) {
  const shape = (write) => Object.fromEntries(fields.map(([key, one, isRequired]) => [key, write(one, isRequired)]));
  const requiredKeys = fields.filter(([, , isRequired]) => isRequired).map(([key]) => key);
  return described(
    fc
      .record(
        shape(({ values }) => values),
        { requiredKeys },
      )
      .map((record) => Object.assign(new Entity(), record)),
    defineSchema(shape(({ ours }, required) => ({ type: ours, required }))),
    z.object(shape(({ zod }, isRequired) => (isRequired ? zod : zod.optional()))),
    v.object(shape(({ valibot }, isRequired) => (isRequired ? valibot : v.optional(valibot)))),
  );
}

const unionOf = (all) =>
  described(
    fc.oneof(...all.map(({ values }) => values)),
    oneOf(...all.map(({ ours }) => ours)),
    z.union([...all.map(({ zod }) => zod), z.undefined()]),
    v.union([...all.map(({ valibot }) => valibot), v.undefined()]),
  );

const listOf = ({ values, ours, zod, valibot }) =>
  described(fc.array(values, { maxLength: 2 }), [ours], z.array(zod), v.array(valibot));
const literal = (text) =>
  described(fc.constant(text), { type: 'string', in: [text] }, z.literal(text), v.literal(text));

/** Beside a map, no key is undeclared, so a union holds none. */
function descriptions(depth, isInUnion) {
  if (depth === 0) return fc.constantFrom(...SINGLES);
  const inner = descriptions(depth - 1, isInUnion);
  const fieldsOf = (each) =>
    fc.uniqueArray(fc.tuple(fc.constantFrom('a', 'b', 'c'), each, fc.boolean()), {
      selector: ([key]) => key,
      minLength: 1,
    });
  const inUnion = descriptions(depth - 1, true);
  const objects = fieldsOf(inUnion).map(objectOf);
  const maps = inner.map(({ values, ours, zod, valibot }) =>
    described(
      fc.dictionary(fc.constantFrom('k', 'a'), values),
      mapOf(ours),
      z.record(z.string(), zod),
      v.record(v.string(), valibot),
    ),
  );
  return fc.oneof(
    inner,
    inner.map(listOf),
    fieldsOf(inner).map(objectOf),
    fc.array(fc.oneof(objects, objects, objects.map(listOf), inUnion), { minLength: 2, maxLength: 3 }).map(unionOf),
    fc
      .tuple(inner, inner)
      .map(([a, b]) =>
        described(
          fc.tuple(a.values, b.values),
          tupleOf(a.ours, b.ours),
          z.tuple([a.zod, b.zod]),
          v.strictTuple([a.valibot, b.valibot]),
        ),
      ),
    fc.tuple(fieldsOf(inner), fieldsOf(inner)).map((both) => {
      const [one, two] = both.map((fields, at) => objectOf([['kind', literal(`k${at}`), true], ...fields]));
      return { ...unionOf([one, two]), ours: variants('kind', { k0: one.ours, k1: two.ours }) };
    }),
    ...(isInUnion ? [] : [maps]),
  );
}

const cases = descriptions(3, false).chain((one) =>
  fc.record({ one: fc.constant({ ...one, [fc.toStringMethod]: () => outline(one.ours) }), value: one.values }),
);

const behindToJson = (value) => ({ toJSON: () => value, toString: () => SECRET, hidden: SECRET });

/** The value with secrets in and around it. `ways` says where a wrapper goes, or an entity in place of a single value. */
function planted(value, ways) {
  const way = ways.next().value;
  if (way === 'wrong kind') return { hidden: SECRET, toString: () => SECRET };
  const isComposite = typeof value === 'object' && value !== null && !(value instanceof Date);
  const entries = isComposite ? Object.entries(value).map(([key, inner]) => [key, planted(inner, ways)]) : [];
  const secrets = value instanceof Entity && { hidden: { deep: [SECRET] }, toString: () => SECRET };
  const copy = !isComposite
    ? value
    : Array.isArray(value)
      ? entries.map(([, inner]) => inner)
      : { ...Object.fromEntries(entries), ...secrets };
  return way === 'wrapped' ? behindToJson(copy) : copy;
}

const LIBRARIES = Object.entries({
  paramcast: ({ ours }) => ours,
  Zod: ({ zod }) => fromStandard(zod),
  Valibot: ({ valibot }) => fromStandard(toStandardJsonSchema(valibot)),
});

describe.for(LIBRARIES)('%s', ([, schemaOf]) => {
  test('a value whose keys are all declared comes out as its JSON', () =>
    counting((count) =>
      holdsAsync(cases, async ({ one, value }) => {
        for (const [, writerFor] of WRITERS) {
          expect(JSON.parse(await writerFor(schemaOf(one))(value))).toEqual(JSON.parse(JSON.stringify(value)));
        }
        count();
      }),
    ));

  test('a secret never comes out, not in an error either', () =>
    counting((count) =>
      holdsAsync(
        cases,
        fc.array(fc.constantFrom('as it is', 'as it is', 'wrapped', 'wrapped', 'wrong kind'), { minLength: 4 }),
        async ({ one, value }, ways) => {
          // Under a map, that entity's keys would be the map's own.
          const safe = outline(one.ours).includes('"map"') ? ways.filter((way) => way !== 'wrong kind') : ways;
          for (const [, writerFor] of WRITERS) {
            const text = await writerFor(schemaOf(one))(planted(value, safe.values())).catch((error) => {
              if (!(error instanceof TypeError)) throw error;
              return error.stack;
            });
            expect(text).not.toContain(SECRET);
          }
          count();
        },
      ),
    ));
});
