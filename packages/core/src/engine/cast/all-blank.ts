import { NOT_NULL } from '../../errors/issue-defs.js';
import { inputIdentity } from '../../input/equality.js';
import { assemble, FlatValue } from '../../input/flat-keys.js';
import { checkDepth } from '../../input/limits.js';
import { isListNotation, sentItems } from '../../input/lists.js';
import { expandObject } from '../../input/objects.js';
import { childPlace, type Key, type Place } from '../../input/place.js';
import { isEmptyUpload } from '../../input/uploads.js';
import type { FieldNode } from '../../schema/nodes/nodes.js';
import { fieldsForKey, isKeyed, resolved } from '../../schema/nodes/walk.js';
import { isBlankText, isOneOf } from '../../types/text.js';
import { getOwn, isRecord } from '../../values/records.js';
import type { Call } from '../state/call.js';
import type { Frame } from '../state/frame.js';

// Implements `allBlank`: finds out whether everything sent for an object is blank, as in an untouched group of inputs.

const isBlankScalar = ({ presence }: FieldNode, raw: unknown): boolean =>
  isBlankText(raw) || (typeof raw !== 'symbol' && isOneOf(presence.emptyValues, raw));

const isCheckbox = ({ type }: FieldNode): boolean =>
  type.kind === 'scalar' && !type.isCustom && type.name === 'checkbox';

function entriesOf({ type, limits }: FieldNode, raw: unknown, place: Place): Iterable<[Key, unknown]> | undefined {
  if (!isListNotation(raw)) return expandObject(raw, isKeyed(type) ? type : undefined, limits, place, false);
  const items = sentItems(raw, limits, place, false);
  return Array.isArray(items) ? items.map((item, index) => [item.index ?? index, item.raw]) : undefined;
}

/** The field that reads the child under a key. For an unknown key, the parent's settings decide what is blank. */
function childField(parent: FieldNode, key: Key): FieldNode {
  const { type } = parent;
  if (isKeyed(type)) return fieldsForKey(type, type.canonicalKey?.(String(key)) ?? String(key))[0] ?? parent;
  return 'item' in type ? type.item : ((type.kind === 'tuple' ? type.items[Number(key)] : undefined) ?? parent);
}

/** Whether a raw value and everything inside it is blank, `null`, an unchecked checkbox or an empty file input. */
function isBlankIn(declared: FieldNode, raw: unknown, place: Place, call: Call): boolean {
  if (raw === undefined) return true;
  const field = resolved(declared);
  const { type, limits } = field;
  const { ifNull, ifAbsent } = field.presence;
  // `null` is not blank for a field that keeps it or rejects it, as in a PATCH.
  if (raw === null) return ifNull !== 'null' && ifNull !== NOT_NULL;
  if (type.kind === 'scalar' && ifAbsent === 'unchecked' && type.cast(assemble(raw, limits, place)) === false)
    return true;
  if (typeof raw !== 'object') return isBlankScalar(field, raw);
  if (isEmptyUpload(raw)) return true;
  if (call.nonBlankInputs?.get(inputIdentity(raw)) === type) return false;
  checkDepth(limits, place);
  const entries = entriesOf(field, raw, place);
  for (const [key, child] of entries ?? []) {
    if (isBlankIn(childField(field, key), child, childPlace(place, key), call)) continue;
    // Memoize the result, or each level of a recursive schema would search everything below it again.
    const identity = typeof child === 'object' ? inputIdentity(raw) : undefined;
    if (identity !== undefined) (call.nonBlankInputs ??= new Map()).set(identity, type);
    return false;
  }
  return entries !== undefined;
}

/** A cheap test that an object is not blank: one of its own members has a non-blank string or number. */
export function hasObviousValue({ type }: FieldNode, raw: unknown): boolean {
  if (type.kind !== 'object' || !isRecord(raw)) return false;
  return type.members.some(({ from, field }) => {
    const sent = from.length === 1 && !field.lazy ? getOwn(raw, from[0] as string) : undefined;
    return (typeof sent === 'string' || typeof sent === 'number') && !isBlankScalar(field, sent) && !isCheckbox(field);
  });
}

export const isAllBlank = (field: FieldNode, raw: unknown, frame: Frame): boolean =>
  field.casting.coerce &&
  (raw instanceof FlatValue || isRecord(raw)) &&
  !hasObviousValue(field, raw) &&
  isBlankIn(field, raw, frame, frame.call);
