import type { Field, Infer } from '@paramcast/core';
import type { PartName } from '@paramcast/core/internal';
import type {
  FastifyPluginAsync,
  FastifyPluginOptions,
  FastifyTypeProvider,
  RawServerBase,
  RawServerDefault,
} from 'fastify';

export type { Problem, RequestIssue } from '@paramcast/core/internal';
export { type CastHook, type CastHookOptions, castHook } from './hook.js';
export { type CastPluginOptions, castPlugin } from './plugin.js';

type ValueOf<Schema> = Schema extends Field
  ? Infer<Schema>
  : Schema extends { content: infer Content }
    ? { [Type in keyof Content]: Content[Type] extends { schema: infer One } ? ValueOf<One> : unknown }[keyof Content]
    : unknown;

/** A Zod schema has the shape of a `Field` too, but its replies are another provider's business. */
type ReplyOf<Schema> = '~written' extends keyof Schema
  ? Infer<Schema>
  : Schema extends readonly (infer Item)[]
    ? readonly ReplyOf<Item>[]
    : unknown;

/**
 * Types `params`, `query`, `headers`, `body` and the reply from the route's schemas.
 * @example const app = Fastify().withTypeProvider<CastProvider>();
 */
export interface CastProvider extends FastifyTypeProvider {
  validator: ValueOf<this['schema']>;
  serializer: ReplyOf<this['schema']>;
}

/** A child plugin whose routes are typed, since a type provider does not reach into one. */
export type CastPluginAsync<
  Options extends FastifyPluginOptions = Record<never, never>,
  Server extends RawServerBase = RawServerDefault,
> = FastifyPluginAsync<Options, Server, CastProvider>;

type CastOf<Schema> = {
  [Key in keyof Schema as Schema[Key] extends Field ? (Key extends 'querystring' ? 'query' : Key) : never]: Infer<
    Schema[Key]
  >;
};

declare module 'fastify' {
  interface FastifySchema {
    /** A paramcast schema for the cookies. It needs `castPlugin`. */
    cookies?: unknown;
    /** The same for the cookies that @fastify/cookie verifies. */
    signedCookies?: unknown;
  }

  interface FastifyRequest<RouteGeneric, RawServer, RawRequest, SchemaCompiler> {
    /** Every part that paramcast has cast, headers and cookies included. */
    cast: Partial<Record<PartName, unknown>> & CastOf<SchemaCompiler>;
  }
}
