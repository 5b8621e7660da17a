import { isDefined } from '../schema/definition/spec.js';
import type { JsonSchema } from '../types/scalar.js';
import { type Dictionary, isPlain } from '../values/records.js';
import { propertiesOf } from './parameters.js';

/** OpenAPI's header object. */
export interface Header {
  description?: unknown;
  required?: boolean;
  schema?: JsonSchema;
}

const JSON_TYPES: unknown[] = ['string', 'number', 'integer', 'boolean', 'array', 'object'];

/** Whether one header is written as a field of ours, and not as a JSON Schema or a header object. */
const isField = (written: unknown): boolean =>
  !isPlain(written) ||
  isDefined(written) ||
  (typeof written.type === 'string' && (typeof written.required === 'boolean' || !JSON_TYPES.includes(written.type))) ||
  isDefined(written.type);

const toHeader = ({ description, ...schema }: JsonSchema, required = false): Header => ({
  ...(description !== undefined && { description }),
  ...(required && { required }),
  schema,
});

/** A response's `headers` as OpenAPI has them. `describe` gives the JSON Schema of a schema or shape of ours. */
export function headersOf(written: unknown, describe: (schema: unknown) => JsonSchema): Record<string, Header> {
  const ofSchema = (schema: unknown): [string, Header][] =>
    propertiesOf(describe(schema)).map(([name, property, isRequired]) => [name, toHeader(property, isRequired)]);
  if (isField(written)) return Object.fromEntries(ofSchema(written));
  const entries = Object.entries(written as Record<string, Dictionary>).flatMap(([name, one]): [string, Header][] => {
    if (isField(one)) return ofSchema({ [name]: one });
    if (!one.schema) return [[name, one.content || one.$ref ? one : toHeader(one)]];
    const { schema, ...others } = one;
    return [[name, isField(schema) ? { ...ofSchema({ [name]: schema })[0]![1], ...others } : one]];
  });
  return Object.fromEntries(entries);
}
