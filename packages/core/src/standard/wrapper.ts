import { Plan } from '../engine/plan.js';
import { throwSchemaError } from '../errors/exceptions.js';
import { Invalid, invalid } from '../errors/invalid.js';
import type { Context } from '../rules/rule.js';
import { type BuildEnv, envWith, usesParentKeys } from '../schema/builder/env.js';
import { inheritFromField, type Settings } from '../schema/definition/settings.js';
import { objectSpec, Spec } from '../schema/definition/spec.js';
import type { FieldNode, Presence } from '../schema/nodes/nodes.js';
import { resolved, takesKeys } from '../schema/nodes/walk.js';
import type { JsonSchema } from '../types/scalar.js';
import { getOrCreate } from '../values/cache.js';
import type { Dictionary } from '../values/records.js';
import { importSchema, resolveReferences } from './import-schema.js';
import { InputFieldBuilder } from './input-field.js';
import type { LibrarySchema } from './libraries/library.js';
import { SCALAR_OPTIONS } from './scalars.js';
import { type LibraryValidator, Validation } from './validate.js';

// The engine has no special case for `fromStandard`, because its field is an ordinary object with three callbacks.
// `castFunc` wraps the sent value in a `Validation`, `func` runs that, and `into` returns its result.

interface Payload {
  validation: Validation;
}

/** The input field is built as a root: it has no siblings and no parent. */
const AS_ROOT = {
  role: 'root',
  purpose: 'input',
  scope: undefined,
  isPartial: false,
  isInUnion: false,
  keepsUntransformed: false,
} as const;

const WRAPPER = objectSpec(
  { validation: 'any' },
  {
    func: ({ validation }: Payload, { path }: Context) => validation.run(path),
    into: ({ validation }: Payload) => validation.result,
    controls: 'allow',
  },
);

/**
 * Decides what the wrapper does with an absent, `null` or blank value. The library gets the value if its schema can use
 * it, as `z.string().nullable()` can a blank. Otherwise the wrapper field's own options apply.
 */
function wrapperPresenceOf(
  { presence }: FieldNode,
  { blank }: Dictionary,
  inputField: () => FieldNode,
  isJson: boolean,
  acceptsAbsent: boolean,
): Presence {
  const inner = isJson ? undefined : resolved(inputField()).presence;
  const isOmitted = (action: unknown): boolean => acceptsAbsent && action === 'omit';
  const reachesLibrary = (name: 'ifNull' | 'ifBlank' | 'ifEmptyValue'): boolean =>
    presence[name] !== 'null' &&
    (!inner || inner[name] === 'read' || inner[name] === 'null' || isOmitted(presence[name]));
  return {
    ...presence,
    ...(isOmitted(presence.ifAbsent) && { ifAbsent: 'read', absentValue: undefined }),
    ...(reachesLibrary('ifNull') && { ifNull: 'read' }),
    ...(blank === undefined && reachesLibrary('ifBlank') && { ifBlank: 'read' }),
    ...(blank === undefined && reachesLibrary('ifEmptyValue') && { ifEmptyValue: 'read' }),
    absentIfAllBlank: presence.absentIfAllBlank && !isJson && takesKeys(inputField()),
  };
}

function readingOptionsOf({ repeated, separator, ...ownOptions }: Dictionary, { settings }: BuildEnv): Dictionary {
  const inherited = SCALAR_OPTIONS.map((name) => [name, ownOptions[name] ?? Reflect.get(settings, name)]);
  return { repeated, separator, ...Object.fromEntries(inherited) };
}

/** JSON is not converted for the library, but `controls: 'reject'` must still check it. */
const controlsPlanFor = (env: BuildEnv, settings: Settings): Plan | undefined =>
  settings.controls === 'reject'
    ? new Plan(env.builder.build('any', envWith(env, { ...AS_ROOT, settings })))
    : undefined;

function parseJsonText(text: unknown): unknown {
  try {
    return typeof text === 'string' ? JSON.parse(text) : text;
  } catch {
    return invalid({ params: { type: 'json' } });
  }
}

/** Whether the schema accepts `undefined`. A callback that throws for it counts as a rejection. */
function passesUndefined({ validate }: LibrarySchema): boolean | Promise<boolean> {
  try {
    const result = validate(undefined);
    return result instanceof Promise
      ? result.then(
          ({ issues }) => !issues,
          () => false,
        )
      : !result.issues;
  } catch {
    return false;
  }
}

/** Returns the spec of a `fromStandard` field. */
export function wrapperSpecFor(library: LibrarySchema): Spec {
  const inputSpecs = new Map<string, Spec>();
  let takesUndefined: boolean | Promise<boolean> | undefined;
  const jsonSchemas: Partial<Record<'input' | 'output' | 'reading' | 'writing', JsonSchema>> = {};

  /** Called by the builder for each place where the field is used. */
  function finishField(field: FieldNode, env: BuildEnv, { options, isJson: isJsonText }: Spec): void {
    if (options.castFunc || usesParentKeys(options))
      throwSchemaError(env.where, 'castFunc and from: [] cannot be used with fromStandard');
    const readingSchema = (jsonSchemas.reading ??= resolveReferences(library.describe('reading')));
    const fieldOptions = readingOptionsOf(options, env);
    const key = JSON.stringify({
      ...fieldOptions,
      dateLocale: (fieldOptions.dateLocale as { code?: string } | undefined)?.code,
    });
    const spec = getOrCreate(inputSpecs, key, () => new InputFieldBuilder({ fieldOptions }).build([readingSchema]));
    const settings = { ...inheritFromField(env.settings, options), keyCase: undefined };
    const isJson = env.isInJson || isJsonText || !field.casting.coerce;

    let built: FieldNode | undefined;
    const inputField = (): FieldNode =>
      (built ??= env.builder.build(
        new Spec(spec.typeSpec, spec.options, isJsonText),
        envWith(env, { ...AS_ROOT, settings }),
      ));
    const validator: LibraryValidator = {
      validate: library.validate,
      limits: settings.limits,
      plan: isJson ? controlsPlanFor(env, settings) : new Plan(inputField()),
    };
    const call = (sent: unknown): unknown => {
      const value = field.casting.isJson ? parseJsonText(sent) : sent;
      return value instanceof Invalid ? value : { validation: new Validation(validator, value) };
    };
    field.casting = {
      ...field.casting,
      castFunc: { call, takesData: false, takesContext: false },
      skipsPrepare: false,
      repeated: undefined,
    };
    field.presence = wrapperPresenceOf(
      field,
      options,
      inputField,
      isJson,
      env.role === 'root' || ('default' in readingSchema && !env.isPartial),
    );
    field.delegate = {
      inputField,
      describe: ({ io, target }, refer, isRoot) =>
        importSchema((jsonSchemas[io] ??= library.describe(io)), target, refer, isRoot),
      takesUndefined: () => (takesUndefined ??= passesUndefined(library)),
      outputSchema: () => (jsonSchemas.writing ??= resolveReferences(library.describe('writing'))),
    };
  }

  return new Spec({ ...WRAPPER, finishField });
}
