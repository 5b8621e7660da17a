import type { MessageOptions } from '../../errors/messages.js';
import { headOf } from '../../input/flat-keys.js';
import { foldKey } from '../../input/key-case.js';
import type { Family } from '../../types/scalar.js';
import { allChecks } from './checks.js';
import type { CollectionNode, FieldNode, Member, ObjectNode, OneOfNode, TypeNode, VariantsNode } from './nodes.js';

// Queries on nodes, shared by the engine, the writers and the adapters.

/** Returns the target of a `lazy` field, or any other field itself. */
export const resolved = (field: FieldNode): FieldNode => (field.lazy === undefined ? field : field.lazy.resolve());

/** Returns the field with the real structure: the target of a `lazy`, or the input field of a `fromStandard`. */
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
 * Whether `unknown: 'keep'` may keep a key. If `role` was omitted, `role.admin` is dropped too, since a database may
 * read it as a path.
 */
export const mayKeepUnknownKey = ({ reservedKeys, removed, ignoresKeyCase }: ObjectNode, key: string): boolean =>
  !reservedKeys?.has(key) &&
  !removed.includes(headOf(key)) &&
  !(ignoresKeyCase && [key, headOf(key)].some((name) => removed.includes(foldKey(name))));

/** An object node itself, or the branches of `variants`. Empty for any other type. */
export const objectsOf = (type: TypeNode): ObjectNode[] =>
  type.kind === 'object' ? [type] : type.kind === 'variants' ? [...type.branches.values()] : [];

/** The members that read an object's keys, in all its variants, with `from: []` objects replaced by their members. */
export const membersOf = (type: TypeNode): Member[] =>
  objectsOf(type).flatMap(({ members }) =>
    members.flatMap((member) => (member.from.length === 0 ? membersOf(member.field.type) : member)),
  );

/** The fields that read the whole value under a key or alias. With `variants` there can be several. */
export const fieldsForKey = (type: TypeNode, key: string): FieldNode[] =>
  membersOf(type).flatMap(({ from, aliases, field }) =>
    from.length === 1 && (from[0] === key || aliases.includes(key)) ? field : [],
  );

/** All the input keys that an object reads, including aliases. */
export const keysAndAliasesOf = (type: TypeNode): string[] =>
  isKeyed(type) ? [...new Set([...type.keys, ...membersOf(type).flatMap(({ aliases }) => aliases)])] : [];

/** Whether the field expects an object or a map, as the schema of a request part does. */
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

/** Whether the test holds for the field or any field inside it. Each is tested once, so recursion is safe. */
export function someField(root: FieldNode, test: (field: FieldNode) => boolean): boolean {
  const fields = new Set([root]);
  for (const declared of fields) {
    if (test(declared)) return true;
    const target = declared.lazy?.resolve() ?? declared.delegate?.inputField();
    for (const inner of target ? [target] : innerFieldsOf(declared.type)) fields.add(inner);
  }
  return false;
}

/** A union's alternatives, with nested unions flattened: `oneOf(a, oneOf(b, c))` gives `[a, b, c]`. */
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

/** The message options for errors from an object's own `func` and `into`. The field's `message` beats the schema's. */
export const objectMessageOptions = (field: FieldNode, { messageOptions }: ObjectNode): MessageOptions => ({
  ...messageOptions,
  label: field.label,
  message: field.message ?? messageOptions.message,
});
