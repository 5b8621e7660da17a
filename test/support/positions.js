// Generated code differs by where a field stands and by whether its type has a callback. These try each of those.
import { defineField, defineSchema } from '@paramcast/core';
import { check, Failure, fails } from './casts.js';

export const passes = () => true;

/** An integer field for each kind of generated code. */
export const LEAVES = [
  ['with no callback', 'integer'],
  ['with a callback', defineField({ type: 'integer', func: passes })],
];

/**
 * Casts `sent` as the member `a` of the root, and of a nested object. `expected` is the member's value, `undefined` if
 * it is left out, or errors whose paths start at `a`.
 */
export function checkMember(field, sent, expected, options) {
  const isFailure = expected instanceof Failure;
  const value = expected === undefined ? {} : { a: expected };
  const Inner = defineSchema({ a: field }, options);
  check({ a: sent }, Inner, isFailure ? expected : value);
  const inner = isFailure ? fails(...expected.errors.map((error) => `inner.${error}`)) : { inner: value };
  check({ inner: { a: sent } }, defineSchema({ inner: Inner }, options), inner);
}
