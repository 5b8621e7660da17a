import { looksFlat } from '../../input/flat-keys.js';
import type { Limits } from '../../input/limits.js';
import type { Key } from '../../input/place.js';
import { getOwn, isRecord } from '../../input/records.js';
import type { ObjectNode } from '../../schema/nodes.js';
import type { Code } from '../../types/inline.js';
import type { Task, Writer } from './writer.js';

// Unrolls read/object-keys.ts: it leaves the raw value of each declared key in a variable.

/** Goes through all keys, and takes `unusual` at one that needs a closer look. */
function writeWalk(writer: Writer, { sent, spot }: Task, node: ObjectNode, slots: Code[], unusual: Code): Code {
  const { js, join, name, only } = writer;
  const others = name('others');
  const cases = node.keys.map(
    (key, slot) =>
      js`case ${key}: ${only(node.respell, js`if (${slots[slot]} !== undefined) ${unusual}`)} ${slots[slot]} = ${sent}[key]; break;`,
  );
  const tooMany = js`++${others} > ${node.limits.keys - node.keys.length}`;
  const needsLook = node.unknown !== 'strip' ? js`true` : spot.isRoot ? js`${tooMany} || ${looksFlat}(key)` : tooMany;
  // `isRecord` starts the same way, but has seen too many shapes to do it quickly.
  return js`
    if (typeof ${sent} !== 'object' || ${sent} === null) ${unusual}
    if (${sent}.constructor !== Object && ${sent}.constructor !== undefined && !${isRecord}(${sent})) ${unusual}
    let ${join([js`${others} = 0`, ...slots], ', ')};
    for (const key in ${sent}) {
      if (!Object.prototype.hasOwnProperty.call(${sent}, key)) continue;
      switch (${node.respell ? js`${node.respell}(key)` : js`key`}) {
        ${join(cases)}
        default: if (${needsLook}) ${unusual}
      }
    }`;
}

/** Looks up the declared keys of a plain object, none of which it can have inherited. */
function writeLookUp(
  { js, join, any }: Writer,
  { sent }: Task,
  { keys }: ObjectNode,
  slots: Code[],
  unusual: Code,
): Code {
  const inherited = keys.map((key) => js`${Object.prototype}[${key}] !== undefined`);
  // Once it has seen `constructor`, V8 knows the prototype without asking. It loses that behind `?.`.
  return js`
    if (${sent} === undefined || ${sent} === null || ${sent}.constructor !== Object) ${unusual}
    if (Object.getPrototypeOf(${sent}) !== Object.prototype || ${any(inherited)}) ${unusual}
    ${join(keys.map((key, slot) => js`const ${slots[slot]} = ${sent}[${key}];`))}`;
}

export function writeSortKeys(writer: Writer, task: Task, node: ObjectNode, slots: Code[], unusual: Code): Code {
  const looksUp = !task.spot.isRoot && !node.looksAtAllKeys && !node.keys.some((key) => key in Object.prototype);
  return (looksUp ? writeLookUp : writeWalk)(writer, task, node, slots, unusual);
}

/** A path met something other than records. */
export const OFF_PATH = Symbol('off path');

/** The raw value at the end of a `from` path, which starts at `first`. */
export function followRecords(first: unknown, from: readonly Key[], limits: Limits): unknown {
  let raw = first;
  for (let at = 1; at < from.length && raw !== undefined; at++) {
    const key = from[at]!;
    if (typeof key !== 'string' || !isRecord(raw) || Object.keys(raw).length > limits.keys) return OFF_PATH;
    raw = getOwn(raw, key);
  }
  return raw;
}
