import { areAllSame } from '../../input/equality.js';
import { assemble, FlatValue, isFlatKey } from '../../input/flat-keys.js';
import { expandObject } from '../../input/objects.js';
import { childPlace } from '../../input/place.js';
import type { ObjectNode } from '../../schema/nodes/nodes.js';
import { fieldsForKey } from '../../schema/nodes/walk.js';
import { containerToRecord } from '../../values/pairs.js';
import { addToGroup, type Dictionary, getOwn, isRecord, setOwn } from '../../values/records.js';
import type { Frame } from './frame.js';

/** An object's raw values. */
export interface MatchedKeys {
  /** By the position of each declared key. */
  slots: unknown[];
  /** By the same positions, the keys that were sent in another spelling. */
  sentKeys?: string[];
  /** The others, where the object does not simply strip them. */
  unknown: Map<string, unknown> | undefined;
}

const { hasOwnProperty: hasOwn } = Object.prototype;

const LOOKAHEAD = 5;

/** Looks up the declared keys of a record whose others are of no interest, however many there are. */
function lookUp(node: ObjectNode, raw: Dictionary, countsKeys: boolean): unknown[] | undefined {
  if (countsKeys && Object.keys(raw).length > node.limits.keys) return undefined;
  const slots = new Array(node.keys.length);
  for (let index = 0; index < slots.length; index++) slots[index] = getOwn(raw, node.keys[index]!);
  return slots;
}

/** Reads a record with no key that needs a closer look. */
function matchPlainKeys(node: ObjectNode, raw: Dictionary, frame: Frame): unknown[] | undefined {
  const { keys } = node;
  const slots = new Array(keys.length);
  const countsKeys = frame.parent === undefined || node.scansAllKeys;
  let count = 0;
  let slot = -1;
  for (const key in raw) {
    if (!hasOwn.call(raw, key)) continue;
    // Keys tend to come in the order declared, with a few left out, which spares the look-up.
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

/** Stands for values that were sent under two keys of one field, and that disagree. */
export const CONFLICT = Symbol('conflict');

/** Sorts keys by where their first or last value stood, as far as the input remembers. */
function inOrderSent(sent: SentEntry[], parentFrame: unknown, node: ObjectNode, end: 'first' | 'last'): SentEntry[] {
  const record = containerToRecord(parentFrame) as Dictionary;
  const flat = parentFrame instanceof FlatValue ? parentFrame : FlatValue.of(record, Object.keys(record));
  const positions = new Map(flat.entries.map(({ key }, index) => [key, index]));
  const groups = flat.expand(node, flat !== parentFrame);
  const orderOf = ([name]: SentEntry): number =>
    (groups.get(name) ?? [])
      .map(({ key, orders }) => orders?.at(end === 'first' ? 0 : -1) ?? positions.get(key)!)
      .sort((a, b) => (end === 'first' ? a - b : b - a))[0] ?? 0;
  return sent
    .map((a) => [orderOf(a), a] as const)
    .sort(([a], [b]) => a - b)
    .map(([, a]) => a);
}

/** Moves what was sent under an alias or another spelling to its slot, and gives the keys that were sent. */
function matchAliases(
  node: ObjectNode,
  parentFrame: unknown,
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
      ? inOrderSent(sent, parentFrame, node, repeated).at(repeated === 'first' ? 0 : -1)!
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

/** Sorts an object's raw values by its declared keys. `undefined` if it is no object. */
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

/** The raw siblings that `castFunc` is handed, with flat keys put together. */
export function rawSiblings(node: ObjectNode, raw: unknown, frame: Frame): Dictionary {
  const expandsKeys = node.coerce && frame.expandsKeys;
  if (isRecord(raw) && !(expandsKeys && Object.keys(raw).some(isFlatKey))) return raw;
  const siblings: Dictionary = {};
  for (const [key, value] of expandObject(raw, node, node.limits, frame, expandsKeys)!) {
    setOwn(siblings, key, assemble(value, node.limits, childPlace(frame, key)));
  }
  return siblings;
}
