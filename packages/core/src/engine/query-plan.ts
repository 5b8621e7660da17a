import type { Issue } from '../errors/issue.js';
import { parseQuery } from '../input/query-text.js';
import { generateRoot, type RootReader } from './generate/readers.js';
import type { MaybeAsyncResult, Plan, Result } from './plan.js';
import { QueryLayout } from './query-layout.js';
import { castMembers } from './read/object.js';
import type { CastOptions } from './state/call.js';
import type { Frame } from './state/frame.js';
import type { Scheduler } from './state/scheduler.js';

/** Casts a query string. Where it can, it scans the values straight from the text, without building a record. */
export class QueryPlan {
  private readonly layout: QueryLayout | undefined;
  /** The generated reader for scanned values. `null` if it could not be generated. */
  private readSlots: RootReader<string, MaybeAsyncResult> | null | undefined = undefined;

  constructor(private readonly plan: Plan) {
    const { object } = plan;
    this.layout = object && object.summaryIssue === undefined ? new QueryLayout(object) : undefined;
  }

  private readonly start = (text: string, options: CastOptions, scheduler?: Scheduler, early?: Issue[]): Frame => {
    const frame = this.plan.start(undefined, options, scheduler, early);
    frame.call.queryText = text;
    return frame;
  };

  private castSlowPath(slots: unknown[], text: string, options: CastOptions): MaybeAsyncResult {
    const { plan, start } = this;
    const { root, object, finish } = plan;
    root.throwIfNeedsParent?.();
    plan.advanceWarmUp();
    if (plan.readRecord && this.readSlots === undefined)
      this.readSlots = generateRoot(root, object!, 'slots', { start, finish }) ?? null;
    const result = this.readSlots?.(slots, text, options, undefined);
    if (result !== undefined) return result;
    const frame = start(text, options);
    return finish(castMembers(root, object!, undefined, frame, { slots, unknown: undefined }), frame);
  }

  cast(text: string, options: CastOptions): Result {
    const { plan } = this;
    const slots = this.layout?.slotsOf(text, plan.object!.expandsKeys && options.expandKeys !== false);
    if (slots === undefined) return plan.cast(parseQuery(text), options);
    try {
      return (this.readSlots?.(slots, text, options, undefined) ?? this.castSlowPath(slots, text, options)) as Result;
    } catch (error) {
      return plan.handleThrow(error, options);
    }
  }
}
