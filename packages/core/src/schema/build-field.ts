import { refuse } from '../errors/exceptions.js';
import { Fault } from '../errors/wording.js';
import type { Dictionary } from '../input/records.js';
import type { LengthIn } from '../rules/rule.js';
import { nothing } from '../types/scalar.js';
import { buildChecks, isSelfContained } from './build-checks.js';
import { aboutOf } from './build-object.js';
import type { Subject } from './build-rule.js';
import { buildType, itemSpec, typeNameOf } from './build-type.js';
import { optionalCallback } from './callbacks.js';
import { vetOptions } from './field-options.js';
import { ceilingOf, mentionsUnique, NEEDS_ALL, needsOf, safeRangeOf } from './needs.js';
import { ABSENT, type Check, type FieldNode, familyOf, isKeyed, type TypeNode } from './nodes.js';
import { buildDefault, hasDefault, presenceOf } from './presence.js';
import { quickOf } from './quick.js';
import { argumentType, readAs } from './references.js';
import { DEFAULT_SETTINGS } from './settings.js';
import type { Site } from './site.js';
import { Spec, toSpec, withOptions } from './spec.js';

function subjectOf(spec: Spec, type: TypeNode, site: Site): Subject {
  const { form, options } = spec;
  const item = 'item' in type ? type.item : undefined;
  let valueType: ReturnType<typeof argumentType>;
  const subject: Subject = {
    site,
    where: site.where,
    typeName: typeNameOf(form, site.where),
    family: familyOf(type),
    isNullable: options.nullable === true,
    itemFamily: item && familyOf(item.type),
    lengthIn: options.lengthIn as LengthIn | undefined,
    ignoreCase: Boolean(options.ignoreCase ?? site.settings.ignoreCase),
    readValue(written) {
      if (item && typeof written !== 'object') return undefined;
      return readAs((valueType ??= argumentType(spec, site.settings)), written);
    },
    items() {
      const itemSite: Site = { ...site, role: 'item', isPartial: false };
      if (item && 'item' in form) return subjectOf(itemSpec(form.item, options, site.where), item.type, itemSite);
      const grapheme = new Spec({ kind: 'builtIn', name: 'string' }, { ignoreCase: options.ignoreCase });
      return subject.family === 'text' ? subjectOf(grapheme, type, itemSite) : undefined;
    },
  };
  return subject;
}

/** A collection's own `each` is part of its item, so it only marks a place among the checks. */
function checksOf(spec: Spec, type: TypeNode, site: Site): Pick<FieldNode, 'checks' | 'checksBeforeItems'> {
  const subject = subjectOf(spec, type, site);
  const build = (options: Dictionary): Check[] => {
    const checks = buildChecks(options, subject);
    return site.purpose === 'vetting' ? checks.filter(isSelfContained) : checks;
  };
  if (!('item' in type) || spec.options.each === undefined)
    return { checks: build(spec.options), checksBeforeItems: 0 };
  const written = Object.entries(spec.options);
  const before = written.slice(0, Object.keys(spec.options).indexOf('each'));
  return {
    checks: build({ ...spec.options, each: undefined }),
    checksBeforeItems: build(Object.fromEntries(before)).length,
  };
}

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

function resolveLazy({ options, isJson }: Spec, get: () => unknown, site: Site): FieldNode {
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
  const field = buildField(withOptions(new Spec(target.form, target.options, isJson || target.isJson), options), site);
  known.built.push([marked, site, field]);
  return field;
}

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
  };
  return field;
}

/** Turns what a user wrote into a tree, or throws a `SchemaError` that names the field at fault. */
export function buildTree(spec: Spec, setting: Pick<Site, 'casterFor' | 'ignoresUnknown'>): FieldNode {
  return buildField(spec, {
    where: '',
    role: 'root',
    settings: DEFAULT_SETTINGS,
    scope: undefined,
    inputKey: undefined,
    isPartial: false,
    purpose: 'input',
    isInJson: false,
    isInUnion: false,
    keepsAsCast: false,
    ...setting,
    lazies: new Map(),
    build: buildField,
  });
}
