import { Code, type Js } from '../../types/inline.js';
import { getOrCreate } from '../../values/cache.js';

const VARIABLES_ON_STACK = 12_000;

let programs = 0;

/** Writes one function. */
export class CodeGen {
  private readonly references = new Map<unknown, string>();
  private variables = 0;

  readonly js: Js = (source, ...values) =>
    new Code(source.reduce((text, piece, index) => text + this.write(values[index - 1]) + piece));

  readonly join = (
    pieces: readonly (Code | false | undefined)[],
    separator: '\n' | ', ' | ' || ' | ' && ' = '\n',
  ): Code => new Code(pieces.flatMap((piece) => (piece ? piece.text : [])).join(separator));

  readonly any = (conditions: readonly Code[]): Code =>
    this.js`(${this.join([this.js`false`, ...conditions], ' || ')})`;

  readonly all = (conditions: readonly Code[]): Code => this.js`(${this.join([this.js`true`, ...conditions], ' && ')})`;

  /** The code only if the condition holds now, while it is being written. */
  readonly codeIf = (condition: unknown, code: Code): Code => (condition ? code : new Code(''));

  /** A new name for a variable or a label. */
  readonly name = (stem: string): Code => new Code(stem.replace(/\W/g, '') + this.variables++);

  /** An expression that makes a fresh copy of JSON data, unless source would read a key of it differently. */
  literal(data: object): Code | undefined {
    const text = JSON.stringify(data);
    return text.includes('"__proto__"') ? undefined : new Code(text);
  }

  /** The greatest depth at which the function may run, so that a recursion of large ones fits on the stack. */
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

/** A content security policy or a flag can forbid code generation. This asks once. */
export function canGenerate(): boolean {
  try {
    isAllowed ??= new Function('return true')() === true;
  } catch {
    isAllowed = false;
  }
  return isAllowed;
}

/** What `generate` gives, or `undefined` if that fails, as it can for want of stack. The interpreter then goes on. */
export function tryGenerate<Generated>(generate: () => Generated): Generated | undefined {
  try {
    return generate();
  } catch {
    return undefined;
  }
}
