import { REQUIRED } from '../../errors/issue-defs.js';
import type { Fallback, FieldNode } from '../../schema/nodes/nodes.js';
import { castDefault, castField } from '../cast/field.js';
import { presenceActionOf } from '../cast/presence.js';
import { checkField } from '../check/field.js';
import { findLimitIssue, startAttempt } from '../state/collector.js';
import { FAILED, type Frame, PENDING } from '../state/frame.js';
import { Items } from '../state/items.js';
import type { Scope } from '../state/scope.js';

/**
 * Copies to the real frame what later steps need from an attempt that passed. The attempt's own frames cannot be
 * reused, since errors reported at them would be lost.
 */
function copyAttemptState(frame: Frame, { items, untransformed }: Frame): Frame {
  frame.untransformed = untransformed;
  if (items === undefined) return frame;
  frame.items = new Items(items.type, items.values, items.keys);
  frame.items.castKeys = items.castKeys;
  const frames = [...(items.frames ?? [])].map(
    ([index, item]) => [index, copyAttemptState(frame.child(item.key, index), item)] as const,
  );
  if (frames.length > 0) frame.items.frames = new Map(frames);
  return frame;
}

/** Casts the fallback value, and runs the rules that could not run at definition, such as those that read siblings. */
function castReplacement(
  { inner, replacement, waitsForSiblings }: Fallback,
  frame: Frame,
  scope: Scope | undefined,
): unknown {
  const cast = castDefault(replacement!, frame, scope);
  frame.whenIdle(() => {
    if (waitsForSiblings) scope?.setValue(frame.order, frame.resolve(cast));
    checkField(inner, frame.resolve(cast), frame, scope);
  });
  return frame.valueWhenIdle(() => frame.resolve(cast));
}

/**
 * Whether a failed attempt should get the fallback. It should not if the value was absent or blank, if a limit was hit,
 * or if the attempt has no error because it was skipped.
 */
function isWrongValue(inner: FieldNode, sent: unknown, value: unknown, attempt: Frame): boolean {
  const { list } = attempt.issues;
  const isMissing = list.some((issue) => issue.issueDef === REQUIRED && issue.frame === attempt);
  const wasSent = value !== undefined && presenceActionOf(inner, sent) === 'read' && !isMissing;
  return wasSent && list.length > 0 && findLimitIssue(list) === undefined;
}

/**
 * Casts and checks a field in an attempt, and uses its fallback if that fails. This happens before the siblings are
 * checked, so that their rules see the final value.
 */
export function castOrFallBack(field: FieldNode, sent: unknown, frame: Frame, scope: Scope | undefined): unknown {
  const fallback = field.fallback!;
  const { inner } = fallback;
  const attempt = startAttempt(frame, field.limits.errors);
  attempt.issues.trace = frame.trace?.draft();
  const cast = castField(inner, sent, attempt, scope);

  const conclude = (): unknown => {
    const value = attempt.resolve(cast);
    if (fallback.override) {
      const result = fallback.override(sent, attempt.hasError ? FAILED : value, frame);
      if (result !== FAILED) return result;
    } else if (attempt.hasError && isWrongValue(inner, sent, value, attempt))
      return castReplacement(fallback, frame, scope);
    frame.trace?.adopt(attempt.trace!);
    if (!attempt.hasError) {
      copyAttemptState(frame, attempt);
      return value;
    }
    for (const rawIssue of attempt.issues.list) frame.issues.add(rawIssue.limit ?? rawIssue);
    return frame.fail();
  };
  const decide = (): unknown => {
    attempt.whenIdle(() => checkField(inner, attempt.resolve(cast), attempt, scope));
    return frame.valueWhenIdle(conclude);
  };
  if (!fallback.waitsForSiblings || scope === undefined) return decide();
  // The field's rules read siblings that are not cast yet, so `runDeferredSteps` decides later.
  (scope.fallBacks ??= new Map()).set(frame.order, decide);
  return cast === PENDING ? frame.valueWhenIdle(() => attempt.resolve(cast)) : cast;
}
