import { cast, castQuery } from '@paramcast/core';
import { expect } from 'vitest';

/** The errors expected of a cast, each as `path:code`. */
export class Failure {
  constructor(errors) {
    this.errors = errors;
  }
}

export const fails = (...errors) => new Failure(errors);

export const outcomeOf = ({ ok, value, errors }) =>
  ok ? value : fails(...errors.map(({ path, code }) => `${path.join('.')}:${code}`));

/** Casts text as a query string and all else as params, and compares the value or the errors. */
export function check(input, schema, expected, options) {
  const result = (typeof input === 'string' ? castQuery : cast)(input, schema, options);
  expect(outcomeOf(result)).toStrictEqual(expected);
}

export const messagesOf = (input, schema, options) => cast(input, schema, options).errors.map(({ message }) => message);

export const AS_JSON = { expandKeys: false };

export const need = (type, rules) => ({ type, required: true, ...rules });

export const many = (length, make) => Array.from({ length }, (_, at) => make(at));

export const nested = (depth, wrap, leaf) => Array.from({ length: depth }).reduce(wrap, leaf);
