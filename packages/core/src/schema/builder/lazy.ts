import { throwSchemaError } from '../../errors/exceptions.js';
import { getOrCreate } from '../../values/cache.js';
import type { Dictionary } from '../../values/records.js';
import { Spec, toSpec, withOptions } from '../definition/spec.js';
import type { FieldNode, Lazy } from '../nodes/nodes.js';
import { fallbackDependencies } from './deferred-steps.js';
import type { BuildEnv, LazyEntry } from './env.js';
import { envWith } from './env.js';
import { inheritsTheSame, isSameRecord } from './node-cache.js';

// Builds the target of a `lazy` field. It is built once for each distinct environment, so that recursion comes back to
// an existing node.

const shapeOf = ({ scope }: BuildEnv): Dictionary | undefined => scope?.written ?? scope?.shape;

const namesOf = ({ scope }: BuildEnv): string => JSON.stringify(Object.keys(scope?.shape ?? {}));

const isSameEnv = (a: BuildEnv, b: BuildEnv): boolean =>
  a.role === b.role && inheritsTheSame(a, b) && shapeOf(a) === shapeOf(b) && namesOf(a) === namesOf(b);

/** Calls a `lazy` function once for each root, since it may create a new schema on every call. */
function callGetter(get: () => unknown, { builder: { lazies }, where }: BuildEnv): LazyEntry {
  return getOrCreate(lazies, get, () => ({ target: toSpec(get(), where), built: [] }));
}

function resolveLazy({ options, isJson }: Spec, get: () => unknown, env: BuildEnv): FieldNode {
  const { where } = env;
  const cached = callGetter(get, env);
  const useOptions = { ...options, isJson };
  const earlier = cached.built.find((entry) => isSameRecord(entry[0], useOptions, 0) && isSameEnv(entry[1], env));
  if (earlier) return earlier[2];

  let target = cached.target;
  for (let hops = 0; target.typeSpec.kind === 'lazy'; hops++) {
    if (hops > 100) throwSchemaError(where, 'lazy leads only to itself');
    target = withOptions(callGetter(target.typeSpec.get, env).target, target.options);
  }
  const spec = withOptions(new Spec(target.typeSpec, target.options, isJson || target.isJson, target.named), options);
  // A `../` cannot cross a `lazy`: the enclosing objects are built already, without the deferred step that it needs.
  const field = env.builder.build(
    spec,
    envWith(env, { barrier: 'lazy', scope: env.scope && { ...env.scope, outer: 'lazy' } }),
  );
  if (fallbackDependencies(field).length > 0)
    throwSchemaError(where, 'a fallback that looks at siblings cannot be used with lazy');
  cached.built.push([useOptions, env, field]);
  return field;
}

/** Whether a field reaches this `lazy` through unions alone. Such a cycle consumes no input, and would never end. */
function leadsTo(wanted: Lazy, { lazy, type, casting }: FieldNode): boolean {
  if (lazy) return lazy === wanted || (lazy.target !== undefined && leadsTo(wanted, lazy.target));
  return (
    type.kind === 'oneOf' &&
    !casting.castFunc &&
    !casting.isJson &&
    type.alternatives.some((alternative) => leadsTo(wanted, alternative))
  );
}

/** Returns the `Lazy` for a `lazy` field, or `undefined` for any other field. */
export function lazyOf(spec: Spec, env: BuildEnv): Lazy | undefined {
  const { typeSpec } = spec;
  if (typeSpec.kind !== 'lazy') return undefined;
  if (typeof typeSpec.get !== 'function') throwSchemaError(env.where, 'lazy takes a function');
  if (spec.options.confirmation) throwSchemaError(env.where, 'confirmation cannot be used with lazy');
  const lazy: Lazy = {
    resolve() {
      if (lazy.target) return lazy.target;
      const target = resolveLazy(spec, typeSpec.get, env);
      return leadsTo(lazy, target)
        ? throwSchemaError(env.where, 'a oneOf cannot be its own alternative')
        : (lazy.target = target);
    },
    target: undefined,
    serial: typeSpec.serial,
  };
  return lazy;
}
