import { Invalid } from '../../errors/invalid.js';
import { IssueDef } from '../../errors/messages.js';
import { FlatValue } from '../../input/flat-keys.js';
import { mayBeOversize, passesStatic } from '../../schema/nodes/check-summary.js';
import type { CompositeNode, FieldNode } from '../../schema/nodes/nodes.js';
import { innerFieldsOf, resolved } from '../../schema/nodes/walk.js';
import type { Code } from '../../types/inline.js';
import { presenceActionOf } from '../cast/presence.js';
import { writeTest } from './checks.js';
import { CodeGen } from './codegen.js';
import { readsItsDefault } from './pure-types.js';

// Generates a pure reader: a function that returns the cast value for valid input in its common notation, and
// `undefined` for anything else. It creates no frames and reports no errors. Each `return;` in the generated code is a
// bailout, after which the interpreter reads the whole value again.

/** A type's pure reader. Its code is generated on the first call, so a recursive type can refer to it earlier. */
export interface PureReader {
  read(raw: unknown, depth: number): unknown;
  generate(): PureReader['read'];
}

/** One value to read: the variables for its raw value and result, and its depth below the function's argument. */
export interface PureTask {
  sent: Code;
  value: Code;
  depthOffset: number;
}

/** Past this many fields in one function, a nested type gets a function of its own. */
const MAX_INLINED_FIELDS = 40;

/** Returned by `readScalar` for a value that fails, or that it cannot handle. */
const NEEDS_INTERPRETER = Symbol('needs interpreter');

/** Called at run time for what `fastCast` declined: a blank, a `null`, or a scalar in a less common format. */
export function readScalar(field: FieldNode, sent: unknown): unknown {
  const { type, casting, rules } = field;
  const action = presenceActionOf(field, sent);
  if (action === 'omit' || action === 'null') return action === 'null' ? null : undefined;
  if (action === 'default') return field.default!.constant ?? NEEDS_INTERPRETER;
  if (type.kind !== 'scalar' || action instanceof IssueDef) return NEEDS_INTERPRETER;
  const takesWhole = type.readsLists && !casting.repeated && !(sent instanceof FlatValue);
  if (typeof sent === 'object' && action === 'read' && !takesWhole) return NEEDS_INTERPRETER;
  const value = type.cast(action === 'unchecked' ? false : sent);
  return value instanceof Invalid || !passesStatic(rules, value) ? NEEDS_INTERPRETER : value;
}

export class PureWriter extends CodeGen {
  private maxDepthForLimits = Infinity;
  private fieldBudget = MAX_INLINED_FIELDS;
  private readonly inProgress = new Set<CompositeNode>();

  constructor(
    readonly readerOf: (field: FieldNode, type: CompositeNode) => PureReader,
    /** Writes the body for a type. It is passed in, since importing it from pure-reader.ts would be circular. */
    private readonly writeBody: (writer: PureWriter, field: FieldNode, type: CompositeNode, task: PureTask) => Code,
  ) {
    super();
  }

  generate(field: FieldNode, type: CompositeNode): PureReader['read'] {
    const { js } = this;
    const body = this.writeType(field, type, { sent: js`raw`, value: js`value`, depthOffset: 0 });
    return this.compile(js`function readPure(raw, depth) {
      if (depth > ${Math.min(this.maxDepthForLimits, this.maxDepthForStack)}) return;
      let value;
      ${body}
      return value;
    }`);
  }

  /** Writes the read of a composite type: inline if it fits and is not recursive, or else as a call. */
  writeType(field: FieldNode, type: CompositeNode, task: PureTask): Code {
    const { sent, value, depthOffset } = task;
    const { limits } = type.kind === 'object' ? type : field;
    const size = type.kind === 'variants' ? type.branches.size : innerFieldsOf(type).length;
    const fits = size <= this.fieldBudget && depthOffset < limits.depth && !this.inProgress.has(type);
    if (this.inProgress.size > 0 && !fits) {
      return this
        .js`if ((${value} = ${this.readerOf(field, type)}.read(${sent}, depth + ${depthOffset})) === undefined) return;`;
    }
    this.fieldBudget -= size;
    if (type.kind !== 'oneOf')
      this.maxDepthForLimits = Math.min(this.maxDepthForLimits, limits.depth - depthOffset - 1);
    this.inProgress.add(type);
    const code = this.writeBody(this, field, type, task);
    this.inProgress.delete(type);
    return this.js`{ ${code} }`;
  }

