import { Branch } from '../../input/flat-keys.js';
import { isSpeltAsList } from '../../input/lists.js';
import type { FieldNode, TypeNode } from '../../schema/nodes/nodes.js';
import { leavesOf, outlined, resolved } from '../../schema/nodes/walk.js';
import { isRecord } from '../../values/records.js';
// Whether a value is an object, a list or a single value, and which fields expect that.

export type ValueShape = 'single' | 'list' | 'object';

export function shapeOf(raw: unknown): ValueShape {
  if (typeof raw !== 'object') return 'single';
  if (isSpeltAsList(raw)) return 'list';
  return isRecord(raw) || raw instanceof Branch ? 'object' : 'single';
}

export function shapeReadBy({ kind }: TypeNode): ValueShape {
  return kind === 'scalar' ? 'single' : kind === 'list' || kind === 'tuple' ? 'list' : 'object';
}

/** Whether the test holds for the field or, if it is a union, for one of its alternatives. */
export function someLeaf(declared: FieldNode, test: (leaf: FieldNode) => boolean): boolean {
  const field = outlined(declared);
  return field.type.kind === 'oneOf' ? leavesOf(field.type).some(test) : test(field);
}

/** Whether a value that is not text has a field's type already. */
export function hasOwnShape(declared: FieldNode, raw: unknown, shape: ValueShape): boolean {
  const field = outlined(declared);
  const { type } = field;
  if (type.kind === 'oneOf') return leavesOf(type).some((leaf) => hasOwnShape(leaf, raw, shape));
  // Another library that gets the value as it was sent may have any shape in mind.
  return type.kind === 'scalar'
    ? type.owns(raw) || (type.name === 'any' && field !== resolved(declared))
    : shapeReadBy(type) === shape;
}

/** Whether the sender may have meant an alternative, so that its errors say why the `oneOf` failed. */
export function hasShapeOf(raw: unknown, declared: FieldNode): boolean {
  const { type, reading } = outlined(declared);
  if (reading.isJson && typeof raw === 'string') return true;
  if (type.kind === 'oneOf') return leavesOf(type).some((leaf) => hasShapeOf(raw, leaf));
  return shapeReadBy(type) === shapeOf(raw) || (type.kind === 'scalar' && type.owns(raw));
}

/** Whether several alternatives can read what is inside a value. A list takes an object for its one item. */
export function mayBeOpenedTwice(raw: unknown, fields: readonly FieldNode[]): boolean {
  if (typeof raw !== 'object' || fields.length < 2) return false;
  const opens = ({ type }: FieldNode): boolean =>
    Array.isArray(raw) ? shapeReadBy(type) === 'list' : type.kind !== 'scalar';
  let count = 0;
  for (const field of fields) if (someLeaf(field, opens)) count++;
  return count > 1;
}
