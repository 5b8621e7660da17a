import { childPlace, type Key, type Place, pathTo } from '../../input/place.js';
import type { Context } from '../../rules/rule.js';
import type { FieldNode, ObjectNode } from '../../schema/nodes/nodes.js';
import type { Call } from './call.js';
import type { IssueCollector } from './collector.js';
import type { Items } from './items.js';
import type { Scope } from './scope.js';

/** Stands for a value that did not cast. Its error has been reported. */
export const FAILED = Symbol('failed');

/** Stands for a value that waits for a promise. `Visit#resolve` gives it once the visit is idle. */
export const PENDING = Symbol('pending');

export const hasValue = (value: unknown): boolean => value !== undefined && value !== null && value !== FAILED;

/** Orders for what is neither a member nor an item. A value's own errors come after those inside it. */
export const BEFORE_ITEMS = -1;
export const OWN_ERRORS = 2 ** 29;
export const FUNC_ORDER = OWN_ERRORS + 1;

/**
 * The engine's notes on one value: where it stands, whether it has an error, and what it waits for.
 * A value that is read at first sight and passes its rules never gets one.
 */
export class Frame implements Place {
  readonly depth: number;
  /** How many holders there are. Unlike `depth`, it counts unions and `from: []`. */
  readonly level: number;
  isImplicitList = false;
  /** Whether it, or anything inside it, has an error. */
  hasError = false;
  /** Set on a collection whose value alone does not tell later steps about its items. */
  items: Items | undefined = undefined;
  /** Set on an object that an `into` has changed, if something will ask for it as it was. */
  untransformed: unknown = undefined;
  /** Set on an object with members that are cast last, so that a `../` inside those can find their siblings. */
  deferredScope: Scope | undefined = undefined;
  /** How many values, from this one outwards, generated code has begun to read and then given up on. */
  bailouts: number;
  /** How many promises and paused loops, here or further in, have yet to end. */
  pendingCount = 0;
  private steps: (() => void)[] | undefined = undefined;
  private settledValue: unknown = undefined;

  constructor(
    readonly issues: IssueCollector,
    /** The visit that this one is part of. Its errors are the holder's too. */
    readonly parentFrame: Frame | undefined,
    /** Where its errors come among the holder's. */
    readonly order: number,
    readonly parent: Place | undefined,
    readonly key: Key,
    /** The object, or the field of the collection, that is being read here. */
    public owner?: ObjectNode | FieldNode,
  ) {
    this.depth = parent === undefined ? 0 : parent.depth + 1;
    this.level = parentFrame === undefined ? 0 : parentFrame.level + 1;
    this.bailouts = parentFrame === undefined ? 0 : parentFrame.bailouts;
  }

  get trace(): IssueCollector['trace'] {
    return this.issues.trace;
  }

  get call(): Call {
    return this.issues.call;
  }

  /** Only the root's keys can be flat: no parser leaves a bracket key further in. */
  get expandsKeys(): boolean {
    return this.parent === undefined && this.call.options.expandKeys !== false;
  }

  /** Whether a later step needs more of it than its value. */
  get isNeededLater(): boolean {
    return this.hasError || this.pendingCount > 0 || this.items !== undefined || this.untransformed !== undefined;
  }

  context(): Context {
    const { root, options } = this.call;
    return { path: pathTo(this), root, scenario: options.scenario, meta: options.meta };
  }

  child(key: Key, order: number, owner?: Frame['owner']): Frame {
    return new Frame(this.issues, this, order, this, key, owner);
  }

  /** A part of this visit that stands at the end of a path from here. */
  descendant(path: readonly Key[], order: number, owner?: Frame['owner']): Frame {
    return this.atPlace(path.reduce<Place>(childPlace, this), order, this.issues, owner);
  }

  /** A part of this visit that stands in the same place, perhaps with its errors kept apart. */
  samePlace(order: number, issues = this.issues): Frame {
    return this.atPlace(this, order, issues);
  }

  atPlace({ parent, key }: Place, order: number, issues = this.issues, owner?: Frame['owner']): Frame {
    return new Frame(issues, this, order, parent, key, owner);
  }

  fail(): typeof FAILED {
    let frame: Frame | undefined = this;
    for (; frame?.issues === this.issues && !frame.hasError; frame = frame.parentFrame) frame.hasError = true;
    return FAILED;
  }

  /** Keeps the visit and its holders waiting until `release`. */
  hold(): void {
    if (this.pendingCount++ === 0) this.parentFrame?.hold();
  }

  release(): void {
    if (--this.pendingCount > 0) return;
    while (this.pendingCount === 0 && this.steps?.length) this.runFirst(this.steps.shift()!);
    this.parentFrame?.release();
  }

  /** Runs a step ahead of those that are queued. Any steps that it queues also go ahead of them. */
  runFirst(step: () => void): void {
    const rest = this.steps?.splice(0) ?? [];
    step();
    if (rest.length > 0) (this.steps ??= []).push(...rest);
  }

  /** Takes the step now or, if the visit is waiting, once it is idle. */
  whenIdle(step: () => void): void {
    if (this.pendingCount === 0) step();
    else (this.steps ??= []).push(step);
  }

  /** As `after`, for a step that gives the visit's value. If that has to wait, this gives `PENDING`. */
  valueWhenIdle(step: () => unknown): unknown {
    if (this.pendingCount === 0) return step();
    this.whenIdle(() => this.setValue(step()));
    return PENDING;
  }

  setValue(value: unknown): void {
    if (value !== PENDING) this.settledValue = value;
  }

  resolve(value: unknown): unknown {
    return value === PENDING ? this.settledValue : value;
  }
}
