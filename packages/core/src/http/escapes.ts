import type { CommonRequest } from './framework.js';

// Frameworks decode a path parameter or a cookie whole, which hides that a comma was escaped inside one item.

export const withoutQuotes = (text: string): string => text.replace(/^"(.*)"$/s, '$1');

export function decoded(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

/** The pieces of a text between the commas that were not escaped, if it was sent with one that was. */
export function escapedPieces(text: string, carrier: 'path' | 'cookie', request: CommonRequest): string[] | undefined {
  const whole = carrier === 'path' ? (request.originalUrl ?? request.url)?.split('?', 1)[0] : request.headers.cookie;
  if (typeof whole !== 'string' || !/%2c/i.test(whole)) return undefined;
  const candidates =
    carrier === 'path'
      ? whole.split('/')
      : whole.split(';').map((pair) => withoutQuotes(pair.slice(pair.indexOf('=') + 1).trim()));
  const pieces = candidates.find((sent) => decoded(sent) === text)?.split(',');
  // A server that sets a cookie escapes all its commas, and means them as separators.
  return pieces && (carrier === 'path' || pieces.length > 1) ? pieces.map(decodeURIComponent) : undefined;
}
