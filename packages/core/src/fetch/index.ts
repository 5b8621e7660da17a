import { throwSchemaError } from '../errors/exceptions.js';
import type { CommonRequest, Framework } from '../http/framework.js';
import { type RequestOptions, validateRequestOptions } from '../http/options.js';
import { RequestCaster } from '../http/request-caster.js';
import type { CastValues, PartsArgument } from '../inference/parts.js';
import type { Parts, RequestIssue } from '../input/parts.js';
import { parseQuery, queryTextOf } from '../input/query-text.js';
import type { Meta } from '../rules/meta.js';
import { readWebBody } from './body.js';
import { toProblemResponse } from './response.js';

export type { Problem } from '../http/problem.js';
export type { CastValues } from '../inference/parts.js';
export type { RequestIssue } from '../input/parts.js';

/** The options of `castRequest`. */
export interface CastRequestOptions extends RequestOptions {
  /** The path parameters that the router found, or a promise of them. */
  params?: object;
  /** What callbacks get as `ctx.meta`. By default the request. */
  meta?: Meta;
  /** The maximum size of the body in bytes. A larger body gets a 413 response. Default 1 MiB. */
  bodyLimit?: number;
}

/** The cast parts, or the errors and a response that reports them to the client. */
export type CastRequestResult<Value> =
  | { ok: true; value: Value; errors?: undefined; response?: undefined }
  | { ok: false; errors: RequestIssue[]; response: Response; value?: undefined };

interface WebRequest extends CommonRequest {
  meta: unknown;
}

const NO_SIGNED_COOKIES = 'castRequest verifies no cookies; verify them yourself, and cast the result';

const webFramework: Framework<WebRequest> = {
  query: ({ url }) => parseQuery(queryTextOf(url)),
  body: ({ body }) => body,
  parsesJson: () => true,
  signedCookies: () => throwSchemaError('', NO_SIGNED_COOKIES),
  meta: ({ meta }) => meta,
};

/**
 * Casts the parts of a web `Request`, as used by Hono, Next.js, Remix and Workers.
 * @example
 * const result = await castRequest(request, { query: List });
 * if (!result.ok) return result.response;
 */
export function castRequest<const P extends Omit<Parts, 'signedCookies'>, const T = unknown>(
  request: Request,
  parts: PartsArgument<P, T>,
  options?: CastRequestOptions,
): Promise<CastRequestResult<CastValues<P>>>;
export async function castRequest(
  request: Request,
  parts: Parts,
  options: CastRequestOptions = {},
): Promise<CastRequestResult<unknown>> {
  validateRequestOptions(options, ['params', 'meta', 'bodyLimit']);
  const { params = {}, meta = request, bodyLimit = 2 ** 20 } = options;
  if (!(typeof bodyLimit === 'number' && bodyLimit >= 0)) throwSchemaError('', 'bodyLimit must be a number of bytes');
  if (typeof request?.headers?.get !== 'function')
    throwSchemaError('', 'castRequest takes a web Request; in Hono, that is c.req.raw');
  const caster = new RequestCaster(parts, options, webFramework);
  const webRequest: WebRequest = {
    url: request.url,
    headers: Object.fromEntries(request.headers),
    params: await params,
    body: parts.body && (await readWebBody(request, bodyLimit)),
    meta,
  };
  const rejection = await caster.cast(webRequest);
  if (!rejection) return { ok: true, value: webRequest.cast ?? {} };
  return { ok: false, errors: rejection.errors, response: toProblemResponse(rejection, options.locales !== undefined) };
}
