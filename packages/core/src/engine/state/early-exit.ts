import type { FieldNode, ObjectNode } from '../../schema/nodes/nodes.js';
import { itemFieldsOf } from '../../schema/nodes/walk.js';
import { BEFORE_ITEMS, type Frame } from './frame.js';

// Once a cast has all the errors that it may give, work that cannot change them is moot, and is skipped. What
// comes later in schema order can still change them, through a rule that comes earlier and looks at its value.

/** What a piece of work gives: a cast gives a value, and a rule only a verdict. */
export type WorkKind = 'value' | 'verdict';

const isObject = (owner: Frame['owner']): owner is ObjectNode => owner !== undefined && 'members' in owner;

/** A `lazy` field that has not been looked up has read no value, and so has no rule to run. */
function dependsOn(declared: FieldNode, sibling: string, onlyItems: boolean, seen: FieldNode[] = []): boolean {
  const field = declared.lazy?.target ?? declared;
  if (seen.includes(field)) return false;
  if (!onlyItems && (field.rules.dependsOn === 'all' || field.rules.dependsOn.includes(sibling))) return true;
  return itemFieldsOf(field.type).some((item) => dependsOn(item, sibling, false, [...seen, field]));
}

function isNeededByEarlierRule(parentFrame: Frame, order: number): boolean {
  const { owner, issues } = parentFrame;
  if (!isObject(owner)) return Boolean(owner?.rules.checksBeforeItems) && !issues.isTooLate(parentFrame, BEFORE_ITEMS);
  const name = owner.members[order]?.name;
  for (let index = 0; name !== undefined && index <= order && !issues.isTooLate(parentFrame, index); index++) {
    if (dependsOn(owner.members[index]!.field, name, index === order)) return true;
  }
  return false;
}

function canSkipWithin(start: Frame, startOrder: number, kind: WorkKind): boolean {
  if (!start.issues.isTooLate(start, startOrder)) return false;
  let affectsValue = kind === 'value';
  let order = startOrder;
  for (let parentFrame: Frame | undefined = start; parentFrame !== undefined; parentFrame = parentFrame.parentFrame) {
    if (start.issues.isAttempt && parentFrame.issues !== start.issues) break;
    if (affectsValue && isNeededByEarlierRule(parentFrame, order)) return false;
    // An object with an `into` has no value unless all in it passes.
    affectsValue ||= isObject(parentFrame.owner) && parentFrame.owner.transforms && !parentFrame.hasError;
    order = parentFrame.order;
  }
  return true;
}

/** Whether the work at this order in the holder can no longer change the answer. */
export function canSkip(parentFrame: Frame, order: number, kind: WorkKind): boolean {
  const { issues } = parentFrame;
  if (issues.isFull && canSkipWithin(parentFrame, order, kind)) return true;
  if (issues === issues.main || !issues.main.isFull) return false;
  // Only the call's own findings count from here on: a trial in between may be full, but the next alternative can reuse
  // this work.
  let outermost = parentFrame;
  while (outermost.parentFrame!.issues !== issues.main) outermost = outermost.parentFrame!;
  return canSkipWithin(outermost.parentFrame!, outermost.order, 'value');
}

/** Whether to skip the visit. It then counts as failed, so that nothing builds on it. */
export function skipIfUnneeded(frame: Frame, kind: WorkKind): boolean {
  const { issues, parentFrame } = frame;
  if (!issues.isFullOrBusy || parentFrame === undefined) return false;
  // The verdict on an alternative decides its `oneOf`'s value.
  if (!canSkip(parentFrame, frame.order, issues === parentFrame.issues ? kind : 'value')) return false;
  frame.fail();
  return true;
}
