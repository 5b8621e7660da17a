import { assemble, Branch, looksFlat } from '../../input/flat-keys.js';
import { areAllSame } from '../../input/identity.js';
import { openObject } from '../../input/objects.js';
import { placeBelow } from '../../input/place.js';
import type { ObjectNode } from '../../schema/nodes/nodes.js';
import { readersOf } from '../../schema/nodes/walk.js';
import { addTo, type Dictionary, fromContainer, getOwn, isRecord, setOwn } from '../../values/records.js';
import type { Visit } from './visit.js';

/** An object's raw values. */
export interface SentObject {
  /** By the position of each declared key. */
  slots: unknown[];
  /** By the same positions, the keys that were sent in another spelling. */
  spellings?: string[];
  /** The others, where the object does not simply strip them. */
  unknown: Map<string, unknown> | undefined;
}

const { hasOwnProperty: hasOwn } = Object.prototype;

const NEAR = 5;

/** Looks up the declared keys of a record whose others are of no interest, however many there are. */
function lookUp(node: ObjectNode, raw: Dictionary, countsKeys: boolean): unknown[] | undefined {
  if (countsKeys && Object.keys(raw).length > node.limits.keys) return undefined;
  const slots = new Array(node.keys.length);
  for (let at = 0; at < slots.length; at++) slots[at] = getOwn(raw, node.keys[at]!);
  return slots;
}

/** Reads a record with no key that needs a closer look. */
function sortPlainly(node: ObjectNode, raw: Dictionary, visit: Visit): unknown[] | undefined {
  const { keys } = node;
  const slots = new Array(keys.length);
  const countsKeys = visit.parent === undefined || node.looksAtAllKeys;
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
    else if (node.unknown !== 'strip' || node.respell) return undefined;
    else if (!visit.expandsKeys) return lookUp(node, raw, countsKeys);
    else if (looksFlat(key)) return undefined;
    if (countsKeys && ++count > node.limits.keys) return undefined;
  }
  return slots;
}

type Spelt = [key: string, raw: unknown];

/** Stands for values that were sent under two keys of one field, and that disagree. */
export const CLASH = Symbol('clash');

/** Sorts keys by where their first or last value stood, as far as the input remembers. */
function inOrderSent(sent: Spelt[], holder: unknown, node: ObjectNode, end: 'first' | 'last'): Spelt[] {
  const record = fromContainer(holder) as Dictionary;
  const branch = holder instanceof Branch ? holder : Branch.of(record, Object.keys(record));
  const positions = new Map(branch.entries.map(({ key }, at) => [key, at]));
  const groups = branch.open(node, branch !== holder);
  const orderOf = ([name]: Spelt): number =>
    (groups.get(name) ?? [])
      .map(({ key, orders }) => orders?.at(end === 'first' ? 0 : -1) ?? positions.get(key)!)
      .sort((one, other) => (end === 'first' ? one - other : other - one))[0] ?? 0;
  return sent
    .map((one) => [orderOf(one), one] as const)
    .sort(([one], [other]) => one - other)
    .map(([, one]) => one);
}

/** Moves what was sent under an alias or another spelling to its slot, and gives the keys that were sent. */
function takeRespelt(
  node: ObjectNode,
  holder: unknown,
  values: Map<string, unknown>,
  slots: unknown[],
  visit: Visit,
): string[] {
  const groups = new Map<number, Spelt[]>();
  for (const [key, raw] of values) {
    const slot = raw === undefined ? undefined : node.slots.get(node.respell!(key));
    if (slot !== undefined) addTo(groups, slot, [key, raw]);
  }
  const spellings: string[] = [];
  for (const [slot, sent] of groups) {
    const own = node.keys[slot]!;
    const repeated = sent.length > 1 ? readersOf(node, own)[0]?.reading.repeated : undefined;
    const [key, raw] = repeated
      ? inOrderSent(sent, holder, node, repeated).at(repeated === 'first' ? 0 : -1)!
      : (sent.find(([one]) => one === own) ?? sent[0]!);
    const agree =
      repeated ||
      sent.length === 1 ||
      areAllSame(sent.map(([one, value]) => assemble(value, node.limits, placeBelow(visit, one))));
    [spellings[slot], slots[slot]] = [key, agree ? raw : CLASH];
    for (const [one] of sent) values.delete(one);
  }
  return spellings;
}

/** Sorts an object's raw values by its declared keys. `undefined` if it is no object. */
export function sortKeys(node: ObjectNode, raw: unknown, visit: Visit): SentObject | undefined {
  const plain = isRecord(raw) ? sortPlainly(node, raw, visit) : undefined;
  if (plain) return { slots: plain, unknown: undefined, spellings: undefined };
  if (raw instanceof Branch && !node.coerce) return undefined;

  const values = openObject(raw, node, node.limits, visit, node.coerce && visit.expandsKeys);
  if (!values) return undefined;
  const slots = node.keys.map((key) => values.get(key));
  const spellings = node.respell && takeRespelt(node, raw, values, slots, visit);
  if (node.unknown === 'strip') return { slots, unknown: undefined, spellings };
  for (const key of node.keys) values.delete(key);
  return { slots, unknown: values, spellings };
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
