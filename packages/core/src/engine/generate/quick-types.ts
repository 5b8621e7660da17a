import type { CompositeNode, FieldNode, TypeNode } from '../../schema/nodes/nodes.js';
import { familyOf, innerFieldsOf, resolved } from '../../schema/nodes/walk.js';
import { hasPlainKeys } from './object-keys.js';

// Which types get a quick reader: those that run no code of the user's, so that nobody can tell if a value is read twice.

const MOST_ALTERNATIVES = 64;

const known = new WeakMap<TypeNode, boolean>();

export const defaultsToEmptyList = ({ type, default: ifUnsent }: FieldNode): boolean =>
  type.kind === 'list' && Array.isArray(ifUnsent?.written) && ifUnsent.written.length === 0;

/** Whether a default has to be read each time, as one that is an object has. */
export const readsItsDefault = (field: FieldNode): boolean =>
  field.default !== undefined && field.default.constant === undefined && !defaultsToEmptyList(field);

function suitsField(field: FieldNode): boolean {
  const { type, needs, reading, presence } = field;
  const isPrepared =
    reading.isJson || presence.dropsBlank || (reading.repeated !== undefined && type.kind !== 'scalar');
  return !needs.hasCallbacks && !isPrepared && !(field.default && field.default.written === undefined);
}

function suitsType(type: TypeNode): boolean {
  switch (type.kind) {
    case 'scalar':
      return !type.isCustom && type.family !== 'file';
    case 'list':
    case 'tuple':
      return !type.isDeclared;
    case 'map':
      return type.key === undefined || familyOf(type.key.type) === 'text';
    case 'oneOf':
      return type.alternatives.length <= MOST_ALTERNATIVES;
    case 'variants':
      return [type.selector, ...type.branches.values()].every(suitsType);
    case 'object':
      return hasPlainKeys(type) && type.unknown !== 'keep' && type.members.every(({ from }) => from.length === 1);
  }
}

export function canBeQuick(root: CompositeNode): boolean {
  if (root.hasCallbacks) return false;
  const types = new Set<TypeNode>([root]);
  for (const type of types) {
    if (known.get(type)) continue;
    const fields = innerFieldsOf(type).flatMap((declared) => {
      const field = resolved(declared);
      return readsItsDefault(field) ? [field, field.default!.reader()] : field;
    });
    if (known.has(type) || !suitsType(type) || !fields.every(suitsField)) {
      known.set(root, false);
      return false;
    }
    for (const field of fields) types.add(field.type);
  }
  for (const type of types) if (type.kind !== 'scalar') known.set(type, true);
  return true;
}
