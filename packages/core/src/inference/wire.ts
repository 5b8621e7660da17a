import type { UploadedFile } from '../input/uploads.js';
import type { InferInput } from './input.js';

type AsSent<Input> = Input extends Blob | UploadedFile | undefined
  ? Input
  : Input extends boolean
    ? string | boolean
    : Input extends string | number | bigint | Date
      ? string
      : Input extends null
        ? string
        : Input extends object
          ? { [K in keyof Input]: AsSent<Input[K]> }
          : Input;

/**
 * The input as a form or a query sends it: text where text is read. A boolean may also be one, as form libraries
 * keep a checkbox.
 */
export type InferWire<S> = S extends unknown ? AsSent<InferInput<S>> : never;
