import { NO_ALTERNATIVE } from '../../errors/faults.js';
import { Branch } from '../../input/flat-keys.js';
import { checkDepth } from '../../input/limits.js';
import { isSpeltAsList } from '../../input/lists.js';
import { getOwn, isRecord } from '../../input/records.js';
import { type FieldNode, type OneOfNode, resolved, type VariantsNode } from '../../schema/nodes.js';
import { explains } from '../explain.js';
import { type Finding, type Findings, report, trialOf } from '../findings.js';
import { FAILED, OWN_ERRORS, type Visit } from '../visit.js';
import { waitFor } from '../wait/waiting.js';
import { readAlone } from './alone.js';
import { castField } from './field.js';
import { sortKeys } from './object-keys.js';
import { hasShapeOf, reasonsAmong } from './reasons.js';

function owns(field: FieldNode, raw: unknown): boolean {
  const { type } = resolved(field);
  if (type.kind === 'scalar') return type.owns(raw);
  if (type.kind === 'oneOf') return type.alternatives.some((alternative) => owns(alternative, raw));
  if (type.kind === 'list' || type.kind === 'tuple') return isSpeltAsList(raw);
  return isRecord(raw) || (raw instanceof Branch && !isSpeltAsList(raw));
}

/** A value that is not text tries its own type first. */
function inOrderFor(raw: unknown, { alternatives }: OneOfNode): FieldNode[] {
  if (typeof raw === 'string') return alternatives;
  const own = alternatives.filter((field) => owns(field, raw));
  return [...own, ...alternatives.filter((field) => !own.includes(field))];
}

/** The trying of a `oneOf`'s alternatives on one value. `value` is known once `visit` is idle. */
export interface Choice {
  visit: Visit;
  value: unknown;
  /** The errors of each alternative so far that has the input's shape. */
  failures: (readonly Finding[])[];
}

/** Each alternative of a recursive `oneOf` comes upon the same children, which are tried only once. */
export type Choices = Map<OneOfNode, Map<unknown, Choice>>;

function tryInTurn(fields: FieldNode[], at: number, raw: unknown, choice: Choice, known: Choices | undefined): void {
  if (at === fields.length) return;
  const field = fields[at]!;
  const mayBeMeant = hasShapeOf(raw, field);
  const trial = trialOf(choice.visit, mayBeMeant ? field.limits.errors : 1);
  trial.findings.choices = known;
  const value = readAlone(field, raw, trial);
  trial.after(() => {
    const result = trial.resolve(value);
    if (!trial.hasError && result !== undefined) {
      choice.value = result;
      choice.failures = [];
      return;
    }
    if (mayBeMeant) choice.failures.push(trial.findings.list);
    tryInTurn(fields, at + 1, raw, choice, known);
  });
}

/** The same for the same part of the input, though each reader opens a branch anew. */
function identityOf(raw: unknown): unknown {
  if (!(raw instanceof Branch)) return typeof raw === 'object' ? raw : undefined;
  const { key, at, row } = raw.entries[0]!;
  return key === '' ? undefined : `${raw.entries.length} ${at} ${row} ${key}`;
}

/** Where the choices for this `oneOf` are kept, if an outer one may come upon the value again. */
function keptChoices(type: OneOfNode, { choices }: Findings): Map<unknown, Choice> | undefined {
  if (choices === undefined || !type.hasCallbacks) return undefined;
  if (!choices.has(type)) choices.set(type, new Map());
  return choices.get(type);
}

/** Only input that holds itself comes upon a choice that is still being made further out. */
const isInside = ({ holder }: Visit, other: Visit): boolean =>
  holder !== undefined && (holder === other || isInside(holder, other));

function choose(type: OneOfNode, raw: unknown, visit: Visit): Choice {
  const kept = keptChoices(type, visit.findings);
  const identity = kept && identityOf(raw);
  const earlier = kept?.get(identity);
  if (earlier && !isInside(visit, earlier.visit)) {
    waitFor(visit, earlier.visit);
    return earlier;
  }
  const choice: Choice = { visit, value: FAILED, failures: [] };
  // A recursive schema could wrap one bare value in lists for ever.
  if (type.hasCallbacks && visit.parent?.isImplied && visit.parent.parent?.isImplied) return choice;
  if (identity !== undefined) kept!.set(identity, choice);
  const known = visit.findings.choices ?? (type.hasCallbacks && typeof raw === 'object' ? new Map() : undefined);
  tryInTurn(inOrderFor(raw, type), 0, raw, choice, known);
  return choice;
}

export function readOneOf(field: FieldNode, type: OneOfNode, raw: unknown, visit: Visit): unknown {
  const choice = choose(type, raw, visit);
  return visit.later(() =>
    choice.value === FAILED ? report(visit, field, NO_ALTERNATIVE, raw, reasonsAmong(choice.failures)) : choice.value,
  );
}

function castTag(field: FieldNode, { selector, branches }: VariantsNode, raw: unknown, visit: Visit): unknown {
  const { field: tag, from } = selector.members[0]!;
  const key = from[0] as string;
  const quick = visit.parent !== undefined && isRecord(raw) ? tag.quick(getOwn(raw, key)) : undefined;
  if (quick !== undefined && branches.has(quick as string)) return quick;

  checkDepth(selector.limits, visit);
  const sent = sortKeys(selector, raw, visit);
  if (!sent) return report(visit, field, field.wrongType, raw);
  // `explain` tells of the tag's rules once, in the branch.
  const place = visit.child(key, OWN_ERRORS);
  return castField(tag, sent.slots[0], explains(visit) ? trialOf(place) : place, undefined);
}

export function readVariants(field: FieldNode, type: VariantsNode, raw: unknown, visit: Visit): unknown {
  const branch = type.branches.get(castTag(field, type, raw, visit) as string);
  return branch ? visit.call.readers.readComposite(field, branch, raw, visit, undefined) : visit.fail();
}
