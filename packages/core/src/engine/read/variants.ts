import { checkDepth } from '../../input/limits.js';
import type { FieldNode, VariantsNode } from '../../schema/nodes/nodes.js';
import { getOwn, isRecord } from '../../values/records.js';
import { castField } from '../cast/field.js';
import { report, startAttempt } from '../state/collector.js';
import { type Frame, OWN_ERRORS } from '../state/frame.js';
import { matchKeys } from '../state/object-keys.js';

/** Casts the tag alone, to select a branch. Reports an error if the tag is missing or unknown. */
function castTag(field: FieldNode, { selector, branches }: VariantsNode, raw: unknown, frame: Frame): unknown {
  const { field: tag, from } = selector.members[0]!;
  const key = from[0] as string;
  const fastValue =
    frame.parent !== undefined && !selector.canonicalKey && isRecord(raw)
      ? tag.casting.fastCast(getOwn(raw, key))
      : undefined;
  if (fastValue !== undefined && branches.has(fastValue)) return fastValue;

  checkDepth(selector.limits, frame);
  const sent = matchKeys(selector, raw, frame);
  if (!sent) return report(frame, field, field.casting.wrongType, raw);
  // The branch reads the tag again. Under `explain` this first read is an attempt, so its rules are listed only once.
  const tagFrame = frame.child(sent.sentKeys?.[0] ?? key, OWN_ERRORS);
  return castField(tag, sent.slots[0], frame.trace !== undefined ? startAttempt(tagFrame) : tagFrame, undefined);
}

export function readVariants(field: FieldNode, type: VariantsNode, raw: unknown, frame: Frame): unknown {
  const branch = type.branches.get(castTag(field, type, raw, frame));
  return branch ? frame.call.readers.readComposite(field, branch, raw, frame, undefined) : frame.fail();
}
