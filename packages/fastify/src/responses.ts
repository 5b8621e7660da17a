import {
  bareMediaType,
  type Dictionary,
  getOrCreate,
  isRecord,
  isResponseObject,
  JsonWriter,
  matchMediaType,
  mayBeJson,
  missingSchemaError,
  planOf,
  throwSchemaError,
  toResponseSpec,
} from '@paramcast/core/internal';
import type {
  FastifyError,
  FastifyInstance,
  FastifySerializerCompiler,
  preSerializationHookHandler,
  RouteOptions,
} from 'fastify';
import { withLibrarySchemaError } from './compilers.js';
import { serializerCompilerOf } from './internals.js';
import type { ResponseChecks } from './response-checks.js';
import { hasContent, isParamcastResponse, isParamcastSchema } from './response-notations.js';

// Serializes a route's responses with `toJson`, and leaves other schemas to the app's own serializer compiler.

type Write = (value: unknown) => string;

/**
 * Each paramcast schema is replaced with a placeholder: a JSON Schema that has the real schema's index under this key.
 */
const PLACEHOLDER_INDEX = 'x-paramcast-response';

/** The key under which a placeholder in `content` keeps its media type as the app wrote it. */
export const WRITTEN_AS = 'x-paramcast-media-type';

/**
 * The placeholder's `type`, which Fastify's compiler rejects. If a hook removes paramcast's compiler, the boot fails
 * and nothing leaks.
 */
const INVALID_TYPE = 'a-paramcast-response-needs-the-serializerCompiler-that-castPlugin-gave-its-route';

export const mapValues = <Value>(
  record: Record<string, Value>,
  change: (value: Value, key: string) => unknown,
): Dictionary => Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));

export function hasParamcastResponses(response: unknown): boolean {
  if (
    Array.isArray(response)
      ? isParamcastSchema(response)
      : isRecord(response) && '~standard' in response && isParamcastSchema(response)
  )
    throwSchemaError('', 'response takes schemas by status, as in { 200: User }');
  return isRecord(response) && Object.values(response).some(isParamcastResponse);
}

export const nameOfRoute = ({ method, url }: RouteOptions): string => `${method} ${url}`;

export const warn = (message: string): void => process.emitWarning(message, 'ParamcastWarning');

/** Fastify finds a reply's schema by the bare media type, and sends the reply whole if it finds none. */
const bareTypeOf = (type: string): string => bareMediaType(type).replace(/^application\/\*$/, 'application/json');

/** The media type of a response with no `content`, whose one schema serializes every type. */
const ANY_TYPE = '*/*';

/** Without a status of its own, the error would be sent with the 404 or the like that the handler had set. */
function asServerError(error: unknown): unknown {
  if (error instanceof Error) Reflect.set(error, 'statusCode', 500);
  return error;
}

/**
 * The paramcast schemas under a route's `response`. Fastify and other plugins assume JSON Schema there, so the
 * constructor swaps them for placeholders, and gives the route a serializer compiler that maps each placeholder back to
 * its writer.
 */
export class RouteResponses {
  /** By placeholder index. `null` is for a response that has no schema. */
  private readonly schemas: unknown[] = [];
  private readonly writers: Write[] = [];
  /** The serializers that Fastify has compiled for the route, by status and then by media type. */
  private readonly serializers = new Map<string, Map<string, Write>>();
  private hasRange = false;
  private hasHook = false;

