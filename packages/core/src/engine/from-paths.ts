import { Fault } from '../errors/wording.js';
import { addTo } from '../input/flat-keys.js';
import { sentItems } from '../input/lists.js';
import { openObject } from '../input/objects.js';
import { type Key, Place } from '../input/place.js';
import type { ObjectNode } from '../schema/nodes.js';
import { isBlank } from '../types/text.js';

/** What stands one level below a raw value, by key or index. `undefined` if it is no such container. */
export function childrenOf(node: ObjectNode, raw: unknown, place: Place, next: Key): Map<Key, unknown> | undefined {
  if (typeof next === 'string') return openObject(raw, undefined, node.limits, place, false);
  const items = sentItems(raw, node.limits, place, false);
  if (!Array.isArray(items)) return undefined;
  // Two items can claim one position, and are then a repeated value.
  const groups = new Map<Key, unknown[]>();
  for (const [at, item] of items.entries()) addTo(groups, item.index ?? at, item.raw);
  return new Map(Array.from(groups, ([index, values]) => [index, values.length === 1 ? values[0] : values]));
}

/** Where a `from` path ended: at its value or, with a fault, at what it could not lead into. */
export interface PathEnd {
  raw: unknown;
  parent: Place;
  key: Key;
  fault?: Fault;
}

export function follow(node: ObjectNode, first: unknown, from: readonly Key[], place: Place): PathEnd {
  let end: PathEnd = { raw: first, parent: place, key: from[0]! };
  for (let at = 1; at < from.length; at++) {
    const { raw } = end;
    const [parent, key] = [new Place(end.parent, end.key), from[at]!];
    // Clearing a container clears what is read from it.
    if (raw === undefined || raw === null || (typeof raw === 'string' && isBlank(raw))) {
      end = { raw: raw === undefined ? raw : null, parent, key };
      continue;
    }
    const children = childrenOf(node, raw, parent, key);
    if (!children) return { ...end, fault: new Fault('type', { type: typeof key === 'string' ? 'object' : 'list' }) };
    end = { raw: children.get(key), parent, key };
  }
  return end;
}
