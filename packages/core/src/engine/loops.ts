import { enter } from '../input/limits.js';
import type { Key, Place } from '../input/place.js';
import type { Dictionary } from '../input/records.js';
import type { CollectionNode, FieldNode, ListNode, ObjectNode } from '../schema/nodes.js';
import { readField } from './field.js';
import { collect, type Item, isTidyItem, itemsOf, mayBeTidy } from './items.js';
import { gather } from './members.js';
import { report } from './report.js';
import { FAILED, type Run } from './run.js';
import { keepUnknown, rejectUnknown } from './unknown-keys.js';

// The interpreter's one-pass readers. Generated code unrolls their loops for tidy input.

const NO_ITEMS: Item[] = [];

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

/** Reads a list's items as they stand, which spares making an `Item` of each, up to the first that is not tidy. */
function readTidyItems({ item, separator }: ListNode, raw: unknown[], place: Place, run: Run): unknown[] {
  const values: unknown[] = [];
  for (let at = 0; at < raw.length && run.room > 0 && isTidyItem(raw[at], separator); at++) {
    values.push(readField(item, raw[at], place, at, run));
  }
  return values;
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
  const isTidy = type.kind === 'list' && mayBeTidy(field, type, raw);
  const values = isTidy ? readTidyItems(type, raw, place, run) : [];
  const isWhole = isTidy && values.length === raw.length;
  const items = isWhole ? NO_ITEMS : run.room > 0 ? itemsOf(field, type, raw, place, run) : FAILED;
  if (items === FAILED) return FAILED;
  for (let at = values.length; at < items.length; at++) {
    if (run.room <= 0) return FAILED;
    const item = items[at]!;
    values.push(readField(item.field, item.raw, place, item.key, run));
  }
  return values.includes(FAILED) ? FAILED : collect(type, values, (at) => items[at]!.key);
}
