import { type Dictionary, getOwn, isRecord, isUnchanged, type ReplacedPart } from '@paramcast/core/internal';
import type { Request } from 'express';

// Express makes `req.params` anew for each layer, but carries values over: from the parent under `mergeParams`, and
// from a `param` callback that has run already.

/** Requests whose cast is running as a `param` callback. */
export const inParamCallback: WeakSet<Request> = new WeakSet();

function segmentsOf({ originalUrl }: Request): string[] {
  try {
    return originalUrl.split('?', 1)[0]!.split('/').map(decodeURIComponent);
  } catch {
    return [];
  }
}

/** Puts back what was sent in place of the values that are carried over from a cast. */
function withOriginals(params: Dictionary, replaced: ReplacedPart, req: Request): Dictionary {
  const { original, output } = replaced;
  if (!isRecord(original) || !isRecord(output)) return params;
  const isCarried = (key: string): boolean => {
    const value = getOwn(params, key);
    if (value === undefined || !isUnchanged(getOwn(replaced.snapshot as Dictionary, key), value)) return false;
    // Text that stands in the path may as well be this layer's own match.
    return value === getOwn(original, key) || typeof value !== 'string' || !segmentsOf(req).includes(value);
  };
  const keys = Object.keys(output);
  const carried = keys.filter(isCarried);
  if (!carried.some((key) => params[key] !== getOwn(original, key))) return params;
  const sent = Object.entries(original).filter(([key]) => carried.length === keys.length || carried.includes(key));
  return Object.fromEntries([...sent, ...Object.entries(params).filter(([key]) => !carried.includes(key))]);
}

export function readParams(req: Request, earlier: ReplacedPart | undefined): unknown {
  if (earlier && req.params === earlier.output) return earlier.inputFor(req.params);
  let params: Dictionary = req.params;
  for (let replaced = earlier; replaced; replaced = replaced.previous) params = withOriginals(params, replaced, req);
  return params;
}

/** What is to stand in `req.params`. Express skips the `param` callback of a name that it cannot find there. */
export function withAllNames(req: Request, value: unknown): unknown {
  const matched: Dictionary = req.params;
  const names = Object.getOwnPropertyNames(matched ?? {});
  if (inParamCallback.has(req))
    return { ...Object.fromEntries(names.map((name) => [name, matched[name]])), ...(isRecord(value) && value) };
  if (!isRecord(value) || !Object.isExtensible(value)) return value;
  // A `param` callback may have called the cast in a way of its own, so the other names stay, out of sight.
  for (const name of names.filter((one) => !Object.hasOwn(value, one))) {
    Object.defineProperty(value, name, { value: matched[name], writable: true, configurable: true });
  }
  return value;
}
