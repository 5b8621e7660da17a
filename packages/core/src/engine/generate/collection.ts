import type { FieldNode, ListNode, MapNode } from '../../schema/nodes/nodes.js';
import type { Code } from '../../types/inline.js';
import { isRecord } from '../../values/records.js';
import { needsNoSplitting } from '../cast/splitting.js';
import { resumeCollection } from '../read/collection.js';
import type { CastTask, FullWriter } from './full-writer.js';

// Generates the loop of read/collection.ts, for a list or map with callbacks inside. If an item is absent, fails or has
// to wait, the interpreter finishes the collection in `resumeCollection`.

interface Loop {
  /** The loop's header, including its opening brace. */
  head: Code;
  index: Code;
  key: Code;
  output: Code;
}

function writeLoop(writer: FullWriter, task: CastTask, item: FieldNode, { head, index, key, output }: Loop): Code {
  const { js, name } = writer;
  const { field, sent, value, enclosing } = task;
  const frameRef = task.frameRef.ownedBy(field);
  const [itemSent, itemValue] = [name('sent'), name('value')];
  const [unfinished, hasStoppedEarly] = [name('unfinished'), name('hasStoppedEarly')];
  const itemFrameRef = writer.childRef(frameRef, [key], index, true);
  const scope = field.needs.needsSiblings ? enclosing.scope : undefined;
  const isUnsafeKey = key === index ? false : js`${key} === '__proto__' || ${index} === ${field.limits.keys}`;
  return js`
    if (${frameRef.variable} !== undefined) ${frameRef.variable}.owner = ${field};
    let ${index} = 0, ${hasStoppedEarly} = false, ${unfinished};
    ${head}
      const ${itemSent} = ${sent}[${key}];
      if (${itemSent} === undefined || ${writer.isFullOrBusy(frameRef)} || ${isUnsafeKey}) { ${hasStoppedEarly} = true; break; }
      let ${itemValue}, ${itemFrameRef.variable};
      ${writer.writeCast(writer, { field: item, sent: itemSent, value: itemValue, frameRef: itemFrameRef, enclosing })}
      if (${itemValue} === undefined || ${writer.has(itemFrameRef, 'isNeededLater')}) (${unfinished} ??= []).push([${index}, ${itemFrameRef.variable}]);
      ${output}[${key}] = ${itemValue};
      ${index}++;
    }
    ${value} = ${hasStoppedEarly} || ${unfinished} !== undefined
      ? ${resumeCollection}(${field}, ${sent}, ${frameRef.frame}, ${scope}, ${output}, ${index}, ${unfinished})
      : ${output};`;
}

export function writeList(writer: FullWriter, task: CastTask, list: ListNode, bailOut: Code): Code | undefined {
  const { js, name } = writer;
  const { field, sent, frameRef } = task;
  if (list.isExplicit || !writer.tryInline(1, field.limits, frameRef)) return undefined;
  const [index, count, output] = [name('index'), name('count'), name('list')];
  const max = Math.min(field.limits.items, field.rules.cutoff?.max ?? Infinity);
  const isWhole = js`${needsNoSplitting}(${list}, ${sent})`;
  // Bail out for a list that starts with a hole, since one huge sparse index would make us allocate a huge array.
  return js`
    if (!Array.isArray(${sent})) ${bailOut}
    const ${count} = ${sent}.length;
    if (${count} > ${max} || (${count} > 0 && ${sent}[0] === undefined)) ${bailOut}
    if (${list.separator === undefined ? js`${count} === 1 && !${isWhole}` : js`!${isWhole}`}) ${bailOut}
    const ${output} = new Array(${count});
    ${writeLoop(writer, task, list.item, { head: js`while (${index} < ${count}) {`, index: index, key: index, output })}`;
}

export function writeMap(writer: FullWriter, task: CastTask, map: MapNode, bailOut: Code): Code | undefined {
  const { js, name } = writer;
  const { field, sent, frameRef } = task;
  if (map.key || frameRef.isRoot || !writer.tryInline(1, field.limits, frameRef)) return undefined;
  const [index, key, output] = [name('index'), name('key'), name('map')];
  const head = js`for (const ${key} in ${sent}) { if (!Object.prototype.hasOwnProperty.call(${sent}, ${key})) continue;`;
  const max = Math.min(field.limits.keys, field.rules.cutoff?.max ?? Infinity);
  // Too many keys must be rejected before any callback runs. Without callbacks, they are counted while they are read.
  const countsFirst = map.hasCallbacks || field.rules.cutoff;
  return js`
    if (typeof ${sent} !== 'object' || ${sent} === null || (${sent}.constructor !== Object && !${isRecord}(${sent}))) ${bailOut}
    ${writer.codeIf(countsFirst, js`if (Object.keys(${sent}).length > ${max}) ${bailOut}`)}
    const ${output} = {};
    ${writeLoop(writer, task, map.item, { head, index: index, key, output })}`;
}
