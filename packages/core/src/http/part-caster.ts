import { buildSchema, planOf } from '../engine/cache.js';
import { Plan } from '../engine/plan.js';
import type { CastOptions, CastResult, PartOptions } from '../engine/state/call.js';
import type { Scheduler } from '../engine/state/scheduler.js';
import { formatIssue, IssueDef } from '../errors/messages.js';
import { truncateKey } from '../errors/paths.js';
import { isJsonType } from '../input/json-text.js';
import type { PartName } from '../input/parts.js';
import { parseQuery, queryTextOf } from '../input/query-text.js';
import type { FieldNode } from '../schema/nodes/nodes.js';
import { isKeyed, membersOf, objectsOf, resolved, someField, unwrapField } from '../schema/nodes/walk.js';
import { getOrCreate } from '../values/cache.js';
import { copyPairOrder } from '../values/pairs.js';
import { isRecord } from '../values/records.js';
import { readBody } from './body.js';
import type { ParameterLocation, ValueReader } from './comma-separated.js';
import { andThen, type CommonRequest, type Framework, NO_BODY, REPLACED, ReadError } from './framework.js';
import { readCookies, readHeaders } from './headers.js';
import { inputForNoBody, inputForNull } from './missing-body.js';
import { castFuncResultReadersOf, createStyleNormalizer } from './parameter-styles.js';
import { createParserValuesMerger } from './parser-values.js';
import { isRepeatable, ReplacedPart } from './recast.js';

type Result = CastResult<unknown>;

const PART_LOCATIONS: Record<PartName, ParameterLocation> = {
  params: 'path',
  query: 'query',
  headers: 'header',
  cookies: 'cookie',
  signedCookies: 'cookie',
  body: 'query',
};

/** Reads and casts one part of a route's requests. */
export class PartCaster<Request extends CommonRequest> {
  readonly plan: Plan;
  private jsonPlan: Plan | undefined;
  private readonly normalizeStyles: ReturnType<typeof createStyleNormalizer>;
  private isRepeatable: boolean | undefined;
  /** `undefined` until the first request, and `null` if the schema needs no merging. */
  private mergeParserValues: ReturnType<typeof createParserValuesMerger> | null;
  private needsPairOrder: boolean | undefined;
  private castFuncResultReaders: Map<FieldNode, ValueReader> | undefined;

  constructor(
    readonly name: PartName,
    private readonly schema: unknown,
    private readonly framework: Framework<Request>,
    private readonly isStrict: boolean,
  ) {
    const location = PART_LOCATIONS[name];
    this.plan =
      location === 'header' || location === 'cookie'
        ? new Plan(buildSchema(schema, { ignoresUnknown: true }))
        : planOf(schema);
    this.plan.root.throwIfNeedsParent?.();

    this.normalizeStyles = createStyleNormalizer(this.plan.root, location);
  }

  /**
   * Returns the part's input or a `ReadError`; for a body, possibly as a promise. If an earlier cast has replaced the
   * part, this returns the input of that cast and not its output (see recast.ts).
   */
  read(request: Request): unknown {
    const { name, framework, plan } = this;
    const replaced = request[REPLACED];
    switch (name) {
      case 'params':
        if (framework.params) return framework.params(request, replaced?.params);
        return replaced?.params ? replaced.params.inputFor(request.params) : request.params;
      case 'query': {
        if (!replaced?.query) {
          const query = this.restorePairOrder(framework.query(request, false), request);
          if (this.mergeParserValues === undefined)
            this.mergeParserValues = createParserValuesMerger(plan.root) ?? null;
          return this.mergeParserValues ? this.mergeParserValues(query, request.query) : query;
        }
        const isRewritten = queryTextOf(replaced.query.url) !== queryTextOf(request.url);
        return replaced.query.inputFor(request.query, isRewritten ? framework.query(request, true) : undefined);
      }
      case 'headers':
        return readHeaders(request, framework.stream?.(request), plan.keys);
      case 'cookies':
        return readCookies(request);
      case 'signedCookies':
        return framework.signedCookies(request);
      case 'body':
        return replaced?.body ? replaced.body.inputFor(request.body) : readBody(request, framework, plan.root);
    }
  }

  /**
   * Records the order of the query's pairs, which the framework's parser loses. `repeated: 'last'` needs it to choose
   * between a key and its alias, as in `?q=1&search=2&q=3`.
   */
  private restorePairOrder(query: unknown, { url }: Request): unknown {
    const { type } = resolved(this.plan.root);
    this.needsPairOrder ??=
      isKeyed(type) && type.canonicalKey !== undefined && membersOf(type).some(({ field }) => field.casting.repeated);
    if (this.needsPairOrder && isRecord(query)) copyPairOrder(parseQuery(queryTextOf(url)), query);
    return query;
  }

