import { assemble, Branch, looksFlat } from '../../input/flat-keys.js';
import { openObject } from '../../input/objects.js';
import { placeBelow } from '../../input/place.js';
import { type Dictionary, isRecord, setOwn } from '../../input/records.js';
import type { ObjectNode } from '../../schema/nodes.js';
import type { Visit } from '../visit.js';

/** An object's raw values. */
export interface SentObject {
  /** By the position of each declared key. */
  slots: unknown[];
  /** The others, where the object does not simply strip them. */
  unknown: Map<string, unknown> | undefined;
}

const { hasOwnProperty: hasOwn } = Object.prototype;

const NEAR = 5;

/** Reads a record with no key that needs a closer look. */
function sortPlainly(node: ObjectNode, raw: Dictionary, isRoot: boolean): unknown[] | undefined {
  const { keys } = node;
  const slots = new Array(keys.length);
  const looksAtAllKeys = isRoot || node.looksAtAllKeys;
  let count = 0;
  let slot = -1;
  for (const key in raw) {
    if (!hasOwn.call(raw, key)) continue;
    // Keys tend to come in the order declared, with a few left out, which spares the look-up.
    const end = Math.min(slot + NEAR, keys.length);
    do slot++;
    while (slot < end && keys[slot] !== key);
    if (slot >= end) slot = node.slots.get(key) ?? -1;
    if (slot >= 0) slots[slot] = raw[key];
    else if (node.unknown !== 'strip' || (isRoot && looksFlat(key))) return undefined;
    if (looksAtAllKeys && ++count > node.limits.keys) return undefined;
  }
  return slots;
}

/** Sorts an object's raw values by its declared keys. `undefined` if it is no object. */
export function sortKeys(node: ObjectNode, raw: unknown, visit: Visit): SentObject | undefined {
  const plain = isRecord(raw) ? sortPlainly(node, raw, visit.parent === undefined) : undefined;
  if (plain) return { slots: plain, unknown: undefined };
  if (raw instanceof Branch && !node.coerce) return undefined;

  const values = openObject(raw, node, node.limits, visit, node.coerce && visit.expandsKeys);
  if (!values) return undefined;
  const slots = node.keys.map((key) => values.get(key));
  if (node.unknown === 'strip') return { slots, unknown: undefined };
  for (const key of node.keys) values.delete(key);
  return { slots, unknown: values };
}

/** The raw siblings that `castFunc` is handed, with flat keys put together. */
export function rawSiblings(node: ObjectNode, raw: unknown, visit: Visit): Dictionary {
  const expandsKeys = node.coerce && visit.expandsKeys;
  if (isRecord(raw) && !(expandsKeys && Object.keys(raw).some(looksFlat))) return raw;
  const siblings: Dictionary = {};
  for (const [key, value] of openObject(raw, node, node.limits, visit, expandsKeys)!) {
    setOwn(siblings, key, assemble(value, node.limits, placeBelow(visit, key)));
  }
  return siblings;
}
