import { parse as parseCookies } from 'cookie';
import { matchHeaderNames } from '../values/pairs.js';
import { type Dictionary, getOwn, isRecord } from '../values/records.js';
import { decodeHeaderText } from './decoding.js';
import { tryPercentDecode, withoutQuotes } from './escapes.js';
import type { CommonRequest } from './framework.js';
import { withValues } from './parameter-styles.js';
import { type BodyStream, withRepeatedLines } from './streams.js';

/** Returns the headers, decoded, with the schema's names for the declared ones and an array for a repeated one. */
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

/** Returns the cookies that a middleware has parsed, or else parses the `Cookie` header. */
export const sentCookiesOf = ({ cookies, headers }: CommonRequest): unknown =>
  cookies ?? parseCookies(String(headers.cookie ?? ''));

/** Returns the cookies, with any that were sent as raw UTF-8 bytes decoded. */
export function readCookies(request: CommonRequest): unknown {
  const cookies = sentCookiesOf(request);
  const header = String(request.headers.cookie ?? '');
  if (!/[\x80-\xff]/.test(header) || !isRecord(cookies)) return cookies;
  // UTF-8 must be decoded before `%` escapes, so each cookie is read again, unless a middleware has changed it.
  const changes = Object.entries(parseCookies(header, { decode: (text) => text })).flatMap(([name, sent = '']) => {
    const rawValue = [sent, withoutQuotes(sent)].find(
      (candidate) => (tryPercentDecode(candidate) ?? candidate) === getOwn(cookies, name),
    );
    const text = rawValue && decodeHeaderText(rawValue);
    return text ? [[name, tryPercentDecode(text) ?? text] as const] : [];
  });
  return withValues(cookies, changes);
}
