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
import { queryParserOf } from './internals.js';

/** Express's parsers, and `qs` by default, silently ignore the pairs after this many. */
const MAX_PAIRS = 1000;

const TOO_MANY_PAIRS = new ReadError('limit', { limit: 'keys', max: MAX_PAIRS });

function countValues(value: unknown): number {
  if (!isRecord(value) && !Array.isArray(value)) return 1;
  return Object.values(value).reduce<number>((count, child) => count + countValues(child), 0);
}

/**
 * Returns the query to cast. Express's own parsers lose pairs, indexes and text after a bracket, so the query is parsed
 * again from the URL, and the changes that middleware made to `req.query` are replayed on it. The output of an app's
 * custom parser is used as it is. `isReplaced` means that `req.query` holds the output of an earlier cast.
 */
export function readQuery(req: Request, isReplaced: boolean): unknown {
  const text = queryTextOf(req.url);
  const isCustom = typeof req.app.get('query parser') === 'function';
  // In Express 5, `req.query` is a getter on the prototype until a middleware replaces it.
  if (!isCustom && (isReplaced || !Object.hasOwn(req, 'query'))) return parseQuery(text);

  const parser = queryParserOf(req);
  const parse = (query: string): Dictionary => parser?.(query.slice(1)) ?? {};
  const current: unknown = isReplaced ? parse(text) : req.query;
  const isLong = text.split('&', MAX_PAIRS + 1).length > MAX_PAIRS;
  if (!isRecord(current)) return current;
  const changesFrom = (query: Dictionary): number => changedKeys(query, current).length;
  // Express 4 parses the query once, so after a rewrite of `req.url`, `req.query` may still be the original URL's.
  const originalText = queryTextOf(req.originalUrl);
  const isStale = originalText !== text && changesFrom(parse(originalText)) < changesFrom(parse(text));
  if (isCustom) {
    if (isLong && countValues(current) === MAX_PAIRS) return TOO_MANY_PAIRS;
    return isStale ? replayChanges(parse(text), parse(originalText), current) : current;
  }
  const untouched = parse(isStale ? originalText : text);
  // A middleware that changed an overlong query has not seen the pairs past the limit, so they must not get through.
  return isLong && changesFrom(untouched) > 0 ? TOO_MANY_PAIRS : replayChanges(parseQuery(text), untouched, current);
}
