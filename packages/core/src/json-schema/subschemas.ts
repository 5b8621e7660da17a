import type { JsonSchema } from '../types/scalar.js';
import { isRecord } from '../values/records.js';

const SCHEMA_MAP_KEYWORDS = ['properties', 'patternProperties', 'dependentSchemas'];
const SCHEMA_KEYWORDS = [
  ...['items', 'prefixItems', 'additionalItems', 'unevaluatedItems', 'contains'],
  ...['additionalProperties', 'unevaluatedProperties', 'propertyNames'],
  ...['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else'],
];

/**
 * Returns a copy of a schema with `transform` applied to each subschema, innermost first. Data, such as a `default`, is
 * not visited, and a keyword whose value is `undefined` is dropped.
 */
export function mapSchemas(
  schema: JsonSchema,
  transform: (copy: JsonSchema, original: JsonSchema) => JsonSchema,
): JsonSchema {
  const map = (inner: unknown): unknown =>
    Array.isArray(inner) ? inner.map(map) : isRecord(inner) ? mapSchemas(inner, transform) : inner;
  const defined = Object.entries(schema).filter(([, value]) => value !== undefined);
  const entries = defined.map(([keyword, value]) => {
    if (!SCHEMA_MAP_KEYWORDS.includes(keyword))
      return [keyword, SCHEMA_KEYWORDS.includes(keyword) ? map(value) : value];
    return [
      keyword,
      Object.fromEntries(Object.entries(value as JsonSchema).map(([name, inner]) => [name, map(inner)])),
    ];
  });
  return transform(Object.fromEntries(entries), schema);
}
