import { NO_ALTERNATIVE } from '../errors/faults.js';
import { Branch } from '../input/flat-keys.js';
import { DEEPEST, LimitReached } from '../input/limits.js';
import { isSpeltAsList } from '../input/lists.js';
import type { Key, Place } from '../input/place.js';
import { type Dictionary, isRecord } from '../input/records.js';
import { type FieldNode, type OneOfNode, resolved, type VariantsNode } from '../schema/nodes.js';
import { readObject } from './loops.js';
import { report } from './report.js';
import { FAILED, Later, type Run } from './run.js';
import { castAlone } from './stages.js';

function owns(field: FieldNode, raw: unknown): boolean {
  const { type } = resolved(field);
  if (type.kind === 'scalar') return type.owns(raw);
  if (type.kind === 'oneOf') return type.alternatives.some((alternative) => owns(alternative, raw));
  if (type.kind === 'list' || type.kind === 'tuple') return isSpeltAsList(raw);
  return isRecord(raw) || (raw instanceof Branch && !isSpeltAsList(raw));
}

/** Gives the first alternative's value that passes. It reports nothing: `run` only waits. */
function firstToPass(fields: FieldNode[], raw: unknown, parent: Place | undefined, key: Key, run: Run): unknown {
  let found: unknown = FAILED;
  run.each(fields, (field) => {
    if (found !== FAILED) return;
    const trial = run.fork(true);
    if (++trial.unions > DEEPEST) throw new LimitReached('depth', DEEPEST, parent);
    const value = castAlone(field, raw, parent, key, trial);
    run.waitFor(trial.waiting);
    run.next(() => {
      const result = Later.unwrap(value);
      if (trial.isClean && result !== undefined) found = result;
    });
  });
  return run.next(() => found);
}

/** The same for the same part of the input, though each reader opens a branch anew. */
function identityOf(raw: unknown): unknown {
  if (!(raw instanceof Branch)) return typeof raw === 'object' ? raw : undefined;
  const { key, at } = raw.entries[0]!;
  return key === '' ? undefined : `${raw.entries.length} ${at} ${key}`;
}

function choose(type: OneOfNode, raw: unknown, parent: Place | undefined, key: Key, run: Run): unknown {
  // A recursive schema could wrap one bare value in lists for ever.
  if (type.isStaged && parent?.isImplied && parent.parent?.isImplied) return FAILED;
  const { alternatives } = type;
  const own = typeof raw === 'string' ? [] : alternatives.filter((field) => owns(field, raw));
  const ordered = [...own, ...alternatives.filter((field) => !own.includes(field))];
  const identity = type.isStaged ? identityOf(raw) : undefined;
  if (identity === undefined) return firstToPass(ordered, raw, parent, key, run);

  // Each alternative of a recursive `oneOf` comes upon the same children, which are tried only once.
  const { call } = run;
  call.choices ??= new Map();
  const choices = call.choices.get(type) ?? new Map();
  call.choices.set(type, choices);
  if (!choices.has(identity)) {
    const trial = run.fork(true);
    choices.set(identity, { value: firstToPass(ordered, raw, parent, key, trial), trial });
  }
  const { value, trial } = choices.get(identity)!;
  run.waitFor(trial.waiting);
  return value;
}

export function readOneOf(
  field: FieldNode,
  type: OneOfNode,
  raw: unknown,
  parent: Place | undefined,
  key: Key,
  run: Run,
): unknown {
  if (run.room <= 0) return FAILED;
  const choice = choose(type, raw, parent, key, run);
  return run.next(() => {
    const value = Later.unwrap(choice);
    return value === FAILED ? report(run, field, NO_ALTERNATIVE, raw, parent, key) : value;
  });
}

export function readVariants(
  field: FieldNode,
  type: VariantsNode,
  raw: unknown,
  parent: Place | undefined,
  key: Key,
  run: Run,
): unknown {
  const selected = readObject(field, type.selector, raw, parent, key, run);
  const branch = selected === FAILED ? undefined : type.branches.get((selected as Dictionary).tag as string);
  return branch ? run.call.readComposite(field, branch, raw, parent, key, run) : FAILED;
}
