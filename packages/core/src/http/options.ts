import { throwSchemaError } from '../errors/exceptions.js';
import type { Catalog } from '../errors/issue.js';
import { unknownName } from '../errors/suggest.js';

/** The options of every way to cast a request. */
export interface RequestOptions {
  /** The status for bad input. Default 400. */
  status?: number;
  /** The name that `when: { only, except }` looks at. */
  scenario?: string;
  /** Stop at the first error. */
  abortEarly?: boolean;
  /** Catalogs by language tag, chosen by `Accept-Language`. English is always on offer. */
  locales?: Record<string, Catalog>;
  /** Read a JSON body as under `coerce: false`, unless a schema or field says `coerce` itself. */
  strictJson?: boolean;
}

/** The options that both adapters have. */
export interface AdapterOptions extends RequestOptions {
  /** Remove the files that the request wrote to disk: all if the cast fails, and else those that no field took. */
  removeUploads?: boolean;
}

const SHARED_OPTIONS = ['status', 'scenario', 'abortEarly', 'locales', 'strictJson'];

export const ADAPTER_OPTIONS = ['onError', 'removeUploads'];

/** `own` names the options that the caller has besides the shared ones. */
export function validateRequestOptions(
  options: AdapterOptions & { onError?: unknown },
  extraNames: readonly string[],
): void {
  const allowed = [...SHARED_OPTIONS, ...extraNames];
  for (const name of Object.keys(options))
    if (!allowed.includes(name)) throwSchemaError('', unknownName('adapter option', name, allowed));
  const { status = 400, onError = 'forward', removeUploads = false, strictJson = false } = options;
  if (!(Number.isInteger(status) && status >= 400 && status < 600))
    throwSchemaError('', 'status must be from 400 to 599');
  if (onError !== 'forward' && typeof onError !== 'function')
    throwSchemaError('', 'onError must be a function or "forward"');
  if (typeof removeUploads !== 'boolean') throwSchemaError('', 'removeUploads must be true or false');
  if (typeof strictJson !== 'boolean') throwSchemaError('', 'strictJson must be true or false');
}
