import { parsePairs, parseQuery, withoutBom } from '../input/query-text.js';
import { UNPARSED_BODY, Unreadable } from './framework.js';
import { isJsonType } from './json-text.js';

// Reads a body that was left as text or bytes, by its content type.

const MALFORMED_JSON = new Unreadable('type', { type: 'json' });

export const isFormType = (type: unknown): boolean =>
  /^\s*application\/x-www-form-urlencoded\s*(?:;|$)/i.test(String(type));

type Decode = (bytes: Uint8Array) => string;

/** `undefined` for a charset that is not known. */
export function decoderFor(type: unknown): Decode | undefined {
  const [, charset = 'utf-8'] = /;\s*charset\s*=\s*"?([^";\s]+)/i.exec(String(type)) ?? [];
  try {
    const decoder = new TextDecoder(charset, { ignoreBOM: true });
    // In one piece, some releases of Node read windows-1252 as Latin-1.
    return (bytes) => decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** One character for each byte. */
function toBinary(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return text;
}

/** A form whose escapes are bytes of another charset than UTF-8. */
function parseForm(body: string | Uint8Array, decode: Decode): unknown {
  const isText = typeof body === 'string';
  const toBytes = (run: string): Uint8Array =>
    Uint8Array.from(run.match(/%[\da-f]{2}|./gis) ?? [], (unit) =>
      unit.length === 3 ? Number.parseInt(unit.slice(1), 16) : unit.charCodeAt(0),
    );
  // In text, what is not ASCII has been decoded already.
  const read = (piece: string): string =>
    piece.replaceAll('+', ' ').replace(isText ? /\p{ASCII}+/gu : /.+/gs, (run) => decode(toBytes(run)));
  return parsePairs(isText ? body : toBinary(body), read);
}

export function parseRawBody(body: string | Uint8Array, type: unknown): unknown {
  const decode = decoderFor(type);
  if (decode === undefined || !(isJsonType(type) || isFormType(type))) return UNPARSED_BODY;
  if (isFormType(type) && /charset(?!\s*=\s*"?utf-?8)/i.test(String(type))) return parseForm(body, decode);
  const text = withoutBom(typeof body === 'string' ? body : decode(body));
  // `URLSearchParams` would drop a `?` at the start.
  if (isFormType(type)) return parseQuery(`&${text}`);
  try {
    return JSON.parse(text);
  } catch {
    return MALFORMED_JSON;
  }
}
