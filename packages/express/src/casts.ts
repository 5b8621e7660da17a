import type { Parts } from '@paramcast/core/internal';
import { unwrapped } from './layers.js';
import type { CastParamsOptions } from './options.js';

/** What a middleware of `castParams` was made with. */
export interface Cast {
  parts: Parts;
  options: CastParamsOptions;
  wrapsHandler: boolean;
}

/** A plain property, since those are what express-async-errors and its like copy to the functions that they wrap it in. */
const KEY = '~paramcast';

export const mark = (middleware: object, cast: Cast): void => void Object.assign(middleware, { [KEY]: cast });

export const castIn = (handle: object): Cast | undefined => (unwrapped(handle) as { [KEY]?: Cast })[KEY];
