import type { Issue } from '../errors/issue.js';
import { type Dictionary, setOwn } from '../values/records.js';
import { asCast } from './state/items.js';
import type { Scope } from './state/scope.js';
import { FAILED } from './state/visit.js';

/** The root's fields that have no error, for `keepValid`. */
export function validFields(scope: Scope | undefined, errors: readonly Issue[]): Dictionary {
  const valid: Dictionary = {};
  scope?.node.members.forEach(({ name, from }, at) => {
    const [value, visit] = [scope.values[at], scope.knownAt(at)];
    // The object's own `func` can blame a field.
    const isBlamed = errors.some(
      ({ path, code }) =>
        (from.length > 0 && from.every((key, depth) => path[depth] === key)) ||
        (path[0] === name && code !== 'unknown' && !scope.node.keys.includes(name)),
    );
    if (value !== undefined && value !== FAILED && !visit?.hasError && !isBlamed)
      setOwn(valid, name, asCast(value, visit));
  });
  return valid;
}
