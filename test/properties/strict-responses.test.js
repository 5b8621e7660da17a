// Ajv is the oracle: whatever strict mode writes has the types and keys of the schema's own JSON Schema.
import { cast, SchemaError, toJson, toJsonSchema } from '@paramcast/core';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mapSchemas } from '../../packages/core/src/json-schema/subschemas.js';
import { counting, holds } from './holds.js';
import { outline, schemas } from './schemas.js';

const SECRET = 'hunter2';

const ajv = addFormats(
  new Ajv({ strict: false, ownProperties: true, validateSchema: false, code: { optimize: false } }),
);

const TYPES = ['bigint', 'decimal', 'naiveDatetime', 'time', 'month', 'week', 'email', 'url'];
const TYPE_PATTERNS = TYPES.map((type) => toJsonSchema(type, { io: 'output' }).pattern);
const RULES = /^(?:(?:min|max)(?:imum|Length|Properties)|exclusive.*|multipleOf|uniqueItems|enum|const|not|contains)$/;

function withoutRules({ $defs = {}, ...root }) {
  const isRule = (keyword, value, schema) =>
    RULES.test(keyword) ||
    (/^(?:min|max)Items$/.test(keyword) && !schema.prefixItems) ||
    (keyword === 'pattern' && !TYPE_PATTERNS.includes(value)) ||
    (keyword === 'format' && !['date', 'date-time', 'uuid'].includes(value));
  // Without their tags' values, the branches of `variants` may overlap.
  const strip = (whole) =>
    mapSchemas(whole, ({ oneOf, ...schema }) => ({
      ...Object.fromEntries(Object.entries(schema).filter(([keyword, value]) => !isRule(keyword, value, schema))),
      ...(oneOf && { anyOf: oneOf }),
    }));
  return { ...strip(root), $defs: Object.fromEntries(Object.entries($defs).map(([name, one]) => [name, strip(one)])) };
}

const STRAYS = [
  ...[null, undefined, 0, 1, 1.5, 1e21, 1e-7, 5n, 2n ** 63n, true, [], [null], {}, Buffer.from('5'), Number.NaN],
  ...['', 'word', '12', '52.50', '1e-8', '2024-03-05', '2024-02-30', '2024-03-05 09:30:00'],
  ...[new Date('2024-03-05'), new Date(2024, 2, 5), new Date('2024-03-05T09:30Z'), new Date('+010000-01-01')],
];

/** What a driver or a careless handler may give in place of a value. */
const CHANGES = [
  (value) => ({ toJSON: () => value, toString: () => SECRET }),
  (value) => (typeof value === 'boolean' ? Number(value) : typeof value === 'number' ? `${value}` : value),
  (value) => (Array.isArray(value) ? value.slice(1) : value),
  ...STRAYS.map((stray) => () => stray),
];

/** A copy with one change, at the part that `target` counts down to, and with `extra` in every object. */
function changed(value, change, target, extra) {
  if (target.left-- === 0) return change(value);
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  if (Array.isArray(value)) return value.map((item) => changed(item, change, target, extra));
  const entries = Object.entries(value).map(([key, inner]) => [key, changed(inner, change, target, extra)]);
  return { ...Object.fromEntries(entries), ...extra };
}

const changes = fc.array(fc.tuple(fc.constantFrom(...CHANGES), fc.nat(6)), { minLength: 12, maxLength: 12 });

test('strict mode throws, or writes what Ajv accepts, and never lets a secret out', () =>
  counting(
    (count) =>
      holds(schemas({ everything: true, callbacks: false }), changes, ({ schema, inputs }, all) => {
        const values = inputs.map((input) => cast(input, schema)).flatMap(({ ok, value }) => (ok ? [value] : []));
        if (values.length === 0) return;
        const validate = ajv.compile(withoutRules(toJsonSchema(schema, { io: 'output' })));
        // Under a map or `any`, no key is undeclared.
        const takesAnyKey = /"(?:map|any)"/.test(outline(schema));
        const extra = takesAnyKey ? {} : { hidden: SECRET };
        for (const value of values) {
          for (const [change, left] of [[undefined, -1], ...all]) {
            let text;
            try {
              text = toJson(changed(value, change, { left }, extra), schema, { strict: true });
            } catch (error) {
              if (error instanceof SchemaError) return;
              // What a cast gave has its declared types. But a union never lets a map write what an object's keys claim.
              const mayFail = change || (takesAnyKey && outline(schema).includes('"oneOf"'));
              if (!(error instanceof TypeError && mayFail)) throw error;
              expect(error.message).toMatch(/^toJson: /);
              expect(error.stack).not.toContain(SECRET);
              continue;
            }
            expect(text).not.toContain(SECRET);
            expect(validate(JSON.parse(text)) || [text, validate.errors]).toBe(true);
            count();
          }
        }
      }),
    1000,
  ));
