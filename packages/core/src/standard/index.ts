import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { FieldDefinition } from '../api/schema-classes.js';
import type { Field } from '../inference/infer.js';
import { isDefined } from '../schema/definition/spec.js';
import { toLibrarySchema } from './libraries/index.js';
import { wrapperSpecFor } from './wrapper.js';

/** Zod 3 gives no JSON Schema, but paramcast knows how to read it. Only it has this method. */
interface Zod3 {
  _parse(input: never): unknown;
}

const made = new WeakMap<object, unknown>();

/**
 * Makes a field of another library's schema. paramcast reads the request's text, and the library judges the result.
 * @param schema Zod from 3.24, but for 4.0 and 4.1; ArkType; Valibot through `toStandardJsonSchema`; or any other that
 * is both a Standard Schema and a Standard JSON Schema.
 * @example castQuery('page=2', fromStandard(z.object({ page: z.int() }))) // { ok: true, value: { page: 2 } }
 */
export function fromStandard<S extends StandardSchemaV1 & (StandardJSONSchemaV1 | Zod3)>(
  schema: S,
): Field<StandardSchemaV1.InferOutput<S>, StandardSchemaV1.InferInput<S>>;
export function fromStandard(schema: StandardSchemaV1): unknown {
  if (isDefined(schema)) return schema;
  // One field is kept for each schema, so a call inside a handler builds nothing the second time.
  if (!made.has(schema)) made.set(schema, new FieldDefinition(wrapperSpecFor(toLibrarySchema(schema))));
  return made.get(schema);
}
