import type { Plan } from '../engine/plan.js';
import { looksFlat } from '../input/flat-keys.js';
import { copyData, type Dictionary, getOwn, isPlain, isRecord, setOwn } from '../input/records.js';

const DEEPEST = 64;

function isUnchanged(before: unknown, now: unknown, depth = 0): boolean {
  if (Object.is(before, now)) return true;
  if (before instanceof Date && now instanceof Date) return Object.is(before.getTime(), now.getTime());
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

/** Makes in `original` the changes that turned `before` into `now`. */
export function replay(original: unknown, before: unknown, now: unknown, inputKeys?: Map<string, string>): unknown {
  if (!isRecord(original) || !isPlain(before) || !isPlain(now)) return isUnchanged(before, now) ? original : now;
  const changed = changedKeys(before, now);
  if (changed.length === 0) return original;

  const targets = new Set(changed.map((key) => inputKeys?.get(key) ?? key));
  const input: Dictionary = {};
  const inPieces = new Set<string>();
  for (const key of Object.keys(original)) {
    const head = looksFlat(key) ? key.split(/[.[]/, 1)[0]! : undefined;
    if (head !== undefined && targets.has(head)) inPieces.add(head);
    else setOwn(input, key, original[key]);
  }
  for (const key of changed) {
    const inputKey = inputKeys?.get(key) ?? key;
    const value = getOwn(now, key);
    const sent = inPieces.has(inputKey) ? undefined : getOwn(original, inputKey);
    setOwn(input, inputKey, value === undefined ? undefined : replay(sent, getOwn(before, key), value));
  }
  return input;
}

/** What a cast replaced on a request, so that a later cast can go back to it. */
export class Replaced {
  private readonly snapshot: unknown;

  constructor(
    private readonly original: unknown,
    output: unknown,
    private readonly plan: Plan,
  ) {
    this.snapshot = copyData(output);
  }

  /** The original input, except for keys that were set or deleted since the cast. */
  inputFor(current: unknown): unknown {
    const { type } = this.plan.root;
    const members = type.kind === 'object' ? type.members.filter(({ from }) => from.length === 1) : [];
    const inputKeys = new Map(members.map(({ outputKey, from }) => [outputKey, from[0] as string]));
    return replay(this.original, this.snapshot, current, inputKeys);
  }
}
