import { NOT_BLANK, NOT_NULL, REQUIRED } from '../../errors/issue-defs.js';
import type { Dictionary } from '../../values/records.js';
import type { Spec } from '../definition/spec.js';
import type { Check } from '../nodes/checks.js';
import type { PresenceAction, TypeNode } from '../nodes/nodes.js';
import { ABSENT, type Presence } from '../nodes/nodes.js';
import { isKeyed } from '../nodes/walk.js';
import type { BuildEnv } from './env.js';
import { usesParentKeys } from './env.js';

const NO_EMPTY_VALUES: readonly string[] = [];

export const hasDefault = (options: Dictionary, env: BuildEnv): boolean =>
  options.default !== undefined && !env.isPartial && env.purpose !== 'schemaCheck';

/** Decides what a field does with an absent, `null` or blank value. `engine/cast/presence.ts` acts on the result. */
export function presenceOf({ typeSpec, options }: Spec, type: TypeNode, checks: Check[], env: BuildEnv): Presence {
  const { role, isPartial, settings } = env;
  const name = type.kind === 'scalar' && type.family !== 'other' ? type.name : '';
  const isAny = type.kind === 'scalar' && type.readsLists && type.family === 'other';
  const isStrict = (options.coerce ?? settings.coerce) === false;
  const isNullable =
    options.nullable ??
    (type.kind === 'oneOf' && type.alternatives.some((alternative) => alternative.presence.ifNull === 'null'));

  let ifAbsent: PresenceAction = 'omit';
  if (hasDefault(options, env)) ifAbsent = 'default';
  else if (isPartial || options.default !== undefined) ifAbsent = 'omit';
  else if (name === 'checkbox') ifAbsent = 'unchecked';
  else if (usesParentKeys(options)) ifAbsent = 'read';
  else if (options.required === true || role === 'position') ifAbsent = REQUIRED;

  // Under `partial()`, a blank or `null` asks to clear the field, so it must not be taken for "not sent".
  const ifCleared = !isPartial ? ifAbsent : name === 'checkbox' ? 'unchecked' : options.required ? REQUIRED : NOT_BLANK;
  const rejectsNull = isStrict || isPartial || role === 'item' || role === 'position';
  const ifNull = isNullable ? 'null' : rejectsNull ? NOT_NULL : ifAbsent;

  const blank = options.blank ?? (isAny ? undefined : settings.blank);
  const ifEmptyValue =
    blank === 'reject' ? NOT_BLANK : isNullable && blank !== 'absent' && name !== 'checkbox' ? 'null' : ifCleared;
  // An optional string that no rule could reject for being empty keeps a blank. Other fields treat it as no value.
  const isFreeText =
    !isNullable &&
    !options.required &&
    options.default === undefined &&
    checks.every((check) => check.kind === 'rule' && ['maxLength', 'controls'].includes(check.issueDef.code));
  const keepsBlank = name === 'string' && (blank === 'keep' || (blank === undefined && isFreeText));
  const readsBlank = type.kind === 'scalar' && type.readsBlank && !(isAny && blank);
  const allBlank =
    options.allBlank ?? (typeSpec.kind === 'object' ? typeSpec.options.allBlank : undefined) ?? settings.allBlank;
  const isGroup = isKeyed(type) && role !== 'root' && !usesParentKeys(options);
  return {
    ifAbsent,
    ifNull,
    ifBlank: keepsBlank || readsBlank ? 'read' : ifEmptyValue,
    ifEmptyValue: isAny && !blank ? 'read' : ifEmptyValue,
    rejectsBlank: blank === 'reject',
    readsNullText: Boolean(isNullable) && name !== 'string' && !isAny,
    emptyValues: settings.emptyValues?.map((value) => String(value).trim()) ?? NO_EMPTY_VALUES,
    absentIfAllBlank: isGroup && allBlank === 'absent' && env.purpose === 'input',
    absentValue: ifAbsent === 'omit' && typeSpec.kind !== 'lazy' ? ABSENT : undefined,
    ...(typeSpec.kind === 'oneOf' && typeSpec.libraryPresence),
  };
}
