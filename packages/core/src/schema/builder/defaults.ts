import { forbidPromise, throwSchemaError } from '../../errors/exceptions.js';
import { returnUndefined } from '../../types/scalar.js';
import { copyData } from '../../values/records.js';
import { Spec } from '../definition/spec.js';
import { passesStatic } from '../nodes/check-summary.js';
import { needsOf } from '../nodes/needs.js';
import type { Default, Fallback, FieldNode } from '../nodes/nodes.js';
import { toInputKeys } from './default-keys.js';
import { ruleDependencies } from './deferred-steps.js';
import type { BuildEnv } from './env.js';
import { type Builder, envWith } from './env.js';

// Builds defaults and fallbacks: values that are cast in place of what was sent.

/** A `fallback` that is a hook and not a value: `decide` sees each cast and picks the result. See `Fallback`. */
export class Override {
  constructor(readonly decide: NonNullable<Fallback['override']>) {}
}

/** Builds a copy of the field for casting its own default, either during a cast or to validate it at definition. */
function fieldForDefault({ typeSpec, options }: Spec, env: BuildEnv, purpose: BuildEnv['purpose']): FieldNode {
  const { default: _, fallback, aliases, from, as, blank, ...rest } = options;
  const keepsBlank = typeSpec.kind === 'builtIn' && typeSpec.name === 'string' && { blank: 'keep' };
  const required = purpose === 'schemaCheck' && { required: true };
  const coerces = env.settings.coercesDefaults && { coerce: true };
  const settings = { ...env.settings, emptyValues: undefined, blank: undefined, ...coerces };
  return env.builder.build(
    new Spec(typeSpec, { ...rest, ...keepsBlank, ...required }),
    envWith(env, { settings, purpose }),
  );
}

/** Builds a `default` or `fallback`. A constant is validated now, and a function's result on every call. */
export function buildDefault(
  spec: Spec,
  { type, rules }: Pick<FieldNode, 'type' | 'rules'>,
  env: BuildEnv,
  option: 'default' | 'fallback' = 'default',
): Default {
  const given = spec.options[option];
  let validator: { field: FieldNode; cast: ReturnType<Builder['casterFor']> } | undefined;
  /** Throws if the field rejects its own default. Otherwise returns the default as raw input and as a cast value. */
  const validated = (given: unknown): [raw: unknown, value: unknown] => {
    if (validator === undefined) {
      const field = fieldForDefault(spec, env, 'schemaCheck');
      validator = { field, cast: env.builder.casterFor(field) };
    }
    if (given === undefined) throwSchemaError(env.where, `its ${option} gave undefined`);
    const raw = toInputKeys(validator.field, copyData(given));
    const { value, errors } = validator.cast(raw);
    return errors
      ? throwSchemaError(env.where, `its ${option} fails its own field: ${errors[0]!.message}`)
      : [raw, value];
  };
  let field: FieldNode | undefined;
  const reader = (): FieldNode => (field ??= fieldForDefault(spec, env, 'default'));

  if (typeof given === 'function') {
    const make: Default['make'] = (context) => validated(forbidPromise(given(context()), env.where, option))[0];
    return { constant: undefined, written: undefined, value: undefined, reader, make };
  }
  // Most defaults are scalars that clearly pass, so no extra field has to be built to validate them.
  const fastValue =
    type.kind === 'scalar' && rules.areStatic && typeof given !== 'object' ? type.fastCast(given) : undefined;
  const [written, value] =
    fastValue !== undefined && passesStatic(rules, fastValue) ? [given, fastValue] : validated(given);
  const constant = typeof value === 'object' || (type.kind !== 'scalar' && type.hasCallbacks) ? undefined : value;
  return { constant, written, value, reader, make: () => copyData(written) };
}

/** Wraps a field in one that tries it, and uses the fallback if it fails. */
export function withFallback(inner: FieldNode, spec: Spec, env: BuildEnv): FieldNode {
  const { presence, casting, rules, needs } = inner;
  const checksLater = needs.checksLater || needs.checksItemsLater;
  const fastCastIfValid = (raw: unknown): unknown => {
    const value = casting.fastCast(raw);
    return value !== undefined && passesStatic(rules, value) ? value : undefined;
  };
  const override = spec.options.fallback instanceof Override ? spec.options.fallback.decide : undefined;
  const field: FieldNode = {
    ...inner,
    presence: checksLater ? { ...presence, absentValue: undefined } : presence,
    casting: { ...casting, fastCast: checksLater ? returnUndefined : fastCastIfValid },
    // The checks run on `inner`. They are kept here only so that JSON Schema and forms can describe them.
    rules: { ...rules, checksBeforeItems: 0, staticChecks: [], onlyFuncs: undefined },
    fallback: {
      inner,
      replacement: override ? undefined : buildDefault(spec, inner, env, 'fallback'),
      override,
      waitsForSiblings: env.role === 'member' && ruleDependencies(inner).length > 0,
    },
  };
  field.needs = needsOf(field);
  return field;
}
