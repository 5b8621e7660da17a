import type { FieldNode, Member, OneOfNode } from '../../schema/nodes/nodes.js';
import { firstTriedBy } from '../../schema/nodes/quick.js';
import { resolved } from '../../schema/nodes/walk.js';
import type { Code } from '../../types/inline.js';
import { isRecord } from '../../values/records.js';
import { bareObjectOf, orderFor } from '../read/alternatives.js';
import { shapeReadBy, someLeaf, type ValueShape } from '../read/shapes.js';
import { choicesRuleOf, isRequired } from '../read/union-structure.js';
import { writeTest } from './checks.js';
import { type QuickTask, type QuickWriter, withoutFallback } from './quick-writer.js';

// A `oneOf` in a quick reader. It reads one alternative, where a shape, a tag or the rule settles which is meant.

/** A test that fails only where the alternative would be passed over or is sure to fail. `undefined` if there is none. */
function writeMayPass(writer: QuickWriter, alternative: FieldNode, sent: Code, own: FieldNode[]): Code | undefined {
  const { js, all, any } = writer;
  const isMap = (field: FieldNode): boolean => resolved(field).type.kind === 'map';
  if (isMap(alternative)) return js`true`;
  const node = bareObjectOf(alternative);
  if (node === undefined || node.keys.some((key) => key in Object.prototype)) return undefined;
  const required = node.members.filter(isRequired);
  // Beside a map, an object that declares none of the sent keys can still win, if the value is empty.
  if (required.length === 0 && own.some(isMap)) return js`true`;
  if (required.length === 0) return any(node.keys.map((key) => js`${sent}[${key}] !== undefined`));
  const isChosen = (member: Member): Code[] => {
    const rule = choicesRuleOf(member);
    const quick = writer.quickly(member.field, js`${sent}[${member.from[0]}]`);
    return rule ? [js`((chosen = ${quick}) === undefined || (${writeTest(writer, rule, js`chosen`, rule.arg)}))`] : [];
  };
  return all([...required.map(({ from }) => js`${sent}[${from[0]}] !== undefined`), ...required.flatMap(isChosen)]);
}

/** The alternative that is chosen if it passes. -1 if another could beat it, which is left to the interpreter. */
function firstFor(type: OneOfNode, raw: unknown): number {
  const { fields, beats } = orderFor(type, raw, false);
  return beats && fields.some((_, at) => at > 0 && beats(at, 0)) ? -1 : type.alternatives.indexOf(fields[0]!);
}

function writeShape(writer: QuickWriter, type: OneOfNode, shape: ValueShape, task: QuickTask): Code {
  const { js, join, name } = writer;
  const { alternatives } = type;
  const own = alternatives.filter((one) => someLeaf(one, (leaf) => shapeReadBy(leaf.type) === shape));
  const read = (alternative: FieldNode): Code => {
    const field = withoutFallback(alternative);
    // A union in a union takes stack too, so it counts as a level.
    return writer.composite(field, { ...task, below: task.below + (field.type.kind === 'oneOf' ? 1 : 0) });
  };
  if (own.length < 2) return own[0] ? read(own[0]) : js`return;`;

  const at = name('at');
  const mayPass = own.map((one) => (shape === 'object' ? writeMayPass(writer, one, task.sent, own) : undefined));
  const narrowing = own.map(
    (one, index) => js`if (${mayPass[index]}) ${at} = ${at} === -1 ? ${alternatives.indexOf(one)} : -2;`,
  );
  return js`let chosen, ${at} = -1;
    ${writer.only(mayPass.every(Boolean), join(narrowing))}
    switch (${at} < 0 ? ${firstFor}(${type}, ${task.sent}) : ${at}) {
      ${join(own.map((one) => js`case ${alternatives.indexOf(one)}: { ${read(one)} break; }`))}
      default: return;
    }`;
}

/** Tries the first alternative for each kind of single value, and leaves the others to the union's own `quick`. */
function writeSingle(writer: QuickWriter, type: OneOfNode, { sent, value }: QuickTask): Code {
  const { js, any } = writer;
  const isTaken = ['', 0, true].flatMap((sample) => {
    const [first] = firstTriedBy(sample, type.alternatives);
    if (first === undefined || first.presence.readsNullText) return [];
    const quick = writer.quickly(first, sent);
    return js`(typeof ${sent} === ${typeof sample} && (${value} = ${quick}) !== undefined && ${writer.passes(first, value)})`;
  });
  return js`if (!${any(isTaken)} && (${value} = ${type.quick}(${sent})) === undefined) return;`;
}

export function writeQuickOneOf(writer: QuickWriter, type: OneOfNode, task: QuickTask): Code {
  const { sent } = task;
  return writer.js`if (typeof ${sent} !== 'object' || ${sent} === null) { ${writeSingle(writer, type, task)} }
    else if (Array.isArray(${sent})) { ${writeShape(writer, type, 'list', task)} }
    else if (${sent}.constructor !== Object && !${isRecord}(${sent})) return;
    else { ${writeShape(writer, type, 'object', task)} }`;
}
