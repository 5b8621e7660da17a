import { forbidPromise, refuse } from '../errors/exceptions.js';
import { Invalid } from '../errors/invalid.js';
import { pathText } from '../errors/paths.js';
import { unknownName } from '../errors/suggest.js';
import type { Key } from '../input/place.js';
import { type Dictionary, getOwn, isPlain } from '../input/records.js';
import { keyOf, oncePerObject } from '../rules/equality.js';
import type { Context, Data } from '../rules/rule.js';
import { BUILT_IN_TYPES } from '../types/built-in.js';
import type { ScalarType } from '../types/scalar.js';
import type { Settings } from './settings.js';
import { inputPath, type Site } from './site.js';
import { type Spec, toSpec } from './spec.js';

/** Stands for a sibling's cast value. Make one with `ref()`. */
export class Ref {
  constructor(readonly siblingPath: readonly [string, ...Key[]]) {}
}

/**
 * Takes a bound, a length or `equals` from a sibling field, or from a value inside one.
 * @example defineSchema({ start: 'date', end: { type: 'date', min: ref('start') } })
 */
export function ref(sibling: string | readonly [string, ...(string | number)[]]): Ref {
  return new Ref(typeof sibling === 'string' ? [sibling] : sibling);
}

export function follow({ siblingPath }: Ref, data: Data): unknown {
  let value: unknown = data;
  for (const key of siblingPath) {
    value = typeof value === 'object' && value !== null ? getOwn(value as Dictionary, String(key)) : undefined;
  }
  return value;
}

function sibling(name: string, { scope, where }: Site): Spec | undefined {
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

export type Condition = (data: Data, ctx: Context) => boolean;

function hasValue(value: unknown): boolean {
  return Array.isArray(value)
    ? value.length > 0
    : value !== undefined && value !== null && value !== false && value !== '';
}

function isEqualTo(name: string, written: unknown, site: Site): Condition {
  const spec = sibling(name, site);
  const type = spec && argumentType(spec, site.scope!.settings);
  const key = keyOf(type?.family ?? 'other');
  if (written === undefined || written === null) return (data) => getOwn(data, name) === written;
  const wanted =
    readAs(type, written) ?? refuse(site.where, `a condition gives "${name}" a value that is not of its type`);
  const keyOfSibling = oncePerObject(key);
  return (data) => {
    const value = getOwn(data, name);
    return value !== undefined && value !== null && keyOfSibling(value, data) === key(wanted);
  };
}

/** A condition as written, split into the tests that `if` needs all of and `ifAny` one of. */
export function toConditions(written: unknown, site: Site): Condition[] {
  if (Array.isArray(written)) return written.flatMap((condition) => toConditions(condition, site));
  if (isPlain(written)) return Object.entries(written).map(([name, value]) => isEqualTo(name, value, site));
  if (typeof written === 'function') {
    return [(data, ctx) => Boolean(forbidPromise(written(data, ctx), site.where, 'a condition'))];
  }
  if (typeof written !== 'string')
    refuse(site.where, 'a condition must be a field name, { name: value }, a function or a list');
  sibling(written, site);
  return [(data) => hasValue(getOwn(data, written))];
}

/** Whether the rules of a `when` apply. */
export function toApplies(when: Dictionary, site: Site): Condition {
  const tests: Condition[] = [];
  for (const name of ['if', 'ifAny', 'unless', 'unlessAny']) {
    if (when[name] === undefined) continue;
    const conditions = toConditions(when[name], site);
    const quantifier = name.endsWith('Any') ? 'some' : 'every';
    tests.push((data, ctx) => conditions[quantifier]((holds) => holds(data, ctx)) === name.startsWith('if'));
  }
  for (const name of ['only', 'except']) {
    if (when[name] === undefined) continue;
    const scenarios = [when[name]].flat();
    if (scenarios.some((scenario) => typeof scenario !== 'string')) refuse(site.where, `${name} must name scenarios`);
    tests.unshift((_, { scenario }) => scenario === undefined || scenarios.includes(scenario) === (name === 'only'));
  }
  return (data, ctx) => tests.every((holds) => holds(data, ctx));
}
