import { Plan } from '../engine/plan.js';
import { buildTree } from './build-field.js';
import { SPEC, type Spec, toShapeSpec } from './spec.js';

/** A bare shape may be written anew inside a handler, so it earns generated code by being used again and again. */
const BARE_CASTS_TO_INTERPRET = 16;

/** What `defineSchema`, `defineField` and the composite types have in common at run time. */
export class Planned {
  readonly [SPEC]: Spec;
  #plan: Plan | undefined;

  constructor(spec: Spec) {
    this[SPEC] = spec;
  }

  static planOf(defined: Planned): Plan {
    defined.#plan ??= new Plan(buildTree(defined[SPEC]), 0);
    return defined.#plan;
  }
}

const barePlans = new WeakMap<object, Plan>();

export function planOf(schema: unknown): Plan {
  if (schema instanceof Planned) return Planned.planOf(schema);
  const isObject = typeof schema === 'object' && schema !== null;
  let plan = isObject ? barePlans.get(schema) : undefined;
  if (!plan) {
    plan = new Plan(buildTree(toShapeSpec(schema, '')), BARE_CASTS_TO_INTERPRET);
    if (isObject) barePlans.set(schema, plan);
  }
  return plan;
}
