import type { Issue } from '../errors/issue.js';
import { Fault, word } from '../errors/wording.js';
import { LimitReached, type Limits } from '../input/limits.js';
import { Place, pathTo } from '../input/place.js';
import { parseQuery, readsInPlace, scanQuery } from '../input/query-text.js';
import { type Dictionary, fromContainer, isHeaders, isRecord, matchHeaderNames } from '../input/records.js';
import { type FieldNode, isKeyed, type ObjectNode, resolved, takesKeys } from '../schema/nodes.js';
import { canGenerate } from './code.js';
import { readComposite } from './composite.js';
import { generateQuick, generateRoot, isUnrollable, type RootReader } from './generate.js';
import { readSlots } from './loops.js';
import { Call, type CastOptions, type CastResult, Later, type RuleOutcome, Run } from './run.js';
import type { Scheduler } from './scheduler.js';
import { castAlone } from './stages.js';
import { CASTS_TO_INTERPRET } from './warm-up.js';

type Result = CastResult<unknown>;

const resultOf = (value: unknown, { issues }: Run): Result =>
  issues.length === 0 ? { ok: true, value } : { ok: false, errors: issues };

/** A tree, with the code generated for it. Every cast starts here. */
export class Plan {
  readonly limits: Limits;
  /** The root object, if one pass reads it and nothing need be done before or after. */
  private readonly object: ObjectNode | undefined;
  private readonly readsQueryInPlace: boolean;
  private readRecord: RootReader | undefined = undefined;
  private readSlots: RootReader | undefined = undefined;

  constructor(
    readonly root: FieldNode,
    /** How many casts to interpret before code is worth generating. */
    private castsToInterpret = CASTS_TO_INTERPRET,
  ) {
    const { type } = root;
    this.limits = (type.kind === 'object' ? type : root).limits;
    this.object = type.kind === 'object' && !root.isStaged && root.checks.length === 0 ? type : undefined;
    this.readsQueryInPlace = this.object?.keys.every(readsInPlace) ?? false;
  }

  /** The input keys of a root object, by which header names are matched. */
  get keys(): readonly string[] {
    const { type } = resolved(this.root);
    return isKeyed(type) ? type.keys : [];
  }

  private readonly start = (input: unknown, options: CastOptions, issues?: Issue[]): Run =>
    new Run(new Call(input, options, readComposite, options.abortEarly ? 1 : this.limits.errors), false, issues);

  private readonly startQuery = (text: string, options: CastOptions, issues?: Issue[]): Run => {
    const run = this.start(undefined, options, issues);
    run.call.queryText = text;
    return run;
  };

  private countCast(): void {
    if (this.castsToInterpret < 0 || this.castsToInterpret-- > 0 || !canGenerate()) return;
    generateQuick(this.root);
    if (this.object && isUnrollable(this.object)) this.readRecord = generateRoot(this.object, 'record', this.start);
  }

  private interpret(run: Run): unknown {
    const { call } = run;
    if (this.object && isRecord(call.input))
      return readComposite(this.root, this.object, call.input, undefined, '', run);
    const field = resolved(this.root);
    const input = fromContainer(call.input);
    call.input = isHeaders(call.input) ? matchHeaderNames(input as Dictionary, this.keys) : input;
    const isMissing = input === undefined || (input === null && field.ifNull !== 'null');
    return castAlone(
      field,
      isMissing && field.ifAbsent !== 'default' && takesKeys(field) ? {} : call.input,
      undefined,
      '',
      run,
    );
  }

  private stopped(error: unknown, options: CastOptions): Result {
    if (!(error instanceof LimitReached)) throw error;
    const { limit, max, place } = error;
    const voice = { label: undefined, message: undefined, catalog: resolved(this.root).catalog };
    const path = place ? pathTo(place.parent, place.key) : [];
    return { ok: false, errors: [word(new Fault('limit', { limit, max }), path, undefined, voice, options.messages)] };
  }

  cast(input: unknown, options: CastOptions): Result {
    try {
      return this.readRecord?.(input, options, input) ?? this.castSlowly(input, options);
    } catch (error) {
      return this.stopped(error, options);
    }
  }

  private castSlowly(input: unknown, options: CastOptions): Result {
    const wasInterpreted = this.readRecord === undefined;
    this.countCast();
    const result = wasInterpreted ? this.readRecord?.(input, options, input) : undefined;
    if (result !== undefined) return result;
    const run = this.start(input, options);
    run.call.isRootUntidy = this.readRecord !== undefined;
    return resultOf(this.interpret(run), run);
  }

  /** Casts a value as it would be cast inside an object, where `null` is not `{}`. */
  castValue(value: unknown): Result {
    const run = this.start(value, { expandKeys: false });
    try {
      return resultOf(castAlone(this.root, value, undefined, '', run), run);
    } catch (error) {
      return this.stopped(error, {});
    }
  }

  /** Gives a promise only if some `func` did. */
  castOrWait(
    input: unknown,
    options: CastOptions,
    scheduler: Scheduler,
    ignoresUnknown = false,
  ): Result | Promise<Result> {
    if (!this.root.isStaged && !ignoresUnknown) return this.cast(input, options);
    this.countCast();
    const run = this.start(input, options);
    run.call.scheduler = scheduler;
    run.call.ignoresUnknown = ignoresUnknown;
    const stop = (error: unknown): Result => {
      // A limit ends this cast alone; the scheduler may serve other parts of the request.
      if (error instanceof LimitReached) run.call.failedFuncs = Infinity;
      else scheduler.stop();
      return this.stopped(error, options);
    };
    try {
      const value = this.interpret(run);
      return run.waiting ? run.waiting.then(() => resultOf(Later.unwrap(value), run), stop) : resultOf(value, run);
    } catch (error) {
      return stop(error);
    }
  }

  castQuery(text: string, options: CastOptions): Result {
    const node = this.object!;
    const slots = this.readsQueryInPlace && scanQuery(text, node.keys, node.unknown === 'strip', node.limits.keys);
    if (!slots) return this.cast(parseQuery(text), options);
    if (this.readRecord === undefined) this.countCast();
    try {
      if (this.readRecord)
        return (this.readSlots ??= generateRoot(node, 'slots', this.startQuery))(slots, options, text)!;
      const run = this.startQuery(text, options);
      return resultOf(readSlots(node, slots, new Place(undefined, ''), run), run);
    } catch (error) {
      return this.stopped(error, options);
    }
  }

  explain(input: unknown, options: CastOptions): RuleOutcome[] {
    const run = new Run(new Call(input, options, readComposite, Infinity), false);
    run.call.explains = true;
    try {
      this.interpret(run);
      return run.outcomes ?? [];
    } catch (error) {
      return this.stopped(error, options).errors!.map(({ path }) => ({ path, code: 'limit', outcome: 'failed' }));
    }
  }
}
