import type { JsonSchema } from '@paramcast/core';
import {
  type Dictionary,
  isFormType,
  isPlain,
  isRecord,
  JsonSchemaPartReader,
  queryTextOf,
  References,
  type SentPart,
} from '@paramcast/core/internal';
import type {
  FastifyInstance,
  FastifyRequest,
  preParsingHookHandler,
  preValidationHookHandler,
  RouteOptions,
} from 'fastify';
import { compilerTraitsOf } from './compiler-probe.js';
import { fastify } from './input.js';
import { nameOfRoute, warn } from './replies.js';
import { FORM, type Part, readInPart, showUnreadableText } from './unreadable.js';

// `castJsonSchemas`: reads the query, the path and a form by a route's own JSON Schemas. Fastify then validates what we
// have read, and the handler gets what passed.

const formChunks = new WeakMap<FastifyRequest, unknown[]>();

/** A form's parser gives `''` for both `dry` and `dry=`, so we keep the text as it goes by. */
const keepFormText: preParsingHookHandler = (request, reply, payload, done) => {
  if (isFormType(request.headers['content-type'])) {
    const chunks: unknown[] = [];
    formChunks.set(request, chunks);
    // Unlike `on`, this does not start the stream before the parser listens. A body that is too large gets a reply.
    payload.prependListener('data', (chunk) => reply.sent || chunks.push(chunk));
  }
  done();
};

function sentPartOf(part: Part, request: FastifyRequest): SentPart | undefined {
  const input = part === 'query' ? fastify.query(request, false) : request[part];
  const mayBeForm = part === 'query' ? request.method === 'GET' || request.method === 'HEAD' : part === 'body';
  const text = (): string => (part === 'query' ? queryTextOf(request.url) : (formChunks.get(request)?.join('') ?? ''));
  return isRecord(input) ? { request, input, mayBeForm, text } : undefined;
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
  private readonly readers: Partial<Record<Part, JsonSchemaPartReader | null>> = {};
  private schema: Dictionary;
  private hasWarned = false;

  constructor(
    private readonly route: RouteOptions,
    private readonly instance: FastifyInstance,
  ) {
    // Later hooks may still change the schema. Later still, it is replaced by one that also describes our own parts.
    this.schema = route.schema as Dictionary;
    instance.after(() => void (this.schema = route.schema as Dictionary));
    route.preValidation = [route.preValidation ?? [], this.readParts].flat();
    if (this.schema.body) route.preParsing = [route.preParsing ?? [], keepFormText].flat();
    if (route.attachValidation) route.preHandler = [showUnreadableText, route.preHandler ?? []].flat();
  }

  /** Call it once the app's shared schemas are all known. A body's schema waits for a form, which most routes never get. */
  prepare(): void {
    for (const part of ['query', 'params'] as const) if (this.isOn) this.readerOf(part);
  }

  /** Fastify has by now replaced each schema of fluent-json-schema with its JSON Schema. */
  private schemaOf(part: Part): unknown {
    const { querystring, query, params, body } = this.schema;
    const inContent =
      isPlain(body) && isRecord(body.content) && Object.keys(body.content).some((type) => type.includes('/'));
    const form = inContent ? (body.content as Record<string, Dictionary | undefined>)[FORM]?.schema : body;
    return part === 'query' ? (querystring ?? query) : part === 'params' ? params : form;
  }

  private readerOf(part: Part): JsonSchemaPartReader | null {
    if (this.readers[part] !== undefined) return this.readers[part];
    const schema = this.schemaOf(part);
    this.readers[part] = null;
    if (schema === undefined || typeof schema === 'boolean') return null;
    try {
      if (!isPlain(schema) || Object.keys(schema).includes('~standard')) throw new Error('it is no JSON Schema');
      const location = part === 'params' ? 'path' : 'query';
      const converts = (): boolean => compilerTraitsOf(this.route, this.instance)!.converts;
      this.readers[part] =
        JsonSchemaPartReader.for(schema as JsonSchema, location, sharedSchemasOf(this.instance), converts) ?? null;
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

  /** Replaces a part with what is read of it. If some of it cannot be read, returns a function to find its error. */
  private readPart(part: Part, request: FastifyRequest): (() => Promise<Error | undefined>) | undefined {
    const reader = this.readerOf(part);
    const sent = reader && sentPartOf(part, request);
    if (!sent) return undefined;
    try {
      const { value } = reader.read(sent);
      if (value === undefined) return readInPart(reader, sent, part, request);
      request[part] = value;
    } catch (cause) {
      // The deeper levels of a recursive schema are looked at only when input gets there.
      this.giveUp(part, cause);
    }
    return undefined;
  }

  private readonly readParts: preValidationHookHandler = (request, _reply, done) => {
    if (!this.isOn) return done();
    const hasForm = isFormType(request.headers['content-type']);
    const params = this.readPart('params', request);
    const body = hasForm ? this.readPart('body', request) : undefined;
    const query = this.readPart('query', request);
    if (!params && !body && !query) return done();
    const findError = async (): Promise<Error | undefined> => {
      const error = (await params?.()) ?? (await body?.()) ?? (await query?.());
      if (!error || !request.routeOptions.attachValidation) return error;
      request.validationError = error as FastifyRequest['validationError'];
      return undefined;
    };
    findError().then(done, done);
  };
}
