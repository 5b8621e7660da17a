import { addTo, type Dictionary, fromContainer, isRecord } from '../values/records.js';
import { Branch, type FlatEntry, type Guide, joinEntries, looksFlat, whole } from './flat-keys.js';
import { checkLimit, type Limits } from './limits.js';
import type { Place } from './place.js';

/** multer turns `qty[12]=5` into a list with holes, which JSON cannot make. */
const hasHoles = (raw: unknown): raw is Dictionary => Array.isArray(raw) && raw.includes(undefined);

/** Whether a segment names nothing, has a bracket too few or too many, or hides a declared name behind one. */
function isGarbled(name: string, { key, at }: FlatEntry, guide: Guide | undefined): boolean {
  if (!name.includes('[') && !name.includes(']')) return name === '';
  if (guide?.declares(name)) return false;
  const isInBrackets = key[at - name.length - 2] === '[' && key[at - 1] === ']';
  const isLoose = !isInBrackets && (name[0] === '[' || key[at - name.length - 1] !== '.');
  return isLoose || guide?.declares(name.split(/[[\]]/, 1)[0]!) === true;
}

function openBranch(branch: Branch, guide: Guide | undefined): Map<string | undefined, FlatEntry[]> | undefined {
  const groups = branch.open(guide);
  for (const [name, [entry]] of groups) if (name !== undefined && isGarbled(name, entry!, guide)) return undefined;
  // The object may also have come whole, beside its flat keys.
  for (const { value } of groups.get(undefined) ?? []) {
    if (isRecord(value)) for (const key of Object.keys(value)) addTo(groups, key, whole(value[key]));
    else if (value !== undefined && value !== null && value !== '') return undefined;
  }
  groups.delete(undefined);
  return groups;
}

/** An object's raw values by key, however it was spelt. `undefined` if it is no object. */
export function openObject(
  sent: unknown,
  guide: Guide | undefined,
  limits: Limits,
  place: Place,
  expandsKeys: boolean,
): Map<string, unknown> | undefined {
  const raw = fromContainer(sent);
  const values = new Map<string, unknown>();
  let groups: Map<string | undefined, FlatEntry[]> | undefined;
  if (raw instanceof Branch) {
    groups = openBranch(raw, guide);
  } else if (isRecord(raw) || hasHoles(raw)) {
    const keys = Object.keys(raw);
    checkLimit(limits, 'keys', keys.length, place);
    if (!expandsKeys || !keys.some(looksFlat)) {
      for (const key of keys) if (raw[key] !== undefined) values.set(key, raw[key]);
      return values;
    }
    groups = Branch.of(raw, keys).open(guide, true);
  }
  if (!groups) return undefined;
  checkLimit(limits, 'keys', groups.size, place);
  for (const [key, entries] of groups) values.set(key!, joinEntries(entries));
  return values;
}
