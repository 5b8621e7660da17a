import { type BuildOptions, buildRoot } from '../schema/builder/field.js';
import { SPEC, type Spec, toShapeSpec } from '../schema/definition/spec.js';
import type { FieldNode, RootNode } from '../schema/nodes/nodes.js';
import { resolved } from '../schema/nodes/walk.js';
import { Plan } from './plan.js';
import type { CastOptions, CastResult } from './state/call.js';
import { validFields } from './valid-fields.js';

/** Lets the builder, which cannot import the engine, cast a default or a tag to validate it. */
function casterFor(field: FieldNode): (raw: unknown) => CastResult<unknown> {
  const plan = new Plan(field, Infinity);
  return (raw) => plan.castValue(raw);
}

/** Builds the nodes for anything that a user may pass as a schema. */
export const buildSchema = (schema: unknown, options: BuildOptions = {}): RootNode =>
  buildRoot(toShapeSpec(schema, ''), casterFor, options);

/** The base class of what `defineSchema`, `defineField` and the composite types return. It caches its own plan. */
export class PlanOwner {
  readonly [SPEC]: Spec;
  #plan: Plan | undefined;

  constructor(spec: Spec) {
    this[SPEC] = spec;
  }

  static planOf(defined: PlanOwner): Plan {
    defined.#plan ??= new Plan(buildSchema(defined));
    return defined.#plan;
  }
}

const shapePlans = new WeakMap<object, Plan>();

/** Returns the plan for a schema or a plain shape. It is built once for each object. */
export function planOf(schema: unknown): Plan {
  if (schema instanceof PlanOwner) return PlanOwner.planOf(schema);
  const isObject = typeof schema === 'object' && schema !== null;
  let plan = isObject ? shapePlans.get(schema) : undefined;
  if (!plan) {
    plan = new Plan(buildSchema(schema));
    if (isObject) shapePlans.set(schema, plan);
  }
  return plan;
}

const keepValidPlans = new WeakMap<Plan, Plan>();

/** Returns the plan for one call. `keepValid` has a separate plan, so that other calls pay nothing for it. */
export function planFor(schema: unknown, { keepValid }: CastOptions): Plan {
  const plan = planOf(schema);
  if (!keepValid) return plan;
  if (!keepValidPlans.has(plan)) {
    // Another library returns no partial value on failure, so `valid` is empty for `fromStandard`.
    const validIn = resolved(plan.root).delegate ? () => ({}) : validFields;
    keepValidPlans.set(plan, new Plan(buildSchema(schema, { keepsUntransformed: true }), undefined, validIn));
  }
  return keepValidPlans.get(plan)!;
}
