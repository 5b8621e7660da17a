import { isDefined } from '../schema/definition/spec.js';
import type { JsonSchema } from '../types/scalar.js';
import { type Dictionary, isPlain } from '../values/records.js';
import { mergedPropertiesOf } from './parameters.js';

/** OpenAPI's header object. */
export interface Header {
  description?: unknown;
  required?: boolean;
  schema?: JsonSchema;
}

const JSON_TYPES: unknown[] = ['string', 'number', 'integer', 'boolean', 'array', 'object'];

/** Whether a header is declared as a paramcast field, and not as a JSON Schema or an OpenAPI header object. */
const isField = (declared: unknown): boolean =>
  !isPlain(declared) ||
  isDefined(declared) ||
  (typeof declared.type === 'string' &&
    (typeof declared.required === 'boolean' || !JSON_TYPES.includes(declared.type))) ||
  isDefined(declared.type);

const toHeader = ({ description, ...schema }: JsonSchema, required = false): Header => ({
  ...(description !== undefined && { description }),
  ...(required && { required }),
  schema,
});

/**
 * Converts a response's `headers` to OpenAPI header objects. They may be one paramcast schema, or a record of fields,
 * JSON Schemas and header objects. `describe` converts a paramcast schema or shape to JSON Schema.
 */
export function responseHeadersOf(
  declared: unknown,
  describe: (schema: unknown) => JsonSchema,
): Record<string, Header> {
  const headersOfSchema = (schema: unknown): [string, Header][] =>
    mergedPropertiesOf(describe(schema)).map(([name, property, isRequired]) => [name, toHeader(property, isRequired)]);
  if (isField(declared)) return Object.fromEntries(headersOfSchema(declared));
  const entries = Object.entries(declared as Record<string, Dictionary>).flatMap(
    ([name, header]): [string, Header][] => {
      if (isField(header)) return headersOfSchema({ [name]: header });
      if (!header.schema) return [[name, header.content || header.$ref ? header : toHeader(header)]];
      const { schema, ...others } = header;
      return [[name, isField(schema) ? { ...headersOfSchema({ [name]: schema })[0]![1], ...others } : header]];
    },
  );
  return Object.fromEntries(entries);
}
