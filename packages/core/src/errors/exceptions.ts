import type { Issue } from './issue.js';

/** The error for invalid input. `castOrThrow` throws it, and an adapter passes it to `onError`. */
export class CastError<Entry extends Issue = Issue> extends Error {
  override readonly name = 'CastError';
  /** Everything that is wrong with the input, in schema order. */
  readonly errors: Entry[];
  /** The HTTP status of the response. Express reads this property. */
  status = 400;
  /** The same as `status`. Fastify reads this property. */
  statusCode = 400;

  constructor(errors: Entry[]) {
    super(errors[0]?.message);
    this.errors = errors;
  }
}

/** A mistake in a schema or in one of its callbacks. Input alone never causes it. */
export class SchemaError extends Error {
  override readonly name = 'SchemaError';
}

/** Throws a `SchemaError` that names the field at `where`. */
export function throwSchemaError(where: string, problem: string): never {
  throw new SchemaError(`${where ? `Field "${where}"` : 'Schema'}: ${problem}`);
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** Marks a promise as handled, for when its rejection is reported elsewhere or not awaited. */
export function silence(promise: PromiseLike<unknown>): void {
  promise.then(undefined, () => {});
}

/** Returns a callback's result, or throws a `SchemaError` if it is a promise. */
export function forbidPromise<Result>(
  result: Result,
  where: string,
  callback: string,
  remedy = 'which only func may do',
): Result {
  if (!isThenable(result)) return result;
  silence(result);
  return throwSchemaError(where, `${callback} returned a promise, ${remedy}`);
}
