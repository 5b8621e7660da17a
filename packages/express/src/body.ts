import { readFile } from 'node:fs/promises';
import { groupPairs, hasBody, headOf, isEmptyUpload, isMultipart, isRecord, Upload } from '@paramcast/core/internal';
import type { Request } from 'express';

interface MulterFile {
  fieldname: string;
  originalname: string;
  mimetype: string;
  size: number;
  buffer?: Uint8Array;
  path?: string;
}

type Uploads = { file?: MulterFile; files?: MulterFile[] | Record<string, MulterFile[]> };

async function bytesOf({ buffer, path }: MulterFile): Promise<Uint8Array> {
  if (buffer) return buffer;
  if (path === undefined)
    throw new Error('This storage engine keeps neither a buffer nor a path; use the file’s source');
  return readFile(path);
}

function uploadsOf({ file, files = [] }: Uploads): [string, unknown][] {
  return [file ?? [], ...Object.values(files ?? [])]
    .flat()
    .filter((one) => typeof one.fieldname === 'string')
    .map((one) => [one.fieldname, new Upload(one, one.originalname, one.mimetype, one.size, () => bytesOf(one))]);
}

/** multer expands the keys of text fields but not those of files. Flat again, `rows[0][name]` meets `rows[0][photo]`. */
function flatten(key: string, value: unknown, depth = 0): [string, unknown][] {
  if (depth > 64 || (!Array.isArray(value) && !isRecord(value))) return [[key, value]];
  return Object.entries(value).flatMap(([name, inner]) => flatten(`${key}[${name}]`, inner, depth + 1));
}

export function readBody(req: Request): unknown {
  const body: unknown = req.body;
  // Express 4's parsers leave `{}` behind even when they read nothing.
  const isUnread = hasBody(req) && !req.readableDidRead && isRecord(body) && Object.keys(body).length === 0;
  if (isUnread) return undefined;
  const uploads = isMultipart(req) && isRecord(body) ? uploadsOf(req as Uploads) : [];
  if (uploads.length === 0) return body;
  const holdsFiles = new Set(uploads.map(([key]) => headOf(key)));
  const fields = Object.entries(body as object).flatMap(([key, value]): [string, unknown][] =>
    holdsFiles.has(key) ? flatten(key, value) : [[key, value]],
  );
  return groupPairs([...fields, ...uploads.filter(([, file]) => !isEmptyUpload(file))]);
}
