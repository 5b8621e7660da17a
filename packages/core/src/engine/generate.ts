import type { Issue } from '../errors/issue.js';
import type { Fault } from '../errors/wording.js';
import { looksFlat } from '../input/flat-keys.js';
import { Place, pathTo } from '../input/place.js';
import { isRecord } from '../input/records.js';
import type { FieldNode, ListNode, ObjectNode, RuleCheck } from '../schema/nodes.js';
import { type Code, Program, variable } from './code.js';
import { NEEDS_CARE, readQuietly, readSlowly } from './field.js';
import { isTidyItem, mayBeTidy } from './items.js';
import { hasOwnWording, report } from './report.js';
import { type CastOptions, type CastResult, FAILED, type Run } from './run.js';

// Unrolls the loops of loops.ts. The code knows structure only: it calls the same types and rules,
// each from a call site of its own, where V8 can inline them. What it cannot read it leaves to the
// interpreter.

/** Past this, a `switch` over the keys is slower than the interpreter's look-up. */
const MOST_KEYS = 100;

export const isUnrollable = (node: ObjectNode): boolean =>
  !node.isStaged && node.keys.length <= Math.min(MOST_KEYS, node.limits.keys);

const sentAt = (slot: number): Code => variable('sent', slot);
const valueAt = (member: number): Code => variable('value', member);

/** Leaves in `value` what `quick` gives or else `readQuietly`, in which case `afterwards` runs. */
function readCode({ js }: Program, field: FieldNode, sent: Code, value: Code, afterwards: Code): Code {
  const quietly = js`{ ${value} = ${readQuietly}(${field}, ${sent}); ${afterwards} }`;
  const constant = field.ifAbsent === 'default' ? field.default!.constant : undefined;
  const ifAbsent =
    field.ifAbsent === 'omit' || constant !== undefined
      ? js`if (${sent} === undefined) ${value} = ${constant}; else`
      : js``;
  return js`var ${value} = ${field.quick}(${sent}); if (${value} === undefined) { ${ifAbsent} ${quietly} }`;
}

const failsCode = ({ js }: Program, { test, arg }: RuleCheck, value: Code): Code =>
  js`${test}(${value}, ${arg}) !== true`;

/** Reads a field, or leaves the function with `undefined` if there is anything to report. */
function readOrGiveUp(program: Program, field: FieldNode, sent: Code, value: Code): Code {
  const { js, any } = program;
  const failures = (field.checks as RuleCheck[]).map((check) => failsCode(program, check, value));
  const giveUp = js`if (${value} === ${NEEDS_CARE} || ${value} === ${FAILED}) return;`;
  return js`${readCode(program, field, sent, value, giveUp)}
    ${failures.length > 0 ? js`if (${value} !== undefined && ${value} !== null && (${any(failures)})) return;` : js``}`;
}

/** Sorts all keys into variables, or leaves the function at one that needs a closer look. */
function walkKeysCode({ js, join }: Program, node: ObjectNode, isRoot: boolean): Code {
  const cases = node.keys.map((key, slot) => js`case ${key}: ${sentAt(slot)} = raw[name]; break;`);
  const tooMany = js`++others > ${node.limits.keys - node.keys.length}`;
  const needsCare = node.unknown !== 'strip' ? js`true` : isRoot ? js`${tooMany} || ${looksFlat}(name)` : tooMany;
  // `isRecord` starts the same way, but has seen too many shapes to do it quickly.
  return js`
    if (typeof raw !== 'object' || raw === null) return;
    const maker = raw.constructor;
    if (maker !== undefined && maker !== Object && !${isRecord}(raw)) return;
    let ${join([js`others = 0`, ...node.keys.map((_, slot) => sentAt(slot))], ', ')};
    for (const name in raw) {
      if (!Object.prototype.hasOwnProperty.call(raw, name)) continue;
      switch (name) {
        ${join(cases)}
        default: if (${needsCare}) return;
      }
    }`;
}

/** Looks up the declared keys of a plain object, none of which it can have inherited. */
function lookUpKeysCode({ js, join, any }: Program, { keys }: ObjectNode): Code {
  const inherited = keys.map((key) => js`${Object.prototype}[${key}] !== undefined`);
  // Once it has seen `constructor`, V8 knows the prototype without asking. It loses that behind `?.`.
  return js`
    if (raw === undefined || raw === null || raw.constructor !== Object) return;
    if (Object.getPrototypeOf(raw) !== Object.prototype || ${any(inherited)}) return;
    ${join(keys.map((key, slot) => js`const ${sentAt(slot)} = raw[${key}];`))}`;
}

/** Leaves the object in `output`: as one literal, unless some field is absent. */
function outputCode({ js, join, any }: Program, { members }: ObjectNode): Code {
  const entries = members.map(({ outputKey }, at) => js`${outputKey}: ${valueAt(at)}`);
  const literal = js`{ ${join(entries, ', ')} }`;
  const missing = members.flatMap(({ field }, at) =>
    field.ifAbsent === 'omit' ? js`${valueAt(at)} === undefined` : [],
  );
  if (missing.length === 0) return js`const output = ${literal};`;
  const stores = members.map(
    ({ outputKey }, at) => js`if (${valueAt(at)} !== undefined) output[${outputKey}] = ${valueAt(at)};`,
  );
  return js`let output; if (${any(missing)}) { output = {}; ${join(stores)} } else output = ${literal};`;
}

