import { throwSchemaError } from '../errors/exceptions.js';
import { decodeText } from '../http/decoding.js';
import { NO_BODY, ReadError, UNPARSED_BODY } from '../http/framework.js';
import { parseRawBody } from '../http/raw-body.js';
import { parseMultipart } from './multipart.js';

/** `undefined` once there are more bytes than the limit. `content-length` is only the client's word, so it is not asked. */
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
      // To cancel the stream would close the connection on some servers, before the answer is sent.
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

/** A web request's body, parsed by its content type, or an `ReadError`. */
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
