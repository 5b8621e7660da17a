import { refuse } from '../../errors/exceptions.js';
import { tryCast } from '../../errors/invalid.js';
import { unknownName } from '../../errors/suggest.js';
import { Fault } from '../../errors/wording.js';
import { valuesOf } from '../../rules/enums.js';
import { BUILT_IN_TYPES } from '../../types/built-in.js';
import { type ScalarType, scalarType, type TypeDefinition, type TypeOptions } from '../../types/scalar.js';
import { type Dictionary, getOwn, isPlain } from '../../values/records.js';
import { composite, holdsLazy } from '../nodes/needs.js';
import type { MapNode, OneOfNode, TypeNode } from '../nodes/nodes.js';
import { quickOneOf } from '../nodes/quick.js';
import { isRuleOption } from '../written/field-options.js';
import { handDown, inherit } from '../written/settings.js';
import { type Form, Spec, toSpec, withOptions } from '../written/spec.js';
import { buildObject } from './object.js';
import { splittingOf } from './separators.js';
import { shared } from './sharing.js';
import type { Scope, Site } from './site.js';
import { sharesKeys, siteWith } from './site.js';
import { buildVariants } from './variants.js';

const NO_SIBLINGS: Dictionary = {};
const NO_OPTIONS: Dictionary = {};

export function typeNameOf(form: Form, where: string): string {
  if (form.kind === 'custom') return `"${form.definition.name}"`;
  if (form.kind !== 'builtIn') return 'carries' in form ? 'fromStandard' : form.kind;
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

/** The values of every `in` on the field, also of those under a `when`. */
function declaredSpellings(options: Dictionary): string[] {
  const inner = [options.when ?? [], options.anyOf ?? []].flat().filter(isPlain).flatMap(declaredSpellings);
  return [valuesOf(options.in) ?? [], inner].flat().filter((choice) => typeof choice === 'string');
}

function buildScalar(name: string, options: Dictionary, { settings, purpose }: Site): ScalarType {
  const merged: TypeOptions & Dictionary = Object.assign({}, settings, options);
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
export function itemSpec(item: unknown, { each = NO_OPTIONS, message }: Dictionary, where: string): Spec {
  if (!isPlain(each)) return refuse(where, 'each must be an object of options');
  if (Object.hasOwn(each, 'type')) refuse(where, 'each takes options for the items, whose type goes in the list');
  const spec = toSpec(item, where);
  if (each === NO_OPTIONS && message === undefined) return spec;
  // If the item and `each` set the same rule, both must hold, so the second is moved into a `when` with no condition.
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

function buildMap(form: Form & { kind: 'map' }, options: Dictionary, site: Site): MapNode {
  const item = site.tree.build(itemSpec(form.item, options, site.where), siteWith(site, { role: 'item' }));
  if (form.key === undefined) return { kind: 'map', ...composite([item]), item, key: undefined };
  // Keys are text even in strict JSON.
  const keySite: Site = siteWith(site, { role: 'position', settings: { ...site.settings, coerce: true } });
  const key = site.tree.build(withOptions(toSpec(form.key, site.where), { nullable: false }), keySite);
  if (key.type.kind === 'scalar' ? key.into : key.type.kind !== 'oneOf' || key.needs.hasCallbacks || holdsLazy(key)) {
    refuse(site.where, 'the keys of a map must be single values, without into');
  }
  return { kind: 'map', ...composite([item, key]), item, key };
}

function buildOneOf(
  { alternatives: written, outline, takesAnyText = false }: Form & { kind: 'oneOf' },
  site: Site,
): OneOfNode {
  if (written.length === 0) refuse(site.where, 'oneOf needs at least one field');
  const { settings } = site;
  const scope: Scope = { shape: NO_SIBLINGS, settings, outer: 'oneOf', reached: new Map(), looksOut: false };
  const inner: Site = siteWith(site, {
    role: 'alternative',
    scope,
    barrier: 'oneOf',
    isInUnion: true,
    keepsAsCast: false,
  });
  const alternatives = written.map((one) => site.tree.build(one, inner));
  return {
    kind: 'oneOf',
    ...composite(alternatives),
    alternatives,
    isOutline: outline !== undefined,
    takesAnyText,
    quick: quickOneOf(alternatives),
    leaves: undefined,
  };
}

export function buildType({ form, options }: Spec, outer: Site): TypeNode {
  if (form.kind === 'builtIn') {
    const type = buildScalar(form.name, options, outer);
    type.commas = form.commas ?? type.commas;
    return type;
  }
  const { where } = outer;
  const { build } = outer.tree;
  const settings = handDown(outer.settings, options);
  // An option on the field beats the same option of its schema.
  if (form.kind === 'object') {
    const { allBlank, controls } = options;
    const given =
      (allBlank ?? controls) === undefined
        ? form.options
        : withOptions(new Spec(form, form.options), { allBlank, controls }).options;
    const asWhole = form.carries && { isPartial: false, keepsAsCast: false };
    const own = siteWith(outer, { settings: inherit(settings, given, where), ...asWhole });
    return shared(form, own, sharesKeys(options), () => buildObject(form, own, sharesKeys(options)));
  }

  // `partial()` does not reach into lists, maps and unions, since a PATCH replaces those whole.
  const site: Site = siteWith(outer, { settings, isPartial: false });
  const inner: Site = siteWith(site, { where: `${where}[]` });
  switch (form.kind) {
    case 'custom':
      return buildCustom(form.definition, where);
    case 'list': {
      const item = build(itemSpec(form.item, options, inner.where), siteWith(inner, { role: 'item' }));
      return Object.assign({ kind: 'list' as const, item }, composite([item]), splittingOf([item], options, site));
    }
    case 'tuple': {
      const items = form.items.map((item, at) =>
        build(item, siteWith(site, { where: `${where}[${at}]`, role: 'position' })),
      );
      const wrongLength = new Fault('type', { type: 'list', length: items.length });
      return { kind: 'tuple', items, wrongLength, ...composite(items), ...splittingOf(items, options, site) };
    }
    case 'map':
      return buildMap(form, options, inner);
    case 'oneOf':
      return shared(form, site, undefined, () => buildOneOf(form, site));
    case 'variants':
      return shared(form, site, options.message, () => buildVariants(form, site, options.message));
    case 'lazy':
      return buildScalar('any', {}, site);
  }
}
