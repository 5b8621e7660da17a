import type { FieldNode, TypeNode } from '../schema/nodes/nodes.js';
import { fieldsForKey, isKeyed, itemFieldsOf, membersOf, unwrapField } from '../schema/nodes/walk.js';

// How a parameter travels. The OpenAPI writers describe it from this, and the adapters read it from this.

/**
 * - `single`: one text.
 * - `list`: single values, as repeats in a query and with commas elsewhere.
 * - `object`, `map`: single values by name, in brackets in a query and as `min,1,max,9` elsewhere.
 * - `nested`: an object that holds more. A query has a bracket name for each part of it; elsewhere it is JSON.
 * - `json`: what no style can carry.
 */
export type Style = 'scalar' | 'list' | 'object' | 'map' | 'nested' | 'json';

export interface Parameter {
  style: Style;
  /** The fields that read it, with the alternatives of each `oneOf` in its place. */
  fields: FieldNode[];
}

function alternativesOf(declared: FieldNode, seen: FieldNode[] = []): FieldNode[] {
  const field = unwrapField(declared);
  if (field.type.kind !== 'oneOf' || field.casting.castFunc || field.casting.isJson) return [field];
  return seen.includes(field)
    ? []
    : field.type.alternatives.flatMap((alternative) => alternativesOf(alternative, [...seen, field]));
}

/** What a `castFunc` takes is not known, so it gets the text as it came. */
export const isScalarField = ({ type, casting }: FieldNode): boolean =>
  type.kind === 'scalar' || casting.castFunc !== undefined;

const hasOnlyScalars = (fields: readonly FieldNode[]): boolean =>
  fields.every((field) =>
    alternativesOf(field).every((alternative) => isScalarField(alternative) && !alternative.casting.isJson),
  );

/** Whether the field is another library's union that takes any text, or a list of such unions. */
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

/** The style of a key that `from` paths lead into. */
function styleOfFromPaths(parent: TypeNode, key: string): Style {
  const members = membersOf(parent).filter(({ from }) => from[0] === key);
  if (members.length === 0) return 'scalar';
  if (!members.every(({ from }) => from.length === 2) || !hasOnlyScalars(members.map(({ field }) => field)))
    return 'json';
  return members.some(({ from }) => typeof from[1] === 'number') ? 'list' : 'object';
}

/** `hasCommas` is for a path, a header or a cookie, which cannot repeat a key or put brackets after it. */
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
  // `?name={"$gt":""}` is a valid name. To parse it would hand the app an object where it has always had text.
  const isText = parameter.style === 'json' && declared.some((field) => keepsJsonText(field));
  return isText ? { ...parameter, style: 'scalar' } : parameter;
}

function parameterByShape(declared: FieldNode[], parent: TypeNode, key: string, hasCommas: boolean): Parameter {
  const fields = declared.flatMap((field) => alternativesOf(field));
  const styles = new Set(
    fields.length > 0 ? fields.map((field) => styleOf(field, hasCommas)) : [styleOfFromPaths(parent, key)],
  );
  // A single value can stand beside any one style.
  if (styles.size > 1) styles.delete('scalar');
  const [style = 'scalar'] = styles;
  const needsBrackets = !hasCommas && ['object', 'map', 'nested'].includes(style);
  if (needsBrackets && isKeyed(parent) && !parent.expandsKeys) return { style: 'json', fields };
  const isNested = style === 'nested' && !hasCommas && fields.length === 1;
  return { style: styles.size > 1 || (style === 'nested' && !isNested) ? 'json' : style, fields };
}
