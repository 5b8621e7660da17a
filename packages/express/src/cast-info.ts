import type { Parts } from '@paramcast/core/internal';
import { unwrapHandler } from './internals.js';
import type { CastParamsOptions } from './options.js';

/** The arguments of a `castParams` call, kept on its middleware so that the OpenAPI code can find them. */
export interface CastInfo {
  parts: Parts;
  options: CastParamsOptions;
  wrapsHandler: boolean;
}

/**
 * A string key, because wrappers such as express-async-errors copy only those onto the function that wraps a handler.
 */
const KEY = '~paramcast';

export const attachCastInfo = (middleware: object, cast: CastInfo): void =>
  void Object.assign(middleware, { [KEY]: cast });

export const castInfoOf = (handle: object): CastInfo | undefined =>
  (unwrapHandler(handle) as { [KEY]?: CastInfo })[KEY];