  constructor(
    private readonly route: RouteOptions,
    instance: FastifyInstance,
    private readonly checks: ResponseChecks,
  ) {
    const placeholderFor = (schema: unknown, status: string, isJson = true): Dictionary => {
      if (isJson) return this.addPlaceholder(schema, this.writerOf(schema, status));
      planOf(schema);
      // A schema for another media type may describe what JSON cannot hold, so it is validated only if it is ever used.
      let write: Write | undefined;
      return this.addPlaceholder(schema, (value) => (write ??= this.writerOf(schema, status))(value));
    };
    const response = mapValues(route.schema!.response as Dictionary, (written, status) => {
      if (!isParamcastResponse(written)) return written;
      if (hasContent(written)) {
        const content: Dictionary = {};
        for (const [type, media] of Object.entries(toResponseSpec(written).content)) {
          const bare = bareTypeOf(type);
          this.hasRange ||= bare !== ANY_TYPE && type.includes('*');
          const isParamcast = isParamcastSchema(media.schema);
          const schema = isParamcast
            ? { ...placeholderFor(media.schema, status, mayBeJson(bare)), [WRITTEN_AS]: type }
            : undefined;
          const isFree = !(bare in written.content || bare in content);
          content[schema && isFree ? bare : type] = schema ? { ...media, schema } : media;
        }
        return { ...written, content };
      }
      if (written === null) return { content: undefined, ...this.addPlaceholder(null, () => '') };
      // Only `null` means no body. A response that merely has no schema is sent as it is.
      if (isResponseObject(written))
        return { ...written, content: undefined, ...this.addPlaceholder(null, JSON.stringify) };
      return isParamcastSchema(written) ? placeholderFor(written, status) : written;
    });
    route.schema = { ...route.schema, response };

    const compiler: FastifySerializerCompiler<unknown> = (definition) => {
      const { schema, httpStatus = '', contentType = ANY_TYPE } = definition;
      const { [PLACEHOLDER_INDEX]: index, [WRITTEN_AS]: writtenAs = contentType } = Object(schema);
      // A later hook or `reply.compileSerializationSchema` may supply a paramcast schema that has no placeholder.
      const write =
        this.writers[index] ??
        (isParamcastSchema(schema)
          ? this.writerOf(schema, httpStatus)
          : withLibrarySchemaError(() => serializerCompilerOf(instance))(definition));
      if (!checks.isReady) this.recordSerializer(httpStatus, [contentType, bareMediaType(writtenAs)], schema, write);
      return write;
    };
    route.serializerCompiler = compiler;
  }

  private recordSerializer(status: string, types: string[], schema: unknown, write: Write): void {
    const byType = getOrCreate(this.serializers, status, () => new Map());
    // A response that has only a description is sent whole.
    if (write !== JSON.stringify && !isResponseObject(schema)) for (const type of types) byType.set(type, write);
  }

  private writerOf(schema: unknown, status: string): Write {
    const writer = new JsonWriter(planOf(schema).root, `The ${status} response of ${nameOfRoute(this.route)}`);
    this.checks.add(writer.unfiltered());
    return (value) => {
      try {
        return writer.write(value, this.checks.isStrict);
      } catch (error) {
        throw asServerError(error);
      }
    };
  }

  /** Adds the `preSerialization` hook if the route needs it. Most routes do not, and are faster without it. */
  addHook(): void {
    if (this.hasHook || !(this.hasRange || this.checks.isStrict)) return;
    this.hasHook = true;
    this.route.preSerialization = [...[this.route.preSerialization ?? []].flat(), this.hook];
  }

  /**
   * Adds two things to Fastify's lookup of a serializer: it matches media ranges, and fails in strict mode if no schema
   * applies.
   */
  private readonly hook: preSerializationHookHandler = (_request, reply, payload, done) => {
    const { serializers, checks, schemas, route } = this;
    const status = String(reply.statusCode);
    const sent = bareMediaType(String(reply.getHeader('content-type')));
    const byType = serializers.get(status) ?? serializers.get(`${status[0]}xx`) ?? serializers.get('default');
    const type = matchMediaType([...(byType?.keys() ?? [])], sent);
    if (!sent.includes('json') || type === sent || type === ANY_TYPE) return done(null, payload);
    if (type !== undefined) {
      reply.serializer((value: unknown) => {
        // If writing fails, the error's response must not be written by the same schema.
        reply.serializer(null as never);
        return byType!.get(type)!(value);
      });
      return done(null, payload);
    }
    const error = checks.isStrict && schemas.some(Boolean) && missingSchemaError(reply.statusCode, nameOfRoute(route));
    if (!error) return done(null, payload);
    reply.code(500);
    done(error as FastifyError);
  };

  /** Stores a schema and its writer, and returns their placeholder. */
  private addPlaceholder(schema: unknown, write: Write): Dictionary {
    this.writers.push(write);
    return { type: INVALID_TYPE, [PLACEHOLDER_INDEX]: this.schemas.push(schema) - 1 };
  }

  /**
   * Returns the schema behind a placeholder and the keys that later hooks added to it, or `undefined` for any other
   * value.
   */
  resolvePlaceholder(written: unknown): [schema: unknown, added: Dictionary] | undefined {
    if (!isRecord(written) || !(PLACEHOLDER_INDEX in written)) return undefined;
    const { type: _, [PLACEHOLDER_INDEX]: index, ...added } = written;
    return [this.schemas[index as number], added];
  }
}