function quickObject(node: ObjectNode): FieldNode['quick'] {
  const program = new Program();
  const { js, join } = program;
  const looksUp = !node.looksAtAllKeys && !node.keys.some((key) => key in Object.prototype);
  return program.compile(js`function quickObject(raw) {
    ${looksUp ? lookUpKeysCode(program, node) : walkKeysCode(program, node, false)}
    ${join(node.members.map(({ field, slot }, at) => readOrGiveUp(program, field, sentAt(slot), valueAt(at))))}
    ${outputCode(program, node)}
    return output;
  }`);
}

function quickList(field: FieldNode, list: ListNode): FieldNode['quick'] {
  const program = new Program();
  const { js } = program;
  // A long array is slow to make, so it waits until an item has passed.
  return program.compile(js`function quickList(raw) {
    if (!${mayBeTidy}(${field}, ${list}, raw)) return;
    let output;
    for (let at = 0; at < raw.length; at++) {
      const sent = raw[at];
      if (!${isTidyItem}(sent, ${list.separator})) return;
      ${readOrGiveUp(program, list.item, js`sent`, js`value`)}
      if (value === undefined) return;
      (output ??= new Array(raw.length))[at] = value;
    }
    return output ?? [];
  }`);
}

/** Gives every one-pass object and list below a field a `quick` of its own, as scalars have. */
export function generateQuick(field: FieldNode, depth = 0): void {
  const { type } = field;
  if (type.kind === 'scalar') return;
  const objects = type.kind === 'object' ? [type] : type.kind === 'variants' ? [...type.branches.values()] : [];
  for (const { members } of objects)
    for (const member of members) generateQuick(member.field, depth + member.from.length);
  if (type.kind === 'oneOf') for (const alternative of type.alternatives) generateQuick(alternative, depth);
  for (const item of 'item' in type ? [type.item] : 'items' in type ? type.items : []) generateQuick(item, depth + 1);

  if (field.isStaged || field.repeated || depth >= (type.kind === 'object' ? type : field).limits.depth) return;
  if (type.kind === 'list') field.quick = quickList(field, type);
  // A root object's keys may be flat, so it gets a reader of its own.
  else if (type.kind === 'object' && depth > 0 && isUnrollable(type)) field.quick = quickObject(type);
}

/** Casts the root object from a record, or from slots. `undefined` leaves it all to the interpreter. */
export type RootReader = (raw: unknown, options: CastOptions, input: unknown) => CastResult<unknown> | undefined;

const ROOT = new Place(undefined, '');

const takesEnglish = (options: CastOptions, issues: Issue[] | undefined, most: number): boolean =>
  options.messages === undefined && (issues === undefined || (issues.length < most && !options.abortEarly));

function withIssue(issues: Issue[] | undefined, issue: Issue): Issue[] {
  if (issues === undefined) return [issue];
  issues.push(issue);
  return issues;
}

/** Once the cast has failed, a value that no rule looks at need not be made. */
function spareCode({ js }: Program, { type, quick, checks }: FieldNode, sent: Code): Code {
  const check = type.kind === 'scalar' && quick === type.quick && checks.length === 0 && type.quickCheck;
  return check ? js`if (issues !== undefined && issues.length > 0 && ${check}(${sent})) break read;` : js``;
}

/** Most casts, failed ones too, never need a run. `start` makes one for those that do. */
export function generateRoot(
  node: ObjectNode,
  source: 'record' | 'slots',
  start: (input: never, options: CastOptions, issues: Issue[]) => Run,
): RootReader {
  const program = new Program();
  const { js, join } = program;
  const run = js`(run ??= ${start}(input, options, (issues ??= [])))`;

  const reads = node.members.map(({ field, slot }, at) => {
    const [key, sent, value] = [node.keys[slot]!, sentAt(slot), valueAt(at)];
    const reportCode = (fault: Fault, failed: Code): Code => {
      const slowly = js`${report}(${run}, ${field}, ${fault}, ${failed}, ${ROOT}, ${key});`;
      const issue = hasOwnWording(field, fault)
        ? undefined
        : program.literal(fault.inEnglish(pathTo(ROOT, key), field.label));
      return issue
        ? js`if (${takesEnglish}(options, issues, ${node.limits.errors})) issues = ${withIssue}(issues, ${issue}); else ${slowly}`
        : slowly;
    };
    const afterwards = js`
      if (${value} === ${FAILED}) { ${reportCode(field.wrongType, sent)} break read; }
      if (${value} === ${NEEDS_CARE}) { ${value} = ${readSlowly}(${field}, ${sent}, ${ROOT}, ${key}, ${run}); break read; }`;
    const checks = (field.checks as RuleCheck[]).map(
      (check) => js`if (${failsCode(program, check, value)}) { ${reportCode(check.fault, value)} }`,
    );
    return js`read: {
      ${spareCode(program, field, sent)}
      ${readCode(program, field, sent, value, afterwards)}
      if (${value} !== undefined && ${value} !== null) { ${join(checks)} }
    }`;
  });

  const fromSlots = node.keys.map((_, slot) => js`const ${sentAt(slot)} = raw[${slot}];`);
  return program.compile(js`function readRoot(raw, options, input) {
    ${source === 'slots' ? join(fromSlots) : walkKeysCode(program, node, true)}
    let run, issues;
    ${join(reads)}
    if (issues !== undefined && issues.length > 0) return { ok: false, errors: issues };
    ${outputCode(program, node)}
    return { ok: true, value: output };
  }`);
}
