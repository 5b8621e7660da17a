import { mayBeOversize } from '../../schema/nodes/check-summary.js';
import type { FieldNode } from '../../schema/nodes/nodes.js';
import { resolved } from '../../schema/nodes/walk.js';
import { refusesAsOversize } from '../cast/fixed-rules.js';
import { Items } from '../state/items.js';
import { skipsIfMoot } from '../state/moot.js';
import type { Scope } from '../state/scope.js';
import { Subject } from '../state/subject.js';
import { BEFORE_ITEMS, FUNCS, OWN_ERRORS, type Visit } from '../state/visit.js';
import { mustQueue, queue } from '../state/waiting.js';
import { afterFunc, runFuncs } from './funcs.js';
import { runChecks } from './rules.js';

// The second of a field's three steps: the rules that had to wait until its siblings were cast.

export const hasLaterChecks = (field: FieldNode, visit: Visit): boolean =>
  field.needs.checksLater ||
  field.needs.checksItemsLater ||
  (visit.notes !== undefined && field.fallback === undefined);

function checkItem(items: Items, at: number, visit: Visit, scope: Scope | undefined): void {
  const { type, castKeys } = items;
  if (castKeys && type.kind === 'map') checkField(type.key!, castKeys[at], visit.here(OWN_ERRORS), scope);
  checkField(items.fieldAt(at), items.values[at], visit, scope);
}

/** Checks items from a position on, as the scheduler has room. */
export function checkItems(items: Items, holder: Visit, scope: Scope | undefined, from: number): void {
  for (let at = from; at < items.values.length; at++) {
    if (items.castKeys === undefined && !hasLaterChecks(resolved(items.fieldAt(at)), holder)) continue;
    if (mustQueue(holder)) return queue(holder, checkItems.bind(null, items, holder, scope, at));
    checkItem(items, at, items.visitAt(at, holder), scope);
  }
}

function checkCollection(subject: Subject, items: Items): void {
  const { field, visit, scope } = subject;
  const checks = field.needs.checksLater || visit.notes !== undefined ? field.rules.checks : [];
  const { checksBeforeItems: count } = field.rules;
  if (count > 0) runChecks(subject.reportingTo(visit.here(BEFORE_ITEMS)), checks.slice(0, count), subject);
  visit.after(() => checkItems(items, visit, scope, 0));
  visit.after(() => runChecks(subject, checks.slice(count)));
}

function noteOversize({ field, visit }: Subject): void {
  for (const check of field.rules.checks) {
    if ('fault' in check && check.fault === field.rules.ceiling!.fault)
      visit.notes?.add(visit, check.fault.code, 'failed');
    else visit.notes?.addSkipped(visit, [check]);
  }
}

function checkSubject(subject: Subject): void {
  const { field, value, near } = subject;
  if (!hasLaterChecks(field, near)) return;
  if (subject.isWaiting) return near.after(checkSubject.bind(null, subject));
  if (near.findings.isFullOrBusy && skipsIfMoot(subject.visit, 'verdict')) return;
  if (field.rules.onlyFuncs && near.notes === undefined) {
    runChecks(subject, field.rules.onlyFuncs);
    return runFuncs(subject);
  }
  if (mayBeOversize(field.rules, value) && refusesAsOversize(field, value, subject.visit)) return noteOversize(subject);
  const items = typeof value === 'object' || subject.origin?.items ? Items.of(field, value, subject.origin) : undefined;
  if (items) checkCollection(subject, items);
  else runChecks(subject, field.rules.checks);
  runFuncs(subject);
}

/** The same for a member, with short cuts for a single value that has passed so far. */
export function checkMember(scope: Scope, at: number): void {
  const { field } = scope.node.members[at]!;
  const { onlyFuncs } = field.rules;
  const value = scope.values[at];
  const known = scope.knownAt(at);
  const isPlain =
    known === undefined &&
    typeof value !== 'object' &&
    !field.lazy &&
    field.needs.checksLater &&
    !scope.visit.findings.isFullOrBusy;
  if (!isPlain || mayBeOversize(field.rules, value))
    return checkSubject(new Subject(resolved(field), value, scope, known, at));

  const func = onlyFuncs?.[0];
  if (func === undefined || func.takesContext || onlyFuncs!.length > 1) {
    const subject = new Subject(field, value, scope, undefined, at);
    runChecks(subject, onlyFuncs ?? field.rules.checks);
    if (subject.funcs !== undefined || subject.isWaiting) runFuncs(subject);
  } else if (value !== undefined) {
    const { test, arg, takesData } = func;
    const verdict = test(value, arg, takesData ? scope.data : undefined);
    if (verdict !== true) afterFunc(verdict, value, scope.visitAt(at).here(FUNCS), field, func.fault);
  }
}

export function checkField(field: FieldNode, value: unknown, visit: Visit, scope: Scope | undefined): void {
  checkSubject(new Subject(resolved(field), value, scope, visit));
}
