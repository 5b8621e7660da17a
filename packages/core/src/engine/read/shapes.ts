import { FlatValue } from '../../input/flat-keys.js';
import { isListNotation } from '../../input/lists.js';
import type { FieldNode, TypeNode } from '../../schema/nodes/nodes.js';
import { flatAlternativesOf, resolved, unwrapField } from '../../schema/nodes/walk.js';
import { isRecord } from '../../values/records.js';

// Tells whether a raw value is an object, a list or a scalar, and which fields expect that shape.

export type ValueShape = 'scalar' | 'list' | 'object';

export function shapeOf(raw: unknown): ValueShape {
  if (typeof raw !== 'object') return 'scalar';
  if (isListNotation(raw)) return 'list';
  return isRecord(raw) || raw instanceof FlatValue ? 'object' : 'scalar';
}

export function shapeReadBy({ kind }: TypeNode): ValueShape {
  return kind === 'scalar' ? 'scalar' : kind === 'list' || kind === 'tuple' ? 'list' : 'object';
}

/** Whether the test holds for the field or, if it is a union, for one of its alternatives. */
export function someAlternative(declared: FieldNode, test: (alternative: FieldNode) => boolean): boolean {
  const field = unwrapField(declared);
  return field.type.kind === 'oneOf' ? flatAlternativesOf(field.type).some(test) : test(field);
}

/** Whether a value that is not text has the field's shape or, for a scalar, its type. */
export function matchesShape(declared: FieldNode, raw: unknown, shape: ValueShape): boolean {
  const field = unwrapField(declared);
  const { type } = field;
  if (type.kind === 'oneOf')
    return flatAlternativesOf(type).some((alternative) => matchesShape(alternative, raw, shape));
  // A `fromStandard` field that passes the value on uncast may accept any shape.
  return type.kind === 'scalar'
    ? type.matchesAsIs(raw) || (type.name === 'any' && field !== resolved(declared))
    : shapeReadBy(type) === shape;
}

/** Whether the client may have intended this alternative, so that its errors would explain why the `oneOf` failed. */
export function mayBeIntended(raw: unknown, declared: FieldNode): boolean {
  const { type, casting } = unwrapField(declared);
  if (casting.isJson && typeof raw === 'string') return true;
  if (type.kind === 'oneOf') return flatAlternativesOf(type).some((alternative) => mayBeIntended(raw, alternative));
  return shapeReadBy(type) === shapeOf(raw) || (type.kind === 'scalar' && type.matchesAsIs(raw));
}

/** Whether several alternatives may read the value's children. A list may, as it takes an object as its one item. */
export function mayBeReadTwice(raw: unknown, fields: readonly FieldNode[]): boolean {
  if (typeof raw !== 'object' || fields.length < 2) return false;
  const readsChildren = ({ type }: FieldNode): boolean =>
    Array.isArray(raw) ? shapeReadBy(type) === 'list' : type.kind !== 'scalar';
  let count = 0;
  for (const field of fields) if (someAlternative(field, readsChildren)) count++;
  return count > 1;
}
