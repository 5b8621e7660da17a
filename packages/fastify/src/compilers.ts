import { type Dictionary, rejectForeignSchema } from '@paramcast/core/internal';
import type { FastifyInstance, RouteOptions } from 'fastify';
import { serializerCompilerOf, validatorCompilerOf } from './internals.js';
import { isParamcastResponse } from './response-notations.js';

// Gives a clear error for a Zod or Valibot schema that was put on a route without `fromStandard`.

/** A Standard Schema that has `$schema`, such as the result of `z.toJSONSchema`, is a JSON Schema too. */
const isLibrarySchema = (schema: unknown): boolean => '~standard' in Object(schema) && !('$schema' in Object(schema));

/** Wraps a compiler so that its failure on a Zod schema gets paramcast's message. Ajv's does not say what to do. */
export function withLibrarySchemaError<Definition extends { schema: unknown }, Compiled>(
  compiler: () => (definition: Definition) => Compiled,
): (definition: Definition) => Compiled {
  return (definition) => {
    try {
      return compiler()(definition);
    } catch (error) {
      if (isLibrarySchema(definition.schema)) rejectForeignSchema(definition.schema, '');
      throw error;
    }
  };
}

/**
 * `others` are the route's schemas that are not paramcast's. Fastify compiles no cookie schemas, so those throw at
 * once.
 */
export function explainLibrarySchemas(route: RouteOptions, others: Dictionary, instance: FastifyInstance): void {
  const { cookies, signedCookies, querystring, query, params, headers, body, response } = others;
  for (const schema of [cookies, signedCookies].filter(isLibrarySchema)) rejectForeignSchema(schema, '');
  const bodies = Object.values(Object(Object(body).content)).map((media) => Object(media).schema);
  if (
    !(route.validatorCompiler ?? instance.validatorCompiler) &&
    [querystring, query, params, headers, body, ...bodies].some(isLibrarySchema)
  )
    route.validatorCompiler = withLibrarySchemaError(() => validatorCompilerOf(instance));
  const responses = Object.values(Object(response));
  if (
    !(route.serializerCompiler ?? instance.serializerCompiler) &&
    responses.some(isLibrarySchema) &&
    !responses.some(isParamcastResponse)
  )
    route.serializerCompiler = withLibrarySchemaError(() => serializerCompilerOf(instance));
}
