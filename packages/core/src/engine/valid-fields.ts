import type { Issue } from '../errors/issue.js';
import { type Dictionary, setOwn } from '../values/records.js';
import { FAILED } from './state/frame.js';
import { untransformed } from './state/items.js';
import type { Scope } from './state/scope.js';

/** The root's fields that have no error, for `keepValid`. */
export function validFields(scope: Scope | undefined, errors: readonly Issue[]): Dictionary {
  const valid: Dictionary = {};
  scope?.node.members.forEach(({ name, from }, index) => {
    const [value, frame] = [scope.values[index], scope.existingFrameAt(index)];
    // The object's own `func` can report an error at a field's path, which that field's frame does not know about.
    const isBlamed = errors.some(
      ({ path, code }) =>
        (from.length > 0 && from.every((key, depth) => path[depth] === key)) ||
        (path[0] === name && code !== 'unknown' && !scope.node.keys.includes(name)),
    );
    if (value !== undefined && value !== FAILED && !frame?.hasError && !isBlamed)
      setOwn(valid, name, untransformed(value, frame));
  });
  return valid;
}
