import { assemble, FlatValue, headOf } from '../input/flat-keys.js';
import { DEFAULT_LIMITS, LimitReached } from '../input/limits.js';
import { type Key, ROOT } from '../input/place.js';
import type { FieldNode, ListNode } from '../schema/nodes/nodes.js';
import { someField, unwrapField } from '../schema/nodes/walk.js';
import { isDate, isMap, isSet } from '../values/kinds.js';
import { addToGroup, copyData, type Dictionary, getOwn, isPlain, isRecord, setOwn } from '../values/records.js';
import { NO_BODY, ReadError } from './framework.js';

const DEEPEST = 64;

const isSetOrMap = (value: unknown): value is Iterable<unknown> => isSet(value) || isMap(value);

export function isUnchanged(before: unknown, now: unknown, depth = 0): boolean {
  if (Object.is(before, now)) return true;
  if (isDate(before) && isDate(now)) return Object.is(before.getTime(), now.getTime());
  if (isSetOrMap(before) && isSetOrMap(now)) return isUnchanged([...before], [...now], depth + 1);
  const areAlike = Array.isArray(before) ? Array.isArray(now) : isPlain(before) && isPlain(now);
  if (!areAlike || depth > DEEPEST) return false;
  const keys = Object.keys(before as object);
  return (
    keys.length === Object.keys(now as object).length &&
    keys.every((key) => isUnchanged((before as Dictionary)[key], getOwn(now as Dictionary, key), depth + 1))
  );
}

/** The keys that were set or deleted between two states of an object. */
export function changedKeys(before: Dictionary, now: Dictionary): string[] {
  const keys = new Set([...Object.keys(before), ...Object.keys(now)]);
  return [...keys].filter((key) => !isUnchanged(getOwn(before, key), getOwn(now, key)));
}

/** What was sent under a key, with its flat spellings put together. */
function joined(record: Dictionary, key: string, spellings: string[] = []): unknown {
  if (spellings.every((name) => name === key)) return getOwn(record, key);
  const entries = spellings.map((name) => ({ key: name, offset: key.length, value: record[name] }));
  try {
    return assemble(new FlatValue(entries), DEFAULT_LIMITS, ROOT);
  } catch (error) {
    if (error instanceof LimitReached) return undefined;
    throw error;
  }
}

/** A path of input keys, and how to make the value there from what was sent. */
type Change = [path: readonly Key[], make: (sent: unknown) => unknown];

/** A copy of `input` in which each change has replaced every spelling of its key. */
function withChanges(input: unknown, changes: Change[]): unknown {
  const below = new Map<string, Change[]>();
  let changed = input;
  for (const [[key, ...rest], make] of changes) {
    if (key === undefined) changed = make(changed);
    else addToGroup(below, String(key), [rest, make]);
  }
  if (below.size === 0) return changed;

  const record = (isRecord(changed) || Array.isArray(changed) ? changed : {}) as Dictionary;
  const copy: Dictionary = {};
  const spellings = new Map<string, string[]>();
  for (const name of Object.keys(record)) {
    if (below.has(headOf(name))) addToGroup(spellings, headOf(name), name);
    else setOwn(copy, name, record[name]);
  }
  for (const [key, inner] of below) setOwn(copy, key, withChanges(joined(record, key, spellings.get(key)), inner));
  return copy;
}

/** Makes in `original` the changes that turned `before` into `now`. `field` is what made `before` of it, if any. */
export function replayChanges(original: unknown, before: unknown, now: unknown, field?: FieldNode): unknown {
  if (isUnchanged(before, now)) return original;
  const type = field && unwrapField(field).type;
  if (Array.isArray(before) && Array.isArray(now)) {
    const sent = type?.kind === 'list' ? (isRecord(original) ? [original] : original) : undefined;
    if (!Array.isArray(sent) || sent.length !== before.length || now.length < before.length) return now;
    return now.map((item, at) => replayChanges(sent[at], before[at], item, (type as ListNode).item));
  }
  if (!isRecord(original) || !isPlain(before) || !isPlain(now)) return now;

  const members = type?.kind === 'object' ? type.members : [];
  const changes = changedKeys(before, now).map((key): Change => {
    const member = members.find(({ outputKey }) => outputKey === key);
    const inner = type?.kind === 'map' ? type.item : member?.field;
    return [member?.from ?? [key], (sent) => replayChanges(sent, getOwn(before, key), getOwn(now, key), inner)];
  });
  // What was set replaces the other spellings of its key too.
  const canonicalKey = type?.kind === 'object' ? type.canonicalKey : undefined;
  const changed = changes.map(([path]) => path[0]);
  const inOwnSpelling = (key: string): string => {
    const own = canonicalKey!(headOf(key));
    return changed.includes(own) ? own + key.slice(headOf(key).length) : key;
  };
  const respelt = canonicalKey && Object.entries(original).map(([key, value]) => [inOwnSpelling(key), value]);
  return withChanges(respelt ? Object.fromEntries(respelt) : original, changes);
}

/** Whether casting the same input again runs no code of the user's, and so gives the same value. */
export function isRepeatable(root: FieldNode): boolean {
  const callsOut = ({ type, default: ifUnsent, fallback }: FieldNode): boolean =>
    [ifUnsent, fallback?.replacement].some((one) => one && one.written === undefined) ||
    (type.kind === 'scalar' && (type.isCustom || type.family === 'file'));
  return !root.needs.hasCallbacks && !someField(root, callsOut);
}

/** What a cast replaced on a request, so that a later cast can go back to it. */
export class ReplacedPart {
  private copy: unknown;

  constructor(
    readonly original: unknown,
    readonly output: unknown,
    private readonly field: FieldNode,
    /** The request's URL at the time. */
    readonly url: string | undefined,
    readonly earlier: ReplacedPart | undefined,
    /** Few requests are cast twice. So where it can be made again, the output is not copied now. */
    private readonly castAgain: (() => unknown) | undefined,
  ) {
    this.copy = castAgain ? undefined : copyData(output);
  }

  /** The output as it was before anything could change it. */
  get snapshot(): unknown {
    return (this.copy ??= this.castAgain?.());
  }

  /** The original input, except for keys that were set or deleted since the cast. */
  inputFor(current: unknown, original = this.original): unknown {
    if (original instanceof ReadError || (original === NO_BODY && isUnchanged(this.snapshot, current))) return original;
    return replayChanges(original === NO_BODY ? {} : original, this.snapshot, current, this.field);
  }
}
