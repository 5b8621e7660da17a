import { throwSchemaError } from '../errors/exceptions.js';
import { isJsonType } from '../input/json-text.js';
import { isDefined } from '../schema/definition/spec.js';
import { BUILT_IN_TYPES } from '../types/built-in.js';
import { type Dictionary, isPlain } from '../values/records.js';

// Normalizes the ways to declare a route's response for one status: a schema, `null`, or OpenAPI's response object.

export interface ResponseSpec {
  description?: string | undefined;
  headers?: unknown;
  /** OpenAPI's media object for each media type. Empty for a response with no body. */
  content: Record<string, Dictionary & { schema?: unknown }>;
}

export const isTypeName = (value: unknown): boolean =>
  typeof value === 'string' && Object.hasOwn(BUILT_IN_TYPES, value);

/**
 * Whether a value is OpenAPI's response object, such as `{ description: 'Gone' }`, and not a shape with those field
 * names.
 */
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

/**
 * Returns the declared media type that applies to a response of this type: the same one, or else the narrowest range.
 */
export function matchMediaType(declared: string[], type: string): string | undefined {
  if (declared.includes(type)) return type;
  const [narrowest] = declared.filter((range) => isInRange(type, range)).sort((a, b) => b.length - a.length);
  // A handler that sets no type sends `application/json`, and means the JSON that its route declares.
  return narrowest ?? (type === 'application/json' ? declared.find((range) => range.endsWith('/*+json')) : undefined);
}

/**
 * Returns the error for a response without a schema under `strictResponses`. Only a 2xx status that has a body needs
 * one.
 */
export function missingSchemaError(status: number, route: string): TypeError | undefined {
  if (status < 200 || status > 299 || status === 204) return undefined;
  return new TypeError(`The ${status} response of ${route} has no schema, which strictResponses requires`);
}
