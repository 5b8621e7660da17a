import { parse as parseCookies } from 'cookie';
import { matchHeaderNames } from '../values/pairs.js';
import { type Dictionary, getOwn, isRecord } from '../values/records.js';
import { fromHeaderBytes } from './decoding.js';
import { decoded, withoutQuotes } from './escapes.js';
import type { CommonRequest } from './framework.js';
import { withValues } from './parameter-styles.js';
import { type BodyStream, withRepeatedLines } from './streams.js';

// Gives a request's headers and cookies as text.

export function headersOf(
  request: CommonRequest,
  stream: BodyStream | undefined,
  declared: readonly string[],
): Dictionary {
  const headers = matchHeaderNames(withRepeatedLines(request.headers, stream), declared);
  for (const name of Object.keys(headers)) {
    const value = headers[name];
    if (typeof value === 'string') headers[name] = fromHeaderBytes(value);
    else if (Array.isArray(value))
      headers[name] = value.map((line) => (typeof line === 'string' ? fromHeaderBytes(line) : line));
  }
  return headers;
}

/** The cookies as a middleware parsed them, or else as they were sent. */
export const sentCookiesOf = ({ cookies, headers }: CommonRequest): unknown =>
  cookies ?? parseCookies(String(headers.cookie ?? ''));

export function cookiesOf(request: CommonRequest): unknown {
  const cookies = sentCookiesOf(request);
  const header = String(request.headers.cookie ?? '');
  if (!/[\x80-\xff]/.test(header) || !isRecord(cookies)) return cookies;
  // Bytes come before escapes, so each is read again, unless a middleware has changed it.
  const changes = Object.entries(parseCookies(header, { decode: (text) => text })).flatMap(([name, sent = '']) => {
    const spelling = [sent, withoutQuotes(sent)].find((one) => (decoded(one) ?? one) === getOwn(cookies, name));
    const text = spelling && fromHeaderBytes(spelling);
    return text ? [[name, decoded(text) ?? text] as const] : [];
  });
  return withValues(cookies, changes);
}
