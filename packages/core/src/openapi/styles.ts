import type { FieldNode, TypeNode } from '../schema/nodes/nodes.js';
import { fieldsForKey, isKeyed, itemFieldsOf, membersOf, unwrapField } from '../schema/nodes/walk.js';

// Decides how each parameter is serialized. The OpenAPI writer and the request readers both use this, so they agree.

/**
 * - `scalar`: one value.
 * - `list`: a list of scalars, as a repeated key in a query and with commas elsewhere.
 * - `object`, `map`: scalars by name, in brackets in a query and as `min,1,max,9` elsewhere.
 * - `nested`: an object that contains lists or objects. A query has a bracketed name for each key; elsewhere it is JSON.
 * - `json`: JSON text, for a shape that no OpenAPI style can express.
 */
export type Style = 'scalar' | 'list' | 'object' | 'map' | 'nested' | 'json';

export interface Parameter {
  style: Style;
  /** The fields that read the parameter, with each `oneOf` replaced by its alternatives. */
  fields: FieldNode[];
}

function alternativesOf(declared: FieldNode, seen: FieldNode[] = []): FieldNode[] {
  const field = unwrapField(declared);
  if (field.type.kind !== 'oneOf' || field.casting.castFunc || field.casting.isJson) return [field];
  return seen.includes(field)
    ? []
    : field.type.alternatives.flatMap((alternative) => alternativesOf(alternative, [...seen, field]));
}

/** A field with a `castFunc` counts as a scalar, since the function receives the text as it was sent. */
export const isScalarField = ({ type, casting }: FieldNode): boolean =>
  type.kind === 'scalar' || casting.castFunc !== undefined;

const hasOnlyScalars = (fields: readonly FieldNode[]): boolean =>
  fields.every((field) =>
    alternativesOf(field).every((alternative) => isScalarField(alternative) && !alternative.casting.isJson),
  );

/** Whether JSON text stays a string: the field is a library's union that accepts any string, or a list of those. */
export function keepsJsonText(declared: FieldNode, isItem = false): boolean {
  const { type, casting } = unwrapField(declared);
  if (casting.isJson) return false;
  if (type.kind === 'list') return !isItem && keepsJsonText(type.item, true);
  return type.kind === 'oneOf' && type.takesAnyText;
}

function styleOf(field: FieldNode, hasCommas: boolean): Style {
  const { type } = field;
  if (field.casting.isJson) return 'json';
  if (isScalarField(field)) return 'scalar';
  if (type.kind === 'object' || type.kind === 'variants') {
    const members = membersOf(type);
    return members.every(({ from }) => from.length === 1) && hasOnlyScalars(members.map(({ field }) => field))
      ? 'object'
      : 'nested';
  }
  if (!hasOnlyScalars(itemFieldsOf(type))) return 'json';
  return type.kind === 'map' ? 'map' : hasCommas && 'neverSplits' in type && type.neverSplits ? 'json' : 'list';
}

/** Returns the style of a key that only starts `from` paths: `object` for `range` in `from: ['range', 'min']`. */
function styleOfFromPaths(parent: TypeNode, key: string): Style {
  const members = membersOf(parent).filter(({ from }) => from[0] === key);
  if (members.length === 0) return 'scalar';
  if (!members.every(({ from }) => from.length === 2) || !hasOnlyScalars(members.map(({ field }) => field)))
    return 'json';
  return members.some(({ from }) => typeof from[1] === 'number') ? 'list' : 'object';
}

/** `hasCommas` is true for a path, a header or a cookie, which cannot repeat a key or use brackets. */
export function parameterForKey(parent: TypeNode, key: string, hasCommas: boolean): Parameter {
  return parameterForFields(fieldsForKey(parent, key), parent, key, hasCommas);
}

export function parameterForFields(
  declared: FieldNode[],
  parent: TypeNode,
  key: string,
  hasCommas: boolean,
): Parameter {
  const parameter = parameterByShape(declared, parent, key, hasCommas);
  // `?name={"$gt":""}` is a valid string. Parsing it would give the app an object where it has always had a string.
  const isText = parameter.style === 'json' && declared.some((field) => keepsJsonText(field));
  return isText ? { ...parameter, style: 'scalar' } : parameter;
}

/** Returns the style that all the fields share, or `json` if they need different ones. */
function parameterByShape(declared: FieldNode[], parent: TypeNode, key: string, hasCommas: boolean): Parameter {
  const fields = declared.flatMap((field) => alternativesOf(field));
  const styles = new Set(
    fields.length > 0 ? fields.map((field) => styleOf(field, hasCommas)) : [styleOfFromPaths(parent, key)],
  );
  // A scalar alternative fits any other style.
  if (styles.size > 1) styles.delete('scalar');
  const [style = 'scalar'] = styles;
  const needsBrackets = !hasCommas && ['object', 'map', 'nested'].includes(style);
  if (needsBrackets && isKeyed(parent) && !parent.expandsKeys) return { style: 'json', fields };
  const isNested = style === 'nested' && !hasCommas && fields.length === 1;
  return { style: styles.size > 1 || (style === 'nested' && !isNested) ? 'json' : style, fields };
}
