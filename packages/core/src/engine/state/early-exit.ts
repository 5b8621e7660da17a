import type { FieldNode, ObjectNode } from '../../schema/nodes/nodes.js';
import { itemFieldsOf } from '../../schema/nodes/walk.js';
import { BEFORE_ITEMS, type Frame } from './frame.js';

// Once a cast has as many errors as it may return, work that cannot change them is skipped. The result must still be
// the first errors of a full run, so a later value is still cast if an earlier rule depends on it.
//
// Take `{ a: { type: 'integer', max: ref('c') }, b: 'integer', c: 'integer' }` with `abortEarly`. If `b` fails to cast,
// `c` is still needed: the rule of `a` may fail against it, and that error would come first.
//
// `frame.issues` collects a frame's errors. An attempt, such as trying one alternative of a `oneOf`, has its own
// collector. A position is "too late" if the collector is full and an error there would sort after all that it has.

/** What a piece of work produces. A cast produces a value that rules may read; a rule produces only pass or fail. */
export type WorkKind = 'value' | 'verdict';

const isObject = (owner: Frame['owner']): owner is ObjectNode => owner !== undefined && 'members' in owner;

/** Whether the rules of a field or its items read this sibling. An unresolved `lazy` has no rules to run yet. */
function dependsOn(declared: FieldNode, sibling: string, onlyItems: boolean, seen: FieldNode[] = []): boolean {
  const field = declared.lazy?.target ?? declared;
  if (seen.includes(field)) return false;
  if (!onlyItems && (field.rules.dependsOn === 'all' || field.rules.dependsOn.includes(sibling))) return true;
  return itemFieldsOf(field.type).some((item) => dependsOn(item, sibling, false, [...seen, field]));
}

/** Whether a rule whose error could still be kept reads the member or item at `order`. */
function isNeededByEarlierRule(parentFrame: Frame, order: number): boolean {
  const { owner, issues } = parentFrame;
  // A list's own rules read its items, and those written before `each` report their errors before the items do.
  if (!isObject(owner)) return Boolean(owner?.rules.checksBeforeItems) && !issues.isTooLate(parentFrame, BEFORE_ITEMS);
  const name = owner.members[order]?.name;
  for (let index = 0; name !== undefined && index <= order && !issues.isTooLate(parentFrame, index); index++) {
    if (dependsOn(owner.members[index]!.field, name, index === order)) return true;
  }
  return false;
}

/** Whether the work comes too late for its own collector, and no earlier rule in an enclosing frame needs its value. */
function canSkipWithin(start: Frame, startOrder: number, kind: WorkKind): boolean {
  if (!start.issues.isTooLate(start, startOrder)) return false;
  let affectsValue = kind === 'value';
  let order = startOrder;
  for (let parentFrame: Frame | undefined = start; parentFrame !== undefined; parentFrame = parentFrame.parentFrame) {
    if (start.issues.isAttempt && parentFrame.issues !== start.issues) break;
    if (affectsValue && isNeededByEarlierRule(parentFrame, order)) return false;
    // An object with an `into` has a value only if everything in it passes, and an outer rule may read that value.
    affectsValue ||= isObject(parentFrame.owner) && parentFrame.owner.transforms && !parentFrame.hasError;
    order = parentFrame.order;
  }
  return true;
}

/** Whether the work at this position in `parentFrame` can no longer change the result of the cast. */
export function canSkip(parentFrame: Frame, order: number, kind: WorkKind): boolean {
  const { issues } = parentFrame;
  if (issues.isFull && canSkipWithin(parentFrame, order, kind)) return true;
  if (issues === issues.main || !issues.main.isFull) return false;
  // The call's own collector is full, and this work is inside an attempt. Only the outermost attempt decides. An inner
  // one may be full too, but `oneOf` memoizes its result for the next alternative, so that result must be complete.
  let outermost = parentFrame;
  while (outermost.parentFrame!.issues !== issues.main) outermost = outermost.parentFrame!;
  return canSkipWithin(outermost.parentFrame!, outermost.order, 'value');
}

/** Returns whether to skip a frame's work. A skipped frame is marked as failed, so that nothing uses its value. */
export function skipIfUnneeded(frame: Frame, kind: WorkKind): boolean {
  const { issues, parentFrame } = frame;
  // A cheap first test. Work is skipped only if a collector is full, which `canSkip` then checks.
  if (!issues.isFullOrBusy || parentFrame === undefined) return false;
  // Whether an alternative passes decides the value of its `oneOf`.
  if (!canSkip(parentFrame, frame.order, issues === parentFrame.issues ? kind : 'value')) return false;
  frame.fail();
  return true;
}
