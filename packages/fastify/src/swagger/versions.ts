import type { JsonSchema } from '@paramcast/core';
import { type Dictionary, isRecord, mapSchemas } from '@paramcast/core/internal';
import { mapValues } from '../responses.js';

// A route's `schema` serves every document, so paramcast writes it as OpenAPI 3.0. These functions convert it to the
// version of one document.

type Convert = (schema: JsonSchema) => JsonSchema;

/** Converts `nullable` and boolean exclusive bounds. @fastify/swagger converts only `nullable`, from 9.9.2 on. */
function toOpenApi31({ nullable, ...schema }: JsonSchema): JsonSchema {
  if (nullable && schema.type) schema.type = [...new Set([schema.type, 'null'].flat())];
  for (const [bound, exclusive] of [
    ['minimum', 'exclusiveMinimum'],
    ['maximum', 'exclusiveMaximum'],
  ] as const) {
    if (schema[exclusive] !== true) continue;
    schema[exclusive] = schema[bound];
    delete schema[bound];
  }
  return schema;
}

const withExamples: Convert = ({ example, ...schema }) =>
  example === undefined ? schema : { ...schema, examples: [example] };

const toSwagger2: Convert = ({ discriminator: _, ...schema }) => (schema.$ref ? { $ref: schema.$ref } : schema);

/** `version` is `undefined` for Swagger 2.0. */
export function convertComponent(version: string | undefined, schema: JsonSchema): JsonSchema {
  if (version?.startsWith('3.0')) return schema;
  return mapSchemas(schema, version ? (value) => withExamples(toOpenApi31(value)) : toSwagger2);
}

/** Converts each `schema` in an operation to OpenAPI 3.1, if that is the version. Skips examples and extensions. */
export function convertOperation(version: string | undefined, value: unknown): unknown {
  if (!version || version.startsWith('3.0') || typeof value !== 'object') return value;
  if (Array.isArray(value)) return value.map((inner) => convertOperation(version, inner));
  if (!isRecord(value)) return value;
  return mapValues(value, (inner, key) => {
    if (key === 'schema' && isRecord(inner)) return mapSchemas(inner, toOpenApi31);
    return /^(?:examples?|x-.*)$/.test(key) && !(isRecord(inner) && 'schema' in inner)
      ? inner
      : convertOperation(version, inner);
  });
}

const firstSchemaOf = (container: unknown): unknown =>
  Object.values((container as { content?: Record<string, Dictionary> }).content ?? {})[0]?.schema;

/** Converters from OpenAPI 3. Swagger 2.0 has no `content`, and puts a parameter's keywords on the parameter itself. */
export const SWAGGER_2 = {
  parameter: ({ schema, content, style, explode, ...parameter }: Dictionary): Dictionary => ({
    ...(isRecord(schema) && !schema.$ref ? schema : { type: 'string' }),
    ...parameter,
  }),
  body: (body: Dictionary): Dictionary => ({ name: 'body', in: 'body', schema: firstSchemaOf(body) }),
  response: (response: Dictionary): Dictionary => ({
    description: response.description,
    schema: firstSchemaOf(response),
  }),
};
