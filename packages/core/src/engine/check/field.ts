import { mayBeOversize } from '../../schema/nodes/check-summary.js';
import type { FieldNode } from '../../schema/nodes/nodes.js';
import { resolved } from '../../schema/nodes/walk.js';
import { rejectIfOversize } from '../cast/static-rules.js';
import { mustQueue, queue } from '../state/async.js';
import { skipIfUnneeded } from '../state/early-exit.js';
import { BEFORE_ITEMS, type Frame, FUNC_ORDER, OWN_ERRORS } from '../state/frame.js';
import { Items } from '../state/items.js';
import type { Scope } from '../state/scope.js';
import { Subject } from '../state/subject.js';
import { afterFunc, runFuncs } from './funcs.js';
import { runChecks } from './rules.js';

// The second step for a field: the rules that had to wait until its siblings were cast, and its `func`s.

/** Whether the field has work in this step. Under `explain`, static rules run here too, so that they are traced. */
export const hasLaterChecks = (field: FieldNode, frame: Frame): boolean =>
  field.needs.checksLater ||
  field.needs.checksItemsLater ||
  (frame.trace !== undefined && field.fallback === undefined);

function checkItem(items: Items, index: number, frame: Frame, scope: Scope | undefined): void {
  const { type, castKeys } = items;
  if (castKeys && type.kind === 'map') checkField(type.key!, castKeys[index], frame.samePlace(OWN_ERRORS), scope);
  checkField(items.fieldAt(index), items.values[index], frame, scope);
}

/** Checks the items from index `from` on, pausing whenever the scheduler is busy. */
export function checkItems(items: Items, parentFrame: Frame, scope: Scope | undefined, from: number): void {
  for (let index = from; index < items.values.length; index++) {
    if (items.castKeys === undefined && !hasLaterChecks(resolved(items.fieldAt(index)), parentFrame)) continue;
    if (mustQueue(parentFrame)) return queue(parentFrame, checkItems.bind(null, items, parentFrame, scope, index));
    checkItem(items, index, items.frameAt(index, parentFrame), scope);
  }
}

/** Runs a collection's checks in the order written: those before `each`, then the items', then the rest. */
function checkCollection(subject: Subject, items: Items): void {
  const { field, frame, scope } = subject;
  const checks = field.needs.checksLater || frame.trace !== undefined ? field.rules.checks : [];
  const { checksBeforeItems: count } = field.rules;
  if (count > 0) runChecks(subject.reportingTo(frame.samePlace(BEFORE_ITEMS)), checks.slice(0, count), subject);
  frame.whenIdle(() => checkItems(items, frame, scope, 0));
  frame.whenIdle(() => runChecks(subject, checks.slice(count)));
}

/** For `explain`: records the length rule of an oversize value as failed, and its other rules as skipped. */
function traceOversize({ field, frame }: Subject): void {
  for (const check of field.rules.checks) {
    if ('issueDef' in check && check.issueDef === field.rules.cutoff!.issueDef)
      frame.trace?.add(frame, check.issueDef.code, 'failed');
    else frame.trace?.addSkipped(frame, [check]);
  }
}

function checkSubject(subject: Subject): void {
  const { field, value, nearestFrame } = subject;
  if (!hasLaterChecks(field, nearestFrame)) return;
  if (subject.isWaiting) return nearestFrame.whenIdle(checkSubject.bind(null, subject));
  if (nearestFrame.issues.isFullOrBusy && skipIfUnneeded(subject.frame, 'verdict')) return;
  if (field.rules.onlyFuncs && nearestFrame.trace === undefined) {
    runChecks(subject, field.rules.onlyFuncs);
    return runFuncs(subject);
  }
  if (mayBeOversize(field.rules, value) && rejectIfOversize(field, value, subject.frame)) return traceOversize(subject);
  const items =
    typeof value === 'object' || subject.castFrame?.items ? Items.of(field, value, subject.castFrame) : undefined;
  if (items) checkCollection(subject, items);
  else runChecks(subject, field.rules.checks);
  runFuncs(subject);
}

/** Checks a member of an object, with fast paths for a scalar that has no error so far. */
export function checkMember(scope: Scope, index: number): void {
  const { field } = scope.node.members[index]!;
  const { onlyFuncs } = field.rules;
  const value = scope.values[index];
  const existingFrame = scope.existingFrameAt(index);
  const isPlain =
    existingFrame === undefined &&
    typeof value !== 'object' &&
    !field.lazy &&
    field.needs.checksLater &&
    !scope.frame.issues.isFullOrBusy;
  if (!isPlain || mayBeOversize(field.rules, value))
    return checkSubject(new Subject(resolved(field), value, scope, existingFrame, index));

  const func = onlyFuncs?.[0];
  if (func === undefined || func.takesContext || onlyFuncs!.length > 1) {
    const subject = new Subject(field, value, scope, undefined, index);
    runChecks(subject, onlyFuncs ?? field.rules.checks);
    if (subject.funcs !== undefined || subject.isWaiting) runFuncs(subject);
  } else if (value !== undefined) {
    const { test, arg, takesData } = func;
    const verdict = test(value, arg, takesData ? scope.data : undefined);
    if (verdict !== true) afterFunc(verdict, value, scope.frameAt(index).samePlace(FUNC_ORDER), field, func.issueDef);
  }
}

export function checkField(field: FieldNode, value: unknown, frame: Frame, scope: Scope | undefined): void {
  checkSubject(new Subject(resolved(field), value, scope, frame));
}
