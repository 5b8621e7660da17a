import {
  bomEncodingOf,
  decodeHeaderText,
  decoderOf,
  decodeText,
  percentDecodeToBytes,
  toBinaryString,
} from '../http/decoding.js';
import { ReadError } from '../http/framework.js';
import { bareMediaType } from '../input/media-type.js';
import { groupPairs } from '../values/pairs.js';

// Parses multipart bodies with the same results as multer. Each runtime's `formData()` has different bugs, and the
// portable parsers do not expose the raw bytes of a part's headers.

const MAX_PARTS = 10_000;

/** The same limit as in busboy, which multer uses. */
const MAX_PART_HEADER_BYTES = 16 * 1024;

/** RFC 2046 allows 70 characters. A much longer boundary could make the search for it slow. */
const MAX_BOUNDARY_LENGTH = 200;

const MALFORMED = new ReadError('type', { type: 'multipart form' });

/** `; name="text"` or `; name=text`, up to the next `;`. In quotes, a backslash escapes only a quote or a backslash. */
const PARAMETER = /;\s*([\w*-]+)\s*=\s*(?:"((?:\\["\\]|\\(?!["\\])|[^"\\])*)"\s*|([^";\s][^;]*)?)(?=;|$)/g;

/** Browsers send `%22` for a quote, and `%0D%0A` for a line end. */
const unquote = (text: string): string =>
  text.replace(/\\(["\\])/g, '$1').replace(/%(?:22|0[ad])/gi, decodeURIComponent);

/**
 * Parses `form-data; name="a"` to a map of `name` → `a`. A malformed header, such as `filename="a"b.txt"`, returns an
 * empty map, so that the part is rejected and not misread.
 */
function parseHeaderParameters(header = ''): Map<string, string> {
  if (!/^[^;]*(?:;[;\s]*)?$/.test(header.replace(PARAMETER, ''))) return new Map();
  const parameters = Array.from(header.matchAll(PARAMETER), ([, name, quoted, token = '']): [string, string] => [
    name!.toLowerCase(),
    quoted === undefined ? decodeHeaderText(token).trim() : decodeHeaderText(unquote(quoted)),
  ]);
  return new Map(parameters);
}

/** Returns the file's name, preferring `filename*`. Like Node's parsers, it drops any directories. */
function fileNameOf(disposition: Map<string, string>): string | undefined {
  const [, charset, escaped] = /^([\w-]+)'[^']*'(.+)$/.exec(disposition.get('filename*') ?? '') ?? [];
  const name = (charset && decoderOf(charset)?.decode(percentDecodeToBytes(escaped!))) ?? disposition.get('filename');
  return name?.split(/[/\\]/).at(-1);
}

/** Sets `name` and `type` explicitly, because Bun adds a charset to the type and drops an empty name. */
const toFile = (bytes: Uint8Array, name: string, type: string): File =>
  Object.defineProperties(new File([bytes as Uint8Array<ArrayBuffer>], name, { type }), {
    name: { value: name },
    type: { value: type },
  });

/** Returns a part's name and its text or `File`. `headerText` has one character for each byte of its headers. */
function parsePart(headerText: string, bytes: Uint8Array): [name: string, value: unknown] | ReadError {
  // A line that starts with a space continues the one before it.
  const lines = headerText.replace(/\r\n[ \t]/g, ' ');
  const header = (name: string): string | undefined => new RegExp(`^${name}[ \\t]*:(.*)`, 'im').exec(lines)?.[1];
  const disposition = parseHeaderParameters(header('content-disposition'));
  const [name, fileName] = [disposition.get('name'), fileNameOf(disposition)];
  if (name === undefined) return MALFORMED;
  const type = bareMediaType(header('content-type') ?? '') || 'text/plain';
  if (fileName !== undefined || type === 'application/octet-stream') return [name, toFile(bytes, fileName ?? '', type)];
  const text = decodeText(bytes, header('content-type'), 'string');
  return text instanceof ReadError ? new ReadError(text.code, text.params, [name], text.status) : [name, text];
}

/** Returns a record of the parts by name, or a `ReadError`. */
export function parseMultipart(body: Uint8Array, type: string): unknown {
  const boundary = parseHeaderParameters(type).get('boundary');
  if (!boundary) return MALFORMED;
  if (boundary.length > MAX_BOUNDARY_LENGTH)
    return new ReadError('limit', { limit: 'boundary', max: MAX_BOUNDARY_LENGTH });
  const bytes = bomEncodingOf(body) === 'utf-8' ? body.subarray(3) : body;
  const text = toBinaryString(bytes);
  const delimiter = `\r\n--${boundary}`;
  const entries: [string, unknown][] = [];
  // The first delimiter needs no line end before it.
  for (let end = text.startsWith(delimiter.slice(2)) ? -2 : text.indexOf(delimiter); end !== -1; ) {
    const start = end + delimiter.length;
    if (text.startsWith('--', start)) return groupPairs(entries);
    if (entries.length === MAX_PARTS) return new ReadError('limit', { limit: 'parts', max: MAX_PARTS }, [], 413);
    const headerEnd = text.indexOf('\r\n\r\n', start);
    const headerText = text.slice(start, headerEnd);
    end = text.indexOf(delimiter, headerEnd + 2);
    if (headerEnd < 0 || end < 0 || headerText.length > MAX_PART_HEADER_BYTES || !/^[ \t]*\r\n/.test(headerText)) break;
    const entry = parsePart(headerText, bytes.subarray(headerEnd + 4, end));
    if (entry instanceof ReadError) return entry;
    entries.push(entry);
  }
  return MALFORMED;
}
