import { refuse } from '../errors/exceptions.js';
import { Fault, type Messages } from '../errors/wording.js';
import { looksFlat } from '../input/flat-keys.js';
import { DEFAULT_LIMITS } from '../input/limits.js';
import { type Dictionary, isPlain } from '../input/records.js';
import { optionalCallback } from './callbacks.js';
import { seenWhileCast } from './needs.js';
import {
  composite,
  type FieldNode,
  isKeyed,
  itemFieldsOf,
  type Keyed,
  type Member,
  membersOf,
  type ObjectNode,
  objectsOf,
  type VariantsNode,
} from './nodes.js';
import { applyKeyCase, foldKey, inherit } from './settings.js';
import { below, inputPath, type Scope, type Site } from './site.js';
import { type ObjectForm, objectForm, Spec, toShapeSpec, toSpec } from './spec.js';
import { firstRespelling, ownKeysOf, respeller } from './spellings.js';

function buildMember(name: string, form: ObjectForm, site: Site): Member {
  const where = below(site, name);
  const spec = toSpec(form.shape[name], where);
  const from = inputPath(name, spec.options, site.settings);
  const isPartial = site.isPartial || form.partial.includes(name);
  const field = site.build(spec, {
    ...site,
    where,
    role: 'member',
    member: name,
    barrier: undefined,
    inputKey: from.at(-1),
    isPartial,
  });
  if (from.length === 0 && !isKeyed(field.type)) refuse(where, 'from: [] needs a nested object');
  if (from.length === 0 && field.type.kind === 'object') field.type.sharesKeys = true;
  const { aliases = [], as = name } = spec.options as { aliases?: string[]; as?: string };
  if (aliases.length > 0 && from.length !== 1) refuse(where, 'aliases cannot be used with a from path');
  for (const option of from.length === 0 ? ['fallback', 'allBlank'] : []) {
    if (spec.options[option] !== undefined) refuse(where, `${option} cannot be used with from: []`);
  }
  const isCastLast = site.scope!.castLast.has(name) || seenWhileCast(field).length > 0;
  return { name, outputKey: as, from, aliases, isCastLast, slot: -1, field };
}

/** A member that is cast last cannot see one that is cast later still. */
function vetCastOrder(members: Member[]): void {
  members.forEach(({ field }, at) => {
    const seen = seenWhileCast(field);
    const later = members.slice(at + 1).find(({ name, isCastLast }) => isCastLast && seen.includes(name));
    if (later) refuse(field.where, `it has a fallback and looks at "${later.name}", which must be declared before it`);
  });
}

const opensWithDot = ({ type, resolve, castFunc }: FieldNode): boolean =>
  type.kind !== 'scalar' || type.readsParts || resolve !== undefined || castFunc !== undefined;

function keyed(
  keys: string[],
  aliases: string[],
  opens: (key: string) => boolean,
  respell: Keyed['respell'],
): Omit<Keyed, 'expandsKeys'> {
  return {
    keys,
    respell,
    literalKeys: [...keys, ...aliases].filter(looksFlat).sort((one, other) => other.length - one.length),
    declares: (name) => keys.includes(respell?.(name) ?? name),
    opensWithDot: respell ? (name) => opens(respell(name)) : opens,
  };
}

/** The input keys that a member reads. */
const keysOf = (member: Member): string[] =>
  member.from.length === 0 ? (member.field.type as Keyed).keys : ownKeysOf(member);

const aliasesOf = ({ from, aliases, field }: Member): readonly string[] =>
  from.length === 0 ? membersOf(field.type).flatMap(aliasesOf) : aliases;

/** What `pick` or `omit` took out of a nested object that reads its parent's keys. */
const removedKeysOf = ({ from, field }: Member): string[] =>
  from.length === 0 ? objectsOf(field.type).flatMap(({ removed }) => removed) : [];

/** Every name by which a member is known, to be remembered when `pick` or `omit` takes it out. */
export function namesOf(member: Member): string[] {
  const inner =
    member.from.length === 0 ? objectsOf(member.field.type).flatMap(({ members }) => members.flatMap(namesOf)) : [];
  return [member.name, member.outputKey, ...keysOf(member), ...member.aliases, ...inner, ...removedKeysOf(member)];
}

/** The paths that members read, with those of nested objects that share their keys. */
const pathsOf = (members: readonly Member[]): ObjectNode['paths'] =>
  members.flatMap(({ from, field: { type } }) =>
    from.length === 0 && type.kind === 'object' ? pathsOf(type.members) : [from],
  );

/** Whether an `into` changes the field's value, or something inside it. */
const isChanged = ({ transforms, type }: FieldNode): boolean =>
  transforms ||
  (type.kind === 'object' && type.keepsAsCast) ||
  (type.kind === 'variants' && [...type.branches.values()].some((branch) => branch.keepsAsCast)) ||
  itemFieldsOf(type).some(isChanged);

function vetOutputKeys(members: Member[], site: Site): void {
  const owners = new Map<string, string>();
  for (const { name, outputKey } of members) {
    if (owners.has(outputKey))
      refuse(below(site, name), `"${owners.get(outputKey)}" has the output key "${outputKey}" too`);
    owners.set(outputKey, name);
  }
}

export function aboutOf(options: Dictionary): Dictionary {
  const about: Dictionary = {};
  for (const name of ['title', 'description', 'examples', 'deprecated']) {
    if (options[name] !== undefined) about[name] = options[name];
  }
  return about;
}

