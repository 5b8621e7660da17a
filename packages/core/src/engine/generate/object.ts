import { CUSTOM } from '../../errors/issue-defs.js';
import type { FieldNode, Keyed, Member, ObjectNode } from '../../schema/nodes/nodes.js';
import { itemFieldsOf, objectMessageOptions } from '../../schema/nodes/walk.js';
import type { Code } from '../../types/inline.js';
import { castField } from '../cast/field.js';
import { inputFromParentKeys } from '../cast/from-paths.js';
import { afterFunc } from '../check/funcs.js';
import { checkMembers, runDeferredSteps } from '../read/object.js';
import { skipIfUnneeded } from '../state/early-exit.js';
import { FAILED } from '../state/frame.js';
import { Scope } from '../state/scope.js';
import { type CheckTask, type Siblings, writeLaterChecks } from './checks.js';
import type { CastTask, FrameRef, FullWriter } from './full-writer.js';
import { followRecords, hasPlainKeys, NOT_A_RECORD, writeMatchKeys } from './object-keys.js';
import { type Entry, mayBeAbsent, writeRecord } from './output.js';
import { writeIntoCall, writeTransform } from './transform.js';

// Generates what read/object.ts does, with each member in a variable. Once the object has an error or has to wait, the
// code passes those variables to the interpreter's `checkMembers`, so nothing is read twice.

export const canInlineObject = (node: ObjectNode): boolean =>
  hasPlainKeys(node) &&
  node.summaryIssue === undefined &&
  (!node.canonicalKey || node.members.every(({ from }) => from.length === 1)) &&
  (node.unknown !== 'reject' || node.paths.length === 0);

const takesData = (field: FieldNode): boolean =>
  field.rules.dependsOn === 'all' || field.into?.takesData === true || itemFieldsOf(field.type).some(takesData);

/** Writes the three steps for one object, whose raw values are in the variables `slots` already. */
class ObjectWriter {
  private readonly frameRef: FrameRef;
  /** Each member's field, with a `lazy` one replaced by its target if that has been looked up. */
  private readonly fields: FieldNode[];
  private readonly values: Code[];
  private readonly frameRefs: FrameRef[];
  private readonly names: Record<'scope' | 'data' | 'from' | 'steps' | 'object', Code>;

  constructor(
    private readonly writer: FullWriter,
    private readonly task: CastTask,
    private readonly node: ObjectNode,
    private readonly slots: Code[],
    /** Whether `task.sent` is a plain record that can be passed to `castFunc` as its siblings. */
    private readonly isRecord: boolean,
  ) {
    const { name } = writer;
    this.frameRef = task.frameRef.ownedBy(node);
    this.fields = node.members.map(({ field }) => field.lazy?.target ?? field);
    this.values = node.members.map(() => name('value'));
    this.names = {
      scope: name('scope'),
      data: name('data'),
      from: name('from'),
      steps: name('steps'),
      object: name('object'),
    };
    this.frameRefs = node.members.map(({ from }, index) => {
      const [first, ...rest] = from;
      const sentKey = node.canonicalKey ? writer.js`${this.scope}.sentKeyOf(${first})` : first;
      return writer.childRef(this.frameRef, from.length > 0 ? [sentKey, ...rest] : from, index);
    });
  }

  private get hasEarlyIssues(): boolean {
    const { task, node } = this;
    return task.isWholeInput === true && !node.hasCallbacks && !node.keepsUntransformed && !node.canonicalKey;
  }

  /** An expression for the object's `Scope`, which is created on first use. */
  private get scope(): Code {
    const { task, node, frameRef, names } = this;
    return this.writer
      .js`(${names.scope} ??= new ${Scope}(${task.fieldCode ?? task.field}, ${node}, ${task.sent}, ${frameRef.frame}))`;
  }

  private get objectMessageOptions(): Code {
    const { task, node } = this;
    return this.writer.js`${objectMessageOptions}(${task.fieldCode ?? task.field}, ${node})`;
  }

  private get siblings(): Siblings {
    const { node, values, slots, names } = this;
    const { js, join } = this.writer;
    const frames = this.frameRefs.map(({ variable }) => variable);
    return {
      valueAt(position) {
        const value = values[position];
        return js`(${value} === ${FAILED} ? undefined : ${value})`;
      },
      sentAt: (key) => slots[node.slots.get(key) ?? -1] ?? js`undefined`,
      data: names.data,
      scope: js`(${names.scope}?.isFilled ? ${names.scope} : ${this.scope}.fill([${join(values, ', ')}], [${join(frames, ', ')}], ${names.data}))`,
    };
  }

  private checkTask(index: number): CheckTask {
    return {
      field: this.fields[index]!,
      value: this.values[index]!,
      frameRef: this.frameRefs[index]!,
      siblings: this.siblings,
    };
  }

  /** Writes a jump to the interpreter, taken if `condition` holds. It resumes at the checks of member `from`. */
  private handOver(condition: Code, from: number): Code {
    return this.writer.js`if (${condition}) { ${this.names.from} = ${from}; break ${this.names.steps}; }`;
  }

