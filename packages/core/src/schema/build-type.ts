import { refuse } from '../errors/exceptions.js';
import { tryCast } from '../errors/invalid.js';
import { unknownName } from '../errors/suggest.js';
import { Fault } from '../errors/wording.js';
import { type Dictionary, getOwn, isPlain } from '../input/records.js';
import { valuesOf } from '../rules/enums.js';
import { BUILT_IN_TYPES } from '../types/built-in.js';
import { type ScalarType, scalarType, type TypeDefinition, type TypeOptions } from '../types/scalar.js';
import { buildObject, buildVariants } from './build-object.js';
import { isRuleOption } from './field-options.js';
import { type Composite, composite, type FieldNode, type MapNode, type Splitting, type TypeNode } from './nodes.js';
import { splittingOf } from './separators.js';
import { handDown } from './settings.js';
import type { Scope, Site } from './site.js';
import { type Form, type Spec, toSpec, withOptions } from './spec.js';

const NO_SIBLINGS: Dictionary = {};

export function typeNameOf(form: Form, where: string): string {
  if (form.kind === 'custom') return `"${form.definition.name}"`;
  if (form.kind !== 'builtIn') return form.kind;
  if (Object.hasOwn(BUILT_IN_TYPES, form.name)) return form.name;
  const hint = getOwn(
    { array: '[field]', list: '[field]', object: '{ name: field }', enum: '{ type: "string", in: […] }' },
    form.name,
  );
  return refuse(
    where,
    hint ? `unknown type "${form.name}"; write ${hint}` : unknownName('type', form.name, Object.keys(BUILT_IN_TYPES)),
  );
}

/** The `in` lists that always or sometimes apply. */
function declaredSpellings(options: Dictionary): string[] {
  const inner = [options.when ?? [], options.anyOf ?? []].flat().filter(isPlain).flatMap(declaredSpellings);
  return [valuesOf(options.in) ?? [], inner].flat().filter((choice) => typeof choice === 'string');
}

function buildScalar(name: string, options: Dictionary, { settings, purpose }: Site): ScalarType {
  const merged: TypeOptions & Dictionary = { ...settings, ...options };
  if (purpose !== 'input') merged.numberLocale = undefined;
  if (merged.ignoreCase) merged.spellings = declaredSpellings(options);
  return Object.assign(BUILT_IN_TYPES[name]![0](name, merged), { options: merged });
}

function buildCustom(definition: TypeDefinition<unknown>, where: string): ScalarType {
  const { name, encode, jsonSchema } = definition;
  const cast = (value: unknown): unknown => tryCast(() => definition.cast(value), where, 'cast');
  return scalarType({ name, cast, encode: encode?.bind(definition), jsonSchema, isCustom: true, readsParts: true });
}

/** A collection's item, with the collection's `each` laid over it. */
export function itemSpec(item: unknown, { each = {}, message }: Dictionary, where: string): Spec {
  if (!isPlain(each)) return refuse(where, 'each must be an object of options');
  const spec = toSpec(item, where);
  // Where both set one rule, both hold: the second goes in a `when` with no condition.
  const isSecond = ([name]: [string, unknown]): boolean =>
    isRuleOption(name) && name !== 'func' && name !== 'when' && name in spec.options;
  const seconds = Object.entries(each).filter(isSecond);
  const firsts = Object.fromEntries(Object.entries(each).filter((option) => !isSecond(option)));
  const merged = withOptions(
    withOptions(spec, firsts),
    seconds.length > 0 ? { when: Object.fromEntries(seconds) } : {},
  );
  return withOptions(merged, { message: merged.options.message ?? message });
}

const sequence = (items: FieldNode[], options: Dictionary, site: Site): Splitting & Composite => ({
  ...composite(items.some((item) => item.hasCallbacks)),
  ...splittingOf(items, options, site),
});

function buildMap(form: Form & { kind: 'map' }, options: Dictionary, site: Site): MapNode {
  const item = site.build(itemSpec(form.item, options, site.where), { ...site, role: 'item' });
  if (form.key === undefined) return { kind: 'map', ...composite(item.hasCallbacks), item, key: undefined };
  // Keys are text even in strict JSON.
  const keySite: Site = { ...site, role: 'position', settings: { ...site.settings, coerce: true } };
  const key = site.build(withOptions(toSpec(form.key, site.where), { nullable: false }), keySite);
  if (key.type.kind === 'scalar' ? key.into : key.type.kind !== 'oneOf' || key.hasCallbacks) {
    refuse(site.where, 'the keys of a map must be single values, without into');
  }
  return { kind: 'map', ...composite(item.hasCallbacks || key.hasCallbacks), item, key };
}

export function buildType({ form, options }: Spec, outer: Site): TypeNode {
  if (form.kind === 'builtIn') return buildScalar(form.name, options, outer);
  const { where, build } = outer;
  const settings = handDown(outer.settings, options);
  // An option on the field beats the same option of its schema.
  if (form.kind === 'object') {
    const { allBlank = form.options.allBlank, controls = form.options.controls } = options;
    return buildObject({ ...form, options: { ...form.options, allBlank, controls } }, { ...outer, settings });
  }

  // A PATCH replaces lists, maps and unions whole.
  const site: Site = { ...outer, settings, isPartial: false };
  const inner: Site = { ...site, where: `${where}[]` };
  switch (form.kind) {
    case 'custom':
      return buildCustom(form.definition, where);
    case 'list': {
      const item = build(itemSpec(form.item, options, inner.where), { ...inner, role: 'item' });
      return { kind: 'list', item, ...sequence([item], options, site) };
    }
    case 'tuple': {
      const items = form.items.map((item, at) => build(item, { ...site, where: `${where}[${at}]`, role: 'position' }));
      const wrongLength = new Fault('type', { type: 'list', length: items.length });
      return { kind: 'tuple', items, wrongLength, ...sequence(items, options, site) };
    }
    case 'map':
      return buildMap(form, options, inner);
    case 'oneOf': {
      if (form.alternatives.length === 0) refuse(where, 'oneOf needs at least one field');
      const scope: Scope = { shape: NO_SIBLINGS, settings, outer: 'oneOf', castLast: new Set() };
      const alternatives = form.alternatives.map((one) =>
        build(one, { ...site, role: 'alternative', scope, barrier: 'oneOf', isInUnion: true, keepsAsCast: false }),
      );
      return { kind: 'oneOf', ...composite(alternatives.some((one) => one.hasCallbacks)), alternatives };
    }
    case 'variants':
      return buildVariants(form.key, form.branches, site, options.message);
    case 'lazy':
      return buildScalar('any', {}, site);
  }
}
