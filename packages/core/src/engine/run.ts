import { silence } from '../errors/exceptions.js';
import type { Catalog, Issue, Path } from '../errors/issue.js';
import { type Key, type Place, pathTo } from '../input/place.js';
import { parseQuery } from '../input/query-text.js';
import type { Context } from '../rules/rule.js';
import type { CompositeNode, FieldNode, OneOfNode } from '../schema/nodes.js';
import type { Scheduler } from './scheduler.js';

/** The options of one call of `cast` or its kin. */
export interface CastOptions {
  /** Stop at the first error. */
  abortEarly?: boolean;
  /** The name that `when: { only, except }` looks at. */
  scenario?: string;
  /** A catalog of messages, which beats the schema's. */
  messages?: Catalog;
  /** Anything; callbacks get it as `ctx.meta`. */
  meta?: unknown;
  /** `false` takes keys with brackets or dots literally, as a JSON body means them. */
  expandKeys?: boolean;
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

/** Stands for a value that did not cast. Its error has been reported. */
export const FAILED = Symbol('failed');

/** Reads a present value of a composite type. The call carries it, so that imports need no circle. */
export type CompositeReader = (
  field: FieldNode,
  type: CompositeNode,
  raw: unknown,
  parent: Place | undefined,
  key: Key,
  run: Run,
) => unknown;

/** One call of `cast` or its kin. */
export class Call {
  /** Set where promises can be awaited. */
  scheduler: Scheduler | undefined = undefined;
  /** Set instead of `input` while a query string is read in place. */
  queryText: string | undefined = undefined;
  /** Headers and cookies carry much that no route declares. */
  ignoresUnknown = false;
  /** Generated code has given up on the root's keys, so a second quick look would only list them again. */
  isRootUntidy = false;
  explains = false;
  failedFuncs = 0;
  choices: Map<OneOfNode, Map<unknown, { value: unknown; trial: Run }>> | undefined = undefined;

  constructor(
    public input: unknown,
    readonly options: CastOptions,
    readonly readComposite: CompositeReader,
    public maxErrors: number,
  ) {}

  context(parent: Place | undefined, key: Key): Context {
    if (this.queryText !== undefined) this.input ??= parseQuery(this.queryText);
    return { path: pathTo(parent, key), root: this.input, scenario: this.options.scenario, meta: this.options.meta };
  }

  /** Only the root's keys can be flat: no parser leaves a bracket key further in. */
  expandsKeys(parent: Place | undefined): boolean {
    return parent === undefined && this.options.expandKeys !== false;
  }
}

/** A value that is known once its run has stopped waiting. */
export class Later {
  value: unknown;

  static unwrap(value: unknown): unknown {
    return value instanceof Later ? Later.unwrap(value.value) : value;
  }
}

/** Collects the errors of a part of the input. Forks are joined in schema order, whenever they end. */
export class Run {
  outcomes: RuleOutcome[] | undefined = undefined;
  /** Settles when every step so far has run. Unset as long as nothing has had to wait. */
  waiting: Promise<unknown> | undefined = undefined;
  /** Set by the object that this run is for: gives its fields as they were before any `into`. */
  asCast: (() => unknown) | undefined = undefined;
  /** How many unions this run is inside. They take stack, but add nothing to a value's depth. */
  unions = 0;
  /** Whether a rule was dropped or skipped, so that a lack of errors proves nothing. */
  lapse: 'dropped' | 'skipped' | undefined = undefined;

  constructor(
    readonly call: Call,
    /** A trial only asks whether there is an error, so it stops at one and does not word it. */
    readonly isTrial: boolean,
    readonly issues: Issue[] = [],
  ) {}

  get room(): number {
    return (this.isTrial ? 1 : this.call.maxErrors) - this.issues.length;
  }

  get isClean(): boolean {
    return this.issues.length === 0 && this.lapse !== 'dropped';
  }

  fork(isTrial = this.isTrial): Run {
    const fork = new Run(this.call, isTrial);
    fork.unions = this.unions;
    return fork;
  }

  waitFor(promise: Promise<unknown> | undefined): void {
    if (promise === undefined) return;
    this.waiting = this.waiting ? Promise.all([this.waiting, promise]) : promise;
    // The caller awaits the root's promise, which a throw elsewhere can leave this one out of.
    silence(this.waiting);
  }

  /** Takes the step now and gives its result or, if the run is waiting, afterwards and gives a `Later`. */
  next(step: () => unknown): unknown {
    const before = this.waiting;
    if (before === undefined) return step();
    const later = new Later();
    this.waiting = undefined;
    this.waitFor(
      before.then(() => {
        const last = this.waiting;
        this.waiting = undefined;
        later.value = step();
        const inner = this.waiting;
        this.waiting = last;
        return inner;
      }),
    );
    return later;
  }

  /** Takes a step for each item, in order, waiting where one has to. */
  each<Item>(items: readonly Item[], step: (item: Item) => void, from = 0): void {
    for (let at = from; at < items.length && this.room > 0; at++) {
      if (this.waiting) return void this.next(() => this.each(items, step, at));
      step(items[at]!);
    }
  }

  waitForAll(forks: readonly Run[]): void {
    if (forks.some((fork) => fork.waiting)) this.waitFor(Promise.all(forks.map((fork) => fork.waiting)));
  }

  /** Adds the forks' errors to this run's, in their order, once all have ended. */
  join(forks: readonly Run[]): void {
    this.waitForAll(forks);
    this.next(() => {
      for (const fork of forks) {
        for (const issue of fork.issues) if (this.room > 0) this.issues.push(issue);
        for (const outcome of fork.outcomes ?? []) this.note(outcome);
        if (fork.lapse === 'dropped') this.lapse = 'dropped';
      }
    });
  }

  note(outcome: RuleOutcome): void {
    this.outcomes ??= [];
    this.outcomes.push(outcome);
  }
}
