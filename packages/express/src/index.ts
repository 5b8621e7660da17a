import { STATUS_CODES } from 'node:http';
import {
  CastError,
  type Parts,
  PROBLEM_TYPE,
  type Rejection,
  RequestCaster,
  writeProblem,
} from '@paramcast/core/internal';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { attachCastInfo } from './cast-info.js';
import { express } from './framework.js';
import { type CastParamsOptions, validateCastParamsOptions } from './options.js';
import { inParamCallback } from './params.js';
import { addFilter, filterChooser, filterOf } from './responses.js';
import type { CastParams } from './types.js';

export type { Problem, RequestIssue } from '@paramcast/core/internal';
export { type OpenApiBase, type OpenApiDocument, type OpenApiPaths, openApiDocument, openApiPaths } from './openapi.js';
export type { CastParamsOptions } from './options.js';
export type { CastHandler, CastMiddleware, CastParams, CastRequest, CastResponse } from './types.js';

type Handler = (req: Request, res: Response, next: NextFunction) => unknown;

/** Sends the problem for bad input, or hands the error to `onError`. */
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

function createMiddleware(parts: Parts, handler: Handler | undefined, options: CastParamsOptions): RequestHandler {
  validateCastParamsOptions(options);
  const filterFor = filterChooser(options);
  const caster = new RequestCaster(parts, options, express);
  // Express also passes a `param` callback the value and the name. They are a rest parameter, because Express treats a
  // function with four parameters as an error handler.
  const cast: RequestHandler = (req, res, expressNext, ...valueAndName: unknown[]) => {
    const filter = filterFor(req, res);
    const next = filter ? addFilter(filter, cast, req, res, expressNext) : expressNext;
    if (valueAndName.length > 0) inParamCallback.add(req);
    else inParamCallback.delete(req);
    const proceed = (rejection: Rejection | undefined): unknown =>
      rejection ? reject(rejection, options, req, res, next) : handler ? handler(req, res, next) : next();
    // `next` would treat a thrown falsy value, or 'route', as success.
    const fail = (cause: unknown): void =>
      next(typeof cause === 'object' && cause ? cause : new Error(String(cause), { cause }));
    try {
      const outcome = caster.cast(req);
      const result = outcome instanceof Promise ? outcome.then(proceed) : proceed(outcome);
      // Express 4 does not catch a rejected promise.
      if (result instanceof Promise) result.catch(fail);
    } catch (cause) {
      fail(cause);
    }
  };
  attachCastInfo(cast, { parts, options, wrapsHandler: handler !== undefined });
  return cast;
}

/** Merges `responses` by status. Any other option replaces its default. */
function mergeOptions(defaults: CastParamsOptions, options: CastParamsOptions | undefined): CastParamsOptions {
  const both = defaults.responses &&
    options?.responses && { responses: { ...defaults.responses, ...options.responses } };
  return { ...defaults, ...options, ...both };
}

function withDefaults(defaults: CastParamsOptions): CastParams {
  validateCastParamsOptions(defaults);
  // This throws for a wrong response schema now, and not only when a route uses the defaults.
  filterOf({ responses: defaults.responses ?? {} });
  const create = (parts: Parts, second?: Handler | CastParamsOptions, third?: CastParamsOptions): RequestHandler =>
    typeof second === 'function'
      ? createMiddleware(parts, second, mergeOptions(defaults, third))
      : createMiddleware(parts, undefined, mergeOptions(defaults, second));
  return Object.assign(create, {
    with: (options: CastParamsOptions) => withDefaults(mergeOptions(defaults, options)),
  }) as CastParams;
}

/**
 * Casts the parts of a request on Express 4 and 5.
 * @example app.get('/products', castParams({ query: ListProducts }), (req, res) => res.json(req.query.page));
 */
export const castParams: CastParams = withDefaults({});
