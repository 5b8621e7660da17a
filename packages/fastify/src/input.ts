import { rm } from 'node:fs/promises';
import {
  type Dictionary,
  type Framework,
  groupPairs,
  headOf,
  isJsonType,
  isMultipart,
  isRecord,
  parseInnerJson,
  parsePairs,
  parseQuery,
  queryTextOf,
  ReadError,
  replayChanges,
  type StoredFile,
  sentCookiesOf,
  throwSchemaError,
  toUpload,
  Upload,
} from '@paramcast/core/internal';
import type { FastifyRequest } from 'fastify';
import { hasOwnJsonParser } from './internals.js';

function decodeAsFastify(text: string): string {
  const spaced = text.replaceAll('+', ' ');
  try {
    return decodeURIComponent(spaced);
  } catch {
    return spaced;
  }
}

const containsPercent = (value: unknown): boolean =>
  typeof value === 'string' ? value.includes('%') : Array.isArray(value) && value.some(containsPercent);

/**
 * Whether Fastify's parsed query may differ from what was sent, so that the URL must be parsed again. There are three
 * causes. Fastify leaves a whole value undecoded if one escape in it is broken. A hook may have set `ids`, to which the
 * client's `ids[]` must not add. And repeats of one key in several notations, such as `a[b]` and `a.b`, lose their
 * order.
 */
function needsReparsing(query: Dictionary): boolean {
  let heads: string[] | undefined;
  let repeats = false;
  for (const key in query) {
    const head = headOf(key);
    if (containsPercent(key) || containsPercent(query[key]) || (head !== key && head in query)) return true;
    if (head === key) continue;
    (heads ??= []).push(key.replace(/\[\d*\]$|[[\].]/g, ''));
    repeats ||= Array.isArray(query[key]);
  }
  return repeats && new Set(heads).size < heads!.length;
}

function readQuery({ query, url }: FastifyRequest, isReplaced: boolean): unknown {
  if (isReplaced) return parseQuery(queryTextOf(url));
  if (!isRecord(query) || !needsReparsing(query)) return query;
  const text = queryTextOf(url);
  return replayChanges(parseQuery(text), parsePairs(text.slice(1), decodeAsFastify), query);
}

/** A field or file as @fastify/multipart attaches it to the body. */
interface FormPart {
  type: 'field' | 'file';
  fields: unknown;
  value?: unknown;
  mimetype?: string;
  valueTruncated?: boolean;
  /** The path at which `saveRequestFiles`, or the app's `onFile`, has stored the file. */
  filepath?: string;
  file?: { truncated?: boolean };
}

const isFormPart = (value: unknown): value is FormPart =>
  isRecord(value) && isRecord(value.fields) && typeof value.fieldname === 'string';

/**
 * A form with no parts sets no body. Its length is that of one boundary, which is less than that of the `Content-Type`.
 */
const isEmptyForm = ({ headers }: FastifyRequest): boolean =>
  Number(headers['content-length']) < String(headers['content-type']).length;

/**
 * Returns a field's value. @fastify/multipart parses `application/json` itself, and leaves other JSON types as text.
 */
function contentOf({ value, mimetype }: FormPart): unknown {
  if (!isJsonType(mimetype)) return value;
  if (mimetype === 'application/json') return typeof value === 'object' ? parseInnerJson(JSON.stringify(value)) : value;
  const bytes = Buffer.from(String(value));
  return new Upload(undefined, '', mimetype, bytes.length, async () => bytes);
}

function readBody(request: FastifyRequest): unknown {
  const { body } = request;
  if (!isMultipart(request)) return body;
  if (!isRecord(body)) return body ?? (isEmptyForm(request) ? {} : undefined);
  const pairs: [string, unknown][] = [];
  for (const [key, sent] of Object.entries(body)) {
    for (const item of [sent].flat()) {
      if (isFormPart(item) && (item.valueTruncated || item.file?.truncated))
        return new ReadError('limit', { limit: 'size' }, [key]);
      pairs.push([key, isFormPart(item) && item.type === 'field' ? contentOf(item) : (toUpload(item) ?? item)]);
    }
  }
  return groupPairs(pairs);
}

function storedFiles({ body }: FastifyRequest): StoredFile[] {
  const parts = Object.values(isRecord(body) ? body : {})
    .flat()
    .filter(isFormPart);
  return parts.flatMap((source) =>
    typeof source.filepath === 'string' ? { source, remove: () => rm(source.filepath!) } : [],
  );
}

type Unsign = (value: string) => { valid: boolean; value: string | null };

function signedCookies(request: FastifyRequest): unknown {
  const { unsignCookie } = request as { unsignCookie?: Unsign };
  const missing = (): never =>
    throwSchemaError('', 'signedCookies needs @fastify/cookie, with a secret, before the route');
  const unsign: Unsign = (value) => (unsignCookie ?? missing()).call(request, value);
  try {
    unsign('');
  } catch {
    missing();
  }
  const checked = Object.entries(sentCookiesOf(request) as Dictionary).map(
    ([name, value]) => [name, unsign(String(value))] as const,
  );
  return Object.fromEntries(checked.filter(([, { valid }]) => valid).map(([name, { value }]) => [name, value]));
}

export const fastify: Framework<FastifyRequest> = {
  query: readQuery,
  body: readBody,
  parsesJson: hasOwnJsonParser,
  signedCookies,
  stream: ({ raw }) => raw,
  storedFiles,
  replace: (request, part, value) => (request[part] = value),
};
