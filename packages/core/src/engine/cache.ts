import { type BuildOptions, buildRoot } from '../schema/builder/field.js';
import { SPEC, type Spec, toShapeSpec } from '../schema/definition/spec.js';
import type { FieldNode, RootNode } from '../schema/nodes/nodes.js';
import { resolved } from '../schema/nodes/walk.js';
import { getOrCreate } from '../values/cache.js';
import { Plan } from './plan.js';
import type { CastOptions, CastResult } from './state/call.js';
import { validFields } from './valid-fields.js';

function casterFor(field: FieldNode): (raw: unknown) => CastResult<unknown> {
  const plan = new Plan(field, Infinity);
  return (raw) => plan.castValue(raw);
}

export const buildSchema = (schema: unknown, options: BuildOptions = {}): RootNode =>
  buildRoot(toShapeSpec(schema, ''), casterFor, options);

/** What `defineSchema`, `defineField` and the composite types have in common at run time. */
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

/** The plan for one call. `keepValid` has one of its own, so that other calls pay nothing for it. */
export function planFor(schema: unknown, { keepValid }: CastOptions): Plan {
  const plan = planOf(schema);
  return keepValid ? keepValidPlanOf(schema, plan) : plan;
}

function keepValidPlanOf(schema: unknown, plan: Plan): Plan {
  return getOrCreate(keepValidPlans, plan, () => {
    // Another library gives no partial value on failure, so `valid` is empty.
    const validIn = resolved(plan.root).delegate ? () => ({}) : validFields;
    return new Plan(buildSchema(schema, { keepsUntransformed: true }), undefined, validIn);
  });
}
