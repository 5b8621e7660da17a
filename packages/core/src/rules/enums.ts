import { getOwn, isPlain } from '../values/records.js';

/** The values of an enum or a constant object. Anything else stays as it is. */
export function enumValuesOf(written: unknown): unknown {
  if (!isPlain(written)) return written;
  // A numeric enum also holds each name, under its number.
  const isName = ([key, value]: [string, unknown]): boolean => {
    const number = typeof value === 'string' ? getOwn(written, value) : undefined;
    return typeof number === 'number' && String(number) === key;
  };
  return Object.entries(written).flatMap((entry) => (isName(entry) ? [] : [entry[1]]));
}
