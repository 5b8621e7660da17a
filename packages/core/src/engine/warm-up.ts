/** A schema may be written anew inside a handler, so it earns generated code by being used again and again. */
export const CASTS_TO_INTERPRET: number = 16;
