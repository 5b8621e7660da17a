import { looksFlat } from '../input/flat-keys.js';
import { type Key, Place } from '../input/place.js';
import { isRecord } from '../input/records.js';
import type { CompositeNode, FieldNode, ListNode, ObjectNode, RuleCheck } from '../schema/nodes.js';
import { type Code, Program, variable } from './code.js';
import { checkValue, readSlowly } from './field.js';
import { isTidyList } from './items.js';
import { readCollection, readObject } from './loops.js';
import { report } from './report.js';
import { FAILED, type Run } from './run.js';

// Unrolls the loops of loops.ts for one object or list. The code knows structure only: it calls the
// same types and rules, each from a call site of its own, where V8 can inline them.

export type Reader = (field: FieldNode, raw: unknown, parent: Place | undefined, key: Key, run: Run) => unknown;
export type SlotReader = (slots: unknown[], run: Run) => unknown;

/** Past this, a `switch` over the keys is slower than the loop's look-up. */
const MOST_KEYS = 100;

export const isUnrollable = (type: FieldNode['type']): type is ObjectNode | ListNode =>
  type.kind === 'list'
    ? !type.isStaged
    : type.kind === 'object' && !type.isStaged && type.keys.length <= Math.min(MOST_KEYS, type.limits.keys);

/** Code that leaves in `value` what `readField` would give, and sets `failed` if that is `FAILED`. */
function readFieldCode({ js, join }: Program, field: FieldNode, sent: Code, value: Code, key: string | Code): Code {
  const place = js`(place ??= new ${Place}(parent, key))`;
  const slowly = js`if ((${value} = ${readSlowly}(${field}, ${sent}, ${place}, ${key}, run)) === ${FAILED}) failed = true;`;
  const constant = field.ifAbsent === 'default' ? field.default!.constant : undefined;
  const otherwise =
    field.ifAbsent === 'omit' || constant !== undefined
      ? js`if (${sent} === undefined) ${value} = ${constant}; else ${slowly}`
      : slowly;
  const checks = field.checks as RuleCheck[];
  const fails = ({ test, arg }: RuleCheck): Code => js`${test}(${value}, ${arg}) !== true`;

  if (
    !isUnrollable(field.type) ||
    field.isJson ||
    field.repeated ||
    (!field.coerce && field.type.kind === 'object' && field.type.coerce)
  ) {
    const reports = checks.map(
      (check) => js`if (${fails(check)}) ${report}(run, ${field}, ${check.fault}, ${value}, ${place}, ${key});`,
    );
    return js`if ((${value} = ${field.quick}(${sent})) === undefined) { ${otherwise} } else { ${join(reports)} }`;
  }

  const anyFails = join([js`false`, ...checks.map(fails)], ' || ');
  return js`
    if (typeof ${sent} !== 'object' || ${sent} === null) { ${otherwise} } else {
      const itemErrors = run.issues.length;
      ${value} = ${readerOf(field.type)}(${field}, ${sent}, ${place}, ${key}, run);
      if (${value} === ${FAILED}) failed = true;
      else if (${anyFails}) ${checkValue}(${field}, ${value}, ${place}, ${key}, run, itemErrors);
    }`;
}

/** The rest of an object's reader, once its raw values stand in variables. */
function readMembersCode(program: Program, { members, keys }: ObjectNode): Code {
  const { js, join } = program;
  const values = members.map((_, at) => variable('value', at));
  const reads = members.map(
    ({ field, slot }, at) =>
      js`let ${values[at]}; ${readFieldCode(program, field, variable('sent', slot), values[at]!, keys[slot]!)}`,
  );
  const isMissing = values.map((value) => js`${value} === undefined`);
  const entries = members.map(({ outputKey }, at) => js`${outputKey}: ${values[at]}`);
  const stores = members.map(
    ({ outputKey }, at) => js`if (${values[at]} !== undefined) output[${outputKey}] = ${values[at]};`,
  );
  return js`
    let place, failed = false;
    ${join(reads)}
    if (failed) return ${FAILED};
    if (!(${join([js`false`, ...isMissing], ' || ')})) return { ${join(entries, ', ')} };
    const output = {};
    ${join(stores)}
    return output;`;
}

/** Code that is true if the object or list stands too deep. */
const isTooDeep = ({ js }: Program, depth: number | Code): Code =>
  js`parent !== undefined && parent.depth + 2 > ${depth}`;

function generateObject(node: ObjectNode): Reader {
  const program = new Program();
  const { js, join } = program;
  const fallBack = js`return ${readObject}(field, ${node}, raw, parent, key, run);`;
  const cases = node.keys.map((key, slot) => js`case ${key}: ${variable('sent', slot)} = raw[name]; break;`);
  const needsCare =
    node.unknown === 'strip'
      ? js`++others > ${node.limits.keys - node.keys.length} || (run.call.expandsKeys(parent) && ${looksFlat}(name))`
      : js`true`;
  return program.compile(js`function readObject(field, raw, parent, key, run) {
    if (!${isRecord}(raw) || (${isTooDeep(program, node.limits.depth)})) ${fallBack}
    let ${join([js`others = 0`, ...node.keys.map((_, slot) => variable('sent', slot))], ', ')};
    for (const name in raw) {
      if (!${Object.prototype.hasOwnProperty}.call(raw, name)) continue;
      switch (name) {
        ${join(cases)}
        default: if (${needsCare}) ${fallBack}
      }
    }
    ${readMembersCode(program, node)}
  }`);
}

export function generateSlotReader(node: ObjectNode): SlotReader {
  const program = new Program();
  const { js, join } = program;
  return program.compile(js`function readSlots(slots, run) {
    const parent = undefined, key = '';
    ${join(node.keys.map((_, slot) => js`const ${variable('sent', slot)} = slots[${slot}];`))}
    ${readMembersCode(program, node)}
  }`);
}

function generateList(list: ListNode): Reader {
  const program = new Program();
  const { js } = program;
  return program.compile(js`function readList(field, raw, parent, key, run) {
    if (!${isTidyList}(field, ${list}, raw) || (${isTooDeep(program, js`field.limits.depth`)})) {
      return ${readCollection}(field, ${list}, raw, parent, key, run);
    }
    const output = new Array(raw.length);
    let place, failed = false, kept = 0;
    for (let at = 0; at < raw.length; at++) {
      if (run.room <= 0) return ${FAILED};
      const sent = raw[at];
      let value;
      ${readFieldCode(program, list.item, js`sent`, js`value`, js`at`)}
      if (value !== undefined) output[kept++] = value;
    }
    if (kept < raw.length) output.length = kept;
    return failed ? ${FAILED} : output;
  }`);
}

const readers = new WeakMap<CompositeNode, Reader>();

export function readerOf(type: ObjectNode | ListNode): Reader {
  let reader = readers.get(type);
  if (!reader) {
    reader = type.kind === 'object' ? generateObject(type) : generateList(type);
    readers.set(type, reader);
  }
  return reader;
}
