import { throwSchemaError } from '../../errors/exceptions.js';
import type { DeferredStep, FieldNode, Member } from '../nodes/nodes.js';
import { itemFieldsOf } from '../nodes/walk.js';
import type { ShapeScope } from './env.js';

// Most members are cast in the order declared, and their rules run afterwards. Two kinds need their siblings' values
// earlier: a member with a `../` inside it, and one whose fallback depends on rules that read siblings. Each of those
// gets a deferred step, which runs after the other members are cast.

const ALL_SIBLINGS = '';

/** The names of the siblings that the rules of a field and of its items read. */
export const ruleDependencies = ({ rules, lazy, type }: FieldNode): string[] => [
  ...(rules.dependsOn === 'all' || lazy ? [ALL_SIBLINGS] : rules.dependsOn),
  ...itemFieldsOf(type).flatMap(ruleDependencies),
];

export const itemFallbackDependencies = ({ type }: FieldNode): string[] =>
  itemFieldsOf(type).flatMap(fallbackDependencies);

/** The names of the siblings that must be cast before a fallback of the field or of its items can be decided. */
export const fallbackDependencies = (field: FieldNode): string[] =>
  field.fallback ? ruleDependencies(field) : itemFallbackDependencies(field);

const needsDeferredStep = ({ isDeferred, field }: Member): boolean =>
  isDeferred || field.fallback?.waitsForSiblings === true;

/** Orders the deferred members so that each comes after those that it depends on. Throws for a cycle. */
export function deferredStepsOf(members: Member[], { outerRefs }: ShapeScope): DeferredStep[] {
  const remaining = members.filter(needsDeferredStep);
  if (remaining.length === 0) return [];
  const refersTo = (member: Member, other: Member): boolean =>
    outerRefs.get(member.name)?.includes(other.name) === true;
  const fallbackReads = (member: Member, other: Member): boolean =>
    member !== other && fallbackDependencies(member.field).some((name) => name === ALL_SIBLINGS || name === other.name);
  const softDependency = (member: Member) =>
    remaining.find((other) => refersTo(member, other) || fallbackReads(member, other));
  // Two fallbacks that read each other are no deadlock: the first is decided on the second's cast value.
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
    if (next.isDeferred) steps.push({ index: index, action: 'cast' });
    if (next.field.fallback?.waitsForSiblings) steps.push({ index: index, action: 'fallBack' });
    remaining.splice(remaining.indexOf(next), 1);
  }
  return steps;
}
