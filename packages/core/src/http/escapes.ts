import type { CommonRequest } from './framework.js';

// Frameworks decode a path parameter or a cookie whole, which hides that a comma was escaped inside one item.

export const withoutQuotes = (text: string): string => text.replace(/^"(.*)"$/s, '$1');

export function tryPercentDecode(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

/** The pieces of a text between the commas that were not escaped, if it was sent with one that was. */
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
  // A server that sets a cookie escapes all its commas, and means them as separators.
  return pieces && (location === 'path' || pieces.length > 1) ? pieces.map(decodeURIComponent) : undefined;
}
