import { graphemesOf } from '../../rules/measures.js';
import type { Check, ItemRules } from '../../schema/nodes/checks.js';
import { resolved } from '../../schema/nodes/walk.js';
import { type Frame, hasValue, OWN_ERRORS } from '../state/frame.js';
import { Items } from '../state/items.js';
import { Subject } from '../state/subject.js';

// Iterates over the values that a nested set of rules applies to, for `not`, `anyOf`, `each`, `some`, `none` and `at`.

/** A set of checks and one value to run them on: the subject itself, or one of its items or graphemes. */
export interface Case {
  /** Returns the value as a subject whose errors go to `parentFrame` or a child of it. */
  subjectAt(parentFrame: Frame): Subject;
  checks: Check[];
}

export const valueCases = (subject: Subject, cases: readonly ItemRules[]): Iterator<Case> =>
  cases.map(({ checks }): Case => ({ subjectAt: (parentFrame) => subject.reportingTo(parentFrame), checks })).values();

/** Yields a case for each item or grapheme that the rules apply to. It is lazy, since a list or text may be long. */
export function* itemCases({ field, value, castFrame, scope }: Subject, cases: readonly ItemRules[]): Generator<Case> {
  const items = Items.of(field, value, castFrame);
  const values = items?.values ?? graphemesOf(value as string);
  const kept = (): number[] => Array.from(values.keys()).filter((index) => values[index] !== undefined);
  const present = (index: number, parentFrame: Frame): Subject => {
    if (!items) return new Subject(field, values[index], scope, parentFrame);
    const frame = parentFrame.child(items.keyAt(index), OWN_ERRORS);
    const itemCastFrame = items.frames?.get(index) ?? frame;
    return new Subject(resolved(items.fieldAt(index)), values[index], scope, frame, -1, itemCastFrame);
  };

  for (const { at: wanted, checks } of cases) {
    if (wanted === undefined) {
      for (let index = 0; index < values.length; index++) {
        if (hasValue(values[index])) yield { subjectAt: (parentFrame) => present(index, parentFrame), checks };
      }
      continue;
    }
    const { type } = field;
    const key = type.kind === 'map' ? wanted : Number(wanted);
    const index =
      typeof key === 'string' ? kept().find((position) => items!.outputKeyAt(position) === key) : kept()[key];
    const absent = (parentFrame: Frame): Subject =>
      new Subject('item' in type ? type.item : field, undefined, scope, parentFrame.child(key, OWN_ERRORS));
    yield { subjectAt: index === undefined ? absent : (parentFrame) => present(index, parentFrame), checks };
  }
}

/** Calls `step` for each case in turn, pausing while the frame waits, until `step` returns `false` or none is left. */
export function eachCase(cases: Iterator<Case>, frame: Frame, step: (next: Case) => boolean): void {
  while (frame.pendingCount === 0) {
    const next = cases.next();
    if (next.done || !step(next.value)) return;
  }
  frame.whenIdle(() => eachCase(cases, frame, step));
}
