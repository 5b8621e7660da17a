import { type Dictionary, getOwn, isRecord, isUnchanged, type ReplacedPart } from '@paramcast/core/internal';
import type { Request } from 'express';

// Express creates a new `req.params` for each layer, but copies values into it: from the parent router under
// `mergeParams`, and from a `param` callback that has already run. A later cast must read the text that was sent, not
// such a cast value.

/** Requests whose cast is running as a `param` callback. */
export const inParamCallback: WeakSet<Request> = new WeakSet();

function segmentsOf({ originalUrl }: Request): string[] {
  try {
    return originalUrl.split('?', 1)[0]!.split('/').map(decodeURIComponent);
  } catch {
    return [];
  }
}

/**
 * Replaces the values that an earlier cast produced with the text that was sent: `{ id: 7 }` becomes `{ id: '007' }`.
 */
function withOriginals(params: Dictionary, replaced: ReplacedPart, req: Request): Dictionary {
  const { original, output } = replaced;
  if (!isRecord(original) || !isRecord(output)) return params;
  const isFromCast = (key: string): boolean => {
    const value = getOwn(params, key);
    if (value === undefined || !isUnchanged(getOwn(replaced.snapshot as Dictionary, key), value)) return false;
    // A string that is also a segment of the URL may be this layer's own match, so it is kept.
    return value === getOwn(original, key) || typeof value !== 'string' || !segmentsOf(req).includes(value);
  };
  const keys = Object.keys(output);
  const fromCast = keys.filter(isFromCast);
  if (!fromCast.some((key) => params[key] !== getOwn(original, key))) return params;
  const sent = Object.entries(original).filter(([key]) => fromCast.length === keys.length || fromCast.includes(key));
  return Object.fromEntries([...sent, ...Object.entries(params).filter(([key]) => !fromCast.includes(key))]);
}

export function readParams(req: Request, earlier: ReplacedPart | undefined): unknown {
  if (earlier && req.params === earlier.output) return earlier.inputFor(req.params);
  let params: Dictionary = req.params;
  for (let replaced = earlier; replaced; replaced = replaced.previous) params = withOriginals(params, replaced, req);
  return params;
}

/**
 * Returns the new `req.params`: the cast value plus the matched names that the schema left out. Express skips the
 * `param` callback of a name that is missing there.
 */
export function withAllNames(req: Request, value: unknown): unknown {
  const matched: Dictionary = req.params;
  const names = Object.getOwnPropertyNames(matched ?? {});
  if (inParamCallback.has(req))
    return { ...Object.fromEntries(names.map((name) => [name, matched[name]])), ...(isRecord(value) && value) };
  if (!isRecord(value) || !Object.isExtensible(value)) return value;
  // A `param` callback may have called the middleware indirectly, so the other names are kept, but not enumerable.
  for (const name of names.filter((key) => !Object.hasOwn(value, key))) {
    Object.defineProperty(value, name, { value: matched[name], writable: true, configurable: true });
  }
  return value;
}