  /** Returns a failed result. The root field's `label` and `message` apply only to a missing or `null` part. */
  private toFailure({ code, params, path }: ReadError, { messages }: CastOptions): Result {
    const { label, message, catalog } = this.plan.root;
    const isPresenceError = code === 'required' || code === 'null';
    const messageOptions = {
      label: path.length === 0 ? (isPresenceError && label) || this.name : undefined,
      message: isPresenceError ? message : undefined,
      catalog,
    };
    return {
      ok: false,
      errors: [formatIssue(new IssueDef(code, params), path.map(truncateKey), undefined, messageOptions, messages)],
    };
  }

  cast(input: unknown, request: Request, shared: CastOptions, scheduler?: Scheduler): Result | Promise<Result> {
    if (input instanceof ReadError) return this.toFailure(input, shared);
    const isJson = this.name === 'body' && isJsonType(request.headers['content-type']);
    if (this.name === 'body' && (input === NO_BODY || input === null)) {
      const plan = isJson ? this.planForJson() : this.plan;
      return andThen((input === null ? inputForNull : inputForNoBody)(plan.root), (value) =>
        value instanceof ReadError
          ? this.toFailure(value, shared)
          : plan.cast(value, { ...shared, keepsUndefined: true } as PartOptions, scheduler!),
      ) as Result | Promise<Result>;
    }
    if (!isJson)
      return this.plan.cast(this.normalizeStyles(input, request), this.optionsForText(shared, request), scheduler!);
    const expandKeys = objectsOf(resolved(this.plan.root).type).some(({ expandsJson }) => expandsJson);
    return this.planForJson().cast(input, { ...shared, expandKeys, isJson } as PartOptions, scheduler!);
  }

  /**
   * Returns the plan for JSON bodies. `strictJson`, and how a `fromStandard` field reads JSON, are fixed when a schema
   * is built, so they need a second plan. It is built for the first JSON body, since many routes never get one.
   */
  private planForJson(): Plan {
    const { plan, isStrict } = this;
    const mayDelegate = ({ delegate, lazy }: FieldNode): boolean => (delegate ?? lazy) !== undefined;
    this.jsonPlan ??=
      isStrict || someField(plan.root, mayDelegate)
        ? new Plan(buildSchema(this.schema, { isInJson: true, isStrict }))
        : plan;
    return this.jsonPlan;
  }

  /** Returns the cast options for any part but a JSON body. */
  private optionsForText(shared: CastOptions, request: Request): PartOptions {
    const options = this.name === 'headers' ? { ...shared, expandKeys: false } : shared;
    const readers = (this.castFuncResultReaders ??= castFuncResultReadersOf(
      unwrapField(this.plan.root),
      PART_LOCATIONS[this.name],
    ));
    if (readers.size === 0) return options;
    const afterCastFunc = (field: FieldNode, value: unknown): unknown =>
      typeof value === 'string' ? readers.get(field)?.(value, request) : value;
    return { ...options, afterCastFunc };
  }

  /** Replaces `request.params`, `query` or `body` with the cast value, and records the input for any later cast. */
  replace(input: unknown, value: unknown, request: Request): void {
    const { name } = this;
    if (!this.framework.replace || (name !== 'params' && name !== 'query' && name !== 'body')) return;
    const output = this.framework.replace(request, name, value);
    this.isRepeatable ??= isRepeatable(this.plan.root);
    const castAgain =
      this.isRepeatable && output === value ? () => (this.cast(input, request, {}) as Result).value : undefined;
    const replaced = (request[REPLACED] ??= {});
    replaced[name] = new ReplacedPart(input, output, this.plan.root, request.url, replaced[name], castAgain);
  }
}

const casterCache = new WeakMap<object, WeakMap<object, Partial<Record<PartName | 'strictBody', unknown>>>>();

/** Returns a cached caster, since `castRequest` receives its schemas again with every request. */
export function partCasterFor<Request extends CommonRequest>(
  name: PartName,
  schema: object,
  framework: Framework<Request>,
  strictJson = false,
): PartCaster<Request> {
  const isStrict = strictJson && name === 'body';
  if (typeof schema !== 'object' || schema === null) return new PartCaster(name, schema, framework, isStrict);
  const bySchema = getOrCreate(casterCache, framework, () => new WeakMap());
  const byName = getOrCreate(bySchema, schema, () => ({}));
  return (byName[isStrict ? 'strictBody' : name] ??= new PartCaster(
    name,
    schema,
    framework,
    isStrict,
  )) as PartCaster<Request>;
}
