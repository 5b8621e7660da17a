// Vitest's own strict comparison misreads a field named `constructor`.
import { deepStrictEqual as assertSame } from 'node:assert';
import { cast, castAsync, castQuery, explain, toJsonSchema, toQuery } from '@paramcast/core';
import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import qs from 'qs';
import { expect, test } from 'vitest';
import { Plan } from '../../packages/core/dist/engine/plan.js';
import { buildTree } from '../../packages/core/dist/schema/build-field.js';
import { toShapeSpec } from '../../packages/core/dist/schema/spec.js';
import { holds, holdsAsync } from './holds.js';
import { schemas } from './schemas.js';

const anySchema = schemas({ everything: true });
const arrayFormat = fc.constantFrom('indices', 'brackets', 'repeat');

/** Counts the cases that reach a property's assertion, so that it cannot hold for want of them. */
function counting(run) {
  let count = 0;
  run(() => count++);
  expect(count).toBeGreaterThan(300);
}

function deepFreeze(value) {
  if (typeof value === 'object' && value !== null) Object.values(value).forEach(deepFreeze);
  return Object.freeze(value);
}

test('the two engines give the same answers', () => {
  const callOptions = fc.constantFrom({}, {}, { abortEarly: true }, { messages: { type: 'no' } });
  counting((count) =>
    holds(anySchema, arrayFormat, callOptions, ({ schema, inputs }, format, options) => {
      const [generated, interpreted] = [0, Infinity].map(
        (casts) => new Plan(buildTree(toShapeSpec(schema, '')), casts),
      );
      for (const input of inputs) {
        const expected = interpreted.cast(input, options);
        assertSame(generated.cast(input, options), expected);
        const text = qs.stringify(input, { arrayFormat: format });
        const fromPairs = interpreted.cast(new URLSearchParams(text), options);
        assertSame(generated.castQuery(text, options), fromPairs);
        assertSame(interpreted.castQuery(text, options), fromPairs);
        if (expected.ok) count();
      }
    }),
  );
});

test('no input throws or is changed, and errors are JSON-safe', () => {
  const key = fc.oneof(
    fc.constantFrom('a', 'b', 'a[]', 'a[0]', 'a.b', 'b[a][', 'kind', '__proto__', 'length'),
    fc.string(),
  );
  const wild = fc.anything({
    key,
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withSparseArray: true,
    withNullPrototype: true,
    withBoxedValues: true,
  });
  holds(anySchema, fc.array(fc.oneof(wild, fc.dictionary(key, wild))), ({ schema, inputs }, others) => {
    for (const input of [...inputs, ...others]) {
      // A write to a frozen object throws.
      const { errors = [] } = cast(deepFreeze(input), schema);
      explain(input, schema);
      assertSame(JSON.parse(JSON.stringify(errors)), errors);
    }
  });
});

test('castAsync agrees with cast where nothing waits', async () => {
  await holdsAsync(anySchema, async ({ schema, inputs }) => {
    for (const input of inputs) assertSame(await castAsync(input, schema), cast(input, schema));
  });
});

const asJson = (value) =>
  JSON.parse(JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? String(item) : item)));

test.for([
  ['draft-2020-12', Ajv2020],
  ['draft-07', Ajv],
])('Ajv accepts what cast gives, under the %s output schema', ([target, Validator]) => {
  const ajv = addFormats(new Validator({ strict: false, ownProperties: true, addUsedSchema: false }));
  counting((count) =>
    holds(anySchema, ({ schema, inputs }) => {
      const document = toJsonSchema(schema, { io: 'output', target });
      const validate = ajv.compile(document);
      ajv.removeSchema(document);
      expect(ajv.validateSchema(toJsonSchema(schema, { target }))).toBe(true);
      for (const { value } of inputs.map((input) => cast(input, schema)).filter(({ ok }) => ok)) {
        const json = asJson(value);
        expect(validate(json), JSON.stringify({ document, json, errors: validate.errors })).toBe(true);
        count();
      }
    }),
  );
});

const holdsEmptyObject = (value) =>
  typeof value === 'object' &&
  value !== null &&
  !(value instanceof Date) &&
  ((!Array.isArray(value) && Object.keys(value).length === 0) || Object.values(value).some(holdsEmptyObject));

test('toQuery writes what castQuery reads back', () => {
  counting((count) =>
    holds(schemas({ everything: false }), arrayFormat, ({ schema, inputs }, format) => {
      for (const input of inputs) {
        const sent = qs.stringify(input, { arrayFormat: format, encodeValuesOnly: true });
        const { ok, value } = castQuery(sent, schema);
        if (!ok || holdsEmptyObject(value)) continue;
        const written = toQuery(value, schema);
        assertSame({ sent, written, ...castQuery(written, schema) }, { sent, written, ok, value });
        count();
      }
    }),
  );
});
