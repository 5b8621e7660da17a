import { isFlatKey } from '../../input/flat-keys.js';
import type { FieldNode, Keyed, Member, ObjectNode } from '../nodes/nodes.js';
import { membersOf, objectsOf } from '../nodes/walk.js';
import { ownKeysOf } from './aliases.js';

// Works out which input keys an object reads, from its members.

const mayHaveNestedKeys = ({ type, lazy, casting }: FieldNode): boolean =>
  type.kind !== 'scalar' || type.readsObjects || lazy !== undefined || casting.castFunc !== undefined;

/** Whether a member may read nested keys under `key`, so that `key.x` is a path and not one name. */
function nestsUnder({ from, field }: Member, key: string): boolean {
  if (from.length === 0) return (field.type as Keyed).nestsWithDot(key, undefined);
  return from[0] === key && (from.length > 1 || mayHaveNestedKeys(field));
}

/** Builds the `Keyed` part of an object or `variants` node. For `variants`, `members` are those of all the branches. */
export function buildKeyed(
  keys: string[],
  members: Member[],
  canonicalKey: Keyed['canonicalKey'],
  expandsKeys: boolean,
): Keyed {
  const named = canonicalKey ? [...keys, ...members.flatMap(aliasesOf)] : keys;
  // These are computed on first use, since only flat keys need them and most objects are never sent any.
  let declared: Set<string> | undefined;
  let nesting: Set<string> | undefined;
  const nestingKeys = (): string[] =>
    members.flatMap((member) => keysOf(member).filter((key) => nestsUnder(member, key)));
  return {
    keys,
    canonicalKey,
    expandsKeys,
    literalKeys: named.filter(isFlatKey).sort((a, b) => b.length - a.length),
    declares: (name) => (declared ??= new Set(keys)).has(canonicalKey?.(name) ?? name),
    nestsWithDot: (name) => (nesting ??= new Set(nestingKeys())).has(canonicalKey?.(name) ?? name),
  };
}

/** The input keys that a member reads. */
const keysOf = (member: Member): string[] =>
  member.from.length === 0 ? (member.field.type as Keyed).keys : ownKeysOf(member);

/** Numbers the keys that the members read, and sets each member's `slot` to the number of its first key. */
export function assignSlots(members: Member[]): Map<string, number> {
  const slots = new Map<string, number>();
  for (const member of members) {
    for (const key of keysOf(member)) if (!slots.has(key)) slots.set(key, slots.size);
    member.slot = slots.get(member.from[0] as string) ?? -1;
  }
  return slots;
}

const aliasesOf = ({ from, aliases, field }: Member): readonly string[] =>
  from.length === 0 ? membersOf(field.type).flatMap(aliasesOf) : aliases;

/** The keys that `pick` or `omit` took out of a `from: []` member. */
export const removedKeysOf = ({ from, field }: Member): string[] =>
  from.length === 0 ? objectsOf(field.type).flatMap(({ removed }) => removed) : [];

/** Every name and key of a member. After `pick` or `omit` removes it, `unknown: 'keep'` must not let these back in. */
export function namesOf(member: Member): string[] {
  const inner =
    member.from.length === 0 ? objectsOf(member.field.type).flatMap(({ members }) => members.flatMap(namesOf)) : [];
  return [member.name, member.outputKey, ...keysOf(member), ...member.aliases, ...inner, ...removedKeysOf(member)];
}

/** The `from` paths of the members, with `from: []` objects replaced by their own members' paths. */
export const pathsOf = (members: readonly Member[]): ObjectNode['paths'] =>
  members.flatMap(({ from, field: { type } }) =>
    from.length === 0 && type.kind === 'object' ? pathsOf(type.members) : [from],
  );
