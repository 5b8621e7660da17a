import type { JsonSchema } from '@paramcast/core';
import {
  type Dictionary,
  isFormType,
  isPlain,
  isRecord,
  type ReadPart,
  References,
  readerBeforeValidator,
} from '@paramcast/core/internal';
import type {
  FastifyInstance,
  FastifyRequest,
  HookHandlerDoneFunction,
  onErrorHookHandler,
  RouteOptions,
} from 'fastify';
import type { CastHook } from './hook.js';
import { fastify } from './input.js';
import { nameOfRoute, warn } from './replies.js';

// `castJsonSchemas`: reads the query, the path and a form by a route's own JSON Schemas, before Fastify validates them.

type Part = 'query' | 'params' | 'body';

const FORM = 'application/x-www-form-urlencoded';

/** The parts as they were sent, of a request in which something could not be read. */
const originals = new WeakMap<FastifyRequest, Partial<Record<Part, unknown>>>();

/** Whoever runs after the validator is shown what was sent, and not the marks that were there for it to refuse. */
function restore(request: FastifyRequest, _reply: unknown, done: () => void): void {
  const sent = originals.get(request);
  if (sent) Object.assign(request, sent);
  done();
}

const sharedByInstance = new WeakMap<FastifyInstance, References>();

function sharedSchemasOf(instance: FastifyInstance): References {
  if (!sharedByInstance.has(instance)) sharedByInstance.set(instance, new References(instance.getSchemas()));
  return sharedByInstance.get(instance)!;
}

export const hasPartToRead = ({ querystring, query, params, body }: Dictionary): boolean =>
  (querystring ?? query ?? params ?? body) !== undefined;

export class JsonSchemaReader {
  /** A plugin that is registered further in can turn it off again. */
  isOn = true;
  private readonly readers: Partial<Record<Part, ReadPart | null>> = {};
  private schema: Dictionary;
  private converts: boolean | undefined;
  private hasWarned = false;

  constructor(
    private readonly route: RouteOptions,
    private readonly instance: FastifyInstance,
  ) {
    // Later hooks may still change the schema. Later still, it is replaced by one that also describes our own parts.
    this.schema = route.schema as Dictionary;
    instance.after(() => void (this.schema = route.schema as Dictionary));
    const read: CastHook = (request, _reply, done) => this.read(request, done);
    const onError: onErrorHookHandler = (request, reply, _error, done) => restore(request, reply, done);
    route.preValidation = [route.preValidation ?? [], read].flat();
    route.preHandler = [restore, route.preHandler ?? []].flat();
    route.onError = [onError, route.onError ?? []].flat();
  }

  /** Call it once the app's shared schemas are all known. A body's schema waits for a form, which most routes never get. */
  prepare(): void {
    for (const part of ['query', 'params'] as const) if (this.isOn) this.readerOf(part);
  }

  private readonly validatorConverts = (): boolean => {
    const compile = this.route.validatorCompiler ?? this.instance.validatorCompiler!;
    const schema: object = { type: 'object', properties: { count: { type: 'integer' } } };
    const sample = { count: '1' };
    try {
      if (this.converts === undefined) compile({ schema, method: 'GET', url: '/', httpPart: 'querystring' })(sample);
    } catch {
      // It takes only schemas of its own making, as TypeBox's compiler does, and that tries no branches.
    }
    return (this.converts ??= typeof sample.count === 'number');
  };

  private schemaOf(part: Part): unknown {
    const { querystring, query, params, body } = this.schema;
    const inContent =
      isPlain(body) && isRecord(body.content) && Object.keys(body.content).some((type) => type.includes('/'));
    const form = inContent ? (body.content as Record<string, Dictionary | undefined>)[FORM]?.schema : body;
    const written = part === 'query' ? (querystring ?? query) : part === 'params' ? params : form;
    return isRecord(written) && (written.isFluentSchema || written.isFluentJSONSchema) ? written.valueOf() : written;
  }

  private readerOf(part: Part): ReadPart | null {
    if (this.readers[part] !== undefined) return this.readers[part];
    const schema = this.schemaOf(part);
    this.readers[part] = null;
    if (schema === undefined || typeof schema === 'boolean') return null;
    try {
      if (!isPlain(schema) || Object.keys(schema).includes('~standard')) throw new Error('it is no JSON Schema');
      const carrier = part === 'params' ? 'path' : 'query';
      this.readers[part] =
        readerBeforeValidator(schema as JsonSchema, carrier, sharedSchemasOf(this.instance), this.validatorConverts) ??
        null;
    } catch (cause) {
      this.giveUp(part, cause);
    }
    return this.readers[part];
  }

  private giveUp(part: Part, cause: unknown): void {
    const { route, hasWarned } = this;
    this.readers[part] = null;
    this.hasWarned = true;
    // Fastify declares a HEAD route for each GET, with the same schemas.
    if (hasWarned || route.method === 'HEAD') return;
    warn(`castJsonSchemas leaves the ${part} of ${nameOfRoute(route)} to Fastify: ${(cause as Error).message}`);
  }

  private readPart(part: Part, request: FastifyRequest): void {
    const reader = this.readerOf(part);
    const sent = reader && (part === 'query' ? fastify.query(request, false) : request[part]);
    if (!isRecord(sent)) return;
    try {
      const [read, isWhole] = reader!(sent, request);
      if (!isWhole) originals.set(request, { ...originals.get(request), [part]: request[part] });
      request[part] = read;
    } catch (cause) {
      // The deeper levels of a recursive schema are looked at only when input gets there.
      this.giveUp(part, cause);
    }
  }

  private read(request: FastifyRequest, done: HookHandlerDoneFunction): void {
    if (this.isOn) {
      this.readPart('params', request);
      this.readPart('query', request);
      if (request.body !== undefined && isFormType(request.headers['content-type'])) this.readPart('body', request);
    }
    done();
  }
}
