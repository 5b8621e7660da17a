import { Invalid } from '../../errors/invalid.js';
import type { IssueDef, MessageOptions } from '../../errors/messages.js';
import type { Place } from '../../input/place.js';
import type { OneOfNode } from '../../schema/nodes/nodes.js';
import type { Call } from './call.js';
import { type FAILED, type Frame, OWN_ERRORS } from './frame.js';
import type { Trace } from './trace.js';

/** An error before its message is formatted. Those of an attempt, and those past the limit, never get a message. */
export interface RawIssue {
  frame: Frame;
  messageOptions: MessageOptions;
  /** A function if the definition is costly to make, as is the "did you mean" of an unknown key. */
  issueDef: IssueDef | (() => IssueDef);
  value: unknown;
  /** What a callback returned instead of `true`, or the `AlternativeIssues` of a `oneOf`. */
  detail: unknown;
  /** If this issue replaces several others: a `limit` error among them, which a fallback must not hide. */
  limit?: RawIssue | undefined;
}

/** Why a `oneOf` failed: the errors of the one alternative that the client must have intended. */
export class AlternativeIssues {
  constructor(readonly issues: readonly RawIssue[]) {}
}

/** The state of trying a `oneOf`'s alternatives on one value. */
export interface Choice {
  /** The frame in which the alternatives are being tried. It is unset once the choice is made. */
  frame: Frame | undefined;
  /** `FAILED` until an alternative passes. */
  value: unknown;
  /** The errors of each failed alternative that the client may have intended. */
  failures: (readonly RawIssue[])[] | undefined;
  limit: RawIssue | undefined;
}

/** A memo of the nested unions inside a `oneOf`, by node and input, since its next alternative may meet them again. */
export interface Choices {
  made: Map<OneOfNode, Map<unknown, Choice>> | undefined;
}

/** Finds a `limit` error, also one that a union or an object's own `message` has replaced. */
export function findLimitIssue(issues: readonly RawIssue[]): RawIssue | undefined {
  const isLimit = ({ detail }: RawIssue): boolean => detail instanceof Invalid && detail.details.code === 'limit';
  return issues.find(isLimit) ?? issues.find(({ limit }) => limit)?.limit;
}

const compareSameLevel = (a: Frame, b: Frame): number =>
  a === b ? 0 : compareSameLevel(a.parentFrame!, b.parentFrame!) || a.order - b.order;

/** Compares two positions in schema order. Each is a frame and an `order` inside it. Negative if `a` comes first. */
function comparePoints(a: Frame, aOrder: number, b: Frame, bOrder: number): number {
  if (a.level > b.level) return comparePoints(a.parentFrame!, a.order, b, bOrder);
  if (a.level < b.level) return comparePoints(a, aOrder, b.parentFrame!, b.order);
  return compareSameLevel(a, b) || aOrder - bOrder;
}

export const inSchemaOrder = (a: { frame: Frame }, b: { frame: Frame }): number =>
  comparePoints(a.frame, OWN_ERRORS, b.frame, OWN_ERRORS);

/** Keeps the first `max` errors in schema order, even though async checks report them in any order. */
export class IssueCollector {
  /** The collector whose issues the call returns. An attempt has its own, and so has an object with one `message`. */
  readonly main: IssueCollector;
  isFull = false;
  /** If this is `false`, so is `isFullOrBusy`. Hot paths test this field first, to avoid calling the getter. */
  mayBeFullOrBusy: boolean;
  /** Whether a rule was skipped. An attempt without errors then does not count as a match for `not` or `none`. */
  hasSkipped = false;
  choices: Choices | undefined;
  /** Set only under `explain`. */
  trace: Trace | undefined;
  private found: RawIssue[] | undefined = undefined;
  private isSorted = true;

  constructor(
    readonly call: Call,
    readonly max: number,
    outer?: IssueCollector,
    readonly isAttempt = false,
  ) {
    this.main = outer?.main ?? this;
    this.mayBeFullOrBusy = outer !== undefined || call.scheduler !== undefined;
    this.choices = outer?.choices;
    this.trace = outer?.trace;
  }

  /** Whether work may have to be skipped (the error limit is reached) or queued (the promise limit is reached). */
  get isFullOrBusy(): boolean {
    return this.mayBeFullOrBusy && (this.isFull || this.main.isFull || this.call.scheduler?.isBusy === true);
  }

  get list(): readonly RawIssue[] {
    if (!this.isSorted) this.found!.sort(inSchemaOrder);
    this.isSorted = true;
    return this.found ?? [];
  }

  /** Adds an issue. If the collector is full, the issue that sorts last is dropped. */
  add(rawIssue: RawIssue): void {
    const { found } = this;
    if (found === undefined) {
      this.found = [rawIssue];
    } else if (!this.isFull) {
      this.isSorted &&= inSchemaOrder(found[found.length - 1]!, rawIssue) <= 0;
      found.push(rawIssue);
    } else if (inSchemaOrder(this.list.at(-1)!, rawIssue) > 0) {
      found.pop();
      found.splice(insertionIndex(rawIssue, found), 0, rawIssue);
    }
    this.isFull = this.found!.length >= this.max;
    this.mayBeFullOrBusy ||= this.isFull;
  }

  /** Whether the collector is full and an error at this position would sort after all that it has. */
  isTooLate(frame: Frame, order: number): boolean {
    return this.isFull && comparePoints(this.list.at(-1)!.frame, OWN_ERRORS, frame, order) < 0;
  }
}

function insertionIndex(rawIssue: RawIssue, sorted: readonly RawIssue[]): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (inSchemaOrder(sorted[middle]!, rawIssue) <= 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Adds an error at a frame and marks the frame as failed. */
export function report(
  frame: Frame,
  messageOptions: MessageOptions,
  issueDef: RawIssue['issueDef'],
  value: unknown,
  detail?: unknown,
): typeof FAILED {
  frame.issues.add({ frame, messageOptions, issueDef, value, detail });
  return frame.fail();
}

/**
 * Returns the frame for an attempt, which finds out whether a value would pass, as `oneOf`, `not` and `fallback` must.
 * An attempt has its own collector, so its errors do not fail the enclosing frames. By default it stops at the first.
 */
export function startAttempt(frame: Frame, max = 1, place: Place = frame): Frame {
  const issues = new IssueCollector(frame.call, max, frame.issues, true);
  issues.trace = undefined;
  return frame.atPlace(place, OWN_ERRORS, issues);
}

/** Returns a frame for the same value whose errors are held back, to be summarized or passed to `mergeIssues`. */
export function withOwnIssues(frame: Frame): Frame {
  const { call, issues } = frame;
  return frame.samePlace(OWN_ERRORS, new IssueCollector(call, issues.max, issues, issues.isAttempt));
}

/** Reports at `frame` the errors that `withOwnIssues` held back. */
export function mergeIssues({ list }: IssueCollector, frame: Frame): void {
  for (const rawIssue of list) frame.issues.add({ ...rawIssue, frame });
  frame.fail();
}
