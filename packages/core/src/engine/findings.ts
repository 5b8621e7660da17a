import type { Fault, Voice } from '../errors/wording.js';
import type { Place } from '../input/place.js';
import type { Call } from './call.js';
import type { Choices } from './read/union.js';
import { type FAILED, OWN_ERRORS, type Visit } from './visit.js';

/** An error before it has words. Many never get any: those of a trial, and those that earlier ones push out. */
export interface Finding {
  visit: Visit;
  voice: Voice;
  /** A function, where the fault is costly to make. */
  fault: Fault | (() => Fault);
  value: unknown;
  /** What a callback gave in place of a pass, or the `Reasons` of a `oneOf`. */
  refusal: unknown;
}

const compareSameLevel = (one: Visit, other: Visit): number =>
  one === other ? 0 : compareSameLevel(one.holder!, other.holder!) || one.order - other.order;

/** Compares two points in schema order, each a visit and an order inside it. */
function comparePoints(one: Visit, oneOrder: number, other: Visit, otherOrder: number): number {
  if (one.level > other.level) return comparePoints(one.holder!, one.order, other, otherOrder);
  if (one.level < other.level) return comparePoints(one, oneOrder, other.holder!, other.order);
  return compareSameLevel(one, other) || oneOrder - otherOrder;
}

export const inSchemaOrder = (one: { visit: Visit }, other: { visit: Visit }): number =>
  comparePoints(one.visit, OWN_ERRORS, other.visit, OWN_ERRORS);

/** The first errors in schema order, in whatever order they are found. */
export class Findings {
  /** Those of the call itself. Others are kept apart from them: a trial's, or those that one message sums up. */
  readonly main: Findings;
  isFull = false;
  /** If not, `isHeldUp` is false, which generated code can then tell without a call. */
  mayBeHeldUp: boolean;
  /** Whether a rule was skipped, so that a lack of errors is no match. */
  hasSkipped = false;
  /** Set inside a `oneOf` that may come upon the same value again. */
  choices: Choices | undefined;
  private found: Finding[] | undefined = undefined;
  private isSorted = true;

  constructor(
    readonly call: Call,
    readonly most: number,
    outer?: Findings,
    /** A trial asks whether a value would pass. */
    readonly isTrial = false,
  ) {
    this.main = outer?.main ?? this;
    this.mayBeHeldUp = outer !== undefined || call.scheduler !== undefined;
    this.choices = outer?.choices;
  }

  /** Whether work may have to be skipped or put off. As long as not, nothing asks. */
  get isHeldUp(): boolean {
    return this.mayBeHeldUp && (this.isFull || this.main.isFull || this.call.scheduler?.isBusy === true);
  }

  get list(): readonly Finding[] {
    if (!this.isSorted) this.found!.sort(inSchemaOrder);
    this.isSorted = true;
    return this.found ?? [];
  }

  add(finding: Finding): void {
    const { found } = this;
    if (found === undefined) {
      this.found = [finding];
    } else if (!this.isFull) {
      this.isSorted &&= inSchemaOrder(found[found.length - 1]!, finding) <= 0;
      found.push(finding);
    } else if (inSchemaOrder(this.list.at(-1)!, finding) > 0) {
      found.pop();
      found.splice(positionFor(finding, found), 0, finding);
    }
    this.isFull = this.found!.length >= this.most;
    this.mayBeHeldUp ||= this.isFull;
  }

  /** Whether an error at this order in the visit would come too late to be kept. */
  isPast(visit: Visit, order: number): boolean {
    return this.isFull && comparePoints(this.list.at(-1)!.visit, OWN_ERRORS, visit, order) < 0;
  }
}

function positionFor(finding: Finding, sorted: readonly Finding[]): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (inSchemaOrder(sorted[middle]!, finding) <= 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function report(
  visit: Visit,
  voice: Voice,
  fault: Finding['fault'],
  value: unknown,
  refusal?: unknown,
): typeof FAILED {
  visit.findings.add({ visit, voice, fault, value, refusal });
  return visit.fail();
}

/** A visit to the same value that keeps its errors to itself, and by default stops at the first. */
export const trialOf = (visit: Visit, most = 1, place: Place = visit): Visit =>
  visit.at(place, OWN_ERRORS, new Findings(visit.call, most, visit.findings, true));

/** Reports at a visit the errors that were kept apart from it. */
export function adopt({ list }: Findings, visit: Visit): void {
  for (const finding of list) visit.findings.add({ ...finding, visit });
  visit.fail();
}
