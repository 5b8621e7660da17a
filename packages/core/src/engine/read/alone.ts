import type { FieldNode } from '../../schema/nodes/nodes.js';
import { resolved } from '../../schema/nodes/walk.js';
import { castField } from '../cast/field.js';
import { checkField, hasLaterChecks } from '../check/field.js';
import { FAILED, type Visit } from '../state/visit.js';
import { transformField } from '../transform.js';

/** All three steps, for a field with no siblings: the root, or an alternative of `oneOf`. */
export function readAlone(declared: FieldNode, sent: unknown, visit: Visit): unknown {
  const field = resolved(declared);
  const cast = castField(field, sent, visit, undefined);
  if (!hasLaterChecks(field, visit) && !field.needs.transforms) return cast;
  return visit.later(() => {
    const value = visit.resolve(cast);
    checkField(field, value, visit, undefined);
    return visit.later(() => (visit.hasError ? FAILED : transformField(field, value, visit, undefined)));
  });
}
