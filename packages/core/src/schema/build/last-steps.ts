import { refuse } from '../../errors/exceptions.js';
import type { FieldNode, LastStep, Member } from '../nodes/nodes.js';
import { itemFieldsOf } from '../nodes/walk.js';
import type { Scope } from './site.js';

// Most members are cast in the order declared, and their rules see each other afterwards. Two kinds need their
// siblings' values while they are still being cast: one with a `../` inside it, and one whose fallback depends on rules
// that look at siblings. Each of those gets a "last step", after the others are cast.

const ALL = '';

/** The siblings that the rules of a field and of its items look at. */
export const seenByRules = ({ rules, lazy, type }: FieldNode): string[] => [
  ...(rules.looksAt === 'all' || lazy ? [ALL] : rules.looksAt),
  ...itemFieldsOf(type).flatMap(seenByRules),
];

export const seenByItemFallbacks = ({ type }: FieldNode): string[] => itemFieldsOf(type).flatMap(seenByFallbacks);

export const seenByFallbacks = (field: FieldNode): string[] =>
  field.fallback ? seenByRules(field) : seenByItemFallbacks(field);

const isLate = ({ isCastLast, field }: Member): boolean => isCastLast || field.fallback?.waitsForSiblings === true;

/** Puts each late member after those that it looks at, or throws where two need each other. */
export function lastStepsOf(members: Member[], { reached }: Scope): LastStep[] {
  const left = members.filter(isLate);
  if (left.length === 0) return [];
  const reaches = (one: Member, other: Member): boolean => reached.get(one.name)?.includes(other.name) === true;
  const sees = (one: Member, other: Member): boolean =>
    one !== other && seenByFallbacks(one.field).some((name) => name === ALL || name === other.name);
  const prefers = (one: Member) => left.find((other) => reaches(one, other) || sees(one, other));
  // Two fallbacks that each see the other are no deadlock: the first is decided on the second's value as it was cast.
  const needs = (one: Member) => left.find((other) => reaches(one, other) || (sees(one, other) && other.isCastLast));

  for (const [at, { field }] of left.entries()) {
    const later = left.slice(at + 1).find((one) => one.field.fallback && seenByFallbacks(field).includes(one.name));
    if (later) refuse(field.where, `it has a fallback and looks at "${later.name}", which must be declared before it`);
  }
  const steps: LastStep[] = [];
  while (left.length > 0) {
    const next = left.find((one) => !prefers(one)) ?? left.find((one) => !needs(one));
    if (!next) {
      const stuck = left.find(({ field }) => seenByFallbacks(field).length > 0)!;
      refuse(stuck.field.where, `its fallback needs "${needs(stuck)!.name}" to be read first, which needs it in turn`);
    }
    const at = members.indexOf(next);
    if (next.isCastLast) steps.push({ at, does: 'cast' });
    if (next.field.fallback?.waitsForSiblings) steps.push({ at, does: 'fallBack' });
    left.splice(left.indexOf(next), 1);
  }
  return steps;
}
