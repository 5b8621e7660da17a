import { equalityKeyFor } from '../../rules/equality.js';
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
import { report, startAttempt } from '../state/collector.js';
import { withFieldName } from '../state/field-names.js';
import { FAILED, type Frame, hasValue, OWN_ERRORS } from '../state/frame.js';
import { untransformed } from '../state/items.js';
import type { Subject } from '../state/subject.js';
import { eachCase, itemCases, valueCases } from './cases.js';
import { runFuncs } from './funcs.js';

// Runs checks of every kind, in the order written. `func`s run later, so here they are only collected on `owner`: the
// subject that the outermost rule belongs to.

function recordResult(subject: Subject, { issueDef }: Pick<RuleCheck, 'issueDef'>, passes: boolean): void {
  if (!passes) report(subject.frame, subject.field, issueDef, subject.value);
  subject.existingFrame?.trace?.add(subject.existingFrame, issueDef.code, passes ? 'passed' : 'failed');
}

function recordSkipped({ existingFrame }: Subject, checks: readonly Check[]): void {
  if (existingFrame === undefined) return;
  existingFrame.issues.hasSkipped = true;
  existingFrame.trace?.addSkipped(existingFrame, checks);
}

function runRule(subject: Subject, check: RuleCheck): void {
  const arg = subject.argumentOf(check);
  if (arg === SKIP) return subject.existingFrame && recordSkipped(subject, [check]);
  const value = check.comparesItems ? untransformed(subject.value, subject.castFrame) : subject.value;
  recordResult(subject, check, arg !== undefined && subject.test(check, arg, value) === true);
}

/** Whether the scenario and the conditions of a `when` hold. */
function applies({ allowsScenario, groups }: WhenCheck, subject: Subject): boolean {
  if (allowsScenario?.(subject.nearestFrame.call.options.scenario) === false) return false;
  for (let group = 0; group < groups.length; group++) {
    const { conditions, quantifier, expected } = groups[group]!;
    // One condition that holds decides `some`, and one that does not decides `every`.
    const decider = quantifier === 'some';
    let index = 0;
    while (index < conditions.length && subject.evaluate(conditions[index]!) !== decider) index++;
    const holds = index < conditions.length ? decider : !decider;
    if (holds !== expected) return false;
  }
  return true;
}

/** Casts the confirmation like the field itself, so that options such as `trim` apply to both, and compares them. */
function castConfirmation(subject: Subject, check: ConfirmationCheck, sent: unknown): void {
  const { field, value, frame, scope } = subject;
  const place = { parent: frame.parent, key: check.key, depth: frame.depth };
  const attempt = startAttempt(frame, field.limits.errors, place);
  const raw = prepare(field, sent, attempt, scope);
  const cast = hasValue(raw) && raw !== USE_DEFAULT ? castType(field, raw, attempt, scope) : FAILED;
  const toKey = equalityKeyFor(familyOf(field.type));
  frame.whenIdle(() => {
    const other = attempt.resolve(cast);
    recordResult(subject, check, other !== FAILED && toKey(other) === toKey(value));
  });
}

function runConfirmation(subject: Subject, check: ConfirmationCheck): void {
  const sent = subject.scope?.sentAt(check.key);
  if (subject.field.casting.fastCast(sent) === subject.value) recordResult(subject, check, true);
  else castConfirmation(subject, check, sent);
}

/** Runs `not`, `anyOf`, `some` and the like: one attempt for each case, until one of them decides the result. */
function runLogic(subject: Subject, check: LogicCheck): void {
  const { frame } = subject;
  const { quantifier, over, cases } = check;
  let last: Frame | undefined;
  // A rule that was skipped has not matched, so it cannot make `not` or `none` fail.
  const isDecided = (): boolean =>
    last !== undefined &&
    (quantifier === 'every' ? last.hasError : !last.hasError && (quantifier === 'some' || !last.issues.hasSkipped));
  eachCase((over === 'items' ? itemCases : valueCases)(subject, cases), frame, ({ subjectAt, checks }) => {
    if (isDecided()) return false;
    last = startAttempt(frame);
    const owner = subject.reportingTo(last);
    runChecks(subjectAt(last), checks, owner);
    runFuncs(owner);
    return true;
  });
  frame.whenIdle(() => recordResult(subject, check, isDecided() === (quantifier === 'some')));
}

function runOnItems(subject: Subject, { cases }: ItemsCheck, owner: Subject): void {
  const { frame } = subject;
  eachCase(itemCases(subject, cases), frame, ({ subjectAt, checks }) => {
    runChecks(subjectAt(frame), checks, owner);
    return !canStopChecks(frame);
  });
}

function runCheck(subject: Subject, check: Check, owner: Subject): void {
  if (check.kind === 'when') {
    return applies(check, subject) ? runChecks(subject, check.checks, owner) : recordSkipped(subject, check.checks);
  }
  if (!hasValue(subject.value) && !(check.kind === 'rule' && check.runsOnAbsent)) {
    return subject.existingFrame?.trace?.addSkipped(subject.existingFrame, [check]);
  }
  switch (check.kind) {
    case 'rule':
      return runRule(subject, check);
    case 'func':
      return owner.addFunc({ subject, check });
    case 'confirmation':
      return runConfirmation(subject, check);
    case 'logic':
      return runLogic(subject, check);
    case 'items':
      return runOnItems(subject, check, owner);
  }
}

/** Whether this value has an error and no further one could be kept, so that its remaining checks can be skipped. */
export const canStopChecks = (frame: Frame | undefined): boolean =>
  frame?.hasError === true && frame.issues.isTooLate(frame, OWN_ERRORS + 1);

export function runChecks(subject: Subject, checks: readonly Check[], owner = subject, from = 0): void {
  if (subject.value === FAILED) return subject.frame.trace?.addSkipped(subject.frame, checks);
  for (let index = from; index < checks.length; index++) {
    const { existingFrame } = subject;
    if (canStopChecks(existingFrame)) return;
    if (existingFrame !== undefined && existingFrame.pendingCount > 0)
      return existingFrame.whenIdle(runChecks.bind(null, subject, checks, owner, index));
    try {
      runCheck(subject, checks[index]!, owner);
    } catch (error) {
      throw withFieldName(error, subject.field.where, subject.frame);
    }
  }
}
