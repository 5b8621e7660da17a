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
export type Style = 'single' | 'list' | 'object' | 'map' | 'nested' | 'json';

export interface Parameter {
  style: Style;
  /** The fields that read it, with the alternatives of each `oneOf` in its place. */
  fields: FieldNode[];
}

function alternativesOf(declared: FieldNode, seen: FieldNode[] = []): FieldNode[] {
  const field = unwrapField(declared);
  if (field.type.kind !== 'oneOf' || field.casting.castFunc || field.casting.isJson) return [field];
  return seen.includes(field) ? [] : field.type.alternatives.flatMap((one) => alternativesOf(one, [...seen, field]));
}

/** What a `castFunc` takes is not known, so it gets the text as it came. */
export const isScalarField = ({ type, casting }: FieldNode): boolean =>
  type.kind === 'scalar' || casting.castFunc !== undefined;

const hasOnlyScalars = (fields: readonly FieldNode[]): boolean =>
  fields.every((field) => alternativesOf(field).every((one) => isScalarField(one) && !one.casting.isJson));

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
  if (isScalarField(field)) return 'single';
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
function styleOfPaths(holder: TypeNode, key: string): Style {
  const members = membersOf(holder).filter(({ from }) => from[0] === key);
  if (members.length === 0) return 'single';
  if (!members.every(({ from }) => from.length === 2) || !hasOnlyScalars(members.map(({ field }) => field)))
    return 'json';
  return members.some(({ from }) => typeof from[1] === 'number') ? 'list' : 'object';
}

/** `hasCommas` is for a path, a header or a cookie, which cannot repeat a key or put brackets after it. */
export function parameterAt(holder: TypeNode, key: string, hasCommas: boolean): Parameter {
  return parameterOf(fieldsForKey(holder, key), holder, key, hasCommas);
}

export function parameterOf(readers: FieldNode[], holder: TypeNode, key: string, hasCommas: boolean): Parameter {
  const parameter = usualParameterOf(readers, holder, key, hasCommas);
  // `?name={"$gt":""}` is a valid name. To parse it would hand the app an object where it has always had text.
  const isText = parameter.style === 'json' && readers.some((field) => keepsJsonText(field));
  return isText ? { ...parameter, style: 'single' } : parameter;
}

function usualParameterOf(readers: FieldNode[], holder: TypeNode, key: string, hasCommas: boolean): Parameter {
  const fields = readers.flatMap((field) => alternativesOf(field));
  const styles = new Set(
    fields.length > 0 ? fields.map((field) => styleOf(field, hasCommas)) : [styleOfPaths(holder, key)],
  );
  // A single value can stand beside any one style.
  if (styles.size > 1) styles.delete('single');
  const [only = 'single'] = styles;
  const needsBrackets = !hasCommas && ['object', 'map', 'nested'].includes(only);
  if (needsBrackets && isKeyed(holder) && !holder.expandsKeys) return { style: 'json', fields };
  const isNested = only === 'nested' && !hasCommas && fields.length === 1;
  return { style: styles.size > 1 || (only === 'nested' && !isNested) ? 'json' : only, fields };
}
