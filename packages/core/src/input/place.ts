import type { Path } from '../errors/issue.js';
import { truncateKey } from '../errors/paths.js';

export type Key = string | number;

/** Where a value is in the input, as a linked list of keys. The root has no parent, and its key is unused. */
export interface Place {
  readonly parent: Place | undefined;
  readonly key: Key;
  readonly depth: number;
  /** Whether this is a list that was sent as a lone value, as in `tags=a`. */
  isImplicitList?: boolean;
}

export const ROOT: Place = { parent: undefined, key: '', depth: 0 };

export const childPlace = (parent: Place, key: Key): Place => ({ parent, key, depth: parent.depth + 1 });

/** Builds the path array, which is done only when an error or a callback needs one. */
export function pathTo(place: Place): Path {
  if (place.depth === 1) return [truncateKey(place.key)];
  const path: Path = new Array(place.depth);
  for (let step = place; step.parent !== undefined; step = step.parent) path[step.depth - 1] = truncateKey(step.key);
  return path;
}
