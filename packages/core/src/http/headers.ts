import { parse as parseCookies } from 'cookie';
import { matchHeaderNames } from '../values/pairs.js';
import { type Dictionary, getOwn, isRecord } from '../values/records.js';
import { decodeHeaderText } from './decoding.js';
import { tryPercentDecode, withoutQuotes } from './escapes.js';
import type { CommonRequest } from './framework.js';
import { withValues } from './parameter-styles.js';
import { type BodyStream, withRepeatedLines } from './streams.js';

// Gives a request's headers and cookies as text.

export function readHeaders(
  request: CommonRequest,
  stream: BodyStream | undefined,
  declared: readonly string[],
): Dictionary {
  const headers = matchHeaderNames(withRepeatedLines(request.headers, stream), declared);
  for (const name of Object.keys(headers)) {
    const value = headers[name];
    if (typeof value === 'string') headers[name] = decodeHeaderText(value);
    else if (Array.isArray(value))
      headers[name] = value.map((line) => (typeof line === 'string' ? decodeHeaderText(line) : line));
  }
  return headers;
}

/** The cookies as a middleware parsed them, or else as they were sent. */
export const sentCookiesOf = ({ cookies, headers }: CommonRequest): unknown =>
  cookies ?? parseCookies(String(headers.cookie ?? ''));

export function readCookies(request: CommonRequest): unknown {
  const cookies = sentCookiesOf(request);
  const header = String(request.headers.cookie ?? '');
  if (!/[\x80-\xff]/.test(header) || !isRecord(cookies)) return cookies;
  // Bytes come before escapes, so each is read again, unless a middleware has changed it.
  const changes = Object.entries(parseCookies(header, { decode: (text) => text })).flatMap(([name, sent = '']) => {
    const rawValue = [sent, withoutQuotes(sent)].find(
      (candidate) => (tryPercentDecode(candidate) ?? candidate) === getOwn(cookies, name),
    );
    const text = rawValue && decodeHeaderText(rawValue);
    return text ? [[name, tryPercentDecode(text) ?? text] as const] : [];
  });
  return withValues(cookies, changes);
}
