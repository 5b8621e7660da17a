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
import type { Dictionary } from '../values/records.js';
import { importSchema, resolveReferences } from './import-schema.js';
import { InputFieldBuilder } from './input-field.js';
import type { LibrarySchema } from './libraries/library.js';
import { SCALAR_OPTIONS } from './scalars.js';
import { type LibraryValidator, Validation } from './validate.js';

// `fromStandard` needs no case in the engine, because it builds an ordinary object with three callbacks. The `castFunc`
// wraps the sent value in that object, the `func` has it read and judged, and the `into` gives the result.

interface Load {
  load: Validation;
}

/** The field that reads for the library is built as a root, with no siblings and nothing around it. */
const ALONE = {
  role: 'root',
  purpose: 'input',
  scope: undefined,
  isPartial: false,
  isInUnion: false,
  keepsUntransformed: false,
} as const;

const CARRIER = objectSpec(
  { load: 'any' },
  {
    func: ({ load }: Load, { path }: Context) => load.decide(path),
    into: ({ load }: Load) => load.result,
    controls: 'allow',
  },
);

/** What is absent, null or blank goes to the library where it has a use for it. Otherwise the field's own options decide. */
function presenceOf(
  { presence }: FieldNode,
  { blank }: Dictionary,
  outline: () => FieldNode,
  isJson: boolean,
  takesAbsent: boolean,
): Presence {
  const own = isJson ? undefined : resolved(outline()).presence;
  const isOmitted = (outcome: unknown): boolean => takesAbsent && outcome === 'omit';
  const goesOn = (name: 'ifNull' | 'ifBlank' | 'ifEmptyValue'): boolean =>
    presence[name] !== 'null' && (!own || own[name] === 'read' || own[name] === 'null' || isOmitted(presence[name]));
  return {
    ...presence,
    ...(isOmitted(presence.ifAbsent) && { ifAbsent: 'read', absentValue: undefined }),
    ...(goesOn('ifNull') && { ifNull: 'read' }),
    ...(blank === undefined && goesOn('ifBlank') && { ifBlank: 'read' }),
    ...(blank === undefined && goesOn('ifEmptyValue') && { ifEmptyValue: 'read' }),
    absentIfAllBlank: presence.absentIfAllBlank && !isJson && takesKeys(outline()),
  };
}

function optionsAround({ repeated, separator, ...own }: Dictionary, { settings }: BuildEnv): Dictionary {
  const inherited = SCALAR_OPTIONS.map((name) => [name, own[name] ?? Reflect.get(settings, name)]);
  return { repeated, separator, ...Object.fromEntries(inherited) };
}

/** JSON is not read, but `controls: 'reject'` holds for it too. */
const guardFor = (env: BuildEnv, settings: Settings): Plan | undefined =>
  settings.controls === 'reject' ? new Plan(env.builder.build('any', envWith(env, { ...ALONE, settings }))) : undefined;

function parsed(text: unknown): unknown {
  try {
    return typeof text === 'string' ? JSON.parse(text) : text;
  } catch {
    return invalid({ params: { type: 'json' } });
  }
}

/** Whether the schema takes `undefined`. If a callback of the user's throws at it, the answer is no. */
function passesUndefined({ validate }: LibrarySchema): boolean | Promise<boolean> {
  try {
    const answer = validate(undefined);
    return answer instanceof Promise
      ? answer.then(
          ({ issues }) => !issues,
          () => false,
        )
      : !answer.issues;
  } catch {
    return false;
  }
}

export function wrapperSpecFor(foreign: LibrarySchema): Spec {
  const readings = new Map<string, Spec>();
  let takesUndefined: boolean | Promise<boolean> | undefined;
  const described: Partial<Record<'input' | 'output' | 'reading' | 'writing', JsonSchema>> = {};

  function finishField(field: FieldNode, env: BuildEnv, { options, isJson: isJsonText }: Spec): void {
    if (options.castFunc || usesParentKeys(options))
      throwSchemaError(env.where, 'castFunc and from: [] cannot be used with fromStandard');
    const marked = (described.reading ??= resolveReferences(foreign.describe('reading')));
    const fieldOptions = optionsAround(options, env);
    const key = JSON.stringify({
      ...fieldOptions,
      dateLocale: (fieldOptions.dateLocale as { code?: string } | undefined)?.code,
    });
    const spec =
      readings.get(key) ?? readings.set(key, new InputFieldBuilder({ fieldOptions }).build([marked])).get(key)!;
    const settings = { ...inheritFromField(env.settings, options), keyCase: undefined };
    const isJson = env.isInJson || isJsonText || !field.casting.coerce;

    let built: FieldNode | undefined;
    const inputField = (): FieldNode =>
      (built ??= env.builder.build(
        new Spec(spec.typeSpec, spec.options, isJsonText),
        envWith(env, { ...ALONE, settings }),
      ));
    const judge: LibraryValidator = {
      validate: foreign.validate,
      limits: settings.limits,
      reader: isJson ? guardFor(env, settings) : new Plan(inputField()),
    };
    const call = (sent: unknown): unknown => {
      const value = field.casting.isJson ? parsed(sent) : sent;
      return value instanceof Invalid ? value : { load: new Validation(judge, value) };
    };
    field.casting = {
      ...field.casting,
      castFunc: { call, takesData: false, takesContext: false },
      skipsPrepare: false,
      repeated: undefined,
    };
    field.presence = presenceOf(
      field,
      options,
      inputField,
      isJson,
      env.role === 'root' || ('default' in marked && !env.isPartial),
    );
    field.delegate = {
      inputField,
      describe: ({ io, target }, refer, isRoot) =>
        importSchema((described[io] ??= foreign.describe(io)), target, refer, isRoot),
      takesUndefined: () => (takesUndefined ??= passesUndefined(foreign)),
      outputSchema: () => (described.writing ??= resolveReferences(foreign.describe('writing'))),
    };
  }

  return new Spec({ ...CARRIER, finishField });
}
