import { STATUS_CODES } from 'node:http';
import {
  CastError,
  type CastValues,
  type PartName,
  type Parts,
  type PartsArgument,
  PROBLEM_TYPE,
  type Rejection,
  RequestCaster,
  writeProblem,
} from '@paramcast/core/internal';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { express } from './framework.js';
import { type CastParamsOptions, vetCastOptions } from './options.js';
import { inParamCallback } from './params.js';
import { casts } from './routes.js';

export type { Problem, RequestIssue } from '@paramcast/core/internal';
export { type OpenApiPaths, openApiPaths } from './openapi.js';
export type { CastParamsOptions } from './options.js';

declare global {
  namespace Express {
    interface Request {
      /** Every part that `castParams` has cast. It is typed where `castParams` wraps the handler. */
      cast: Partial<Record<PartName, unknown>>;
    }
  }
}

type ValueOr<P, Part, Otherwise> = Part extends keyof P ? CastValues<P>[Part] : Otherwise;

/** The request that a handler wrapped by `castParams` gets. */
export interface CastRequest<P>
  extends Request<
    ValueOr<P, 'params', Request['params']>,
    unknown,
    ValueOr<P, 'body', unknown>,
    ValueOr<P, 'query', Request['query']>
  > {
  cast: Request['cast'] & CastValues<P>;
}

/** What `castParams` gives. It types the handlers that follow it. */
export interface CastMiddleware<P>
  // Without Express's own types in the mix, an ordinary middleware earlier in the chain would not compile.
  extends RequestHandler<
    ValueOr<P, 'params', unknown> & Request['params'],
    unknown,
    ValueOr<P, 'body', unknown>,
    ValueOr<P, 'query', unknown> & Request['query']
  > {}

/** What `castParams` gives around a handler. */
export interface CastHandler extends RequestHandler {}

/** The type of `castParams`, and of what its `with` gives. */
export interface CastParams {
  /** A middleware that casts the parts of a request, and answers bad input with a problem. */
  <const P extends Parts, const T = unknown>(
    parts: PartsArgument<P, T>,
    options?: CastParamsOptions,
  ): CastMiddleware<NoInfer<P>>;
  /** The same around a handler, which gets exact types, `req.cast` included. */
  <const P extends Parts, const T = unknown>(
    parts: PartsArgument<P, T>,
    handler: (req: CastRequest<NoInfer<P>>, res: Response, next: NextFunction) => unknown,
    options?: CastParamsOptions,
  ): CastHandler;
  /** A `castParams` with these options as its defaults. */
  with(options: CastParamsOptions): CastParams;
}

type Handler = (req: Request, res: Response, next: NextFunction) => unknown;

function reject(
  { errors, status }: Rejection,
  options: CastParamsOptions,
  req: Request,
  res: Response,
  next: NextFunction,
): unknown {
  const { onError, locales } = options;
  if (locales) res.vary('Accept-Language');
  if (!onError) {
    return res
      .status(status)
      .type(PROBLEM_TYPE)
      .send(writeProblem(errors, status, STATUS_CODES[status]));
  }
  const error = Object.assign(new CastError(errors), { status, statusCode: status });
  if (onError === 'forward') return next(error);
  const before = res.statusCode;
  res.status(status);
  return new Promise((resolve) => resolve(onError(error, req, res, next))).catch((cause) => {
    if (!res.headersSent) res.status(before);
    throw cause;
  });
}

function middleware(parts: Parts, handler: Handler | undefined, options: CastParamsOptions): RequestHandler {
  vetCastOptions(options);
  const caster = new RequestCaster(parts, options, express);
  // As a `param` callback it is also given the value and the name. A fourth parameter would make it an error handler.
  const cast: RequestHandler = (req, res, next, ...valueAndName: unknown[]) => {
    if (valueAndName.length > 0) inParamCallback.add(req);
    else inParamCallback.delete(req);
    const proceed = (rejection: Rejection | undefined): unknown =>
      rejection ? reject(rejection, options, req, res, next) : handler ? handler(req, res, next) : next();
    // `next` takes a falsy value, or 'route', for a go-ahead.
    const fail = (cause: unknown): void =>
      next(typeof cause === 'object' && cause ? cause : new Error(String(cause), { cause }));
    try {
      const outcome = caster.cast(req);
      const result = outcome instanceof Promise ? outcome.then(proceed) : proceed(outcome);
      // Express 4 does not catch a rejection.
      if (result instanceof Promise) result.catch(fail);
    } catch (cause) {
      fail(cause);
    }
  };
  casts.set(cast, { parts, options, wrapsHandler: handler !== undefined });
  return cast;
}

function withDefaults(defaults: CastParamsOptions): CastParams {
  vetCastOptions(defaults);
  const create = (parts: Parts, second?: Handler | CastParamsOptions, third?: CastParamsOptions): RequestHandler =>
    typeof second === 'function'
      ? middleware(parts, second, { ...defaults, ...third })
      : middleware(parts, undefined, { ...defaults, ...second });
  return Object.assign(create, {
    with: (options: CastParamsOptions) => withDefaults({ ...defaults, ...options }),
  }) as CastParams;
}

/**
 * Casts the parts of a request on Express 4 and 5.
 * @example app.get('/products', castParams({ query: ListProducts }), (req, res) => res.json(req.query.page));
 */
export const castParams: CastParams = withDefaults({});
