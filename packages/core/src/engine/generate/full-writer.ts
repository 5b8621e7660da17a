import type { Limits } from '../../input/limits.js';
import type { Key } from '../../input/place.js';
import type { FieldNode } from '../../schema/nodes/nodes.js';
import type { Code } from '../../types/inline.js';
import type { Frame } from '../state/frame.js';
import { CodeGen } from './codegen.js';

// The state for generating a full reader: a function that runs all three steps, including the user's callbacks.

/** How generated code refers to one value's `Frame`, which it creates only when something needs it. */
export class FrameRef {
  constructor(
    /** The variable for the frame. At run time it is `undefined` until the frame is created. */
    readonly variable: Code,
    /** Writes an expression that returns the frame, creating it if necessary. */
    private readonly make: (owner: Frame['owner']) => Code,
    /** The value's depth, relative to the value that the function was called with. */
    readonly depth: number,
    readonly isRoot: boolean,
    /**
     * The frame variable that `isFullOrBusy` tests. While it is `undefined`, there has been no error or promise since
     * the last such test.
     */
    readonly watched: Code = variable,
    private readonly owner?: Frame['owner'],
  ) {}

  /** An expression that returns the frame, creating it and its parents if necessary. */
  get frame(): Code {
    return this.make(this.owner);
  }

  ownedBy(owner: Frame['owner']): FrameRef {
    return new FrameRef(this.variable, this.make, this.depth, this.isRoot, this.watched, owner);
  }
}

/** Expressions for the nearest object around a value. */
export interface EnclosingObject {
  scope: Code;
  /** The `siblings` argument of a `castFunc`. */
  siblings: Code;
}

/** One value to generate a cast for. `sent` is the variable with the raw value, and `value` the one for the result. */
export interface CastTask {
  field: FieldNode;
  sent: Code;
  value: Code;
  frameRef: FrameRef;
  enclosing: EnclosingObject;
  /** An expression for the field, if it is known only at run time because several fields share the type. */
  fieldCode?: Code;
  /** Set on the root object in a root reader, which may return the result of the cast directly. */
  isWholeInput?: boolean;
  /** The key of a root scalar whose errors can be formatted in advance; see early-issues.ts. */
  earlyIssueKey?: Key;
  /** Set on a branch of `variants`: the tag that selected it. */
  tag?: unknown;
}

/** Past this many fields in one function, a nested object or list gets a function of its own. */
const MAX_INLINED_FIELDS = 48;

/** Generates one full reader. */
export class FullWriter extends CodeGen {
  /** The greatest depth at which the function may start, so that nothing that it inlines is past `limits.depth`. */
  private maxDepthForLimits = Infinity;
  private readonly entered = new Set<FieldNode>();
  private fieldBudget = MAX_INLINED_FIELDS;

  constructor(
    /** Writes the cast of a member or an item. It is passed in, since importing it from field.ts would be circular. */
    readonly writeCast: (writer: FullWriter, task: CastTask) => Code,
    /** An expression for the depth of the value that the function was called with. */
    readonly depth: Code,
  ) {
    super();
  }

  get maxStartDepth(): number {
    return Math.min(this.maxDepthForLimits, this.maxDepthForStack);
  }

  /** Writes a test for whether the error or promise limit is reached, in which case the interpreter must take over. */
  isFullOrBusy({ watched }: FrameRef): Code {
    return this.js`(${watched} !== undefined && ${watched}.issues.mayBeFullOrBusy && ${watched}.issues.isFullOrBusy)`;
  }

  /** Reserves room to inline an object or collection with this many fields. Returns `false` if it does not fit. */
  tryInline(fields: number, limits: Limits, { depth }: FrameRef): boolean {
    if (this.fieldBudget < MAX_INLINED_FIELDS && fields > this.fieldBudget) return false;
    if (depth >= limits.depth) return false;
    this.fieldBudget -= fields;
    this.maxDepthForLimits = Math.min(this.maxDepthForLimits, limits.depth - depth - 1);
    return true;
  }

  /** Returns whether to inline the target of a `lazy` field. Each is inlined only once, since it may contain itself. */
  tryEnterLazy(target: FieldNode | undefined): target is FieldNode {
    return target !== undefined && !this.entered.has(target) && Boolean(this.entered.add(target));
  }

  /** The reference for a member or item. Set `isJustChecked` if `isFullOrBusy` is tested right before it. */
  childRef(parent: FrameRef, path: readonly unknown[], order: unknown, isJustChecked = false): FrameRef {
    const { js } = this;
    const variable = this.name('frame');
    const make = (owner: Frame['owner']): Code =>
      path.length === 1
        ? js`(${variable} ??= ${parent.frame}.child(${path[0]}, ${order}, ${owner}))`
        : js`(${variable} ??= ${parent.frame}.descendant([${this.join(
            path.map((key) => js`${key}`),
            ', ',
          )}], ${order}, ${owner}))`;
    return new FrameRef(
      variable,
      make,
      parent.depth + path.length,
      parent.isRoot && path.length === 0,
      isJustChecked ? variable : parent.watched,
    );
  }

  /** Writes a test that the frame exists and that this property of it is truthy. */
  has({ variable }: FrameRef, property: 'hasError' | 'pendingCount' | 'items' | 'isNeededLater'): Code {
    return this.js`(${variable} !== undefined && ${variable}[${property}])`;
  }

  /** Writes the `data` and `ctx` arguments of a callback, with `undefined` for one that it does not take. */
  callbackArgs(
    takes: { takesData: boolean; takesContext: boolean },
    data: Code,
    frameRef: FrameRef,
  ): [data: Code, context: Code] {
    const nothing = this.js`undefined`;
    return [takes.takesData ? data : nothing, takes.takesContext ? this.js`${frameRef.frame}.context()` : nothing];
  }
}
