import type { Field, Infer, Serializable } from '@paramcast/core';
import type { PartName } from '@paramcast/core/internal';
import type {
  ContextConfigDefault,
  FastifyPluginAsync,
  FastifyPluginOptions,
  FastifyReply,
  FastifyRequest,
  FastifySchema,
  FastifyTypeProvider,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerBase,
  RawServerDefault,
  RouteGenericInterface,
} from 'fastify';

type ValueOf<Schema> = Schema extends Field
  ? Infer<Schema>
  : Schema extends { content: infer Content }
    ? { [Type in keyof Content]: Content[Type] extends { schema: infer One } ? ValueOf<One> : unknown }[keyof Content]
    : unknown;

/** A Zod schema has the shape of a `Field` too, but another provider types its replies. */
type ReplyOf<Schema> = '~written' extends keyof Schema
  ? Infer<Schema>
  : Schema extends readonly (infer Item)[]
    ? ReplyOf<Item>[]
    : unknown;

/** Fastify allows `send()` with no argument only if `undefined` is the payload's whole type. */
type Payload<Value> = [Value] extends [undefined] ? Value : Serializable<Value>;

/**
 * Types `params`, `query`, `headers`, `body` and the reply from the route's schemas.
 * @example const app = Fastify().withTypeProvider<CastProvider>();
 */
export interface CastProvider extends FastifyTypeProvider {
  validator: ValueOf<this['schema']>;
  serializer: Payload<ReplyOf<this['schema']>>;
}

/** A child plugin whose routes are typed, since a type provider does not reach into one. */
export type CastPluginAsync<
  Options extends FastifyPluginOptions = Record<never, never>,
  Server extends RawServerBase = RawServerDefault,
> = FastifyPluginAsync<Options, Server, CastProvider>;

/**
 * The request of a route with this `schema`, for a handler in a file of its own.
 * @example function list(request: CastRequest<typeof schema>, reply: CastReply<typeof schema>) {}
 */
export type CastRequest<Schema extends FastifySchema, Server extends RawServerBase = RawServerDefault> = FastifyRequest<
  RouteGenericInterface,
  Server,
  RawRequestDefaultExpression<Server>,
  Schema,
  CastProvider
>;

/** The reply of a route with this `schema`. Its `send` takes what `schema.response` declares. */
export type CastReply<Schema extends FastifySchema, Server extends RawServerBase = RawServerDefault> = FastifyReply<
  RouteGenericInterface,
  Server,
  RawRequestDefaultExpression<Server>,
  RawReplyDefaultExpression<Server>,
  ContextConfigDefault,
  Schema,
  CastProvider
>;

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
