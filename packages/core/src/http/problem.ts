import Negotiator from 'negotiator';
import type { Catalog } from '../errors/issue.js';
import type { RequestIssue } from './parts.js';

/** An RFC 9457 problem, as the adapters answer bad input. */
export interface Problem {
  type: 'about:blank';
  /** The status's phrase. */
  title: string;
  status: number;
  /** The first error's message. */
  detail: string;
  errors: RequestIssue[];
}

export const PROBLEM_TYPE = 'application/problem+json; charset=utf-8';

export function toProblem(errors: RequestIssue[], status: number, title = 'Bad Request'): Problem {
  return { type: 'about:blank', title, status, detail: errors[0]!.message, errors };
}

const languageOf = (tag: string): string => tag.split('-', 1)[0]!.toLowerCase();

export function chooseCatalog(locales: Record<string, Catalog>, acceptLanguage: unknown): Catalog | undefined {
  if (typeof acceptLanguage !== 'string') return undefined;
  // English is always on offer, so that a client who prefers it does not get their second choice.
  const offers = ['en', ...Object.keys(locales)];
  // Negotiator's own choice ranks an exact match first, which for `de-DE, en` is English.
  for (const wanted of new Negotiator({ headers: { 'accept-language': acceptLanguage } }).languages()) {
    const near = offers.filter((offer) => wanted === '*' || languageOf(offer) === languageOf(wanted));
    const exact = near.find((offer) => offer.toLowerCase() === wanted.toLowerCase());
    if (near.length > 0) return locales[exact ?? near.find((offer) => !offer.includes('-')) ?? near[0]!];
  }
  return undefined;
}
