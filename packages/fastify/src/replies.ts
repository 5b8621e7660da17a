import {
  bareMediaType,
  type Dictionary,
  isRecord,
  isWholeAnswer,
  JsonWriter,
  matchMediaType,
  mayBeJson,
  missingSchemaError,
  planOf,
  throwSchemaError,
  toAnswer,
} from '@paramcast/core/internal';
import type {
  FastifyError,
  FastifyInstance,
  FastifySerializerCompiler,
  preSerializationHookHandler,
  RouteOptions,
} from 'fastify';
import { explaining, serializerCompilerOf } from './compilers.js';
import type { ResponseChecks } from './response-checks.js';
import { hasContent, isOurAnswer, isOurSchema } from './response-spellings.js';

// Writes a route's responses with `toJson`, and leaves the schemas that are not ours to the app's own compiler.

type Write = (value: unknown) => string;

/** Each schema of ours is replaced by a stand-in: a JSON Schema that holds, under this key, our number for it. */
const STANDS_FOR = 'x-paramcast-response';

/** The key under which a stand-in in `content` has its media type as it was written. */
export const WRITTEN_AS = 'x-paramcast-media-type';

/** Fastify's own compiler refuses this type. So if a hook takes ours away, the boot fails, and nothing leaks. */
const NO_JSON_SCHEMA = 'a-paramcast-response-needs-the-serializerCompiler-that-castPlugin-gave-its-route';

export const mapValues = <Value>(
  record: Record<string, Value>,
  change: (value: Value, key: string) => unknown,
): Dictionary => Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));

export function hasOurResponses(response: unknown): boolean {
  if (
    Array.isArray(response)
      ? isOurSchema(response)
      : isRecord(response) && '~standard' in response && isOurSchema(response)
  )
    throwSchemaError('', 'response takes schemas by status, as in { 200: User }');
  return isRecord(response) && Object.values(response).some(isOurAnswer);
}

export const nameOfRoute = ({ method, url }: RouteOptions): string => `${method} ${url}`;

export const warn = (message: string): void => process.emitWarning(message, 'ParamcastWarning');

/** Fastify finds a reply's schema by the bare media type, and sends the reply whole if it finds none. */
const bareTypeOf = (type: string): string => bareMediaType(type).replace(/^application\/\*$/, 'application/json');

/** Stands for the media type of a response that has a lone schema, which writes every type. */
const ANY_TYPE = '*/*';

/** Without a status of its own, the error would be sent with the 404 or the like that the handler had set. */
function asServerError(error: unknown): unknown {
  if (error instanceof Error) Reflect.set(error, 'statusCode', 500);
  return error;
}

/** Fastify and other plugins take what is under `response` for JSON Schema. So ours are kept here, and stand-ins go there. */
export class Replies {
  /** `null` is for an answer with no body. */
  private readonly schemas: unknown[] = [];
  private readonly writers: Write[] = [];
  /** What Fastify has compiled for the route, by status and then by media type, as those were written. */
  private readonly serializers = new Map<string, Map<string, Write>>();
  private hasRange = false;
  private hasHook = false;

  constructor(
    private readonly route: RouteOptions,
    instance: FastifyInstance,
    private readonly checks: ResponseChecks,
  ) {
    const standIn = (schema: unknown, status: string, isJson = true): Dictionary => {
      if (isJson) return this.keep(schema, this.writerOf(schema, status));
      planOf(schema);
      // Such a schema may describe what JSON cannot hold, so it is vetted only if a value is ever written by it.
      let write: Write | undefined;
      return this.keep(schema, (value) => (write ??= this.writerOf(schema, status))(value));
    };
    const response = mapValues(route.schema!.response as Dictionary, (written, status) => {
      if (!isOurAnswer(written)) return written;
      if (hasContent(written)) {
        const content: Dictionary = {};
        for (const [type, media] of Object.entries(toAnswer(written).content)) {
          const bare = bareTypeOf(type);
          this.hasRange ||= bare !== ANY_TYPE && type.includes('*');
          const isOurs = isOurSchema(media.schema);
          const schema = isOurs ? { ...standIn(media.schema, status, mayBeJson(bare)), [WRITTEN_AS]: type } : undefined;
          const isFree = !(bare in written.content || bare in content);
          content[schema && isFree ? bare : type] = schema ? { ...media, schema } : media;
        }
        return { ...written, content };
      }
      if (written === null) return { content: undefined, ...this.keep(null, () => '') };
      // Only `null` says that there is no body. An answer that is just not described is sent as it is.
      if (isWholeAnswer(written)) return { ...written, content: undefined, ...this.keep(null, JSON.stringify) };
      return isOurSchema(written) ? standIn(written, status) : written;
    });
    route.schema = { ...route.schema, response };

    const compiler: FastifySerializerCompiler<unknown> = (definition) => {
      const { schema, httpStatus = '', contentType = ANY_TYPE } = definition;
      const { [STANDS_FOR]: at, [WRITTEN_AS]: writtenAs = contentType } = Object(schema);
      // A later hook or `reply.compileSerializationSchema` may bring a schema of ours.
      const write =
        this.writers[at] ??
        (isOurSchema(schema)
          ? this.writerOf(schema, httpStatus)
          : explaining(() => serializerCompilerOf(instance))(definition));
      if (!checks.isReady) this.remember(httpStatus, [contentType, bareMediaType(writtenAs)], schema, write);
      return write;
    };
    route.serializerCompiler = compiler;
  }

  private remember(status: string, types: string[], schema: unknown, write: Write): void {
    const byType = this.serializers.get(status) ?? new Map<string, Write>();
    this.serializers.set(status, byType);
    // A response that has only a description is sent whole.
    if (write !== JSON.stringify && !isWholeAnswer(schema)) for (const type of types) byType.set(type, write);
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

  /** Gives the route the hook below if it needs it. Most routes do not, and stay the faster for it. */
  addHook(): void {
    if (this.hasHook || !(this.hasRange || this.checks.isStrict)) return;
    this.hasHook = true;
    this.route.preSerialization = [...[this.route.preSerialization ?? []].flat(), this.hook];
  }

  /** Does what Fastify's lookup of a schema does not: it matches media ranges, and fails if strict mode finds no schema. */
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

  /** Keeps a schema with its writer, and gives the stand-in. */
  private keep(schema: unknown, write: Write): Dictionary {
    this.writers.push(write);
    return { type: NO_JSON_SCHEMA, [STANDS_FOR]: this.schemas.push(schema) - 1 };
  }

  /** What a stand-in is for, and what a later hook has put beside it. `undefined` for anything else. */
  behind(written: unknown): [schema: unknown, added: Dictionary] | undefined {
    if (!isRecord(written) || !(STANDS_FOR in written)) return undefined;
    const { type: _, [STANDS_FOR]: at, ...added } = written;
    return [this.schemas[at as number], added];
  }
}
