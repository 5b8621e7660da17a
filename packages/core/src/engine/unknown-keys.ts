import { nearest } from '../errors/suggest.js';
import { Fault } from '../errors/wording.js';
import { assemble } from '../input/flat-keys.js';
import { type Key, Place } from '../input/place.js';
import type { Dictionary } from '../input/records.js';
import type { ObjectNode } from '../schema/nodes.js';
import { childrenOf } from './from-paths.js';
import type { SentObject } from './members.js';
import { report } from './report.js';
import type { Run } from './run.js';

type Paths = (readonly Key[])[];

function reportUnknown(node: ObjectNode, key: Key, raw: unknown, known: readonly Key[], place: Place, run: Run): void {
  if (run.room <= 0) return;
  const suggestion = typeof key === 'string' ? nearest(key, known.map(String)) : undefined;
  report(run, node.voice, new Fault('unknown', suggestion === undefined ? {} : { suggestion }), raw, place, key);
}

/** The paths that an object reads, with those of nested objects that share its keys. */
const pathsOf = ({ members }: ObjectNode): Paths =>
  members.flatMap(({ from, field: { type } }) =>
    from.length === 0 && type.kind === 'object' ? pathsOf(type) : [from],
  );

const pathsBelow = (paths: Paths, key: Key): Paths =>
  paths.filter((path) => path[0] === key).map((path) => path.slice(1));

/** Rejects what stands beside the ends of `from` paths, where no field reads the whole. */
function rejectBesidePaths(node: ObjectNode, raw: unknown, paths: Paths, place: Place, run: Run): void {
  if (raw === undefined || raw === null || paths.length === 0 || paths.some((path) => path.length === 0)) return;
  const known = paths.map((path) => path[0]!);
  for (const [key, value] of childrenOf(node, raw, place, known[0]!) ?? []) {
    if (known.includes(key)) rejectBesidePaths(node, value, pathsBelow(paths, key), new Place(place, key), run);
    else reportUnknown(node, key, value, known, place, run);
  }
}

export function rejectUnknown(node: ObjectNode, sent: SentObject, place: Place, run: Run): void {
  if (node.unknown !== 'reject' || node.sharesKeys) return;
  const paths = node.isStaged ? pathsOf(node) : [];
  if (paths.some((path) => path.length > 1)) {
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
