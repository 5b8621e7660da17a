import { type Dictionary, refuse, refuseForeign } from '@paramcast/core/internal';
import type { FastifyInstance, FastifySchemaCompiler, FastifySerializerCompiler, RouteOptions } from 'fastify';
import { isOurAnswer } from './response-spellings.js';

// Fastify sets up its compilers only for a route that has none of its own, and has no public way to ask for them. A new
// one from its compiler package would lack the app's `serializerOpts`, `ajv` and `compilersFactory`. So this reaches in.

interface SchemaController {
  setupSerializer(options: unknown): void;
  setupValidator(options: unknown): void;
}

function internal(instance: object | null, name: string): unknown {
  if (instance === null)
    return refuse('', `this release of Fastify has no ${name}; give the route a compiler of its own`);
  const key = Object.getOwnPropertySymbols(instance).find(({ description }) => description === name);
  return key ? Reflect.get(instance, key) : internal(Object.getPrototypeOf(instance), name);
}

function setUp(instance: FastifyInstance, method: keyof SchemaController): FastifyInstance {
  (internal(instance, 'fastify.schemaController') as SchemaController)[method](internal(instance, 'fastify.options'));
  return instance;
}

/** The compiler that a route of this instance would get if it had none of its own. */
export const serializerCompilerOf = (instance: FastifyInstance): FastifySerializerCompiler<unknown> =>
  setUp(instance, 'setupSerializer').serializerCompiler as FastifySerializerCompiler<unknown>;

const validatorCompilerOf = (instance: FastifyInstance): FastifySchemaCompiler<unknown> =>
  setUp(instance, 'setupValidator').validatorCompiler as FastifySchemaCompiler<unknown>;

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
      if (isForeign(definition.schema)) refuseForeign(definition.schema, '');
      throw error;
    }
  };
}

/** `others` are the route's schemas that are not ours. It throws for cookies, which no compiler ever gets. */
export function explainForeignSchemas(route: RouteOptions, others: Dictionary, instance: FastifyInstance): void {
  const { cookies, signedCookies, querystring, query, params, headers, body, response } = others;
  for (const schema of [cookies, signedCookies].filter(isForeign)) refuseForeign(schema, '');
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
