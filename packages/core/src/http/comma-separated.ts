import { canCast, keepsBlankPiece } from '../engine/cast/splitting.js';
import { parseIfJson } from '../input/json-text.js';
import { isScalarField, type Parameter } from '../openapi/styles.js';
import { isKeyed, resolved } from '../schema/nodes/walk.js';
import { isBlank } from '../types/text.js';
import { groupPairs, toPairs } from '../values/pairs.js';
import { splitAtUnescapedCommas, withoutQuotes } from './escapes.js';
import type { CommonRequest } from './framework.js';

// Reads lists and objects from a path parameter, a header or a cookie. Those cannot repeat a key or use brackets as a
// query can, so they use commas: `1,2,3` or `min=1,max=9`.

/** OpenAPI's `in`. A form body is read like a query. */
export type ParameterLocation = 'query' | 'path' | 'header' | 'cookie';

/** Converts a sent value to the array or object that the engine expects, or returns it unchanged. */
export type ValueReader = (sent: unknown, request: CommonRequest) => unknown;

/** Parses JSON text. For a repeated key, it parses each value that is a JSON object. */
export const readJsonText: ValueReader = (sent) =>
  Array.isArray(sent) ? sent.map((item) => parseIfJson(item, '{')) : parseIfJson(sent, '{[');

/** A header's quoted string, or a URL in angle brackets. */
const ENCLOSED = /("(?:[^"\\]|\\.)*(?:"|$)|<[^<>]*>)/s;

/** Splits at commas and trims the pieces. In a header, `"a,b", <c,d>` is two pieces. */
function splitAtCommas(text: string, location: ParameterLocation, request: CommonRequest): string[] {
  const escaped =
    location === 'path' || location === 'cookie' ? splitAtUnescapedCommas(text, location, request) : undefined;
  if (escaped) return escaped.map((piece) => piece.trim());
  const pieces = [''];
  for (const [index, segment] of (location === 'header' ? text.split(ENCLOSED) : [text]).entries()) {
    const [first, ...rest] = index % 2 === 1 ? [segment] : segment.split(',');
    pieces[pieces.length - 1] += first!;
    for (const piece of rest) pieces.push(piece);
  }
  return pieces.map((piece) => piece.trim());
}

/** Returns a reader that turns `1,2,3` into `['1', '2', '3']`. */
function listReader({ fields }: Parameter, location: ParameterLocation): ValueReader {
  const type = fields.find((field) => !isScalarField(field))?.type;
  const sequence = type?.kind === 'list' || type?.kind === 'tuple' ? type : undefined;
  const item = sequence?.kind === 'list' ? resolved(sequence.item) : undefined;
  // An HTTP date, such as `Tue, 15 Nov 1994 08:12:31 GMT`, contains a comma but is one item.
  const isSingleDate = (text: string): boolean =>
    item?.type.kind === 'scalar' && item.type.family === 'time' && canCast(item, text);
  const split = (text: unknown, request: CommonRequest): unknown[] =>
    typeof text !== 'string' || !text.includes(',') || isSingleDate(text)
      ? [text]
      : splitAtCommas(text, location, request).filter(
          (piece) => piece !== '' || !sequence || keepsBlankPiece(sequence),
        );
  return (sent, request) => {
    // Express has already split a wildcard parameter into its path segments.
    if (Array.isArray(sent)) return location === 'path' ? sent : sent.flatMap((line) => split(line, request));
    return typeof sent === 'string' && sent.includes(',') ? split(sent, request) : sent;
  };
}

/** Reads the pieces of `a=1,b=2` or `a,1,b,2` as pairs. Returns `undefined` for a mix of the two notations. */
function parseCommaPairs(pieces: string[]): [name: string, value: string][] | undefined {
  if (pieces.every((piece) => piece.indexOf('=') > 0)) {
    return pieces.map((piece) => [piece.split('=', 1)[0]!.trim(), piece.slice(piece.indexOf('=') + 1).trim()]);
  }
  const pairs = toPairs(pieces);
  return pairs?.some(([name]) => name.includes('=')) ? undefined : pairs;
}

/** Turns `a=1,b=2` into `{ a: '1', b: '2' }`. Other text is returned unchanged, and then gets a `type` error. */
function readPairs(sent: unknown, { fields }: Parameter, location: ParameterLocation, request: CommonRequest): unknown {
  const lines = [sent].flat();
  if (!lines.every((line) => typeof line === 'string' && !isBlank(line))) return sent;
  const pairs = parseCommaPairs((lines as string[]).flatMap((line) => splitAtCommas(line, location, request)));
  const [[first = ''] = []] = pairs ?? [];
  // OpenAPI's `label` and `matrix` styles start with `.` or `;`. They are unsupported, so do not read that as a key.
  const hasStylePrefix =
    location === 'path' && /^[.;]/.test(first) && !fields.some(({ type }) => isKeyed(type) && type.declares(first));
  return pairs && !hasStylePrefix ? groupPairs(pairs) : sent;
}

function readerForStyle(parameter: Parameter, location: ParameterLocation): ValueReader | undefined {
  const { style, fields } = parameter;
  if (style === 'scalar' || fields.some(({ casting }) => casting.isJson)) {
    // For a scalar, the segments of an Express wildcard are joined again: `['a', 'b']` becomes `a/b`.
    const isText =
      location === 'path' &&
      fields.every(
        ({ type, casting }) => !casting.castFunc && !casting.repeated && !('readsLists' in type && type.readsLists),
      );
    return isText ? (sent) => (Array.isArray(sent) ? sent.join('/') : sent) : undefined;
  }
  if (style === 'json') return readJsonText;
  const read: ValueReader =
    style === 'list'
      ? listReader(parameter, location)
      : (sent, request) => readPairs(sent, parameter, location, request);
  const scalarFields = fields.filter(isScalarField);
  return (sent, request) => {
    // The Swagger document describes all cookies as JSON if one of them needs it, so a client may send JSON.
    const parsed = location === 'cookie' ? parseIfJson(sent, '{[') : sent;
    return parsed !== sent || scalarFields.some((field) => typeof sent === 'string' && canCast(field, sent))
      ? parsed
      : read(sent, request);
  };
}

/** Returns the reader for a parameter, if it needs one. A cookie also loses its quotes, unless it may be a string. */
export function commaSeparatedReader(parameter: Parameter, location: ParameterLocation): ValueReader | undefined {
  const read = readerForStyle(parameter, location);
  const isText = parameter.fields.some(({ type }) => type.kind === 'scalar' && type.name === 'string');
  if (location !== 'cookie' || isText) return read;
  return (sent, request) => {
    const unquoted = typeof sent === 'string' ? withoutQuotes(sent) : sent;
    return read ? read(unquoted, request) : unquoted;
  };
}
