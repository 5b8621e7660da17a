import {
  type Dictionary,
  type Framework,
  groupPairs,
  isEmptyUpload,
  isMultipart,
  isRecord,
  parseQuery,
  queryTextOf,
  replay,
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

function hasPercent(query: Dictionary): boolean {
  for (const key in query) {
    const value = query[key];
    if (
      key.includes('%') ||
      (typeof value === 'string' ? value : Array.isArray(value) ? value.join() : '').includes('%')
    )
      return true;
  }
  return false;
}

/** Fastify leaves a whole value undecoded if one escape in it is broken. `URLSearchParams` decodes the rest. */
function readQuery({ query, url }: FastifyRequest): unknown {
  if (!url.includes('%') || !isRecord(query) || !hasPercent(query)) return query;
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

function readBody(request: FastifyRequest): unknown {
  const { body } = request;
  if (!isMultipart(request)) return body;
  // A form with no parts leaves no body, though it was read.
  if (!isRecord(body)) return body ?? (request.raw.readableEnded ? {} : undefined);
  const pairs: [string, unknown][] = [];
  for (const [key, sent] of Object.entries(body)) {
    for (const item of [sent].flat()) {
      if (isPart(item) && (item.valueTruncated || item.file?.truncated))
        return new Unreadable('limit', { limit: 'size' }, [key]);
      if (!isEmptyUpload(item)) pairs.push([key, isPart(item) && item.type === 'field' ? item.value : item]);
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
