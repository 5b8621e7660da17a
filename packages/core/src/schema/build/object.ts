import { refuse } from '../../errors/exceptions.js';
import { Fault, type Messages } from '../../errors/wording.js';
import { applyKeyCase, foldKey } from '../../input/key-case.js';
import { DEFAULT_LIMITS } from '../../input/limits.js';
import type { Dictionary } from '../../values/records.js';
import { aboutOf } from '../nodes/about.js';
import { optionalCallback } from '../nodes/callbacks.js';
import { composite, noteNeeds } from '../nodes/needs.js';
import type { Composite, Keyed, Member, ObjectNode } from '../nodes/nodes.js';
import { isKeyed, objectsOf } from '../nodes/walk.js';
import { type ObjectForm, toSpec } from '../written/spec.js';
import { lastStepsOf, seenByItemFallbacks } from './last-steps.js';
import { nameOfObject } from './names.js';
import { keyed, pathsOf, removedKeysOf, slotsOf } from './object-keys.js';
import { below, inputPath, type Scope, type Site, siteWith } from './site.js';
import { respeller } from './spellings.js';

function buildMember(name: string, form: ObjectForm, site: Site): Member {
  const where = below(site, name);
  const spec = toSpec(form.shape[name], where);
  const from = inputPath(name, spec.options, site.settings);
  const isPartial = site.isPartial || form.partial.includes(name);
  const field = site.tree.build(
    spec,
    siteWith(site, {
      where,
      role: 'member',
      member: name,
      barrier: undefined,
      inputKey: from.at(-1),
      isPartial,
    }),
  );
  if (from.length === 0 && !isKeyed(field.type)) refuse(where, 'from: [] needs a nested object');
  const { aliases = [], as = name } = spec.options as { aliases?: string[]; as?: string };
  if (aliases.length > 0 && from.length !== 1) refuse(where, 'aliases cannot be used with a from path');
  for (const option of from.length === 0 ? ['fallback', 'allBlank'] : []) {
    if (spec.options[option] !== undefined) refuse(where, `${option} cannot be used with from: []`);
  }
  const isCastLast = site.scope!.reached.has(name) || seenByItemFallbacks(field).length > 0;
  return { name, outputKey: as, from, aliases, isCastLast, slot: -1, field };
}

function vetOutputKeys(members: Member[], site: Site): void {
  const owners = new Map<string, string>();
  for (const { name, outputKey } of members) {
    if (owners.has(outputKey))
      refuse(below(site, name), `"${owners.get(outputKey)}" has the output key "${outputKey}" too`);
    owners.set(outputKey, name);
  }
}

/**
 * `outer` includes the object's own settings. `written` is the author's shape, where `form.shape` is a copy with a tag
 * added.
 */
export function buildObject(form: ObjectForm, outer: Site, sharesKeys = false, written?: Dictionary): ObjectNode {
  const { where, isPartial, purpose, settings } = outer;
  const options = purpose === 'vetting' ? {} : form.options;
  const [func, into] = [optionalCallback(options.func, 1), optionalCallback(options.into, 1)];
  const message = options.message as Messages | undefined;
  if (isPartial && (func || into)) refuse(where, 'partial cannot reach into a schema that has its own func or into');
  const around = outer.barrier ?? (outer.scope && { scope: outer.scope, member: outer.member });
  const scope: Scope = { shape: form.shape, written, settings, outer: around, reached: new Map(), looksOut: false };
  const site: Site = siteWith(outer, { scope });
  const members = Object.keys(form.shape).map((name) => buildMember(name, form, site));
  if (members.some(({ name, outputKey }) => name !== outputKey)) vetOutputKeys(members, site);

  const slots = slotsOf(members);
  const keys = [...slots.keys()];
  const summary = typeof message === 'string' ? Object.assign(new Fault('custom'), { message }) : undefined;
  const unknown = outer.tree.ignoresUnknown ? 'strip' : (settings.unknown ?? 'strip');
  const sharers = members.filter(({ from }) => from.length === 0);
  const paths = members.some(({ from }) => from.length !== 1) ? pathsOf(members) : [];
  const folds = settings.keyCase === 'any';
  const foldsKeys = folds || sharers.some(({ field }) => objectsOf(field.type).some((one) => one.foldsKeys));
  const mayRespell = folds || sharers.length > 0 || members.some(({ aliases }) => aliases.length > 0);
  const respell = mayRespell ? respeller(members, keys, folds) : undefined;
  const removed = form.removed
    .concat(sharers.flatMap(removedKeysOf))
    .flatMap((name) => [name, foldsKeys ? foldKey(name) : name, applyKeyCase(name, settings)]);

  const own: Omit<ObjectNode, keyof Keyed | keyof Composite> = {
    kind: 'object',
    members,
    lastSteps: lastStepsOf(members, scope),
    looksOut: scope.looksOut,
    identity: scope,
    shape: written ?? form.shape,
    slots,
    paths: paths.some((path) => path.length > 1) ? paths : [],
    unknown,
    isStrippedLater: form.isStrippedLater === true,
    looksAtAllKeys: unknown !== 'strip' || respell !== undefined || settings.limits.keys < DEFAULT_LIMITS.keys,
    removed,
    neverKept:
      unknown === 'keep' ? new Set(['__proto__', ...members.map((member) => member.outputKey), ...removed]) : undefined,
    foldsKeys,
    sharesKeys,
    expandsJson: settings.expandKeys === true,
    coerce: settings.coerce ?? true,
    limits: settings.limits,
    func,
    into,
    transforms: false,
    isAskedAsCast: outer.keepsAsCast,
    keepsAsCast: false,
    voice: { label: undefined, message: summary ? undefined : message, catalog: settings.messages },
    summary,
    about: aboutOf(form.options),
    name: nameOfObject(form.options, outer, written !== undefined),
  };
  const fields = members.map(({ field }) => field);
  const node = Object.assign(own, composite(fields), keyed(keys, members, respell, settings.expandKeys ?? true));
  noteNeeds(node);
  return node;
}
