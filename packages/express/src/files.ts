import { readFile, rm } from 'node:fs/promises';
import { isRecord, type StoredFile } from '@paramcast/core/internal';
import type { Request } from 'express';

interface MulterFile {
  fieldname: string;
  originalname: string;
  mimetype: string;
  size: number;
  buffer?: Uint8Array;
  path?: string;
  destination?: string;
}

/** A file of express-fileupload's. */
interface MovableFile {
  name: string;
  mimetype: string;
  size: number;
  data: Uint8Array;
  tempFilePath: string;
  truncated: boolean;
}

interface SentFile {
  key: string;
  source: unknown;
  name: string;
  type: string;
  size: number;
  bytes(): Promise<Uint8Array>;
  /** Where the parser put it on this machine's disk, if it did. */
  storedAt: string | undefined;
  isTruncated: boolean;
}

function fromMulter(source: MulterFile): SentFile {
  const { fieldname: key, originalname: name, mimetype: type, size } = source;
  const bytes = async (): Promise<Uint8Array> => {
    if (source.buffer) return source.buffer;
    if (source.path === undefined)
      throw new Error('This storage engine keeps neither a buffer nor a path; use the file’s source');
    return readFile(source.path);
  };
  // Other storage engines have a `path` too, on some other machine.
  const storedAt = source.destination === undefined ? undefined : source.path;
  return { key, source, name, type, size, bytes, storedAt, isTruncated: false };
}

function fromFileUpload(key: string, source: MovableFile): SentFile {
  const { name, mimetype: type, size, data, tempFilePath, truncated } = source;
  const bytes = async (): Promise<Uint8Array> => (tempFilePath ? readFile(tempFilePath) : data);
  return { key, source, name, type, size, bytes, storedAt: tempFilePath || undefined, isTruncated: truncated };
}

/** The files in a list, or by name. express-fileupload can nest them. */
function filesIn(holder: unknown, key: string): SentFile[] {
  if (Array.isArray(holder))
    return holder.flatMap((inner, at) => filesIn(inner, isRecord(inner) && !('mv' in inner) ? `${key}[${at}]` : key));
  if (!isRecord(holder)) return [];
  if (typeof holder.fieldname === 'string') return [fromMulter(holder as unknown as MulterFile)];
  if (typeof holder.mv === 'function') return [fromFileUpload(key, holder as unknown as MovableFile)];
  return Object.entries(holder).flatMap(([name, inner]) => filesIn(inner, key ? `${key}[${name}]` : name));
}

export function filesOf(req: Request): SentFile[] {
  const { file, files } = req as { file?: unknown; files?: unknown };
  return [...filesIn(file, ''), ...filesIn(files, '')];
}

export const storedFiles = (req: Request): StoredFile[] =>
  filesOf(req).flatMap(({ source, storedAt }) =>
    storedAt === undefined ? [] : { source, remove: () => rm(storedAt) },
  );
