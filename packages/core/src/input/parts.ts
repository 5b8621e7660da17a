import { throwSchemaError } from '../errors/exceptions.js';
import type { Issue } from '../errors/issue.js';
import { unknownName } from '../errors/suggest.js';

/** The schemas for the parts of a request. */
export interface Parts {
  /** The path parameters. */
  params?: object;
  /** The query string. */
  query?: object;
  /** The headers. Names match in any letter case, and none is ever unknown. */
  headers?: object;
  /** The cookies. They need no middleware, and none is ever unknown. */
  cookies?: object;
  /** The cookies whose signatures cookie-parser or @fastify/cookie has verified. Any other is absent. */
  signedCookies?: object;
  /** The parsed body, uploads included. */
  body?: object;
}

export type PartName = keyof Parts;

/** An error in a request. */
export interface RequestIssue extends Issue {
  /** The part that it is in. */
  in: Exclude<PartName, 'signedCookies'>;
}

const PART_NAMES: readonly PartName[] = ['params', 'query', 'headers', 'cookies', 'signedCookies', 'body'];

/** Throws for an unknown or undefined part. Returns the names of the given parts, in the order of their errors. */
export function validateParts(parts: Parts): PartName[] {
  if ('~standard' in parts) throwSchemaError('', 'say which part the schema is for, as in { query: schema }');
  for (const [name, schema] of Object.entries(parts)) {
    if (!PART_NAMES.includes(name as PartName)) throwSchemaError('', unknownName('part', name, PART_NAMES));
    // An import cycle can leave a schema undefined, and the route would then check nothing.
    if (schema === undefined) throwSchemaError('', `the schema for ${name} is undefined`);
  }
  return PART_NAMES.filter((name) => name in parts);
}
