import { enter } from '../input/limits.js';
import type { Key, Place } from '../input/place.js';
import type { Dictionary } from '../input/records.js';
import type { CollectionNode, FieldNode, ObjectNode } from '../schema/nodes.js';
import { readField } from './field.js';
import { collect, isTidyList, itemsOf } from './items.js';
import { gather } from './members.js';
import { report } from './report.js';
import { FAILED, type Run } from './run.js';
import { keepUnknown, rejectUnknown } from './unknown-keys.js';

// The interpreter's one-pass readers. Generated code unrolls their loops for tidy input.

export function readSlots(node: ObjectNode, slots: unknown[], place: Place, run: Run): Dictionary | typeof FAILED {
  const { members } = node;
  const output: Dictionary = {};
  let failed = false;
  for (let at = 0; at < members.length; at++) {
    const { field, slot, outputKey } = members[at]!;
    const value = readField(field, slots[slot], place, node.keys[slot]!, run);
    if (value === FAILED) failed = true;
    else if (value !== undefined) output[outputKey] = value;
  }
  return failed ? FAILED : output;
}

export function readObject(
  field: FieldNode,
  node: ObjectNode,
  raw: unknown,
  parent: Place | undefined,
  key: Key,
  run: Run,
): unknown {
  const place = enter(node.limits, parent, key);
  const sent = gather(node, raw, place, run);
  if (!sent) return report(run, field, field.wrongType, raw, parent, key);
  const output = readSlots(node, sent.slots, place, run);
  if (sent.unknown === undefined) return output;
  rejectUnknown(node, sent, place, run);
  if (output !== FAILED) keepUnknown(node, sent, place, output);
  return output;
}

function readTidyList(item: FieldNode, list: unknown[], place: Place, run: Run): unknown {
  const output: unknown[] = [];
  let failed = false;
  for (let at = 0; at < list.length; at++) {
    if (run.room <= 0) return FAILED;
    const value = readField(item, list[at], place, at, run);
    if (value === FAILED) failed = true;
    else if (value !== undefined) output.push(value);
  }
  return failed ? FAILED : output;
}

export function readCollection(
  field: FieldNode,
  type: CollectionNode,
  raw: unknown,
  parent: Place | undefined,
  key: Key,
  run: Run,
): unknown {
  const place = enter(field.limits, parent, key);
  if (type.kind === 'list' && isTidyList(field, type, raw)) return readTidyList(type.item, raw, place, run);
  const items = itemsOf(field, type, raw, place, run);
  if (items === FAILED) return FAILED;
  const read: { key: Key; value: unknown }[] = [];
  let failed = false;
  for (const item of items) {
    if (run.room <= 0) return FAILED;
    const value = readField(item.field, item.raw, place, item.key, run);
    if (value === FAILED) failed = true;
    else if (value !== undefined) read.push({ key: item.key, value });
  }
  return failed ? FAILED : collect(type, read);
}
