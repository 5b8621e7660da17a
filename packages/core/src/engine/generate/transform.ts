import type { Voice } from '../../errors/wording.js';
import type { Callback } from '../../schema/nodes/callbacks.js';
import { itemFieldsOf } from '../../schema/nodes/walk.js';
import type { Code } from '../../types/inline.js';
import { skipsIfMoot } from '../state/moot.js';
import { FAILED } from '../state/visit.js';
import { afterInto, isRefusalOrPromise, transformField } from '../transform.js';
import { type Judged, writeHasValue } from './checks.js';
import type { Spot, Writer } from './writer.js';

// Writes as source what engine/transform.ts does, for a single value and for a list of them.

/** Leaves in `result` what an `into` gives. */
export function writeIntoCall(
  { js }: Writer,
  call: Code,
  result: Code,
  { value, spot }: { value: Code; spot: Spot },
  voice: Voice | Code,
): Code {
  return js`${result} = ${call};
    if (${isRefusalOrPromise}(${result})) ${result} = ${afterInto}(${result}, ${value}, ${spot.visit}, ${voice});`;
}

function writeOwnInto(writer: Writer, judged: Judged, into: Callback, result: Code): Code {
  const { js } = writer;
  const { field, value, spot, siblings } = judged;
  const [data, context] = writer.extras(into, siblings.data, spot);
  const call = js`${into.call}(${value}, ${data}, ${context})`;
  return js`if (${writer.isFullOrBusy(spot)} && ${skipsIfMoot}(${spot.visit}, 'verdict')) ${result} = ${FAILED};
    else { ${writeIntoCall(writer, call, result, judged, field)} }`;
}

function writeItemsInto(writer: Writer, judged: Judged, result: Code): Code | undefined {
  const { js, name, only } = writer;
  const { field, value, spot, siblings } = judged;
  const item = field.type.kind === 'list' ? field.type.item : undefined;
  if (item?.into === undefined || item.type.kind !== 'scalar') return undefined;
  const [at, itemValue, itemResult, list] = [name('at'), name('item'), name('result'), name('list')];
  const itemSpot = writer.below(spot, [at], at);
  const whole = field.into && writeOwnInto(writer, { ...judged, value: list }, field.into, result);
  return js`const ${list} = ${result} = [];
    for (let ${at} = 0; ${at} < ${value}.length; ${at}++) {
      const ${itemValue} = ${value}[${at}];
      let ${itemSpot.known}, ${itemResult} = null;
      if (${itemValue} !== null) {
        ${writeOwnInto(writer, { field: item, value: itemValue, spot: itemSpot, siblings }, item.into, itemResult)}
      }
      if (${itemResult} !== undefined) ${list}.push(${itemResult});
    }
    ${only(whole, js`if (!${writer.has(spot, 'hasError')}) { ${whole} }`)}`;
}

/** Takes the third step for a member, and leaves its output in `result`. */
export function writeTransform(writer: Writer, judged: Judged, result: Code): Code {
  const { js } = writer;
  const { field, value, spot, siblings } = judged;
  const slowly = js`${result} = ${transformField}(${field}, ${value}, ${spot.visit}, ${siblings.scope});`;
  const ofItems = writeItemsInto(writer, judged, result);
  const isSimple = !field.lazy && !itemFieldsOf(field.type).some((item) => item.needs.transforms);
  const transform = isSimple
    ? writeOwnInto(writer, judged, field.into!, result)
    : ofItems
      ? js`if (${writer.has(spot, 'items')}) ${slowly} else { ${ofItems} }`
      : slowly;
  return js`let ${result} = ${value}; if (${writeHasValue(writer, value)}) { ${transform} }`;
}
