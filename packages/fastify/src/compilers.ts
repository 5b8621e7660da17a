import { refuse } from '@paramcast/core/internal';
import type { FastifyInstance, FastifySchemaCompiler, FastifySerializerCompiler } from 'fastify';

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

export const validatorCompilerOf = (instance: FastifyInstance): FastifySchemaCompiler<unknown> =>
  setUp(instance, 'setupValidator').validatorCompiler as FastifySchemaCompiler<unknown>;
