import { isThenable, refuse, silence } from '../errors/exceptions.js';
import { Place } from '../input/place.js';
import { keyOf } from '../rules/equality.js';
import { graphemesOf } from '../rules/measures.js';
import type { Data } from '../rules/rule.js';
import {
  type Check,
  type ConfirmationCheck,
  familyOf,
  type ItemRules,
  type LogicCheck,
  type RuleCheck,
  SKIP,
} from '../schema/nodes.js';
import { Cell, runsOf } from './cell.js';
import { note, skip } from './explain.js';
import { castType } from './field.js';
import { report, reportRefusal } from './report.js';
import { FAILED, type Run } from './run.js';
import { DROPPED } from './scheduler.js';
import { isSettled, settle, USE_DEFAULT } from './settle.js';

// The second step: a cell's rules, with all its siblings cast.

type Funcs = [Cell, RuleCheck][];

function conclude(cell: Cell, { fault }: Pick<RuleCheck, 'fault'>, verdict: unknown): void {
  const { run, field, value, parent, key } = cell;
  note(cell, fault.code, verdict === true ? 'passed' : 'failed');
  if (verdict === false) report(run, field, fault, value, parent, key);
  else if (verdict !== true) reportRefusal(run, field, fault, verdict, value, parent, key);
}

/** Calls a `func` in its turn, and hands on what it says, now or once it knows. */
export function callFunc(run: Run, where: string, func: () => unknown, use: (verdict: unknown) => void): void {
  const { call } = run;
  const finish = (verdict: unknown): void => {
    if (verdict === DROPPED) run.lapse = 'dropped';
    else use(verdict);
    if (verdict !== true && !run.isTrial) call.failedFuncs++;
  };
  // Only one that had to queue is spared. A nested object's errors can come in before those of earlier fields.
  let hasQueued = false;
  const isSpared = (): boolean => !run.isTrial && call.failedFuncs >= (hasQueued ? call.maxErrors : Infinity);
  const verdict = call.scheduler ? call.scheduler.run(() => (isSpared() ? DROPPED : func())) : func();
  hasQueued = true;
  if (!isThenable(verdict)) return finish(verdict);
  silence(verdict);
  if (!call.scheduler) refuse(where, 'func returned a promise, so use castAsync');
  run.waitFor(Promise.resolve(verdict).then(finish));
}

function runFuncs(run: Run, funcs: Funcs, data: Data): void {
  const isDue = run.isClean;
  const cells = funcs.map(([owner, check]) => {
    const cell = owner.within(run.fork());
    const arg = isDue ? argumentOf(cell, check, data) : SKIP;
    if (arg === SKIP) skip(cell, [check]);
    else {
      const func = (): unknown => check.test(cell.value, arg, data, cell.context);
      callFunc(cell.run, cell.field.where, func, (verdict) => conclude(cell, check, verdict));
    }
    return cell;
  });
  run.join(runsOf(cells));
}

const argumentOf = (cell: Cell, check: RuleCheck, data: Data): unknown =>
  check.findArg ? check.findArg(data, cell.context) : check.arg;

function runRule(cell: Cell, check: RuleCheck, data: Data): void {
  const arg = argumentOf(cell, check, data);
  if (arg === SKIP) {
    cell.run.lapse ??= 'skipped';
    skip(cell, [check]);
  } else {
    const context = check.isPure ? (undefined as never) : cell.context;
    const value = check.comparesItems ? cell.asCast() : cell.value;
    conclude(cell, check, arg !== undefined && check.test(value, arg, data, context));
  }
}

/** The confirmation is cast as the field is, so that clean-up applies to both. */
function isConfirmed({ field, value, parent, run, surroundings }: Cell, { key }: ConfirmationCheck): boolean {
  const trial = run.fork(true);
  const raw = settle(field, surroundings?.sent(key), parent, key, trial, surroundings?.siblings);
  const other = isSettled(raw) || raw === USE_DEFAULT ? FAILED : castType(field, raw, parent, key, trial);
  const toKey = keyOf(familyOf(field.type));
  return other !== FAILED && toKey(other) === toKey(value);
}

