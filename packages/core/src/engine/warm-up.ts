/** Code is generated only after this many casts, since a schema written inside a handler is new for every request. */
export const CASTS_TO_INTERPRET: number = 16;
