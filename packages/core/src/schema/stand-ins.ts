import { forbidPromise, refuse } from '../errors/exceptions.js';
import { copyData } from '../input/records.js';
import { nothing } from '../types/scalar.js';
import { underInputKeys } from './default-keys.js';
import { passesAll } from './logic.js';
import type { Default, FieldNode, TypeNode } from './nodes.js';
import type { Site } from './site.js';
import { Spec } from './spec.js';

// Defaults and fallbacks: values that are read in place of what was sent.

/** The field as it reads its own default, for one purpose or the other. */
function readerFor({ form, options }: Spec, site: Site, purpose: Site['purpose']): FieldNode {
  const { default: _, fallback, aliases, from, as, blank, ...rest } = options;
  const keepsBlank = form.kind === 'builtIn' && form.name === 'string' && { blank: 'keep' };
  const required = purpose === 'vetting' && { required: true };
  const settings = { ...site.settings, emptyValues: undefined, blank: undefined };
  return site.build(new Spec(form, { ...rest, ...keepsBlank, ...required }), { ...site, settings, purpose });
}

export function buildDefault(
  spec: Spec,
  type: TypeNode,
  site: Site,
  option: 'default' | 'fallback' = 'default',
): Default {
  const given = spec.options[option];
  let vetter: { field: FieldNode; cast: ReturnType<Site['casterFor']> } | undefined;
  /** The default as input, and its value. */
  const vetted = (given: unknown): [raw: unknown, value: unknown] => {
    if (vetter === undefined) {
      const field = readerFor(spec, site, 'vetting');
      vetter = { field, cast: site.casterFor(field) };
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
    return { constant: undefined, written: undefined, reader, make };
  }
  const [written, value] = vetted(given);
  const constant = typeof value === 'object' || (type.kind !== 'scalar' && type.hasCallbacks) ? undefined : value;
  return { constant, written, reader, make: () => copyData(written) };
}

export function withFallback(tried: FieldNode, spec: Spec, site: Site): FieldNode {
  const { quick, checks, ceiling } = tried;
  const checksLater = tried.checksLater || tried.checksItemsLater;
  const quickIfValid = (raw: unknown): unknown => {
    const value = quick(raw);
    const isLong = ceiling !== undefined && typeof value === 'string' && value.length > ceiling.safeLength;
    return value !== undefined && !isLong && passesAll(checks, value) ? value : undefined;
  };
  return {
    ...tried,
    fallback: { tried, standIn: buildDefault(spec, tried.type, site, 'fallback') },
    quick: checksLater ? nothing : quickIfValid,
    absentValue: checksLater ? undefined : tried.absentValue,
    checksBeforeItems: 0,
    checksLater: false,
    checksItemsLater: false,
    rulesAtOnce: [],
    onlyFuncs: undefined,
    needsSiblings: tried.needsSiblings || checksLater,
  };
}
