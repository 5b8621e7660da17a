import { addToGroup } from '../values/records.js';
import type { HeaderValues } from './framework.js';

/** The members of Node's request that show its header lines and whether it has a body. */
export interface BodyStream {
  rawHeaders?: string[];
  readableLength: number;
  readableEnded: boolean;
  readableDidRead: boolean;
  destroyed: boolean;
  on(event: string, listener: () => void): unknown;
  off(event: string, listener: () => void): unknown;
}

const EVENTS = ['readable', 'end', 'close'];

/**
 * Whether the request has a body. A chunked or HTTP/2 request may have no `content-length`, so this then waits for the
 * first byte or the end of the stream, without consuming anything.
 */
export function hasBody(headers: HeaderValues, stream: BodyStream | undefined): boolean | Promise<boolean> {
  const length = headers['content-length'];
  if (length !== undefined || stream?.on === undefined) return Number(length) > 0;
  if (stream.readableDidRead || stream.readableLength > 0) return true;
  if (stream.readableEnded || stream.destroyed) return false;
  return new Promise((resolve) => {
    const onEvent = (): void => {
      for (const event of EVENTS) stream.off(event, onEvent);
      resolve(stream.readableDidRead || stream.readableLength > 0);
    };
    for (const event of EVENTS) stream.on(event, onEvent);
  });
}

/**
 * Returns the headers with an array of lines for each repeated one, where Node has joined the lines or kept only the
 * first. A header that the app has changed since is left alone.
 */
export function withRepeatedLines(headers: HeaderValues, { rawHeaders = [] }: Partial<BodyStream> = {}): HeaderValues {
  const lines = new Map<string, string[]>();
  for (let index = 0; index < rawHeaders.length; index += 2)
    addToGroup(lines, rawHeaders[index]!.toLowerCase(), rawHeaders[index + 1]!);
  if (lines.size * 2 === rawHeaders.length) return headers;
  const repeated = [...lines].filter(
    ([name, values]) => values.length > 1 && [values.join(', '), values[0]].includes(headers[name] as string),
  );
  return { ...headers, ...Object.fromEntries(repeated) };
}
