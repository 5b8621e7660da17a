import { REQUIRED } from '../../errors/faults.js';
import { Branch, looksFlat } from '../../input/flat-keys.js';
import { NO_LIMITS } from '../../input/limits.js';
import { openObject } from '../../input/objects.js';
import type { Place } from '../../input/place.js';
import { type Dictionary, getOwn } from '../../input/records.js';
import type { RuleCheck } from '../../schema/checks.js';
import type { FieldNode, Keyed, Member, ObjectNode, OneOfNode } from '../../schema/nodes.js';
import { isKeyed, resolved } from '../../schema/walk.js';
import { convertingAmong } from './converting.js';
import { owns, shapeOf, someLeaf } from './shapes.js';
// The order in which a `oneOf` tries its alternatives on a value. A look at the value settles most unions with one try.

/** The object that an alternative is, if nothing can make it pass where that object does not. */
export function bareObjectOf(alternative: FieldNode): ObjectNode | undefined {
  const { type, reading, presence, fallback } = resolved(alternative);
  const isBare = !reading.castFunc && !fallback && !presence.dropsBlank;
  return type.kind === 'object' && isBare && !type.respell ? type : undefined;
}

/** The rule that lists a member's values, which is how objects with a literal key are told apart. */
export function choicesRuleOf({ field }: Member): RuleCheck | undefined {
  for (const check of field.rules.fixed) if (check.fault.code === 'in') return check;
  return undefined;
}

export const isRequired = ({ from, field }: Member): boolean =>
  from.length === 1 && field.presence.ifAbsent === REQUIRED;

/** A value's keys as an object would read them. */
type RecordFor = (type: Keyed) => Dictionary;

/** Whether an object lacks a key that it needs, or has a value there that is none of its choices. */
function isSureToFail(alternative: FieldNode, recordFor: RecordFor): boolean {
  const node = bareObjectOf(alternative);
  if (node === undefined) return false;
  const record = recordFor(node);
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

const sentKeysOf = (record: Dictionary): string[] => Object.keys(record).filter((key) => record[key] !== undefined);

/** `undefined` for an alternative that takes any key, or that is no object. */
function declaresSentKey(alternative: FieldNode, recordFor: RecordFor): boolean | undefined {
  const isDeclaring = ({ type }: FieldNode): boolean =>
    isKeyed(type) && sentKeysOf(recordFor(type)).some(type.declares);
  if (someLeaf(alternative, isDeclaring)) return true;
  const takesAnyKey = ({ type, reading }: FieldNode): boolean => type.kind === 'map' || reading.castFunc !== undefined;
  return someLeaf(alternative, ({ type }) => isKeyed(type)) && !someLeaf(alternative, takesAnyKey) ? false : undefined;
}

/** Puts last the fields for which the test holds. */
function putOff(fields: FieldNode[], test: (field: FieldNode) => boolean): FieldNode[] {
  const later = fields.filter(test);
  return later.length === 0 ? fields : [...fields.filter((field) => !later.includes(field)), ...later];
}

function byOwnTypes(fields: FieldNode[], raw: unknown, place: Place): FieldNode[] {
  if (fields.length < 2) return fields;
  const converting = convertingAmong(fields, raw, place);
  return putOff(fields, (field) => converting.has(field));
}

function inOrderForObject(own: FieldNode[], raw: unknown, place: Place, expandsKeys: boolean): FieldNode[] {
  const isFlat = raw instanceof Branch || (expandsKeys && Object.keys(raw as Dictionary).some(looksFlat));
  const recordFor: RecordFor = (type) =>
    isFlat ? Object.fromEntries(openObject(raw, type, NO_LIMITS, place, expandsKeys) ?? []) : (raw as Dictionary);
  const failing: FieldNode[] = [];
  const hopeful: FieldNode[] = [];
  for (const field of own) (isSureToFail(field, recordFor) ? failing : hopeful).push(field);
  if (hopeful.length === 1 && bareObjectOf(hopeful[0]!)?.members.some(isRequired)) return hopeful;

  const declares = new Map(own.map((field) => [field, declaresSentKey(field, recordFor)]));
  const someDeclares = [...declares.values()].includes(true);
  const isMeant = (field: FieldNode): boolean => !someDeclares || declares.get(field) !== false;
  // An object that would drop every key gives way to a map.
  const hasKeys = isFlat || sentKeysOf(raw as Dictionary).length > 0;
  const inOrder = putOff(
    byOwnTypes(hopeful.filter(isMeant), raw, place),
    (field) => hasKeys && declares.get(field) === false,
  );
  // Those that fail are still tried in the end, for the reasons that they give.
  return inOrder.concat(failing.filter(isMeant));
}

export function inOrderFor({ alternatives }: OneOfNode, raw: unknown, place: Place, expandsKeys: boolean): FieldNode[] {
  if (typeof raw === 'string') return alternatives;
  const shape = shapeOf(raw);
  const own: FieldNode[] = [];
  const others: FieldNode[] = [];
  for (const field of alternatives) (owns(field, raw, shape) ? own : others).push(field);
  const isSettled = own.length < 2 || shape === 'single';
  const fields = isSettled
    ? own
    : shape === 'list'
      ? byOwnTypes(own, raw, place)
      : inOrderForObject(own, raw, place, expandsKeys);
  for (const field of others) fields.push(field);
  return fields;
}
