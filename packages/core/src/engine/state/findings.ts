import { Invalid } from '../../errors/invalid.js';
import type { Fault, Voice } from '../../errors/wording.js';
import type { Place } from '../../input/place.js';
import type { OneOfNode } from '../../schema/nodes/nodes.js';
import type { Call } from './call.js';
import type { Notes } from './explain.js';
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
  /** A `limit` error among those that this one stands for, which a fallback must not hide. */
  limit?: Finding | undefined;
}

/** Why a `oneOf` failed: the errors of the one alternative that the sender must have meant. */
export class Reasons {
  constructor(readonly findings: readonly Finding[]) {}
}

/** The trying of a `oneOf`'s alternatives on one value. */
export interface Choice {
  /** The visit at which the alternatives are being tried. It is unset once the choice is made. */
  visit: Visit | undefined;
  /** `FAILED` until an alternative passes. */
  value: unknown;
  /** The errors of each alternative that failed, and that the sender may have meant. */
  failures: (readonly Finding[])[] | undefined;
  limit: Finding | undefined;
}

/** The choices that have been made inside a `oneOf`, whose next alternative may come upon the same values again. */
export interface Choices {
  made: Map<OneOfNode, Map<unknown, Choice>> | undefined;
}

export function limitAmong(findings: readonly Finding[]): Finding | undefined {
  const isLimit = ({ refusal }: Finding): boolean => refusal instanceof Invalid && refusal.details.code === 'limit';
  return findings.find(isLimit) ?? findings.find(({ limit }) => limit)?.limit;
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
  /** The findings that become the call's errors. A trial has its own, and so has an object with one `message`. */
  readonly main: Findings;
  isFull = false;
  /** `false` means that `isFullOrBusy` is false too. Generated code tests this first, to spare the call. */
  mayBeFullOrBusy: boolean;
  /** Whether a rule was skipped. A trial with no errors then does not count as a match for `not` or `none`. */
  hasSkipped = false;
  choices: Choices | undefined;
  /** Set where `explain` tells of the rules that run. */
  notes: Notes | undefined;
  private found: Finding[] | undefined = undefined;
  private isSorted = true;

  constructor(
    readonly call: Call,
    readonly most: number,
    outer?: Findings,
    readonly isTrial = false,
  ) {
    this.main = outer?.main ?? this;
    this.mayBeFullOrBusy = outer !== undefined || call.scheduler !== undefined;
    this.choices = outer?.choices;
    this.notes = outer?.notes;
  }

  /** Whether work may have to be skipped, for want of room for errors, or put off, for want of room for promises. */
  get isFullOrBusy(): boolean {
    return this.mayBeFullOrBusy && (this.isFull || this.main.isFull || this.call.scheduler?.isBusy === true);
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
    this.mayBeFullOrBusy ||= this.isFull;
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

/** A trial asks whether a value would pass. It keeps its errors to itself, and by default stops at the first. */
export function trialOf(visit: Visit, most = 1, place: Place = visit): Visit {
  const findings = new Findings(visit.call, most, visit.findings, true);
  findings.notes = undefined;
  return visit.at(place, OWN_ERRORS, findings);
}

/** A visit to the same value whose errors count, but are held back to be summed up or reported later. */
export function apartFrom(visit: Visit): Visit {
  const { call, findings } = visit;
  return visit.here(OWN_ERRORS, new Findings(call, findings.most, findings, findings.isTrial));
}

/** Reports at a visit the errors that were kept apart from it. */
export function adopt({ list }: Findings, visit: Visit): void {
  for (const finding of list) visit.findings.add({ ...finding, visit });
  visit.fail();
}
