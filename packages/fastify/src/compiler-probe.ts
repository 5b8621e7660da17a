import { getOrCreate, isThenable, silence } from '@paramcast/core/internal';
import type { FastifyInstance, FastifySchemaCompiler, RouteOptions } from 'fastify';

// An app may have any validator compiler, and Fastify does not say which. So it is probed once, with a small schema.

export interface CompilerTraits {
  /** False for a compiler of Zod's or Joi's schemas, and for an async one until its promise resolves. */
  takesJsonSchema: boolean;
  /** Whether it converts `'1'` to 1 in place, as Ajv does under `coerceTypes`. */
  converts: boolean;
}

const cache = new WeakMap<object, CompilerTraits>();

/** An error that the compiler throws or rejects with only means "no". It must not fail the boot or end the process. */
function probe(compile: FastifySchemaCompiler<object>): CompilerTraits {
  const traits = { takesJsonSchema: false, converts: false };
  const accept = (result: unknown): boolean => (traits.takesJsonSchema = !Object(result).error);
  try {
    const schema = { type: 'object', properties: { count: { type: 'integer' } } };
    const validate = compile({ schema, method: 'GET', url: '/', httpPart: 'querystring' });
    if (isThenable(validate)) silence(validate);
    const sample: { count: unknown } = { count: '1' };
    const [emptyResult, textResult] = [validate({}), validate(sample)];
    for (const result of [emptyResult, textResult]) if (isThenable(result)) silence(result);
    if (isThenable(emptyResult)) silence(emptyResult.then(accept));
    else accept(emptyResult);
    traits.converts = sample.count === 1;
  } catch {}
  return traits;
}

/** The traits of a route's validator compiler. `undefined` if Fastify has not needed one yet. */
export function compilerTraitsOf(route: RouteOptions, instance: FastifyInstance): CompilerTraits | undefined {
  const compile = (route.validatorCompiler ?? instance.validatorCompiler) as FastifySchemaCompiler<object> | undefined;
  return compile && getOrCreate(cache, compile, () => probe(compile));
}
