/** Code is generated only for a schema that is reused, since one written inside a handler is new for every request. */
export const CASTS_TO_INTERPRET: number = 16;
