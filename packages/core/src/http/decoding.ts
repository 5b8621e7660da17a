import { withoutBom } from '../input/query-text.js';
import { ReadError, UNPARSED_BODY } from './framework.js';

// Decodes bytes to text. Bytes that are invalid in their encoding are an error, and never become U+FFFD.

export const charsetOf = (type: unknown): string | undefined =>
  /;\s*charset\s*=\s*"?([^";\s]+)/i.exec(String(type))?.[1]?.toLowerCase();

/** Returns the encoding that a byte-order mark at the start of the bytes declares, if there is one. */
export function bomEncodingOf([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  return first === 0xff && second === 0xfe ? 'utf-16le' : first === 0xfe && second === 0xff ? 'utf-16be' : undefined;
}

export interface Decoder {
  /** The encoding's canonical name. */
  encoding: string;
  /** Returns `undefined` for invalid bytes. */
  decode(bytes: Uint8Array): string | undefined;
}

/** Some releases of Node and workerd decode windows-1252 as Latin-1, which has control characters from 0x80 to 0x9f. */
const toWindows1252 = (control: string): string =>
  '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'[control.charCodeAt(0) - 0x80]!;

/** Returns `undefined` for an unknown charset. */
export function decoderOf(charset: string): Decoder | undefined {
  try {
    const decoder = new TextDecoder(charset, { fatal: true, ignoreBOM: true });
    const decode = (bytes: Uint8Array): string | undefined => {
      try {
        const text = decoder.decode(bytes);
        return decoder.encoding === 'windows-1252' ? text.replace(/[\x80-\x9f]/g, toWindows1252) : text;
      } catch {
        return undefined;
      }
    };
    return { encoding: decoder.encoding, decode };
  } catch {
    return undefined;
  }
}

/** `type` is what the bytes should have contained, such as `json`. */
export const encodingError = (encoding: string, type: string): ReadError =>
  new ReadError('type', { type, cause: 'encoding', encoding });

/** Decodes by the byte-order mark, or else by the media type's `charset`, or else as UTF-8. */
export function decodeText(bytes: Uint8Array, mediaType: unknown, type: string): string | ReadError {
  const decoder = decoderOf(bomEncodingOf(bytes) ?? charsetOf(mediaType) ?? 'utf-8');
  if (decoder === undefined) return UNPARSED_BODY;
  const text = decoder.decode(bytes);
  // UTF-16 without a byte-order mark is often valid UTF-8. Its NUL bytes reveal it, as JSON and forms contain none.
  const isValid = text !== undefined && (type === 'string' || !text.includes('\0'));
  return isValid ? withoutBom(text) : encodingError(decoder.encoding, type);
}

let utf8: Decoder | undefined;

/** Servers decode a header as Latin-1. This decodes it again as UTF-8 if that is valid: `Ã©` becomes `é`. */
export function decodeHeaderText(text: string): string {
  if (!/[\x80-\xff]/.test(text) || /[\u0100-\uffff]/.test(text)) return text;
  return (utf8 ??= decoderOf('utf-8')!).decode(Uint8Array.from(text, (unit) => unit.charCodeAt(0))) ?? text;
}

/** Returns one byte for each character or `%` escape: `[0x61, 0xe9]` for `a%E9`. */
export const percentDecodeToBytes = (text: string): Uint8Array =>
  Uint8Array.from(text.match(/%[\da-f]{2}|./gis) ?? [], (unit) =>
    unit.length === 3 ? Number.parseInt(unit.slice(1), 16) : unit.charCodeAt(0),
  );

/** Returns a string with one character for each byte. It works in chunks, since a call's arguments are limited. */
export function toBinaryString(bytes: Uint8Array): string {
  let text = '';
  for (let offset = 0; offset < bytes.length; offset += 8192)
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(offset, offset + 8192));
  return text;
}
