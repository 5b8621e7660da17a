import { refuse } from '../errors/exceptions.js';
import { Invalid } from '../errors/invalid.js';
import { pathText } from '../errors/paths.js';
import { unknownName } from '../errors/suggest.js';
import type { Key } from '../input/place.js';
import { type Dictionary, getOwn } from '../input/records.js';
import { BUILT_IN_TYPES } from '../types/built-in.js';
import type { ScalarType } from '../types/scalar.js';
import { toCallback } from './callbacks.js';
import type { Source } from './nodes.js';
import type { Settings } from './settings.js';
import { inputPath, type Site } from './site.js';
import { type Spec, toSpec } from './spec.js';

/** Stands for a sibling's cast value. Make one with `ref()`. The name is there for the compiler to check. */
export class Ref<_Name extends string = string> {
  constructor(readonly siblingPath: readonly [string, ...Key[]]) {}
}

/**
 * Takes a bound, a length or `equals` from a sibling field, or from a value inside one.
 * @example defineSchema({ start: 'date', end: { type: 'date', min: ref('start') } })
 */
export function ref<const Name extends string>(sibling: Name | readonly [Name, ...(string | number)[]]): Ref<Name> {
  return new Ref(typeof sibling === 'string' ? [sibling] : sibling);
}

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

export const fromSibling = (name: string, site: Site, derive: Source['derive']): Source => ({
  sibling: name,
  position: Object.keys(site.scope?.shape ?? {}).indexOf(name),
  callback: undefined,
  derive,
  isShared: isItem(site),
});

/** From a function of `(data, ctx)`. */
export const fromCallback = (func: unknown, site: Site, derive: Source['derive']): Source => ({
  sibling: undefined,
  position: -1,
  callback: toCallback(func, 1),
  derive,
  isShared: isItem(site),
});

export function sibling(name: string, { scope, where }: Site): Spec | undefined {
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
  const [name, ...inner] = reference.siblingPath;
  const spec = sibling(name, site);
  const path = spec ? inputPath(name, spec.options, site.scope!.settings) : [name];
  return (referent(reference, site)?.options.label as string | undefined) ?? (pathText([...path, ...inner]) || name);
}

/** A built-in type as it reads values written in a schema: leniently, with no locale or clean-up. */
export function argumentType({ form, options }: Spec, settings: Settings): ScalarType | undefined {
  if (form.kind !== 'builtIn') return undefined;
  const { timeZone = settings.timeZone, protocols } = options as Pick<Settings, 'timeZone'> & { protocols?: string[] };
  return getOwn(BUILT_IN_TYPES, form.name)?.(form.name, { timeZone, protocols });
}

export function readAs(type: ScalarType | undefined, written: unknown): unknown {
  const value = type && written !== undefined && written !== null ? type.cast(written) : written;
  return value instanceof Invalid || value === null ? undefined : value;
}
