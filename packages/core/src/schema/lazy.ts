import { refuse } from '../errors/exceptions.js';
import type { Dictionary } from '../input/records.js';
import { seenWhileCast } from './needs.js';
import type { FieldNode } from './nodes.js';
import type { Site } from './site.js';
import { Spec, toSpec, withOptions } from './spec.js';

// Builds what a `lazy` field stands for, once for each kind of place, so that recursion comes back to a node that exists.

function isSameRecord(one: object, other: object, depth = 1): boolean {
  const isSame = ([key, value]: [string, unknown]): boolean => {
    const twin = (other as Dictionary)[key];
    const isMerged = depth > 0 && (key === 'limits' || key === 'messages') && twin !== undefined;
    return value === twin || (isMerged && isSameRecord(value as object, twin as object, 0));
  };
  return Object.keys(one).length === Object.keys(other).length && Object.entries(one).every(isSame);
}

const shapeOf = ({ scope }: Site): Dictionary | undefined => scope?.written ?? scope?.shape;

const namesOf = ({ scope }: Site): string => JSON.stringify(Object.keys(scope?.shape ?? {}));

const isSameSite = (one: Site, other: Site): boolean =>
  one.role === other.role &&
  one.purpose === other.purpose &&
  one.isPartial === other.isPartial &&
  one.isInUnion === other.isInUnion &&
  one.isInJson === other.isInJson &&
  one.keepsAsCast === other.keepsAsCast &&
  shapeOf(one) === shapeOf(other) &&
  namesOf(one) === namesOf(other) &&
  isSameRecord(one.settings, other.settings);

export function resolveLazy({ options, isJson }: Spec, get: () => unknown, site: Site): FieldNode {
  const { where, lazies } = site;
  const known = lazies.get(get) ?? { target: toSpec(get(), where), built: [] };
  lazies.set(get, known);
  const marked = { ...options, isJson };
  const earlier = known.built.find((entry) => isSameRecord(entry[0], marked) && isSameSite(entry[1], site));
  if (earlier) return earlier[2];

  let target = known.target;
  for (let hops = 0; target.form.kind === 'lazy'; hops++) {
    if (hops > 100) refuse(where, 'lazy leads only to itself');
    target = withOptions(toSpec(target.form.get(), where), target.options);
  }
  const spec = withOptions(new Spec(target.form, target.options, isJson || target.isJson), options);
  // The objects around it were built without knowing what it would look at.
  const field = site.build(spec, { ...site, barrier: 'lazy', scope: site.scope && { ...site.scope, outer: 'lazy' } });
  if (seenWhileCast(field).length > 0) refuse(where, 'a fallback that looks at siblings cannot be used with lazy');
  known.built.push([marked, site, field]);
  return field;
}
