import type { Limits } from '../../input/limits.js';
import type { Key } from '../../input/place.js';
import type { FieldNode } from '../../schema/nodes/nodes.js';
import type { Code } from '../../types/inline.js';
import type { Frame } from '../state/frame.js';
import { CodeGen } from './codegen.js';

/** Where a value is being read in generated code. Its `Frame` is made only once something needs it. */
export class FrameRef {
  constructor(
    /** The variable that holds the visit, or `undefined`. */
    readonly variable: Code,
    /** Writes an expression that gives the visit, and makes it if need be. */
    private readonly make: (owner: Frame['owner']) => Code,
    /** How far below the function's own value it is. */
    readonly depth: number,
    readonly isRoot: boolean,
    /**
     * A variable that holds a visit if an error or a wait may have come up since the source last tested `isFullOrBusy`.
     */
    readonly watched: Code = variable,
    private readonly owner?: Frame['owner'],
  ) {}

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
  /** The raw values that `castFunc` is handed. */
  siblings: Code;
}

/** One value to read: the variables for what was sent and for the result. */
export interface CastTask {
  field: FieldNode;
  sent: Code;
  value: Code;
  frameRef: FrameRef;
  enclosing: EnclosingObject;
  /** An expression for the field, where the source serves a type that several fields share. */
  fieldCode?: Code;
  isWholeInput?: boolean;
  /** Set on a single value of the root whose errors can be written ready-worded; see early-issues.ts. */
  earlyIssueKey?: Key;
  /** Set on a branch of `variants`: the tag that selected it. */
  tag?: unknown;
}

/** Past this many fields in one function, a nested object or list gets a function of its own. */
const MAX_INLINED_FIELDS = 48;

/** The state of writing one reader. */
export class FullWriter extends CodeGen {
  /** The greatest depth at which the function may start, so that nothing it reads is past `limits.depth`. */
  private maxDepthForLimits = Infinity;
  private readonly entered = new Set<FieldNode>();
  private fieldBudget = MAX_INLINED_FIELDS;

  constructor(
    /** Writes the cast of a member or an item. It is passed in, since importing it from field.ts would be circular. */
    readonly writeCast: (writer: FullWriter, task: CastTask) => Code,
    /** The depth of the function's own value. */
    readonly depth: Code,
  ) {
    super();
  }

  get maxStartDepth(): number {
    return Math.min(this.maxDepthForLimits, this.maxDepthForStack);
  }

  /** Whether work may have to be skipped or put off, which is left to the interpreter. */
  isFullOrBusy({ watched }: FrameRef): Code {
    return this.js`(${watched} !== undefined && ${watched}.issues.mayBeFullOrBusy && ${watched}.issues.isFullOrBusy)`;
  }

  /** Takes room in this function for an object or collection, if there is any. */
  tryInline(fields: number, limits: Limits, { depth }: FrameRef): boolean {
    if (this.fieldBudget < MAX_INLINED_FIELDS && fields > this.fieldBudget) return false;
    if (depth >= limits.depth) return false;
    this.fieldBudget -= fields;
    this.maxDepthForLimits = Math.min(this.maxDepthForLimits, limits.depth - depth - 1);
    return true;
  }

  /** Whether to write out what a `lazy` field stands for. Only once, since it may hold itself. */
  tryEnterLazy(target: FieldNode | undefined): target is FieldNode {
    return target !== undefined && !this.entered.has(target) && Boolean(this.entered.add(target));
  }

  /** The spot at the end of a path of keys from another. */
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

  /** Whether the spot has a visit, and that has the property. */
  has({ variable }: FrameRef, property: 'hasError' | 'pendingCount' | 'items' | 'isNeededLater'): Code {
    return this.js`(${variable} !== undefined && ${variable}[${property}])`;
  }

  /** The `data` and `ctx` of a callback, as far as it takes them. */
  callbackArgs(
    takes: { takesData: boolean; takesContext: boolean },
    data: Code,
    frameRef: FrameRef,
  ): [data: Code, context: Code] {
    const nothing = this.js`undefined`;
    return [takes.takesData ? data : nothing, takes.takesContext ? this.js`${frameRef.frame}.context()` : nothing];
  }
}
