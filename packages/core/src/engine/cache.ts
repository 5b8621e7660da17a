import { buildTree, type TreeOptions } from '../schema/build/field.js';
import type { FieldNode, RootNode } from '../schema/nodes/nodes.js';
import { resolved } from '../schema/nodes/walk.js';
import { SPEC, type Spec, toShapeSpec } from '../schema/written/spec.js';
import { Plan } from './plan.js';
import type { CastOptions, CastResult } from './state/call.js';
import { validFields } from './valid-fields.js';

function casterFor(field: FieldNode): (raw: unknown) => CastResult<unknown> {
  const plan = new Plan(field, Infinity);
  return (raw) => plan.castValue(raw);
}

export const treeOf = (schema: unknown, options: TreeOptions = {}): RootNode =>
  buildTree(toShapeSpec(schema, ''), casterFor, options);

/** What `defineSchema`, `defineField` and the composite types have in common at run time. */
export class Planned {
  readonly [SPEC]: Spec;
  #plan: Plan | undefined;

  constructor(spec: Spec) {
    this[SPEC] = spec;
  }

  static planOf(defined: Planned): Plan {
    defined.#plan ??= new Plan(treeOf(defined));
    return defined.#plan;
  }
}

const barePlans = new WeakMap<object, Plan>();

export function planOf(schema: unknown): Plan {
  if (schema instanceof Planned) return Planned.planOf(schema);
  const isObject = typeof schema === 'object' && schema !== null;
  let plan = isObject ? barePlans.get(schema) : undefined;
  if (!plan) {
    plan = new Plan(treeOf(schema));
    if (isObject) barePlans.set(schema, plan);
  }
  return plan;
}

const keepingPlans = new WeakMap<Plan, Plan>();

/** The plan for one call. `keepValid` has one of its own, so that other calls pay nothing for it. */
export function planFor(schema: unknown, { keepValid }: CastOptions): Plan {
  const plan = planOf(schema);
  if (!keepValid) return plan;
  if (!keepingPlans.has(plan)) {
    // Another library gives no partial value on failure, so `valid` is empty.
    const validIn = resolved(plan.root).delegate ? () => ({}) : validFields;
    keepingPlans.set(plan, new Plan(treeOf(schema, { keepsAsCast: true }), undefined, validIn));
  }
  return keepingPlans.get(plan)!;
}
