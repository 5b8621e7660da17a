import { REQUIRED } from '../../errors/faults.js';
import { Invalid } from '../../errors/invalid.js';
import { Branch, type Guide, looksFlat } from '../../input/flat-keys.js';
import { NO_LIMITS } from '../../input/limits.js';
import { sentItems } from '../../input/lists.js';
import { openObject } from '../../input/objects.js';
import { type Key, ROOT } from '../../input/place.js';
import { passesFixed } from '../../schema/nodes/check-summary.js';
import type { RuleCheck } from '../../schema/nodes/checks.js';
import type { FieldNode, Member, ObjectNode, TypeNode } from '../../schema/nodes/nodes.js';
import { narrowed, passedOver, type Structure } from '../../schema/nodes/union-rule.js';
import { isKeyed, leavesOf, objectsOf, outlined, readersOf } from '../../schema/nodes/walk.js';
import { BUILT_IN_TYPES } from '../../types/built-in.js';
import { type Dictionary, getOwn } from '../../values/records.js';
import { outcomeOf } from '../cast/presence.js';
import { shapeOf, shapeReadBy } from './shapes.js';

// Answers the questions of schema/nodes/union-rule.ts for our nodes and a request's raw values. It runs no callback.

const ANY = BUILT_IN_TYPES.any![0]('any', {});

/** What a `castFunc` makes of a value is not known, so it may keep all of it. Only its object's keys still count. */
export function typeOf(declared: FieldNode): TypeNode {
  const { type, reading } = outlined(declared);
  if (!reading.castFunc) return type;
  return type.kind === 'object' && type.members.length > 0 ? { ...type, members: [], unknown: 'keep' } : ANY;
}

const takesAnything = (type: TypeNode): boolean => type.kind === 'scalar' && type.readsParts && type.family === 'other';

/** An object's raw values by key, with its bracket keys opened as any of these types would open them. */
export function recordOf(raw: unknown, types: readonly TypeNode[], expandsKeys: boolean): Dictionary {
  if (!(raw instanceof Branch || (expandsKeys && Object.keys(raw as Dictionary).some(looksFlat))))
    return raw as Dictionary;
  const guides = types.flatMap((type) => (type.kind === 'oneOf' ? leavesOf(type).map(typeOf) : type)).filter(isKeyed);
  const guide: Guide = {
    literalKeys: guides.flatMap(({ literalKeys }) => literalKeys),
    declares: (name) => guides.some((one) => one.declares(name)),
    opensWithDot: (name, value) => guides.some((one) => one.opensWithDot(name, value)),
  };
  return Object.fromEntries(openObject(raw, guide, NO_LIMITS, ROOT, expandsKeys) ?? []);
}

/** The rule that lists a member's values, which is how objects with a literal key are told apart. */
export function choicesRuleOf({ field }: Member): RuleCheck | undefined {
  for (const check of field.rules.fixed) if (check.fault.code === 'in') return check;
  return undefined;
}

export const isRequired = ({ from, field }: Member): boolean =>
  from.length === 1 && field.presence.ifAbsent === REQUIRED;

/** Whether an object lacks a key that it needs, or has a value there that is none of its choices. */
export function lacksMark(node: ObjectNode, record: Dictionary): boolean {
  if (node.respell) return false;
  for (const member of node.members) {
    if (!isRequired(member)) continue;
    const sent = getOwn(record, member.from[0] as string);
    if (sent === undefined) return true;
    const rule = choicesRuleOf(member);
    const value = rule && member.field.reading.quick(sent);
    if (value !== undefined && !rule!.test(value, rule!.arg)) return true;
  }
  return false;
}

/** Whether one of an object's single values is wrong for its type or its fixed rules. */
const hasWrongValue = ({ members }: ObjectNode, record: Dictionary): boolean =>
  members.some(({ from, field }) => {
    const { type, reading, rules, lazy, fallback } = field;
    const sent = from.length === 1 ? getOwn(record, from[0] as string) : undefined;
    if (type.kind !== 'scalar' || type.isCustom || (lazy ?? fallback ?? reading.castFunc) || reading.isJson)
      return false;
    if (sent === undefined || typeof sent === 'object' || outcomeOf(field, sent) !== 'read') return false;
    const value = type.cast(sent);
    return value instanceof Invalid || !passesFixed(rules, value);
  });

function owns(type: TypeNode, raw: unknown): boolean {
  return type.kind === 'scalar' ? type.owns(raw) || takesAnything(type) : shapeReadBy(type) === shapeOf(raw);
}

function typesFor(type: TypeNode, raw: unknown): TypeNode[] {
  if (type.kind !== 'oneOf' && type.kind !== 'variants') return [type];
  const leaves = type.kind === 'oneOf' ? leavesOf(type).map(typeOf) : [type];
  const own = narrowed(
    narrowed(leaves, (leaf) => owns(leaf, raw)),
    (leaf) => !takesAnything(leaf),
  );
  if (shapeOf(raw) !== 'object') return own;
  const types = own.flatMap((leaf): TypeNode[] => (leaf.kind === 'variants' ? objectsOf(leaf) : [leaf]));
  const record = recordOf(raw, own, false);
  const marked = narrowed(types, (one) => one.kind !== 'object' || !lacksMark(one, record));
  const isPassedOver = marked.length > 1 ? passedOver(REQUESTS, marked, record) : [];
  const meant = marked.filter((_, at) => !isPassedOver[at]);
  return narrowed(meant, (one) => one.kind !== 'object' || !hasWrongValue(one, record));
}

/** Any type can be read from text, so text is hidden from the comparison of types. */
const typed = (raw: unknown): unknown => (typeof raw === 'string' ? null : raw);

function partsOf(raw: unknown, types: readonly TypeNode[]): [Key, unknown][] {
  const shape = shapeOf(raw);
  if (shape === 'object') {
    const sent = Object.entries(recordOf(raw, types, false)).filter(([, part]) => part !== undefined);
    return sent.map(([key, part]) => [key, typed(part)]);
  }
  const items = shape === 'list' ? sentItems(raw, NO_LIMITS, ROOT, false) : undefined;
  return Array.isArray(items) ? items.map((item, at) => [item.index ?? at, typed(item.raw)]) : [];
}

function fieldAt(type: TypeNode, key: Key): TypeNode | undefined {
  if (takesAnything(type)) return ANY;
  const field = isKeyed(type)
    ? readersOf(type, type.respell?.(`${key}`) ?? `${key}`)[0]
    : type.kind === 'tuple'
      ? type.items[key as number]
      : 'item' in type && type.item;
  return field ? typeOf(field) : undefined;
}

/** For the unions inside `fromStandard`, whose objects hand every key on to the library. */
export const OUTLINES: Structure<TypeNode, TypeNode> = {
  typesFor,
  owns,
  partsOf,
  fieldAt,
  declares: (type, key) => isKeyed(type) && type.declares(key),
  keepsAnyKey: (type) =>
    type.kind === 'map' || takesAnything(type) || (type.kind === 'object' && type.unknown === 'keep'),
};

export const REQUESTS: Structure<TypeNode, TypeNode> = {
  ...OUTLINES,
  keepsAnyKey: (type) => OUTLINES.keepsAnyKey(type) && !(type as ObjectNode).isStrippedLater,
};
