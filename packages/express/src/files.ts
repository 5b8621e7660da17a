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

/** A file as express-fileupload gives it. */
interface FileUploadFile {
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
  /** The file's path, if the parser stored it on the local disk. */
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
  // Only the disk storage engine sets `destination`. The `path` of another engine may be on another machine.
  const storedAt = source.destination === undefined ? undefined : source.path;
  return { key, source, name, type, size, bytes, storedAt, isTruncated: false };
}

function fromFileUpload(key: string, source: FileUploadFile): SentFile {
  const { name, mimetype: type, size, data, tempFilePath, truncated } = source;
  const bytes = async (): Promise<Uint8Array> => (tempFilePath ? readFile(tempFilePath) : data);
  return { key, source, name, type, size, bytes, storedAt: tempFilePath || undefined, isTruncated: truncated };
}

/** Collects the files in `req.file` or `req.files`, which may be a file, a list, or nested objects of them. */
function filesIn(container: unknown, key: string): SentFile[] {
  if (Array.isArray(container))
    return container.flatMap((child, index) =>
      filesIn(child, isRecord(child) && !('mv' in child) ? `${key}[${index}]` : key),
    );
  if (!isRecord(container)) return [];
  if (typeof container.fieldname === 'string') return [fromMulter(container as unknown as MulterFile)];
  if (typeof container.mv === 'function') return [fromFileUpload(key, container as unknown as FileUploadFile)];
  return Object.entries(container).flatMap(([name, child]) => filesIn(child, key ? `${key}[${name}]` : name));
}

export function filesOf(req: Request): SentFile[] {
  const { file, files } = req as { file?: unknown; files?: unknown };
  return [...filesIn(file, ''), ...filesIn(files, '')];
}

export const storedFiles = (req: Request): StoredFile[] =>
  filesOf(req).flatMap(({ source, storedAt }) =>
    storedAt === undefined ? [] : { source, remove: () => rm(storedAt) },
  );
