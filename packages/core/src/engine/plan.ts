import type { Issue } from '../errors/issue.js';
import { Fault, word } from '../errors/wording.js';
import { LimitReached, type Limits } from '../input/limits.js';
import { Place, pathTo } from '../input/place.js';
import { parseQuery, readsInPlace, scanQuery } from '../input/query-text.js';
import { type Dictionary, fromContainer, isHeaders, matchHeaderNames } from '../input/records.js';
import { type FieldNode, isKeyed, type ObjectNode, resolved, takesKeys } from '../schema/nodes.js';
import { canGenerate } from './code.js';
import { generated, interpreter } from './engines.js';
import { generateSlotReader, isUnrollable, type Reader, readerOf, type SlotReader } from './generate.js';
import { readSlots } from './loops.js';
import { Call, type CastOptions, type Engine, Later, type RuleOutcome, Run } from './run.js';
import type { Scheduler } from './scheduler.js';
import { castAlone } from './stages.js';

/** The value, or everything that is wrong with the input. */
export type CastResult<Value> =
  { ok: true; value: Value; errors?: undefined } | { ok: false; errors: Issue[]; value?: undefined };

type Result = CastResult<unknown>;

const resultOf = (value: unknown, { issues }: Run): Result =>
  issues.length === 0 ? { ok: true, value } : { ok: false, errors: issues };

const isBare = (field: FieldNode): boolean => !field.isStaged && !field.isJson && field.checks.length === 0;

/** A root field, with the engine that runs it. */
export class Plan {
  private engine: Engine = interpreter;
  /** The root's own generated reader, where nothing need be done before or after it. */
  private reader: Reader | undefined = undefined;
  private slotReader: SlotReader | undefined = undefined;
  private readonly maxErrors: number;
  /** The root object, if a query string can be read in place for it. */
  private readonly scannable: ObjectNode | undefined;

  constructor(
    readonly root: FieldNode,
    /** How many casts to interpret before code is worth generating. */
    private castsToInterpret: number,
  ) {
    const { type } = root;
    this.maxErrors = this.limits.errors;
    this.scannable = isBare(root) && type.kind === 'object' && type.keys.every(readsInPlace) ? type : undefined;
  }

  get limits(): Limits {
    return this.root.type.kind === 'object' ? this.root.type.limits : this.root.limits;
  }

  private start(input: unknown, options: CastOptions): Run {
    if (this.castsToInterpret >= 0 && this.castsToInterpret-- === 0 && canGenerate()) this.generate();
    return new Run(new Call(input, options, this.engine, options.abortEarly ? 1 : this.maxErrors), false);
  }

  private generate(): void {
    const { root } = this;
    this.engine = generated;
    if (isBare(root) && root.type.kind === 'object' && isUnrollable(root.type)) this.reader = readerOf(root.type);
  }

  /** The input keys of a root object, by which header names are matched. */
  get keys(): readonly string[] {
    const { type } = resolved(this.root);
    return isKeyed(type) ? type.keys : [];
  }

  private read(run: Run): unknown {
    const { call } = run;
    const field = resolved(this.root);
    const input = fromContainer(call.input);
    call.input = isHeaders(call.input) ? matchHeaderNames(input as Dictionary, this.keys) : input;
    const isEmptyObject =
      takesKeys(field) &&
      (input === undefined || input === null) &&
      field.ifAbsent !== 'default' &&
      !(input === null && field.ifNull === 'null');
    return castAlone(field, isEmptyObject ? {} : call.input, undefined, '', run);
  }

  private stopped(error: unknown, options: CastOptions): Result {
    if (!(error instanceof LimitReached)) throw error;
    const { limit, max, place } = error;
    const { type, catalog } = resolved(this.root);
    const voice = {
      label: undefined,
      message: undefined,
      catalog: type.kind === 'object' ? type.voice.catalog : catalog,
    };
    const path = place ? pathTo(place.parent, place.key) : [];
    return { ok: false, errors: [word(new Fault('limit', { limit, max }), path, undefined, voice, options.messages)] };
  }

  private readRoot(run: Run): unknown {
    const { input } = run.call;
    const isDirect =
      this.reader !== undefined && typeof input === 'object' && input !== null && !(Symbol.iterator in input);
    return isDirect ? this.reader!(this.root, input, undefined, '', run) : this.read(run);
  }

  cast(input: unknown, options: CastOptions): Result {
    const run = this.start(input, options);
    try {
      return resultOf(this.readRoot(run), run);
    } catch (error) {
      return this.stopped(error, options);
    }
  }

  /** Casts a value as it would be cast inside an object, where `null` is not `{}`. */
  castValue(value: unknown): Result {
    const run = this.start(value, {});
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
      const value = this.readRoot(run);
      return run.waiting ? run.waiting.then(() => resultOf(Later.unwrap(value), run), stop) : resultOf(value, run);
    } catch (error) {
      return stop(error);
    }
  }

  castQuery(text: string, options: CastOptions): Result {
    const node = this.scannable;
    const slots = node && scanQuery(text, node.keys, node.unknown === 'strip', node.limits.keys);
    if (!slots) return this.cast(parseQuery(text), options);
    const run = this.start(undefined, options);
    run.call.queryText = text;
    try {
      if (!this.reader) return resultOf(readSlots(node, slots, new Place(undefined, ''), run), run);
      this.slotReader ??= generateSlotReader(node);
      return resultOf(this.slotReader(slots, run), run);
    } catch (error) {
      return this.stopped(error, options);
    }
  }

  explain(input: unknown, options: CastOptions): RuleOutcome[] {
    const run = new Run(new Call(input, options, interpreter, Infinity), false);
    run.call.explains = true;
    try {
      this.read(run);
      return run.outcomes ?? [];
    } catch (error) {
      return this.stopped(error, options).errors!.map(({ path }) => ({ path, code: 'limit', outcome: 'failed' }));
    }
  }
}
