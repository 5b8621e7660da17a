import { refuse } from '../errors/exceptions.js';
import { Fault } from '../errors/wording.js';
import { nothing } from '../types/scalar.js';
import { aboutOf } from './build-object.js';
import { buildType, typeNameOf } from './build-type.js';
import { optionalCallback } from './callbacks.js';
import { checksOf } from './field-checks.js';
import { vetOptions } from './field-options.js';
import { resolveLazy } from './lazy.js';
import { ceilingOf, mentionsUnique, NEEDS_ALL, needsOf, safeRangeOf } from './needs.js';
import { ABSENT, type FieldNode, isKeyed, type TypeNode } from './nodes.js';
import { hasDefault, presenceOf } from './presence.js';
import { quickOf } from './quick.js';
import { DEFAULT_SETTINGS } from './settings.js';
import type { Site } from './site.js';
import { Spec, toSpec } from './spec.js';
import { buildDefault, withFallback } from './stand-ins.js';

function typeFault(type: TypeNode): Fault {
  const kinds = { tuple: 'list', variants: 'object', map: 'object' } as Record<string, string>;
  return new Fault('type', { type: type.kind === 'scalar' ? type.name : (kinds[type.kind] ?? type.kind) });
}

function buildField(written: unknown, site: Site): FieldNode {
  const { where, settings, purpose } = site;
  const declared = toSpec(written, where);
  const { form } = declared;
  vetOptions(declared.options, typeNameOf(form, where), where);
  if (site.role !== 'member' && site.role !== 'root' && (declared.options.from ?? declared.options.as) !== undefined) {
    refuse(where, 'from and as need a field of an object');
  }
  if (site.role !== 'member' && site.role !== 'root' && declared.options.aliases)
    refuse(where, 'aliases needs a field of an object');
  if (form.kind === 'lazy' && typeof form.get !== 'function') refuse(where, 'lazy takes a function');
  if (form.kind === 'lazy' && declared.options.confirmation) refuse(where, 'confirmation cannot be used with lazy');

  // A lazy field's options wait for the type that they are for.
  const spec = form.kind === 'lazy' ? new Spec(form) : declared;
  const { options } = spec;
  const type = buildType(spec, {
    ...site,
    isInJson: site.isInJson || spec.isJson || purpose !== 'input',
    keepsAsCast: site.keepsAsCast || mentionsUnique(options),
  });
  const { checks, checksBeforeItems } = checksOf(spec, type, site);
  const presence = presenceOf(options, type, checks, site);
  const castFunc = purpose === 'input' ? optionalCallback(options.castFunc, 2) : undefined;
  const into = purpose === 'vetting' ? undefined : optionalCallback(options.into, 2);
  const isJson = spec.isJson && purpose === 'input';
  const emptyValues = settings.emptyValues?.map((value) => String(value).trim()) ?? [];
  const ifUnsent = hasDefault(options, site) ? buildDefault(spec, type, site) : undefined;
  const needs = form.kind === 'lazy' ? NEEDS_ALL : needsOf(type, checks, presence, castFunc, into);
  const allBlank =
    options.allBlank ?? (form.kind === 'object' ? form.options.allBlank : undefined) ?? settings.allBlank;
  const isWhole = site.role === 'root' || (Array.isArray(options.from) && options.from.length === 0);
  const dropsBlank = isKeyed(type) && allBlank === 'absent' && purpose === 'input' && !isWhole;

  const field: FieldNode = {
    where,
    type,
    resolve: form.kind === 'lazy' ? () => (field.target ??= resolveLazy(declared, form.get, site)) : undefined,
    target: undefined,
    quick: castFunc || isJson ? nothing : quickOf(type, emptyValues),
    absentValue: form.kind === 'lazy' ? undefined : presence.ifAbsent === 'omit' ? ABSENT : ifUnsent?.constant,
    ifAbsent: presence.ifAbsent,
    ifNull: presence.ifNull,
    ifBlank: presence.ifBlank,
    ifEmptyValue: presence.ifEmptyValue,
    readsNullText: presence.readsNullText,
    emptyValues,
    default: ifUnsent,
    fallback: undefined,
    dropsBlank,
    isPlainObject:
      type.kind === 'object' && !castFunc && !dropsBlank && options.fallback === undefined && checks.length === 0,
    coerce: Boolean(options.coerce ?? (type.kind === 'object' ? type.coerce : (settings.coerce ?? true))),
    repeated: options.repeated as FieldNode['repeated'],
    castFunc,
    isJson,
    readsPairs: isKeyed(type) && site.role === 'member' && !site.isInJson && !site.isInUnion && purpose === 'input',
    wrongType: typeFault(type),
    checks,
    checksBeforeItems,
    ceiling: ceilingOf(type, checks),
    safeRange: safeRangeOf(needs.rulesAtOnce),
    into,
    hasCallbacks: needs.hasCallbacks,
    checksLater: needs.checksLater,
    checksItemsLater: needs.checksItemsLater,
    rulesAtOnce: needs.rulesAtOnce,
    onlyFuncs: needs.onlyFuncs,
    transforms: needs.transforms,
    needsSiblings: needs.needsSiblings,
    looksAt: needs.looksAt,
    limits: settings.limits,
    label: options.label as string | undefined,
    message: options.message as FieldNode['message'],
    catalog: type.kind === 'object' ? type.voice.catalog : settings.messages,
    about: aboutOf(options),
    refuseAlone: undefined,
  };
  return options.fallback !== undefined && purpose === 'input' ? withFallback(field, spec, site) : field;
}

/** Turns what a user wrote into a tree, or throws a `SchemaError` that names the field at fault. */
export function buildTree(spec: Spec, setting: Pick<Site, 'casterFor' | 'ignoresUnknown' | 'keepsAsCast'>): FieldNode {
  const notes: Site['notes'] = { refuseAlone: undefined };
  const root = buildField(spec, {
    where: '',
    role: 'root',
    settings: DEFAULT_SETTINGS,
    scope: undefined,
    member: '',
    barrier: undefined,
    inputKey: undefined,
    isPartial: false,
    purpose: 'input',
    isInJson: false,
    isInUnion: false,
    ...setting,
    lazies: new Map(),
    notes,
    build: buildField,
  });
  return Object.assign(root, notes);
}
