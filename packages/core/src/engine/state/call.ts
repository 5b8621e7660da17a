import type { Catalog, Issue, Path } from '../../errors/issue.js';
import { parseQuery } from '../../input/query-text.js';
import type { Meta } from '../../rules/meta.js';
import type { CompositeNode, FieldNode, TypeNode } from '../../schema/nodes/nodes.js';
import type { Frame } from './frame.js';
import type { Scheduler } from './scheduler.js';
import type { Scope } from './scope.js';

/** The options of one call of `cast` or its kin. */
export interface CastOptions {
  /** Stop at the first error. */
  abortEarly?: boolean;
  /** The name that `when: { only, except }` looks at. */
  scenario?: string;
  /** A catalog of messages, which beats the schema's. */
  messages?: Catalog;
  /** Anything; callbacks get it as `ctx.meta`. */
  meta?: Meta;
  /** `false` takes keys with brackets or dots literally, as a JSON body means them. */
  expandKeys?: boolean;
  /** Adds `valid` to a failed result: the root's fields that have no error, as cast and before any `into`. */
  keepValid?: boolean;
}

/** What the adapters add to a call's options. */
export interface PartOptions extends CastOptions {
  /** Says that the input is JSON, though its keys are to be expanded. */
  isJson?: boolean;
  /** Says that `undefined` does not stand for `{}`. */
  keepsUndefined?: boolean;
  /** Reads what a `castFunc` gave for a list or object, where the part has spellings of its own for those. */
  afterCastFunc?(field: FieldNode, given: unknown): unknown;
}

/** The value, or everything that is wrong with the input. */
export type CastResult<Value> =
  { ok: true; value: Value; errors?: undefined } | { ok: false; errors: Issue[]; value?: undefined };

/** What became of one declared rule. */
export interface RuleOutcome {
  /** Where the rule's value stands in the input. */
  path: Path;
  /** The rule's code. */
  code: string;
  /** `'skipped'` where the value was absent or did not cast, or a condition did not hold. */
  outcome: 'passed' | 'failed' | 'skipped';
}

/** Reads a present value of a composite type. */
export type CompositeReader = (
  field: FieldNode,
  type: CompositeNode,
  raw: unknown,
  frame: Frame,
  scope: Scope | undefined,
) => unknown;

/** The readers of composite values. `cast/` calls them through here, since importing them would be circular. */
export interface Readers {
  readComposite: CompositeReader;
  castOrFallBack(field: FieldNode, sent: unknown, frame: Frame, scope: Scope | undefined): unknown;
}

/** One call of `cast` or its kin. */
export class Call {
  /** Set instead of `input` while a query string is read in place. */
  queryText: string | undefined = undefined;
  /** The parts of the input in which `allBlank` has found something, each with the type that read it. */
  nonBlankInputs: Map<unknown, TypeNode> | undefined = undefined;
  /** The root object, once the interpreter has come to it. */
  rootScope: Scope | undefined = undefined;
  /** Ends a call that is waiting. It is unset until the call waits, and again once it has ended. */
  abort: ((error: unknown) => void) | undefined = undefined;

  constructor(
    public input: unknown,
    readonly options: PartOptions,
    /** Set where promises can be awaited. */
    readonly scheduler: Scheduler | undefined,
    readonly readers: Readers,
    /** How often to interpret an object or list before it gets generated code. */
    readonly readsToInterpret: number,
  ) {}

  /** Whether the items of an array are just what they are, with no commas to split at. */
  get isJson(): boolean {
    return this.options.expandKeys === false || this.options.isJson === true;
  }

  /** The whole raw input. */
  get root(): unknown {
    if (this.queryText !== undefined) this.input ??= parseQuery(this.queryText);
    return this.input;
  }
}
