import { isRecord } from '../values/records.js';
import { throwSchemaError } from './exceptions.js';

// Validators for the values of schema options.

/** Returns what is wrong with an option's value, or `undefined` if it is valid. */
export type OptionValidator = (value: unknown) => string | undefined;

/** Validators by option name. */
export type OptionValidators = Readonly<Record<string, OptionValidator>>;

export const mustBe =
  (isValid: (value: unknown) => boolean, expected: string): OptionValidator =>
  (value) =>
    isValid(value) ? undefined : `must be ${expected}`;

export const choice = (...names: string[]): OptionValidator =>
  mustBe((value) => names.includes(value as string), `one of ${names.join(', ')}`);

export const isText = (value: unknown): value is string => typeof value === 'string';

export const anything: OptionValidator = () => undefined;
export const flag = mustBe((value) => typeof value === 'boolean', 'true or false');
export const callback = mustBe((value) => typeof value === 'function', 'a function');
export const text = mustBe(isText, 'text');
export const message = mustBe(
  (value) => isText(value) || typeof value === 'function' || isRecord(value),
  'text, a function or an object',
);
export const words = mustBe(
  (value) => Array.isArray(value) && value.every((item) => isText(item) || typeof item === 'number'),
  'a list of texts or numbers',
);

export function validateOption(name: string, value: unknown, validator: OptionValidator, where: string): void {
  const problem = validator(value);
  if (problem) throwSchemaError(where, `${name} ${problem}`);
}
