import { forbidPromise, refuse } from '../errors/exceptions.js';
import { NOT_BLANK, NOT_NULL, REQUIRED } from '../errors/faults.js';
import { copyData, type Dictionary } from '../input/records.js';
import { underInputKeys } from './default-keys.js';
import type { Check, Default, FieldNode, Outcome, TypeNode } from './nodes.js';
import type { Site } from './site.js';
import { Spec } from './spec.js';

export type Presence = Pick<FieldNode, 'ifAbsent' | 'ifNull' | 'ifBlank' | 'ifEmptyValue' | 'readsNullText'>;

export const hasDefault = (options: Dictionary, site: Site): boolean =>
  options.default !== undefined && !site.isPartial && site.purpose !== 'vetting';

/** The table of absent, null and blank, for one field. */
export function presenceOf(options: Dictionary, type: TypeNode, checks: Check[], site: Site): Presence {
  const { role, isPartial, settings } = site;
  const name = type.kind === 'scalar' && type.family !== 'other' ? type.name : '';
  const isAny = type.kind === 'scalar' && type.readsLists && type.family === 'other';
  const isStrict = (options.coerce ?? settings.coerce) === false;
  const isNullable =
    options.nullable ?? (type.kind === 'oneOf' && type.alternatives.some((one) => one.ifNull === 'null'));

  let ifAbsent: Outcome = 'omit';
  if (hasDefault(options, site)) ifAbsent = 'default';
  else if (isPartial || options.default !== undefined) ifAbsent = 'omit';
  else if (name === 'checkbox') ifAbsent = 'untick';
  else if (Array.isArray(options.from) && options.from.length === 0) ifAbsent = 'read';
  else if (options.required === true || role === 'position') ifAbsent = REQUIRED;

  // A PATCH never ignores an attempt to clear a field.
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
    checks.every((check) => check.kind === 'rule' && check.fault.code === 'maxLength');
  const keepsBlank = name === 'string' && (blank === 'keep' || (blank === undefined && isFreeText));
  const readsBlank = type.kind === 'scalar' && type.readsBlank && !(isAny && blank);
  return {
    ifAbsent,
    ifNull,
    ifBlank: keepsBlank || readsBlank ? 'read' : ifEmptyValue,
    ifEmptyValue: isAny && !blank ? 'read' : ifEmptyValue,
    readsNullText: Boolean(isNullable) && name !== 'string' && !isAny,
  };
}

/** The field as it reads its own default, for one purpose or the other. */
function readerFor({ form, options }: Spec, site: Site, purpose: Site['purpose']): FieldNode {
  const { default: _, from, as, blank, ...rest } = options;
  const keepsBlank = form.kind === 'builtIn' && form.name === 'string' && { blank: 'keep' };
  const required = purpose === 'vetting' && { required: true };
  const settings = { ...site.settings, emptyValues: undefined, blank: undefined };
  return site.build(new Spec(form, { ...rest, ...keepsBlank, ...required }), { ...site, settings, purpose });
}

export function buildDefault(spec: Spec, type: TypeNode, site: Site): Default {
  const given = spec.options.default;
  let vetter: { field: FieldNode; cast: ReturnType<Site['casterFor']> } | undefined;
  /** The default as input, and its value. */
  const vetted = (given: unknown): [raw: unknown, value: unknown] => {
    if (vetter === undefined) {
      const field = readerFor(spec, site, 'vetting');
      vetter = { field, cast: site.casterFor(field) };
    }
    if (given === undefined) refuse(site.where, 'its default gave undefined');
    const raw = underInputKeys(vetter.field, copyData(given));
    const { value, errors } = vetter.cast(raw);
    return errors ? refuse(site.where, `its default fails its own field: ${errors[0]!.message}`) : [raw, value];
  };
  let field: FieldNode | undefined;
  const reader = (): FieldNode => (field ??= readerFor(spec, site, 'default'));

  if (typeof given === 'function') {
    const make: Default['make'] = (context) => vetted(forbidPromise(given(context()), site.where, 'default'))[0];
    return { constant: undefined, written: undefined, reader, make };
  }
  const [written, value] = vetted(given);
  const constant = typeof value === 'object' || (type.kind !== 'scalar' && type.hasCallbacks) ? undefined : value;
  return { constant, written, reader, make: () => copyData(written) };
}
