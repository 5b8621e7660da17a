import { FlatValue, headOf, isWhole } from '../input/flat-keys.js';
import { type Dictionary, isRecord, setOwn } from '../values/records.js';

// A cast object has its keys in the schema's order. But apps read the priority in `?sort[b]=1&sort[a]=1` from the order
// of the keys, so `castJsonSchemas` restores the order in which they were sent.

/** Returns the keys that were sent for an object, without its name: `[b]` and `.a` for `sort[b]=1&sort.a=2`. */
function sentKeysOf(sent: unknown): string[] {
  if (isRecord(sent)) return Object.keys(sent);
  if (sent instanceof FlatValue)
    return sent.entries.flatMap((entry) => (isWhole(entry) ? sentKeysOf(entry.value) : entry.key.slice(entry.offset)));
  // Names and values alternate, as in `b,1,a,2`.
  return typeof sent === 'string' ? sent.split(',').filter((_, index) => index % 2 === 0) : [];
}

/** Returns the property names that a flat key may start with, longest first: `a.b` and `a` for `.a.b[c]`. */
function candidateNamesOf(flatKey: string): string[] {
  if (flatKey[0] === '[') return [flatKey.slice(1, flatKey.indexOf(']'))];
  const key = flatKey.replace(/^\./, '');
  return [key.split('[', 1)[0]!, headOf(key)];
}

/** Copies a cast object into `ordered`, with its keys in the order in which they were sent. */
export function inSentOrder(value: Dictionary, sent: unknown, ordered: Dictionary = {}): Dictionary {
  for (const sentKey of sentKeysOf(sent)) {
    const key = Object.hasOwn(value, sentKey)
      ? sentKey
      : candidateNamesOf(sentKey).find((name) => Object.hasOwn(value, name));
    if (key !== undefined) setOwn(ordered, key, value[key]);
  }
  for (const key in value) setOwn(ordered, key, value[key]);
  return ordered;
}
