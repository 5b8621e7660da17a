import type { Composite, CompositeNode, FieldNode, Needs } from './nodes.js';
import { innerFieldsOf, itemFieldsOf, objectsOf } from './walk.js';

// Computes which steps of a cast a node needs, from what is inside it, so that the engine can skip the others.

export const NEEDS_ALL: Needs = {
  hasCallbacks: true,
  checksLater: true,
  checksItemsLater: true,
  transforms: true,
  changesOnTransform: true,
  needsSiblings: true,
};

export const NEEDS_NOTHING: Needs = {
  hasCallbacks: false,
  checksLater: false,
  checksItemsLater: false,
  transforms: false,
  changesOnTransform: false,
  needsSiblings: false,
};

export function needsOf({ type, rules, casting: { castFunc }, into, fallback, lazy }: FieldNode): Needs {
  if (lazy) return lazy.target?.needs ?? NEEDS_ALL;
  const hasCallbacks =
    !rules.areStatic ||
    Boolean(castFunc ?? into ?? fallback?.override) ||
    (type.kind !== 'scalar' && type.hasCallbacks);
  if (!hasCallbacks) return NEEDS_NOTHING;
  const someItem = (need: keyof Needs): boolean => itemFieldsOf(type).some(({ needs }) => needs[need]);
  const checksItemsLater = someItem('checksLater') || someItem('checksItemsLater');
  const transforms = into !== undefined || someItem('transforms');
  // Whether the fallback is used depends on the rules, so such a field is checked as soon as it is cast.
  const checksEarly = fallback !== undefined && (!rules.areStatic || checksItemsLater);
  return {
    hasCallbacks,
    checksLater: !rules.areStatic && !fallback,
    checksItemsLater: checksItemsLater && !fallback,
    transforms,
    changesOnTransform:
      transforms || someItem('changesOnTransform') || objectsOf(type).some((object) => object.keepsUntransformed),
    needsSiblings: castFunc?.takesData === true || checksEarly || someItem('needsSiblings'),
  };
}

/** Recomputes a composite type's flags from the fields inside it. */
export function updateNeeds(type: CompositeNode): void {
  const inner = innerFieldsOf(type);
  const some = (need: keyof Needs): boolean => inner.some(({ needs }) => needs[need]);
  type.hasCallbacks = some('hasCallbacks') || objectsOf(type).some(({ func, into }) => func ?? into);
  if (type.kind !== 'object') return;
  type.transforms = type.into !== undefined || some('transforms');
  type.keepsUntransformed = type.wantsUntransformed && (type.into !== undefined || some('changesOnTransform'));
}

export const containsLazy = ({ lazy, type }: FieldNode): boolean =>
  lazy !== undefined || (type.kind !== 'scalar' && type.lazies !== 'none');

/** The initial `Composite` properties of a node that contains these fields. */
export const newComposite = (inner: readonly FieldNode[]): Composite => ({
  hasCallbacks: inner.some(({ needs }) => needs.hasCallbacks),
  lazies: inner.some(containsLazy) ? 'unlinked' : 'none',
  readers: { reads: 0, atRoot: undefined, nested: undefined, pure: undefined },
});
