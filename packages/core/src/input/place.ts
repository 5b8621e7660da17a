import type { Path } from '../errors/issue.js';
import { shorten } from '../errors/paths.js';

export type Key = string | number;

/** Where a value stands in the input. The root has no parent, and its key means nothing. */
export class Place {
  readonly depth: number;
  /** Whether this is a list that was sent as its one bare item. */
  isImplied = false;

  constructor(
    readonly parent: Place | undefined,
    readonly key: Key,
  ) {
    this.depth = parent === undefined ? 0 : parent.depth + 1;
  }
}

/** Paths are built only when an error or a callback needs one. */
export function pathTo(parent: Place | undefined, key: Key): Path {
  if (parent === undefined) return [];
  const path = [shorten(key)];
  if (parent.parent === undefined) return path;
  for (let place = parent; place.parent !== undefined; place = place.parent) path.push(shorten(place.key));
  return path.reverse();
}
