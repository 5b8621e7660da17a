import { keyOf } from '../../rules/equality.js';
import {
  type Check,
  type ConfirmationCheck,
  type ItemsCheck,
  type LogicCheck,
  type RuleCheck,
  SKIP,
  type WhenCheck,
} from '../../schema/nodes/checks.js';
import { familyOf } from '../../schema/nodes/walk.js';
import { castType } from '../cast/field.js';
import { prepare, USE_DEFAULT } from '../cast/presence.js';
import { report, trialOf } from '../state/findings.js';
import { asCast } from '../state/items.js';
import type { Subject } from '../state/subject.js';
import { FAILED, hasValue, OWN_ERRORS, type Visit } from '../state/visit.js';
import { atVisit } from '../state/where.js';
import { eachCase, itemCases, valueCases } from './cases.js';
import { runFuncs } from './funcs.js';

// Runs checks of every kind, in the order written. `func`s run later, so here they are only collected on the `owner`
// subject.

function conclude(subject: Subject, { fault }: Pick<RuleCheck, 'fault'>, passes: boolean): void {
  if (!passes) report(subject.visit, subject.field, fault, subject.value);
  subject.known?.notes?.add(subject.known, fault.code, passes ? 'passed' : 'failed');
}

function skip({ known }: Subject, checks: readonly Check[]): void {
  if (known === undefined) return;
  known.findings.hasSkipped = true;
  known.notes?.addSkipped(known, checks);
}

function runRule(subject: Subject, check: RuleCheck): void {
  const arg = subject.argumentOf(check);
  if (arg === SKIP) return subject.known && skip(subject, [check]);
  const value = check.comparesItems ? asCast(subject.value, subject.origin) : subject.value;
  conclude(subject, check, arg !== undefined && subject.test(check, arg, value) === true);
}

function applies({ allowsScenario, groups }: WhenCheck, subject: Subject): boolean {
  if (allowsScenario?.(subject.near.call.options.scenario) === false) return false;
  for (let group = 0; group < groups.length; group++) {
    const { conditions, needs, isWanted } = groups[group]!;
    // One condition that holds decides `some`, and one that does not decides `every`.
    const decider = needs === 'some';
    let at = 0;
    while (at < conditions.length && subject.consult(conditions[at]!) !== decider) at++;
    const holds = at < conditions.length ? decider : !decider;
    if (holds !== isWanted) return false;
  }
  return true;
}

/** The confirmation is cast as the field is, so that clean-up applies to both. */
function castConfirmation(subject: Subject, check: ConfirmationCheck, sent: unknown): void {
  const { field, value, visit, scope } = subject;
  const trial = trialOf(visit, field.limits.errors, { parent: visit.parent, key: check.key, depth: visit.depth });
  const raw = prepare(field, sent, trial, scope);
  const cast = hasValue(raw) && raw !== USE_DEFAULT ? castType(field, raw, trial, scope) : FAILED;
  const toKey = keyOf(familyOf(field.type));
  visit.after(() => {
    const other = trial.resolve(cast);
    conclude(subject, check, other !== FAILED && toKey(other) === toKey(value));
  });
}

function runConfirmation(subject: Subject, check: ConfirmationCheck): void {
  const sent = subject.scope?.sentAt(check.key);
  if (subject.field.reading.quick(sent) === subject.value) conclude(subject, check, true);
  else castConfirmation(subject, check, sent);
}

function runLogic(subject: Subject, check: LogicCheck): void {
  const { visit } = subject;
  const { needs, over, cases } = check;
  let last: Visit | undefined;
  // A rule that was skipped has not matched, so it cannot make `not` or `none` fail.
  const isDecided = (): boolean =>
    last !== undefined &&
    (needs === 'every' ? last.hasError : !last.hasError && (needs === 'some' || !last.findings.hasSkipped));
  eachCase((over === 'items' ? itemCases : valueCases)(subject, cases), visit, ({ within, checks }) => {
    if (isDecided()) return false;
    last = trialOf(visit);
    const owner = subject.reportingTo(last);
    runChecks(within(last), checks, owner);
    runFuncs(owner);
    return true;
  });
  visit.after(() => conclude(subject, check, isDecided() === (needs === 'some')));
}

function runOnItems(subject: Subject, { cases }: ItemsCheck, owner: Subject): void {
  const { visit } = subject;
  eachCase(itemCases(subject, cases), visit, ({ within, checks }) => {
    runChecks(within(visit), checks, owner);
    return !isOver(visit);
  });
}

function runCheck(subject: Subject, check: Check, owner: Subject): void {
  if (check.kind === 'when') {
    return applies(check, subject) ? runChecks(subject, check.checks, owner) : skip(subject, check.checks);
  }
  if (!hasValue(subject.value) && !(check.kind === 'rule' && check.judgesAbsence)) {
    return subject.known?.notes?.addSkipped(subject.known, [check]);
  }
  switch (check.kind) {
    case 'rule':
      return runRule(subject, check);
    case 'func':
      return owner.gather({ subject, check });
    case 'confirmation':
      return runConfirmation(subject, check);
    case 'logic':
      return runLogic(subject, check);
    case 'items':
      return runOnItems(subject, check, owner);
  }
}

/** Whether no more errors can be kept and this value has one, so that its other checks can be skipped. */
export const isOver = (visit: Visit | undefined): boolean =>
  visit?.hasError === true && visit.findings.isPast(visit, OWN_ERRORS + 1);

export function runChecks(subject: Subject, checks: readonly Check[], owner = subject, from = 0): void {
  if (subject.value === FAILED) return subject.visit.notes?.addSkipped(subject.visit, checks);
  for (let at = from; at < checks.length; at++) {
    const { known } = subject;
    if (isOver(known)) return;
    if (known !== undefined && known.waits > 0) return known.after(runChecks.bind(null, subject, checks, owner, at));
    try {
      runCheck(subject, checks[at]!, owner);
    } catch (error) {
      throw atVisit(error, subject.field.where, subject.visit);
    }
  }
}
