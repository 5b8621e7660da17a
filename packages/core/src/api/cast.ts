import { planFor, planOf } from '../engine/cache.js';
import { explainCast } from '../engine/explain.js';
import { QueryPlan } from '../engine/query-plan.js';
import type { CastOptions, CastResult, RuleOutcome } from '../engine/state/call.js';
import { Scheduler } from '../engine/state/scheduler.js';
import { CastError } from '../errors/exceptions.js';
import type { RootArgument } from '../inference/arguments.js';
import type { RootValue, WithValid } from '../inference/infer.js';
import { isUrlOrPath, queryTextOf, withoutBom } from '../input/query-text.js';

// Where a function has two overloads, they differ only in the order of their type parameters, which callers may pass.

const NO_OPTIONS: CastOptions = {};

/**
 * Casts and validates input, without modifying it. Invalid input returns `{ ok: false, errors }` and never throws.
 * @param params An object of any prototype, a `URL`, `URLSearchParams`, `FormData`, `Headers` or `Map`.
 * @example cast({ page: '2' }, { page: 'integer' }) // { ok: true, value: { page: 2 } }
 */
export function cast<const S, Keeps extends boolean = false, const T = S>(
  params: unknown,
  schema: RootArgument<S, T>,
  options?: CastOptions & { keepValid?: Keeps },
): CastResult<RootValue<S>> & WithValid<S, NoInfer<Keeps>>;
export function cast<const S, const T, Keeps extends boolean = false>(
  params: unknown,
  schema: RootArgument<S, T>,
  options?: CastOptions & { keepValid?: Keeps },
): CastResult<RootValue<S>> & WithValid<S, NoInfer<Keeps>>;
export function cast(params: unknown, schema: unknown, options = NO_OPTIONS): CastResult<unknown> {
  return planFor(schema, options).cast(params, options);
}

/**
 * Like `cast`, but returns the value itself. Invalid input throws a `CastError` with the errors and status 400.
 * @example castOrThrow({ page: '2' }, { page: 'integer' }) // { page: 2 }
 */
export function castOrThrow<const S, const T = S>(
  params: unknown,
  schema: RootArgument<S, T>,
  options?: CastOptions,
): RootValue<S>;
export function castOrThrow(params: unknown, schema: unknown, options = NO_OPTIONS): unknown {
  const result = planOf(schema).cast(params, options);
  if (!result.ok) throw new CastError(result.errors);
  return result.value;
}

/**
 * Like `cast`, for schemas with an async `func`. The functions run concurrently, and errors stay in schema order.
 * @example
 * await castAsync({ id: '7' }, { id: { type: 'integer', func: async (id) => id > 0 } }) // { ok: true, value: { id: 7 } }
 */
export function castAsync<const S, Keeps extends boolean = false, const T = S>(
  params: unknown,
  schema: RootArgument<S, T>,
  options?: CastOptions & { keepValid?: Keeps },
): Promise<CastResult<RootValue<S>> & WithValid<S, NoInfer<Keeps>>>;
export function castAsync<const S, const T, Keeps extends boolean = false>(
  params: unknown,
  schema: RootArgument<S, T>,
  options?: CastOptions & { keepValid?: Keeps },
): Promise<CastResult<RootValue<S>> & WithValid<S, NoInfer<Keeps>>>;
export async function castAsync(params: unknown, schema: unknown, options = NO_OPTIONS): Promise<CastResult<unknown>> {
  const plan = planFor(schema, options);
  return plan.cast(params, options, new Scheduler(plan.limits.concurrency));
}

/**
 * Like `cast`, but reads a query string or a urlencoded body. Given a URL or a path, it reads the query.
 * @example castQuery('?ids=4,5', { ids: ['integer'] }) // { ok: true, value: { ids: [4, 5] } }
 */
export function castQuery<const S, Keeps extends boolean = false, const T = S>(
  text: string | URL,
  schema: RootArgument<S, T>,
  options?: CastOptions & { keepValid?: Keeps },
): CastResult<RootValue<S>> & WithValid<S, NoInfer<Keeps>>;
export function castQuery<const S, const T, Keeps extends boolean = false>(
  text: string | URL,
  schema: RootArgument<S, T>,
  options?: CastOptions & { keepValid?: Keeps },
): CastResult<RootValue<S>> & WithValid<S, NoInfer<Keeps>>;
export function castQuery(text: string | URL, schema: unknown, options = NO_OPTIONS): CastResult<unknown> {
  const plan = planFor(schema, options);
  if (typeof text !== 'string') return plan.cast(text, options);
  return (plan.forQuery ??= new QueryPlan(plan)).cast(
    isUrlOrPath(text) ? queryTextOf(text) : withoutBom(text),
    options,
  );
}

/**
 * Returns whether `cast` would succeed. It is not a type guard, since the input itself stays uncast.
 * @example isValid({ page: 'two' }, { page: 'integer' }) // false
 */
export function isValid<const S, const T>(params: unknown, schema: RootArgument<S, T>, options?: CastOptions): boolean;
export function isValid(params: unknown, schema: unknown, options = NO_OPTIONS): boolean {
  return planOf(schema).cast(params, options).ok;
}

/** Reports whether each declared rule passed, failed or was skipped. Use it to debug a schema. */
export function explain<const S, const T>(
  params: unknown,
  schema: RootArgument<S, T>,
  options?: CastOptions,
): RuleOutcome[];
export function explain(params: unknown, schema: unknown, options = NO_OPTIONS): RuleOutcome[] {
  return explainCast(planOf(schema), params, options);
}
