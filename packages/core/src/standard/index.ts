import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { FieldDefinition } from '../definitions.js';
import { refuse } from '../errors/exceptions.js';
import { getOwn } from '../input/records.js';
import { isDefined } from '../schema/spec.js';
import type { Field } from '../typing/infer.js';
import { carrierOf } from './carrier.js';

const HOW_TO_DESCRIBE: Record<string, string> = {
  valibot: 'write fromStandard(toStandardJsonSchema(schema)), with @valibot/to-json-schema',
  zod: 'write it with "zod" 4.2 or later, and not with "zod/mini" or "zod/v3"',
};

const made = new WeakMap<object, unknown>();

/**
 * Makes a field of another library's schema. paramcast reads the request's text, and the library judges the result.
 * @param schema A Standard Schema that is also a Standard JSON Schema: Zod, ArkType, or Valibot through `toStandardJsonSchema`.
 * @example castQuery('page=2', fromStandard(z.object({ page: z.int() }))) // { ok: true, value: { page: 2 } }
 */
export function fromStandard<S extends StandardSchemaV1 & StandardJSONSchemaV1>(
  schema: S,
): Field<StandardSchemaV1.InferOutput<S>, StandardSchemaV1.InferInput<S>>;
export function fromStandard(schema: StandardSchemaV1 & StandardJSONSchemaV1): unknown {
  if (isDefined(schema)) return schema;
  const standard = schema?.['~standard'];
  if (typeof standard?.validate !== 'function')
    refuse('', 'fromStandard takes a Standard Schema, such as z.object({ … })');
  if (typeof standard.jsonSchema?.input !== 'function') {
    const hint = getOwn(HOW_TO_DESCRIBE, standard.vendor) ?? 'it must be a Standard JSON Schema too';
    refuse('', `this ${standard.vendor} schema gives no JSON Schema to say what to read; ${hint}`);
  }
  // It may be written inside a handler, and what is built for it is kept by the field.
  if (!made.has(schema)) made.set(schema, new FieldDefinition(carrierOf(schema)));
  return made.get(schema);
}
