import { containerToRecord } from '../values/pairs.js';
import { addToGroup, type Dictionary, isRecord } from '../values/records.js';
import { type FlatEntry, FlatValue, isFlatKey, joinEntries, type KeyHints, wholeEntry } from './flat-keys.js';
import { checkLimit, type Limits } from './limits.js';
import type { Place } from './place.js';

/** multer turns `qty[12]=5` into a list with holes, which JSON cannot make. */
const hasHoles = (raw: unknown): raw is Dictionary => Array.isArray(raw) && raw.includes(undefined);

/** Whether a segment is empty, has an unbalanced bracket, or is a declared name followed by a stray bracket. */
function isMalformedSegment(name: string, { key, offset }: FlatEntry, hints: KeyHints | undefined): boolean {
  if (!name.includes('[') && !name.includes(']')) return name === '';
  if (hints?.declares(name)) return false;
  const isInBrackets = key[offset - name.length - 2] === '[' && key[offset - 1] === ']';
  const isLoose = !isInBrackets && (name[0] === '[' || key[offset - name.length - 1] !== '.');
  return isLoose || hints?.declares(name.split(/[[\]]/, 1)[0]!) === true;
}

function expandFlatObject(
  flat: FlatValue,
  hints: KeyHints | undefined,
): Map<string | undefined, FlatEntry[]> | undefined {
  const groups = flat.expand(hints);
  for (const [name, [entry]] of groups)
    if (name !== undefined && isMalformedSegment(name, entry!, hints)) return undefined;
  // The object may also have come whole, beside its flat keys.
  for (const { value } of groups.get(undefined) ?? []) {
    if (isRecord(value)) for (const key of Object.keys(value)) addToGroup(groups, key, wholeEntry(value[key]));
    else if (value !== undefined && value !== null && value !== '') return undefined;
  }
  groups.delete(undefined);
  return groups;
}

/**
 * Returns an object's raw values by key, in any notation, with flat keys expanded one level. `{ 'a[x]': 1, b: 2 }`
 * gives `a`, as a `FlatValue`, and `b`. Returns `undefined` if the value is not an object.
 */
export function expandObject(
  sent: unknown,
  hints: KeyHints | undefined,
  limits: Limits,
  place: Place,
  expandsKeys: boolean,
): Map<string, unknown> | undefined {
  const raw = containerToRecord(sent);
  const values = new Map<string, unknown>();
  let groups: Map<string | undefined, FlatEntry[]> | undefined;
  if (raw instanceof FlatValue) {
    groups = expandFlatObject(raw, hints);
  } else if (isRecord(raw) || hasHoles(raw)) {
    const keys = Object.keys(raw);
    checkLimit(limits, 'keys', keys.length, place);
    if (!expandsKeys || !keys.some(isFlatKey)) {
      for (const key of keys) if (raw[key] !== undefined) values.set(key, raw[key]);
      return values;
    }
    groups = FlatValue.of(raw, keys).expand(hints, true);
  }
  if (!groups) return undefined;
  checkLimit(limits, 'keys', groups.size, place);
  for (const [key, entries] of groups) values.set(key!, joinEntries(entries));
  return values;
}
