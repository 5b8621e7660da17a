import { groupPairs, headOf, isMultipart, isRecord, ReadError, Upload } from '@paramcast/core/internal';
import type { Request } from 'express';
import { filesOf } from './files.js';

/** multer expands the keys of text fields but not those of files. Flat again, `rows[0][name]` meets `rows[0][photo]`. */
function flatten(key: string, value: unknown, depth = 0): [string, unknown][] {
  if (depth > 64 || (!Array.isArray(value) && !isRecord(value))) return [[key, value]];
  return Object.entries(value).flatMap(([name, inner]) => flatten(`${key}[${name}]`, inner, depth + 1));
}

export function readBody(req: Request): unknown {
  const body: unknown = req.body;
  const files = isMultipart(req) ? filesOf(req) : [];
  if (files.length === 0) {
    // Express 4's parsers leave `{}` behind even when they read nothing.
    const isUnread = req.readableDidRead === false && isRecord(body) && Object.keys(body).length === 0;
    // express-fileupload leaves nothing behind for a form that has no parts.
    return isUnread ? undefined : body === undefined && isMultipart(req) && 'files' in req ? {} : body;
  }
  const truncated = files.find(({ isTruncated }) => isTruncated);
  if (truncated) return new ReadError('limit', { limit: 'size' }, [truncated.key]);
  if (!isRecord(body ?? {})) return body;

  const holdsFiles = new Set(files.map(({ key }) => headOf(key)));
  const fields = Object.entries(body ?? {}).flatMap(([key, value]): [string, unknown][] =>
    holdsFiles.has(key) ? flatten(key, value) : [[key, value]],
  );
  const uploads = files.map(({ key, source, name, type, size, bytes }): [string, unknown] => [
    key,
    new Upload(source, name, type, size, bytes),
  ]);
  return groupPairs([...fields, ...uploads]);
}
