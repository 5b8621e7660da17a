import type { CommonRequest } from './framework.js';

// Frameworks percent-decode a path parameter or a cookie before paramcast splits it, so `a%2Cb,c` arrives as `a,b,c`.
// Only the raw URL or header shows that the first comma belongs to an item.

export const withoutQuotes = (text: string): string => text.replace(/^"(.*)"$/s, '$1');

export function tryPercentDecode(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

/**
 * Finds the raw form of `text` in the request and splits that: `['a,b', 'c']` for `a%2Cb,c`. Returns `undefined` if the
 * caller should split at every comma.
 */
export function splitAtUnescapedCommas(
  text: string,
  location: 'path' | 'cookie',
  request: CommonRequest,
): string[] | undefined {
  const rawText = location === 'path' ? (request.originalUrl ?? request.url)?.split('?', 1)[0] : request.headers.cookie;
  if (typeof rawText !== 'string' || !/%2c/i.test(rawText)) return undefined;
  const candidates =
    location === 'path'
      ? rawText.split('/')
      : rawText.split(';').map((pair) => withoutQuotes(pair.slice(pair.indexOf('=') + 1).trim()));
  const pieces = candidates.find((sent) => tryPercentDecode(sent) === text)?.split(',');
  // A server that sets a cookie escapes all its commas, so a cookie with only escaped commas is split at those.
  return pieces && (location === 'path' || pieces.length > 1) ? pieces.map(decodeURIComponent) : undefined;
}
