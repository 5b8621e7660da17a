import { throwSchemaError } from '../../errors/exceptions.js';
import type { DeferredStep, FieldNode, Member } from '../nodes/nodes.js';
import { itemFieldsOf } from '../nodes/walk.js';
import type { ShapeScope } from './env.js';

// Most members are cast in the order declared, and their rules see each other afterwards. Two kinds need their
// siblings' values while they are still being cast: one with a `../` inside it, and one whose fallback depends on rules
// that look at siblings. Each of those gets a "last step", after the others are cast.

const ALL_SIBLINGS = '';

/** The siblings that the rules of a field and of its items look at. */
export const ruleDependencies = ({ rules, lazy, type }: FieldNode): string[] => [
  ...(rules.dependsOn === 'all' || lazy ? [ALL_SIBLINGS] : rules.dependsOn),
  ...itemFieldsOf(type).flatMap(ruleDependencies),
];

export const itemFallbackDependencies = ({ type }: FieldNode): string[] =>
  itemFieldsOf(type).flatMap(fallbackDependencies);

export const fallbackDependencies = (field: FieldNode): string[] =>
  field.fallback ? ruleDependencies(field) : itemFallbackDependencies(field);

const needsDeferredStep = ({ isDeferred, field }: Member): boolean =>
  isDeferred || field.fallback?.waitsForSiblings === true;

/** Puts each late member after those that it looks at, or throws where two need each other. */
export function deferredStepsOf(members: Member[], { outerRefs }: ShapeScope): DeferredStep[] {
  const remaining = members.filter(needsDeferredStep);
  if (remaining.length === 0) return [];
  const refersTo = (member: Member, other: Member): boolean =>
    outerRefs.get(member.name)?.includes(other.name) === true;
  const fallbackReads = (member: Member, other: Member): boolean =>
    member !== other && fallbackDependencies(member.field).some((name) => name === ALL_SIBLINGS || name === other.name);
  const softDependency = (member: Member) =>
    remaining.find((other) => refersTo(member, other) || fallbackReads(member, other));
  // Two fallbacks that each see the other are no deadlock: the first is decided on the second's value as it was cast.
  const hardDependency = (member: Member) =>
    remaining.find((other) => refersTo(member, other) || (fallbackReads(member, other) && other.isDeferred));

  for (const [index, { field }] of remaining.entries()) {
    const later = remaining
      .slice(index + 1)
      .find((member) => member.field.fallback && fallbackDependencies(field).includes(member.name));
    if (later)
      throwSchemaError(field.where, `it has a fallback and looks at "${later.name}", which must be declared before it`);
  }
  const steps: DeferredStep[] = [];
  while (remaining.length > 0) {
    const next =
      remaining.find((member) => !softDependency(member)) ?? remaining.find((member) => !hardDependency(member));
    if (!next) {
      const stuck = remaining.find(({ field }) => fallbackDependencies(field).length > 0)!;
      throwSchemaError(
        stuck.field.where,
        `its fallback needs "${hardDependency(stuck)!.name}" to be read first, which needs it in turn`,
      );
    }
    const index = members.indexOf(next);
    if (next.isDeferred) steps.push({ at: index, action: 'cast' });
    if (next.field.fallback?.waitsForSiblings) steps.push({ at: index, action: 'fallBack' });
    remaining.splice(remaining.indexOf(next), 1);
  }
  return steps;
}
