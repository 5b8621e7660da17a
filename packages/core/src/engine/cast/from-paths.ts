import { IssueDef } from '../../errors/messages.js';
import { areAllSame } from '../../input/equality.js';
import { foldKey } from '../../input/key-case.js';
import { sentItems } from '../../input/lists.js';
import { expandObject } from '../../input/objects.js';
import { childPlace, type Key, type Place, pathTo } from '../../input/place.js';
import type { FieldNode, Keyed, ObjectNode } from '../../schema/nodes/nodes.js';
import { isBlankText } from '../../types/text.js';
import { addToGroup } from '../../values/records.js';
import { report } from '../state/collector.js';
import { FAILED } from '../state/frame.js';
import { CONFLICT } from '../state/object-keys.js';
import type { Scope } from '../state/scope.js';
import { castField } from './field.js';

// Casts members whose `from` is not a single key: a path such as `['address', 'city']`, or `[]` for the parent's keys.

/** Under `keyCase: 'any'`, maps the sent keys further along a `from` path to the keys that the path declares. */
function withCanonicalKeys({ paths }: ObjectNode, children: Map<string, unknown>): Map<Key, unknown> {
  const own = new Map(paths.flatMap((path) => path.slice(1)).map((key) => [foldKey(String(key)), String(key)]));
  const groups = new Map<Key, unknown[]>();
  for (const [key, raw] of children) addToGroup(groups, own.get(foldKey(key)) ?? key, raw);
  return new Map(Array.from(groups, ([key, raws]) => [key, areAllSame(raws) ? raws[0] : CONFLICT]));
}

/** Expands a raw value one level, as an object or a list depending on `next`. `undefined` if it is not of that kind. */
export function childrenOf(node: ObjectNode, raw: unknown, place: Place, next: Key): Map<Key, unknown> | undefined {
  if (typeof next === 'string') {
    const children = expandObject(raw, undefined, node.limits, place, false);
    return children && node.ignoresKeyCase ? withCanonicalKeys(node, children) : children;
  }
  const items = sentItems(raw, node.limits, place, false);
  if (!Array.isArray(items)) return undefined;
  // Two items can claim one position, and are then a repeated value.
  const groups = new Map<Key, unknown[]>();
  for (const [position, item] of items.entries()) addToGroup(groups, item.index ?? position, item.raw);
  return new Map(Array.from(groups, ([index, values]) => [index, values.length === 1 ? values[0] : values]));
}

/**
 * Reports that a `from` path met a scalar where it needed an object or a list. If several paths break at the same
 * place, only the first reports it.
 */
function reportBrokenPath(scope: Scope, index: number, place: Place, raw: unknown, next: Key): typeof FAILED {
  const path = JSON.stringify(pathTo(place));
  const isReported = scope.values.some((value, position) => {
    const { field, from } = scope.node.members[position]!;
    // Whether an object with callbacks has failed may not be known yet.
    const isCertain =
      value === FAILED &&
      (from.length > place.depth - scope.frame.depth || !field.needs.hasCallbacks || field.type.kind === 'scalar');
    return isCertain && JSON.stringify(pathTo(scope.frameAt(position))) === path;
  });
  const frame = scope.setFrame(index, scope.frame.atPlace(place, index));
  if (isReported) return frame.fail();
  return report(
    frame,
    scope.node.messageOptions,
    new IssueDef('type', { type: typeof next === 'string' ? 'object' : 'list' }),
    raw,
  );
}

/** Follows a member's `from` path, starting at the raw value of its first key, and casts what is at the end. */
export function castAtPath(scope: Scope, index: number, first: unknown): unknown {
  const { field, from } = scope.node.members[index]!;
  let [raw, place] = [first, childPlace(scope.frame, scope.sentKeyOf(from[0]!))];
  for (const key of from.slice(1)) {
    // A `null` or blank container makes everything that is read from it `null`.
    if (raw === null || isBlankText(raw)) {
      raw = null;
    } else if (raw !== undefined && raw !== CONFLICT) {
      const children = childrenOf(scope.node, raw, place, key);
      if (!children) return reportBrokenPath(scope, index, place, raw, key);
      raw = children.get(key);
    }
    place = childPlace(place, key);
  }
  return castField(field, raw, scope.setFrame(index, scope.frame.atPlace(place, index)), scope);
}

/** Builds the input of a `from: []` object from its parent's raw values. `undefined` if it counts as absent. */
export function inputFromParentKeys(
  { type, presence }: FieldNode,
  raws: unknown[],
  keys: Key[] = (type as Keyed).keys,
): Map<Key, unknown> | undefined {
  const isSent = presence.ifAbsent === 'read' || raws.some((raw) => raw !== undefined);
  return isSent ? new Map(keys.map((key, index) => [key, raws[index]])) : undefined;
}

export function castFromParentKeys(scope: Scope, index: number): unknown {
  const { field } = scope.node.members[index]!;
  const { keys, canonicalKey } = field.type as Keyed;
  const raws = keys.map((key) => scope.sentAt(key));
  // Pass an alias on as it was sent, if the nested object knows it, so that its errors name the client's key.
  const sentKeys = keys.map((key) =>
    canonicalKey?.(scope.sentKeyOf(key) as string) === key ? scope.sentKeyOf(key) : key,
  );
  return castField(field, inputFromParentKeys(field, raws, sentKeys), scope.frameAt(index), scope);
}
