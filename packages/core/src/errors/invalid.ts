import { forbidPromise } from './exceptions.js';
import type { Params, Path } from './issue.js';

export interface InvalidDetails {
  /** By default `type` in a cast and `custom` elsewhere. */
  code?: string;
  /** A template, or a key of a catalog. */
  message?: string;
  /** JSON-safe values for the error's `params`, which its message template can use. */
  params?: Params;
  /** Where the error belongs, relative to the value. */
  path?: Readonly<Path>;
}

/** A callback's rejection of a value. Create one with `invalid()`. */
export class Invalid {
  // Makes the type nominal, so that `Exclude<Result, Invalid>` never removes a callback's ordinary result.
  declare private readonly brand: never;

  constructor(
    readonly details: InvalidDetails,
    readonly cause?: unknown,
  ) {}
}

/**
 * Rejects a value. Return the result from `castFunc`, `into`, `func` or a type's `cast`.
 * @example func: (n) => n % 2 === 0 || invalid({ code: 'even', message: '{label} must be even' })
 */
export function invalid(reason: string | InvalidDetails = {}): Invalid {
  return new Invalid(typeof reason === 'string' ? { message: reason } : reason);
}

export const WRONG_TYPE: Invalid = invalid();

/** Turns an exception from a user's cast into a rejection of the value. */
export const invalidFromThrow = (cause: unknown): Invalid => new Invalid({}, cause);

/** Calls a user's cast. Returns an `Invalid` if the cast throws or returns `undefined`. */
export function tryCast(cast: () => unknown, where: string, callback: string): unknown {
  let result: unknown;
  try {
    result = cast();
  } catch (cause) {
    return invalidFromThrow(cause);
  }
  return result === undefined ? WRONG_TYPE : forbidPromise(result, where, callback);
}

/** The `cause` of an error whose message comes from another library, and therefore does not name the field. */
export const FROM_LIBRARY = 'another library';
