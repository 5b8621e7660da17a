import type { Key } from '../../input/place.js';
import { mayBeOversize } from '../../schema/nodes/check-summary.js';
import type { FieldNode } from '../../schema/nodes/nodes.js';
import { report } from '../state/collector.js';
import { BEFORE_ITEMS, type Frame, hasValue } from '../state/frame.js';
import { untransformed } from '../state/items.js';

// Static rules depend only on the value and a constant, as `min: 1` does. They run as soon as the value is cast, unless
// the field also has rules that must wait for its siblings.

/** The frame at which a check reports. A check that was written before `each` reports before the items do. */
export const frameForCheck = (field: FieldNode, index: number, frame: Frame): Frame =>
  index < field.rules.checksBeforeItems ? frame.samePlace(BEFORE_ITEMS) : frame;

/** Reports text that is far past its maximum length, and returns `true` if so. Its other rules are then not run. */
export function rejectIfOversize(field: FieldNode, value: unknown, frame: Frame): boolean {
  if (!mayBeOversize(field.rules, value)) return false;
  const { issueDef, max } = field.rules.cutoff!;
  if (issueDef.measure!(value as never) <= max) return false;
  report(frame, field, issueDef, value);
  return true;
}

function checkFrom(from: number, field: FieldNode, value: unknown, frame: Frame): void {
  const checks = field.rules.staticChecks;
  for (let index = from; index < checks.length; index++) {
    const { test, arg, issueDef, comparesItems } = checks[index]!;
    const passes = test(comparesItems ? untransformed(value, frame) : value, arg) === true;
    if (!passes) report(frameForCheck(field, index, frame), field, issueDef, value);
  }
}

export function checkStaticRules(field: FieldNode, cast: unknown, frame: Frame): void {
  if (frame.pendingCount > 0) return frame.whenIdle(checkStaticRules.bind(null, field, cast, frame));
  const value = frame.resolve(cast);
  if (hasValue(value) && !rejectIfOversize(field, value, frame)) checkFrom(0, field, value, frame);
}

/** Tests all of a field's bounds with one range comparison. `false` only means that the rules have to be run. */
export function isSureToPass({ rules }: FieldNode, value: unknown): boolean {
  if (rules.staticChecks.length === 0) return true;
  const size = typeof value === 'string' ? value.length : value;
  return typeof size === 'number' && size >= rules.safeRange.low && size <= rules.safeRange.high;
}

/** Like `checkStaticRules`, for a scalar with no frame. It creates and returns a frame only if a rule may fail. */
export function checkWithoutFrame(
  field: FieldNode,
  value: unknown,
  parentFrame: Frame,
  key: Key,
  order: number,
): Frame | undefined {
  const checks = field.rules.staticChecks;
  if (mayBeOversize(field.rules, value)) {
    const frame = parentFrame.child(key, order);
    checkStaticRules(field, value, frame);
    return frame;
  }
  for (let index = 0; index < checks.length; index++) {
    const { test, arg, issueDef } = checks[index]!;
    if (test(value, arg) === true) continue;
    const frame = parentFrame.child(key, order);
    report(frame, field, issueDef, value);
    checkFrom(index + 1, field, value, frame);
    return frame;
  }
  return undefined;
}
