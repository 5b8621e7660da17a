import { Invalid } from '../../errors/invalid.js';
import { CUSTOM } from '../../errors/issue-defs.js';
import type { IssueDef, MessageOptions } from '../../errors/messages.js';
import { SKIP } from '../../schema/nodes/checks.js';
import { objectMessageOptions } from '../../schema/nodes/walk.js';
import { mustQueue, queue, whenSettled } from '../state/async.js';
import { report } from '../state/collector.js';
import { skipIfUnneeded } from '../state/early-exit.js';
import { type Frame, FUNC_ORDER } from '../state/frame.js';
import type { Scope } from '../state/scope.js';
import type { QueuedFunc, Subject } from '../state/subject.js';

// A value's `func`s run after its other rules, concurrently, and only if it has no error. Only they may be async.

/** Handles what a `func` returned: awaits a promise, and reports anything other than `true` as one or more errors. */
export function afterFunc(
  given: unknown,
  value: unknown,
  frame: Frame,
  messageOptions: MessageOptions,
  issueDef: IssueDef,
): void {
  whenSettled(frame, given, (verdict) => {
    frame.trace?.add(frame, issueDef.code, verdict === true ? 'passed' : 'failed');
    if (verdict === true) return;
    const several = Array.isArray(verdict) ? verdict.filter((item) => item instanceof Invalid) : [];
    for (const detail of several.length > 0 ? several : [verdict])
      report(frame, messageOptions, issueDef, value, detail);
  });
}

function runFunc({ subject, check }: QueuedFunc, owner: Subject, order: number): void {
  const arg = subject.argumentOf(check);
  const verdict = arg === SKIP || subject.test(check, arg);
  if (verdict === true && owner.nearestFrame.trace === undefined) return;
  const { field, value } = subject;
  const frame = owner.frame.atPlace(subject.frame, order);
  if (arg === SKIP) frame.trace?.add(frame, check.issueDef.code, 'skipped');
  else afterFunc(verdict, value, frame, field, check.issueDef);
}

/** Starts the `func`s collected on `owner` from index `from` on, pausing whenever the scheduler is busy. */
export function startFuncs(owner: Subject, from: number, firstOrder: number, hasQueued: boolean): void {
  const { issues } = owner.nearestFrame;
  const funcs = owner.funcs!;
  for (let index = from; index < funcs.length; index++) {
    if (issues.isFullOrBusy) {
      if (mustQueue(owner.frame)) return queue(owner.frame, startFuncs.bind(null, owner, index, firstOrder, true));
      // An attempt stops at its first error, but still starts all of a value's `func`s together, as a full cast does.
      if ((hasQueued || !issues.isAttempt) && skipIfUnneeded(owner.frame.samePlace(firstOrder + index), 'verdict'))
        return;
    }
    runFunc(funcs[index]!, owner, firstOrder + index);
  }
}

/** Runs the `func`s collected on `owner` once its other rules have finished, unless one of those failed. */
export function runFuncs(owner: Subject): void {
  if (owner.isWaiting) return owner.frame.whenIdle(runFuncs.bind(null, owner));
  const { funcs, existingFrame } = owner;
  if (funcs === undefined) return;
  if (!existingFrame?.hasError) return startFuncs(owner, 0, FUNC_ORDER, false);
  if (!existingFrame.trace) return;
  for (const { subject, check } of funcs)
    existingFrame.trace.add(existingFrame.atPlace(subject.frame, FUNC_ORDER), check.issueDef.code, 'skipped');
}

/** Runs the `func` of an object's schema once all the members are checked, unless one of them failed. */
export function runObjectFunc(scope: Scope): void {
  const { field, node } = scope;
  if (scope.frame.pendingCount > 0) return scope.frame.whenIdle(runObjectFunc.bind(null, scope));
  const frame = scope.frame.samePlace(node.members.length);
  if (scope.frame.hasError) return frame.trace?.add(frame, 'custom', 'skipped');
  const start = (): void => {
    if (skipIfUnneeded(frame, 'verdict')) return;
    const { call, takesContext } = node.func!;
    const verdict = call(scope.data, takesContext ? frame.context() : undefined);
    if (verdict !== true || frame.trace !== undefined)
      afterFunc(verdict, scope.data, frame, objectMessageOptions(field, node), CUSTOM);
  };
  if (mustQueue(frame)) queue(frame, start);
  else start();
}
