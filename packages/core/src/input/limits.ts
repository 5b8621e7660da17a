import type { Place } from './place.js';

export interface Limits {
  /** Levels of objects and lists, the root included. Default 64, at most 256. */
  depth: number;
  /** Items in one list. Default 100,000. */
  items: number;
  /** Keys in one object or map. Default 100,000. */
  keys: number;
  /** Errors after which casting stops. Default 100. */
  errors: number;
  /** Promises from `func` under way at once. Default 16. */
  concurrency: number;
}

export const DEFAULT_LIMITS: Limits = { depth: 64, items: 100_000, keys: 100_000, errors: 100, concurrency: 16 };

/** For peeking at a value. The reader that casts it afterwards enforces the real limits. */
export const NO_LIMITS: Limits = { ...DEFAULT_LIMITS, items: Infinity, keys: Infinity };

/** The deepest nesting that is sure to fit on the stack. */
export const MAX_DEPTH = 256;

/** The maximum number of characters or digits in a number or a date. */
export const MAX_VALUE_LENGTH = 1000;

/** Thrown to end a cast at once, and turned into its one `limit` error. It needs no stack trace. */
export class LimitReached {
  constructor(
    readonly limit: 'depth' | 'items' | 'keys' | 'length',
    readonly max: number,
    readonly place?: Place,
  ) {}
}

export function checkLimit(limits: Limits, limit: 'depth' | 'items' | 'keys', count: number, place: Place): void {
  if (count > limits[limit]) throw new LimitReached(limit, limits[limit], place);
}

/** Call this before reading an object or a list. */
export function checkDepth(limits: Limits, place: Place): void {
  checkLimit(limits, 'depth', place.depth + 1, place);
}
