import { withoutBom } from '../input/query-text.js';
import { ReadError, UNPARSED_BODY } from './framework.js';
// Turns bytes into text. What is not valid in its encoding is an error, and never U+FFFD.

export const charsetOf = (type: unknown): string | undefined =>
  /;\s*charset\s*=\s*"?([^";\s]+)/i.exec(String(type))?.[1]?.toLowerCase();

export function bomEncodingOf([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  return first === 0xff && second === 0xfe ? 'utf-16le' : first === 0xfe && second === 0xff ? 'utf-16be' : undefined;
}

/** Gives `undefined` for bytes that are not valid. */
export interface Decoder {
  /** The encoding's usual name. */
  encoding: string;
  decode(bytes: Uint8Array): string | undefined;
}

/** Some releases of Node and workerd read windows-1252 as Latin-1, which has control characters in these places. */
const toWindows1252 = (control: string): string =>
  '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'[control.charCodeAt(0) - 0x80]!;

/** `undefined` for a charset that is not known. */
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

/** `type` says what the bytes were to be, such as `json`. */
export const encodingError = (encoding: string, type: string): ReadError =>
  new ReadError('type', { type, cause: 'encoding', encoding });

/** Follows a byte-order mark, or else the media type's `charset`. */
export function decodeText(bytes: Uint8Array, mediaType: unknown, type: string): string | ReadError {
  const decoder = decoderOf(bomEncodingOf(bytes) ?? charsetOf(mediaType) ?? 'utf-8');
  if (decoder === undefined) return UNPARSED_BODY;
  const text = decoder.decode(bytes);
  // Neither JSON nor a form holds a bare NUL, but UTF-16 with no mark is full of them, and passes for UTF-8.
  const isValid = text !== undefined && (type === 'string' || !text.includes('\0'));
  return isValid ? withoutBom(text) : encodingError(decoder.encoding, type);
}

let utf8: Decoder | undefined;

/** Servers give a header one character for each byte. Those are read as UTF-8 if they can be, and else stay Latin-1. */
export function decodeHeaderText(text: string): string {
  if (!/[\x80-\xff]/.test(text) || /[\u0100-\uffff]/.test(text)) return text;
  return (utf8 ??= decoderOf('utf-8')!).decode(Uint8Array.from(text, (unit) => unit.charCodeAt(0))) ?? text;
}

/** The bytes of text in which each character or `%` escape is one. */
export const percentDecodeToBytes = (text: string): Uint8Array =>
  Uint8Array.from(text.match(/%[\da-f]{2}|./gis) ?? [], (unit) =>
    unit.length === 3 ? Number.parseInt(unit.slice(1), 16) : unit.charCodeAt(0),
  );

/** One character for each byte. */
export function toBinaryString(bytes: Uint8Array): string {
  let text = '';
  for (let offset = 0; offset < bytes.length; offset += 8192)
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(offset, offset + 8192));
  return text;
}
