// A type or rule can supply its most common case as source code. That saves a call in generated code, and lets V8
// collect type feedback for each field instead of for all fields of the type together.

/** Source code written by a `Js` template. No other text ever becomes source code. */
export class Code {
  constructor(readonly text: string) {}
}

/**
 * A template tag for source code. It quotes strings and passes other values by reference, so text cannot inject code.
 */
export type Js = (source: TemplateStringsArray, ...values: unknown[]) => Code;
