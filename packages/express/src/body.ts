import { groupPairs, headOf, isMultipart, isRecord, ReadError, Upload } from '@paramcast/core/internal';
import type { Request } from 'express';
import { filesOf } from './files.js';

/**
 * multer expands the keys of text fields but not those of files. Flattening them again lets `rows[0][name]` and
 * `rows[0][photo]` end up in the same row.
 */
function flatten(key: string, value: unknown, depth = 0): [string, unknown][] {
  if (depth > 64 || (!Array.isArray(value) && !isRecord(value))) return [[key, value]];
  return Object.entries(value).flatMap(([name, child]) => flatten(`${key}[${name}]`, child, depth + 1));
}

/** Returns the parsed body, with the uploads that the parser keeps in `req.file` or `req.files` merged into it. */
export function readBody(req: Request): unknown {
  const body: unknown = req.body;
  const files = isMultipart(req) ? filesOf(req) : [];
  if (files.length === 0) {
    // Express 4's parsers set the body to `{}` even when they read nothing.
    const isUnread = req.readableDidRead === false && isRecord(body) && Object.keys(body).length === 0;
    // express-fileupload sets no body for a form that has no parts.
    return isUnread ? undefined : body === undefined && isMultipart(req) && 'files' in req ? {} : body;
  }
  const truncated = files.find(({ isTruncated }) => isTruncated);
  if (truncated) return new ReadError('limit', { limit: 'size' }, [truncated.key]);
  if (!isRecord(body ?? {})) return body;

  const keysWithFiles = new Set(files.map(({ key }) => headOf(key)));
  const fields = Object.entries(body ?? {}).flatMap(([key, value]): [string, unknown][] =>
    keysWithFiles.has(key) ? flatten(key, value) : [[key, value]],
  );
  const uploads = files.map(({ key, source, name, type, size, bytes }): [string, unknown] => [
    key,
    new Upload(source, name, type, size, bytes),
  ]);
  return groupPairs([...fields, ...uploads]);
}
