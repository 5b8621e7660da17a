import { planOf } from '../engine/cache.js';
import { throwSchemaError } from '../errors/exceptions.js';
import { unknownName } from '../errors/suggest.js';
import type { Infer } from '../inference/infer.js';
import type { Parts } from '../input/parts.js';
import { writeJsonSchema } from '../json-schema/writer.js';
import { type OpenApiOperation, OpenApiWriter } from '../openapi/operation.js';
import { JsonWriter } from '../responses/json-writer.js';
import type { JsonSchema, JsonSchemaOptions } from '../types/scalar.js';
import { writeQuery } from './query-writer.js';

/**
 * Writes the query string, without `?`, that casts back to `value`. Fields left out are not written.
 * @example toQuery({ page: 2, ids: [4] }, { page: 'integer', ids: ['integer'] }) // 'page=2&ids=4'
 */
export function toQuery<const S extends object>(value: NoInfer<Partial<Infer<S>>>, schema: S): string {
  return writeQuery(planOf(schema).root, value);
}

const jsonWriters = new WeakMap<object, JsonWriter>();

/** A misspelt option must not leave strict mode off in silence. */
function readStrictOption(options: { strict?: unknown }): boolean {
  for (const name in options)
    if (name !== 'strict') throwSchemaError('', unknownName('toJson option', name, ['strict']));
  const strict = typeof options === 'object' ? (options?.strict ?? false) : undefined;
  return typeof strict === 'boolean'
    ? strict
    : throwSchemaError('', 'toJson takes { strict: true } or { strict: false }');
}

/**
 * Writes a value as JSON text, with only the keys that the schema declares. It checks no rule and runs no callback.
 * A value of the wrong kind, or one that lacks a required key, is a `TypeError`.
 * With `strict`, every value must have its declared type, or be convertible to it with nothing lost.
 * @example toJson({ id: 1, passwordHash: 'x' }, { id: 'integer' }) // '{"id":1}'
 * @example toJson({ count: '12' }, { count: 'integer' }, { strict: true }) // '{"count":12}'
 */
export function toJson(value: unknown, schema: object | string, options?: { strict?: boolean | undefined }): string {
  const isStrict = options !== undefined && readStrictOption(options);
  const { root } = planOf(schema);
  let writer = jsonWriters.get(root);
  if (!writer) jsonWriters.set(root, (writer = new JsonWriter(root, 'toJson')));
  return writer.write(value, isStrict);
}

/**
 * Describes a schema in JSON Schema. A rule that it cannot say is left out, so no clean and valid value is refused.
 * @example toJsonSchema({ page: { type: 'integer', min: 1 } }).properties // { page: { type: 'integer', minimum: 1 } }
 */
export function toJsonSchema(schema: object | string, options: JsonSchemaOptions = {}): JsonSchema {
  return writeJsonSchema(planOf(schema).root, options);
}

/** Describes a route's parts as an OpenAPI 3.1 operation, with its 400 response. */
export function toOpenApi(parts: Parts): OpenApiOperation {
  // An operation does not know where in a document it will stand, so it can refer to nothing.
  return new OpenApiWriter(false).operation(parts);
}
