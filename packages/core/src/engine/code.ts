/** Source text that `Program#js` wrote. Nothing else ever becomes source. */
export class Code {
  constructor(readonly text: string) {}
}

export const variable = (letter: 'sent' | 'value', serial: number): Code => new Code(letter + serial);

let programs = 0;

/** Writes a function. Strings are quoted and all other values go by reference, so no text can escape. */
export class Program {
  private readonly references: unknown[] = [];

  readonly js = (source: TemplateStringsArray, ...values: unknown[]): Code =>
    new Code(source.reduce((text, piece, at) => text + this.write(values[at - 1]) + piece));

  readonly join = (pieces: readonly Code[], separator: '\n' | ', ' | ' || ' = '\n'): Code =>
    new Code(pieces.map((piece) => piece.text).join(separator));

  readonly any = (conditions: readonly Code[]): Code =>
    conditions.length === 0 ? this.js`false` : this.join(conditions, ' || ');

  /** An expression that makes a fresh copy of JSON data, unless source would read a key of it differently. */
  literal(data: object): Code | undefined {
    const text = JSON.stringify(data);
    return text.includes('"__proto__"') ? undefined : new Code(text);
  }

  private write(value: unknown): string {
    if (value instanceof Code) return value.text;
    if (typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return JSON.stringify(value);
    if (value === undefined) return 'undefined';
    if (!this.references.includes(value)) this.references.push(value);
    return `$${this.references.indexOf(value)}`;
  }

  compile<Compiled>(func: Code): Compiled {
    const names = this.references.map((_, at) => `$${at}`);
    // V8 shares code between equal sources, and then cannot treat their references as constants.
    return new Function(...names, `'use strict'; // ${programs++}\nreturn ${func.text}`)(...this.references);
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
