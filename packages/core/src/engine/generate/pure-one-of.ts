import { fastAlternativesFor } from '../../schema/nodes/fast-cast.js';
import type { FieldNode, Member, OneOfNode } from '../../schema/nodes/nodes.js';
import { resolved } from '../../schema/nodes/walk.js';
import type { Code } from '../../types/inline.js';
import { isRecord } from '../../values/records.js';
import { orderFor, plainObjectOf } from '../read/alternatives.js';
import { shapeReadBy, someAlternative, type ValueShape } from '../read/shapes.js';
import { enumRuleOf, isRequired } from '../read/union-inspector.js';
import { writeTest } from './checks.js';
import { type PureTask, type PureWriter, withoutFallback } from './pure-writer.js';

// Generates a `oneOf` in a pure reader. The code picks one alternative by the value's shape, by a tag or by the union
// rule, and reads only that one. If it fails, the reader bails out.

/** Writes a cheap test, if there is one, that is false only if the alternative is irrelevant or sure to fail. */
function writeMayPass(
  writer: PureWriter,
  alternative: FieldNode,
  sent: Code,
  sameShape: FieldNode[],
): Code | undefined {
  const { js, all, any } = writer;
  const isMap = (field: FieldNode): boolean => resolved(field).type.kind === 'map';
  if (isMap(alternative)) return js`true`;
  const node = plainObjectOf(alternative);
  if (node === undefined || node.keys.some((key) => key in Object.prototype)) return undefined;
  const required = node.members.filter(isRequired);
  // Beside a map, an object that declares none of the sent keys can still win, if the value is empty.
  if (required.length === 0 && sameShape.some(isMap)) return js`true`;
  if (required.length === 0) return any(node.keys.map((key) => js`${sent}[${key}] !== undefined`));
  const enumTest = (member: Member): Code[] => {
    const rule = enumRuleOf(member);
    const fastCall = writer.writeFastCast(member.field, js`${sent}[${member.from[0]}]`);
    return rule
      ? [js`((chosen = ${fastCall}) === undefined || (${writeTest(writer, rule, js`chosen`, rule.arg)}))`]
      : [];
  };
  return all([...required.map(({ from }) => js`${sent}[${from[0]}] !== undefined`), ...required.flatMap(enumTest)]);
}

/** Called at run time: the index of the alternative that wins if it passes, or -1 if another could still beat it. */
function firstFor(type: OneOfNode, raw: unknown): number {
  const { fields, beats } = orderFor(type, raw, false);
  return beats && fields.some((_, index) => index > 0 && beats(index, 0)) ? -1 : type.alternatives.indexOf(fields[0]!);
}

/** Writes the choice among the alternatives that read a list, or among those that read an object. */
function writeShape(writer: PureWriter, type: OneOfNode, shape: ValueShape, task: PureTask): Code {
  const { js, join, name } = writer;
  const { alternatives } = type;
  const sameShape = alternatives.filter((candidate) =>
    someAlternative(candidate, (alternative) => shapeReadBy(alternative.type) === shape),
  );
  const read = (alternative: FieldNode): Code => {
    const field = withoutFallback(alternative);
    // A nested union uses stack too, so it counts as a level.
    return writer.writeComposite(field, {
      ...task,
      depthOffset: task.depthOffset + (field.type.kind === 'oneOf' ? 1 : 0),
    });
  };
  if (sameShape.length < 2) return sameShape[0] ? read(sameShape[0]) : js`return;`;

  const choice = name('index');
  const mayPass = sameShape.map((candidate) =>
    shape === 'object' ? writeMayPass(writer, candidate, task.sent, sameShape) : undefined,
  );
  // At run time the variable is -1 while no alternative may pass, the index if exactly one may, and -2 if several may.
  const narrowing = sameShape.map(
    (candidate, index) =>
      js`if (${mayPass[index]}) ${choice} = ${choice} === -1 ? ${alternatives.indexOf(candidate)} : -2;`,
  );
  return js`let chosen, ${choice} = -1;
    ${writer.codeIf(mayPass.every(Boolean), join(narrowing))}
    switch (${choice} < 0 ? ${firstFor}(${type}, ${task.sent}) : ${choice}) {
      ${join(sameShape.map((candidate) => js`case ${alternatives.indexOf(candidate)}: { ${read(candidate)} break; }`))}
      default: return;
    }`;
}

/** Inlines the first alternative for a string, a number and a boolean. The union's `fastCast` tries the others. */
function writeScalarValue(writer: PureWriter, type: OneOfNode, { sent, value }: PureTask): Code {
  const { js, any } = writer;
  const isTaken = ['', 0, true].flatMap((sample) => {
    const [first] = fastAlternativesFor(sample, type.alternatives);
    if (first === undefined || first.presence.readsNullText) return [];
    const fastCall = writer.writeFastCast(first, sent);
    return js`(typeof ${sent} === ${typeof sample} && (${value} = ${fastCall}) !== undefined && ${writer.writePasses(first, value)})`;
  });
  return js`if (!${any(isTaken)} && (${value} = ${type.fastCast}(${sent})) === undefined) return;`;
}

export function writePureOneOf(writer: PureWriter, type: OneOfNode, task: PureTask): Code {
  const { sent } = task;
  return writer.js`if (typeof ${sent} !== 'object' || ${sent} === null) { ${writeScalarValue(writer, type, task)} }
    else if (Array.isArray(${sent})) { ${writeShape(writer, type, 'list', task)} }
    else if (${sent}.constructor !== Object && !${isRecord}(${sent})) return;
    else { ${writeShape(writer, type, 'object', task)} }`;
}
