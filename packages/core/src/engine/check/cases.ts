import { graphemesOf } from '../../rules/measures.js';
import type { Check, ItemRules } from '../../schema/nodes/checks.js';
import { resolved } from '../../schema/nodes/walk.js';
import { Items } from '../state/items.js';
import { Subject } from '../state/subject.js';
import { hasValue, OWN_ERRORS, type Visit } from '../state/visit.js';

/** One value that some rules are for: the subject itself, or one of its items or graphemes. */
export interface Case {
  /** The value, with its verdicts going to `holder` or a part of it. */
  within(holder: Visit): Subject;
  checks: Check[];
}

export const valueCases = (subject: Subject, cases: readonly ItemRules[]): Iterator<Case> =>
  cases.map(({ checks }): Case => ({ within: (holder) => subject.reportingTo(holder), checks })).values();

/** Made one by one, since a list or text may be long. */
export function* itemCases({ field, value, origin, scope }: Subject, cases: readonly ItemRules[]): Generator<Case> {
  const items = Items.of(field, value, origin);
  const values = items?.values ?? graphemesOf(value as string);
  const kept = (): number[] => Array.from(values.keys()).filter((at) => values[at] !== undefined);
  const present = (at: number, holder: Visit): Subject => {
    if (!items) return new Subject(field, values[at], scope, holder);
    const visit = holder.child(items.keyAt(at), OWN_ERRORS);
    return new Subject(resolved(items.fieldAt(at)), values[at], scope, visit, -1, items.visits?.get(at) ?? visit);
  };

  for (const { at: wanted, checks } of cases) {
    if (wanted === undefined) {
      for (let at = 0; at < values.length; at++) {
        if (hasValue(values[at])) yield { within: (holder) => present(at, holder), checks };
      }
      continue;
    }
    const { type } = field;
    const key = type.kind === 'map' ? wanted : Number(wanted);
    const at = typeof key === 'string' ? kept().find((one) => items!.outputKeyAt(one) === key) : kept()[key];
    const absent = (holder: Visit): Subject =>
      new Subject('item' in type ? type.item : field, undefined, scope, holder.child(key, OWN_ERRORS));
    yield { within: at === undefined ? absent : (holder) => present(at, holder), checks };
  }
}

/** Takes a step for each case in turn, waiting where one has to, until a step gives `false` or none is left. */
export function eachCase(cases: Iterator<Case>, visit: Visit, step: (next: Case) => boolean): void {
  while (visit.waits === 0) {
    const next = cases.next();
    if (next.done || !step(next.value)) return;
  }
  visit.after(() => eachCase(cases, visit, step));
}
