import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { FieldDefinition } from '../api/schema-classes.js';
import type { Field } from '../inference/infer.js';
import { isDefined } from '../schema/definition/spec.js';
import { getOrCreate } from '../values/cache.js';
import { toLibrarySchema } from './libraries/index.js';
import { wrapperSpecFor } from './wrapper.js';

/** Zod 3 has no JSON Schema, but is supported. Only its schemas have this method. */
interface Zod3 {
  _parse(input: never): unknown;
}

const fields = new WeakMap<object, unknown>();

/**
 * Makes a field from another library's schema. paramcast converts the request's strings, and the library validates them.
 * @param schema Zod from 3.24, except 4.0 and 4.1; ArkType; Valibot through `toStandardJsonSchema`; or any other that
 * is both a Standard Schema and a Standard JSON Schema.
 * @example castQuery('page=2', fromStandard(z.object({ page: z.int() }))) // { ok: true, value: { page: 2 } }
 */
export function fromStandard<S extends StandardSchemaV1 & (StandardJSONSchemaV1 | Zod3)>(
  schema: S,
): Field<StandardSchemaV1.InferOutput<S>, StandardSchemaV1.InferInput<S>>;
export function fromStandard(schema: StandardSchemaV1): unknown {
  if (isDefined(schema)) return schema;
  // The field is cached, so that a call inside a handler builds it only once.
  return getOrCreate(fields, schema, () => new FieldDefinition(wrapperSpecFor(toLibrarySchema(schema))));
}
