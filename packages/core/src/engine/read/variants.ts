import { checkDepth } from '../../input/limits.js';
import type { FieldNode, VariantsNode } from '../../schema/nodes/nodes.js';
import { getOwn, isRecord } from '../../values/records.js';
import { castField } from '../cast/field.js';
import { report, trialOf } from '../state/findings.js';
import { sortKeys } from '../state/object-keys.js';
import { OWN_ERRORS, type Visit } from '../state/visit.js';

function castTag(field: FieldNode, { selector, branches }: VariantsNode, raw: unknown, visit: Visit): unknown {
  const { field: tag, from } = selector.members[0]!;
  const key = from[0] as string;
  const quick =
    visit.parent !== undefined && !selector.respell && isRecord(raw) ? tag.reading.quick(getOwn(raw, key)) : undefined;
  if (quick !== undefined && branches.has(quick)) return quick;

  checkDepth(selector.limits, visit);
  const sent = sortKeys(selector, raw, visit);
  if (!sent) return report(visit, field, field.reading.wrongType, raw);
  // The tag is read again in its branch. This first reading is a trial under `explain`, so its rules are listed once.
  const place = visit.child(sent.spellings?.[0] ?? key, OWN_ERRORS);
  return castField(tag, sent.slots[0], visit.notes !== undefined ? trialOf(place) : place, undefined);
}

export function readVariants(field: FieldNode, type: VariantsNode, raw: unknown, visit: Visit): unknown {
  const branch = type.branches.get(castTag(field, type, raw, visit));
  return branch ? visit.call.readers.readComposite(field, branch, raw, visit, undefined) : visit.fail();
}
