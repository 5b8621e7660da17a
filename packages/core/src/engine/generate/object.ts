import { CUSTOM } from '../../errors/faults.js';
import type { FieldNode, Keyed, Member, ObjectNode } from '../../schema/nodes/nodes.js';
import { itemFieldsOf, ownVoice } from '../../schema/nodes/walk.js';
import type { Code } from '../../types/inline.js';
import { castField } from '../cast/field.js';
import { sharedInput } from '../cast/from-paths.js';
import { afterFunc } from '../check/funcs.js';
import { checkMembers, takeLastSteps } from '../read/object.js';
import { skipsIfMoot } from '../state/moot.js';
import { Scope } from '../state/scope.js';
import { FAILED } from '../state/visit.js';
import { type Judged, type Siblings, writeLaterChecks } from './checks.js';
import { followRecords, hasPlainKeys, OFF_PATH, writeSortKeys } from './object-keys.js';
import { type Entry, mayBeAbsent, writeRecord } from './output.js';
import { writeIntoCall, writeTransform } from './transform.js';
import type { Spot, Task, Writer } from './writer.js';

// Writes as source what read/object.ts does, with each member in a variable. Once the object has an error or has to
// wait, the source hands those variables to the interpreter's `checkMembers`. Nothing is ever read twice.

export const isUnrollable = (node: ObjectNode): boolean =>
  hasPlainKeys(node) &&
  node.summary === undefined &&
  (!node.respell || node.members.every(({ from }) => from.length === 1)) &&
  (node.unknown !== 'reject' || node.paths.length === 0);

const takesData = (field: FieldNode): boolean =>
  field.rules.looksAt === 'all' || field.into?.takesData === true || itemFieldsOf(field.type).some(takesData);

/** Writes the steps of one object, whose raw values are in `slots` already. */
class ObjectWriter {
  private readonly spot: Spot;
  /** Each member's field, with a `lazy` one replaced by its target if that has been looked up. */
  private readonly fields: FieldNode[];
  private readonly values: Code[];
  private readonly spots: Spot[];
  private readonly names: Record<'scope' | 'data' | 'from' | 'steps' | 'object', Code>;

  constructor(
    private readonly writer: Writer,
    private readonly task: Task,
    private readonly node: ObjectNode,
    private readonly slots: Code[],
    /** Whether `task.sent` is a plain record that can be handed to `castFunc` as its siblings. */
    private readonly isRecord: boolean,
  ) {
    const { name } = writer;
    this.spot = task.spot.ownedBy(node);
    this.fields = node.members.map(({ field }) => field.lazy?.target ?? field);
    this.values = node.members.map(() => name('value'));
    this.names = {
      scope: name('scope'),
      data: name('data'),
      from: name('from'),
      steps: name('steps'),
      object: name('object'),
    };
    this.spots = node.members.map(({ from }, at) => {
      const [first, ...rest] = from;
      const asSent = node.respell ? writer.js`${this.scope}.spellingOf(${first})` : first;
      return writer.below(this.spot, from.length > 0 ? [asSent, ...rest] : from, at);
    });
  }

  private get hasEarlyIssues(): boolean {
    return this.task.isWholeInput === true && !this.node.hasCallbacks && !this.node.keepsAsCast && !this.node.respell;
  }

  private get scope(): Code {
    const { task, node, spot, names } = this;
    return this.writer
      .js`(${names.scope} ??= new ${Scope}(${task.sharedBy ?? task.field}, ${node}, ${task.sent}, ${spot.visit}))`;
  }

  private get ownVoice(): Code {
    const { task, node } = this;
    return this.writer.js`${ownVoice}(${task.sharedBy ?? task.field}, ${node})`;
  }

  private get siblings(): Siblings {
    const { node, values, slots, names } = this;
    const { js, join } = this.writer;
    const visits = this.spots.map(({ known }) => known);
    return {
      valueAt(position) {
        const value = values[position];
        return js`(${value} === ${FAILED} ? undefined : ${value})`;
      },
      sentAt: (key) => slots[node.slots.get(key) ?? -1] ?? js`undefined`,
      data: names.data,
      scope: js`(${names.scope}?.isFilled ? ${names.scope} : ${this.scope}.fill([${join(values, ', ')}], [${join(visits, ', ')}], ${names.data}))`,
    };
  }

  private judged(at: number): Judged {
    return {
      field: this.fields[at]!,
      value: this.values[at]!,
      spot: this.spots[at]!,
      siblings: this.siblings,
    };
  }

