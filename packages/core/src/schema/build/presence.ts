import { NOT_BLANK, NOT_NULL, REQUIRED } from '../../errors/faults.js';
import type { Dictionary } from '../../values/records.js';
import type { Check } from '../nodes/checks.js';
import type { Outcome, TypeNode } from '../nodes/nodes.js';
import { ABSENT, type Presence } from '../nodes/nodes.js';
import { isKeyed } from '../nodes/walk.js';
import type { Spec } from '../written/spec.js';
import type { Site } from './site.js';
import { sharesKeys } from './site.js';

const NO_WORDS: readonly string[] = [];

export const hasDefault = (options: Dictionary, site: Site): boolean =>
  options.default !== undefined && !site.isPartial && site.purpose !== 'vetting';

/**
 * Decides what one field makes of a value that is absent, `null` or blank. `engine/cast/presence.ts` acts on the
 * result.
 */
export function presenceOf({ form, options }: Spec, type: TypeNode, checks: Check[], site: Site): Presence {
  const { role, isPartial, settings } = site;
  const name = type.kind === 'scalar' && type.family !== 'other' ? type.name : '';
  const isAny = type.kind === 'scalar' && type.readsLists && type.family === 'other';
  const isStrict = (options.coerce ?? settings.coerce) === false;
  const isNullable =
    options.nullable ?? (type.kind === 'oneOf' && type.alternatives.some((one) => one.presence.ifNull === 'null'));

  let ifAbsent: Outcome = 'omit';
  if (hasDefault(options, site)) ifAbsent = 'default';
  else if (isPartial || options.default !== undefined) ifAbsent = 'omit';
  else if (name === 'checkbox') ifAbsent = 'untick';
  else if (sharesKeys(options)) ifAbsent = 'read';
  else if (options.required === true || role === 'position') ifAbsent = REQUIRED;

  // Under `partial()`, a blank or `null` asks to clear the field, so it must not be taken for "not sent".
  const ifCleared = !isPartial ? ifAbsent : name === 'checkbox' ? 'untick' : options.required ? REQUIRED : NOT_BLANK;
  const refusesNull = isStrict || isPartial || role === 'item' || role === 'position';
  const ifNull = isNullable ? 'null' : refusesNull ? NOT_NULL : ifAbsent;

  const blank = options.blank ?? (isAny ? undefined : settings.blank);
  const ifEmptyValue =
    blank === 'reject' ? NOT_BLANK : isNullable && blank !== 'absent' && name !== 'checkbox' ? 'null' : ifCleared;
  const isFreeText =
    !isNullable &&
    !options.required &&
    options.default === undefined &&
    checks.every((check) => check.kind === 'rule' && ['maxLength', 'controls'].includes(check.fault.code));
  const keepsBlank = name === 'string' && (blank === 'keep' || (blank === undefined && isFreeText));
  const readsBlank = type.kind === 'scalar' && type.readsBlank && !(isAny && blank);
  const allBlank =
    options.allBlank ?? (form.kind === 'object' ? form.options.allBlank : undefined) ?? settings.allBlank;
  const isGroup = isKeyed(type) && role !== 'root' && !sharesKeys(options);
  return {
    ifAbsent,
    ifNull,
    ifBlank: keepsBlank || readsBlank ? 'read' : ifEmptyValue,
    ifEmptyValue: isAny && !blank ? 'read' : ifEmptyValue,
    rejectsBlank: blank === 'reject',
    readsNullText: Boolean(isNullable) && name !== 'string' && !isAny,
    emptyValues: settings.emptyValues?.map((value) => String(value).trim()) ?? NO_WORDS,
    dropsBlank: isGroup && allBlank === 'absent' && site.purpose === 'input',
    absentValue: ifAbsent === 'omit' && form.kind !== 'lazy' ? ABSENT : undefined,
    ...(form.kind === 'oneOf' && form.outline),
  };
}
