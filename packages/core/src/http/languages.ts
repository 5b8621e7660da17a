import Negotiator from 'negotiator';
import type { Catalog } from '../errors/issue.js';

/** No browser asks for more, and each can take `Intl` some time. */
const MAX_LANGUAGES = 50;

const languageOf = (tag: string): string => tag.split('-', 1)[0]!.toLowerCase();

function likelySubtagsOf(tag: string): { script?: string | undefined; region?: string | undefined } {
  try {
    return new Intl.Locale(tag).maximize();
  } catch {
    return {};
  }
}

/** The best of the offers in the language that is wanted. A bare language stands for all of its scripts. */
function closestTag(requested: string, available: string[]): string | undefined {
  const exact = available.find((tag) => tag.toLowerCase() === requested.toLowerCase());
  const languageOnly = available.find((tag) => !tag.includes('-'));
  if (exact || available.length === (languageOnly ? 1 : 0)) return exact ?? languageOnly;
  const { script, region } = likelySubtagsOf(requested);
  const sameScript = available.filter((tag) => script === undefined || likelySubtagsOf(tag).script === script);
  const withoutRegion = sameScript.find((tag) => !/-(?:[a-z]{2}|\d{3})(?:-|$)/i.test(tag));
  return (
    sameScript.find((tag) => likelySubtagsOf(tag).region === region) ?? withoutRegion ?? sameScript[0] ?? languageOnly
  );
}

export function chooseCatalog(locales: Record<string, Catalog>, acceptLanguage: unknown): Catalog | undefined {
  if (typeof acceptLanguage !== 'string') return undefined;
  // English is always on offer, so that a client who prefers it does not get their second choice.
  const available = ['en', ...Object.keys(locales)];
  // Negotiator's own choice ranks an exact match first, which for `de-DE, en` is English.
  const languages = new Negotiator({ headers: { 'accept-language': acceptLanguage } }).languages();
  for (const requested of languages.slice(0, MAX_LANGUAGES)) {
    const tag =
      requested === '*'
        ? 'en'
        : closestTag(
            requested,
            available.filter((candidate) => languageOf(candidate) === languageOf(requested)),
          );
    if (tag !== undefined) return locales[tag];
  }
  return undefined;
}
