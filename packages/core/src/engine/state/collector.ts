import { Invalid } from '../../errors/invalid.js';
import type { IssueDef, MessageOptions } from '../../errors/messages.js';
import type { Place } from '../../input/place.js';
import type { OneOfNode } from '../../schema/nodes/nodes.js';
import type { Call } from './call.js';
import { type FAILED, type Frame, OWN_ERRORS } from './frame.js';
import type { Trace } from './trace.js';

/** An error before it has words. Many never get any: those of a trial, and those that earlier ones push out. */
export interface RawIssue {
  frame: Frame;
  messageOptions: MessageOptions;
  /** A function, where the fault is costly to make. */
  issueDef: IssueDef | (() => IssueDef);
  value: unknown;
  /** What a callback gave in place of a pass, or the `AlternativeIssues` of a `oneOf`. */
  detail: unknown;
  /** A `limit` error among those that this one stands for, which a fallback must not hide. */
  limit?: RawIssue | undefined;
}

/** Why a `oneOf` failed: the errors of the one alternative that the sender must have meant. */
export class AlternativeIssues {
  constructor(readonly issues: readonly RawIssue[]) {}
}

/** The trying of a `oneOf`'s alternatives on one value. */
export interface Choice {
  /** The visit at which the alternatives are being tried. It is unset once the choice is made. */
  frame: Frame | undefined;
  /** `FAILED` until an alternative passes. */
  value: unknown;
  /** The errors of each alternative that failed, and that the sender may have meant. */
  failures: (readonly RawIssue[])[] | undefined;
  limit: RawIssue | undefined;
}

/** The choices that have been made inside a `oneOf`, whose next alternative may come upon the same values again. */
export interface Choices {
  made: Map<OneOfNode, Map<unknown, Choice>> | undefined;
}

export function findLimitIssue(issues: readonly RawIssue[]): RawIssue | undefined {
  const isLimit = ({ detail }: RawIssue): boolean => detail instanceof Invalid && detail.details.code === 'limit';
  return issues.find(isLimit) ?? issues.find(({ limit }) => limit)?.limit;
}

const compareSameLevel = (a: Frame, b: Frame): number =>
  a === b ? 0 : compareSameLevel(a.parentFrame!, b.parentFrame!) || a.order - b.order;

/** Compares two points in schema order, each a visit and an order inside it. */
function comparePoints(a: Frame, aOrder: number, b: Frame, bOrder: number): number {
  if (a.level > b.level) return comparePoints(a.parentFrame!, a.order, b, bOrder);
  if (a.level < b.level) return comparePoints(a, aOrder, b.parentFrame!, b.order);
  return compareSameLevel(a, b) || aOrder - bOrder;
}

export const inSchemaOrder = (a: { frame: Frame }, b: { frame: Frame }): number =>
  comparePoints(a.frame, OWN_ERRORS, b.frame, OWN_ERRORS);

/** The first errors in schema order, in whatever order they are found. */
export class IssueCollector {
  /** The findings that become the call's errors. A trial has its own, and so has an object with one `message`. */
  readonly main: IssueCollector;
  isFull = false;
  /** `false` means that `isFullOrBusy` is false too. Generated code tests this first, to spare the call. */
  mayBeFullOrBusy: boolean;
  /** Whether a rule was skipped. A trial with no errors then does not count as a match for `not` or `none`. */
  hasSkipped = false;
  choices: Choices | undefined;
  /** Set where `explain` tells of the rules that run. */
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

  /** Whether work may have to be skipped, for want of room for errors, or put off, for want of room for promises. */
  get isFullOrBusy(): boolean {
    return this.mayBeFullOrBusy && (this.isFull || this.main.isFull || this.call.scheduler?.isBusy === true);
  }

  get list(): readonly RawIssue[] {
    if (!this.isSorted) this.found!.sort(inSchemaOrder);
    this.isSorted = true;
    return this.found ?? [];
  }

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

  /** Whether an error at this order in the visit would come too late to be kept. */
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

/** A trial asks whether a value would pass. It keeps its errors to itself, and by default stops at the first. */
export function startAttempt(frame: Frame, max = 1, place: Place = frame): Frame {
  const issues = new IssueCollector(frame.call, max, frame.issues, true);
  issues.trace = undefined;
  return frame.atPlace(place, OWN_ERRORS, issues);
}

/** A visit to the same value whose errors count, but are held back to be summed up or reported later. */
export function withOwnIssues(frame: Frame): Frame {
  const { call, issues } = frame;
  return frame.samePlace(OWN_ERRORS, new IssueCollector(call, issues.max, issues, issues.isAttempt));
}

/** Reports at a visit the errors that were kept apart from it. */
export function mergeIssues({ list }: IssueCollector, frame: Frame): void {
  for (const rawIssue of list) frame.issues.add({ ...rawIssue, frame });
  frame.fail();
}
