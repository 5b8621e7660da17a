import { throwSchemaError } from '../../errors/exceptions.js';
import { tryCast } from '../../errors/invalid.js';
import { IssueDef } from '../../errors/messages.js';
import { unknownName } from '../../errors/suggest.js';
import { enumValuesOf } from '../../rules/enums.js';
import { BUILT_IN_TYPES } from '../../types/built-in.js';
import { type ScalarType, scalarType, type TypeDefinition, type TypeOptions } from '../../types/scalar.js';
import { type Dictionary, getOwn, isPlain } from '../../values/records.js';
import { isRuleOption } from '../definition/field-options.js';
import { inheritFromField, inheritFromSchema } from '../definition/settings.js';
import { Spec, type TypeSpec, toSpec, withOptions } from '../definition/spec.js';
import { fastCastOneOf } from '../nodes/fast-cast.js';
import { containsLazy, newComposite } from '../nodes/needs.js';
import type { MapNode, OneOfNode, TypeNode } from '../nodes/nodes.js';
import type { BuildEnv, ShapeScope } from './env.js';
import { envWith, usesParentKeys } from './env.js';
import { sharedNode } from './node-cache.js';
import { buildObject } from './object.js';
import { splittingOf } from './separators.js';
import { buildVariants } from './variants.js';

const NO_SIBLINGS: Dictionary = {};
const NO_OPTIONS: Dictionary = {};

/** The type's name in a `SchemaError`. Throws for an unknown built-in type. */
export function typeNameOf(typeSpec: TypeSpec, where: string): string {
  if (typeSpec.kind === 'custom') return `"${typeSpec.definition.name}"`;
  if (typeSpec.kind !== 'builtIn') return 'finishField' in typeSpec ? 'fromStandard' : typeSpec.kind;
  if (Object.hasOwn(BUILT_IN_TYPES, typeSpec.name)) return typeSpec.name;
  const hint = getOwn(
    { array: '[field]', list: '[field]', object: '{ name: field }', enum: '{ type: "string", in: […] }' },
    typeSpec.name,
  );
  return throwSchemaError(
    where,
    hint
      ? `unknown type "${typeSpec.name}"; write ${hint}`
      : unknownName('type', typeSpec.name, Object.keys(BUILT_IN_TYPES)),
  );
}

/** The strings of every `in` on the field, also under `when` and `anyOf`. `ignoreCase` maps input to them. */
function enumStrings(options: Dictionary): string[] {
  const inner = [options.when ?? [], options.anyOf ?? []].flat().filter(isPlain).flatMap(enumStrings);
  return [enumValuesOf(options.in) ?? [], inner].flat().filter((choice) => typeof choice === 'string');
}

function buildScalar(name: string, options: Dictionary, { settings, purpose }: BuildEnv): ScalarType {
  const merged: TypeOptions & Dictionary = Object.assign({}, settings, options);
  if (purpose !== 'input') merged.numberLocale = undefined;
  if (merged.ignoreCase) merged.canonicalValues = enumStrings(options);
  return Object.assign(BUILT_IN_TYPES[name]![0](name, merged), { options: merged });
}

function buildCustom(definition: TypeDefinition<unknown>, where: string): ScalarType {
  const { name, encode, jsonSchema } = definition;
  const cast = (value: unknown): unknown => tryCast(() => definition.cast(value), where, 'cast');
  return scalarType({ name, cast, encode: encode?.bind(definition), jsonSchema, isCustom: true, readsObjects: true });
}

/** The spec of a collection's item, with the collection's `each` options merged in. */
export function itemSpec(item: unknown, { each = NO_OPTIONS, message }: Dictionary, where: string): Spec {
  if (!isPlain(each)) return throwSchemaError(where, 'each must be an object of options');
  if (Object.hasOwn(each, 'type'))
    throwSchemaError(where, 'each takes options for the items, whose type goes in the list');
  const spec = toSpec(item, where);
  if (each === NO_OPTIONS && message === undefined) return spec;
  // If the item and `each` set the same rule, both must hold, so the second is moved into a `when` with no condition.
  const isDuplicate = ([name]: [string, unknown]): boolean =>
    isRuleOption(name) && name !== 'func' && name !== 'when' && name in spec.options;
  const duplicates = Object.entries(each).filter(isDuplicate);
  const others = Object.fromEntries(Object.entries(each).filter((option) => !isDuplicate(option)));
  const merged = withOptions(
    withOptions(spec, others),
    duplicates.length > 0 ? { when: Object.fromEntries(duplicates) } : {},
  );
  return withOptions(merged, { message: merged.options.message ?? message });
}

