import type { CompositeNode, FieldNode, TypeNode } from '../../schema/nodes/nodes.js';
import { familyOf, innerFieldsOf, resolved } from '../../schema/nodes/walk.js';
import { hasPlainKeys } from './object-keys.js';

// Decides which types get a pure reader. They must run no user code, so that reading a value again after a bailout has
// no visible effect.

const MAX_ALTERNATIVES = 64;

const purity = new WeakMap<TypeNode, boolean>();

export const defaultsToEmptyList = ({ type, default: fieldDefault }: FieldNode): boolean =>
  type.kind === 'list' && Array.isArray(fieldDefault?.written) && fieldDefault.written.length === 0;

/** Whether the default has to be cast on each use, as an object has. A primitive or `[]` is written into the code. */
export const readsItsDefault = (field: FieldNode): boolean =>
  field.default !== undefined && field.default.constant === undefined && !defaultsToEmptyList(field);

function isPureField(field: FieldNode): boolean {
  const { type, needs, casting, presence } = field;
  const isPrepared =
    casting.isJson || presence.absentIfAllBlank || (casting.repeated !== undefined && type.kind !== 'scalar');
  return !needs.hasCallbacks && !isPrepared && !(field.default && field.default.written === undefined);
}

function isPureType(type: TypeNode): boolean {
  switch (type.kind) {
    case 'scalar':
      return !type.isCustom && type.family !== 'file';
    case 'list':
    case 'tuple':
      return !type.isExplicit;
    case 'map':
      return type.key === undefined || familyOf(type.key.type) === 'text';
    case 'oneOf':
      return type.alternatives.length <= MAX_ALTERNATIVES;
    case 'variants':
      return [type.selector, ...type.branches.values()].every(isPureType);
    case 'object':
      return hasPlainKeys(type) && type.unknown !== 'keep' && type.members.every(({ from }) => from.length === 1);
  }
}

/** Whether a type and all the types inside it can be read by a pure reader. The result is cached. */
export function isPure(root: CompositeNode): boolean {
  if (root.hasCallbacks) return false;
  const types = new Set<TypeNode>([root]);
  for (const type of types) {
    if (purity.get(type)) continue;
    const fields = innerFieldsOf(type).flatMap((declared) => {
      const field = resolved(declared);
      return readsItsDefault(field) ? [field, field.default!.reader()] : field;
    });
    if (purity.has(type) || !isPureType(type) || !fields.every(isPureField)) {
      purity.set(root, false);
      return false;
    }
    for (const field of fields) types.add(field.type);
  }
  for (const type of types) if (type.kind !== 'scalar') purity.set(type, true);
  return true;
}
