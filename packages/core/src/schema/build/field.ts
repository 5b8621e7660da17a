import { refuse } from '../../errors/exceptions.js';
import { Fault } from '../../errors/wording.js';
import { nothing } from '../../types/scalar.js';
import type { Dictionary } from '../../values/records.js';
import { aboutOf } from '../nodes/about.js';
import { optionalCallback } from '../nodes/callbacks.js';
import { mentionsUnique, rulesOf } from '../nodes/check-summary.js';
import { NEEDS_ALL, needsOf } from '../nodes/needs.js';
import type { FieldNode, Presence, Reading, RootNode, TypeNode } from '../nodes/nodes.js';
import { quickOf } from '../nodes/quick.js';
import { isKeyed } from '../nodes/walk.js';
import { vetOptions } from '../written/field-options.js';
import { DEFAULT_SETTINGS, STRICT_JSON } from '../written/settings.js';
import { Spec, toSpec } from '../written/spec.js';
import { checksOf } from './checks/of-field.js';
import { lazyOf } from './lazy.js';
import { nameOfField } from './names.js';
import { hasDefault, presenceOf } from './presence.js';
import type { Site } from './site.js';
import { siteWith, type Tree } from './site.js';
import { buildDefault, withFallback } from './stand-ins.js';
import { buildType, typeNameOf } from './type.js';

const typeFaults = new Map<string, Fault>();

const KINDS: Record<string, string> = { tuple: 'list', variants: 'object', map: 'object' };

function typeFault(type: TypeNode): Fault {
  const name = type.kind === 'scalar' ? type.name : (KINDS[type.kind] ?? type.kind);
  const fault = typeFaults.get(name) ?? new Fault('type', { type: name });
  if (type.kind !== 'scalar' || !type.isCustom) typeFaults.set(name, fault);
  return fault;
}

function readingOf({ form, options, isJson }: Spec, type: TypeNode, presence: Presence, site: Site): Reading {
  const isInput = site.purpose === 'input';
  const castFunc = isInput ? optionalCallback(options.castFunc, 2) : undefined;
  const needsPreparing = castFunc !== undefined || (isJson && isInput) || form.kind === 'lazy';
  const isInText = isInput && !site.isInJson && !site.isInUnion;
  const coerce = Boolean(options.coerce ?? (type.kind === 'object' ? type.coerce : (site.settings.coerce ?? true)));
  const looksAtObjects = needsPreparing || presence.dropsBlank || options.repeated !== undefined;
  return {
    quick: needsPreparing ? nothing : quickOf(type, presence.emptyValues),
    coerce,
    repeated: options.repeated as Reading['repeated'],
    castFunc,
    isJson: isJson && isInput,
    readsPairs: isKeyed(type) && site.role === 'member' && isInText,
    passesObjectsOn: type.kind !== 'scalar' && !looksAtObjects,
    wrongType: typeFault(type),
  };
}

function vetPlace({ from, as, aliases }: Dictionary, { role, where }: Site): void {
  if (role === 'member' || role === 'root') return;
  if ((from ?? as) !== undefined) refuse(where, 'from and as need a field of an object');
  if (aliases) refuse(where, 'aliases needs a field of an object');
}

function buildField(written: unknown, site: Site): FieldNode {
  const { where, settings, purpose } = site;
  const declared = toSpec(written, where);
  vetOptions(declared.options, typeNameOf(declared.form, where), where);
  vetPlace(declared.options, site);
  const lazy = lazyOf(declared, site);

  // A `lazy` field's options cannot be checked until its type is known, so `lazy.ts` applies them later.
  const spec = lazy ? new Spec(declared.form) : declared;
  const { options } = spec;
  const isInJson = site.isInJson || spec.isJson || purpose !== 'input';
  const keepsAsCast = site.keepsAsCast || mentionsUnique(options);
  const isSame = isInJson === site.isInJson && keepsAsCast === site.keepsAsCast;
  const type = buildType(spec, isSame ? site : siteWith(site, { isInJson, keepsAsCast }));
  const { checks, checksBeforeItems } = checksOf(spec, type, site);
  const presence = presenceOf(spec, type, checks, site);
  const rules = rulesOf(type, checks, checksBeforeItems, presence);
  const field: FieldNode = {
    where,
    type,
    presence,
    reading: readingOf(spec, type, presence, site),
    rules,
    default: hasDefault(options, site) ? buildDefault(spec, { type, rules }, site) : undefined,
    fallback: undefined,
    into: purpose === 'vetting' ? undefined : optionalCallback(options.into, 2),
    needs: NEEDS_ALL,
    limits: settings.limits,
    lazy,
    label: options.label as string | undefined,
    message: options.message as FieldNode['message'],
    catalog: type.kind === 'object' ? type.voice.catalog : settings.messages,
    about: aboutOf(options),
    named: declared.named && nameOfField(declared.named, site),
    delegate: undefined,
  };
  if (spec.form.kind === 'object') spec.form.carries?.(field, site, spec);
  presence.absentValue ??= field.default?.constant;
  field.needs = needsOf(field);
  return options.fallback !== undefined && purpose === 'input' ? withFallback(field, spec, site) : field;
}

/** What a tree is for, where that is not a plain cast. */
export interface TreeOptions {
  /** For headers and cookies, which carry much that no route declares. */
  ignoresUnknown?: boolean;
  /** For `keepValid`. */
  keepsAsCast?: boolean;
  /** For a JSON body. */
  isInJson?: boolean;
  /** For `strictJson`. */
  isStrict?: boolean;
}

/** Turns what a user wrote into a tree, or throws a `SchemaError` that names the field at fault. */
export function buildTree(
  spec: Spec,
  casterFor: Tree['casterFor'],
  { ignoresUnknown = false, keepsAsCast = false, isInJson = false, isStrict = false }: TreeOptions,
): RootNode {
  const tree: Tree = {
    ignoresUnknown,
    lazies: new Map(),
    bareShapes: new WeakMap(),
    refuseAlone: undefined,
    build: buildField,
    casterFor,
  };
  const root: RootNode = buildField(spec, {
    where: '',
    role: 'root',
    settings: isStrict ? STRICT_JSON : DEFAULT_SETTINGS,
    scope: undefined,
    member: '',
    barrier: undefined,
    inputKey: undefined,
    isPartial: false,
    purpose: 'input',
    isInJson,
    isInUnion: false,
    keepsAsCast,
    tree,
  });
  if (tree.refuseAlone) root.refuseAlone = tree.refuseAlone;
  return root;
}
