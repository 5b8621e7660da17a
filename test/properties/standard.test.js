// One generated description makes the same schema in Zod, Valibot and ArkType, and values for it.
import { cast, castQuery, defineField, toQuery } from '@paramcast/core';
import { castRequest } from '@paramcast/core/fetch';
import { fromStandard } from '@paramcast/core/standard';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import fc from 'fast-check';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { counting, holds, holdsAsync } from './holds.js';

const word = fc.constantFrom('a', '007', 'true', 'null', 'x,y', 'é &=%', ' b ');

const single = (values, zod, valibot, arktype) => ({ values, zod, valibot, arktype });

const SINGLES = [
  single(
    fc.integer({ min: 1, max: 99 }),
    z.int().min(1),
    v.pipe(v.number(), v.integer(), v.minValue(1)),
    type('number.integer >= 1'),
  ),
  single(fc.constantFrom(0, -1.5, 1e-7, 250), z.number(), v.number(), type('number')),
  single(fc.boolean(), z.boolean(), v.boolean(), type('boolean')),
  single(fc.oneof(word, fc.constant('')), z.string(), v.string(), type('string')),
  single(word, z.string().min(1), v.pipe(v.string(), v.minLength(1)), type('string > 0')),
  single(fc.constantFrom('all', 2), z.literal(['all', 2]), v.picklist(['all', 2]), type("'all' | 2")),
  single(fc.constantFrom(null, 5), z.number().nullable(), v.nullable(v.number()), type('number | null')),
  single(
    fc.constantFrom(3, false),
    z.union([z.number(), z.boolean()]),
    v.union([v.number(), v.boolean()]),
    type('number | boolean'),
  ),
];

const pick = (shape, library) => Object.fromEntries(Object.entries(shape).map(([key, one]) => [key, one[library]]));

const objectOf = (shape) => ({
  values: fc.record(pick(shape, 'values')).map((record) => ({ ...record })),
  zod: z.object(pick(shape, 'zod')),
  valibot: v.object(pick(shape, 'valibot')),
  arktype: type(pick(shape, 'arktype')),
});

const literal = (text) => single(fc.constant(text), z.literal(text), v.literal(text), type.unit(text));

const unionOf = (one, other) =>
  single(
    fc.oneof(one.values, other.values),
    z.union([one.zod, other.zod]),
    v.union([one.valibot, other.valibot]),
    one.arktype.or(other.arktype),
  );

function described(depth) {
  if (depth === 0) return fc.constantFrom(...SINGLES);
  const inner = described(depth - 1);
  const two = fc.tuple(inner, inner);
  return fc.oneof(
    inner,
    inner.map(({ values, zod, valibot, arktype }) =>
      single(fc.array(values, { minLength: 1, maxLength: 3 }), z.array(zod), v.array(valibot), arktype.array()),
    ),
    inner.map(({ values, zod, valibot, arktype }) =>
      single(
        fc.dictionary(fc.constantFrom('k', 'l'), values, { minKeys: 1 }).map((record) => ({ ...record })),
        z.record(z.string(), zod),
        v.record(v.string(), valibot),
        type({ '[string]': arktype }),
      ),
    ),
    two.map(([a, b]) =>
      single(
        fc.tuple(a.values, b.values),
        z.tuple([a.zod, b.zod]),
        v.strictTuple([a.valibot, b.valibot]),
        type([a.arktype, b.arktype]),
      ),
    ),
    two.map(([a, type]) => objectOf({ a, type })),
    two.map(([a, b]) => unionOf(objectOf({ kind: literal('one'), a }), objectOf({ kind: literal('two'), a: b }))),
    two.map(([a, b]) => unionOf(objectOf({ left: a }), objectOf({ right: b }))),
    two.map(([a, b]) => {
      const [one, other] = [objectOf({ a }), objectOf({ b })];
      const { values } = objectOf({ a, b });
      return single(
        values,
        z.intersection(one.zod, other.zod),
        v.intersect([one.valibot, other.valibot]),
        one.arktype.and(other.arktype),
      );
    }),
  );
}

const cases = fc
  .tuple(described(2), described(1))
  .map(([x, y]) => objectOf({ x, y }))
  .chain((one) =>
    fc.record({
      schemas: fc.constant(Object.assign(one, { [fc.toStringMethod]: () => one.arktype.expression })),
      value: one.values,
    }),
  );

/** The value with something else in some of its places. */
const spoilt = (value, noise) => {
  const other = noise.next().value;
  if (other !== undefined) return other;
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value).map(([key, inner]) => [key, spoilt(inner, noise)]);
  return Array.isArray(value) ? entries.map(([, inner]) => inner) : Object.fromEntries(entries);
};

const noises = fc.array(
  fc.oneof(
    { arbitrary: fc.constant(undefined), weight: 6 },
    fc.constantFrom('', '5', 'true', null, 0, [], {}, ['1,2'], { 'a[0]': 1 }),
  ),
  { minLength: 8 },
);

describe.for(Object.entries({ zod: (same) => same, valibot: toStandardJsonSchema, arktype: (same) => same }))(
  '%s',
  ([library, prepare]) => {
    test('JSON gets the answer that the library gives alone', () =>
      counting((count) =>
        holdsAsync(cases, noises, async ({ schemas, value }, noise) => {
          const schema = prepare(schemas[library]);
          const json = JSON.stringify(spoilt(value, noise.values()));
          const alone = schema['~standard'].validate(JSON.parse(json));
          const issues =
            alone.issues &&
            Array.from(alone.issues, ({ path = [], message }) => [
              Array.from(path, (step) => step.key ?? step),
              message,
            ]);
          const outcomeOf = (value, errors) => errors?.map(({ path, message }) => [path, message]) ?? value;

          const request = new Request('http://localhost/', {
            method: 'POST',
            body: json,
            headers: { 'content-type': 'application/json' },
          });
          const inBody = await castRequest(request, { body: fromStandard(schema) });
          expect(outcomeOf(inBody.value?.body, inBody.errors), json).toEqual(issues ?? alone.value);
          const strict = cast(JSON.parse(json), defineField({ type: fromStandard(schema), coerce: false }));
          expect(outcomeOf(strict.value, strict.errors), json).toEqual(issues ?? alone.value);
          count();
        }),
      ));

    test('a value that is written as a query comes back', () =>
      counting((count) =>
        holds(cases, ({ schemas, value }) => {
          // `a[]=` is the empty list, so a list of one blank has no spelling.
          if (JSON.stringify(value).includes('[""]')) return;
          const field = fromStandard(prepare(schemas[library]));
          const query = toQuery(value, field);
          expect(castQuery(query, field), decodeURIComponent(query)).toEqual({ ok: true, value });
          count();
        }),
      ));
  },
);
