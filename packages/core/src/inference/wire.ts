import type { UploadedFile } from '../input/uploads.js';
import type { InferInput } from './input.js';

type WireOf<Input> = Input extends Blob | UploadedFile | undefined
  ? Input
  : Input extends boolean
    ? string | boolean
    : Input extends string | number | bigint | Date
      ? string
      : Input extends null
        ? string
        : Input extends object
          ? { [K in keyof Input]: WireOf<Input[K]> }
          : Input;

/**
 * The input as a form or a query sends it, with strings in place of numbers and dates. A boolean may also stay a
 * boolean, because form libraries keep a checkbox's state as one.
 */
export type InferWire<S> = S extends unknown ? WireOf<InferInput<S>> : never;
