// A type or rule may spell out its commonest case as source. In generated code that spares a call, and V8 then
// learns what each field holds rather than what all fields of the type do.

/** Source text that a `Js` template wrote. Nothing else ever becomes source. */
export class Code {
  constructor(readonly text: string) {}
}

/** Writes source. Strings are quoted and all other values go by reference, so no text can escape. */
export type Js = (source: TemplateStringsArray, ...values: unknown[]) => Code;
