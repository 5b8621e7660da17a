import { throwSchemaError } from '../../errors/exceptions.js';
import { foldKey } from '../../input/key-case.js';
import type { Keyed, Member } from '../nodes/nodes.js';
import { confirmationKeys, membersOf } from '../nodes/walk.js';

// Resolves the other keys that an object accepts for its own: `aliases`, and other letter cases under `keyCase: 'any'`.

/** The keys that a member reads directly: its input key, and that of its confirmation. */
export const ownKeysOf = ({ from, field }: Member): string[] =>
  from.length === 0 ? [] : [from[0] as string].concat(confirmationKeys(field));

/**
 * Builds an object's `canonicalKey`, or returns `undefined` if it needs none. Throws if two keys would collide. `keys`
 * are all that the object reads, including those of its `from: []` members.
 */
export function buildKeyResolver(members: Member[], keys: string[], ignoresCase: boolean): Keyed['canonicalKey'] {
  const nestedResolvers = members.flatMap(
    ({ from, field }) => (from.length === 0 && (field.type as Keyed).canonicalKey) || [],
  );
  const exact = new Map(keys.map((key) => [key, key]));
  const keyOwners = members.flatMap((member): [Member, where: string][] =>
    member.from.length === 0
      ? membersOf(member.field.type).map((inner) => [inner, `${member.field.where}.${inner.name}`])
      : [[member, member.field.where]],
  );
  for (const [{ aliases, from }, where] of keyOwners) {
    for (const alias of aliases) {
      if (keys.includes(alias) || (exact.get(alias) ?? from[0]) !== from[0])
        throwSchemaError(where, `aliases has "${alias}", which is an input key already`);
      exact.set(alias, from[0] as string);
    }
  }
  const folded = new Map<string, string>();
  for (const member of ignoresCase ? members : []) {
    for (const name of [...ownKeysOf(member), ...member.aliases]) {
      const [key, other] = [exact.get(name)!, folded.get(foldKey(name))];
      if ((other ?? key) !== key)
        throwSchemaError(member.field.where, `keyCase: "any" cannot tell "${name}" from "${other}"`);
      folded.set(foldKey(name), key);
    }
  }
  if (exact.size === keys.length && !ignoresCase && nestedResolvers.length === 0) return undefined;
  return (key) =>
    exact.get(key) ?? (ignoresCase ? folded.get(foldKey(key)) : undefined) ?? firstCanonicalKey(nestedResolvers, key);
}

/** Returns the result of the first resolver that changes the key, or else the key. */
export function firstCanonicalKey(resolvers: readonly NonNullable<Keyed['canonicalKey']>[], key: string): string {
  for (const canonicalKey of resolvers) if (canonicalKey(key) !== key) return canonicalKey(key);
  return key;
}
