import type { Key } from '../../input/place.js';

/** Stands for a sibling's cast value. Make one with `ref()`. The name is there for the compiler to check. */
export class Ref<_Name extends string = string> {
  constructor(readonly siblingPath: readonly [string, ...Key[]]) {}
}

/**
 * Takes a bound, a length or `equals` from a sibling field, or from a value inside one. `'../name'` is a field of the
 * enclosing object.
 * @example defineSchema({ start: 'date', end: { type: 'date', min: ref('start') } })
 */
export function ref<const Name extends string>(sibling: Name | readonly [Name, ...(string | number)[]]): Ref<Name> {
  return new Ref(typeof sibling === 'string' ? [sibling] : sibling);
}