  /** Leaves the rest to the interpreter, from this member's checks on. */
  private handOver(condition: Code, from: number): Code {
    return this.writer.js`if (${condition}) { ${this.names.from} = ${from}; break ${this.names.steps}; }`;
  }

  /** A nested object that reads this one's keys. */
  private writeShared(task: Omit<Task, 'sent'>): Code {
    const { writer } = this;
    const { field, value, spot, around } = task;
    const { type } = field;
    const slots = (type as Keyed).keys.map((key) => this.siblings.sentAt(key));
    const sent = writer.js`${sharedInput}(${field}, [${writer.join(slots, ', ')}])`;
    const isSimple =
      field.presence.ifAbsent === 'read' &&
      !field.reading.castFunc &&
      !field.reading.isJson &&
      field.rules.fixed.length === 0;
    if (
      type.kind === 'object' &&
      isSimple &&
      isUnrollable(type) &&
      !type.respell &&
      type.paths.length === 0 &&
      writer.admits(slots.length, type.limits, spot)
    ) {
      return new ObjectWriter(writer, { ...task, sent }, type, slots, false).write();
    }
    return writer.js`${value} = ${castField}(${field}, ${sent}, ${spot.visit}, ${around.scope});`;
  }

  private writeMember({ field, from, isCastLast }: Member, at: number, sent: Code | undefined): Code {
    const { writer, scope } = this;
    const { js } = writer;
    if (isCastLast) return js``;
    const around = { scope, siblings: this.isRecord ? this.task.sent : js`${scope}.siblings` };
    const key = this.hasEarlyIssues && from.length === 1 && field.type.kind === 'scalar' ? from[0] : undefined;
    const task = { field, value: this.values[at]!, spot: this.spots[at]!, around, key };
    const { tag } = this.task;
    if (at === 0 && tag !== undefined)
      return js`if (${sent} === ${tag}) ${task.value} = ${tag}; else { ${writer.writeCast(writer, { ...task, sent: sent! })} }`;
    const cast = from.length === 0 ? this.writeShared(task) : writer.writeCast(writer, { ...task, sent: sent! });
    if (!field.needs.hasCallbacks) return js`{ ${cast} }`;
    return js`if (${writer.isFullOrBusy(this.spot)} && ${skipsIfMoot}(${task.spot.visit}, 'value')) ${task.value} = ${FAILED}; else { ${cast} }`;
  }

  private writeData(): Code {
    const { writer, node, values } = this;
    const { js } = writer;
    if (!node.func && !this.fields.some(takesData)) return js``;
    const entries = node.members.map(({ name }, at): Entry => {
      // A callback must not find `Object` under an absent field called `constructor`.
      if (name in Object.prototype) return { key: name, value: this.siblings.valueAt(at), isThere: undefined };
      return {
        key: name,
        value: values[at]!,
        isThere: js`(${values[at]} !== undefined && ${values[at]} !== ${FAILED})`,
      };
    });
    // `writeRecord` writes a literal for each mix of absent keys. A member that is absent only if it fails is left out
    // of that count.
    const usual = entries.map((entry, at) =>
      mayBeAbsent(this.fields[at]!) ? entry : { ...entry, isThere: undefined },
    );
    return js`if (${writer.has(this.spot, 'hasError')}) ${this.names.data} = ${this.siblings.scope}.data;
      else { ${writeRecord(writer, this.names.data, usual)} }`;
  }

  private writeChecks(): Code {
    const { writer, node, spot } = this;
    const { js, join, only } = writer;
    const mustStop = js`${writer.isFullOrBusy(spot)} || ${writer.has(spot, 'waits')}`;
    const checks = this.fields.map(
      (field, at) =>
        (field.needs.checksLater || field.needs.checksItemsLater) &&
        js`${this.handOver(mustStop, at)} ${writeLaterChecks(writer, this.judged(at))}`,
    );
    const isUnfinished = js`${mustStop} || ${writer.has(spot, 'hasError')} || ${node.keepsAsCast}`;
    return js`
      ${only(node.hasCallbacks, this.handOver(writer.has(spot, 'waits'), 0))}
      ${this.writeData()}
      ${join(checks)}
      ${this.handOver(node.hasCallbacks || node.keepsAsCast ? isUnfinished : writer.has(spot, 'hasError'), node.members.length)}`;
  }

  private writeFunc(): Code {
    const { writer, node, spot, names } = this;
    const { js } = writer;
    if (!node.func) return js``;
    const count = node.members.length;
    const [, context] = writer.extras(node.func, names.data, spot);
    return js`{
      const verdict = ${node.func.call}(${names.data}, ${context});
      if (verdict !== true) {
        ${afterFunc}(verdict, ${names.data}, ${spot.visit}.here(${count}), ${this.ownVoice}, ${CUSTOM});
        ${this.handOver(js`true`, count + 1)}
      }
    }`;
  }

