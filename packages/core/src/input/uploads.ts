import { isBytes } from '../values/kinds.js';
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

/** The properties by which the files of each parser are recognized. */
interface Candidate extends UploadedFile {
  arrayBuffer(): Promise<ArrayBuffer>;
  toBuffer(): Promise<Uint8Array>;
  file?: { bytesRead?: number };
  filename?: string;
  originalname?: string;
  mimetype?: string;
  buffer: unknown;
}

/** A class with a tag of its own, so that nothing reads a file as an object of fields. */
export class Upload implements UploadedFile {
  readonly name: string;
  readonly type: string;
  declare readonly source: unknown;

  constructor(
    source: unknown,
    name: string | undefined,
    type: string | undefined,
    readonly size: number,
    readonly bytes: () => Promise<Uint8Array>,
  ) {
    this.name = name ?? '';
    this.type = type ?? '';
    // A @fastify/multipart part refers back to the body, so `source` is not enumerable and stays out of JSON and logs.
    Object.defineProperty(this, 'source', { value: source });
  }

  get [Symbol.toStringTag](): string {
    return 'Upload';
  }
}

/** The uploads that a `file` field has cast. The adapters use this to find the stored files that no field took. */
export const acceptedUploads = new WeakSet<object>();

function fromPart(part: Candidate): Upload {
  const size = part.file?.bytesRead ?? 0;
  return new Upload(part, part.filename, part.mimetype, size, async () => {
    const bytes = await part.toBuffer();
    if (bytes.length < size) throw new Error('This file was streamed elsewhere; use its source');
    return bytes;
  });
}

/** Converts any parser's file to an `UploadedFile`. Each kind has a function or bytes, so JSON cannot fake one. */
export function toUpload(value: unknown): UploadedFile | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (isBytes(value)) return new Upload(value, '', '', value.length, async () => value);
  const file = value as Candidate;
  if (typeof file.arrayBuffer === 'function') {
    return new Upload(file, file.name, file.type, file.size, async () => new Uint8Array(await file.arrayBuffer()));
  }
  if (typeof file.bytes === 'function' && typeof file.size === 'number') return file;
  if (typeof file.toBuffer === 'function') return fromPart(file);
  const { buffer } = file;
  if (!isBytes(buffer)) return undefined;
  return new Upload(file, file.originalname, file.mimetype, buffer.length, async () => buffer);
}

/** What a file with no name is called after React's server actions, or a `FormData`, have passed it on. */
const NO_NAMES = ['undefined', 'blob'];

/** Whether a value is what a browser sends for a file input that was left empty. */
export function isEmptyUpload(value: unknown): boolean {
  const file = toUpload(value);
  if (file === undefined || file.size > 0) return false;
  return file.name === '' || (NO_NAMES.includes(file.name) && ['', 'application/octet-stream'].includes(file.type));
}
