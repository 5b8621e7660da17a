import { Invalid } from '../../errors/invalid.js';
import { REQUIRED } from '../../errors/issue-defs.js';
import { FlatValue, isFlatKey, type KeyHints } from '../../input/flat-keys.js';
import { NO_LIMITS } from '../../input/limits.js';
import { sentItems } from '../../input/lists.js';
import { expandObject } from '../../input/objects.js';
import { type Key, ROOT } from '../../input/place.js';
import { passesStatic } from '../../schema/nodes/check-summary.js';
import type { RuleCheck } from '../../schema/nodes/checks.js';
import type { FieldNode, Member, ObjectNode, TypeNode } from '../../schema/nodes/nodes.js';
import { filterOrKeepAll, findIrrelevant, type SchemaInspector } from '../../schema/nodes/union-rule.js';
import { fieldsForKey, flatAlternativesOf, isKeyed, objectsOf, unwrapField } from '../../schema/nodes/walk.js';
import { BUILT_IN_TYPES } from '../../types/built-in.js';
import { type Dictionary, getOwn } from '../../values/records.js';
import { presenceActionOf } from '../cast/presence.js';
import { shapeOf, shapeReadBy } from './shapes.js';

// Implements `SchemaInspector` (see schema/nodes/union-rule.ts) for nodes and a request's raw values. It only inspects,
// and never runs a user's callback.

const ANY = BUILT_IN_TYPES.any![0]('any', {});

/**
 * The type by which a field is compared. A `castFunc` may change or keep anything, so such a field counts as `any`. An
 * object keeps its `declares`, but loses its `members`, so that none of their values is checked.
 */
export function comparedTypeOf(declared: FieldNode): TypeNode {
  const { type, casting } = unwrapField(declared);
  if (!casting.castFunc) return type;
  return type.kind === 'object' && type.members.length > 0 ? { ...type, members: [], unknown: 'keep' } : ANY;
}

/** Whether the type is `any` or a custom type, either of which may accept any object. */
const takesAnything = (type: TypeNode): boolean =>
  type.kind === 'scalar' && type.readsObjects && type.family === 'other';

/**
 * Returns a raw object as a record, with its flat keys expanded one level as any of these types would expand them: `{
 * 'a[b]': 1 }` gets the key `a`. A `FlatValue`, which is a group of such keys, is always expanded. A plain object is
 * expanded only with `expandsKeys`, which is off for JSON.
 */
export function recordOf(raw: unknown, types: readonly TypeNode[], expandsKeys: boolean): Dictionary {
  if (!(raw instanceof FlatValue || (expandsKeys && Object.keys(raw as Dictionary).some(isFlatKey))))
    return raw as Dictionary;
  const keyedTypes = types
    .flatMap((type) => (type.kind === 'oneOf' ? flatAlternativesOf(type).map(comparedTypeOf) : type))
    .filter(isKeyed);
  const hints: KeyHints = {
    literalKeys: keyedTypes.flatMap(({ literalKeys }) => literalKeys),
    declares: (name) => keyedTypes.some((keyed) => keyed.declares(name)),
    nestsWithDot: (name, value) => keyedTypes.some((keyed) => keyed.nestsWithDot(name, value)),
  };
  return Object.fromEntries(expandObject(raw, hints, NO_LIMITS, ROOT, expandsKeys) ?? []);
}

/** A member's `in` rule. Objects in a union are often told apart by one, as in `kind: { in: ['card'] }`. */
export function enumRuleOf({ field }: Member): RuleCheck | undefined {
  for (const check of field.rules.staticChecks) if (check.issueDef.code === 'in') return check;
  return undefined;
}

export const isRequired = ({ from, field }: Member): boolean =>
  from.length === 1 && field.presence.ifAbsent === REQUIRED;

/** A cheap test that an object is sure to fail: a required key is missing, or its value is not in its `in` list. */
export function failsDiscriminator(node: ObjectNode, record: Dictionary): boolean {
  if (node.canonicalKey) return false;
  for (const member of node.members) {
    if (!isRequired(member)) continue;
    const sent = getOwn(record, member.from[0] as string);
    if (sent === undefined) return true;
    const rule = enumRuleOf(member);
    const value = rule && member.field.casting.fastCast(sent);
    if (value !== undefined && !rule!.test(value, rule!.arg)) return true;
  }
  return false;
}

