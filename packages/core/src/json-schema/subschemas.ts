import type { JsonSchema } from '../types/scalar.js';
import { isRecord } from '../values/records.js';

const BY_NAME = ['properties', 'patternProperties', 'dependentSchemas'];
const ONE_OR_SEVERAL = [
  ...['items', 'prefixItems', 'additionalItems', 'unevaluatedItems', 'contains'],
  ...['additionalProperties', 'unevaluatedProperties', 'propertyNames'],
  ...['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else'],
];

/**
 * A copy of a schema with `change` applied to each subschema, inner ones first. Data, such as a `default`, stays as it
 * is, and a keyword whose value is `undefined` is left out.
 */
export function mapSchemas(
  schema: JsonSchema,
  change: (copy: JsonSchema, original: JsonSchema) => JsonSchema,
): JsonSchema {
  const map = (inner: unknown): unknown =>
    Array.isArray(inner) ? inner.map(map) : isRecord(inner) ? mapSchemas(inner, change) : inner;
  const given = Object.entries(schema).filter(([, value]) => value !== undefined);
  const entries = given.map(([keyword, value]) => {
    if (!BY_NAME.includes(keyword)) return [keyword, ONE_OR_SEVERAL.includes(keyword) ? map(value) : value];
    return [
      keyword,
      Object.fromEntries(Object.entries(value as JsonSchema).map(([name, inner]) => [name, map(inner)])),
    ];
  });
  return change(Object.fromEntries(entries), schema);
}
