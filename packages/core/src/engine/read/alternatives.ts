import { Branch } from '../../input/flat-keys.js';
import { looksLikeJson, NOT_JSON, parseInnerJson } from '../../input/json-text.js';
import type { FieldNode, ObjectNode, OneOfNode } from '../../schema/nodes/nodes.js';
import { beats, likelyType, passedOver } from '../../schema/nodes/union-rule.js';
import { resolved } from '../../schema/nodes/walk.js';
import { hasOwnShape, shapeOf } from './shapes.js';
import { isRequired, lacksMark, OUTLINES, REQUESTS, recordOf, typeOf } from './union-structure.js';

// Puts a `oneOf`'s alternatives in an order in which the first that passes is seldom beaten, so that one trial settles it.

export interface Order {
  fields: FieldNode[];
  /** Whether the field at one position is still to be tried after that at an earlier one has passed. Unset if none is. */
  beats: ((later: number, earlier: number) => boolean) | undefined;
}

/**
 * The alternative's object, unless an option such as `fallback` or `castFunc` lets it pass a value that the object
 * refuses.
 */
export function bareObjectOf(alternative: FieldNode): ObjectNode | undefined {
  const { type, reading, presence, fallback } = resolved(alternative);
  const isBare = !reading.castFunc && !fallback && !presence.dropsBlank;
  return type.kind === 'object' && isBare && !type.respell ? type : undefined;
}

/** `own` are several alternatives that all read a list, or all an object. */
function amongAlike(union: OneOfNode, own: FieldNode[], raw: unknown, expandsKeys: boolean): Order {
  const isObject = shapeOf(raw) === 'object';
  const mayBeFlat = isObject && (expandsKeys || raw instanceof Branch);
  const value = mayBeFlat ? recordOf(raw, own.map(typeOf), expandsKeys) : raw;
  const hopeful: FieldNode[] = [];
  for (const field of own) {
    const node = isObject && bareObjectOf(field);
    if (!node || !lacksMark(node, value as Record<string, unknown>)) hopeful.push(field);
  }
  if (hopeful.length === 1 && bareObjectOf(hopeful[0]!)?.members.some(isRequired))
    return { fields: hopeful, beats: undefined };
  return byTheRule(union, own, hopeful, value);
}

/** `hopeful` are those of `own` that are not sure to fail. */
function byTheRule({ isOutline }: OneOfNode, own: FieldNode[], hopeful: FieldNode[], value: unknown): Order {
  const structure = isOutline ? OUTLINES : REQUESTS;
  const types = own.map((field) => likelyType(structure, typeOf(field), value)!);
  const isPassedOver = passedOver(structure, types, value);
  const meant = own.filter((_, at) => !isPassedOver[at]);
  const isBetter = (later: FieldNode, earlier: FieldNode): boolean =>
    beats(structure, types[own.indexOf(later)]!, types[own.indexOf(earlier)]!, value);
  // An alternative is moved ahead of the neighbours that it beats. The answer is the same, and their trials are spared.
  const fields: FieldNode[] = [];
  for (const field of meant.filter((one) => hopeful.includes(one))) {
    fields.splice(fields.findLastIndex((earlier) => !isBetter(field, earlier)) + 1, 0, field);
  }
  const contenders = fields.length;
  // Those that are sure to fail come last, for the reasons that they give.
  fields.push(...meant.filter((one) => !hopeful.includes(one)));
  const mayBeat = (later: number, earlier: number): boolean =>
    later < contenders && isBetter(fields[later]!, fields[earlier]!);
  // Of only two, the better one stands first already.
  return { fields, beats: contenders > 2 ? mayBeat : undefined };
}

/** Text tries the alternatives as they were written, but the `json` ones among themselves as its parsed value would. */
function orderForText(union: OneOfNode, text: string): Order {
  const { alternatives } = union;
  const jsons = looksLikeJson(text) ? alternatives.filter((field) => resolved(field).reading.isJson) : [];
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

/** A value that is not text first tries those that have its shape or type. */
export function orderFor(union: OneOfNode, raw: unknown, expandsKeys: boolean): Order {
  if (typeof raw === 'string') return orderForText(union, raw);
  const shape = shapeOf(raw);
  const own: FieldNode[] = [];
  const others: FieldNode[] = [];
  for (const field of union.alternatives) (hasOwnShape(field, raw, shape) ? own : others).push(field);
  const order =
    own.length < 2 || shape === 'single' ? { fields: own, beats: undefined } : amongAlike(union, own, raw, expandsKeys);
  for (const field of others) order.fields.push(field);
  return order;
}
