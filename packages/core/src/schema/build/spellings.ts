import { refuse } from '../../errors/exceptions.js';
import { foldKey } from '../../input/key-case.js';
import type { Keyed, Member } from '../nodes/nodes.js';
import { confirmationKeys, membersOf } from '../nodes/walk.js';

// The other keys that stand for an object's own: aliases, and those of `keyCase: 'any'`.

export const ownKeysOf = ({ from, field }: Member): string[] =>
  from.length === 0 ? [] : [from[0] as string].concat(confirmationKeys(field));

/** `keys` are all that the object reads, those of the objects that share them included. */
export function respeller(members: Member[], keys: string[], folds: boolean): Keyed['respell'] {
  const sharers = members.flatMap(({ from, field }) => (from.length === 0 && (field.type as Keyed).respell) || []);
  const exact = new Map(keys.map((key) => [key, key]));
  const readers = members.flatMap((member): [Member, where: string][] =>
    member.from.length === 0
      ? membersOf(member.field.type).map((inner) => [inner, `${member.field.where}.${inner.name}`])
      : [[member, member.field.where]],
  );
  for (const [{ aliases, from }, where] of readers) {
    for (const alias of aliases) {
      if (keys.includes(alias) || (exact.get(alias) ?? from[0]) !== from[0])
        refuse(where, `aliases has "${alias}", which is an input key already`);
      exact.set(alias, from[0] as string);
    }
  }
  const folded = new Map<string, string>();
  for (const member of folds ? members : []) {
    for (const name of [...ownKeysOf(member), ...member.aliases]) {
      const [key, other] = [exact.get(name)!, folded.get(foldKey(name))];
      if ((other ?? key) !== key) refuse(member.field.where, `keyCase: "any" cannot tell "${name}" from "${other}"`);
      folded.set(foldKey(name), key);
    }
  }
  if (exact.size === keys.length && !folds && sharers.length === 0) return undefined;
  return (key) => exact.get(key) ?? (folds ? folded.get(foldKey(key)) : undefined) ?? firstRespelling(sharers, key);
}

export function firstRespelling(respellers: readonly NonNullable<Keyed['respell']>[], key: string): string {
  for (const respell of respellers) if (respell(key) !== key) return respell(key);
  return key;
}
