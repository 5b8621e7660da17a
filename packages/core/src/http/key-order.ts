import { FlatValue, headOf, isWhole } from '../input/flat-keys.js';
import { type Dictionary, isRecord, setOwn } from '../values/records.js';

// A cast object has its keys in the schema's order. Services take sort priority from the order in which they were sent.

/** The keys that were sent for an object, less the object's own name: `sort[b]=1&sort.a=2` gives `[b]` and `.a`. */
function sentKeysOf(sent: unknown): string[] {
  if (isRecord(sent)) return Object.keys(sent);
  if (sent instanceof FlatValue)
    return sent.entries.flatMap((entry) => (isWhole(entry) ? sentKeysOf(entry.value) : entry.key.slice(entry.offset)));
  // Names and values take turns, as in `b,1,a,2`.
  return typeof sent === 'string' ? sent.split(',').filter((_, index) => index % 2 === 0) : [];
}

/** The names that a flat key may start with, longest first: `.a.b[c]` gives `a.b` and `a`. */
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
