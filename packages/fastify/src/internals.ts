import { throwSchemaError } from '@paramcast/core/internal';
import type {
  FastifyInstance,
  FastifyRequest,
  FastifySchemaCompiler,
  FastifySerializerCompiler,
  RouteOptions,
} from 'fastify';

// Everything that this package relies on and Fastify does not make public. test/fastify/internals.test.js checks each
// on the oldest and the newest Fastify.

interface SchemaController {
  setupSerializer(options: unknown): void;
  setupValidator(options: unknown): void;
}

interface Parser {
  fn?: { name: string };
}

interface RouteContext {
  contentTypeParser?: { getParser?(type: string): Parser | undefined };
  schemaErrorFormatter?: RouteOptions['schemaErrorFormatter'];
}

/** Fastify keeps its state under symbols that it does not export, so they are found by their descriptions. */
function symbolNamed(name: string, object: object | null): symbol | undefined {
  if (object === null) return undefined;
  const own = Object.getOwnPropertySymbols(object).find(({ description }) => description === name);
  return own ?? symbolNamed(name, Object.getPrototypeOf(object));
}

/**
 * Fastify sets up its compilers only for a route that has none of its own, and has no public way to ask for them. A new
 * one from its compiler package would lack the app's `serializerOpts`, `ajv` and `compilersFactory`.
 */
function setUpCompiler(instance: FastifyInstance, method: keyof SchemaController): FastifyInstance {
  const [controller, options] = ['fastify.schemaController', 'fastify.options'].map((name) => {
    const key = symbolNamed(name, instance);
    if (!key) throwSchemaError('', `this release of Fastify has no ${name}; give the route a compiler of its own`);
    return Reflect.get(instance, key);
  });
  (controller as SchemaController)[method](options);
  return instance;
}

/** The serializer compiler that a route of this instance would get if it had none of its own. */
export const serializerCompilerOf = (instance: FastifyInstance): FastifySerializerCompiler<unknown> =>
  setUpCompiler(instance, 'setupSerializer').serializerCompiler as FastifySerializerCompiler<unknown>;

/** Likewise, the validator compiler. */
export const validatorCompilerOf = (instance: FastifyInstance): FastifySchemaCompiler<unknown> =>
  setUpCompiler(instance, 'setupValidator').validatorCompiler as FastifySchemaCompiler<unknown>;

/** By server, since one process may load two copies of Fastify. */
const contextKeys = new WeakMap<object, symbol | undefined>();

function routeContextOf(request: FastifyRequest): RouteContext | undefined {
  const { server } = request;
  if (!contextKeys.has(server)) contextKeys.set(server, symbolNamed('fastify.context', request));
  return Reflect.get(request, contextKeys.get(server)!);
}

/**
 * The parser that Fastify will use for a request's body. `hasContentTypeParser` matches only exact names, and does not
 * say whose parser it is. If Fastify moves its parsers, this returns `{}`, and Fastify rejects unparsable bodies itself.
 */
export function parserOf(request: FastifyRequest): Parser | undefined {
  const parsers = routeContextOf(request)?.contentTypeParser;
  try {
    return parsers?.getParser ? parsers.getParser(request.headers['content-type'] ?? '') : {};
  } catch {
    return undefined;
  }
}

/** Whether the body went through Fastify's own JSON parser, which only its function's name tells. */
export const hasOwnJsonParser = (request: FastifyRequest): boolean =>
  parserOf(request)?.fn?.name === 'defaultJsonParser';

/**
 * Ends the last `preParsing` hook so that Fastify parses no body. No option does that for one request. Fastify reads
 * `request.headers` once to see whether there is a body, so that one read finds none. Later reads get the real headers.
 */
export function skipParsing(request: FastifyRequest, done: () => void): void {
  const restore = (): boolean => Reflect.deleteProperty(request, 'headers');
  Object.defineProperty(request, 'headers', { configurable: true, get: () => restore() && {} });
  try {
    done();
  } finally {
    restore();
  }
}

/** The function that turns a validator's errors into the route's `Error`. Fastify has a setter for it, but no getter. */
export const schemaErrorFormatterOf = (request: FastifyRequest): RouteContext['schemaErrorFormatter'] =>
  routeContextOf(request)?.schemaErrorFormatter;

/**
 * Returns the instance itself, or its nearest ancestor, that may have registered @fastify/swagger: one that has its own
 * `swagger` or another function decorator, since the name is an option. Fastify has no getter for an instance's parent,
 * and `hasDecorator` includes inherited ones. This relies on the parent being the prototype, and decorators own keys.
 */
export function nearestDecoratedInstance(instance: object): object {
  const parent = Object.getPrototypeOf(instance);
  const isDecorator = (key: string): boolean =>
    key === 'swagger' || (!(key in parent) && typeof Reflect.get(instance, key) === 'function');
  return Object.keys(instance).some(isDecorator) ? instance : nearestDecoratedInstance(parent);
}

const UNKNOWN_CONSTRAINT = 'paramcastDocument';

/**
 * Passes a route to the `onRoute` hooks without serving it, and returns `false` if a hook throws. Fastify can neither
 * remove a route nor run those hooks on demand. This relies on it running them before its router rejects an unknown
 * constraint, with an error that names the constraint.
 */
export function runOnRouteHooks(instance: FastifyInstance, route: RouteOptions): boolean {
  try {
    instance.route({ ...route, constraints: { [UNKNOWN_CONSTRAINT]: 'never' } });
  } catch (error) {
    return String(error).includes(UNKNOWN_CONSTRAINT);
  }
  return true;
}
