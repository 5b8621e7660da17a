import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { isThenable, silence } from '../../errors/exceptions.js';
import { BIGINT_PATTERN } from '../../types/numbers.js';
import type { JsonSchema } from '../../types/scalar.js';
import type { Dictionary } from '../../values/records.js';

/** The first two are for documents. The others have our marks, to read a request by and to write a response by. */
export type Purpose = 'input' | 'output' | 'reading' | 'writing';

export const sideOf = (purpose: Purpose): 'input' | 'output' =>
  purpose === 'input' || purpose === 'reading' ? 'input' : 'output';

export type Validate = StandardSchemaV1.Props['validate'];

/** One schema of another library's, as paramcast uses it. */
export interface LibrarySchema {
  describe(purpose: Purpose): JsonSchema;
  validate: Validate;
}

export type StandardWithJsonSchema = StandardSchemaV1 & StandardJSONSchemaV1;

/** It always asks for draft 2020-12, since some libraries write other targets with references that lead nowhere. */
export const jsonSchemaOf = (schema: StandardJSONSchemaV1, purpose: Purpose, libraryOptions?: Dictionary): JsonSchema =>
  schema['~standard'].jsonSchema[sideOf(purpose)]({ target: 'draft-2020-12', libraryOptions });

export const standardValidator =
  (schema: StandardSchemaV1): Validate =>
  (value) =>
    schema['~standard'].validate(value);

export const stringifyWithBigints = (value: unknown): string =>
  JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? `${part}` : part));

/** How JSON has the values that JSON Schema has no type for. */
export const DATE: JsonSchema = { type: 'string', format: 'date-time' };
export const BIGINT: JsonSchema = { type: 'string', pattern: BIGINT_PATTERN };
export const FILE: JsonSchema = { type: 'string', format: 'binary' };

/** Bigint literals in a response. A union tells its alternatives apart by them. */
export const bigintLiterals = (values: unknown[]): JsonSchema => ({ ...BIGINT, enum: values.map(String) });

/** `undefined` or `never` in a response. Its type keeps it from opening a union, and `not` from allowing `null`. */
export const NO_VALUE: JsonSchema = { type: 'null', not: {} };

/**
 * Calls a function of the user's outside a request, to learn about a schema. It may need a request or a database, so if
 * it throws or gives a promise, the result is `undefined`, and the boot goes on.
 */
export function probe<Result>(call: () => Result): Result | undefined {
  try {
    const result = call();
    if (!isThenable(result)) return result;
    silence(result);
  } catch {}
  return undefined;
}

/**
 * Zod hides whether a default is a function. One that gives a new id or the time must not be taken for a constant, and
 * written into every response.
 */
export function seemsConstant(get: () => unknown): boolean {
  const [text, again] = [0, 1].map(() => probe(() => stringifyWithBigints(probe(get))));
  return text !== undefined && text === again && !new RegExp(`\\d{10}|${new Date().getUTCFullYear()}`).test(text);
}
