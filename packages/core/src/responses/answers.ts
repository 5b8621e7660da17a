import { planOf } from '../engine/cache.js';
import { refuse } from '../errors/exceptions.js';
import { isJsonType } from '../input/json-text.js';
import { isDefined } from '../schema/written/spec.js';
import { BUILT_IN_TYPES } from '../types/built-in.js';
import { type Dictionary, isPlain } from '../values/records.js';
import { JsonWriter } from './json-writer.js';

// The spellings of a route's answer for one status, which both adapters take.

export interface Answer {
  description?: string | undefined;
  headers?: unknown;
  /** By media type, OpenAPI's media object. It is empty for an answer with no body. */
  content: Record<string, Dictionary & { schema?: unknown }>;
}

export const isTypeName = (value: unknown): boolean =>
  typeof value === 'string' && Object.hasOwn(BUILT_IN_TYPES, value);

/** Whether it is OpenAPI's response object, and so no shape. */
export function isWholeAnswer(written: unknown): written is Partial<Answer> {
  if (!isPlain(written) || isDefined(written)) return false;
  const { content = {}, description, headers: _, ...others } = written;
  const types = isPlain(content) ? Object.keys(content) : [''];
  if (types.length > 0) return types.every((type) => type.includes('/'));
  return typeof description === 'string' && !isTypeName(description) && Object.keys(others).length === 0;
}

export function toAnswer(written: unknown): Answer {
  if (written === null) return { content: {} };
  if (!isWholeAnswer(written)) return { content: { 'application/json': { schema: written } } };
  for (const [type, media] of Object.entries(written.content ?? {})) {
    if (!isPlain(media) || isDefined(media)) refuse('', `a response's content is written as { "${type}": { schema } }`);
  }
  return { ...written, content: written.content ?? {} };
}

export const mayBeJson = (mediaType: string): boolean => isJsonType(mediaType) || mediaType.endsWith('/*');

/** Gives the function that writes a response, or throws a `SchemaError`. `warn` is told what would leave unfiltered. */
export function responseWriter(
  schema: unknown,
  name: string,
  warn: (message: string) => void,
): (value: unknown) => string {
  const { write, unfiltered } = new JsonWriter(planOf(schema).root, name);
  if (unfiltered.length === 0) return write;
  const paths = unfiltered.map((path) => path || 'the value').join(', ');
  warn(
    `${name}: what the transform at ${paths} gives leaves whole, undeclared keys and all; describe the result by piping it into a schema`,
  );
  return write;
}
