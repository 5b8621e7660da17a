import {
  changedKeys,
  type Dictionary,
  isRecord,
  parseQuery,
  queryTextOf,
  replay,
  Unreadable,
} from '@paramcast/core/internal';
import type { Request } from 'express';

/** Where Express's parsers, and `qs` by default, stop reading without a word. */
const MOST_PAIRS = 1000;

const TOO_MANY_PAIRS = new Unreadable('limit', { limit: 'keys', max: MOST_PAIRS });

function countValues(value: unknown): number {
  if (!isRecord(value) && !Array.isArray(value)) return 1;
  return Object.values(value).reduce<number>((count, inner) => count + countValues(inner), 0);
}

/**
 * Express's own parsers lose pairs, indexes and whatever follows a bracket, each in its own way. So
 * the query is read again from the URL, and what a middleware has changed is laid over it.
 */
export function readQuery(req: Request): unknown {
  const text = queryTextOf(req.url);
  const isCustom = typeof req.app.get('query parser') === 'function';
  // In Express 5, `req.query` is a getter on the prototype until a middleware replaces it.
  if (!isCustom && !Object.hasOwn(req, 'query')) return parseQuery(text);

  const current: unknown = req.query;
  const pairs = text.slice(1).split('&');
  if (isCustom) {
    const isCutShort = pairs.length > MOST_PAIRS && isRecord(current) && countValues(current) === MOST_PAIRS;
    return isCutShort ? TOO_MANY_PAIRS : current;
  }
  const parse: ((text: string) => Dictionary) | undefined = req.app.get('query parser fn');
  const untouched = parse?.(text.slice(1)) ?? {};
  // A middleware that changed the query has not seen the rest of it.
  if (pairs.length > MOST_PAIRS && isRecord(current) && changedKeys(untouched, current).length > 0)
    return TOO_MANY_PAIRS;
  return replay(parseQuery(text), untouched, current);
}
