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
 * Returns the query string, without `?`, that casts back to `value`. Missing fields are left out.
 * @example toQuery({ page: 2, ids: [4] }, { page: 'integer', ids: ['integer'] }) // 'page=2&ids=4'
 */
export function toQuery<const S extends object>(value: NoInfer<Partial<Infer<S>>>, schema: S): string {
  return writeQuery(planOf(schema).root, value);
}

const jsonWriters = new WeakMap<object, JsonWriter>();

/** Returns the `strict` option. Other options throw, so that a typo cannot silently leave strict mode off. */
function readStrictOption(options: { strict?: unknown }): boolean {
  for (const name in options)
    if (name !== 'strict') throwSchemaError('', unknownName('toJson option', name, ['strict']));
  const strict = typeof options === 'object' ? (options?.strict ?? false) : undefined;
  return typeof strict === 'boolean'
    ? strict
    : throwSchemaError('', 'toJson takes { strict: true } or { strict: false }');
}

/**
 * Serializes a value to JSON, with only the keys that the schema declares. It checks no rules and runs no callbacks. It
 * throws a `TypeError` if a value is of the wrong kind or lacks a required key. With `strict`, every value must have
 * its declared type, or convert to it without loss.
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
 * Converts a schema to JSON Schema. Rules that JSON Schema cannot express are left out, so the result never rejects a
 * valid value in its canonical form.
 * @example toJsonSchema({ page: { type: 'integer', min: 1 } }).properties // { page: { type: 'integer', minimum: 1 } }
 */
export function toJsonSchema(schema: object | string, options: JsonSchemaOptions = {}): JsonSchema {
  return writeJsonSchema(planOf(schema).root, options);
}

/** Describes the parts of a request as an OpenAPI 3.1 operation, including its 400 response. */
export function toOpenApi(parts: Parts): OpenApiOperation {
  // The operation's position in a document is unknown, so it cannot use `$ref`.
  return new OpenApiWriter(false).operation(parts);
}
