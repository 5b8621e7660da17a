/** An uploaded file, the same whichever parser read it. */
export interface UploadedFile {
  /** The name that the client gave, or `''`. Never use it as a path. */
  readonly name: string;
  /** The media type that the client claimed, or `''`. */
  readonly type: string;
  /** The size in bytes. */
  readonly size: number;
  /** Reads the whole file into memory. */
  bytes(): Promise<Uint8Array>;
  /** What the parser made: a web `File`, a multer file, or a @fastify/multipart part or buffer. */
  readonly source: unknown;
}

/** The properties by which each parser's files are known. */
interface Candidate extends UploadedFile {
  arrayBuffer(): Promise<ArrayBuffer>;
  toBuffer(): Promise<Uint8Array>;
  file?: { bytesRead?: number };
  filename?: string;
  originalname?: string;
  mimetype?: string;
  buffer: unknown;
}

export function upload(
  source: unknown,
  name: string | undefined,
  type: string | undefined,
  size: number,
  bytes: () => Promise<Uint8Array>,
): UploadedFile {
  // Parts point back at the body in a circle, so `source` stays out of JSON and logs.
  return Object.defineProperty({ name: name ?? '', type: type ?? '', size, bytes } as UploadedFile, 'source', {
    value: source,
  });
}

/** Every form that counts holds a function or bytes, so JSON cannot pose as a file. */
export function toUpload(value: unknown): UploadedFile | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (value instanceof Uint8Array) return upload(value, '', '', value.length, async () => value);
  const file = value as Candidate;
  if (typeof file.arrayBuffer === 'function') {
    return upload(file, file.name, file.type, file.size, async () => new Uint8Array(await file.arrayBuffer()));
  }
  if (typeof file.bytes === 'function' && typeof file.size === 'number') return file;
  if (typeof file.toBuffer === 'function') {
    return upload(file, file.filename, file.mimetype, file.file?.bytesRead ?? 0, () => file.toBuffer());
  }
  const { buffer } = file;
  if (!(buffer instanceof Uint8Array)) return undefined;
  return upload(file, file.originalname, file.mimetype, buffer.length, async () => buffer);
}

/** What a browser sends for a file input that was left empty. */
export function isEmptyUpload(value: unknown): boolean {
  const file = toUpload(value);
  return file !== undefined && file.name === '' && file.size === 0;
}
