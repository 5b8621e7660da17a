import { readMultipart } from '../engine/multipart.js';
import { joinEntries, wholeEntry } from '../input/flat-keys.js';
import { isJsonType } from '../input/json-text.js';
import type { FieldNode } from '../schema/nodes/nodes.js';
import { isKeyed, takesKeys, unwrapField } from '../schema/nodes/walk.js';
import { isBytes } from '../values/kinds.js';
import { type Dictionary, getOwn, isRecord } from '../values/records.js';
import { decodeText } from './decoding.js';
import {
  andThen,
  type CommonRequest,
  type Framework,
  type HeaderValues,
  NO_BODY,
  ReadError,
  UNPARSED_BODY,
} from './framework.js';
import { readJsonFiles } from './json-parts.js';
import { withValues } from './parameter-styles.js';
import { isFormType, parseRawBody } from './raw-body.js';
import { hasBody } from './streams.js';

export const isMultipart = ({ headers }: CommonRequest): boolean =>
  /^multipart\//i.test(String(headers['content-type']));

/**
 * Whether a string body is the parsed value of a JSON body such as `"abc"`, and not JSON text that is still unparsed. A
 * parsed string has lost its quotes, so it still fits in `content-length` when it is serialized again.
 */
function isParsedJsonString(body: string, headers: HeaderValues): boolean {
  const isComparable =
    isJsonType(headers['content-type']) &&
    headers['content-encoding'] === undefined &&
    !/utf-?16/i.test(String(headers['content-type']));
  const length = Number(headers['content-length']);
  return isComparable && body.length + 2 <= length && new TextEncoder().encode(JSON.stringify(body)).length <= length;
}

/** Parses a body that the app kept as text or bytes, as it does to verify a webhook's signature. */
function readRawBody(body: string | Uint8Array, request: CommonRequest, root: FieldNode): unknown {
  const type = request.headers['content-type'];
  if (root.casting.castFunc) return body;
  if (root.casting.isJson) return typeof body === 'string' ? body : decodeText(body, type, 'json');
  if (body.length === 0) return NO_BODY;
  const isComposite = root.type.kind === 'oneOf' ? isBytes(body) || takesKeys(root) : root.type.kind !== 'scalar';
  // Fastify passes text/plain on as a string. For an object schema, that is as unsupported as XML.
  if (!isComposite || !(isJsonType(type) || isFormType(type))) return takesKeys(root) ? UNPARSED_BODY : body;
  request.rawBody ??= body;
  const parsed = parseRawBody(body, type);
  return isFormType(type) && !(parsed instanceof ReadError) ? checkParsedForm(parsed as Dictionary, root) : parsed;
}

/** Removes the byte-order mark that form parsers leave at the start of the first key. */
function withoutBomInKey(form: Dictionary): Dictionary {
  const keyWithBom = Object.keys(form).find((key) => key[0] === '\ufeff');
  if (keyWithBom === undefined) return form;
  const key = keyWithBom.slice(1);
  const values = [form[keyWithBom], getOwn(form, key)].filter((value) => value !== undefined);
  const copy = withValues(form, [[key, joinEntries(values.map(wholeEntry))]]);
  delete copy[keyWithBom];
  return copy;
}

const JSON_AS_FORM = new ReadError('contentType', { expected: 'application/json' }, [], 415);

/**
 * Returns the form, or a 415 error if it is really JSON. `curl -d '{"a":1}'` labels its body as a form, and a form
 * parser then returns `{ '{"a":1}': '' }`.
 */
function checkParsedForm(form: Dictionary, { type }: FieldNode): unknown {
  const isJsonKey = (key: string): boolean =>
    /^\s*(?:\[\s*)?\{\s*(?:"|\}\s*$)/.test(key) && !(isKeyed(type) && type.declares(key));
  return Object.keys(form).some(isJsonKey) ? JSON_AS_FORM : withoutBomInKey(form);
}

/** Returns the input for the body's cast, `NO_BODY` or a `ReadError`, or a promise of one of those. */
export function readBody<Request extends CommonRequest>(
  request: Request,
  framework: Framework<Request>,
  declared: FieldNode,
): unknown {
  const body = framework.body(request);
  const { headers } = request;
  if (body instanceof ReadError || body === NO_BODY) return body;
  if (body === undefined)
    return andThen(hasBody(headers, framework.stream?.(request)), (isSent) => (isSent ? UNPARSED_BODY : NO_BODY));
  const root = unwrapField(declared);
  const isParsed = (text: string): boolean =>
    framework.parsesJson?.(request) ? isJsonType(headers['content-type']) : isParsedJsonString(text, headers);
  if (isBytes(body) || (typeof body === 'string' && !isParsed(body))) return readRawBody(body, request, root);
  if (!isRecord(body)) return body;
  // Parsers return `{}` for an empty body.
  if (headers['content-length'] === '0' && Object.keys(body).length === 0) return NO_BODY;
  if (isMultipart(request)) return readJsonFiles(readMultipart(body, root), root);
  return isFormType(headers['content-type']) ? checkParsedForm(body, root) : body;
}
