import { Plan } from '../engine/plan.js';
import { buildTree } from './build-field.js';
import { SPEC, type Spec, toShapeSpec } from './spec.js';

/** What `defineSchema`, `defineField` and the composite types have in common at run time. */
export class Planned {
  readonly [SPEC]: Spec;
  #plan: Plan | undefined;

  constructor(spec: Spec) {
    this[SPEC] = spec;
  }

  static planOf(defined: Planned): Plan {
    defined.#plan ??= new Plan(buildTree(defined[SPEC]));
    return defined.#plan;
  }
}

const barePlans = new WeakMap<object, Plan>();

export function planOf(schema: unknown): Plan {
  if (schema instanceof Planned) return Planned.planOf(schema);
  const isObject = typeof schema === 'object' && schema !== null;
  let plan = isObject ? barePlans.get(schema) : undefined;
  if (!plan) {
    plan = new Plan(buildTree(toShapeSpec(schema, '')));
    if (isObject) barePlans.set(schema, plan);
  }
  return plan;
}
