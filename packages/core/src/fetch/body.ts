import { throwSchemaError } from '../errors/exceptions.js';
import { decodeText } from '../http/decoding.js';
import { NO_BODY, ReadError, UNPARSED_BODY } from '../http/framework.js';
import { parseRawBody } from '../http/raw-body.js';
import { parseMultipart } from './multipart.js';

/** Returns `undefined` as soon as the stream exceeds the limit. `content-length` is ignored, as a client can lie. */
async function readBytes(
  stream: ReadableStream<Uint8Array>,
  limit: number,
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const reader = stream.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > limit) {
      // On some servers, cancelling the stream would close the connection before the response is sent.
      reader.releaseLock();
      return undefined;
    }
    chunks.push(next.value);
  }
  const bytes = new Uint8Array(size);
  let end = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, end);
    end += chunk.length;
  }
  return bytes;
}

/** Returns the body parsed according to its content type, `NO_BODY` or a `ReadError`. */
export async function readWebBody(request: Request, limit: number): Promise<unknown> {
  if (request.bodyUsed)
    throwSchemaError('', 'the request’s body has been read already; give castRequest a clone made before that');
  if (!request.body) return NO_BODY;
  const bytes = await readBytes(request.body, limit);
  if (!bytes) return new ReadError('limit', { limit: 'size', max: limit }, [], 413);
  if (bytes.length === 0) return NO_BODY;
  const { headers } = request;
  const type = headers.get('content-type') ?? '';
  if (!/^(identity)?$/i.test(headers.get('content-encoding') ?? '')) return UNPARSED_BODY;
  if (/^multipart\/form-data/i.test(type)) return parseMultipart(bytes, type);
  return /^text\/plain/i.test(type) ? decodeText(bytes, type, 'string') : parseRawBody(bytes, type);
}
