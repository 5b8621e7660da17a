import { refuse } from '../../errors/exceptions.js';
import type { Dictionary } from '../../values/records.js';
import type { FieldNode, Lazy } from '../nodes/nodes.js';
import { Spec, toSpec, withOptions } from '../written/spec.js';
import { seenByFallbacks } from './last-steps.js';
import { inheritsTheSame, isSameRecord } from './sharing.js';
import type { LookedUp, Site } from './site.js';
import { siteWith } from './site.js';

// Builds what a `lazy` field stands for, once for each kind of place, so that recursion comes back to a node that exists.

const shapeOf = ({ scope }: Site): Dictionary | undefined => scope?.written ?? scope?.shape;

const namesOf = ({ scope }: Site): string => JSON.stringify(Object.keys(scope?.shape ?? {}));

const isSameSite = (one: Site, other: Site): boolean =>
  one.role === other.role &&
  inheritsTheSame(one, other) &&
  shapeOf(one) === shapeOf(other) &&
  namesOf(one) === namesOf(other);

/** What a `lazy` function gives. It is called once for a tree, since it may make a new schema each time. */
function lookUp(get: () => unknown, { tree: { lazies }, where }: Site): LookedUp {
  if (!lazies.has(get)) lazies.set(get, { target: toSpec(get(), where), built: [] });
  return lazies.get(get)!;
}

function resolveLazy({ options, isJson }: Spec, get: () => unknown, site: Site): FieldNode {
  const { where } = site;
  const known = lookUp(get, site);
  const marked = { ...options, isJson };
  const earlier = known.built.find((entry) => isSameRecord(entry[0], marked, 0) && isSameSite(entry[1], site));
  if (earlier) return earlier[2];

  let target = known.target;
  for (let hops = 0; target.form.kind === 'lazy'; hops++) {
    if (hops > 100) refuse(where, 'lazy leads only to itself');
    target = withOptions(lookUp(target.form.get, site).target, target.options);
  }
  const spec = withOptions(new Spec(target.form, target.options, isJson || target.isJson, target.named), options);
  // `../` may not lead out of a `lazy`: the objects around it are built already, with no step to serve it.
  const field = site.tree.build(
    spec,
    siteWith(site, { barrier: 'lazy', scope: site.scope && { ...site.scope, outer: 'lazy' } }),
  );
  if (seenByFallbacks(field).length > 0) refuse(where, 'a fallback that looks at siblings cannot be used with lazy');
  known.built.push([marked, site, field]);
  return field;
}

/** Whether a field, with no value read on the way, leads through unions to this `lazy`. */
function leadsTo(wanted: Lazy, { lazy, type, reading }: FieldNode): boolean {
  if (lazy) return lazy === wanted || (lazy.target !== undefined && leadsTo(wanted, lazy.target));
  return (
    type.kind === 'oneOf' &&
    !reading.castFunc &&
    !reading.isJson &&
    type.alternatives.some((one) => leadsTo(wanted, one))
  );
}

export function lazyOf(spec: Spec, site: Site): Lazy | undefined {
  const { form } = spec;
  if (form.kind !== 'lazy') return undefined;
  if (typeof form.get !== 'function') refuse(site.where, 'lazy takes a function');
  if (spec.options.confirmation) refuse(site.where, 'confirmation cannot be used with lazy');
  const lazy: Lazy = {
    resolve() {
      if (lazy.target) return lazy.target;
      const target = resolveLazy(spec, form.get, site);
      return leadsTo(lazy, target)
        ? refuse(site.where, 'a oneOf cannot be its own alternative')
        : (lazy.target = target);
    },
    target: undefined,
    serial: form.serial,
  };
  return lazy;
}
