import { refuse } from '../errors/exceptions.js';
import { Fault, type Messages } from '../errors/wording.js';
import { looksFlat } from '../input/flat-keys.js';
import { DEFAULT_LIMITS } from '../input/limits.js';
import { type Dictionary, isPlain } from '../input/records.js';
import { optionalCallback } from './callbacks.js';
import {
  composite,
  confirmationKeys,
  type FieldNode,
  isKeyed,
  itemFieldsOf,
  type Keyed,
  type Member,
  type ObjectNode,
  objectsOf,
  type VariantsNode,
} from './nodes.js';
import { applyKeyCase, inherit } from './settings.js';
import { below, inputPath, type Site } from './site.js';
import { type ObjectForm, objectForm, Spec, toShapeSpec, toSpec } from './spec.js';

function buildMember(name: string, form: ObjectForm, site: Site): Member {
  const where = below(site, name);
  const spec = toSpec(form.shape[name], where);
  const from = inputPath(name, spec.options, site.settings);
  const isPartial = site.isPartial || form.partial.includes(name);
  const field = site.build(spec, { ...site, where, role: 'member', inputKey: from.at(-1), isPartial });
  if (from.length === 0 && !isKeyed(field.type)) refuse(where, 'from: [] needs a nested object');
  if (from.length === 0 && field.type.kind === 'object') field.type.sharesKeys = true;
  return { name, outputKey: (spec.options.as as string | undefined) ?? name, from, slot: -1, field };
}

const opensWithDot = ({ type, resolve, castFunc }: FieldNode): boolean =>
  type.kind !== 'scalar' || type.readsParts || resolve !== undefined || castFunc !== undefined;

function keyed(keys: string[], opens: (key: string) => boolean): Keyed {
  return {
    keys,
    literalKeys: keys.filter(looksFlat).sort((one, other) => other.length - one.length),
    declares: (name) => keys.includes(name),
    opensWithDot: opens,
  };
}

/** The input keys that a member reads. */
const keysOf = ({ from, field }: Member): string[] =>
  from.length === 0 ? (field.type as Keyed).keys : [from[0] as string, ...confirmationKeys(field)];

/** What `pick` or `omit` took out of a nested object that reads its parent's keys. */
const removedKeysOf = ({ from, field }: Member): string[] =>
  from.length === 0 ? objectsOf(field.type).flatMap(({ removed }) => removed) : [];

/** Every name by which a member is known, to be remembered when `pick` or `omit` takes it out. */
export function namesOf(member: Member): string[] {
  const inner =
    member.from.length === 0 ? objectsOf(member.field.type).flatMap(({ members }) => members.flatMap(namesOf)) : [];
  return [member.name, member.outputKey, ...keysOf(member), ...inner, ...removedKeysOf(member)];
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
  const site: Site = { ...outer, settings, scope: { shape: form.shape, written, settings } };
  const members = Object.keys(form.shape).map((name) => buildMember(name, form, site));
  vetOutputKeys(members, site);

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
  const removed = [...form.removed, ...members.flatMap(removedKeysOf)].flatMap((name) => [
    name,
    applyKeyCase(name, settings),
  ]);

  return {
    kind: 'object',
    ...composite(hasCallbacks),
    where,
    members,
    slots,
    paths: paths.some((path) => path.length > 1) ? paths : [],
    unknown,
    looksAtAllKeys: unknown !== 'strip' || settings.limits.keys < DEFAULT_LIMITS.keys,
    removed,
    neverKept: new Set(['__proto__', ...members.map((member) => member.outputKey), ...removed]),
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
    ...keyed(keys, (key) => openKeys.has(key)),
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
  return {
    kind: 'variants',
    ...composite(objects.some((object) => object.hasCallbacks)),
    selector: buildObject(objectForm({ tag: tag([...branches.keys()]) }, { unknown: 'strip' }), site),
    branches,
    ...keyed([...new Set(objects.flatMap((object) => object.keys))], (name) =>
      objects.some((object) => object.opensWithDot(name, undefined)),
    ),
  };
}
