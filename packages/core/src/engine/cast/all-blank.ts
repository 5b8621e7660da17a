import { NOT_NULL } from '../../errors/faults.js';
import { assemble, Branch } from '../../input/flat-keys.js';
import { identifyPart } from '../../input/identity.js';
import { checkDepth } from '../../input/limits.js';
import { isSpeltAsList, sentItems } from '../../input/lists.js';
import { openObject } from '../../input/objects.js';
import { type Key, type Place, placeBelow } from '../../input/place.js';
import { isEmptyUpload } from '../../input/uploads.js';
import type { FieldNode } from '../../schema/nodes/nodes.js';
import { isKeyed, readersOf, resolved } from '../../schema/nodes/walk.js';
import { isBlankText, isOneOf } from '../../types/text.js';
import { getOwn, isRecord } from '../../values/records.js';
import type { Call } from '../state/call.js';
import type { Visit } from '../state/visit.js';

// Finds out whether everything sent for an object is blank, as in a form's untouched group of inputs, for `allBlank`.

const isBlankSingle = ({ presence }: FieldNode, raw: unknown): boolean =>
  isBlankText(raw) || (typeof raw !== 'symbol' && isOneOf(presence.emptyValues, raw));

const isCheckbox = ({ type }: FieldNode): boolean =>
  type.kind === 'scalar' && !type.isCustom && type.name === 'checkbox';

function partsOf({ type, limits }: FieldNode, raw: unknown, place: Place): Iterable<[Key, unknown]> | undefined {
  if (!isSpeltAsList(raw)) return openObject(raw, isKeyed(type) ? type : undefined, limits, place, false);
  const items = sentItems(raw, limits, place, false);
  return Array.isArray(items) ? items.map((item, at) => [item.index ?? at, item.raw]) : undefined;
}

/**
 * The field that reads the part under a key. For an unknown key it is the holder, whose settings then say what is
 * blank.
 */
function readerOf(holder: FieldNode, key: Key): FieldNode {
  const { type } = holder;
  if (isKeyed(type)) return readersOf(type, type.respell?.(String(key)) ?? String(key))[0] ?? holder;
  return 'item' in type ? type.item : ((type.kind === 'tuple' ? type.items[Number(key)] : undefined) ?? holder);
}

function isBlankIn(declared: FieldNode, raw: unknown, place: Place, call: Call): boolean {
  if (raw === undefined) return true;
  const field = resolved(declared);
  const { type, limits } = field;
  const { ifNull, ifAbsent } = field.presence;
  // Where `null` or `false` says something, as in a PATCH, it is no blank.
  if (raw === null) return ifNull !== 'null' && ifNull !== NOT_NULL;
  if (type.kind === 'scalar' && ifAbsent === 'untick' && type.cast(assemble(raw, limits, place)) === false) return true;
  if (typeof raw !== 'object') return isBlankSingle(field, raw);
  if (isEmptyUpload(raw)) return true;
  if (call.filledParts?.get(identifyPart(raw)) === type) return false;
  checkDepth(limits, place);
  const parts = partsOf(field, raw, place);
  for (const [key, part] of parts ?? []) {
    if (isBlankIn(readerOf(field, key), part, placeBelow(place, key), call)) continue;
    // The answer is remembered, or else each level of a tree would look through all that is below it.
    const identity = typeof part === 'object' ? identifyPart(raw) : undefined;
    if (identity !== undefined) (call.filledParts ??= new Map()).set(identity, type);
    return false;
  }
  return parts !== undefined;
}

/** Whether an object plainly holds something, which takes no visit to see. */
export function holdsText({ type }: FieldNode, raw: unknown): boolean {
  if (type.kind !== 'object' || !isRecord(raw)) return false;
  return type.members.some(({ from, field }) => {
    const sent = from.length === 1 && !field.lazy ? getOwn(raw, from[0] as string) : undefined;
    return (typeof sent === 'string' || typeof sent === 'number') && !isBlankSingle(field, sent) && !isCheckbox(field);
  });
}

export const isAllBlank = (field: FieldNode, raw: unknown, visit: Visit): boolean =>
  field.reading.coerce &&
  (raw instanceof Branch || isRecord(raw)) &&
  !holdsText(field, raw) &&
  isBlankIn(field, raw, visit, visit.call);