/** The items, or graphemes, that each set of rules is for. */
function selectItems(cell: Cell, cases: readonly ItemRules[]): [Cell, Check[]][] {
  const { value, field, parent, key, run } = cell;
  const items =
    typeof value === 'string'
      ? graphemesOf(value).map((grapheme) => Object.assign(cell.within(run), { value: grapheme }))
      : cell.keptItems;
  return cases.flatMap(({ at, checks }): [Cell, Check[]][] => {
    if (at === undefined) return items.filter((item) => item.hasValue).map((item) => [item, checks]);
    const { type } = field;
    const item = type.kind === 'map' ? items.find((one) => one.outputKey === at) : items[Number(at)];
    const itemField = 'item' in type ? type.item : field;
    const place = new Place(parent, key);
    return [[item ?? new Cell(itemField, place, type.kind === 'map' ? at : Number(at), run, undefined), checks]];
  });
}

function runLogic(cell: Cell, check: LogicCheck, data: Data): void {
  const { run } = cell;
  const { needs, cases } = check;
  const trials = check.over === 'items' ? selectItems(cell, cases) : cases.map(({ checks }) => [cell, checks] as const);
  let isDecided = false;
  run.each(trials, ([subject, checks]) => {
    if (isDecided) return;
    const trial = run.fork(true);
    const funcs: Funcs = [];
    runChecks(subject.within(trial), checks, data, funcs);
    if (funcs.length > 0) trial.next(() => runFuncs(trial, funcs, data));
    run.waitFor(trial.waiting);
    run.next(() => {
      // A rule that was skipped has not matched, so it cannot make `not` or `none` fail.
      isDecided = needs === 'every' ? !trial.isClean : trial.isClean && (needs === 'some' || !trial.lapse);
    });
  });
  run.next(() => conclude(cell, check, isDecided === (needs === 'some')));
}

function runCheck(cell: Cell, check: Check, data: Data, funcs: Funcs): void {
  if (check.kind === 'when') {
    if (check.applies(data, cell.context)) return runChecks(cell, check.checks, data, funcs);
    cell.run.lapse ??= 'skipped';
    return skip(cell, check.checks);
  }
  if (!cell.hasValue && !(check.kind === 'rule' && check.judgesAbsence)) return skip(cell, [check]);
  switch (check.kind) {
    case 'rule':
      return runRule(cell, check, data);
    case 'func':
      return void funcs.push([cell, check]);
    case 'confirmation':
      return conclude(cell, check, isConfirmed(cell, check));
    case 'logic':
      return runLogic(cell, check, data);
    case 'items':
      return cell.run.each(selectItems(cell, check.cases), ([item, checks]) => {
        runChecks(item.within(cell.run), checks, data, funcs);
      });
  }
}

function runChecks(cell: Cell, checks: readonly Check[], data: Data, funcs: Funcs): void {
  if (cell.value === FAILED) cell.run.next(() => skip(cell, checks));
  else cell.run.each(checks, (check) => runCheck(cell, check, data, funcs));
}

/** Validates cells in order until `room` errors are found, and joins their errors to `run`. */
export function validateAll(cells: readonly Cell[], data: Data, run: Run): void {
  let { room } = run;
  for (const cell of cells) {
    if (room <= 0) break;
    validate(cell, data);
    room -= cell.run.issues.length;
  }
  run.join(runsOf(cells));
}

export function validate(cell: Cell, data: Data): void {
  const { field, run, items, keyCell } = cell;
  if (keyCell) validateAll([keyCell], data, run);
  if (cell.isChecked) return;
  const funcs: Funcs = [];
  if (items) {
    runChecks(cell, field.checks.slice(0, field.checksBeforeItems), data, funcs);
    validateAll(items, data, run);
  }
  runChecks(cell, items ? field.checks.slice(field.checksBeforeItems) : field.checks, data, funcs);
  if (funcs.length > 0 || run.waiting) run.next(() => runFuncs(run, funcs, data));
}
