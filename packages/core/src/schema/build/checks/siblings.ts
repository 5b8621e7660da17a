import { refuse } from '../../../errors/exceptions.js';
import { Invalid } from '../../../errors/invalid.js';
import { pathText } from '../../../errors/paths.js';
import { unknownName } from '../../../errors/suggest.js';
import type { Key } from '../../../input/place.js';
import { BUILT_IN_TYPES } from '../../../types/built-in.js';
import type { ScalarType, TypeOptions } from '../../../types/scalar.js';
import { addTo, type Dictionary, getOwn } from '../../../values/records.js';
import { toCallback } from '../../nodes/callbacks.js';
import type { Source } from '../../nodes/checks.js';
import type { Ref } from '../../written/ref.js';
import type { Settings } from '../../written/settings.js';
import { type Spec, toSpec } from '../../written/spec.js';
import { inputPath, type Scope, type Site } from '../site.js';

/** The value that a `ref` names, inside the value of its sibling. */
export function follow({ siblingPath }: Ref, sibling: unknown): unknown {
  let value = sibling;
  for (let at = 1; at < siblingPath.length; at++) {
    value =
      typeof value === 'object' && value !== null ? getOwn(value as Dictionary, String(siblingPath[at])) : undefined;
  }
  return value;
}

const isItem = ({ role }: Site): boolean => role === 'item' || role === 'position';

interface Reach {
  name: string;
  /** `undefined` where the field or schema has not been put in the one that it refers to yet. */
  scope: Scope | undefined;
  isOuter: boolean;
}

/** Finds the object that has the field which a `ref` or a condition names, going up one object for each `../`. */
export function reach(written: string, site: Site): Reach {
  let { scope } = site;
  // A list's plain items are in no object of their own. If nothing lies further out, `../` means the list's holder.
  const own = written.slice(3);
  if (written.startsWith('../') && isItem(site) && scope && !scope.outer && Object.hasOwn(scope.shape, own)) {
    scope.looksOut = true;
    return { name: own, scope, isOuter: false };
  }
  let name = written;
  let leadsHere: string | undefined;
  for (; name.startsWith('../') && !(scope && Object.hasOwn(scope.shape, name)); name = name.slice(3)) {
    const outer = scope?.outer;
    if (typeof outer === 'string') refuse(site.where, `"${written}" cannot reach out of a ${outer}`);
    if (scope) scope.looksOut = true;
    [scope, leadsHere] = [outer?.scope, outer?.member];
  }
  if (scope && leadsHere !== undefined) {
    const names = Object.keys(scope.shape);
    if (names.indexOf(name) >= names.indexOf(leadsHere))
      refuse(site.where, `"${written}" needs "${name}" to be declared before "${leadsHere}"`);
    if (!scope.reached.get(leadsHere)?.includes(name)) addTo(scope.reached, leadsHere, name);
  }
  return { name, scope, isOuter: name !== written };
}

export function fromSibling(written: string, site: Site, derive: Source['derive']): Source {
  const { name, scope, isOuter } = reach(written, site);
  sibling(written, site);
  if (isOuter && !scope) {
    site.tree.refuseAlone ??= () => refuse(site.where, `"${written}" needs an enclosing object, and there is none`);
  }
  return {
    sibling: isOuter ? undefined : name,
    position: Object.keys(scope?.shape ?? {}).indexOf(name),
    outer: isOuter ? scope : undefined,
    callback: undefined,
    derive,
    isShared: isItem(site),
  };
}

/** A rule's argument or a condition that the user wrote as a function of `(data, ctx)`. */
export const fromCallback = (func: unknown, site: Site, derive: Source['derive']): Source => ({
  sibling: undefined,
  position: -1,
  outer: undefined,
  callback: toCallback(func, 1),
  derive,
  isShared: isItem(site),
});

export function sibling(path: string, site: Site): Spec | undefined {
  const { where } = site;
  const { name, scope } = reach(path, site);
  if (!scope) return undefined;
  const written =
    getOwn(scope.shape, name) ?? refuse(where, unknownName('sibling field', name, Object.keys(scope.shape)));
  return toSpec(written, where);
}

/** The field under an output key, where a schema says which keys there are. */
function fieldInside({ form }: Spec, key: Key, where: string): Spec | undefined {
  if (form.kind === 'builtIn' && form.name !== 'any' && form.name !== 'file') {
    refuse(where, `ref looks for "${key}" in a field of type ${form.name}`);
  }
  if (form.kind !== 'object' || form.options.into || form.options.unknown === 'keep') return undefined;
  const byKey = new Map<string, Spec>();
  for (const [name, written] of Object.entries(form.shape)) {
    const spec = toSpec(written, where);
    byKey.set(String(spec.options.as ?? name), spec);
  }
  return byKey.get(String(key)) ?? refuse(where, unknownName('field in ref', String(key), [...byKey.keys()]));
}

/** The field that a `ref` names, where the schema says. Throws if there is none. */
export function referent({ siblingPath: [name, ...inner] }: Ref, site: Site): Spec | undefined {
  return inner.reduce((spec, key) => spec && fieldInside(spec, key, site.where), sibling(name, site));
}

export function labelOf(reference: Ref, site: Site): string {
  const [written, ...inner] = reference.siblingPath;
  const { name, scope } = reach(written, site);
  const spec = sibling(written, site);
  const path = spec ? inputPath(name, spec.options, scope!.settings) : [name];
  return (referent(reference, site)?.options.label as string | undefined) ?? (pathText([...path, ...inner]) || name);
}

/** A built-in type as it reads values written in a schema: leniently, with no locale or clean-up. */
export function argumentType({ form, options }: Spec, settings: Settings, takesEnd = true): ScalarType | undefined {
  if (form.kind !== 'builtIn') return undefined;
  const { timeZone = settings.timeZone, protocols, endOfDay } = options as TypeOptions;
  return getOwn(BUILT_IN_TYPES, form.name)?.[0](form.name, { timeZone, protocols, endOfDay: takesEnd && endOfDay });
}

export function readAs(type: ScalarType | undefined, written: unknown): unknown {
  const value = type && written !== undefined && written !== null ? type.cast(written) : written;
  return value instanceof Invalid || value === null ? undefined : value;
}
