import { throwSchemaError } from '../errors/exceptions.js';
import type { Catalog } from '../errors/issue.js';
import { unknownName } from '../errors/suggest.js';

/** The options that the adapters and `castRequest` share. */
export interface RequestOptions {
  /** The status for bad input. Default 400. */
  status?: number;
  /** The scenario that `when: { only, except }` is compared with. */
  scenario?: string;
  /** Stop at the first error. */
  abortEarly?: boolean;
  /** Catalogs by language tag, chosen by `Accept-Language`. English is always available. */
  locales?: Record<string, Catalog>;
  /** Read a JSON body as with `coerce: false`, except where a schema or field sets `coerce` itself. */
  strictJson?: boolean;
}

/** The options that both adapters have. */
export interface AdapterOptions extends RequestOptions {
  /** Remove the uploads that were written to disk: all of them if the cast fails, or else those that no field used. */
  removeUploads?: boolean;
}

const SHARED_OPTIONS = ['status', 'scenario', 'abortEarly', 'locales', 'strictJson'];

export const ADAPTER_OPTIONS = ['onError', 'removeUploads'];

/** Throws for an unknown or invalid option. `extraNames` lists the caller's options besides the shared ones. */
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
  validateBooleanOptions({ removeUploads, strictJson });
}

/** Throws a `SchemaError` that names the first of these options whose value is not a boolean. */
export function validateBooleanOptions(options: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(options))
    if (typeof value !== 'boolean') throwSchemaError('', `${name} must be true or false`);
}
