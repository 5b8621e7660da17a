import { canCast, keepsBlankPiece } from '../engine/cast/splitting.js';
import { parseIfJson } from '../input/json-text.js';
import { isScalarField, type Parameter } from '../openapi/styles.js';
import { isKeyed, resolved } from '../schema/nodes/walk.js';
import { isBlank } from '../types/text.js';
import { groupPairs, toPairs } from '../values/pairs.js';
import { escapedPieces, withoutQuotes } from './escapes.js';
import type { CommonRequest } from './framework.js';
// A path parameter, a header or a cookie is one text, in which commas do the work of repeats and brackets.

/** Where the parameters stand. A form is read as a query is. */
export type Carrier = 'query' | 'path' | 'header' | 'cookie';

export type Read = (sent: unknown, request: CommonRequest) => unknown;

/** JSON text, or repeats that each hold a JSON object. */
export const readJson: Read = (sent) =>
  Array.isArray(sent) ? sent.map((one) => parseIfJson(one, '{')) : parseIfJson(sent, '{[');

/** A header's quoted string, or a URL in angle brackets. */
const ENCLOSED = /("(?:[^"\\]|\\.)*(?:"|$)|<[^<>]*>)/s;

/** Splits at commas, but not inside what a header encloses. */
function piecesOf(text: string, carrier: Carrier, request: CommonRequest): string[] {
  const escaped = carrier === 'path' || carrier === 'cookie' ? escapedPieces(text, carrier, request) : undefined;
  if (escaped) return escaped.map((piece) => piece.trim());
  const pieces = [''];
  for (const [at, part] of (carrier === 'header' ? text.split(ENCLOSED) : [text]).entries()) {
    const [first, ...rest] = at % 2 === 1 ? [part] : part.split(',');
    pieces[pieces.length - 1] += first!;
    for (const piece of rest) pieces.push(piece);
  }
  return pieces.map((piece) => piece.trim());
}

function listReader({ fields }: Parameter, carrier: Carrier): Read {
  const type = fields.find((field) => !isScalarField(field))?.type;
  const sequence = type?.kind === 'list' || type?.kind === 'tuple' ? type : undefined;
  const item = sequence?.kind === 'list' ? resolved(sequence.item) : undefined;
  // An HTTP date has a comma of its own.
  const isOne = (text: string): boolean =>
    item?.type.kind === 'scalar' && item.type.family === 'time' && canCast(item, text);
  const split = (text: unknown, request: CommonRequest): unknown[] =>
    typeof text !== 'string' || !text.includes(',') || isOne(text)
      ? [text]
      : piecesOf(text, carrier, request).filter((piece) => piece !== '' || !sequence || keepsBlankPiece(sequence));
  return (sent, request) => {
    // An Express wildcard comes as its segments.
    if (Array.isArray(sent)) return carrier === 'path' ? sent : sent.flatMap((line) => split(line, request));
    return typeof sent === 'string' && sent.includes(',') ? split(sent, request) : sent;
  };
}

/** `a=1,b=2` or `a,1,b,2`. `undefined` for a mix, since a key or a value would be lost. */
function pairsIn(pieces: string[]): [name: string, value: string][] | undefined {
  if (pieces.every((piece) => piece.indexOf('=') > 0)) {
    return pieces.map((piece) => [piece.split('=', 1)[0]!.trim(), piece.slice(piece.indexOf('=') + 1).trim()]);
  }
  const pairs = toPairs(pieces);
  return pairs?.some(([name]) => name.includes('=')) ? undefined : pairs;
}

/** Text that is left as it is gets a `type` error. */
function readPairs(sent: unknown, { fields }: Parameter, carrier: Carrier, request: CommonRequest): unknown {
  const lines = [sent].flat();
  if (!lines.every((line) => typeof line === 'string' && !isBlank(line))) return sent;
  const pairs = pairsIn((lines as string[]).flatMap((line) => piecesOf(line, carrier, request)));
  const [[first = ''] = []] = pairs ?? [];
  // OpenAPI's `label` and `matrix` styles start with a mark, which is no part of the first key.
  const isMarked =
    carrier === 'path' && /^[.;]/.test(first) && !fields.some(({ type }) => isKeyed(type) && type.declares(first));
  return pairs && !isMarked ? groupPairs(pairs) : sent;
}

function styleReaderOf(parameter: Parameter, carrier: Carrier): Read | undefined {
  const { style, fields } = parameter;
  if (style === 'single' || fields.some(({ casting }) => casting.isJson)) {
    const isText =
      carrier === 'path' &&
      fields.every(
        ({ type, casting }) => !casting.castFunc && !casting.repeated && !('readsLists' in type && type.readsLists),
      );
    return isText ? (sent) => (Array.isArray(sent) ? sent.join('/') : sent) : undefined;
  }
  if (style === 'json') return readJson;
  const read: Read =
    style === 'list' ? listReader(parameter, carrier) : (sent, request) => readPairs(sent, parameter, carrier, request);
  const singles = fields.filter(isScalarField);
  return (sent, request) => {
    // Cookies are all described as JSON if one of them has to be.
    const parsed = carrier === 'cookie' ? parseIfJson(sent, '{[') : sent;
    return parsed !== sent || singles.some((field) => typeof sent === 'string' && canCast(field, sent))
      ? parsed
      : read(sent, request);
  };
}

export function commaReader(parameter: Parameter, carrier: Carrier): Read | undefined {
  const read = styleReaderOf(parameter, carrier);
  const isText = parameter.fields.some(({ type }) => type.kind === 'scalar' && type.name === 'string');
  if (carrier !== 'cookie' || isText) return read;
  return (sent, request) => {
    const bare = typeof sent === 'string' ? withoutQuotes(sent) : sent;
    return read ? read(bare, request) : bare;
  };
}
