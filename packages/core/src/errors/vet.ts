import { isRecord } from '../values/records.js';
import { refuse } from './exceptions.js';

// Checks of the values that options are given.

/** Says what is wrong with an option's value, or gives `undefined`. */
export type Vet = (value: unknown) => string | undefined;

/** A set of options, each with its check. */
export type Vets = Readonly<Record<string, Vet>>;

export const expect =
  (isRight: (value: unknown) => boolean, what: string): Vet =>
  (value) =>
    isRight(value) ? undefined : `must be ${what}`;

export const choice = (...names: string[]): Vet =>
  expect((value) => names.includes(value as string), `one of ${names.join(', ')}`);

export const isText = (value: unknown): value is string => typeof value === 'string';

export const anything: Vet = () => undefined;
export const flag = expect((value) => typeof value === 'boolean', 'true or false');
export const callback = expect((value) => typeof value === 'function', 'a function');
export const text = expect(isText, 'text');
export const message = expect(
  (value) => isText(value) || typeof value === 'function' || isRecord(value),
  'text, a function or an object',
);
export const words = expect(
  (value) => Array.isArray(value) && value.every((word) => isText(word) || typeof word === 'number'),
  'a list of texts or numbers',
);

export function vet(name: string, value: unknown, check: Vet, where: string): void {
  const problem = check(value);
  if (problem) refuse(where, `${name} ${problem}`);
}
