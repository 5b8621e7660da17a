import { getOwn, isPlain } from '../values/records.js';

/** Returns the values of a TypeScript enum or a constant object. Anything else is returned unchanged. */
export function enumValuesOf(written: unknown): unknown {
  if (!isPlain(written)) return written;
  // A numeric enum also maps each number back to its name: `enum { A }` is `{ A: 0, 0: 'A' }`.
  const isName = ([key, value]: [string, unknown]): boolean => {
    const number = typeof value === 'string' ? getOwn(written, value) : undefined;
    return typeof number === 'number' && String(number) === key;
  };
  return Object.entries(written).flatMap((entry) => (isName(entry) ? [] : [entry[1]]));
}
