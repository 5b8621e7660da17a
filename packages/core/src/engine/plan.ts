import type { Issue } from '../errors/issue.js';
import { formatIssue, IssueDef } from '../errors/messages.js';
import { LimitReached, type Limits } from '../input/limits.js';
import { pathTo } from '../input/place.js';
import { link } from '../schema/nodes/link.js';
import type { FieldNode, ObjectNode, RootNode } from '../schema/nodes/nodes.js';
import { innerFieldsOf, isKeyed, keysAndAliasesOf, resolved, takesKeys, unwrapField } from '../schema/nodes/walk.js';
import { isUrl } from '../values/kinds.js';
import { containerToRecord, isFormData, isHeaders, matchHeaderNames } from '../values/pairs.js';
import { type Dictionary, isRecord } from '../values/records.js';
import { READERS } from './composite.js';
import { canGenerate, generateRoot, type RootReader } from './generate/readers.js';
import { toIssues } from './issues.js';
import { readMultipart } from './multipart.js';
import type { QueryPlan } from './query-plan.js';
import { readObject } from './read/object.js';
import { readStandalone } from './read/standalone.js';
import { Call, type CastOptions, type CastResult } from './state/call.js';
import { IssueCollector } from './state/collector.js';
import { Frame } from './state/frame.js';
import type { Scheduler } from './state/scheduler.js';
import type { Scope } from './state/scope.js';
import { CASTS_TO_INTERPRET } from './warm-up.js';

export type Result = CastResult<unknown>;
export type MaybeAsyncResult = Result | Promise<Result>;

/**
 * A single node also gets generated code during the warm-up, after `READS_PER_CAST * castsToInterpret` reads. This
 * helps a first cast of a long list.
 */
const READS_PER_CAST = 64;

/** Whether the schema's outermost object says `expandKeys: false`. */
function isForJson({ type }: FieldNode): boolean {
  if (isKeyed(type)) return !type.expandsKeys;
  return innerFieldsOf(type).some(isForJson);
}

/** A built schema, with the code generated for it. Every cast starts here. */
export class Plan {
  readonly limits: Limits;
  /** The root object, if the root field has no rule or callback of its own. Only then can the fast paths be used. */
  readonly object: ObjectNode | undefined;
  private cachedKeys: readonly string[] | undefined = undefined;
  private cachedIsForJson: boolean | undefined = undefined;
  private casts = 0;
  private readsToInterpret: number;

  /** The generated reader for the root, once the warm-up is over. */
  readRecord: RootReader<unknown, MaybeAsyncResult> | undefined = undefined;
  /** Set by the first `castQuery`, so that a bundle which casts no query text can leave that code out. */
  forQuery: QueryPlan | undefined = undefined;

  constructor(
    readonly root: RootNode,
    /** How many casts to interpret before code is worth generating. */
    private readonly castsToInterpret = CASTS_TO_INTERPRET,
    /** Computes `valid` for a failed result, under `keepValid`. The root must be built with `keepsUntransformed`. */
    private readonly validIn?: (scope: Scope | undefined, errors: Issue[]) => Dictionary,
  ) {
    const { type } = root;
    this.limits = (type.kind === 'object' ? type : root).limits;
    this.readsToInterpret = castsToInterpret * READS_PER_CAST;
    const isPlainObject = root.rules.checks.length === 0 && !root.casting.castFunc && !root.into && !root.fallback;
    this.object = type.kind === 'object' && isPlainObject ? type : undefined;
  }

  /** The input keys of a root object, by which header names are matched. */
  get keys(): readonly string[] {
    return (this.cachedKeys ??= keysAndAliasesOf(unwrapField(this.root).type));
  }

  /** Returns the call's options, with `expandKeys: false` if the schema says so. */
  optionsFor(options: CastOptions): CastOptions {
    return (this.cachedIsForJson ??= isForJson(resolved(this.root))) ? { ...options, expandKeys: false } : options;
  }

  /** Creates the root frame. `early` has the errors that generated code found before it needed a frame. */
  readonly start = (input: unknown, options: CastOptions, scheduler?: Scheduler, early?: Issue[]): Frame => {
    const call = new Call(input, this.optionsFor(options), scheduler, READERS, this.readsToInterpret);
    const max = options.abortEarly ? 1 : this.limits.errors - (early?.length ?? 0);
    const frame = new Frame(new IssueCollector(call, max), undefined, 0, undefined, '', this.object);
    frame.hasError = early !== undefined;
    return frame;
  };

  /** Turns the root's value and frame into the result, or into a promise of it if the frame is waiting. */
  readonly finish = (value: unknown, frame: Frame, early?: Issue[]): MaybeAsyncResult => {
    if (frame.pendingCount > 0) return this.wait(value, frame);
    if (!frame.hasError) return { ok: true, value };
    const errors = toIssues(frame.issues.list, this.limits.errors);
    return this.failure(early ? early.concat(errors) : errors, frame.call.rootScope);
  };

