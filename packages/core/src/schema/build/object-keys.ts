import { looksFlat } from '../../input/flat-keys.js';
import type { FieldNode, Keyed, Member, ObjectNode } from '../nodes/nodes.js';
import { membersOf, objectsOf } from '../nodes/walk.js';
import { ownKeysOf } from './spellings.js';

// The input keys that an object reads, from its members.

const opensWithDot = ({ type, lazy, reading }: FieldNode): boolean =>
  type.kind !== 'scalar' || type.readsParts || lazy !== undefined || reading.castFunc !== undefined;

function opensKey({ from, field }: Member, key: string): boolean {
  if (from.length === 0) return (field.type as Keyed).opensWithDot(key, undefined);
  return from[0] === key && (from.length > 1 || opensWithDot(field));
}

/** `members` are those of all the objects that may read the keys. */
export function keyed(keys: string[], members: Member[], respell: Keyed['respell'], expandsKeys: boolean): Keyed {
  const named = respell ? [...keys, ...members.flatMap(aliasesOf)] : keys;
  // These are worked out on first use, since only bracket keys need them and most objects are never sent any.
  let declared: Set<string> | undefined;
  let open: Set<string> | undefined;
  const openKeys = (): string[] => members.flatMap((member) => keysOf(member).filter((key) => opensKey(member, key)));
  return {
    keys,
    respell,
    expandsKeys,
    literalKeys: named.filter(looksFlat).sort((one, other) => other.length - one.length),
    declares: (name) => (declared ??= new Set(keys)).has(respell?.(name) ?? name),
    opensWithDot: (name) => (open ??= new Set(openKeys())).has(respell?.(name) ?? name),
  };
}

/** The input keys that a member reads. */
const keysOf = (member: Member): string[] =>
  member.from.length === 0 ? (member.field.type as Keyed).keys : ownKeysOf(member);

/** Numbers the keys that members read, and tells each member where its first one stands. */
export function slotsOf(members: Member[]): Map<string, number> {
  const slots = new Map<string, number>();
  for (const member of members) {
    for (const key of keysOf(member)) if (!slots.has(key)) slots.set(key, slots.size);
    member.slot = slots.get(member.from[0] as string) ?? -1;
  }
  return slots;
}

const aliasesOf = ({ from, aliases, field }: Member): readonly string[] =>
  from.length === 0 ? membersOf(field.type).flatMap(aliasesOf) : aliases;

/** What `pick` or `omit` took out of a nested object that reads its parent's keys. */
export const removedKeysOf = ({ from, field }: Member): string[] =>
  from.length === 0 ? objectsOf(field.type).flatMap(({ removed }) => removed) : [];

/** Every name by which a member is known, to be remembered when `pick` or `omit` takes it out. */
export function namesOf(member: Member): string[] {
  const inner =
    member.from.length === 0 ? objectsOf(member.field.type).flatMap(({ members }) => members.flatMap(namesOf)) : [];
  return [member.name, member.outputKey, ...keysOf(member), ...member.aliases, ...inner, ...removedKeysOf(member)];
}

/** The paths that members read, with those of nested objects that share their keys. */
export const pathsOf = (members: readonly Member[]): ObjectNode['paths'] =>
  members.flatMap(({ from, field: { type } }) =>
    from.length === 0 && type.kind === 'object' ? pathsOf(type.members) : [from],
  );
