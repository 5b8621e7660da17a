import type { FieldNode, ListNode, MapNode } from '../../schema/nodes/nodes.js';
import type { Code } from '../../types/inline.js';
import { isRecord } from '../../values/records.js';
import { needsNoSplitting } from '../cast/splitting.js';
import { resumeCollection } from '../read/collection.js';
import type { Task, Writer } from './writer.js';

// Writes as source the loop of read/collection.ts, for a list or map with callbacks inside. If an item is absent, fails
// or waits, the interpreter's loop takes over.

interface Loop {
  /** Starts each round. It may leave the loop. */
  head: Code;
  at: Code;
  key: Code;
  output: Code;
}

function writeLoop(writer: Writer, task: Task, item: FieldNode, { head, at, key, output }: Loop): Code {
  const { js, name } = writer;
  const { field, sent, value, around } = task;
  const spot = task.spot.ownedBy(field);
  const [itemSent, itemValue, odd, isCutShort] = [name('sent'), name('value'), name('odd'), name('isCutShort')];
  const itemSpot = writer.below(spot, [key], at, true);
  const scope = field.needs.needsSiblings ? around.scope : undefined;
  const isUnusual = key === at ? false : js`${key} === '__proto__' || ${at} === ${field.limits.keys}`;
  return js`
    if (${spot.known} !== undefined) ${spot.known}.owner = ${field};
    let ${at} = 0, ${isCutShort} = false, ${odd};
    ${head}
      const ${itemSent} = ${sent}[${key}];
      if (${itemSent} === undefined || ${writer.isFullOrBusy(spot)} || ${isUnusual}) { ${isCutShort} = true; break; }
      let ${itemValue}, ${itemSpot.known};
      ${writer.writeCast(writer, { field: item, sent: itemSent, value: itemValue, spot: itemSpot, around })}
      if (${itemValue} === undefined || ${writer.has(itemSpot, 'isNeededLater')}) (${odd} ??= []).push([${at}, ${itemSpot.known}]);
      ${output}[${key}] = ${itemValue};
      ${at}++;
    }
    ${value} = ${isCutShort} || ${odd} !== undefined
      ? ${resumeCollection}(${field}, ${sent}, ${spot.visit}, ${scope}, ${output}, ${at}, ${odd})
      : ${output};`;
}

export function writeList(writer: Writer, task: Task, list: ListNode, unusual: Code): Code | undefined {
  const { js, name } = writer;
  const { field, sent, spot } = task;
  if (list.isDeclared || !writer.admits(1, field.limits, spot)) return undefined;
  const [at, count, output] = [name('at'), name('count'), name('list')];
  const most = Math.min(field.limits.items, field.rules.ceiling?.most ?? Infinity);
  const isWhole = js`${needsNoSplitting}(${list}, ${sent})`;
  // A list that starts with a hole is left to the interpreter, since one far index would make us allocate a long array.
  return js`
    if (!Array.isArray(${sent})) ${unusual}
    const ${count} = ${sent}.length;
    if (${count} > ${most} || (${count} > 0 && ${sent}[0] === undefined)) ${unusual}
    if (${list.separator === undefined ? js`${count} === 1 && !${isWhole}` : js`!${isWhole}`}) ${unusual}
    const ${output} = new Array(${count});
    ${writeLoop(writer, task, list.item, { head: js`while (${at} < ${count}) {`, at, key: at, output })}`;
}

export function writeMap(writer: Writer, task: Task, map: MapNode, unusual: Code): Code | undefined {
  const { js, name } = writer;
  const { field, sent, spot } = task;
  if (map.key || spot.isRoot || !writer.admits(1, field.limits, spot)) return undefined;
  const [at, key, output] = [name('at'), name('key'), name('map')];
  const head = js`for (const ${key} in ${sent}) { if (!Object.prototype.hasOwnProperty.call(${sent}, ${key})) continue;`;
  const most = Math.min(field.limits.keys, field.rules.ceiling?.most ?? Infinity);
  // Too many keys must be refused before any callback runs. With no callback, they are counted while they are read.
  const countsFirst = map.hasCallbacks || field.rules.ceiling;
  return js`
    if (typeof ${sent} !== 'object' || ${sent} === null || (${sent}.constructor !== Object && !${isRecord}(${sent}))) ${unusual}
    ${writer.only(countsFirst, js`if (Object.keys(${sent}).length > ${most}) ${unusual}`)}
    const ${output} = {};
    ${writeLoop(writer, task, map.item, { head, at, key, output })}`;
}
