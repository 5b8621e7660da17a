import { REQUIRED } from '../../errors/issue-defs.js';
import { pathTo } from '../../input/place.js';
import type { Check } from '../../schema/nodes/checks.js';
import type { FieldNode } from '../../schema/nodes/nodes.js';
import type { RuleOutcome } from './call.js';
import { BEFORE_ITEMS, type Frame } from './frame.js';

/** Records whether each rule passed, failed or was skipped. Only a call of `explain` has one. */
export class Trace {
  readonly list: { frame: Frame; outcome: RuleOutcome }[] = [];

  add(frame: Frame, code: string, outcome: RuleOutcome['outcome']): void {
    this.list.push({ frame, outcome: { path: pathTo(frame), code, outcome } });
  }

  addSkipped(frame: Frame, checks: readonly Check[]): void {
    for (const check of checks) {
      if (check.kind === 'when') this.addSkipped(frame, check.checks);
      else if (check.kind === 'items') for (const rules of check.cases) this.addSkipped(frame, rules.checks);
      else this.add(frame, check.issueDef.code, 'skipped');
    }
  }

  /** Records `required`, which is decided while casting and so is not among the field's checks. */
  addPresence(field: FieldNode, frame: Frame, isPresent: boolean): void {
    const outcome = !isPresent && frame.hasError ? 'failed' : 'passed';
    if (field.presence.ifAbsent === REQUIRED) this.add(frame.samePlace(BEFORE_ITEMS), 'required', outcome);
    if (!isPresent) this.skipMembers(field, frame);
  }

  /** A separate trace for an attempt. Its entries count only if it is then passed to `adopt`. */
  draft(): Trace {
    return new Trace();
  }

  adopt(draft: Trace): void {
    for (const entry of draft.list) this.list.push(entry);
  }

  /** Records as skipped all the rules inside an object that was never read. */
  private skipMembers({ type }: FieldNode, frame: Frame): void {
    if (type.kind !== 'object') return;
    type.members.forEach(({ from, field }, order) => {
      const member = frame.descendant(from, order);
      if (field.presence.ifAbsent === REQUIRED) this.add(member.samePlace(BEFORE_ITEMS), 'required', 'skipped');
      this.skipMembers(field, member);
      this.addSkipped(member, field.rules.checks);
    });
  }
}
