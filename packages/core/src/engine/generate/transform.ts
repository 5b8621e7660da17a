import type { MessageOptions } from '../../errors/messages.js';
import type { Callback } from '../../schema/nodes/callbacks.js';
import { itemFieldsOf } from '../../schema/nodes/walk.js';
import type { Code } from '../../types/inline.js';
import { skipIfUnneeded } from '../state/early-exit.js';
import { FAILED } from '../state/frame.js';
import { afterInto, isInvalidOrPromise, transformField } from '../transform.js';
import { type CheckTask, writeHasValue } from './checks.js';
import type { FrameRef, FullWriter } from './full-writer.js';

// Generates the transform step (see engine/transform.ts), for a value's own `into` and for a list of scalars.

/** Writes code that assigns the result of an `into` to `result`, and handles an `invalid()` or a promise. */
export function writeIntoCall(
  { js }: FullWriter,
  call: Code,
  result: Code,
  { value, frameRef }: { value: Code; frameRef: FrameRef },
  messageOptions: MessageOptions | Code,
): Code {
  return js`${result} = ${call};
    if (${isInvalidOrPromise}(${result})) ${result} = ${afterInto}(${result}, ${value}, ${frameRef.frame}, ${messageOptions});`;
}

function writeOwnInto(writer: FullWriter, task: CheckTask, into: Callback, result: Code): Code {
  const { js } = writer;
  const { field, value, frameRef, siblings } = task;
  const [data, context] = writer.callbackArgs(into, siblings.data, frameRef);
  const call = js`${into.call}(${value}, ${data}, ${context})`;
  return js`if (${writer.isFullOrBusy(frameRef)} && ${skipIfUnneeded}(${frameRef.frame}, 'verdict')) ${result} = ${FAILED};
    else { ${writeIntoCall(writer, call, result, task, field)} }`;
}

/** For a list of scalars with an `into`: writes a loop that calls it for each, and then the list's own `into`. */
function writeItemsInto(writer: FullWriter, task: CheckTask, result: Code): Code | undefined {
  const { js, name, codeIf } = writer;
  const { field, value, frameRef, siblings } = task;
  const item = field.type.kind === 'list' ? field.type.item : undefined;
  if (item?.into === undefined || item.type.kind !== 'scalar') return undefined;
  const [index, itemValue, itemResult, list] = [name('index'), name('item'), name('result'), name('list')];
  const itemFrameRef = writer.childRef(frameRef, [index], index);
  const whole = field.into && writeOwnInto(writer, { ...task, value: list }, field.into, result);
  return js`const ${list} = ${result} = [];
    for (let ${index} = 0; ${index} < ${value}.length; ${index}++) {
      const ${itemValue} = ${value}[${index}];
      let ${itemFrameRef.variable}, ${itemResult} = null;
      if (${itemValue} !== null) {
        ${writeOwnInto(writer, { field: item, value: itemValue, frameRef: itemFrameRef, siblings }, item.into, itemResult)}
      }
      if (${itemResult} !== undefined) ${list}.push(${itemResult});
    }
    ${codeIf(whole, js`if (!${writer.has(frameRef, 'hasError')}) { ${whole} }`)}`;
}

/** Writes the transform step for a member. The code declares `result` and leaves the output in it. */
export function writeTransform(writer: FullWriter, task: CheckTask, result: Code): Code {
  const { js } = writer;
  const { field, value, frameRef, siblings } = task;
  const slowPath = js`${result} = ${transformField}(${field}, ${value}, ${frameRef.frame}, ${siblings.scope});`;
  const ofItems = writeItemsInto(writer, task, result);
  const isSimple = !field.lazy && !itemFieldsOf(field.type).some((item) => item.needs.transforms);
  const transform = isSimple
    ? writeOwnInto(writer, task, field.into!, result)
    : ofItems
      ? js`if (${writer.has(frameRef, 'items')}) ${slowPath} else { ${ofItems} }`
      : slowPath;
  return js`let ${result} = ${value}; if (${writeHasValue(writer, value)}) { ${transform} }`;
}
