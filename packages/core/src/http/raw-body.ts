import { isJsonType } from '../input/json-text.js';
import { parsePairs, parseQuery, withoutBom } from '../input/query-text.js';
import {
  bomEncodingOf,
  charsetOf,
  type Decoder,
  decoderOf,
  decodeText,
  encodingError,
  percentDecodeToBytes,
  toBinaryString,
} from './decoding.js';
import { ReadError, UNPARSED_BODY } from './framework.js';

// Parses a body that is still text or bytes, according to its content type.

export const isFormType = (type: unknown): boolean =>
  /^\s*application\/x-www-form-urlencoded\s*(?:;|$)/i.test(String(type));

/** Parses a form in a charset that is not Unicode. In windows-1252, `a=%E9` is `{ a: 'é' }`. */
function parseLegacyForm(body: string | Uint8Array, { encoding, decode }: Decoder): unknown {
  const isText = typeof body === 'string';
  let isValid = true;
  const decodeRun = (run: string): string => {
    const text = decode(percentDecodeToBytes(run));
    isValid &&= text !== undefined;
    return text ?? '';
  };
  // If the body is a string, its non-ASCII characters have been decoded already.
  const form = parsePairs(withoutLineEnd(isText ? body : toBinaryString(body)), (piece) =>
    piece.replaceAll('+', ' ').replace(isText ? /\p{ASCII}+/gu : /.+/gs, decodeRun),
  );
  return isValid ? form : encodingError(encoding, 'form');
}

/** Removes a final newline, as `curl --data-binary @file` sends. A newline inside a form's value would be escaped. */
const withoutLineEnd = (text: string): string => text.replace(/\r?\n$|\r$/, '');

function parseForm(body: string | Uint8Array, type: unknown): unknown {
  const isText = typeof body === 'string';
  const decoder = decoderOf((isText ? undefined : bomEncodingOf(body)) ?? charsetOf(type) ?? 'utf-8');
  if (decoder === undefined) return UNPARSED_BODY;
  if (!decoder.encoding.startsWith('utf-')) return parseLegacyForm(body, decoder);
  const text = isText ? withoutBom(body) : decodeText(body, type, 'form');
  if (text instanceof ReadError) return text;
  // The query parser would turn escapes that are invalid UTF-8 into U+FFFD, but `decodeURIComponent` throws for them.
  try {
    for (const [escapes] of text.matchAll(/(?:%[89a-f][\da-f]){1,3000}(?:%[89ab][\da-f]){0,3}/gi))
      decodeURIComponent(escapes);
  } catch {
    return encodingError('utf-8', 'form');
  }
  // `URLSearchParams` would drop a `?` at the start.
  return parseQuery(`&${withoutLineEnd(text)}`);
}

function parseJson(body: string | Uint8Array, type: unknown): unknown {
  const text = typeof body === 'string' ? withoutBom(body) : decodeText(body, type, 'json');
  if (text instanceof ReadError) return text;
  try {
    return JSON.parse(text);
  } catch (error) {
    // Match only at the end of the message, since some engines quote the client's text in it.
    const [, position] = /at position (\d+)(?: \(line \d+ column \d+\))?$/.exec((error as Error).message) ?? [];
    return new ReadError('type', { type: 'json', ...(position && { position: Number(position) }) });
  }
}

export function parseRawBody(body: string | Uint8Array, type: unknown): unknown {
  return isFormType(type) ? parseForm(body, type) : isJsonType(type) ? parseJson(body, type) : UNPARSED_BODY;
}
