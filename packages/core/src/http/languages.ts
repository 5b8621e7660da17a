import Negotiator from 'negotiator';
import type { Catalog } from '../errors/issue.js';

/** No browser sends more languages than this, and each one can cost a slow `Intl` call. */
const MAX_LANGUAGES = 50;

const languageOf = (tag: string): string => tag.split('-', 1)[0]!.toLowerCase();

/** Returns the tag's script and region, or the likely ones if it has none: `Hant` and `TW` for `zh-TW`. */
function likelySubtagsOf(tag: string): { script?: string | undefined; region?: string | undefined } {
  try {
    return new Intl.Locale(tag).maximize();
  } catch {
    return {};
  }
}

/**
 * Chooses among tags that are all in the requested language. It prefers an exact match, then the same script and
 * region, then the same script, then the language alone. `zh-HK` chooses `zh-TW` over `zh-CN`, as both use `Hant`.
 */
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

/** Returns the catalog that best matches an `Accept-Language` header, or `undefined` for the default messages. */
export function chooseCatalog(locales: Record<string, Catalog>, acceptLanguage: unknown): Catalog | undefined {
  if (typeof acceptLanguage !== 'string') return undefined;
  // English is always available, so that a client that prefers it does not get its second choice.
  const available = ['en', ...Object.keys(locales)];
  // Negotiator only sorts the header. Its own matching would choose English over `de` for `de-DE, en`.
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
