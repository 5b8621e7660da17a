import { Code, type Js } from '../../types/inline.js';
import { getOrCreate } from '../../values/cache.js';

/** About how many local variables the nested calls of a generated function may put on the stack in all. */
const VARIABLES_ON_STACK = 12_000;

let programs = 0;

/** Builds the source of one function, and compiles it. */
export class CodeGen {
  private readonly references = new Map<unknown, string>();
  private variables = 0;

  /** A template tag for source. It inserts `Code` as it is, a primitive as a literal, and the rest by reference. */
  readonly js: Js = (source, ...values) =>
    new Code(source.reduce((text, piece, index) => text + this.write(values[index - 1]) + piece));

  readonly join = (
    pieces: readonly (Code | false | undefined)[],
    separator: '\n' | ', ' | ' || ' | ' && ' = '\n',
  ): Code => new Code(pieces.flatMap((piece) => (piece ? piece.text : [])).join(separator));

  readonly any = (conditions: readonly Code[]): Code =>
    this.js`(${this.join([this.js`false`, ...conditions], ' || ')})`;

  readonly all = (conditions: readonly Code[]): Code => this.js`(${this.join([this.js`true`, ...conditions], ' && ')})`;

  /** Returns the code if the condition holds at generation time, and empty code otherwise. */
  readonly codeIf = (condition: unknown, code: Code): Code => (condition ? code : new Code(''));

  /** A new name for a variable or a label. */
  readonly name = (stem: string): Code => new Code(stem.replace(/\W/g, '') + this.variables++);

  /** Writes JSON data as a literal. `undefined` if it has a `__proto__` key, which a literal would misread. */
  literal(data: object): Code | undefined {
    const text = JSON.stringify(data);
    return text.includes('"__proto__"') ? undefined : new Code(text);
  }

  /** The greatest input depth at which this function may run, so that recursion through it fits on the stack. */
  protected get maxDepthForStack(): number {
    return Math.floor(VARIABLES_ON_STACK / (this.variables + 1));
  }

  private write(value: unknown): string {
    if (value instanceof Code) return value.text;
    if (typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return JSON.stringify(value);
    if (value === undefined || value === null) return String(value);
    return getOrCreate(this.references, value, () => `$${this.references.size}`);
  }

  compile<Compiled>(func: Code): Compiled {
    // The counter makes each source unique. V8 shares code between equal sources, and then cannot treat their
    // references as constants.
    const source = `'use strict'; // ${programs++}\nreturn ${func.text}`;
    return new Function(...this.references.values(), source)(...this.references.keys());
  }
}

let isAllowed: boolean | undefined;

/** Whether `new Function` is allowed. A content security policy or a runtime flag can forbid it. */
export function canGenerate(): boolean {
  try {
    isAllowed ??= new Function('return true')() === true;
  } catch {
    isAllowed = false;
  }
  return isAllowed;
}

/** Returns `undefined` if `generate` throws, as on a stack overflow. The interpreter is then used instead. */
export function tryGenerate<Generated>(generate: () => Generated): Generated | undefined {
  try {
    return generate();
  } catch {
    return undefined;
  }
}
