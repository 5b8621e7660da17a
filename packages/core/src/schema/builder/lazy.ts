import { throwSchemaError } from '../../errors/exceptions.js';
import { getOrCreate } from '../../values/cache.js';
import type { Dictionary } from '../../values/records.js';
import { Spec, toSpec, withOptions } from '../definition/spec.js';
import type { FieldNode, Lazy } from '../nodes/nodes.js';
import { fallbackDependencies } from './deferred-steps.js';
import type { BuildEnv, LazyEntry } from './env.js';
import { envWith } from './env.js';
import { inheritsTheSame, isSameRecord } from './node-cache.js';

// Builds what a `lazy` field stands for, once for each kind of place, so that recursion comes back to a node that exists.

const shapeOf = ({ scope }: BuildEnv): Dictionary | undefined => scope?.written ?? scope?.shape;

const namesOf = ({ scope }: BuildEnv): string => JSON.stringify(Object.keys(scope?.shape ?? {}));

const isSameEnv = (a: BuildEnv, b: BuildEnv): boolean =>
  a.role === b.role && inheritsTheSame(a, b) && shapeOf(a) === shapeOf(b) && namesOf(a) === namesOf(b);

/** What a `lazy` function gives. It is called once for a tree, since it may make a new schema each time. */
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
  // `../` may not lead out of a `lazy`: the objects around it are built already, with no step to serve it.
  const field = env.builder.build(
    spec,
    envWith(env, { barrier: 'lazy', scope: env.scope && { ...env.scope, outer: 'lazy' } }),
  );
  if (fallbackDependencies(field).length > 0)
    throwSchemaError(where, 'a fallback that looks at siblings cannot be used with lazy');
  cached.built.push([useOptions, env, field]);
  return field;
}

/** Whether a field, with no value read on the way, leads through unions to this `lazy`. */
function leadsTo(wanted: Lazy, { lazy, type, casting }: FieldNode): boolean {
  if (lazy) return lazy === wanted || (lazy.target !== undefined && leadsTo(wanted, lazy.target));
  return (
    type.kind === 'oneOf' &&
    !casting.castFunc &&
    !casting.isJson &&
    type.alternatives.some((alternative) => leadsTo(wanted, alternative))
  );
}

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
