import { throwSchemaError } from '../errors/exceptions.js';
import { isJsonType } from '../input/json-text.js';
import { isDefined } from '../schema/definition/spec.js';
import { BUILT_IN_TYPES } from '../types/built-in.js';
import { type Dictionary, isPlain } from '../values/records.js';

// The spellings of a route's answer for one status, which both adapters take.

export interface ResponseSpec {
  description?: string | undefined;
  headers?: unknown;
  /** By media type, OpenAPI's media object. It is empty for an answer with no body. */
  content: Record<string, Dictionary & { schema?: unknown }>;
}

export const isTypeName = (value: unknown): boolean =>
  typeof value === 'string' && Object.hasOwn(BUILT_IN_TYPES, value);

/** Whether it is OpenAPI's response object, and so no shape. */
export function isResponseObject(written: unknown): written is Partial<ResponseSpec> {
  if (!isPlain(written) || isDefined(written)) return false;
  const { content = {}, description, headers: _, ...others } = written;
  const types = isPlain(content) ? Object.keys(content) : [''];
  if (types.length > 0) return types.every((type) => type.includes('/'));
  return typeof description === 'string' && !isTypeName(description) && Object.keys(others).length === 0;
}

export function toResponseSpec(written: unknown): ResponseSpec {
  if (written === null) return { content: {} };
  if (!isResponseObject(written)) return { content: { 'application/json': { schema: written } } };
  for (const [type, media] of Object.entries(written.content ?? {})) {
    if (!isPlain(media) || isDefined(media))
      throwSchemaError('', `a response's content is written as { "${type}": { schema } }`);
  }
  return { ...written, content: written.content ?? {} };
}

export const mayBeJson = (mediaType: string): boolean => isJsonType(mediaType) || mediaType.endsWith('/*');

/** Whether a media type is in a range that has one `*` in its subtype, such as `application/*+json`. */
function isInRange(type: string, range: string): boolean {
  const [start, end] = range.replace('*/*', '*').split('*');
  return end !== undefined && type.startsWith(start!) && type.endsWith(end);
}

/** The declared media type that a response of this type is written by: the same one, or else the narrowest range. */
export function matchMediaType(declared: string[], type: string): string | undefined {
  if (declared.includes(type)) return type;
  const [narrowest] = declared
    .filter((range) => isInRange(type, range))
    .sort((one, other) => other.length - one.length);
  // A handler that sets no type sends `application/json`, and means the JSON that its route declares.
  return narrowest ?? (type === 'application/json' ? declared.find((range) => range.endsWith('/*+json')) : undefined);
}

/** The error for a response that `strictResponses` lets no route send: one with a 2xx status, a body and no schema. */
export function missingSchemaError(status: number, route: string): TypeError | undefined {
  if (status < 200 || status > 299 || status === 204) return undefined;
  return new TypeError(`The ${status} response of ${route} has no schema, which strictResponses requires`);
}
