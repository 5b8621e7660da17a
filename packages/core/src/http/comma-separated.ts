import { canCast, keepsBlankPiece } from '../engine/cast/splitting.js';
import { parseIfJson } from '../input/json-text.js';
import { isScalarField, type Parameter } from '../openapi/styles.js';
import { isKeyed, resolved } from '../schema/nodes/walk.js';
import { isBlank } from '../types/text.js';
import { groupPairs, toPairs } from '../values/pairs.js';
import { splitAtUnescapedCommas, withoutQuotes } from './escapes.js';
import type { CommonRequest } from './framework.js';
// A path parameter, a header or a cookie is one text, in which commas do the work of repeats and brackets.

/** Where the parameters stand. A form is read as a query is. */
export type ParameterLocation = 'query' | 'path' | 'header' | 'cookie';

export type ValueReader = (sent: unknown, request: CommonRequest) => unknown;

/** JSON text, or repeats that each hold a JSON object. */
export const readJsonText: ValueReader = (sent) =>
  Array.isArray(sent) ? sent.map((item) => parseIfJson(item, '{')) : parseIfJson(sent, '{[');

/** A header's quoted string, or a URL in angle brackets. */
const ENCLOSED = /("(?:[^"\\]|\\.)*(?:"|$)|<[^<>]*>)/s;

/** Splits at commas, but not inside what a header encloses. */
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

function listReader({ fields }: Parameter, location: ParameterLocation): ValueReader {
  const type = fields.find((field) => !isScalarField(field))?.type;
  const sequence = type?.kind === 'list' || type?.kind === 'tuple' ? type : undefined;
  const item = sequence?.kind === 'list' ? resolved(sequence.item) : undefined;
  // An HTTP date has a comma of its own.
  const isSingleDate = (text: string): boolean =>
    item?.type.kind === 'scalar' && item.type.family === 'time' && canCast(item, text);
  const split = (text: unknown, request: CommonRequest): unknown[] =>
    typeof text !== 'string' || !text.includes(',') || isSingleDate(text)
      ? [text]
      : splitAtCommas(text, location, request).filter(
          (piece) => piece !== '' || !sequence || keepsBlankPiece(sequence),
        );
  return (sent, request) => {
    // An Express wildcard comes as its segments.
    if (Array.isArray(sent)) return location === 'path' ? sent : sent.flatMap((line) => split(line, request));
    return typeof sent === 'string' && sent.includes(',') ? split(sent, request) : sent;
  };
}

/** `a=1,b=2` or `a,1,b,2`. `undefined` for a mix, since a key or a value would be lost. */
function parseCommaPairs(pieces: string[]): [name: string, value: string][] | undefined {
  if (pieces.every((piece) => piece.indexOf('=') > 0)) {
    return pieces.map((piece) => [piece.split('=', 1)[0]!.trim(), piece.slice(piece.indexOf('=') + 1).trim()]);
  }
  const pairs = toPairs(pieces);
  return pairs?.some(([name]) => name.includes('=')) ? undefined : pairs;
}

/** Text that is left as it is gets a `type` error. */
function readPairs(sent: unknown, { fields }: Parameter, location: ParameterLocation, request: CommonRequest): unknown {
  const lines = [sent].flat();
  if (!lines.every((line) => typeof line === 'string' && !isBlank(line))) return sent;
  const pairs = parseCommaPairs((lines as string[]).flatMap((line) => splitAtCommas(line, location, request)));
  const [[first = ''] = []] = pairs ?? [];
  // OpenAPI's `label` and `matrix` styles start with a mark, which is no part of the first key.
  const hasStylePrefix =
    location === 'path' && /^[.;]/.test(first) && !fields.some(({ type }) => isKeyed(type) && type.declares(first));
  return pairs && !hasStylePrefix ? groupPairs(pairs) : sent;
}

function readerForStyle(parameter: Parameter, location: ParameterLocation): ValueReader | undefined {
  const { style, fields } = parameter;
  if (style === 'scalar' || fields.some(({ casting }) => casting.isJson)) {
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
    // Cookies are all described as JSON if one of them has to be.
    const parsed = location === 'cookie' ? parseIfJson(sent, '{[') : sent;
    return parsed !== sent || scalarFields.some((field) => typeof sent === 'string' && canCast(field, sent))
      ? parsed
      : read(sent, request);
  };
}

export function commaSeparatedReader(parameter: Parameter, location: ParameterLocation): ValueReader | undefined {
  const read = readerForStyle(parameter, location);
  const isText = parameter.fields.some(({ type }) => type.kind === 'scalar' && type.name === 'string');
  if (location !== 'cookie' || isText) return read;
  return (sent, request) => {
    const unquoted = typeof sent === 'string' ? withoutQuotes(sent) : sent;
    return read ? read(unquoted, request) : unquoted;
  };
}
