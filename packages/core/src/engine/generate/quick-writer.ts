import { Invalid } from '../../errors/invalid.js';
import { Fault } from '../../errors/wording.js';
import { Branch } from '../../input/flat-keys.js';
import { mayBeOversize, passesFixed } from '../../schema/nodes/check-summary.js';
import type { CompositeNode, FieldNode } from '../../schema/nodes/nodes.js';
import { innerFieldsOf, resolved } from '../../schema/nodes/walk.js';
import type { Code } from '../../types/inline.js';
import { outcomeOf } from '../cast/presence.js';
import { writeTest } from './checks.js';
import { Program } from './program.js';
import { readsItsDefault } from './quick-types.js';
// Writes a quick reader: a function that gives a valid value in its usual spelling, and `undefined` for all else. It makes
// no `Visit`, so it passes depth as a number. Each `return;` here leaves the whole value to the interpreter.

/** A type's quick reader. Its code is generated on the first call, so a cycle can refer to it before then. */
export interface QuickReader {
  read(raw: unknown, depth: number): unknown;
  generate(): QuickReader['read'];
}

/** One value to read: the variables for what was sent and for the result, and how far below the function's own it is. */
export interface QuickTask {
  sent: Code;
  value: Code;
  below: number;
}

/** Past this many fields in one function, a nested type gets a function of its own. */
const MOST_FIELDS = 40;

/** What `readSingle` gives for a value that fails, or that needs the interpreter. */
const NOT_QUICK = Symbol('not quick');

/** Reads a blank, a `null` or a single value in a less common spelling, where that needs no visit. */
export function readSingle(field: FieldNode, sent: unknown): unknown {
  const { type, reading, rules } = field;
  const outcome = outcomeOf(field, sent);
  if (outcome === 'omit' || outcome === 'null') return outcome === 'null' ? null : undefined;
  if (outcome === 'default') return field.default!.constant ?? NOT_QUICK;
  if (type.kind !== 'scalar' || outcome instanceof Fault) return NOT_QUICK;
  const takesWhole = type.readsLists && !reading.repeated && !(sent instanceof Branch);
  if (typeof sent === 'object' && outcome === 'read' && !takesWhole) return NOT_QUICK;
  const value = type.cast(outcome === 'untick' ? false : sent);
  return value instanceof Invalid || !passesFixed(rules, value) ? NOT_QUICK : value;
}

export class QuickWriter extends Program {
  private deepestInLimits = Infinity;
  private room = MOST_FIELDS;
  private readonly open = new Set<CompositeNode>();

  constructor(
    readonly readerOf: (field: FieldNode, type: CompositeNode) => QuickReader,
    /** Writes the body for one kind of type. It is passed in, since importing it from quick.ts would be circular. */
    private readonly writeType: (writer: QuickWriter, field: FieldNode, type: CompositeNode, task: QuickTask) => Code,
  ) {
    super();
  }

  generate(field: FieldNode, type: CompositeNode): QuickReader['read'] {
    const { js } = this;
    const body = this.type(field, type, { sent: js`raw`, value: js`value`, below: 0 });
    return this.compile(js`function quick(raw, depth) {
      if (depth > ${Math.min(this.deepestInLimits, this.deepestOnStack)}) return;
      let value;
      ${body}
      return value;
    }`);
  }

  /** Reads a value of a composite type here if there is room, or else calls the type's own reader. */
  type(field: FieldNode, type: CompositeNode, task: QuickTask): Code {
    const { sent, value, below } = task;
    const { limits } = type.kind === 'object' ? type : field;
    const size = type.kind === 'variants' ? type.branches.size : innerFieldsOf(type).length;
    const fits = size <= this.room && below < limits.depth && !this.open.has(type);
    if (this.open.size > 0 && !fits) {
      return this
        .js`if ((${value} = ${this.readerOf(field, type)}.read(${sent}, depth + ${below})) === undefined) return;`;
    }
    this.room -= size;
    if (type.kind !== 'oneOf') this.deepestInLimits = Math.min(this.deepestInLimits, limits.depth - below - 1);
    this.open.add(type);
    const code = this.writeType(this, field, type, task);
    this.open.delete(type);
    return this.js`{ ${code} }`;
  }

  passes({ rules }: FieldNode, value: Code): Code {
    const { js } = this;
    const tests = rules.fixed.map((check) => js`(${writeTest(this, check, value, check.arg)})`);
    const mayBeLong = rules.ceiling !== undefined;
    return this.all(mayBeLong ? [js`!${mayBeOversize}(${rules}, ${value})`, ...tests] : tests);
  }

  /** The value of a single one in its commonest spelling, or else `undefined`. */
  quickly({ type, reading, presence }: FieldNode, sent: Code): Code {
    const quick = this.js`${reading.quick}(${sent})`;
    const inline = type.kind === 'scalar' && presence.emptyValues.length === 0 ? type.inline : undefined;
    return inline?.(this.js, sent, quick) ?? quick;
  }

  /** Reads a value that is there, by the field's composite type and its rules. */
  composite(field: FieldNode, task: QuickTask): Code {
    return this
      .js`${this.type(field, field.type as CompositeNode, task)} if (!${this.passes(field, task.value)}) return;`;
  }

  private absent(field: FieldNode, task: QuickTask, otherwise: Code): Code {
    const { js } = this;
    const { value } = task;
    if (field.presence.ifAbsent === 'omit') return js``;
    if (field.default === undefined) return field.presence.ifAbsent === 'untick' ? otherwise : js`return;`;
    if (!readsItsDefault(field)) return js`${value} = ${field.default.constant ?? js`[]`};`;
    const sent = this.name('sent');
    return js`const ${sent} = ${field.default.make}(); ${this.field(field.default.reader(), { ...task, sent })}`;
  }

  /** Reads a member or an item. `task.value` must start as `undefined`, and stays so if the value is absent. */
  field(declared: FieldNode, task: QuickTask): Code {
    const { js, only } = this;
    const { sent, value } = task;
    const field = withoutFallback(declared);
    const { type, presence } = field;
    const single = js`${only(presence.ifNull === 'null', js`if (${sent} === null) ${value} = null; else`)}
      if ((${value} = ${readSingle}(${field}, ${sent})) === ${NOT_QUICK}) return;`;
    const start = js`if (${sent} === undefined) { ${this.absent(field, task, single)} }`;
    if (type.kind === 'scalar') {
      return js`${start} else if ((${value} = ${this.quickly(field, sent)}) === undefined) { ${single} }
        else if (!${this.passes(field, value)}) return;`;
    }
    const isPlainText = js`${sent}.length > 0 && (${sent}.charCodeAt(0) - 33) >>> 0 < 94`;
    const takesAllText = !presence.readsNullText && presence.emptyValues.length === 0;
    const isPresent = js`(typeof ${sent} === 'object' ? ${sent} !== null
      : ${only(takesAllText, js`typeof ${sent} !== 'string' || (${isPlainText}) ||`)} ${outcomeOf}(${field}, ${sent}) === 'read')`;
    return js`${start} else if (${isPresent}) { ${this.composite(field, task)} } else { ${single} }`;
  }
}

/** A valid value needs no fallback, and any other goes to the interpreter. */
export function withoutFallback(declared: FieldNode): FieldNode {
  const field = resolved(declared);
  return field.fallback?.tried ?? field;
}
