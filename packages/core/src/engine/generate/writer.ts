import type { Limits } from '../../input/limits.js';
import type { Key } from '../../input/place.js';
import type { FieldNode } from '../../schema/nodes/nodes.js';
import type { Code } from '../../types/inline.js';
import type { Visit } from '../state/visit.js';
import { Program } from './program.js';

/** Where a value is being read in generated code. Its `Visit` is made only once something needs it. */
export class Spot {
  constructor(
    /** The variable that holds the visit, or `undefined`. */
    readonly known: Code,
    /** Writes an expression that gives the visit, and makes it if need be. */
    private readonly make: (owner: Visit['owner']) => Code,
    /** How far below the function's own value it is. */
    readonly depth: number,
    readonly isRoot: boolean,
    /**
     * A variable that holds a visit if an error or a wait may have come up since the source last tested `isFullOrBusy`.
     */
    readonly witness: Code = known,
    private readonly owner?: Visit['owner'],
  ) {}

  get visit(): Code {
    return this.make(this.owner);
  }

  ownedBy(owner: Visit['owner']): Spot {
    return new Spot(this.known, this.make, this.depth, this.isRoot, this.witness, owner);
  }
}

/** Expressions for the nearest object around a value. */
export interface Around {
  scope: Code;
  /** The raw values that `castFunc` is handed. */
  siblings: Code;
}

/** One value to read: the variables for what was sent and for the result. */
export interface Task {
  field: FieldNode;
  sent: Code;
  value: Code;
  spot: Spot;
  around: Around;
  /** An expression for the field, where the source serves a type that several fields share. */
  sharedBy?: Code;
  isWholeInput?: boolean;
  /** Set on a single value of the root whose errors can be written ready-worded; see early-issues.ts. */
  key?: Key;
  /** Set on a branch of `variants`: the tag that selected it. */
  tag?: unknown;
}

/** Past this many fields in one function, a nested object or list gets a function of its own. */
const MOST_FIELDS = 48;

/** The state of writing one reader. */
export class Writer extends Program {
  /** The greatest depth at which the function may start, so that nothing it reads is past `limits.depth`. */
  private deepestInLimits = Infinity;
  private readonly entered = new Set<FieldNode>();
  private room = MOST_FIELDS;

  constructor(
    /** Writes the cast of a member or an item. It is passed in, since importing it from field.ts would be circular. */
    readonly writeCast: (writer: Writer, task: Task) => Code,
    /** The depth of the function's own value. */
    readonly depth: Code,
  ) {
    super();
  }

  get deepestStart(): number {
    return Math.min(this.deepestInLimits, this.deepestOnStack);
  }

  /** Whether work may have to be skipped or put off, which is left to the interpreter. */
  isFullOrBusy({ witness }: Spot): Code {
    return this
      .js`(${witness} !== undefined && ${witness}.findings.mayBeFullOrBusy && ${witness}.findings.isFullOrBusy)`;
  }

  /** Takes room in this function for an object or collection, if there is any. */
  admits(fields: number, limits: Limits, { depth }: Spot): boolean {
    if (this.room < MOST_FIELDS && fields > this.room) return false;
    if (depth >= limits.depth) return false;
    this.room -= fields;
    this.deepestInLimits = Math.min(this.deepestInLimits, limits.depth - depth - 1);
    return true;
  }

  /** Whether to write out what a `lazy` field stands for. Only once, since it may hold itself. */
  entersOnce(target: FieldNode | undefined): target is FieldNode {
    return target !== undefined && !this.entered.has(target) && Boolean(this.entered.add(target));
  }

  /** The spot at the end of a path of keys from another. */
  below(holder: Spot, path: readonly unknown[], order: unknown, hasJustAsked = false): Spot {
    const { js } = this;
    const known = this.name('visit');
    const make = (owner: Visit['owner']): Code =>
      path.length === 1
        ? js`(${known} ??= ${holder.visit}.child(${path[0]}, ${order}, ${owner}))`
        : js`(${known} ??= ${holder.visit}.along([${this.join(
            path.map((key) => js`${key}`),
            ', ',
          )}], ${order}, ${owner}))`;
    return new Spot(
      known,
      make,
      holder.depth + path.length,
      holder.isRoot && path.length === 0,
      hasJustAsked ? known : holder.witness,
    );
  }

  /** Whether the spot has a visit, and that has the property. */
  has({ known }: Spot, property: 'hasError' | 'waits' | 'items' | 'isNeededLater'): Code {
    return this.js`(${known} !== undefined && ${known}[${property}])`;
  }

  /** The `data` and `ctx` of a callback, as far as it takes them. */
  extras(takes: { takesData: boolean; takesContext: boolean }, data: Code, spot: Spot): [data: Code, context: Code] {
    const nothing = this.js`undefined`;
    return [takes.takesData ? data : nothing, takes.takesContext ? this.js`${spot.visit}.context()` : nothing];
  }
}
