import { forbidPromise } from './exceptions.js';
import type { Params, Path } from './issue.js';

export interface InvalidDetails {
  /** By default `type` in a cast and `custom` elsewhere. */
  code?: string;
  /** A template, or a key of a catalog. */
  message?: string;
  /** JSON-safe facts for the error's `params` and for its template. */
  params?: Params;
  /** Where the error belongs, relative to the value. */
  path?: Readonly<Path>;
}

/** A callback's refusal of a value. Make one with `invalid()`. */
export class Invalid {
  // Keeps the type nominal, so that it never swallows a callback's ordinary result.
  declare private readonly brand: never;

  constructor(
    readonly details: InvalidDetails,
    readonly cause?: unknown,
  ) {}
}

/**
 * Refuses a value from `castFunc`, `into`, `func` or a type's `cast`.
 * @example func: (n) => n % 2 === 0 || invalid({ code: 'even', message: '{label} must be even' })
 */
export function invalid(reason: string | InvalidDetails = {}): Invalid {
  return new Invalid(typeof reason === 'string' ? { message: reason } : reason);
}

export const WRONG_TYPE: Invalid = invalid();

/** A throw in a user's cast refuses the value. */
export const invalidFromThrow = (cause: unknown): Invalid => new Invalid({}, cause);

/** Calls a user's cast, where `undefined` or a throw refuses the value. */
export function tryCast(cast: () => unknown, where: string, callback: string): unknown {
  let result: unknown;
  try {
    result = cast();
  } catch (cause) {
    return invalidFromThrow(cause);
  }
  return result === undefined ? WRONG_TYPE : forbidPromise(result, where, callback);
}

/** The `cause` of an error that another library has worded, whose message therefore names no field. */
export const FROM_LIBRARY = 'another library';
