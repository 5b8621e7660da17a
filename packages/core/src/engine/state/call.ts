import type { Catalog, Issue, Path } from '../../errors/issue.js';
import { parseQuery } from '../../input/query-text.js';
import type { Meta } from '../../rules/meta.js';
import type { CompositeNode, FieldNode, TypeNode } from '../../schema/nodes/nodes.js';
import type { Frame } from './frame.js';
import type { Scheduler } from './scheduler.js';
import type { Scope } from './scope.js';

/** The options of one call of `cast`, `castAsync`, `castQuery` and the like. */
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
  /** The input is JSON, even though its bracket keys are to be expanded. */
  isJson?: boolean;
  /** Do not replace a missing input with `{}`. */
  keepsUndefined?: boolean;
  /** Parses text that a `castFunc` returned for a list or object, in a part with its own notation, like a header. */
  afterCastFunc?(field: FieldNode, given: unknown): unknown;
}

/** The value, or everything that is wrong with the input. */
export type CastResult<Value> =
  { ok: true; value: Value; errors?: undefined } | { ok: false; errors: Issue[]; value?: undefined };

/** What became of one declared rule. */
export interface RuleOutcome {
  /** Where the rule's value is in the input. */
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

/** The state that all frames of one cast share. */
export class Call {
  /** Set instead of `input` when a query string is scanned directly, without being parsed into a record. */
  queryText: string | undefined = undefined;
  /** A memo for `allBlank`: the input objects known not to be blank, each with the type that read it. */
  nonBlankInputs: Map<unknown, TypeNode> | undefined = undefined;
  /** The root object's scope, once the interpreter has created it. `keepValid` reads it. */
  rootScope: Scope | undefined = undefined;
  /** Rejects the promise of an async call. It is unset until the call has to wait, and again once it is aborted. */
  abort: ((error: unknown) => void) | undefined = undefined;

  constructor(
    public input: unknown,
    readonly options: PartOptions,
    /** Set if the call may await promises, as `castAsync` does. */
    readonly scheduler: Scheduler | undefined,
    readonly readers: Readers,
    /** How often to interpret an object or list before it gets generated code. */
    readonly readsToInterpret: number,
  ) {}

  /** Whether the input is JSON, in which an array's items are never split at commas. */
  get isJson(): boolean {
    return this.options.expandKeys === false || this.options.isJson === true;
  }

  /** The whole raw input. */
  get root(): unknown {
    if (this.queryText !== undefined) this.input ??= parseQuery(this.queryText);
    return this.input;
  }
}
