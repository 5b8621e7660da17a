import type { Infer, Serializable } from '@paramcast/core';
import type { CastValues, PartName, Parts, PartsArgument } from '@paramcast/core/internal';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import type { CastParamsOptions, Responses } from './options.js';

declare global {
  namespace Express {
    interface Request {
      /** Every part that `castParams` has cast. It is typed where `castParams` wraps the handler. */
      cast: Partial<Record<PartName, unknown>>;
    }
  }
}

type ValueOr<P, Part, Otherwise> = Part extends keyof P ? CastValues<P>[Part] : Otherwise;

/**
 * The request that a handler wrapped by `castParams` gets. Pass such a handler as `castParams(parts, handler)`: beside
 * `castParams(parts)` in a route's list it does not compile, because Express's types cannot say that the cast runs first.
 */
export interface CastRequest<P>
  extends Request<
    ValueOr<P, 'params', Request['params']>,
    unknown,
    ValueOr<P, 'body', unknown>,
    ValueOr<P, 'query', Request['query']>
  > {
  cast: Request['cast'] & CastValues<P>;
}

/**
 * Intersected with a `CastRequest`, this lets the request be passed wherever a plain `Request` is expected, without
 * changing the parts' types. TypeScript accepts `{}` for a record there only while the conditional type is deferred,
 * which is what `Pending` is for.
 */
// biome-ignore lint/complexity/noBannedTypes: only this type vanishes from an intersection and also fits every record
type AlsoRequest<Pending> = Pending extends unknown ? Request<{}, unknown, unknown, {}> : never;

type MediaType = `${string}/${string}`;

type BodyOfContent<Content> = {
  [Type in keyof Content]: Type extends `${string}${'json' | '*'}`
    ? Content[Type] extends { schema: infer Schema }
      ? Infer<Schema>
      : unknown
    : string | Uint8Array;
}[keyof Content];

type ResponseBody<Written> = Written extends null
  ? undefined
  : Written extends { content: infer Content extends object }
    ? [keyof Content] extends [MediaType]
      ? BodyOfContent<Content>
      : Infer<Written>
    : Infer<Written>;

type ResponseBodies<R> = { [Status in keyof R]: ResponseBody<R[Status]> }[keyof R];

/**
 * The response of a route with these `responses`, for a handler in a file of its own. `Shared` is the responses that
 * were given to `castParams.with`. A route that names no responses of its own may send anything.
 * @example function show(req: CastRequest<typeof parts>, res: CastResponse<typeof responses>) {}
 */
export type CastResponse<R, Shared = None> = Responses extends R
  ? Response
  : Response<Serializable<ResponseBodies<R> | ResponseBodies<Omit<Shared, keyof R>>>>;

type WithResponses<R> = Omit<CastParamsOptions, 'responses'> & { responses?: R };

type None = Record<never, never>;

/** The middleware that `castParams` returns. It types the handlers that follow it. */
export interface CastMiddleware<P>
  // Without Express's own types in the mix, an ordinary middleware earlier in the chain would not compile.
  extends RequestHandler<
    ValueOr<P, 'params', unknown> & Request['params'],
    unknown,
    ValueOr<P, 'body', unknown>,
    ValueOr<P, 'query', unknown> & Request['query']
  > {}

/** The handler that `castParams(parts, handler)` returns. */
export interface CastHandler extends RequestHandler {}

/** The type of `castParams`, and of what its `with` returns. */
export interface CastParams<Shared = None> {
  /** A middleware that casts the parts of a request, and responds to bad input with a problem. */
  <const P extends Parts, const T = unknown>(
    parts: PartsArgument<P, T>,
    options?: CastParamsOptions,
  ): CastMiddleware<NoInfer<P>>;
  /** Casts the parts of a request and then calls a handler, which gets exact types, `req.cast` included. */
  <const P extends Parts, const T = unknown, const R extends Responses = None>(
    parts: PartsArgument<P, T>,
    handler: <Pending>(
      req: CastRequest<NoInfer<P>> & AlsoRequest<Pending>,
      res: CastResponse<NoInfer<R>, Shared>,
      next: NextFunction,
    ) => unknown,
    options?: WithResponses<R>,
  ): CastHandler;
  /** A `castParams` with these options as its defaults. */
  with<const R extends Responses = None>(
    options: WithResponses<R>,
  ): Responses extends R ? CastParams<Shared> : CastParams<Omit<Shared, keyof R> & R>;
}
