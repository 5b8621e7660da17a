import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { isThenable, silence } from '../../errors/exceptions.js';
import { BIGINT_PATTERN } from '../../types/numbers.js';
import type { JsonSchema } from '../../types/scalar.js';
import type { Dictionary } from '../../values/records.js';

/**
 * What a JSON Schema is needed for. `input` and `output` are for documents. `reading` (a request) and `writing` (a
 * response) also have our extension keywords.
 */
export type Purpose = 'input' | 'output' | 'reading' | 'writing';

export const sideOf = (purpose: Purpose): 'input' | 'output' =>
  purpose === 'input' || purpose === 'reading' ? 'input' : 'output';

export type Validate = StandardSchemaV1.Props['validate'];

/** A Zod, Valibot or ArkType schema, behind one interface. */
export interface LibrarySchema {
  describe(purpose: Purpose): JsonSchema;
  validate: Validate;
}

export type StandardWithJsonSchema = StandardSchemaV1 & StandardJSONSchemaV1;

/** Always asks for draft 2020-12, because some libraries write broken references for other targets. */
export const jsonSchemaOf = (schema: StandardJSONSchemaV1, purpose: Purpose, libraryOptions?: Dictionary): JsonSchema =>
  schema['~standard'].jsonSchema[sideOf(purpose)]({ target: 'draft-2020-12', libraryOptions });

export const standardValidator =
  (schema: StandardSchemaV1): Validate =>
  (value) =>
    schema['~standard'].validate(value);

export const stringifyWithBigints = (value: unknown): string =>
  JSON.stringify(value, (_, inner) => (typeof inner === 'bigint' ? `${inner}` : inner));

/** The JSON forms of the types that JSON Schema lacks. */
export const DATE: JsonSchema = { type: 'string', format: 'date-time' };
export const BIGINT: JsonSchema = { type: 'string', pattern: BIGINT_PATTERN };
export const FILE: JsonSchema = { type: 'string', format: 'binary' };

/** Describes bigint literals in a response, so that a union can tell its alternatives apart by them. */
export const bigintLiterals = (values: unknown[]): JsonSchema => ({ ...BIGINT, enum: values.map(String) });

/**
 * Describes `undefined` or `never` in a response. Without `type`, it would let a union send any value whole. Without
 * `not`, it would allow `null`.
 */
export const NO_VALUE: JsonSchema = { type: 'null', not: {} };

/**
 * Calls a user's function outside a request, to learn about a schema. The function may need a request or a database. If
 * it throws or returns a promise, this returns `undefined`, so that the app still boots.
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
 * Guesses whether a default is a constant, which Zod hides. A function that returns a new id or the current time must
 * not be taken for one, or the same value would be written into every response.
 */
export function seemsConstant(get: () => unknown): boolean {
  const [text, again] = [0, 1].map(() => probe(() => stringifyWithBigints(probe(get))));
  return text !== undefined && text === again && !new RegExp(`\\d{10}|${new Date().getUTCFullYear()}`).test(text);
}
