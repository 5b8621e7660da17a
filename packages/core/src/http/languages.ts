import Negotiator from 'negotiator';
import type { Catalog } from '../errors/issue.js';

/** No browser asks for more, and each can take `Intl` some time. */
const MOST_LANGUAGES = 50;

const languageOf = (tag: string): string => tag.split('-', 1)[0]!.toLowerCase();

function likely(tag: string): { script?: string | undefined; region?: string | undefined } {
  try {
    return new Intl.Locale(tag).maximize();
  } catch {
    return {};
  }
}

/** The best of the offers in the language that is wanted. A bare language stands for all of its scripts. */
function nearest(wanted: string, offers: string[]): string | undefined {
  const exact = offers.find((offer) => offer.toLowerCase() === wanted.toLowerCase());
  const bare = offers.find((offer) => !offer.includes('-'));
  if (exact || offers.length === (bare ? 1 : 0)) return exact ?? bare;
  const { script, region } = likely(wanted);
  const alike = offers.filter((offer) => script === undefined || likely(offer).script === script);
  const general = alike.find((offer) => !/-(?:[a-z]{2}|\d{3})(?:-|$)/i.test(offer));
  return alike.find((offer) => likely(offer).region === region) ?? general ?? alike[0] ?? bare;
}

export function chooseCatalog(locales: Record<string, Catalog>, acceptLanguage: unknown): Catalog | undefined {
  if (typeof acceptLanguage !== 'string') return undefined;
  // English is always on offer, so that a client who prefers it does not get their second choice.
  const offers = ['en', ...Object.keys(locales)];
  // Negotiator's own choice ranks an exact match first, which for `de-DE, en` is English.
  const languages = new Negotiator({ headers: { 'accept-language': acceptLanguage } }).languages();
  for (const wanted of languages.slice(0, MOST_LANGUAGES)) {
    const offer =
      wanted === '*'
        ? 'en'
        : nearest(
            wanted,
            offers.filter((one) => languageOf(one) === languageOf(wanted)),
          );
    if (offer !== undefined) return locales[offer];
  }
  return undefined;
}
