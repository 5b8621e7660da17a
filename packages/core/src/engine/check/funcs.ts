import { CUSTOM } from '../../errors/faults.js';
import { Invalid } from '../../errors/invalid.js';
import type { Fault, Voice } from '../../errors/wording.js';
import { SKIP } from '../../schema/nodes/checks.js';
import { ownVoice } from '../../schema/nodes/walk.js';
import { report } from '../state/findings.js';
import { skipsIfMoot } from '../state/moot.js';
import type { Scope } from '../state/scope.js';
import type { DueFunc, Subject } from '../state/subject.js';
import { FUNCS, type Visit } from '../state/visit.js';
import { mustQueue, queue, whenKnown } from '../state/waiting.js';

// `func`s run after a value's other rules, all at once, and only if it has no error. Only they may give a promise.

/** Takes what a `func` gave for a value. */
export function afterFunc(given: unknown, value: unknown, visit: Visit, voice: Voice, fault: Fault): void {
  whenKnown(visit, given, (verdict) => {
    visit.notes?.add(visit, fault.code, verdict === true ? 'passed' : 'failed');
    if (verdict === true) return;
    const several = Array.isArray(verdict) ? verdict.filter((one) => one instanceof Invalid) : [];
    for (const refusal of several.length > 0 ? several : [verdict]) report(visit, voice, fault, value, refusal);
  });
}

function runFunc({ subject, check }: DueFunc, owner: Subject, order: number): void {
  const arg = subject.argumentOf(check);
  const verdict = arg === SKIP || subject.test(check, arg);
  if (verdict === true && owner.near.notes === undefined) return;
  const { field, value } = subject;
  const visit = owner.visit.at(subject.visit, order);
  if (arg === SKIP) visit.notes?.add(visit, check.fault.code, 'skipped');
  else afterFunc(verdict, value, visit, field, check.fault);
}

/** Starts the `func`s that a subject has gathered, from a position on, as the scheduler has room. */
export function startFuncs(owner: Subject, from: number, firstOrder: number, hasQueued: boolean): void {
  const { findings } = owner.near;
  const funcs = owner.funcs!;
  for (let at = from; at < funcs.length; at++) {
    if (findings.isFullOrBusy) {
      if (mustQueue(owner.visit)) return queue(owner.visit, startFuncs.bind(null, owner, at, firstOrder, true));
      // A trial stops at its first error, but still starts all of a value's `func`s together, as a full cast does.
      if ((hasQueued || !findings.isTrial) && skipsIfMoot(owner.visit.here(firstOrder + at), 'verdict')) return;
    }
    runFunc(funcs[at]!, owner, firstOrder + at);
  }
}

export function runFuncs(owner: Subject): void {
  if (owner.isWaiting) return owner.visit.after(runFuncs.bind(null, owner));
  const { funcs, known } = owner;
  if (funcs === undefined) return;
  if (!known?.hasError) return startFuncs(owner, 0, FUNCS, false);
  if (!known.notes) return;
  for (const { subject, check } of funcs) known.notes.add(known.at(subject.visit, FUNCS), check.fault.code, 'skipped');
}

export function runObjectFunc(scope: Scope): void {
  const { field, node } = scope;
  if (scope.visit.waits > 0) return scope.visit.after(runObjectFunc.bind(null, scope));
  const visit = scope.visit.here(node.members.length);
  if (scope.visit.hasError) return visit.notes?.add(visit, 'custom', 'skipped');
  const start = (): void => {
    if (skipsIfMoot(visit, 'verdict')) return;
    const { call, takesContext } = node.func!;
    const verdict = call(scope.data, takesContext ? visit.context() : undefined);
    if (verdict !== true || visit.notes !== undefined)
      afterFunc(verdict, scope.data, visit, ownVoice(field, node), CUSTOM);
  };
  if (mustQueue(visit)) queue(visit, start);
  else start();
}
