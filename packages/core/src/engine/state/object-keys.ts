import { areAllSame } from '../../input/equality.js';
import { assemble, FlatValue, isFlatKey } from '../../input/flat-keys.js';
import { expandObject } from '../../input/objects.js';
import { childPlace } from '../../input/place.js';
import type { ObjectNode } from '../../schema/nodes/nodes.js';
import { fieldsForKey } from '../../schema/nodes/walk.js';
import { containerToRecord } from '../../values/pairs.js';
import { addToGroup, type Dictionary, getOwn, isRecord, setOwn } from '../../values/records.js';
import type { Frame } from './frame.js';

// Matches the keys of a raw object to the keys that its schema declares.

/** An object's raw values, matched to its declared keys. */
export interface MatchedKeys {
  /** The raw value of each declared key, in the order of `node.keys`. */
  slots: unknown[];
  /** For each slot, the key as it was sent, which may be an alias or in another letter case. */
  sentKeys?: string[];
  /** The undeclared keys, unless the object strips them. */
  unknown: Map<string, unknown> | undefined;
}

const { hasOwnProperty: hasOwn } = Object.prototype;

/** How far to search ahead in the declared keys before falling back to the `Map`. */
const LOOKAHEAD = 5;

/** Reads only the declared keys of a record, so that unknown keys cost nothing. `undefined` if it has too many keys. */
function lookUp(node: ObjectNode, raw: Dictionary, countsKeys: boolean): unknown[] | undefined {
  if (countsKeys && Object.keys(raw).length > node.limits.keys) return undefined;
  const slots = new Array(node.keys.length);
  for (let index = 0; index < slots.length; index++) slots[index] = getOwn(raw, node.keys[index]!);
  return slots;
}

/** The fast path of `matchKeys`. It gives up at a flat key, a possible alias, or an unknown key that matters. */
function matchPlainKeys(node: ObjectNode, raw: Dictionary, frame: Frame): unknown[] | undefined {
  const { keys } = node;
  const slots = new Array(keys.length);
  const countsKeys = frame.parent === undefined || node.scansAllKeys;
  let count = 0;
  let slot = -1;
  for (const key in raw) {
    if (!hasOwn.call(raw, key)) continue;
    // Keys usually come in the declared order, with a few left out, so a short scan avoids the `Map` look-up.
    const end = Math.min(slot + LOOKAHEAD, keys.length);
    do slot++;
    while (slot < end && keys[slot] !== key);
    if (slot >= end) slot = node.slots.get(key) ?? -1;
    if (slot >= 0) slots[slot] = raw[key];
    else if (node.unknown !== 'strip' || node.canonicalKey) return undefined;
    else if (!frame.expandsKeys) return lookUp(node, raw, countsKeys);
    else if (isFlatKey(key)) return undefined;
    if (countsKeys && ++count > node.limits.keys) return undefined;
  }
  return slots;
}

type SentEntry = [key: string, raw: unknown];

/** Put in a slot when a field was sent under two of its keys, such as its name and an alias, with different values. */
export const CONFLICT = Symbol('conflict');

/** Sorts one field's keys by where their first or last value came in the input, for the `repeated` option. */
function inOrderSent(sent: SentEntry[], container: unknown, node: ObjectNode, end: 'first' | 'last'): SentEntry[] {
  const record = containerToRecord(container) as Dictionary;
  const flat = container instanceof FlatValue ? container : FlatValue.of(record, Object.keys(record));
  const positions = new Map(flat.entries.map(({ key }, index) => [key, index]));
  const groups = flat.expand(node, flat !== container);
  const orderOf = ([name]: SentEntry): number =>
    (groups.get(name) ?? [])
      .map(({ key, orders }) => orders?.at(end === 'first' ? 0 : -1) ?? positions.get(key)!)
      .sort((a, b) => (end === 'first' ? a - b : b - a))[0] ?? 0;
  return sent
    .map((entry) => [orderOf(entry), entry] as const)
    .sort(([a], [b]) => a - b)
    .map(([, entry]) => entry);
}

/**
 * Moves values that were sent under an alias or in another letter case from `values` to their slots. Returns the key
 * that was sent for each slot.
 */
function matchAliases(
  node: ObjectNode,
  container: unknown,
  values: Map<string, unknown>,
  slots: unknown[],
  frame: Frame,
): string[] {
  const groups = new Map<number, SentEntry[]>();
  for (const [key, raw] of values) {
    const slot = raw === undefined ? undefined : node.slots.get(node.canonicalKey!(key));
    if (slot !== undefined) addToGroup(groups, slot, [key, raw]);
  }
  const sentKeys: string[] = [];
  for (const [slot, sent] of groups) {
    const own = node.keys[slot]!;
    const repeated = sent.length > 1 ? fieldsForKey(node, own)[0]?.casting.repeated : undefined;
    const [key, raw] = repeated
      ? inOrderSent(sent, container, node, repeated).at(repeated === 'first' ? 0 : -1)!
      : (sent.find(([sentKey]) => sentKey === own) ?? sent[0]!);
    const agree =
      repeated ||
      sent.length === 1 ||
      areAllSame(sent.map(([sentKey, value]) => assemble(value, node.limits, childPlace(frame, sentKey))));
    [sentKeys[slot], slots[slot]] = [key, agree ? raw : CONFLICT];
    for (const [sentKey] of sent) values.delete(sentKey);
  }
  return sentKeys;
}

/**
 * Matches an object's raw values to its declared keys. With the keys `['a', 'b']`, the input `{ b: '2' }` gives the
 * slots `[undefined, '2']`. Returns `undefined` if the input is not an object.
 */
export function matchKeys(node: ObjectNode, raw: unknown, frame: Frame): MatchedKeys | undefined {
  const plain = isRecord(raw) ? matchPlainKeys(node, raw, frame) : undefined;
  if (plain) return { slots: plain, unknown: undefined, sentKeys: undefined };
  if (raw instanceof FlatValue && !node.coerce) return undefined;

  const values = expandObject(raw, node, node.limits, frame, node.coerce && frame.expandsKeys);
  if (!values) return undefined;
  const slots = node.keys.map((key) => values.get(key));
  const sentKeys = node.canonicalKey && matchAliases(node, raw, values, slots, frame);
  if (node.unknown === 'strip') return { slots, unknown: undefined, sentKeys };
  for (const key of node.keys) values.delete(key);
  return { slots, unknown: values, sentKeys };
}

/** The `siblings` argument of a `castFunc`: the raw object, with flat keys assembled into nested values. */
export function rawSiblings(node: ObjectNode, raw: unknown, frame: Frame): Dictionary {
  const expandsKeys = node.coerce && frame.expandsKeys;
  if (isRecord(raw) && !(expandsKeys && Object.keys(raw).some(isFlatKey))) return raw;
  const siblings: Dictionary = {};
  for (const [key, value] of expandObject(raw, node, node.limits, frame, expandsKeys)!) {
    setOwn(siblings, key, assemble(value, node.limits, childPlace(frame, key)));
  }
  return siblings;
}
