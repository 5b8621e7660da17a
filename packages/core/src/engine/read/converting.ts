import { NO_LIMITS } from '../../input/limits.js';
import { sentItems } from '../../input/lists.js';
import { openObject } from '../../input/objects.js';
import { type Key, type Place, placeBelow } from '../../input/place.js';
import type { FieldNode } from '../../schema/nodes.js';
import { isKeyed, leavesOf, readersOf, resolved } from '../../schema/walk.js';
import { owns, shapeOf, someLeaf, type ValueShape } from './shapes.js';

// Finds the alternatives that would convert something inside a value, where another has its type already: under
// `oneOf(['string'], ['integer'])`, the first for `[1, 2]`. Text has no type of its own, so it decides nothing.

/** A field that would read a value, with the alternative that it is part of. */
type Reader = [alternative: FieldNode, field: FieldNode];

/** A recursive union looks into its value again at each level, so each look is kept short. */
const DEEPEST_LOOK = 8;

const takesAnything = ({ type, reading }: FieldNode): boolean =>
  reading.castFunc !== undefined || (type.kind === 'scalar' && type.readsParts && type.family === 'other');

function fieldsAt({ type }: FieldNode, key: Key, part: unknown): readonly FieldNode[] {
  if (type.kind === 'list' || type.kind === 'map') return [type.item];
  if (type.kind === 'tuple') return type.items.slice(key as number, (key as number) + 1);
  // Of an object, only its own single values count.
  return isKeyed(type) && shapeOf(part) === 'single'
    ? readersOf(type, type.respell?.(key as string) ?? (key as string))
    : [];
}

function partsOf(raw: unknown, shape: ValueShape, place: Place): Iterable<[Key, unknown]> {
  if (shape === 'object') return openObject(raw, undefined, NO_LIMITS, place, false) ?? [];
  const items = sentItems(raw, NO_LIMITS, place, false);
  return Array.isArray(items) ? items.map((item, at) => [item.index ?? at, item.raw]) : [];
}

function look(raw: unknown, readers: Reader[], place: Place, levels: number, converting: Set<FieldNode>): void {
  const shape = shapeOf(raw);
  const owners = readers.filter(([, field]) => owns(field, raw, shape));
  if (owners.length === 0) return;
  const keeps = (one: FieldNode): boolean =>
    owners.some(([alternative]) => alternative === one) ||
    readers.some(([alternative, field]) => alternative === one && someLeaf(field, takesAnything));
  for (const [alternative] of readers) if (!keeps(alternative)) converting.add(alternative);

  if (shape === 'single' || levels === 0 || owners.every(([one]) => one === owners[0]![0])) return;
  const holders = owners.flatMap(([alternative, declared]) => {
    const field = resolved(declared);
    const leaves = field.type.kind === 'oneOf' ? leavesOf(field.type) : [field];
    return leaves.filter((leaf) => owns(leaf, raw, shape)).map((leaf): Reader => [alternative, leaf]);
  });
  const distinct = holders.filter(([one, field], at) => at === holders.findIndex(([a, b]) => a === one && b === field));
  for (const [key, part] of partsOf(raw, shape, place)) {
    if (typeof part === 'string' || part === null) continue;
    const inner = distinct.flatMap(([one, holder]) => fieldsAt(holder, key, part).map((field): Reader => [one, field]));
    if (inner.length > 1) look(part, inner, placeBelow(place, key), levels - 1, converting);
  }
}

export function convertingAmong(alternatives: readonly FieldNode[], raw: unknown, place: Place): Set<FieldNode> {
  const converting = new Set<FieldNode>();
  look(
    raw,
    alternatives.map((one) => [one, one]),
    place,
    DEEPEST_LOOK,
    converting,
  );
  return converting;
}
