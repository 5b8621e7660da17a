import {
  changedKeys,
  type Dictionary,
  isRecord,
  parseQuery,
  queryTextOf,
  ReadError,
  replayChanges,
} from '@paramcast/core/internal';
import type { Request } from 'express';

/** Where Express's parsers, and `qs` by default, stop reading without a word. */
const MOST_PAIRS = 1000;

const TOO_MANY_PAIRS = new ReadError('limit', { limit: 'keys', max: MOST_PAIRS });

function countValues(value: unknown): number {
  if (!isRecord(value) && !Array.isArray(value)) return 1;
  return Object.values(value).reduce<number>((count, inner) => count + countValues(inner), 0);
}

/**
 * Express's own parsers lose pairs, indexes and whatever follows a bracket, each in its own way. So
 * the query is read again from the URL, and what a middleware has changed is laid over it.
 */
export function readQuery(req: Request, isReplaced: boolean): unknown {
  const text = queryTextOf(req.url);
  const isCustom = typeof req.app.get('query parser') === 'function';
  // In Express 5, `req.query` is a getter on the prototype until a middleware replaces it.
  if (!isCustom && (isReplaced || !Object.hasOwn(req, 'query'))) return parseQuery(text);

  const parser: ((text: string) => Dictionary) | undefined = req.app.get('query parser fn');
  const parse = (query: string): Dictionary => parser?.(query.slice(1)) ?? {};
  const current: unknown = isReplaced ? parse(text) : req.query;
  const isLong = text.split('&', MOST_PAIRS + 1).length > MOST_PAIRS;
  if (!isRecord(current)) return current;
  const changesFrom = (query: Dictionary): number => changedKeys(query, current).length;
  // Express 4 parses the query once, so `req.query` may be that of a URL which has been rewritten since.
  const first = queryTextOf(req.originalUrl);
  const isStale = first !== text && changesFrom(parse(first)) < changesFrom(parse(text));
  if (isCustom) {
    if (isLong && countValues(current) === MOST_PAIRS) return TOO_MANY_PAIRS;
    return isStale ? replayChanges(parse(text), parse(first), current) : current;
  }
  const untouched = parse(isStale ? first : text);
  // A middleware that changed the query has not seen the rest of it.
  return isLong && changesFrom(untouched) > 0 ? TOO_MANY_PAIRS : replayChanges(parseQuery(text), untouched, current);
}
