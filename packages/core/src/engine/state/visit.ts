import { type Key, type Place, pathTo, placeBelow } from '../../input/place.js';
import type { Context } from '../../rules/rule.js';
import type { FieldNode, ObjectNode } from '../../schema/nodes/nodes.js';
import type { Call } from './call.js';
import type { Findings } from './findings.js';
import type { Items } from './items.js';
import type { Scope } from './scope.js';

/** Stands for a value that did not cast. Its error has been reported. */
export const FAILED = Symbol('failed');

/** Stands for a value that waits for a promise. `Visit#resolve` gives it once the visit is idle. */
export const LATER = Symbol('later');

export const hasValue = (value: unknown): boolean => value !== undefined && value !== null && value !== FAILED;

/** Orders for what is neither a member nor an item. A value's own errors come after those inside it. */
export const BEFORE_ITEMS = -1;
export const OWN_ERRORS = 2 ** 29;
export const FUNCS = OWN_ERRORS + 1;

/**
 * The engine's notes on one value: where it stands, whether it has an error, and what it waits for.
 * A value that is read at first sight and passes its rules never gets one.
 */
export class Visit implements Place {
  readonly depth: number;
  /** How many holders there are. Unlike `depth`, it counts unions and `from: []`. */
  readonly level: number;
  isImplied = false;
  /** Whether it, or anything inside it, has an error. */
  hasError = false;
  /** Set on a collection whose value alone does not tell later steps about its items. */
  items: Items | undefined = undefined;
  /** Set on an object that an `into` has changed, if something will ask for it as it was. */
  asCast: unknown = undefined;
  /** Set on an object with members that are cast last, so that a `../` inside those can find their siblings. */
  around: Scope | undefined = undefined;
  /** How many values, from this one outwards, generated code has begun to read and then given up on. */
  rereads: number;
  /** How many promises and paused loops, here or further in, have yet to end. */
  waits = 0;
  private steps: (() => void)[] | undefined = undefined;
  private lateValue: unknown = undefined;

  constructor(
    readonly findings: Findings,
    /** The visit that this one is part of. Its errors are the holder's too. */
    readonly holder: Visit | undefined,
    /** Where its errors come among the holder's. */
    readonly order: number,
    readonly parent: Place | undefined,
    readonly key: Key,
    /** The object, or the field of the collection, that is being read here. */
    public owner?: ObjectNode | FieldNode,
  ) {
    this.depth = parent === undefined ? 0 : parent.depth + 1;
    this.level = holder === undefined ? 0 : holder.level + 1;
    this.rereads = holder === undefined ? 0 : holder.rereads;
  }

  get notes(): Findings['notes'] {
    return this.findings.notes;
  }

  get call(): Call {
    return this.findings.call;
  }

  /** Only the root's keys can be flat: no parser leaves a bracket key further in. */
  get expandsKeys(): boolean {
    return this.parent === undefined && this.call.options.expandKeys !== false;
  }

  /** Whether a later step needs more of it than its value. */
  get isNeededLater(): boolean {
    return this.hasError || this.waits > 0 || this.items !== undefined || this.asCast !== undefined;
  }

  context(): Context {
    const { root, options } = this.call;
    return { path: pathTo(this), root, scenario: options.scenario, meta: options.meta };
  }

  child(key: Key, order: number, owner?: Visit['owner']): Visit {
    return new Visit(this.findings, this, order, this, key, owner);
  }

  /** A part of this visit that stands at the end of a path from here. */
  along(path: readonly Key[], order: number, owner?: Visit['owner']): Visit {
    return this.at(path.reduce<Place>(placeBelow, this), order, this.findings, owner);
  }

  /** A part of this visit that stands in the same place, perhaps with its errors kept apart. */
  here(order: number, findings = this.findings): Visit {
    return this.at(this, order, findings);
  }

  at({ parent, key }: Place, order: number, findings = this.findings, owner?: Visit['owner']): Visit {
    return new Visit(findings, this, order, parent, key, owner);
  }

  fail(): typeof FAILED {
    let visit: Visit | undefined = this;
    for (; visit?.findings === this.findings && !visit.hasError; visit = visit.holder) visit.hasError = true;
    return FAILED;
  }

  /** Keeps the visit and its holders waiting until `release`. */
  hold(): void {
    if (this.waits++ === 0) this.holder?.hold();
  }

  release(): void {
    if (--this.waits > 0) return;
    while (this.waits === 0 && this.steps?.length) this.takeFirst(this.steps.shift()!);
    this.holder?.release();
  }

  /** Runs a step ahead of those that are queued. Any steps that it queues also go ahead of them. */
  takeFirst(step: () => void): void {
    const rest = this.steps?.splice(0) ?? [];
    step();
    if (rest.length > 0) (this.steps ??= []).push(...rest);
  }

  /** Takes the step now or, if the visit is waiting, once it is idle. */
  after(step: () => void): void {
    if (this.waits === 0) step();
    else (this.steps ??= []).push(step);
  }

  /** As `after`, for a step that gives the visit's value. If that has to wait, this gives `LATER`. */
  later(step: () => unknown): unknown {
    if (this.waits === 0) return step();
    this.after(() => this.deliver(step()));
    return LATER;
  }

  deliver(value: unknown): void {
    if (value !== LATER) this.lateValue = value;
  }

  resolve(value: unknown): unknown {
    return value === LATER ? this.lateValue : value;
  }
}
