import { REQUIRED } from '../../errors/faults.js';
import { pathTo } from '../../input/place.js';
import type { Check } from '../../schema/checks.js';
import type { FieldNode } from '../../schema/nodes.js';
import type { RuleOutcome } from './call.js';
import { BEFORE_ITEMS, type Visit } from './visit.js';

// Records what became of each rule, in a call of `explain`.

export const explains = ({ findings }: Visit): boolean => findings.notes !== undefined;

export function note(visit: Visit, code: string, outcome: RuleOutcome['outcome']): void {
  visit.findings.notes?.push({ visit, outcome: { path: pathTo(visit), code, outcome } });
}

export function noteSkipped(visit: Visit, checks: readonly Check[]): void {
  if (!explains(visit)) return;
  for (const check of checks) {
    if (check.kind === 'when') noteSkipped(visit, check.checks);
    else if (check.kind === 'items') for (const rules of check.cases) noteSkipped(visit, rules.checks);
    else note(visit, check.fault.code, 'skipped');
  }
}

/** The rules inside an object that was never read. */
function skipMembers({ type }: FieldNode, visit: Visit): void {
  if (type.kind !== 'object') return;
  type.members.forEach(({ from, field }, order) => {
    const member = visit.along(from, order);
    if (field.presence.ifAbsent === REQUIRED) note(member.here(BEFORE_ITEMS), 'required', 'skipped');
    skipMembers(field, member);
    noteSkipped(member, field.rules.checks);
  });
}

/** `required` is decided before any rule runs, so it is noted apart from them. */
export function notePresence(field: FieldNode, visit: Visit, isPresent: boolean): void {
  const outcome = !isPresent && visit.hasError ? 'failed' : 'passed';
  if (field.presence.ifAbsent === REQUIRED) note(visit.here(BEFORE_ITEMS), 'required', outcome);
  if (!isPresent) skipMembers(field, visit);
}
