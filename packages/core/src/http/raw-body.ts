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
// Reads a body that was left as text or bytes, by its content type.

export const isFormType = (type: unknown): boolean =>
  /^\s*application\/x-www-form-urlencoded\s*(?:;|$)/i.test(String(type));

/** A form whose bytes and escapes are of a charset other than Unicode's. */
function parseLegacyForm(body: string | Uint8Array, { encoding, decode }: Decoder): unknown {
  const isText = typeof body === 'string';
  let isValid = true;
  const decodeRun = (run: string): string => {
    const text = decode(percentDecodeToBytes(run));
    isValid &&= text !== undefined;
    return text ?? '';
  };
  // In text, what is not ASCII has been decoded already.
  const form = parsePairs(withoutLineEnd(isText ? body : toBinaryString(body)), (piece) =>
    piece.replaceAll('+', ' ').replace(isText ? /\p{ASCII}+/gu : /.+/gs, decodeRun),
  );
  return isValid ? form : encodingError(encoding, 'form');
}

/** A form escapes its own line ends, so a bare one at the end is that of the file that it was sent from. */
const withoutLineEnd = (text: string): string => text.replace(/\r?\n$|\r$/, '');

function parseForm(body: string | Uint8Array, type: unknown): unknown {
  const isText = typeof body === 'string';
  const decoder = decoderOf((isText ? undefined : bomEncodingOf(body)) ?? charsetOf(type) ?? 'utf-8');
  if (decoder === undefined) return UNPARSED_BODY;
  if (!decoder.encoding.startsWith('utf-')) return parseLegacyForm(body, decoder);
  const text = isText ? withoutBom(body) : decodeText(body, type, 'form');
  if (text instanceof ReadError) return text;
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
    // At the end only, since some engines quote the text.
    const [, position] = /at position (\d+)(?: \(line \d+ column \d+\))?$/.exec((error as Error).message) ?? [];
    return new ReadError('type', { type: 'json', ...(position && { position: Number(position) }) });
  }
}

export function parseRawBody(body: string | Uint8Array, type: unknown): unknown {
  return isFormType(type) ? parseForm(body, type) : isJsonType(type) ? parseJson(body, type) : UNPARSED_BODY;
}
