import { assemble, FlatValue, headOf } from '../input/flat-keys.js';
import { DEFAULT_LIMITS, LimitReached } from '../input/limits.js';
import { type Key, ROOT } from '../input/place.js';
import type { FieldNode, ListNode } from '../schema/nodes/nodes.js';
import { someField, unwrapField } from '../schema/nodes/walk.js';
import { isDate, isMap, isSet } from '../values/kinds.js';
import { addToGroup, copyData, type Dictionary, getOwn, isPlain, isRecord, setOwn } from '../values/records.js';
import { NO_BODY, ReadError } from './framework.js';

// Lets a request be cast twice, for example by a router's middleware and then by a route's. The first cast replaces
// `request.query` with its output, but the second must read the original input, plus the app's changes since.

const MAX_COMPARE_DEPTH = 64;

const isSetOrMap = (value: unknown): value is Iterable<unknown> => isSet(value) || isMap(value);

/** Compares deeply. Data that is nested deeper than the limit counts as changed. */
export function isUnchanged(before: unknown, after: unknown, depth = 0): boolean {
  if (Object.is(before, after)) return true;
  if (isDate(before) && isDate(after)) return Object.is(before.getTime(), after.getTime());
  if (isSetOrMap(before) && isSetOrMap(after)) return isUnchanged([...before], [...after], depth + 1);
  const isSameKind = Array.isArray(before) ? Array.isArray(after) : isPlain(before) && isPlain(after);
  if (!isSameKind || depth > MAX_COMPARE_DEPTH) return false;
  const keys = Object.keys(before as object);
  return (
    keys.length === Object.keys(after as object).length &&
    keys.every((key) => isUnchanged((before as Dictionary)[key], getOwn(after as Dictionary, key), depth + 1))
  );
}

/** Returns the keys that were added, changed or deleted between two states of an object. */
export function changedKeys(before: Dictionary, after: Dictionary): string[] {
  const keys = new Set([...Object.keys(before), ...Object.keys(after)]);
  return [...keys].filter((key) => !isUnchanged(getOwn(before, key), getOwn(after, key)));
}

/** Assembles a key's value from its flat keys: `{ b: '1', c: '2' }` for the key `a` in `a[b]=1&a.c=2`. */
function assembleKey(record: Dictionary, key: string, flatKeys: string[] = []): unknown {
  if (flatKeys.every((name) => name === key)) return getOwn(record, key);
  const entries = flatKeys.map((name) => ({ key: name, offset: key.length, value: record[name] }));
  try {
    return assemble(new FlatValue(entries), DEFAULT_LIMITS, ROOT);
  } catch (error) {
    if (error instanceof LimitReached) return undefined;
    throw error;
  }
}

/** A path of input keys, and a function that returns the new value at that path from the sent one. */
type Change = [path: readonly Key[], update: (sent: unknown) => unknown];

/** Returns a copy of `input` with the changes applied. A change to `a` also replaces flat keys such as `a[b]`. */
function withChanges(input: unknown, changes: Change[]): unknown {
  const changesByKey = new Map<string, Change[]>();
  let changed = input;
  for (const [[key, ...rest], update] of changes) {
    if (key === undefined) changed = update(changed);
    else addToGroup(changesByKey, String(key), [rest, update]);
  }
  if (changesByKey.size === 0) return changed;

  const record = (isRecord(changed) || Array.isArray(changed) ? changed : {}) as Dictionary;
  const copy: Dictionary = {};
  const flatKeys = new Map<string, string[]>();
  for (const name of Object.keys(record)) {
    if (changesByKey.has(headOf(name))) addToGroup(flatKeys, headOf(name), name);
    else setOwn(copy, name, record[name]);
  }
  for (const [key, inner] of changesByKey)
    setOwn(copy, key, withChanges(assembleKey(record, key, flatKeys.get(key)), inner));
  return copy;
}

/**
 * Applies to a cast's input (`original`) the changes that the app made to its output (from `before` to `after`).
 * If `{ page: '1' }` was cast to `{ page: 1 }` and the app then set `user: 7`, this returns `{ page: '1', user: 7 }`.
 * `field` is the field that did the cast, and maps output keys back to input keys.
 */
export function replayChanges(original: unknown, before: unknown, after: unknown, field?: FieldNode): unknown {
  if (isUnchanged(before, after)) return original;
  const type = field && unwrapField(field).type;
  if (Array.isArray(before) && Array.isArray(after)) {
    const sent = type?.kind === 'list' ? (isRecord(original) ? [original] : original) : undefined;
    if (!Array.isArray(sent) || sent.length !== before.length || after.length < before.length) return after;
    return after.map((item, index) => replayChanges(sent[index], before[index], item, (type as ListNode).item));
  }
  if (!isRecord(original) || !isPlain(before) || !isPlain(after)) return after;

  const members = type?.kind === 'object' ? type.members : [];
  const changes = changedKeys(before, after).map((key): Change => {
    const member = members.find(({ outputKey }) => outputKey === key);
    const inner = type?.kind === 'map' ? type.item : member?.field;
    return [member?.from ?? [key], (sent) => replayChanges(sent, getOwn(before, key), getOwn(after, key), inner)];
  });
  // A changed key also replaces the values that were sent under its aliases.
  const canonicalKey = type?.kind === 'object' ? type.canonicalKey : undefined;
  const changed = changes.map(([path]) => path[0]);
  const toCanonicalKey = (key: string): string => {
    const canonical = canonicalKey!(headOf(key));
    return changed.includes(canonical) ? canonical + key.slice(headOf(key).length) : key;
  };
  const renamed = canonicalKey && Object.entries(original).map(([key, value]) => [toCanonicalKey(key), value]);
  return withChanges(renamed ? Object.fromEntries(renamed) : original, changes);
}

/** Whether a cast runs no user code, so that casting the same input again is safe and returns the same value. */
export function isRepeatable(root: FieldNode): boolean {
  const callsUserCode = ({ type, default: defaultValue, fallback }: FieldNode): boolean =>
    [defaultValue, fallback?.replacement].some((value) => value && value.written === undefined) ||
    (type.kind === 'scalar' && (type.isCustom || type.family === 'file'));
  return !root.needs.hasCallbacks && !someField(root, callsUserCode);
}

/** Records a part that a cast has replaced on a request, so that a later cast can read the original input. */
export class ReplacedPart {
  private copy: unknown;

  constructor(
    readonly original: unknown,
    readonly output: unknown,
    private readonly field: FieldNode,
    /** The request's URL at the time of the cast. */
    readonly url: string | undefined,
    readonly previous: ReplacedPart | undefined,
    /** Recreates the output. Few requests are cast twice, so this is cheaper than copying every output in advance. */
    private readonly castAgain: (() => unknown) | undefined,
  ) {
    this.copy = castAgain ? undefined : copyData(output);
  }

  /** The output as the cast returned it, before the app could change it. */
  get snapshot(): unknown {
    return (this.copy ??= this.castAgain?.());
  }

  /** Returns the input for a later cast: the original, with the changes that the app has made to the part since. */
  inputFor(current: unknown, original = this.original): unknown {
    if (original instanceof ReadError || (original === NO_BODY && isUnchanged(this.snapshot, current))) return original;
    return replayChanges(original === NO_BODY ? {} : original, this.snapshot, current, this.field);
  }
}