  /** Writes the cast of a `from: []` member, which reads this object's keys. */
  private writeFromParentKeys(task: Omit<CastTask, 'sent'>): Code {
    const { writer } = this;
    const { field, value, frameRef, enclosing } = task;
    const { type } = field;
    const slots = (type as Keyed).keys.map((key) => this.siblings.sentAt(key));
    const sent = writer.js`${inputFromParentKeys}(${field}, [${writer.join(slots, ', ')}])`;
    const isSimple =
      field.presence.ifAbsent === 'read' &&
      !field.casting.castFunc &&
      !field.casting.isJson &&
      field.rules.staticChecks.length === 0;
    if (
      type.kind === 'object' &&
      isSimple &&
      canInlineObject(type) &&
      !type.canonicalKey &&
      type.paths.length === 0 &&
      writer.tryInline(slots.length, type.limits, frameRef)
    ) {
      return new ObjectWriter(writer, { ...task, sent }, type, slots, false).write();
    }
    return writer.js`${value} = ${castField}(${field}, ${sent}, ${frameRef.frame}, ${enclosing.scope});`;
  }

  private writeMember({ field, from, isDeferred }: Member, index: number, sent: Code | undefined): Code {
    const { writer, scope } = this;
    const { js } = writer;
    if (isDeferred) return js``;
    const enclosing = { scope, siblings: this.isRecord ? this.task.sent : js`${scope}.siblings` };
    const earlyIssueKey =
      this.hasEarlyIssues && from.length === 1 && field.type.kind === 'scalar' ? from[0] : undefined;
    const task = { field, value: this.values[index]!, frameRef: this.frameRefs[index]!, enclosing, earlyIssueKey };
    const { tag } = this.task;
    if (index === 0 && tag !== undefined)
      return js`if (${sent} === ${tag}) ${task.value} = ${tag}; else { ${writer.writeCast(writer, { ...task, sent: sent! })} }`;
    const cast =
      from.length === 0 ? this.writeFromParentKeys(task) : writer.writeCast(writer, { ...task, sent: sent! });
    if (!field.needs.hasCallbacks) return js`{ ${cast} }`;
    return js`if (${writer.isFullOrBusy(this.frameRef)} && ${skipIfUnneeded}(${task.frameRef.frame}, 'value')) ${task.value} = ${FAILED}; else { ${cast} }`;
  }

  /** Writes the `data` argument of callbacks, if any callback takes it. */
  private writeData(): Code {
    const { writer, node, values } = this;
    const { js } = writer;
    if (!node.func && !this.fields.some(takesData)) return js``;
    const entries = node.members.map(({ name }, index): Entry => {
      // An absent field called `constructor` must read as `undefined`, and not as the inherited `Object`.
      if (name in Object.prototype) return { key: name, value: this.siblings.valueAt(index), isPresent: undefined };
      return {
        key: name,
        value: values[index]!,
        isPresent: js`(${values[index]} !== undefined && ${values[index]} !== ${FAILED})`,
      };
    });
    // `writeRecord` writes a literal for each combination of absent keys. This branch has no failed members, so only
    // the optional ones can be absent.
    const whenValid = entries.map((entry, index) =>
      mayBeAbsent(this.fields[index]!) ? entry : { ...entry, isPresent: undefined },
    );
    return js`if (${writer.has(this.frameRef, 'hasError')}) ${this.names.data} = ${this.siblings.scope}.data;
      else { ${writeRecord(writer, this.names.data, whenValid)} }`;
  }

  /** Writes the check step, handing over to the interpreter after an error, a promise or a full collector. */
  private writeChecks(): Code {
    const { writer, node, frameRef } = this;
    const { js, join, codeIf } = writer;
    const mustStop = js`${writer.isFullOrBusy(frameRef)} || ${writer.has(frameRef, 'pendingCount')}`;
    const checks = this.fields.map(
      (field, index) =>
        (field.needs.checksLater || field.needs.checksItemsLater) &&
        js`${this.handOver(mustStop, index)} ${writeLaterChecks(writer, this.checkTask(index))}`,
    );
    const isUnfinished = js`${mustStop} || ${writer.has(frameRef, 'hasError')} || ${node.keepsUntransformed}`;
    return js`
      ${codeIf(node.hasCallbacks, this.handOver(writer.has(frameRef, 'pendingCount'), 0))}
      ${this.writeData()}
      ${join(checks)}
      ${this.handOver(node.hasCallbacks || node.keepsUntransformed ? isUnfinished : writer.has(frameRef, 'hasError'), node.members.length)}`;
  }

  /** Writes the call of the schema's own `func`. */
  private writeFunc(): Code {
    const { writer, node, frameRef, names } = this;
    const { js } = writer;
    if (!node.func) return js``;
    const count = node.members.length;
    const [, context] = writer.callbackArgs(node.func, names.data, frameRef);
    return js`{
      const verdict = ${node.func.call}(${names.data}, ${context});
      if (verdict !== true) {
        ${afterFunc}(verdict, ${names.data}, ${frameRef.frame}.samePlace(${count}), ${this.objectMessageOptions}, ${CUSTOM});
        ${this.handOver(js`true`, count + 1)}
      }
    }`;
  }