export function buildObject(form: ObjectForm, outer: Site, written?: Dictionary): ObjectNode {
  const { where, isPartial, purpose } = outer;
  const settings = inherit(outer.settings, form.options, where);
  const options = purpose === 'vetting' ? {} : form.options;
  const [func, into] = [optionalCallback(options.func, 1), optionalCallback(options.into, 1)];
  const message = options.message as Messages | undefined;
  if (isPartial && (func || into)) refuse(where, 'partial cannot reach into a schema that has its own func or into');
  const around = outer.barrier ?? (outer.scope && { scope: outer.scope, member: outer.member });
  const scope: Scope = { shape: form.shape, written, settings, outer: around, castLast: new Set() };
  const site: Site = { ...outer, settings, scope };
  const members = Object.keys(form.shape).map((name) => buildMember(name, form, site));
  vetOutputKeys(members, site);
  vetCastOrder(members);

  const keys = [...new Set(members.flatMap(keysOf))];
  const slots = new Map(keys.map((key, slot) => [key, slot]));
  for (const member of members) member.slot = slots.get(member.from[0] as string) ?? -1;
  const openKeys = new Set(
    members.flatMap(({ from, field }) => {
      if (from.length > 0) return from.length > 1 || opensWithDot(field) ? from[0] : [];
      const inner = field.type as Keyed;
      return inner.keys.filter((key) => inner.opensWithDot(key, undefined));
    }),
  );
  const summary = typeof message === 'string' ? Object.assign(new Fault('custom'), { message }) : undefined;
  const hasCallbacks = Boolean(func ?? into) || members.some(({ field }) => field.hasCallbacks);
  const unknown = outer.ignoresUnknown ? 'strip' : (settings.unknown ?? 'strip');
  const paths = pathsOf(members);
  const folds = settings.keyCase === 'any';
  const foldsKeys =
    folds || members.some(({ from, field }) => from.length === 0 && objectsOf(field.type).some((one) => one.foldsKeys));
  const respell = respeller(members, keys, folds);
  const removed = [...form.removed, ...members.flatMap(removedKeysOf)].flatMap((name) => [
    name,
    foldsKeys ? foldKey(name) : name,
    applyKeyCase(name, settings),
  ]);

  return {
    kind: 'object',
    ...composite(hasCallbacks),
    where,
    members,
    castLast: members.flatMap(({ isCastLast }, at) => (isCastLast ? at : [])),
    identity: scope,
    slots,
    paths: paths.some((path) => path.length > 1) ? paths : [],
    unknown,
    looksAtAllKeys: unknown !== 'strip' || respell !== undefined || settings.limits.keys < DEFAULT_LIMITS.keys,
    removed,
    neverKept: new Set(['__proto__', ...members.map((member) => member.outputKey), ...removed]),
    foldsKeys,
    expandsKeys: settings.expandKeys ?? true,
    sharesKeys: false,
    coerce: settings.coerce ?? true,
    limits: settings.limits,
    func,
    into,
    transforms: into !== undefined || members.some(({ field }) => field.transforms),
    keepsAsCast: outer.keepsAsCast && (into !== undefined || members.some(({ field }) => isChanged(field))),
    voice: { label: undefined, message: summary ? undefined : message, catalog: settings.messages },
    summary,
    about: aboutOf(form.options),
    ...keyed(keys, members.flatMap(aliasesOf), (key) => openKeys.has(key), respell),
  };
}

export function buildVariants(key: string, written: Dictionary, site: Site, message: unknown): VariantsNode {
  if (typeof key !== 'string' || !isPlain(written) || Object.keys(written).length === 0) {
    refuse(site.where, 'variants takes a key and an object of shapes by tag');
  }
  const from = applyKeyCase(key, site.settings);
  const tag = (tags: string[]): Spec =>
    new Spec({ kind: 'builtIn', name: 'string' }, { from, required: true, in: tags, ...(message ? { message } : {}) });

  const branches = new Map<string, ObjectNode>();
  for (const [name, branch] of Object.entries(written)) {
    const where = `${site.where}(${name})`;
    const { form, options } = toShapeSpec(branch, where);
    if (form.kind !== 'object' || Object.keys(options).length > 0)
      refuse(where, 'a variant must be a shape or a schema');
    const shape = { [key]: undefined, ...form.shape, ...{ [key]: tag([name]) } };
    const partial = form.partial.filter((field) => field !== key);
    branches.set(name, buildObject({ ...form, shape, partial }, { ...site, where }, form.shape));
  }
  const objects = [...branches.values()];
  const respellers = objects.flatMap(({ respell }) => respell ?? []);
  return {
    kind: 'variants',
    ...composite(objects.some((object) => object.hasCallbacks)),
    selector: buildObject(objectForm({ tag: tag([...branches.keys()]) }, { unknown: 'strip' }), site),
    branches,
    expandsKeys: objects.every((object) => object.expandsKeys),
    ...keyed(
      [...new Set(objects.flatMap((object) => object.keys))],
      objects.flatMap(({ members }) => members.flatMap(aliasesOf)),
      (name) => objects.some((object) => object.opensWithDot(name, undefined)),
      respellers.length > 0 ? (name) => firstRespelling(respellers, name) : undefined,
    ),
  };
}
