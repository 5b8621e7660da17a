import { casts, keepsBlankPiece } from '../engine/cast/splitting.js';
import { type Dictionary, getOwn, groupPairs, inPairs, isRecord, pairOrders, setOwn } from '../input/records.js';
import { isSingle, type Parameter, parameterAt } from '../output/styles.js';
import type { FieldNode, TypeNode } from '../schema/nodes.js';
import { namedKeysOf, resolved } from '../schema/walk.js';
import { isBlank } from '../types/text.js';
import { escapedPieces } from './escapes.js';
import type { CommonRequest } from './framework.js';
import { jsonIn } from './json-text.js';

// Reads what OpenAPI's styles add to the usual spellings, so that a route reads what its document says.

/** Where the parameters stand. A form is read as a query is. */
export type Carrier = 'query' | 'path' | 'header' | 'cookie';

type Read = (sent: unknown, request: CommonRequest) => unknown;

/** Splits at commas, but not inside a header's quoted string. */
function piecesOf(text: string, carrier: Carrier, request: CommonRequest): string[] {
  const escaped = carrier === 'path' || carrier === 'cookie' ? escapedPieces(text, carrier, request) : undefined;
  if (escaped) return escaped.map((piece) => piece.trim());
  const pieces = [''];
  for (const part of carrier === 'header' ? text.split(/("(?:[^"\\]|\\.)*(?:"|$))/s) : [text]) {
    const [first, ...rest] = carrier === 'header' && part[0] === '"' ? [part] : part.split(',');
    pieces[pieces.length - 1] += first!;
    for (const piece of rest) pieces.push(piece);
  }
  return pieces.map((piece) => piece.trim());
}

/** JSON text, or repeats that each hold a JSON object. */
const readJson: Read = (sent) => (Array.isArray(sent) ? sent.map((one) => jsonIn(one, '{')) : jsonIn(sent, '{['));

function listReader({ fields }: Parameter, carrier: Carrier): Read {
  const type = fields.find((field) => !isSingle(field))?.type;
  const sequence = type?.kind === 'list' || type?.kind === 'tuple' ? type : undefined;
  const item = sequence?.kind === 'list' ? resolved(sequence.item) : undefined;
  // An HTTP date has a comma of its own.
  const isOne = (text: string): boolean =>
    item?.type.kind === 'scalar' && item.type.family === 'time' && casts(item, text);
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

function readPairs(sent: unknown, carrier: Carrier, request: CommonRequest): unknown {
  const lines = [sent].flat();
  if (!lines.every((line) => typeof line === 'string' && !isBlank(line))) return sent;
  const pairs = inPairs((lines as string[]).flatMap((line) => piecesOf(line, carrier, request)));
  return pairs ? groupPairs(pairs) : sent;
}

function commaReader(parameter: Parameter, carrier: Carrier): Read | undefined {
  const { style, fields } = parameter;
  if (style === 'single' || fields.some(({ reading }) => reading.isJson)) {
    const isText =
      carrier === 'path' &&
      fields.every(
        ({ type, reading }) => !reading.castFunc && !reading.repeated && !('readsLists' in type && type.readsLists),
      );
    return isText ? (sent) => (Array.isArray(sent) ? sent.join('/') : sent) : undefined;
  }
  if (style === 'json') return readJson;
  const read: Read =
    style === 'list' ? listReader(parameter, carrier) : (sent, request) => readPairs(sent, carrier, request);
  const singles = fields.filter(isSingle);
  return (sent, request) => {
    // Cookies are all described as JSON if one of them has to be.
    const parsed = carrier === 'cookie' ? jsonIn(sent, '{[') : sent;
    return parsed !== sent || singles.some((field) => typeof sent === 'string' && casts(field, sent))
      ? parsed
      : read(sent, request);
  };
}

/** How to read a query's key, such as `filter[price]`, if its value may be JSON text. */
function queryReader(root: TypeNode, name: string): Read | undefined {
  const [, first, brackets] = /^([^[]*)((?:\[[^\]]*\])*)$/.exec(name) ?? [];
  const path = brackets && !namedKeysOf(root).includes(name) ? [first!, ...brackets.slice(1, -1).split('][')] : [name];
  let holder = root;
  for (const [at, key] of path.entries()) {
    const { style, fields } = parameterAt(holder, key, false);
    if (['single', 'list', 'object'].includes(style) || fields.some(({ reading }) => reading.isJson)) return undefined;
    if (at === path.length - 1) return readJson;
    if (style !== 'nested') return undefined;
    holder = fields[0]!.type;
  }
  return undefined;
}

const mayBeJson = (sent: unknown): boolean =>
  typeof sent === 'string'
    ? /^\s*[[{]/.test(sent)
    : Array.isArray(sent) && sent.some((one) => typeof one === 'string' && mayBeJson(one));

/** A copy of a record with some values changed. */
export function withValues(record: Dictionary, changes: Iterable<readonly [string, unknown]>): Dictionary {
  const copy: Dictionary = Object.assign(Object.create(null), record);
  for (const [key, value] of changes) setOwn(copy, key, value);
  if (pairOrders.has(record)) pairOrders.set(copy, pairOrders.get(record)!);
  return copy;
}

/** Gives a function that puts a part's input in the usual spellings. It looks at the schema on first use. */
export function styleReader(root: FieldNode, carrier: Carrier): Read {
  let known: Map<string, Read> | undefined;
  const findReaders = (type: TypeNode): [string, Read][] =>
    namedKeysOf(type).flatMap((key): [string, Read][] => {
      const read = carrier === 'query' ? queryReader(type, key) : commaReader(parameterAt(type, key, true), carrier);
      return read ? [[key, read]] : [];
    });
  return (input, request) => {
    const { type, reading } = resolved(root);
    const readers = (known ??= new Map(reading.coerce ? findReaders(type) : []));
    if (readers.size === 0 || !isRecord(input)) return input;
    const changes: [string, unknown][] = [];
    for (const key of carrier === 'query' ? Object.keys(input) : readers.keys()) {
      const sent = getOwn(input, key);
      if (carrier === 'query' ? !mayBeJson(sent) : sent === undefined) continue;
      const value = (readers.get(key) ?? queryReader(type, key))?.(sent, request) ?? sent;
      if (value !== sent) changes.push([key, value]);
    }
    return changes.length > 0 ? withValues(input, changes) : input;
  };
}
