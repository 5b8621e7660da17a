import type { JsonSchema } from '@paramcast/core';
import {
  type Dictionary,
  getOrCreate,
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
import { nameOfRoute, warn } from './responses.js';
import { FORM, type Part, readWithUnreadableText, showUnreadableText } from './unreadable.js';

// Implements `castJsonSchemas`, which reads the query, the path and a form by a route's own JSON Schemas. Fastify then
// validates the result, and the handler gets what passed.

const formChunks = new WeakMap<FastifyRequest, unknown[]>();

/** Records a form's raw text, because its parser returns `''` for both `dry` and `dry=`. */
const keepFormText: preParsingHookHandler = (request, reply, payload, done) => {
  if (isFormType(request.headers['content-type'])) {
    const chunks: unknown[] = [];
    formChunks.set(request, chunks);
    // Unlike `on`, this does not start the stream before the parser listens. Recording stops once a reply, such as a
    // 413, is sent.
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

const sharedSchemasOf = (instance: FastifyInstance): References =>
  getOrCreate(sharedByInstance, instance, () => new References(instance.getSchemas()));

export const hasPartToRead = ({ querystring, query, params, body }: Dictionary): boolean =>
  (querystring ?? query ?? params ?? body) !== undefined;

export class JsonSchemaReader {
  /** A `castPlugin` in a child context can turn the option off again. */
  isOn = true;
  private readonly readers: Partial<Record<Part, JsonSchemaPartReader | null>> = {};
  private schema: Dictionary;
  private hasWarned = false;

  constructor(
    private readonly route: RouteOptions,
    private readonly instance: FastifyInstance,
  ) {
    // Later `onRoute` hooks may change the schema, so it is read again after them. It is not read later than that,
    // because the Swagger support then replaces it.
    this.schema = route.schema as Dictionary;
    instance.after(() => void (this.schema = route.schema as Dictionary));
    route.preValidation = [route.preValidation ?? [], this.readParts].flat();
    if (this.schema.body) route.preParsing = [route.preParsing ?? [], keepFormText].flat();
    if (route.attachValidation) route.preHandler = [showUnreadableText, route.preHandler ?? []].flat();
  }

  /**
   * Builds the readers, once the app's shared schemas are all known. The body's is built for the first form, since most
   * routes never get one.
   */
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
      this.leaveToFastify(part, cause);
    }
    return this.readers[part];
  }

  private leaveToFastify(part: Part, cause: unknown): void {
    const { route, hasWarned } = this;
    this.readers[part] = null;
    this.hasWarned = true;
    // Fastify declares a HEAD route for each GET, with the same schemas.
    if (hasWarned || route.method === 'HEAD') return;
    warn(`castJsonSchemas leaves the ${part} of ${nameOfRoute(route)} to Fastify: ${(cause as Error).message}`);
  }

  /**
   * Replaces a part of the request with its cast value. If some of it is unreadable, returns a function that finds the
   * error.
   */
  private readPart(part: Part, request: FastifyRequest): (() => Promise<Error | undefined>) | undefined {
    const reader = this.readerOf(part);
    const sent = reader && sentPartOf(part, request);
    if (!sent) return undefined;
    try {
      const { value } = reader.read(sent);
      if (value === undefined) return readWithUnreadableText(reader, sent, part, request);
      request[part] = value;
    } catch (cause) {
      // The deeper levels of a recursive schema are built only when input reaches them, so they can fail here.
      this.leaveToFastify(part, cause);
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
