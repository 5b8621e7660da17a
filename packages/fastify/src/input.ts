import {
  type Dictionary,
  type Framework,
  groupPairs,
  headOf,
  isEmptyUpload,
  isMultipart,
  isRecord,
  parseQuery,
  queryTextOf,
  replay,
  toUpload,
  Unreadable,
} from '@paramcast/core/internal';
import type { FastifyRequest } from 'fastify';

function decodeAsFastify(text: string): string {
  const spaced = text.replaceAll('+', ' ');
  try {
    return decodeURIComponent(spaced);
  } catch {
    return spaced;
  }
}

const holdsPercent = (value: unknown): boolean =>
  typeof value === 'string' ? value.includes('%') : Array.isArray(value) && value.some(holdsPercent);

/**
 * Fastify leaves a whole value undecoded if one escape in it is broken, where `URLSearchParams` decodes
 * the rest. And if a hook has set `ids`, the client's `ids[]` must not add to it.
 */
function needsSecondLook(query: Dictionary): boolean {
  for (const key in query) {
    const head = headOf(key);
    if (holdsPercent(key) || holdsPercent(query[key]) || (head !== key && head in query)) return true;
  }
  return false;
}

function readQuery({ query, url }: FastifyRequest): unknown {
  if (!isRecord(query) || !needsSecondLook(query)) return query;
  const text = queryTextOf(url);
  const pairs = text.slice(1).split('&').filter(Boolean);
  const untouched = groupPairs(
    pairs.map((pair) => {
      const [key = '', ...value] = pair.split('=');
      return [decodeAsFastify(key), decodeAsFastify(value.join('='))];
    }),
  );
  return replay(parseQuery(text), untouched, query);
}

/** A field or file as @fastify/multipart attaches it to the body. */
interface Part {
  type: 'field' | 'file';
  fields: unknown;
  value?: unknown;
  valueTruncated?: boolean;
  file?: { truncated?: boolean };
}

const isPart = (value: unknown): value is Part =>
  isRecord(value) && isRecord(value.fields) && typeof value.fieldname === 'string';

/** A form with no parts leaves no body. It is one boundary long, and so shorter than the header that names that. */
const isEmptyForm = ({ headers }: FastifyRequest): boolean =>
  Number(headers['content-length']) < String(headers['content-type']).length;

function readBody(request: FastifyRequest): unknown {
  const { body } = request;
  if (!isMultipart(request)) return body;
  if (!isRecord(body)) return body ?? (isEmptyForm(request) ? {} : undefined);
  const pairs: [string, unknown][] = [];
  for (const [key, sent] of Object.entries(body)) {
    for (const item of [sent].flat()) {
      if (isPart(item) && (item.valueTruncated || item.file?.truncated))
        return new Unreadable('limit', { limit: 'size' }, [key]);
      if (!isEmptyUpload(item))
        pairs.push([key, isPart(item) && item.type === 'field' ? item.value : (toUpload(item) ?? item)]);
    }
  }
  return groupPairs(pairs);
}

export const fastify: Framework<FastifyRequest> = {
  query: readQuery,
  body: readBody,
  replace(request, part, value) {
    request[part] = value;
  },
};
