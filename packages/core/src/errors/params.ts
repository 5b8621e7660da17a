import { isDate, isRegExp, isSet } from '../values/kinds.js';
import { isRecord, setOwn } from '../values/records.js';
import type { Params } from './issue.js';

/** Converts a rule's argument to a value that survives JSON unchanged: a `Date` or bigint becomes a string. */
export function toParam(value: unknown, depth = 8): unknown {
  if (typeof value === 'number') return Number.isFinite(value) ? value + 0 : String(value);
  if (typeof value === 'bigint' || isRegExp(value)) return String(value);
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return value;
  if (isDate(value)) return value.toJSON();
  if (depth === 0) return undefined;
  if (Array.isArray(value) || isSet(value)) return [...value].map((item) => toParam(item, depth - 1) ?? null);
  return isRecord(value) ? toParams(value, depth - 1) : undefined;
}

export function toParams(params: Params, depth?: number): Params {
  const safe: Params = {};
  for (const name of Object.keys(params)) {
    const value = toParam(params[name], depth);
    if (value !== undefined) setOwn(safe, name, value);
  }
  return safe;
}
