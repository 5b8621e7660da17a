import { childPlace, type Key, type Place, pathTo } from '../../input/place.js';
import type { Context } from '../../rules/rule.js';
import type { FieldNode, ObjectNode } from '../../schema/nodes/nodes.js';
import type { Call } from './call.js';
import type { IssueCollector } from './collector.js';
import type { Items } from './items.js';
import type { Scope } from './scope.js';

/** Returned in place of a value that did not cast. Its error has been reported already. */
export const FAILED = Symbol('failed');

/** Returned in place of a value that waits for a promise. Once the frame is idle, `frame.resolve` returns the value. */
export const PENDING = Symbol('pending');

export const hasValue = (value: unknown): boolean => value !== undefined && value !== null && value !== FAILED;

/**
 * A frame's `order` is normally the index of its member or item. These three are the other positions in the error list:
 * before the items, after everything inside the value, and last of all the value's `func`s.
 */
export const BEFORE_ITEMS = -1;
export const OWN_ERRORS = 2 ** 29;
export const FUNC_ORDER = OWN_ERRORS + 1;

/**
 * The engine's state for one value: where it is in the input, whether it has an error, and what it is waiting for.
 * Frames are created on demand, so a scalar that casts on the fast path and passes its rules never gets one.
 *
 * A frame is in two chains. `parentFrame` follows the engine's nesting, and `parent` follows the input's path. They
 * differ where a union or `from: []` adds a frame but no key, and where `from: ['a', 'b']` adds two keys.
 */
export class Frame implements Place {
  readonly depth: number;
  /** The length of the `parentFrame` chain. Unlike `depth`, it counts unions and `from: []`. */
  readonly level: number;
  isImplicitList = false;
  /** Whether this value, or anything inside it, has an error. */
  hasError = false;
  /** Set on a collection whose cast value is not enough for later steps, for example because an item was dropped. */
  items: Items | undefined = undefined;
  /** An object's value before any `into`. Set only if `keepValid` or `unique` will need it. */
  untransformed: unknown = undefined;
  /** Set on an object with deferred members, so that a `../` inside those can find their siblings. */
  deferredScope: Scope | undefined = undefined;
  /** How many pure readers have bailed out at this frame or around it. */
  bailouts: number;
  /** How many promises, paused loops and waiting child frames have yet to finish. The frame is idle at 0. */
  pendingCount = 0;
  private steps: (() => void)[] | undefined = undefined;
  private settledValue: unknown = undefined;

  constructor(
    readonly issues: IssueCollector,
    /** The enclosing frame. An error here marks it as failed too, if both use the same collector. */
    readonly parentFrame: Frame | undefined,
    /** Where this frame's errors sort among those of `parentFrame`. */
    readonly order: number,
    readonly parent: Place | undefined,
    readonly key: Key,
    /** The object node, or the collection's field, that is being read in this frame. */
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

  /** Whether to read keys such as `a[b]` as paths. No parser leaves such a key anywhere but at the root. */
  get expandsKeys(): boolean {
    return this.parent === undefined && this.call.options.expandKeys !== false;
  }

  /** Whether the check or transform step needs this frame, and not only its value. */
  get isNeededLater(): boolean {
    return this.hasError || this.pendingCount > 0 || this.items !== undefined || this.untransformed !== undefined;
  }

  /** The `ctx` argument of a callback. */
  context(): Context {
    const { root, options } = this.call;
    return { path: pathTo(this), root, scenario: options.scenario, meta: options.meta };
  }

  child(key: Key, order: number, owner?: Frame['owner']): Frame {
    return new Frame(this.issues, this, order, this, key, owner);
  }

  /** A child frame at the end of a path of input keys, for a member with a `from` path. */
  descendant(path: readonly Key[], order: number, owner?: Frame['owner']): Frame {
    return this.atPlace(path.reduce<Place>(childPlace, this), order, this.issues, owner);
  }

  /** A child frame for the same value, with its own position in the error order and perhaps its own collector. */
  samePlace(order: number, issues = this.issues): Frame {
    return this.atPlace(this, order, issues);
  }

  atPlace({ parent, key }: Place, order: number, issues = this.issues, owner?: Frame['owner']): Frame {
    return new Frame(issues, this, order, parent, key, owner);
  }

  /** Marks this frame and the enclosing ones as failed, as far out as they share its collector. */
  fail(): typeof FAILED {
    let frame: Frame | undefined = this;
    for (; frame?.issues === this.issues && !frame.hasError; frame = frame.parentFrame) frame.hasError = true;
    return FAILED;
  }

  /** Keeps this frame and the enclosing ones waiting until the matching `release`. */
  hold(): void {
    if (this.pendingCount++ === 0) this.parentFrame?.hold();
  }

  /** Ends one wait. If that was the last, it runs the queued steps until one of them has to wait again. */
  release(): void {
    if (--this.pendingCount > 0) return;
    while (this.pendingCount === 0 && this.steps?.length) this.runFirst(this.steps.shift()!);
    this.parentFrame?.release();
  }

  /** Runs a step now. Any steps that it queues go ahead of those that were queued before. */
  runFirst(step: () => void): void {
    const rest = this.steps?.splice(0) ?? [];
    step();
    if (rest.length > 0) (this.steps ??= []).push(...rest);
  }

  /** Runs the step now or, if the frame is waiting, once it is idle. */
  whenIdle(step: () => void): void {
    if (this.pendingCount === 0) step();
    else (this.steps ??= []).push(step);
  }

  /** Like `whenIdle`, for a step that returns the frame's value. Returns `PENDING` if the step has to wait. */
  valueWhenIdle(step: () => unknown): unknown {
    if (this.pendingCount === 0) return step();
    this.whenIdle(() => this.setValue(step()));
    return PENDING;
  }

  /** Stores the value for which `PENDING` was returned earlier. */
  setValue(value: unknown): void {
    if (value !== PENDING) this.settledValue = value;
  }

  /** Replaces `PENDING` with the value that has arrived since. Any other value is returned unchanged. */
  resolve(value: unknown): unknown {
    return value === PENDING ? this.settledValue : value;
  }
}
