import { NO_ALTERNATIVE } from '../../errors/issue-defs.js';
import { inputIdentity } from '../../input/equality.js';
import { FlatValue } from '../../input/flat-keys.js';
import { repeatsOf } from '../../input/lists.js';
import type { FieldNode, OneOfNode } from '../../schema/nodes/nodes.js';
import { getOrCreate } from '../../values/cache.js';
import { waitFor } from '../state/async.js';
import {
  AlternativeIssues,
  type Choice,
  type Choices,
  findLimitIssue,
  type RawIssue,
  startAttempt,
} from '../state/collector.js';
import { FAILED, type Frame } from '../state/frame.js';
import { type Order, orderFor } from './alternatives.js';
import { mayBeIntended, mayBeReadTwice } from './shapes.js';
import { readStandalone } from './standalone.js';

// Tries the alternatives of a `oneOf` in turn, until one has passed and no other could beat it.

const CASTING_CODES = ['type', 'required', 'null', 'blank', 'repeated', 'ambiguous', 'oneOf'];

/** Whether a rule failed, as opposed to the cast. An `issueDef` that is a function is that of an unknown key. */
const isRuleIssue = ({ issueDef }: RawIssue): boolean =>
  typeof issueDef !== 'function' && !CASTING_CODES.includes(issueDef.code);

/**
 * Picks the errors to show for a failed union: those of the only alternative with the value's shape, or else of the
 * only one that cast the value and then failed a rule. `undefined` if that does not single one out.
 */
function intendedIssues(failures: (readonly RawIssue[])[] = []): AlternativeIssues | undefined {
  const intended = failures.length > 1 ? failures.filter((issues) => issues.every(isRuleIssue)) : failures;
  return intended.length === 1 && intended[0]!.length > 0 ? new AlternativeIssues(intended[0]!) : undefined;
}

/** Records an attempt's value or errors in `choice`, and returns whether it passed. */
function recordAttempt(choice: Choice, attempt: Frame, value: unknown, isIntended: boolean): boolean {
  const result = attempt.resolve(value);
  if (!attempt.hasError && result !== undefined) {
    choice.value = result;
    choice.failures = undefined;
    return true;
  }
  if (isIntended) (choice.failures ??= []).push(attempt.issues.list);
  choice.limit ??= findLimitIssue(attempt.issues.list);
  return false;
}

/** Tries the alternatives from index `from` on, and returns how many. `passed` is the best index so far, or -1. */
function tryFrom(
  from: number,
  passed: number,
  order: Order,
  raw: unknown,
  choice: Choice,
  choices: Choices | undefined,
): number {
  const { fields, beats } = order;
  let [best, attempts] = [passed, 0];
  for (let index = from; index < fields.length && (best < 0 || beats); index++) {
    if (best >= 0 && !beats!(index, best)) continue;
    const field = fields[index]!;
    const isIntended = best < 0 && mayBeIntended(raw, field);
    const attempt = startAttempt(choice.frame!, isIntended ? field.limits.errors : 1);
    attempt.issues.choices = choices;
    const value = readStandalone(field, raw, attempt);
    attempts++;
    if (attempt.pendingCount > 0) {
      attempt.whenIdle(() => {
        if (recordAttempt(choice, attempt, value, isIntended)) best = index;
        tryFrom(index + 1, best, order, raw, choice, choices);
      });
      break;
    }
    if (recordAttempt(choice, attempt, value, isIntended)) best = index;
  }
  return attempts;
}

/** Whether a frame is inside another. A memoized choice that is still open further out means circular input. */
const isInside = ({ parentFrame }: Frame, other: Frame | undefined): boolean =>
  parentFrame !== undefined && (parentFrame === other || isInside(parentFrame, other));

function memoize(choices: Choices, type: OneOfNode, inputId: unknown, choice: Choice): void {
  getOrCreate((choices.made ??= new Map()), type, () => new Map()).set(inputId, choice);
}

/**
 * Chooses an alternative. Each alternative of a recursive `oneOf` reads the same children, which would take exponential
 * time, so a nested choice is memoized if it took several attempts, failed, or ran callbacks.
 */
function choose(type: OneOfNode, raw: unknown, frame: Frame): Choice {
  const outer = frame.issues.choices;
  const inputId = outer && inputIdentity(raw);
  const earlier = outer?.made?.get(type)?.get(inputId);
  if (earlier && !(earlier.frame && isInside(frame, earlier.frame))) {
    if (earlier.frame) waitFor(frame, earlier.frame);
    return earlier;
  }
  const choice: Choice = { frame, value: FAILED, failures: undefined, limit: undefined };
  // A list accepts a lone value as its one item, so a recursive schema could wrap that value in lists for ever.
  if (type.lazies !== 'none' && frame.parent?.isImplicitList && frame.parent.parent?.isImplicitList) return choice;
  if (inputId !== undefined && type.hasCallbacks) memoize(outer!, type, inputId, choice);
  const order = orderFor(type, raw, frame.expandsKeys);
  const choices = outer ?? (mayBeReadTwice(raw, order.fields) ? { made: undefined } : undefined);
  const tookWork = tryFrom(0, -1, order, raw, choice, choices) > 1 || choice.value === FAILED;
  if (inputId !== undefined && tookWork) memoize(outer!, type, inputId, choice);
  return choice;
}

function finishChoice(field: FieldNode, choice: Choice, raw: unknown, frame: Frame): unknown {
  if (choice.frame === frame) choice.frame = undefined;
  if (choice.value !== FAILED) return choice.value;
  const value = (raw instanceof FlatValue && repeatsOf(raw)) || raw;
  const detail = intendedIssues(choice.failures);
  frame.issues.add({ frame, messageOptions: field, issueDef: NO_ALTERNATIVE, value, detail, limit: choice.limit });
  return frame.fail();
}

export function readOneOf(field: FieldNode, type: OneOfNode, raw: unknown, frame: Frame): unknown {
  const choice = choose(type, raw, frame);
  return frame.pendingCount === 0
    ? finishChoice(field, choice, raw, frame)
    : frame.valueWhenIdle(() => finishChoice(field, choice, raw, frame));
}