function buildMap(typeSpec: TypeSpec & { kind: 'map' }, options: Dictionary, env: BuildEnv): MapNode {
  const item = env.builder.build(itemSpec(typeSpec.item, options, env.where), envWith(env, { role: 'item' }));
  if (typeSpec.key === undefined) return { kind: 'map', ...newComposite([item]), item, key: undefined };
  // Keys are text even in strict JSON.
  const keyEnv: BuildEnv = envWith(env, { role: 'position', settings: { ...env.settings, coerce: true } });
  const key = env.builder.build(withOptions(toSpec(typeSpec.key, env.where), { nullable: false }), keyEnv);
  if (
    key.type.kind === 'scalar' ? key.into : key.type.kind !== 'oneOf' || key.needs.hasCallbacks || containsLazy(key)
  ) {
    throwSchemaError(env.where, 'the keys of a map must be single values, without into');
  }
  return { kind: 'map', ...newComposite([item, key]), item, key };
}

function buildOneOf(
  { alternatives: written, libraryPresence, takesAnyText = false }: TypeSpec & { kind: 'oneOf' },
  env: BuildEnv,
): OneOfNode {
  if (written.length === 0) throwSchemaError(env.where, 'oneOf needs at least one field');
  const { settings } = env;
  const scope: ShapeScope = {
    shape: NO_SIBLINGS,
    settings,
    outer: 'oneOf',
    outerRefs: new Map(),
    refersToOuter: false,
  };
  const inner: BuildEnv = envWith(env, {
    role: 'alternative',
    scope,
    barrier: 'oneOf',
    isInUnion: true,
    keepsUntransformed: false,
  });
  const alternatives = written.map((alternative) => env.builder.build(alternative, inner));
  return {
    kind: 'oneOf',
    ...newComposite(alternatives),
    alternatives,
    isForLibrary: libraryPresence !== undefined,
    takesAnyText,
    fastCast: fastCastOneOf(alternatives),
    flatAlternatives: undefined,
  };
}

export function buildType({ typeSpec, options }: Spec, outer: BuildEnv): TypeNode {
  if (typeSpec.kind === 'builtIn') {
    const type = buildScalar(typeSpec.name, options, outer);
    type.commas = typeSpec.commas ?? type.commas;
    return type;
  }
  const { where } = outer;
  const { build } = outer.builder;
  const settings = inheritFromField(outer.settings, options);
  // An option on the field beats the same option of its schema.
  if (typeSpec.kind === 'object') {
    const { allBlank, controls } = options;
    const given =
      (allBlank ?? controls) === undefined
        ? typeSpec.options
        : withOptions(new Spec(typeSpec, typeSpec.options), { allBlank, controls }).options;
    const libraryOverrides = typeSpec.finishField && { isPartial: false, keepsUntransformed: false };
    const own = envWith(outer, { settings: inheritFromSchema(settings, given, where), ...libraryOverrides });
    return sharedNode(typeSpec, own, usesParentKeys(options), () =>
      buildObject(typeSpec, own, usesParentKeys(options)),
    );
  }

  // `partial()` does not reach into lists, maps and unions, since a PATCH replaces those whole.
  const env: BuildEnv = envWith(outer, { settings, isPartial: false });
  const inner: BuildEnv = envWith(env, { where: `${where}[]` });
  switch (typeSpec.kind) {
    case 'custom':
      return buildCustom(typeSpec.definition, where);
    case 'list': {
      const item = build(itemSpec(typeSpec.item, options, inner.where), envWith(inner, { role: 'item' }));
      return Object.assign({ kind: 'list' as const, item }, newComposite([item]), splittingOf([item], options, env));
    }
    case 'tuple': {
      const items = typeSpec.items.map((item, index) =>
        build(item, envWith(env, { where: `${where}[${index}]`, role: 'position' })),
      );
      const wrongLength = new IssueDef('type', { type: 'list', length: items.length });
      return { kind: 'tuple', items, wrongLength, ...newComposite(items), ...splittingOf(items, options, env) };
    }
    case 'map':
      return buildMap(typeSpec, options, inner);
    case 'oneOf':
      return sharedNode(typeSpec, env, undefined, () => buildOneOf(typeSpec, env));
    case 'variants':
      return sharedNode(typeSpec, env, options.message, () => buildVariants(typeSpec, env, options.message));
    case 'lazy':
      return buildScalar('any', {}, env);
  }
}
