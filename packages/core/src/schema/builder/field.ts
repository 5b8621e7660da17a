import { throwSchemaError } from '../../errors/exceptions.js';
import { IssueDef } from '../../errors/messages.js';
import { returnUndefined } from '../../types/scalar.js';
import type { Dictionary } from '../../values/records.js';
import { validateFieldOptions } from '../definition/field-options.js';
import { DEFAULT_SETTINGS, STRICT_JSON } from '../definition/settings.js';
import { Spec, toSpec } from '../definition/spec.js';
import { optionalCallback } from '../nodes/callbacks.js';
import { mentionsUnique, rulesOf } from '../nodes/check-summary.js';
import { fastCastOf } from '../nodes/fast-cast.js';
import { metadataOf } from '../nodes/metadata.js';
import { NEEDS_ALL, needsOf } from '../nodes/needs.js';
import type { Casting, FieldNode, Presence, RootNode, TypeNode } from '../nodes/nodes.js';
import { isKeyed } from '../nodes/walk.js';
import { checksOf } from './checks/field.js';
import { buildDefault, withFallback } from './defaults.js';
import type { BuildEnv } from './env.js';
import { type Builder, envWith } from './env.js';
import { idOfField } from './ids.js';
import { lazyOf } from './lazy.js';
import { hasDefault, presenceOf } from './presence.js';
import { buildType, typeNameOf } from './type.js';

const typeIssueDefs = new Map<string, IssueDef>();

const TYPE_NAMES_IN_ERRORS: Record<string, string> = { tuple: 'list', variants: 'object', map: 'object' };

/** The `type` error for a type. It is cached by name, except for custom types, whose names are unbounded. */
function typeIssueDef(type: TypeNode): IssueDef {
  const name = type.kind === 'scalar' ? type.name : (TYPE_NAMES_IN_ERRORS[type.kind] ?? type.kind);
  const issueDef = typeIssueDefs.get(name) ?? new IssueDef('type', { type: name });
  if (type.kind !== 'scalar' || !type.isCustom) typeIssueDefs.set(name, issueDef);
  return issueDef;
}

function castingOf({ typeSpec, options, isJson }: Spec, type: TypeNode, presence: Presence, env: BuildEnv): Casting {
  const isInput = env.purpose === 'input';
  const castFunc = isInput ? optionalCallback(options.castFunc, 2) : undefined;
  const needsPreparing = castFunc !== undefined || (isJson && isInput) || typeSpec.kind === 'lazy';
  const isInText = isInput && !env.isInJson && !env.isInUnion;
  const coerce = Boolean(options.coerce ?? (type.kind === 'object' ? type.coerce : (env.settings.coerce ?? true)));
  const preparesObjects = needsPreparing || presence.absentIfAllBlank || options.repeated !== undefined;
  return {
    fastCast: needsPreparing ? returnUndefined : fastCastOf(type, presence.emptyValues),
    coerce,
    repeated: options.repeated as Casting['repeated'],
    castFunc,
    isJson: isJson && isInput,
    readsPairs: isKeyed(type) && env.role === 'member' && isInText,
    skipsPrepare: type.kind !== 'scalar' && !preparesObjects,
    wrongType: typeIssueDef(type),
  };
}

function validateMemberOptions({ from, as, aliases }: Dictionary, { role, where }: BuildEnv): void {
  if (role === 'member' || role === 'root') return;
  if ((from ?? as) !== undefined) throwSchemaError(where, 'from and as need a field of an object');
  if (aliases) throwSchemaError(where, 'aliases needs a field of an object');
}

/** Validates one field as the user wrote it, and builds its node and everything inside it. */
function buildField(written: unknown, env: BuildEnv): FieldNode {
  const { where, settings, purpose } = env;
  const declared = toSpec(written, where);
  validateFieldOptions(declared.options, typeNameOf(declared.typeSpec, where), where);
  validateMemberOptions(declared.options, env);
  const lazy = lazyOf(declared, env);

  // A `lazy` field's options cannot be validated until its type is known, so lazy.ts applies them later.
  const spec = lazy ? new Spec(declared.typeSpec) : declared;
  const { options } = spec;
  const isInJson = env.isInJson || spec.isJson || purpose !== 'input';
  const keepsUntransformed = env.keepsUntransformed || mentionsUnique(options);
  const isSame = isInJson === env.isInJson && keepsUntransformed === env.keepsUntransformed;
  const type = buildType(spec, isSame ? env : envWith(env, { isInJson, keepsUntransformed }));
  const { checks, checksBeforeItems } = checksOf(spec, type, env);
  const presence = presenceOf(spec, type, checks, env);
  const rules = rulesOf(type, checks, checksBeforeItems, presence);
  const field: FieldNode = {
    where,
    type,
    presence,
    casting: castingOf(spec, type, presence, env),
    rules,
    default: hasDefault(options, env) ? buildDefault(spec, { type, rules }, env) : undefined,
    fallback: undefined,
    into: purpose === 'schemaCheck' ? undefined : optionalCallback(options.into, 2),
    needs: NEEDS_ALL,
    limits: settings.limits,
    lazy,
    label: options.label as string | undefined,
    message: options.message as FieldNode['message'],
    catalog: type.kind === 'object' ? type.messageOptions.catalog : settings.messages,
    metadata: metadataOf(options),
    named: declared.named && idOfField(declared.named, env),
    delegate: undefined,
  };
  if (spec.typeSpec.kind === 'object') spec.typeSpec.finishField?.(field, env, spec);
  presence.absentValue ??= field.default?.constant;
  field.needs = needsOf(field);
  return options.fallback !== undefined && purpose === 'input' ? withFallback(field, spec, env) : field;
}

/** Variations of a build, for uses other than a plain cast. */
export interface BuildOptions {
  /** For headers and cookies, which carry much that no route declares. */
  ignoresUnknown?: boolean;
  /** For `keepValid`. */
  keepsUntransformed?: boolean;
  /** For a JSON body. */
  isInJson?: boolean;
  /** For `strictJson`. */
  isStrict?: boolean;
}

/** Builds the nodes for a schema, or throws a `SchemaError` that names the field with the mistake. */
export function buildRoot(
  spec: Spec,
  casterFor: Builder['casterFor'],
  { ignoresUnknown = false, keepsUntransformed = false, isInJson = false, isStrict = false }: BuildOptions,
): RootNode {
  const builder: Builder = {
    ignoresUnknown,
    lazies: new Map(),
    inlineShapes: new WeakMap(),
    throwIfNeedsParent: undefined,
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
    keepsUntransformed,
    builder,
  });
  if (builder.throwIfNeedsParent) root.throwIfNeedsParent = builder.throwIfNeedsParent;
  return root;
}
