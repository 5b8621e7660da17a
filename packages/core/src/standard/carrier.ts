import { Plan } from '../engine/plan.js';
import { refuse } from '../errors/exceptions.js';
import { Invalid, invalid } from '../errors/invalid.js';

import type { Context } from '../rules/rule.js';

import type { FieldNode, Presence } from '../schema/nodes.js';
import { handDown } from '../schema/settings.js';
import { type Site, sharesKeys, siteWith } from '../schema/site.js';
import { objectForm, Spec } from '../schema/spec.js';
import { resolved } from '../schema/walk.js';
import type { JsonSchema } from '../types/scalar.js';
import { linked, takeIn } from './description.js';
import { Case, type Judge } from './judge.js';
import type { Foreign } from './libraries/library.js';
import { ReadingWriter } from './reading.js';

// To the engine, another library's schema is an ordinary object with callbacks. A `castFunc` puts the value that was
// sent in it, its `func` has that read and judged, and its `into` gives the result.

interface Load {
  load: Case;
}

const CARRIER = objectForm(
  { load: 'any' },
  {
    func: ({ load }: Load, { path }: Context) => load.decide(path),
    into: ({ load }: Load) => load.result,
    controls: 'allow',
  },
);

/** What the library's JSON Schema says of how to read it. */
interface Reading {
  spec: Spec;

  hasDefault: boolean;
}

function readingOf(foreign: Foreign): Reading {
  const schema = linked(foreign.describe('reading'));
  return { spec: new ReadingWriter().fieldFor(schema), hasDefault: 'default' in schema };
}

/** What is absent, null or blank goes to the library where it has a use for it. Otherwise the field's own options decide. */
function presenceOf(
  { presence }: FieldNode,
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
    ...(goesOn('ifBlank') && { ifBlank: 'read' }),
    ...(goesOn('ifEmptyValue') && { ifEmptyValue: 'read' }),
    dropsBlank: false,
  };
}

function parsed(text: unknown): unknown {
  try {
    return typeof text === 'string' ? JSON.parse(text) : text;
  } catch {
    return invalid({ params: { type: 'json' } });
  }
}

/** A callback that throws at `undefined` was not written for it. */
function passesUndefined({ validate }: Foreign): boolean | Promise<boolean> {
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

export function carrierOf(foreign: Foreign): Spec {
  let known: Reading | undefined;
  let takesUndefined: boolean | Promise<boolean> | undefined;
  const described: Partial<Record<'input' | 'output' | 'writing', JsonSchema>> = {};

  function carries(field: FieldNode, site: Site, { options, isJson: isJsonText }: Spec): void {
    if (options.castFunc || sharesKeys(options))
      refuse(site.where, 'castFunc and from: [] cannot be used with fromStandard');
    const { spec, hasDefault } = (known ??= readingOf(foreign));
    const settings = { ...handDown(site.settings, options), keyCase: undefined };
    const isJson = site.isInJson || isJsonText || !field.reading.coerce;
    const place = {
      role: 'root',
      purpose: 'input',
      scope: undefined,
      isPartial: false,
      isInUnion: false,
      keepsAsCast: false,
    } as const;
    let built: FieldNode | undefined;
    const outline = (): FieldNode =>
      (built ??= site.tree.build(
        new Spec(spec.form, spec.options, isJsonText),
        siteWith(site, { ...place, settings }),
      ));
    const judge: Judge = {
      validate: foreign.validate,
      limits: settings.limits,
      reader: isJson ? undefined : new Plan(outline()),
    };
    const call = (sent: unknown): unknown => {
      const value = field.reading.isJson ? parsed(sent) : sent;
      return value instanceof Invalid ? value : { load: new Case(judge, value) };
    };
    field.reading = {
      ...field.reading,
      castFunc: { call, takesData: false, takesContext: false },
      passesObjectsOn: false,
    };
    field.presence = presenceOf(field, outline, isJson, site.role === 'root' || (hasDefault && !site.isPartial));
    field.delegate = {
      outline,
      describe: ({ io, target }, refer, isRoot) =>
        takeIn((described[io] ??= foreign.describe(io)), target, refer, isRoot),
      takesUndefined: () => (takesUndefined ??= passesUndefined(foreign)),
      outlineOutput: () => (described.writing ??= linked(foreign.describe('writing'))),
    };
  }

  return new Spec({ ...CARRIER, carries });
}
