import { forbidPromise, refuse } from '../../errors/exceptions.js';
import { nothing } from '../../types/scalar.js';
import { copyData } from '../../values/records.js';
import { passesFixed } from '../nodes/check-summary.js';
import { needsOf } from '../nodes/needs.js';
import type { Default, Fallback, FieldNode } from '../nodes/nodes.js';
import { Spec } from '../written/spec.js';
import { underInputKeys } from './default-keys.js';
import { seenByRules } from './last-steps.js';
import type { Site } from './site.js';
import { siteWith, type Tree } from './site.js';

// Defaults and fallbacks: values that are read in place of what was sent.

/** Given as a field's `fallback`, it has the last word on each value, in place of a constant for the wrong ones. */
export class Override {
  constructor(readonly decide: NonNullable<Fallback['override']>) {}
}

/** A copy of the field for reading its own default, either in a cast or to vet it at definition. */
function readerFor({ form, options }: Spec, site: Site, purpose: Site['purpose']): FieldNode {
  const { default: _, fallback, aliases, from, as, blank, ...rest } = options;
  const keepsBlank = form.kind === 'builtIn' && form.name === 'string' && { blank: 'keep' };
  const required = purpose === 'vetting' && { required: true };
  const coerces = site.settings.coercesDefaults && { coerce: true };
  const settings = { ...site.settings, emptyValues: undefined, blank: undefined, ...coerces };
  return site.tree.build(
    new Spec(form, { ...rest, ...keepsBlank, ...required }),
    siteWith(site, { settings, purpose }),
  );
}

export function buildDefault(
  spec: Spec,
  { type, rules }: Pick<FieldNode, 'type' | 'rules'>,
  site: Site,
  option: 'default' | 'fallback' = 'default',
): Default {
  const given = spec.options[option];
  let vetter: { field: FieldNode; cast: ReturnType<Tree['casterFor']> } | undefined;
  /** Throws if the field refuses its own default. Otherwise it gives the default as input, and as cast. */
  const vetted = (given: unknown): [raw: unknown, value: unknown] => {
    if (vetter === undefined) {
      const field = readerFor(spec, site, 'vetting');
      vetter = { field, cast: site.tree.casterFor(field) };
    }
    if (given === undefined) refuse(site.where, `its ${option} gave undefined`);
    const raw = underInputKeys(vetter.field, copyData(given));
    const { value, errors } = vetter.cast(raw);
    return errors ? refuse(site.where, `its ${option} fails its own field: ${errors[0]!.message}`) : [raw, value];
  };
  let field: FieldNode | undefined;
  const reader = (): FieldNode => (field ??= readerFor(spec, site, 'default'));

  if (typeof given === 'function') {
    const make: Default['make'] = (context) => vetted(forbidPromise(given(context()), site.where, option))[0];
    return { constant: undefined, written: undefined, value: undefined, reader, make };
  }
  // Most defaults are single values that plainly pass, and need no field of their own to be vetted by.
  const quick = type.kind === 'scalar' && rules.areFixed && typeof given !== 'object' ? type.quick(given) : undefined;
  const [written, value] = quick !== undefined && passesFixed(rules, quick) ? [given, quick] : vetted(given);
  const constant = typeof value === 'object' || (type.kind !== 'scalar' && type.hasCallbacks) ? undefined : value;
  return { constant, written, value, reader, make: () => copyData(written) };
}

export function withFallback(tried: FieldNode, spec: Spec, site: Site): FieldNode {
  const { presence, reading, rules, needs } = tried;
  const checksLater = needs.checksLater || needs.checksItemsLater;
  const quickIfValid = (raw: unknown): unknown => {
    const value = reading.quick(raw);
    return value !== undefined && passesFixed(rules, value) ? value : undefined;
  };
  const override = spec.options.fallback instanceof Override ? spec.options.fallback.decide : undefined;
  const field: FieldNode = {
    ...tried,
    presence: checksLater ? { ...presence, absentValue: undefined } : presence,
    reading: { ...reading, quick: checksLater ? nothing : quickIfValid },
    // The checks run on `tried`. They are kept here only so that JSON Schema and forms can describe them.
    rules: { ...rules, checksBeforeItems: 0, fixed: [], onlyFuncs: undefined },
    fallback: {
      tried,
      standIn: override ? undefined : buildDefault(spec, tried, site, 'fallback'),
      override,
      waitsForSiblings: site.role === 'member' && seenByRules(tried).length > 0,
    },
  };
  field.needs = needsOf(field);
  return field;
}
