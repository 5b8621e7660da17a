import { NO_ALTERNATIVE } from '../../errors/faults.js';
import { Branch } from '../../input/flat-keys.js';
import { identifyPart } from '../../input/identity.js';
import { repeatsOf } from '../../input/lists.js';
import type { FieldNode, OneOfNode } from '../../schema/nodes/nodes.js';
import { type Choice, type Choices, type Finding, limitAmong, Reasons, trialOf } from '../state/findings.js';
import { FAILED, type Visit } from '../state/visit.js';
import { waitFor } from '../state/waiting.js';
import { readAlone } from './alone.js';
import { type Order, orderFor } from './alternatives.js';
import { hasShapeOf, mayBeOpenedTwice } from './shapes.js';

// Gives each alternative of a `oneOf` a trial, until one has passed and no other could beat it.

const CASTING_CODES = ['type', 'required', 'null', 'blank', 'repeated', 'ambiguous', 'oneOf'];

// Whether a rule failed, as opposed to the reading. A fault that is a function is that of an unknown key.
const isOfRule = ({ fault }: Finding): boolean => typeof fault !== 'function' && !CASTING_CODES.includes(fault.code);

function reasonsAmong(failures: (readonly Finding[])[] = []): Reasons | undefined {
  const meant = failures.length > 1 ? failures.filter((findings) => findings.every(isOfRule)) : failures;
  return meant.length === 1 && meant[0]!.length > 0 ? new Reasons(meant[0]!) : undefined;
}

/** Notes how an alternative fared, and says whether it passed. */
function takes(choice: Choice, trial: Visit, value: unknown, mayBeMeant: boolean): boolean {
  const result = trial.resolve(value);
  if (!trial.hasError && result !== undefined) {
    choice.value = result;
    choice.failures = undefined;
    return true;
  }
  if (mayBeMeant) (choice.failures ??= []).push(trial.findings.list);
  choice.limit ??= limitAmong(trial.findings.list);
  return false;
}

/** Tries the alternatives from a position on, and gives how many. `passed` is that of the best so far, or -1. */
function tryFrom(
  from: number,
  passed: number,
  order: Order,
  raw: unknown,
  choice: Choice,
  choices: Choices | undefined,
): number {
  const { fields, beats } = order;
  let [best, trials] = [passed, 0];
  for (let at = from; at < fields.length && (best < 0 || beats); at++) {
    if (best >= 0 && !beats!(at, best)) continue;
    const field = fields[at]!;
    const mayBeMeant = best < 0 && hasShapeOf(raw, field);
    const trial = trialOf(choice.visit!, mayBeMeant ? field.limits.errors : 1);
    trial.findings.choices = choices;
    const value = readAlone(field, raw, trial);
    trials++;
    if (trial.waits > 0) {
      trial.after(() =>
        tryFrom(at + 1, takes(choice, trial, value, mayBeMeant) ? at : best, order, raw, choice, choices),
      );
      break;
    }
    if (takes(choice, trial, value, mayBeMeant)) best = at;
  }
  return trials;
}

/**
 * Whether one visit lies inside another. Only input that holds itself meets a choice that is still open further out.
 */
const isInside = ({ holder }: Visit, other: Visit | undefined): boolean =>
  holder !== undefined && (holder === other || isInside(holder, other));

function remember(choices: Choices, type: OneOfNode, part: unknown, choice: Choice): void {
  const made = (choices.made ??= new Map());
  made.set(type, (made.get(type) ?? new Map()).set(part, choice));
}

/**
 * Chooses an alternative. Each alternative of a recursive `oneOf` meets the same children, so a choice that took work
 * is remembered.
 */
function choose(type: OneOfNode, raw: unknown, visit: Visit): Choice {
  const outer = visit.findings.choices;
  const part = outer && identifyPart(raw);
  const earlier = outer?.made?.get(type)?.get(part);
  if (earlier && !(earlier.visit && isInside(visit, earlier.visit))) {
    if (earlier.visit) waitFor(visit, earlier.visit);
    return earlier;
  }
  const choice: Choice = { visit, value: FAILED, failures: undefined, limit: undefined };
  // A list takes a bare value as its one item, so a recursive schema could wrap that value in lists for ever.
  if (type.lazies !== 'none' && visit.parent?.isImplied && visit.parent.parent?.isImplied) return choice;
  if (part !== undefined && type.hasCallbacks) remember(outer!, type, part, choice);
  const order = orderFor(type, raw, visit.expandsKeys);
  const choices = outer ?? (mayBeOpenedTwice(raw, order.fields) ? { made: undefined } : undefined);
  const tookWork = tryFrom(0, -1, order, raw, choice, choices) > 1 || choice.value === FAILED;
  if (part !== undefined && tookWork) remember(outer!, type, part, choice);
  return choice;
}

function conclude(field: FieldNode, choice: Choice, raw: unknown, visit: Visit): unknown {
  if (choice.visit === visit) choice.visit = undefined;
  if (choice.value !== FAILED) return choice.value;
  const value = (raw instanceof Branch && repeatsOf(raw)) || raw;
  const refusal = reasonsAmong(choice.failures);
  visit.findings.add({ visit, voice: field, fault: NO_ALTERNATIVE, value, refusal, limit: choice.limit });
  return visit.fail();
}

export function readOneOf(field: FieldNode, type: OneOfNode, raw: unknown, visit: Visit): unknown {
  const choice = choose(type, raw, visit);
  return visit.waits === 0
    ? conclude(field, choice, raw, visit)
    : visit.later(() => conclude(field, choice, raw, visit));
}
