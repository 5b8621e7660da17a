import type { FieldNode } from '../../schema/nodes/nodes.js';
import { resolved } from '../../schema/nodes/walk.js';
import { castField } from '../cast/field.js';
import { checkField, hasLaterChecks } from '../check/field.js';
import { FAILED, type Frame } from '../state/frame.js';
import { transformField } from '../transform.js';

/** Casts, checks and transforms a field that has no siblings: the root, or an alternative of a `oneOf`. */
export function readStandalone(declared: FieldNode, sent: unknown, frame: Frame): unknown {
  const field = resolved(declared);
  const cast = castField(field, sent, frame, undefined);
  if (!hasLaterChecks(field, frame) && !field.needs.transforms) return cast;
  return frame.valueWhenIdle(() => {
    const value = frame.resolve(cast);
    checkField(field, value, frame, undefined);
    return frame.valueWhenIdle(() => (frame.hasError ? FAILED : transformField(field, value, frame, undefined)));
  });
}
