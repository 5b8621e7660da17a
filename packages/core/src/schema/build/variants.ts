import { refuse } from '../../errors/exceptions.js';
import { applyKeyCase } from '../../input/key-case.js';
import { itself } from '../../rules/equality.js';
import { type Dictionary, getOwn, isPlain } from '../../values/records.js';
import { composite, noteNeeds } from '../nodes/needs.js';
import type { ObjectNode, VariantsNode } from '../nodes/nodes.js';
import { innerFieldsOf } from '../nodes/walk.js';
import { isRuleOption } from '../written/field-options.js';
import { inherit } from '../written/settings.js';
import { type Form, objectForm, Spec, toShapeSpec, toSpec, withOptions } from '../written/spec.js';
import { buildObject } from './object.js';
import { keyed } from './object-keys.js';
import type { Site } from './site.js';
import { siteWith } from './site.js';
import { firstRespelling } from './spellings.js';

type VariantsForm = Form & { kind: 'variants' };

const TEXT = new Spec({ kind: 'builtIn', name: 'string' });

const only = ({ form, options }: Spec, keeps: (option: string) => boolean): Spec =>
  new Spec(form, Object.fromEntries(Object.entries(options).filter(([name]) => keeps(name))));

const isStandIn = (option: string): boolean => option === 'default' || option === 'fallback';

/** Gives a function that casts what the schema says of a tag: a branch's name, a default or a fallback. */
function tagCaster(tag: Spec, site: Site): (written: unknown) => unknown {
  const { where } = site;
  if (tag.form.kind !== 'builtIn' && tag.form.kind !== 'custom') refuse(where, 'the tag must be a single value');
  if (['into', 'from', 'as'].some((option) => tag.options[option] !== undefined))
    refuse(where, 'the tag cannot have into, from or as');
  const settings = { ...site.settings, emptyValues: undefined };
  const plain = withOptions(
    only(tag, (option) => !isStandIn(option) && option !== 'aliases'),
    { coerce: true },
  );
  const cast = site.tree.casterFor(
    site.tree.build(plain, siteWith(site, { settings, role: 'position', purpose: 'vetting', scope: undefined })),
  );
  return (written) => {
    const { value, errors } = cast(written);
    if (errors) refuse(where, `"${String(written)}" is no value for the tag: ${errors[0]!.message}`);
    return typeof value === 'object' ? refuse(where, 'the tag must be text, a number or a boolean') : value;
  };
}

/**
 * The tag's field inside one branch, where it is read a second time. Its default or fallback stays only if that can
 * select this branch.
 */
function branchTag(tag: Spec, value: unknown, castTag: (written: unknown) => unknown): Spec {
  const options: Dictionary = { in: [value] };
  for (const option of Object.keys(tag.options).filter(isStandIn)) {
    const given = tag.options[option];
    if (typeof given === 'function' || (given !== undefined && castTag(given) === value)) options[option] = value;
  }
  // The user's `castFunc` has run once to choose the branch, and must not run again.
  if (tag.options.castFunc) options.castFunc = () => value;
  return withOptions(
    only(tag, (option) => !isStandIn(option)),
    options,
  );
}

function buildBranch(written: unknown, key: string, tag: Spec, outer: Site): ObjectNode {
  const { form, options } = toShapeSpec(written, outer.where);
  if (form.kind !== 'object' || form.carries || Object.keys(options).length > 0)
    refuse(outer.where, 'a variant must be a shape, or a schema from defineSchema');
  // A schema that has the tag itself keeps what it says of it, so that a document needs only one component for it.
  const { description, examples, deprecated, jsonSchema } = toSpec(
    getOwn(form.shape, key) ?? TEXT,
    outer.where,
  ).options;
  const shape = {
    [key]: undefined,
    ...form.shape,
    ...{ [key]: withOptions(tag, { description, examples, deprecated, jsonSchema }) },
  };
  const partial = form.partial.filter((field) => field !== key);
  const site = siteWith(outer, { settings: inherit(outer.settings, form.options, outer.where) });
  return buildObject({ ...form, shape, partial }, site, false, form.shape);
}

export function buildVariants(form: VariantsForm, site: Site, message: unknown): VariantsNode {
  const { key, branches: written } = form;
  if (typeof key !== 'string' || !isPlain(written) || Object.keys(written).length === 0) {
    refuse(site.where, 'variants takes a key and an object of shapes by tag');
  }
  const declared = form.tag === undefined ? TEXT : toSpec(form.tag, site.where);
  const castTag = form.tag === undefined ? itself : tagCaster(declared, site);
  const isCheckbox = declared.form.kind === 'builtIn' && declared.form.name === 'checkbox';
  const tag = withOptions(declared, {
    from: applyKeyCase(key, site.settings),
    required: !isCheckbox,
    nullable: false,
    message: declared.options.message ?? message,
  });

  const branches = new Map<unknown, ObjectNode>();
  for (const [name, branch] of Object.entries(written)) {
    const value = castTag(name);
    const where = `${site.where}(${name})`;
    if (branches.has(value)) refuse(where, 'another variant has the same tag');
    branches.set(value, buildBranch(branch, key, branchTag(tag, value, castTag), siteWith(site, { where })));
  }
  const objects = [...branches.values()];
  const respellers = objects.flatMap(({ respell }) => respell ?? []);
  // The tag's other rules run in the branch, beside its siblings.
  const selecting = withOptions(
    only(tag, (option) => !isRuleOption(option)),
    { in: [...branches.keys()] },
  );
  const selector = buildObject(
    objectForm({ [key]: selecting }),
    siteWith(site, {
      settings: { ...site.settings, unknown: 'strip' },
    }),
  );
  const node: VariantsNode = {
    kind: 'variants',
    ...composite(objects.flatMap(innerFieldsOf)),
    selector,
    branches,
    ...keyed(
      [...new Set(objects.flatMap((object) => object.keys))],
      objects.flatMap(({ members }) => members),
      respellers.length > 0 ? (name) => firstRespelling(respellers, name) : undefined,
      objects.every((object) => object.expandsKeys),
    ),
  };
  noteNeeds(node);
  return node;
}
