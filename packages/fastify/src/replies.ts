import {
  bareMediaType,
  type Dictionary,
  isRecord,
  isWholeAnswer,
  mayBeJson,
  planOf,
  refuse,
  responseWriter,
  toAnswer,
} from '@paramcast/core/internal';
import type { FastifyInstance, FastifySerializerCompiler, RouteOptions } from 'fastify';
import { explaining, serializerCompilerOf } from './compilers.js';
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
    refuse('', 'response takes schemas by status, as in { 200: User }');
  return isRecord(response) && Object.values(response).some(isOurAnswer);
}

export const nameOfRoute = ({ method, url }: RouteOptions): string => `${method} ${url}`;

export const warn = (message: string): void => process.emitWarning(message, 'ParamcastWarning');

/** Fastify finds a reply's schema by the bare media type, and sends the reply whole if it finds none. */
const bareTypeOf = (type: string): string => bareMediaType(type).replace('application/*', 'application/json');

/** Fastify and other plugins take what is under `response` for JSON Schema. So ours are kept here, and stand-ins go there. */
export class Replies {
  /** `null` is for an answer with no body. */
  private readonly schemas: unknown[] = [];
  private readonly writers: Write[] = [];

  constructor(route: RouteOptions, instance: FastifyInstance) {
    const warnings: string[] = [];
    const standIn = (schema: unknown, status: string, isJson = true): Dictionary => {
      const name = `The ${status} response of ${nameOfRoute(route)}`;
      if (isJson)
        return this.keep(
          schema,
          responseWriter(schema, name, (text) => warnings.push(text)),
        );
      planOf(schema);
      // Such a schema may describe what JSON cannot hold, so it is vetted only if a value is ever written by it.
      let write: Write | undefined;
      return this.keep(schema, (value) => (write ??= responseWriter(schema, name, warn))(value));
    };
    const response = mapValues(route.schema!.response as Dictionary, (written, status) => {
      if (!isOurAnswer(written)) return written;
      if (hasContent(written)) {
        const content: Dictionary = {};
        for (const [type, media] of Object.entries(toAnswer(written).content)) {
          const bare = bareTypeOf(type);
          const isOurs = isOurSchema(media.schema);
          const schema = isOurs ? { ...standIn(media.schema, status, mayBeJson(type)), [WRITTEN_AS]: type } : undefined;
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
    if (warnings.length > 0 && route.method !== 'HEAD') warn(warnings.join('. '));

    const compiler: FastifySerializerCompiler<unknown> = (definition) => {
      const { schema, httpStatus } = definition;
      const own = this.writers[(schema as Dictionary | undefined)?.[STANDS_FOR] as number];
      // A later hook or `reply.compileSerializationSchema` may bring a schema of ours.
      if (!own && isOurSchema(schema))
        return responseWriter(schema, `The ${httpStatus} response of ${nameOfRoute(route)}`, warn);
      return own ?? explaining(() => serializerCompilerOf(instance))(definition);
    };
    route.serializerCompiler = compiler;
  }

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
