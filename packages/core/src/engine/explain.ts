import { REQUIRED } from '../errors/faults.js';
import { Place, pathTo } from '../input/place.js';
import type { Check } from '../schema/nodes.js';
import { Cell } from './cell.js';
import type { RuleOutcome } from './run.js';

// Records what became of each rule, in a call of `explain`.

export function note(
  { run, parent, key }: Pick<Cell, 'run' | 'parent' | 'key'>,
  code: string,
  outcome: RuleOutcome['outcome'],
): void {
  if (run.call.explains) run.note({ path: pathTo(parent, key), code, outcome });
}

export function skip(cell: Cell, checks: readonly Check[]): void {
  if (!cell.run.call.explains) return;
  for (const check of checks) {
    if (check.kind === 'when') skip(cell, check.checks);
    else if (check.kind === 'items') for (const rules of check.cases) skip(cell, rules.checks);
    else note(cell, check.fault.code, 'skipped');
  }
}

/** The rules inside an object that was never read. */
function skipMembers({ field, parent, key, run }: Cell): void {
  if (field.type.kind !== 'object') return;
  for (const { from, field: inner } of field.type.members) {
    const place = from.reduce((holder, step) => new Place(holder, step), new Place(parent, key));
    const member = new Cell(inner, place.parent, place.key, run, undefined);
    if (inner.ifAbsent === REQUIRED) note(member, 'required', 'skipped');
    skipMembers(member);
    skip(member, inner.checks);
  }
}

/** `required` is settled before any rule runs, so it is noted apart from them. */
export function notePresence(cell: Cell, isPresent: boolean): void {
  const wasMissing = !isPresent && cell.run.issues.length > 0;
  if (cell.field.ifAbsent === REQUIRED) note(cell, 'required', wasMissing ? 'failed' : 'passed');
  if (!isPresent) skipMembers(cell);
}
