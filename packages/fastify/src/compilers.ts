import { type Dictionary, rejectForeignSchema } from '@paramcast/core/internal';
import type { FastifyInstance, RouteOptions } from 'fastify';
import { serializerCompilerOf, validatorCompilerOf } from './internals.js';
import { isOurAnswer } from './response-spellings.js';

// Gives a clear error for a Zod or Valibot schema that was put on a route without `fromStandard`.

export { serializerCompilerOf };

/** A Standard Schema that has `$schema` is a JSON Schema too, as what `z.toJSONSchema` gives is. */
const isForeign = (schema: unknown): boolean => '~standard' in Object(schema) && !('$schema' in Object(schema));

/** Ajv's complaint about a Zod schema does not say what to do, so a compiler that refuses one gets our message. */
export function explaining<Definition extends { schema: unknown }, Compiled>(
  compiler: () => (definition: Definition) => Compiled,
): (definition: Definition) => Compiled {
  return (definition) => {
    try {
      return compiler()(definition);
    } catch (error) {
      if (isForeign(definition.schema)) rejectForeignSchema(definition.schema, '');
      throw error;
    }
  };
}

/** `others` are the route's schemas that are not ours. It throws for cookies, which no compiler ever gets. */
export function explainForeignSchemas(route: RouteOptions, others: Dictionary, instance: FastifyInstance): void {
  const { cookies, signedCookies, querystring, query, params, headers, body, response } = others;
  for (const schema of [cookies, signedCookies].filter(isForeign)) rejectForeignSchema(schema, '');
  const bodies = Object.values(Object(Object(body).content)).map((media) => Object(media).schema);
  if (
    !(route.validatorCompiler ?? instance.validatorCompiler) &&
    [querystring, query, params, headers, body, ...bodies].some(isForeign)
  )
    route.validatorCompiler = explaining(() => validatorCompilerOf(instance));
  const answers = Object.values(Object(response));
  if (
    !(route.serializerCompiler ?? instance.serializerCompiler) &&
    answers.some(isForeign) &&
    !answers.some(isOurAnswer)
  )
    route.serializerCompiler = explaining(() => serializerCompilerOf(instance));
}
