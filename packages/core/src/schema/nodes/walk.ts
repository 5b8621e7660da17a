import type { MessageOptions } from '../../errors/messages.js';
import { headOf } from '../../input/flat-keys.js';
import { foldKey } from '../../input/key-case.js';
import type { Family } from '../../types/scalar.js';
import { allChecks } from './checks.js';
import type { CollectionNode, FieldNode, Member, ObjectNode, OneOfNode, TypeNode, VariantsNode } from './nodes.js';
// Questions about nodes, which the engine, the writers and the adapters share.

export const resolved = (field: FieldNode): FieldNode => (field.lazy === undefined ? field : field.lazy.resolve());

/**
 * The field to look at for a schema's structure: past any `lazy`, and for `fromStandard`, our outline of what it reads.
 */
export function unwrapField(declared: FieldNode): FieldNode {
  const field = resolved(declared);
  return field.delegate ? resolved(field.delegate.inputField()) : field;
}

export const isCollection = (type: TypeNode): type is CollectionNode =>
  type.kind === 'list' || type.kind === 'tuple' || type.kind === 'map';

export const itemFieldsOf = (type: TypeNode): readonly FieldNode[] => {
  if (type.kind === 'map') return type.key ? [type.item, type.key] : [type.item];
  return type.kind === 'list' ? [type.item] : type.kind === 'tuple' ? type.items : [];
};

export const isKeyed = (type: TypeNode): type is ObjectNode | VariantsNode =>
  type.kind === 'object' || type.kind === 'variants';

/**
 * Whether an unknown key may be kept. If `role` may not, neither may `role.admin`, which a database may take for a
 * path.
 */
export const mayKeepUnknownKey = ({ reservedKeys, removed, ignoresKeyCase }: ObjectNode, key: string): boolean =>
  !reservedKeys?.has(key) &&
  !removed.includes(headOf(key)) &&
  !(ignoresKeyCase && [key, headOf(key)].some((name) => removed.includes(foldKey(name))));

export const objectsOf = (type: TypeNode): ObjectNode[] =>
  type.kind === 'object' ? [type] : type.kind === 'variants' ? [...type.branches.values()] : [];

/** The members that read an object's keys, in any of its variants, with those of nested objects that share them. */
export const membersOf = (type: TypeNode): Member[] =>
  objectsOf(type).flatMap(({ members }) =>
    members.flatMap((member) => (member.from.length === 0 ? membersOf(member.field.type) : member)),
  );

/** The fields that read all of what is under a key. */
export const fieldsForKey = (type: TypeNode, key: string): FieldNode[] =>
  membersOf(type).flatMap(({ from, aliases, field }) =>
    from.length === 1 && (from[0] === key || aliases.includes(key)) ? field : [],
  );

/** The keys that an object reads by name: its own, and its members' aliases. */
export const keysAndAliasesOf = (type: TypeNode): string[] =>
  isKeyed(type) ? [...new Set([...type.keys, ...membersOf(type).flatMap(({ aliases }) => aliases)])] : [];

/** Whether the field takes an object of keys, as a request part is. */
export function takesKeys(field: FieldNode): boolean {
  const { type } = unwrapField(field);
  return isKeyed(type) || type.kind === 'map' || (type.kind === 'oneOf' && type.alternatives.every(takesKeys));
}

export function familyOf(type: TypeNode): Family {
  return type.kind === 'scalar' ? type.family : type.kind === 'list' || type.kind === 'map' ? type.kind : 'other';
}

export const confirmationKeys = ({ rules }: FieldNode): string[] =>
  rules.areStatic ? [] : allChecks(rules.checks).flatMap((check) => (check.kind === 'confirmation' ? check.key : []));

/** The fields directly inside a type. */
export function innerFieldsOf(type: TypeNode): readonly FieldNode[] {
  if (type.kind === 'object') return type.members.map(({ field }) => field);
  if (type.kind === 'variants') return objectsOf(type).flatMap(innerFieldsOf);
  return type.kind === 'oneOf' ? type.alternatives : itemFieldsOf(type);
}

/** Whether the test holds for the field or for any inside it. Each is asked once, however often it is used. */
export function someField(root: FieldNode, test: (field: FieldNode) => boolean): boolean {
  const fields = new Set([root]);
  for (const declared of fields) {
    if (test(declared)) return true;
    const target = declared.lazy?.resolve() ?? declared.delegate?.inputField();
    for (const inner of target ? [target] : innerFieldsOf(declared.type)) fields.add(inner);
  }
  return false;
}

/** The alternatives of a union, with those of the unions among them in their place. */
export function flatAlternativesOf(union: OneOfNode): FieldNode[] {
  const seen = new Set<TypeNode>();
  const flatten = (type: OneOfNode): FieldNode[] => {
    if (seen.has(type)) return [];
    seen.add(type);
    return type.alternatives
      .map(unwrapField)
      .flatMap((field) => (field.type.kind === 'oneOf' ? flatten(field.type) : field));
  };
  return (union.flatAlternatives ??= flatten(union));
}

/** Words the errors of an object's own `func` and `into`. */
export const objectMessageOptions = (field: FieldNode, { messageOptions }: ObjectNode): MessageOptions => ({
  ...messageOptions,
  label: field.label,
  message: field.message ?? messageOptions.message,
});