  /** Writes a test that a cast value passes the field's static rules. */
  writePasses({ rules }: FieldNode, value: Code): Code {
    const { js } = this;
    const tests = rules.staticChecks.map((check) => js`(${writeTest(this, check, value, check.arg)})`);
    const mayBeLong = rules.cutoff !== undefined;
    return this.all(mayBeLong ? [js`!${mayBeOversize}(${rules}, ${value})`, ...tests] : tests);
  }

  /** Writes an expression for the field's `fastCast`, inlined if the type has a template for it. */
  writeFastCast({ type, casting, presence }: FieldNode, sent: Code): Code {
    const fastCall = this.js`${casting.fastCast}(${sent})`;
    const inline = type.kind === 'scalar' && presence.emptyValues.length === 0 ? type.inline : undefined;
    return inline?.(this.js, sent, fastCall) ?? fastCall;
  }

  /** Writes the read of a present composite value, followed by the field's rules. */
  writeComposite(field: FieldNode, task: PureTask): Code {
    return this
      .js`${this.writeType(field, field.type as CompositeNode, task)} if (!${this.writePasses(field, task.value)}) return;`;
  }

  /** Writes what happens to an absent value: nothing, its default, or a bailout if it is required. */
  private writeAbsent(field: FieldNode, task: PureTask, otherwise: Code): Code {
    const { js } = this;
    const { value } = task;
    if (field.presence.ifAbsent === 'omit') return js``;
    if (field.default === undefined) return field.presence.ifAbsent === 'unchecked' ? otherwise : js`return;`;
    if (!readsItsDefault(field)) return js`${value} = ${field.default.constant ?? js`[]`};`;
    const sent = this.name('sent');
    return js`const ${sent} = ${field.default.make}(); ${this.writeField(field.default.reader(), { ...task, sent })}`;
  }

  /** Writes the read of a member or an item. `task.value` must start as `undefined`, and stays so if it is absent. */
  writeField(declared: FieldNode, task: PureTask): Code {
    const { js, codeIf } = this;
    const { sent, value } = task;
    const field = withoutFallback(declared);
    const { type, presence } = field;
    const scalarSlowPath = js`${codeIf(presence.ifNull === 'null', js`if (${sent} === null) ${value} = null; else`)}
      if ((${value} = ${readScalar}(${field}, ${sent})) === ${NEEDS_INTERPRETER}) return;`;
    const start = js`if (${sent} === undefined) { ${this.writeAbsent(field, task, scalarSlowPath)} }`;
    if (type.kind === 'scalar') {
      return js`${start} else if ((${value} = ${this.writeFastCast(field, sent)}) === undefined) { ${scalarSlowPath} }
        else if (!${this.writePasses(field, value)}) return;`;
    }
    // Text that starts with a visible ASCII character cannot be blank.
    const isPlainText = js`${sent}.length > 0 && (${sent}.charCodeAt(0) - 33) >>> 0 < 94`;
    const takesAllText = !presence.readsNullText && presence.emptyValues.length === 0;
    const isPresent = js`(typeof ${sent} === 'object' ? ${sent} !== null
      : ${codeIf(takesAllText, js`typeof ${sent} !== 'string' || (${isPlainText}) ||`)} ${presenceActionOf}(${field}, ${sent}) === 'read')`;
    return js`${start} else if (${isPresent}) { ${this.writeComposite(field, task)} } else { ${scalarSlowPath} }`;
  }
}

/** A pure reader can ignore a fallback: a valid value does not need it, and an invalid one causes a bailout. */
export function withoutFallback(declared: FieldNode): FieldNode {
  const field = resolved(declared);
  return field.fallback?.inner ?? field;
}