  private failure(errors: Issue[], scope?: Scope): Result {
    return this.validIn ? ({ ok: false, errors, valid: this.validIn(scope, errors) } as Result) : { ok: false, errors };
  }

  private wait(value: unknown, frame: Frame): Promise<Result> {
    const { call } = frame;
    const result = new Promise<MaybeAsyncResult>((resolve, reject) => {
      call.abort = (error) => {
        call.abort = undefined;
        reject(error);
        // A limit ends this cast alone; the scheduler may serve other parts of the request.
        if (!(error instanceof LimitReached)) call.scheduler!.stop();
      };
      frame.whenIdle(() => resolve(this.finish(frame.resolve(value), frame)));
    });
    return result.catch((error) => this.handleThrow(error, call.options)) as Promise<Result>;
  }

  /** Turns a thrown `LimitReached` into a result with one `limit` error. Anything else is rethrown. */
  handleThrow(error: unknown, options: CastOptions, scheduler?: Scheduler): Result {
    if (!(error instanceof LimitReached)) {
      scheduler?.stop();
      throw error;
    }
    const { limit, max, place } = error;
    const messageOptions = { label: undefined, message: undefined, catalog: resolved(this.root).catalog };
    const path = place ? pathTo(place) : [];
    return this.failure([
      formatIssue(new IssueDef('limit', { limit, max }), path, undefined, messageOptions, options.messages),
    ]);
  }

  /** Counts a cast. It links the schema at the first cast, and compiles it once `castsToInterpret` casts are done. */
  advanceWarmUp(): void {
    if (this.casts > this.castsToInterpret) return;
    if (this.casts === this.castsToInterpret) this.compile();
    else if (this.casts === 0) link(this.root);
    this.casts++;
  }

  private compile(): void {
    const { root, object, start, finish } = this;
    // Link again, for a `lazy` field whose schema did not exist yet at the first cast.
    link(root);
    this.readsToInterpret = canGenerate() ? 0 : Infinity;
    if (object && !this.validIn) this.readRecord = generateRoot(root, object, 'record', { start, finish });
  }

  /** Converts a `URL`, `URLSearchParams`, `FormData`, `Headers` or `Map` to a record. Other input is unchanged. */
  toRecord(input: unknown): unknown {
    const record = containerToRecord(isUrl(input) && takesKeys(this.root) ? input.searchParams : input);
    if (isFormData(input)) return readMultipart(record as Dictionary, unwrapField(this.root));
    return isHeaders(input) ? matchHeaderNames(record as Dictionary, this.keys) : record;
  }

  /** Casts the call's input with the interpreter. Missing input counts as `{}` if the root expects an object. */
  interpret(frame: Frame): unknown {
    const { input, options } = frame.call;
    const field = resolved(this.root);
    const { ifNull } = field.presence;
    const isMissing = input === undefined || (input === null && ifNull !== 'null' && ifNull !== 'read');
    return readStandalone(
      field,
      isMissing && !options.keepsUndefined && field.presence.ifAbsent !== 'default' && takesKeys(field) ? {} : input,
      frame,
    );
  }

  /** Handles a cast that `readRecord` did not: during the warm-up, for a container, or after it bailed out. */
  private castSlowPath(input: unknown, options: CastOptions, scheduler: Scheduler | undefined): MaybeAsyncResult {
    const isRecordInput = isRecord(input);
    const record = isRecordInput ? input : this.toRecord(input);
    const hasBailedOut = this.readRecord !== undefined && record === input;
    this.root.throwIfNeedsParent?.();
    this.advanceWarmUp();
    const result = hasBailedOut ? undefined : this.readRecord?.(record, record, options, scheduler);
    if (result !== undefined) return result;
    const frame = this.start(record, options, scheduler);
    const { root, object } = this;
    const value = object && isRecordInput ? readObject(root, object, record, frame) : this.interpret(frame);
    return this.finish(value, frame);
  }

  /** With a scheduler, returns a promise if some `func` returned one. */
  cast(input: unknown, options: CastOptions): Result;
  cast(input: unknown, options: CastOptions, scheduler: Scheduler): MaybeAsyncResult;
  cast(input: unknown, options: CastOptions, scheduler?: Scheduler): MaybeAsyncResult {
    try {
      return this.readRecord?.(input, input, options, scheduler) ?? this.castSlowPath(input, options, scheduler);
    } catch (error) {
      return this.handleThrow(error, options, scheduler);
    }
  }

  /** Casts a value as if it were inside an object: missing input is not `{}`, and bracket keys are not expanded. */
  castValue(value: unknown): Result {
    const frame = this.start(value, { expandKeys: false });
    try {
      return this.finish(readStandalone(this.root, value, frame), frame) as Result;
    } catch (error) {
      return this.handleThrow(error, {});
    }
  }
}
