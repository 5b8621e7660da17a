import { nearest } from '../errors/suggest.js';
import { Fault } from '../errors/wording.js';
import { assemble, Branch, looksFlat } from '../input/flat-keys.js';
import { sentItems } from '../input/lists.js';
import { openObject } from '../input/objects.js';
import { type Key, Place } from '../input/place.js';
import { type Dictionary, isRecord, setOwn } from '../input/records.js';
import type { ObjectNode } from '../schema/nodes.js';
import { report } from './report.js';
import type { Run } from './run.js';

/** An object's raw values. */
export interface SentObject {
  /** By the position of each declared key. */
  slots: unknown[];
  /** The others, where the object does not simply strip them. */
  unknown: Map<string, unknown> | undefined;
}

const { hasOwnProperty: hasOwn } = Object.prototype;

/** Reads a record with no key that needs a closer look. */
function gatherPlainly(node: ObjectNode, raw: Dictionary, isRoot: boolean): unknown[] | undefined {
  const { keys } = node;
  const slots = new Array(keys.length);
  const looksAtAllKeys = isRoot || node.looksAtAllKeys;
  let count = 0;
  let slot = -1;
  for (const key in raw) {
    if (!hasOwn.call(raw, key)) continue;
    // Keys tend to come in the order declared, which spares the look-up.
    slot = slot + 1 < keys.length && keys[slot + 1] === key ? slot + 1 : (node.slots.get(key) ?? -1);
    if (slot >= 0) slots[slot] = raw[key];
    else if (node.unknown !== 'strip' || (isRoot && looksFlat(key))) return undefined;
    if (looksAtAllKeys && ++count > node.limits.keys) return undefined;
  }
  return slots;
}

/** Sorts an object's raw values by its declared keys. `undefined` if it is no object. */
export function gather(node: ObjectNode, raw: unknown, place: Place, run: Run): SentObject | undefined {
  const expandsKeys = node.coerce && run.call.expandsKeys(place.parent);
  const plain = isRecord(raw) ? gatherPlainly(node, raw, place.parent === undefined) : undefined;
  if (plain) return { slots: plain, unknown: undefined };

  const values =
    raw instanceof Branch && !node.coerce ? undefined : openObject(raw, node, node.limits, place, expandsKeys);
  if (!values) return undefined;
  const slots = node.keys.map((key) => values.get(key));
  if (node.unknown === 'strip' || run.call.ignoresUnknown) return { slots, unknown: undefined };
  for (const key of node.keys) values.delete(key);
  return { slots, unknown: values };
}

/** What stands one level below a raw value, by key or index, for `from` paths. */
function childrenOf(node: ObjectNode, raw: unknown, place: Place, wantsIndex: boolean): Map<Key, unknown> {
  if (raw === undefined || raw === null) return new Map();
  if (!wantsIndex) return openObject(raw, undefined, node.limits, place, false) ?? new Map();
  const items = sentItems(raw, node.limits, place, false);
  return new Map(Array.isArray(items) ? items.map((item, at) => [item.index ?? at, item.raw]) : []);
}

/** Follows a `from` path, and gives the raw value at its end with the place that holds it. */
export function follow(node: ObjectNode, first: unknown, from: readonly Key[], place: Place): [unknown, Place] {
  let [raw, parent] = [first, place];
  for (let at = 1; at < from.length; at++) {
    parent = new Place(parent, from[at - 1]!);
    raw = childrenOf(node, raw, parent, typeof from[at] === 'number').get(from[at]!);
  }
  return [raw, parent];
}

function reportUnknown(node: ObjectNode, key: Key, raw: unknown, known: readonly Key[], place: Place, run: Run): void {
  if (run.room <= 0) return;
  const suggestion = typeof key === 'string' ? nearest(key, known.map(String)) : undefined;
  report(run, node.voice, new Fault('unknown', suggestion === undefined ? {} : { suggestion }), raw, place, key);
}

/** Rejects what stands beside the ends of `from` paths, where no field reads the whole. */
function rejectBesidePaths(node: ObjectNode, raw: unknown, paths: (readonly Key[])[], place: Place, run: Run): void {
  if (paths.length === 0 || paths.some((path) => path.length === 0)) return;
  const known = paths.map((path) => path[0]!);
  for (const [key, value] of childrenOf(node, raw, place, typeof known[0] === 'number')) {
    if (known.includes(key)) rejectBesidePaths(node, value, pathsBelow(paths, key), new Place(place, key), run);
    else reportUnknown(node, key, value, known, place, run);
  }
}

const pathsBelow = (paths: (readonly Key[])[], key: Key): Key[][] =>
  paths.filter((path) => path[0] === key).map((path) => path.slice(1));

export function rejectUnknown(node: ObjectNode, sent: SentObject, place: Place, run: Run): void {
  if (node.unknown !== 'reject') return;
  if (node.isStaged && node.members.some((member) => member.from.length > 1)) {
    const paths = node.members.map((member) => member.from);
    node.keys.forEach((key, slot) => {
      rejectBesidePaths(node, sent.slots[slot], pathsBelow(paths, key), new Place(place, key), run);
    });
  }
  for (const [key, raw] of sent.unknown ?? []) reportUnknown(node, key, raw, node.keys, place, run);
}

export function keepUnknown(node: ObjectNode, sent: SentObject, place: Place, output: Dictionary): void {
  if (node.unknown !== 'keep') return;
  for (const [key, raw] of sent.unknown ?? []) {
    if (!node.neverKept.has(key)) output[key] = assemble(raw, node.limits, place, key);
  }
}

/** The raw siblings that `castFunc` is handed, with flat keys put together. */
export function rawSiblings(node: ObjectNode, raw: unknown, place: Place, run: Run): Dictionary {
  const expandsKeys = node.coerce && run.call.expandsKeys(place.parent);
  if (isRecord(raw) && !(expandsKeys && Object.keys(raw).some(looksFlat))) return raw;
  const siblings: Dictionary = {};
  for (const [key, value] of openObject(raw, node, node.limits, place, expandsKeys)!) {
    setOwn(siblings, key, assemble(value, node.limits, place, key));
  }
  return siblings;
}