  /** Writes the transform step and builds the output object. */
  private writeOutput(): Code {
    const { writer, task, node, frameRef } = this;
    const { js, join, name, codeIf } = writer;
    const results = this.fields.map((field, index) => (field.needs.transforms ? name('result') : this.values[index]!));
    const transforms = this.fields.map(
      (field, index) => field.needs.transforms && writeTransform(writer, this.checkTask(index), results[index]!),
    );
    const entries = node.members.map(({ outputKey }, index): Entry => {
      const field = this.fields[index]!;
      const isPresent = mayBeAbsent(field) || field.needs.transforms ? js`${results[index]} !== undefined` : undefined;
      return { key: outputKey, value: results[index]!, isPresent };
    });
    const output = name('output');
    const call = node.into && js`${node.into.call}(${output}, ${writer.callbackArgs(node.into, output, frameRef)[1]})`;
    const finish = call
      ? writeIntoCall(writer, call, task.value, { value: output, frameRef }, this.objectMessageOptions)
      : js`${task.value} = ${output};`;
    return js`${join(transforms)}
      ${codeIf(transforms.some(Boolean), js`if (${writer.has(frameRef, 'hasError')}) ${task.value} = ${FAILED}; else`)} {
        let ${output};
        ${writeRecord(writer, output, entries)}
        ${finish}
      }`;
  }

  /** Writes the whole object. `bailOut` is required only if a member has a `from` path. */
  write(bailOut?: Code): Code {
    const { writer, task, node, frameRef, slots, names, values } = this;
    const { js, join, name, codeIf } = writer;
    const sents = node.members.map(({ from, slot }) => (from.length > 1 ? name('sent') : slots[slot]));
    const paths = node.members.map(
      ({ from, slot }, index) =>
        from.length > 1 &&
        js`const ${sents[index]} = ${followRecords}(${slots[slot]}, ${from}, ${node.limits}); if (${sents[index]} === ${NOT_A_RECORD}) ${bailOut}`,
    );
    const frames = this.frameRefs.map(({ variable }) => variable);
    const filled = js`${this.scope}.fill([${join(values, ', ')}], [${join(frames, ', ')}], ${names.data})`;
    // Once the root has failed and all its checks have run, nothing uses its value, so it is not built.
    const skipOutput = js`if (${names.from} >= ${values.length} && top.parentFrame === undefined && top.hasError) ${task.value} = ${FAILED}; else`;
    const writeRest = (): Code => js`${names.steps}: {
        ${this.writeChecks()}
        ${this.writeFunc()}
        ${this.writeOutput()}
        break ${names.object};
      }
      ${codeIf(task.isWholeInput && !node.keepsUntransformed, skipOutput)}
      ${task.value} = ${checkMembers}(${filled}, ${names.from});`;
    return js`${join(paths)}
    ${names.object}: {
      if (${frameRef.variable} !== undefined) ${frameRef.variable}.owner = ${node};
      let ${join([names.scope, names.data, names.from, ...values, ...frames], ', ')};
      ${join(node.members.map((member, index) => this.writeMember(member, index, sents[index])))}
      ${codeIf(this.hasEarlyIssues, js`if (early !== undefined && top === undefined) return { ok: false, errors: early };`)}
      ${node.deferredSteps.length > 0 ? js`${task.value} = ${runDeferredSteps}(${filled}, 0);` : writeRest()}
    }`;
  }
}

/** Writes a reader for an object whose raw values are in an array, in the order of `node.keys`. */
export function writeSlots(writer: FullWriter, task: CastTask, node: ObjectNode, array: Code, bailOut: Code): Code {
  const { js, join, name } = writer;
  const slots = node.keys.map(() => name('sent'));
  writer.tryInline(node.members.length, node.limits, task.frameRef);
  return js`${join(slots.map((slot, index) => js`const ${slot} = ${array}[${index}];`))}
    ${new ObjectWriter(writer, task, node, slots, false).write(bailOut)}`;
}

/** Writes a reader for a raw record. Returns `undefined` if the object cannot be inlined. */
export function writeObject(writer: FullWriter, task: CastTask, node: ObjectNode, bailOut: Code): Code | undefined {
  if (!canInlineObject(node) || !writer.tryInline(node.members.length, node.limits, task.frameRef)) return undefined;
  const slots = node.keys.map(() => writer.name('sent'));
  const isRecord = !task.frameRef.isRoot || node.literalKeys.length === 0;
  return writer.js`${writeMatchKeys(writer, { sent: task.sent, isRoot: task.frameRef.isRoot }, node, slots, bailOut)}
    ${new ObjectWriter(writer, task, node, slots, isRecord).write(bailOut)}`;
}
