import { FlatValue } from '../../input/flat-keys.js';
import { looksLikeJson, NOT_JSON, parseInnerJson } from '../../input/json-text.js';
import type { FieldNode, ObjectNode, OneOfNode } from '../../schema/nodes/nodes.js';
import { beats, findIrrelevant, likelyType } from '../../schema/nodes/union-rule.js';
import { resolved } from '../../schema/nodes/walk.js';
import { matchesShape, shapeOf } from './shapes.js';
import {
  comparedTypeOf,
  failsDiscriminator,
  isRequired,
  LIBRARY_INSPECTOR,
  REQUEST_INSPECTOR,
  recordOf,
} from './union-inspector.js';

// Orders a `oneOf`'s alternatives for one value, with the likely winner first, so that one attempt is usually enough.

export interface Order {
  fields: FieldNode[];
  /** Whether `fields[later]` must still be tried after `fields[earlier]` has passed. Unset if none must. */
  beats: ((later: number, earlier: number) => boolean) | undefined;
}

/**
 * The alternative's object node, if its declared keys alone tell whether it can pass. With a `fallback`, a `castFunc`
 * or aliases they do not.
 */
export function plainObjectOf(alternative: FieldNode): ObjectNode | undefined {
  const { type, casting, presence, fallback } = resolved(alternative);
  const isPlain = !casting.castFunc && !fallback && !presence.absentIfAllBlank;
  return type.kind === 'object' && isPlain && !type.canonicalKey ? type : undefined;
}

/** Orders alternatives that all read a list, or all an object. Often a required key or a tag leaves only one. */
function orderSameShape(union: OneOfNode, sameShape: FieldNode[], raw: unknown, expandsKeys: boolean): Order {
  const isObject = shapeOf(raw) === 'object';
  const mayBeFlat = isObject && (expandsKeys || raw instanceof FlatValue);
  const value = mayBeFlat ? recordOf(raw, sameShape.map(comparedTypeOf), expandsKeys) : raw;
  const viable: FieldNode[] = [];
  for (const field of sameShape) {
    const node = isObject && plainObjectOf(field);
    if (!node || !failsDiscriminator(node, value as Record<string, unknown>)) viable.push(field);
  }
  if (viable.length === 1 && plainObjectOf(viable[0]!)?.members.some(isRequired))
    return { fields: viable, beats: undefined };
  return orderByUnionRule(union, sameShape, viable, value);
}

/** Orders alternatives by `schema/nodes/union-rule.ts`. `viable` are those of `sameShape` that are not sure to fail. */
function orderByUnionRule(
  { isForLibrary }: OneOfNode,
  sameShape: FieldNode[],
  viable: FieldNode[],
  value: unknown,
): Order {
  const inspector = isForLibrary ? LIBRARY_INSPECTOR : REQUEST_INSPECTOR;
  const types = sameShape.map((field) => likelyType(inspector, comparedTypeOf(field), value)!);
  const isIrrelevant = findIrrelevant(inspector, types, value);
  const relevant = sameShape.filter((_, index) => !isIrrelevant[index]);
  const isBetter = (later: FieldNode, earlier: FieldNode): boolean =>
    beats(inspector, types[sameShape.indexOf(later)]!, types[sameShape.indexOf(earlier)]!, value);
  // Move each alternative ahead of the neighbours that it beats. The winner is the same, with fewer attempts.
  const fields: FieldNode[] = [];
  for (const field of relevant.filter((candidate) => viable.includes(candidate))) {
    fields.splice(fields.findLastIndex((earlier) => !isBetter(field, earlier)) + 1, 0, field);
  }
  const contenders = fields.length;
  // The alternatives that are sure to fail come last. They are tried only for their errors.
  fields.push(...relevant.filter((candidate) => !viable.includes(candidate)));
  const mayBeat = (later: number, earlier: number): boolean =>
    later < contenders && isBetter(fields[later]!, fields[earlier]!);
  // With only two, the better one is first already.
  return { fields, beats: contenders > 2 ? mayBeat : undefined };
}

/** Text tries the alternatives in the order written, except that `json` ones are ordered by the parsed value. */
function orderForText(union: OneOfNode, text: string): Order {
  const { alternatives } = union;
  const jsons = looksLikeJson(text) ? alternatives.filter((field) => resolved(field).casting.isJson) : [];
  const parsed = jsons.length > 1 ? parseInnerJson(text) : NOT_JSON;
  if (parsed === NOT_JSON) return { fields: alternatives, beats: undefined };
  const { fields, beats } = orderFor({ ...union, alternatives: jsons }, parsed, false);
  const start = alternatives.indexOf(jsons[0]!);
  const others = alternatives.filter((field) => !jsons.includes(field));
  return {
    fields: others.toSpliced(start, 0, ...fields),
    beats: beats && ((later, earlier) => earlier >= start && beats(later - start, earlier - start)),
  };
}

/** Orders the alternatives for a value. A value that is not text first tries those of its own shape or type. */
export function orderFor(union: OneOfNode, raw: unknown, expandsKeys: boolean): Order {
  if (typeof raw === 'string') return orderForText(union, raw);
  const shape = shapeOf(raw);
  const sameShape: FieldNode[] = [];
  const others: FieldNode[] = [];
  for (const field of union.alternatives) (matchesShape(field, raw, shape) ? sameShape : others).push(field);
  const order =
    sameShape.length < 2 || shape === 'scalar'
      ? { fields: sameShape, beats: undefined }
      : orderSameShape(union, sameShape, raw, expandsKeys);
  for (const field of others) order.fields.push(field);
  return order;
}
