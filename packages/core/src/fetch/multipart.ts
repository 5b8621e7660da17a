import {
  getMultipartBoundary,
  MaxPartsExceededError,
  type MultipartPart,
  parseMultipart as splitParts,
} from '@remix-run/multipart-parser';
import { decoderOf, decodeText, notEncodedAs, unescapedBytes } from '../http/decoding.js';
import { Unreadable } from '../http/framework.js';
import { groupPairs } from '../input/records.js';

// Each runtime's own parser has its own faults, so multipart is parsed here, to agree with multer.

const MOST_PARTS = 10_000;

const MALFORMED = new Unreadable('type', { type: 'multipart form' });

const PARAMETER = /;\s*([\w*-]+)\s*=\s*(?:"((?:\\["\\]|\\(?!["\\])|[^"\\])*)"|([^;]*))/g;

/** The library would take each backslash in a Windows path for an escape, and knows no `%22`, which browsers send for a quote. */
function dispositionOf({ headers }: MultipartPart): Map<string, string> {
  const unescaped = (text: string): string =>
    text.replace(/\\(["\\])/g, '$1').replace(/%(?:22|0[ad])/gi, decodeURIComponent);
  const parameters = [...(headers['content-disposition'] ?? '').matchAll(PARAMETER)];
  return new Map(parameters.map(([, name, quoted, bare]) => [name!.toLowerCase(), bare?.trim() ?? unescaped(quoted!)]));
}

/** Node's parsers keep only the last part of a file's name. */
function fileNameIn(disposition: Map<string, string>): string | undefined {
  const [, charset, escaped] = /^([\w-]+)'[^']*'(.+)$/.exec(disposition.get('filename*') ?? '') ?? [];
  const name = (charset && decoderOf(charset)?.decode(unescapedBytes(escaped!))) ?? disposition.get('filename');
  return name?.split(/[/\\]/).at(-1);
}

/** Bun adds a charset to a file's type, and drops an empty name. */
const toFile = ({ bytes }: MultipartPart, name: string, type: string): File =>
  Object.defineProperties(new File([bytes as Uint8Array<ArrayBuffer>], name, { type }), {
    name: { value: name },
    type: { value: type },
  });

function entryOf(part: MultipartPart): [name: string, value: unknown] | Unreadable {
  const disposition = dispositionOf(part);
  const [name, fileName] = [disposition.get('name'), fileNameIn(disposition)];
  if (name === undefined) return MALFORMED;
  const type = part.mediaType?.toLowerCase() ?? 'text/plain';
  if (fileName !== undefined || type === 'application/octet-stream') return [name, toFile(part, fileName ?? '', type)];
  const text = decodeText(part.bytes, part.headers['content-type'], 'string');
  return text instanceof Unreadable ? new Unreadable(text.code, text.params, [name], text.status) : [name, text];
}

/** The parts by name, or an `Unreadable`. */
export function parseMultipart(bytes: Uint8Array, type: string): unknown {
  const boundary = getMultipartBoundary(type.replace(/boundary=/i, 'boundary='));
  if (!boundary) return MALFORMED;
  // The body is within its limit already.
  const limits = { maxFileSize: Infinity, maxTotalSize: Infinity, maxParts: MOST_PARTS };
  try {
    const entries = Array.from(splitParts(bytes, { boundary, ...limits }), entryOf);
    return entries.find((entry) => entry instanceof Unreadable) ?? groupPairs(entries as [string, unknown][]);
  } catch (error) {
    if (error instanceof MaxPartsExceededError)
      return new Unreadable('limit', { limit: 'parts', max: MOST_PARTS }, [], 413);
    // That is what a part's headers give if they are not UTF-8.
    return error instanceof TypeError ? notEncodedAs('utf-8', 'multipart form') : MALFORMED;
  }
}