  private writeOutput(): Code {
    const { writer, task, node, spot } = this;
    const { js, join, name, only } = writer;
    const results = this.fields.map((field, at) => (field.needs.transforms ? name('result') : this.values[at]!));
    const transforms = this.fields.map(
      (field, at) => field.needs.transforms && writeTransform(writer, this.judged(at), results[at]!),
    );
    const entries = node.members.map(({ outputKey }, at): Entry => {
      const field = this.fields[at]!;
      const isThere = mayBeAbsent(field) || field.needs.transforms ? js`${results[at]} !== undefined` : undefined;
      return { key: outputKey, value: results[at]!, isThere };
    });
    const output = name('output');
    const call = node.into && js`${node.into.call}(${output}, ${writer.extras(node.into, output, spot)[1]})`;
    const finish = call
      ? writeIntoCall(writer, call, task.value, { value: output, spot }, this.ownVoice)
      : js`${task.value} = ${output};`;
    return js`${join(transforms)}
      ${only(transforms.some(Boolean), js`if (${writer.has(spot, 'hasError')}) ${task.value} = ${FAILED}; else`)} {
        let ${output};
        ${writeRecord(writer, output, entries)}
        ${finish}
      }`;
  }

  /** `unusual` is needed where a member has a `from` path. */
  write(unusual?: Code): Code {
    const { writer, task, node, spot, slots, names, values } = this;
    const { js, join, name, only } = writer;
    const sents = node.members.map(({ from, slot }) => (from.length > 1 ? name('sent') : slots[slot]));
    const paths = node.members.map(
      ({ from, slot }, at) =>
        from.length > 1 &&
        js`const ${sents[at]} = ${followRecords}(${slots[slot]}, ${from}, ${node.limits}); if (${sents[at]} === ${OFF_PATH}) ${unusual}`,
    );
    const visits = this.spots.map(({ known }) => known);
    const filled = js`${this.scope}.fill([${join(values, ', ')}], [${join(visits, ', ')}], ${names.data})`;
    // Once the root has failed and all its checks have run, its value is never looked at, so it is not built.
    const isLost = js`if (${names.from} >= ${values.length} && top.holder === undefined && top.hasError) ${task.value} = ${FAILED}; else`;
    const writeRest = (): Code => js`${names.steps}: {
        ${this.writeChecks()}
        ${this.writeFunc()}
        ${this.writeOutput()}
        break ${names.object};
      }
      ${only(task.isWholeInput && !node.keepsAsCast, isLost)}
      ${task.value} = ${checkMembers}(${filled}, ${names.from});`;
    return js`${join(paths)}
    ${names.object}: {
      if (${spot.known} !== undefined) ${spot.known}.owner = ${node};
      let ${join([names.scope, names.data, names.from, ...values, ...visits], ', ')};
      ${join(node.members.map((member, at) => this.writeMember(member, at, sents[at])))}
      ${only(this.hasEarlyIssues, js`if (early !== undefined && top === undefined) return { ok: false, errors: early };`)}
      ${node.lastSteps.length > 0 ? js`${task.value} = ${takeLastSteps}(${filled}, 0);` : writeRest()}
    }`;
  }
}

/** Reads an object whose raw values are in an array, by the positions of their keys. */
export function writeSlots(writer: Writer, task: Task, node: ObjectNode, array: Code, unusual: Code): Code {
  const { js, join, name } = writer;
  const slots = node.keys.map(() => name('sent'));
  writer.admits(node.members.length, node.limits, task.spot);
  return js`${join(slots.map((slot, at) => js`const ${slot} = ${array}[${at}];`))}
    ${new ObjectWriter(writer, task, node, slots, false).write(unusual)}`;
}

export function writeObject(writer: Writer, task: Task, node: ObjectNode, unusual: Code): Code | undefined {
  if (!isUnrollable(node) || !writer.admits(node.members.length, node.limits, task.spot)) return undefined;
  const slots = node.keys.map(() => writer.name('sent'));
  const isRecord = !task.spot.isRoot || node.literalKeys.length === 0;
  return writer.js`${writeSortKeys(writer, { sent: task.sent, isRoot: task.spot.isRoot }, node, slots, unusual)}
    ${new ObjectWriter(writer, task, node, slots, isRecord).write(unusual)}`;
}
