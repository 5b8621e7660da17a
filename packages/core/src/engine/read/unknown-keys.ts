import { IssueDef } from '../../errors/messages.js';
import { closestName } from '../../errors/suggest.js';
import { assemble } from '../../input/flat-keys.js';
import { childPlace, type Key, type Place } from '../../input/place.js';
import { mayKeepUnknownKey } from '../../schema/nodes/walk.js';
import type { Dictionary } from '../../values/records.js';
import { childrenOf } from '../cast/from-paths.js';
import { report } from '../state/collector.js';
import type { Scope } from '../state/scope.js';

// Implements `unknown: 'reject'` and `unknown: 'keep'`.

type Paths = readonly (readonly Key[])[];

function reportUnknown({ node, frame }: Scope, place: Place, raw: unknown, known: readonly Key[]): void {
  const issueDef = (): IssueDef => {
    const suggestion = typeof place.key === 'string' ? closestName(place.key, known.map(String)) : undefined;
    return new IssueDef('unknown', suggestion === undefined ? {} : { suggestion });
  };
  // The order puts this error after those of the members and of the object's own `func`.
  report(frame.atPlace(place, node.members.length + 1), node.messageOptions, issueDef, raw);
}

const pathsBelow = (paths: Paths, key: Key): Paths =>
  paths.filter((path) => path[0] === key).map((path) => path.slice(1));

/** Rejects unknown keys along `from` paths. With only `from: ['a', 'b']`, `{ a: { b: 1, c: 2 } }` fails at `a.c`. */
function rejectBesidePaths(scope: Scope, raw: unknown, paths: Paths, place: Place): void {
  if (raw === undefined || raw === null || paths.length === 0 || paths.some((path) => path.length === 0)) return;
  const known = paths.map((path) => path[0]!);
  for (const [key, value] of childrenOf(scope.node, raw, place, known[0]!) ?? []) {
    if (known.includes(key)) rejectBesidePaths(scope, value, pathsBelow(paths, key), childPlace(place, key));
    else reportUnknown(scope, childPlace(place, key), value, known);
  }
}

export function rejectUnknown(scope: Scope): void {
  const { node, frame } = scope;
  if (node.usesParentKeys || (node.paths.length === 0 && scope.sent?.unknown === undefined)) return;
  // An unknown key must not stop the object's own `func`, so it is reported only after that has run.
  if (frame.pendingCount > 0) return frame.whenIdle(rejectUnknown.bind(null, scope));
  for (const key of node.paths.length > 0 ? node.keys : []) {
    rejectBesidePaths(scope, scope.sentAt(key), pathsBelow(node.paths, key), childPlace(frame, scope.sentKeyOf(key)));
  }
  for (const [key, raw] of scope.sent?.unknown ?? []) reportUnknown(scope, childPlace(frame, key), raw, node.keys);
}

export function keepUnknown({ node, sent, frame }: Scope, output: Dictionary): void {
  if (node.unknown !== 'keep') return;
  for (const [key, raw] of sent?.unknown ?? []) {
    if (mayKeepUnknownKey(node, key)) output[key] = assemble(raw, node.limits, childPlace(frame, key));
  }
}