/** A costlier test that an object is sure to fail: one of its scalars does not cast, or fails a static rule. */
const hasWrongValue = ({ members }: ObjectNode, record: Dictionary): boolean =>
  members.some(({ from, field }) => {
    const { type, casting, rules, lazy, fallback } = field;
    const sent = from.length === 1 ? getOwn(record, from[0] as string) : undefined;
    if (type.kind !== 'scalar' || type.isCustom || (lazy ?? fallback ?? casting.castFunc) || casting.isJson)
      return false;
    if (sent === undefined || typeof sent === 'object' || presenceActionOf(field, sent) !== 'read') return false;
    const value = type.cast(sent);
    return value instanceof Invalid || !passesStatic(rules, value);
  });

function matchesAsIs(type: TypeNode, raw: unknown): boolean {
  return type.kind === 'scalar' ? type.matchesAsIs(raw) || takesAnything(type) : shapeReadBy(type) === shapeOf(raw);
}

/**
 * Narrows a union to the likeliest alternatives for a value. It prefers those that need no conversion, and those that
 * are not `any`. Objects are then narrowed by required keys and tags, by declared keys, and by scalar values. A step
 * that would leave no alternative is skipped.
 */
function typesFor(type: TypeNode, raw: unknown): TypeNode[] {
  if (type.kind !== 'oneOf' && type.kind !== 'variants') return [type];
  const alternatives = type.kind === 'oneOf' ? flatAlternativesOf(type).map(comparedTypeOf) : [type];
  const sameShape = filterOrKeepAll(
    filterOrKeepAll(alternatives, (alternative) => matchesAsIs(alternative, raw)),
    (alternative) => !takesAnything(alternative),
  );
  if (shapeOf(raw) !== 'object') return sameShape;
  const types = sameShape.flatMap((alternative): TypeNode[] =>
    alternative.kind === 'variants' ? objectsOf(alternative) : [alternative],
  );
  const record = recordOf(raw, sameShape, false);
  const viable = filterOrKeepAll(
    types,
    (candidate) => candidate.kind !== 'object' || !failsDiscriminator(candidate, record),
  );
  const isIrrelevant = viable.length > 1 ? findIrrelevant(REQUEST_INSPECTOR, viable, record) : [];
  const relevant = viable.filter((_, index) => !isIrrelevant[index]);
  return filterOrKeepAll(relevant, (candidate) => candidate.kind !== 'object' || !hasWrongValue(candidate, record));
}

/** Every type can be cast from text, so a string favours no alternative. `null` keeps it out of the comparison. */
const hideText = (raw: unknown): unknown => (typeof raw === 'string' ? null : raw);

function entriesOf(raw: unknown, types: readonly TypeNode[]): [Key, unknown][] {
  const shape = shapeOf(raw);
  if (shape === 'object') {
    const sent = Object.entries(recordOf(raw, types, false)).filter(([, child]) => child !== undefined);
    return sent.map(([key, child]) => [key, hideText(child)]);
  }
  const items = shape === 'list' ? sentItems(raw, NO_LIMITS, ROOT, false) : undefined;
  return Array.isArray(items) ? items.map((item, index) => [item.index ?? index, hideText(item.raw)]) : [];
}

function fieldAt(type: TypeNode, key: Key): TypeNode | undefined {
  if (takesAnything(type)) return ANY;
  const field = isKeyed(type)
    ? fieldsForKey(type, type.canonicalKey?.(`${key}`) ?? `${key}`)[0]
    : type.kind === 'tuple'
      ? type.items[key as number]
      : 'item' in type && type.item;
  return field ? comparedTypeOf(field) : undefined;
}

/**
 * For the unions inside `fromStandard`. Their objects keep every key, because Zod or Valibot gets the result and
 * chooses again.
 */
export const LIBRARY_INSPECTOR: SchemaInspector<TypeNode, TypeNode> = {
  typesFor,
  matchesAsIs,
  entriesOf,
  fieldAt,
  declares: (type, key) => isKeyed(type) && type.declares(key),
  keepsAnyKey: (type) =>
    type.kind === 'map' || takesAnything(type) || (type.kind === 'object' && type.unknown === 'keep'),
};

/**
 * For all other unions. In `oneOf(fromStandard(A), B)`, Zod strips the unknown keys before the union returns, so A does
 * not count as keeping them.
 */
export const REQUEST_INSPECTOR: SchemaInspector<TypeNode, TypeNode> = {
  ...LIBRARY_INSPECTOR,
  keepsAnyKey: (type) => LIBRARY_INSPECTOR.keepsAnyKey(type) && !(type as ObjectNode).isStrippedLater,
};
