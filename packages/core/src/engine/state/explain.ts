import { REQUIRED } from '../../errors/faults.js';
import { pathTo } from '../../input/place.js';
import type { Check } from '../../schema/nodes/checks.js';
import type { FieldNode } from '../../schema/nodes/nodes.js';
import type { RuleOutcome } from './call.js';
import { BEFORE_ITEMS, type Visit } from './visit.js';

/** What became of each rule. Only a call of `explain` has these, as `findings.notes`. */
export class Notes {
  readonly list: { visit: Visit; outcome: RuleOutcome }[] = [];

  add(visit: Visit, code: string, outcome: RuleOutcome['outcome']): void {
    this.list.push({ visit, outcome: { path: pathTo(visit), code, outcome } });
  }

  addSkipped(visit: Visit, checks: readonly Check[]): void {
    for (const check of checks) {
      if (check.kind === 'when') this.addSkipped(visit, check.checks);
      else if (check.kind === 'items') for (const rules of check.cases) this.addSkipped(visit, rules.checks);
      else this.add(visit, check.fault.code, 'skipped');
    }
  }

  /** `required` is decided before any rule runs, so it is noted apart from them. */
  addPresence(field: FieldNode, visit: Visit, isPresent: boolean): void {
    const outcome = !isPresent && visit.hasError ? 'failed' : 'passed';
    if (field.presence.ifAbsent === REQUIRED) this.add(visit.here(BEFORE_ITEMS), 'required', outcome);
    if (!isPresent) this.skipMembers(field, visit);
  }

  /** Notes for a trial, which count only if they are then adopted. */
  draft(): Notes {
    return new Notes();
  }

  adopt(draft: Notes): void {
    for (const note of draft.list) this.list.push(note);
  }

  /** The rules inside an object that was never read. */
  private skipMembers({ type }: FieldNode, visit: Visit): void {
    if (type.kind !== 'object') return;
    type.members.forEach(({ from, field }, order) => {
      const member = visit.along(from, order);
      if (field.presence.ifAbsent === REQUIRED) this.add(member.here(BEFORE_ITEMS), 'required', 'skipped');
      this.skipMembers(field, member);
      this.addSkipped(member, field.rules.checks);
    });
  }
}
