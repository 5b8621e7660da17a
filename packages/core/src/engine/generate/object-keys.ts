import { isFlatKey } from '../../input/flat-keys.js';
import type { Limits } from '../../input/limits.js';
import type { Key } from '../../input/place.js';
import type { ObjectNode } from '../../schema/nodes/nodes.js';
import type { Code } from '../../types/inline.js';
import { getOwn, isRecord } from '../../values/records.js';
import type { CodeGen } from './codegen.js';

// Generates `matchKeys` (see state/object-keys.ts): the code leaves the raw value of each declared key in a variable.

/** Past this, a `switch` over the keys is slower than the interpreter's look-up. */
const MAX_SWITCH_KEYS = 100;

/** Whether generated code can read an object's keys into variables, and write its output as a literal. */
export const hasPlainKeys = ({ keys, limits, members }: ObjectNode): boolean =>
  keys.length <= Math.min(MAX_SWITCH_KEYS, limits.keys) &&
  members.every(({ name, outputKey }) => name !== '__proto__' && outputKey !== '__proto__');

/** The variable with the raw object, and whether that is the root. Only the root's keys can be flat. */
interface Sent {
  sent: Code;
  isRoot: boolean;
}

const SEEN_KEYS_SIZE = 128;

/**
 * Whether an unknown key has brackets or dots. A key that has none is cached by its position. Clients tend to send keys
 * in the same order each time, so the next test is a single comparison.
 */
function isNewFlatKey(key: string, position: number, seenKeys: string[]): boolean {
  if (isFlatKey(key)) return true;
  if (key.length < SEEN_KEYS_SIZE) seenKeys[position % SEEN_KEYS_SIZE] = key;
  return false;
}

/** Writes a loop over all the sent keys, which runs `bailOut` at a key that it cannot simply store or skip. */
function writeWalk(
  { js, join, name, codeIf }: CodeGen,
  { sent, isRoot }: Sent,
  node: ObjectNode,
  slots: Code[],
  bailOut: Code,
): Code {
  const others = name('others');
  const cases = node.keys.map(
    (key, slot) =>
      js`case ${key}: ${codeIf(node.canonicalKey, js`if (${slots[slot]} !== undefined) ${bailOut}`)} ${slots[slot]} = ${sent}[key]; break;`,
  );
  const tooMany = js`++${others} > ${node.limits.keys - node.keys.length}`;
  const seenKeys = isRoot ? new Array<string>(SEEN_KEYS_SIZE).fill('') : undefined;
  const isFlat = js`key !== ${seenKeys}[${others} % ${SEEN_KEYS_SIZE}] && ${isNewFlatKey}(key, ${others}, ${seenKeys})`;
  const needsInterpreter = node.unknown !== 'strip' ? js`true` : isRoot ? js`${tooMany} || (${isFlat})` : tooMany;
  // `constructor` is tested inline, because the shared `isRecord` sees too many object shapes for V8 to optimize it.
  return js`
    if (typeof ${sent} !== 'object' || ${sent} === null) ${bailOut}
    if (${sent}.constructor !== Object && ${sent}.constructor !== undefined && !${isRecord}(${sent})) ${bailOut}
    let ${others} = 0;
    for (const key in ${sent}) {
      if (!Object.prototype.hasOwnProperty.call(${sent}, key)) continue;
      switch (${node.canonicalKey ? js`${node.canonicalKey}(key)` : js`key`}) {
        ${join(cases)}
        default: if (${needsInterpreter}) ${bailOut}
      }
    }`;
}

/** Writes a direct read of each declared key. It bails out unless the object is plain and inherits none of them. */
function writeLookUp(
  { js, join, any }: CodeGen,
  { sent }: Sent,
  { keys }: ObjectNode,
  slots: Code[],
  bailOut: Code,
): Code {
  const inherited = keys.map((key) => js`${Object.prototype}[${key}] !== undefined`);
  // After `.constructor`, V8 knows the object's class and answers `getPrototypeOf` for free. With `?.` it does not.
  return js`
    if (${sent} === undefined || ${sent} === null || ${sent}.constructor !== Object) ${bailOut}
    if (Object.getPrototypeOf(${sent}) !== Object.prototype || ${any(inherited)}) ${bailOut}
    ${join(keys.map((key, slot) => js`${slots[slot]} = ${sent}[${key}];`))}`;
}

/** Writes a direct look-up where unknown keys can be ignored, and a loop over all keys otherwise. */
export function writeMatchKeys(gen: CodeGen, sent: Sent, node: ObjectNode, slots: Code[], bailOut: Code): Code {
  const { js, join, name, codeIf } = gen;
  const start = codeIf(slots.length > 0, js`let ${join(slots, ', ')};`);
  const walk = writeWalk(gen, sent, node, slots, bailOut);
  if (node.scansAllKeys || node.keys.some((key) => key in Object.prototype)) return js`${start} ${walk}`;
  const lookUp = writeLookUp(gen, sent, node, slots, bailOut);
  if (!sent.isRoot) return js`${start} ${lookUp}`;
  // The keys of a JSON body are never flat, so they need only be counted.
  const count = name('count');
  return js`${start} if ((${!node.expandsKeys} || options.expandKeys === false) && ${sent.sent}?.constructor === Object) {
    ${lookUp}
    let ${count} = 0;
    for (const key in ${sent.sent}) ${count}++;
    if (${count} > ${node.limits.keys}) ${bailOut}
  } else { ${walk} }`;
}

/** A `from` path met something other than a record, so the interpreter must follow it. */
export const NOT_A_RECORD = Symbol('not a record');

/** Returns the raw value at the end of a `from` path. `first` is the value under the path's first key. */
export function followRecords(first: unknown, from: readonly Key[], limits: Limits): unknown {
  let raw = first;
  for (let index = 1; index < from.length && raw !== undefined; index++) {
    const key = from[index]!;
    if (typeof key !== 'string' || !isRecord(raw) || Object.keys(raw).length > limits.keys) return NOT_A_RECORD;
    raw = getOwn(raw, key);
  }
  return raw;
}
