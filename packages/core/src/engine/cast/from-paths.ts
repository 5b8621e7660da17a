import { Fault } from '../../errors/wording.js';
import { areAllSame } from '../../input/identity.js';
import { foldKey } from '../../input/key-case.js';
import { sentItems } from '../../input/lists.js';
import { openObject } from '../../input/objects.js';
import { type Key, type Place, pathTo, placeBelow } from '../../input/place.js';
import type { FieldNode, Keyed, ObjectNode } from '../../schema/nodes/nodes.js';
import { isBlankText } from '../../types/text.js';
import { addTo } from '../../values/records.js';
import { report } from '../state/findings.js';
import { CLASH } from '../state/object-keys.js';
import type { Scope } from '../state/scope.js';
import { FAILED } from '../state/visit.js';
import { castField } from './field.js';

// Members whose `from` is not one key: a path into the input, or `[]`.

/** Under `keyCase: 'any'`, the keys further along a path may be spelt otherwise too. */
function inOwnSpellings({ paths }: ObjectNode, children: Map<string, unknown>): Map<Key, unknown> {
  const own = new Map(paths.flatMap((path) => path.slice(1)).map((key) => [foldKey(String(key)), String(key)]));
  const groups = new Map<Key, unknown[]>();
  for (const [key, raw] of children) addTo(groups, own.get(foldKey(key)) ?? key, raw);
  return new Map(Array.from(groups, ([key, raws]) => [key, areAllSame(raws) ? raws[0] : CLASH]));
}

/** What stands one level below a raw value, by key or index. `undefined` if it is no such container. */
export function childrenOf(node: ObjectNode, raw: unknown, place: Place, next: Key): Map<Key, unknown> | undefined {
  if (typeof next === 'string') {
    const children = openObject(raw, undefined, node.limits, place, false);
    return children && node.foldsKeys ? inOwnSpellings(node, children) : children;
  }
  const items = sentItems(raw, node.limits, place, false);
  if (!Array.isArray(items)) return undefined;
  // Two items can claim one position, and are then a repeated value.
  const groups = new Map<Key, unknown[]>();
  for (const [at, item] of items.entries()) addTo(groups, item.index ?? at, item.raw);
  return new Map(Array.from(groups, ([index, values]) => [index, values.length === 1 ? values[0] : values]));
}

/**
 * Reports that a `from` path met a single value where it needed an object or a list. Paths that share the place share
 * one error.
 */
function deadEnd(scope: Scope, at: number, place: Place, raw: unknown, next: Key): typeof FAILED {
  const path = JSON.stringify(pathTo(place));
  const isReported = scope.values.some((value, position) => {
    const { field, from } = scope.node.members[position]!;
    // Whether an object with callbacks has failed may not be known yet.
    const isCertain =
      value === FAILED &&
      (from.length > place.depth - scope.visit.depth || !field.needs.hasCallbacks || field.type.kind === 'scalar');
    return isCertain && JSON.stringify(pathTo(scope.visitAt(position))) === path;
  });
  const visit = scope.keep(at, scope.visit.at(place, at));
  if (isReported) return visit.fail();
  return report(
    visit,
    scope.node.voice,
    new Fault('type', { type: typeof next === 'string' ? 'object' : 'list' }),
    raw,
  );
}

export function castAtPath(scope: Scope, at: number, first: unknown): unknown {
  const { field, from } = scope.node.members[at]!;
  let [raw, place] = [first, placeBelow(scope.visit, scope.spellingOf(from[0]!))];
  for (const key of from.slice(1)) {
    // Clearing a container clears what is read from it.
    if (raw === null || isBlankText(raw)) {
      raw = null;
    } else if (raw !== undefined && raw !== CLASH) {
      const children = childrenOf(scope.node, raw, place, key);
      if (!children) return deadEnd(scope, at, place, raw, key);
      raw = children.get(key);
    }
    place = placeBelow(place, key);
  }
  return castField(field, raw, scope.keep(at, scope.visit.at(place, at)), scope);
}

/** The input of an object that reads its parent's keys, from the raw values of those that it declares. */
export function sharedInput(
  { type, presence }: FieldNode,
  raws: unknown[],
  keys: Key[] = (type as Keyed).keys,
): Map<Key, unknown> | undefined {
  const isSent = presence.ifAbsent === 'read' || raws.some((raw) => raw !== undefined);
  return isSent ? new Map(keys.map((key, at) => [key, raws[at]])) : undefined;
}

export function castShared(scope: Scope, at: number): unknown {
  const { field } = scope.node.members[at]!;
  const { keys, respell } = field.type as Keyed;
  const raws = keys.map((key) => scope.sentAt(key));
  // The nested object gets an alias as it was sent, if it knows that alias, so that its errors name the sender's key.
  const spellings = keys.map((key) =>
    respell?.(scope.spellingOf(key) as string) === key ? scope.spellingOf(key) : key,
  );
  return castField(field, sharedInput(field, raws, spellings), scope.visitAt(at), scope);
}
