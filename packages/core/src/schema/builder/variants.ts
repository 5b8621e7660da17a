import { throwSchemaError } from '../../errors/exceptions.js';
import { applyKeyCase } from '../../input/key-case.js';
import { identity } from '../../rules/equality.js';
import { type Dictionary, getOwn, isPlain } from '../../values/records.js';
import { isRuleOption } from '../definition/field-options.js';
import { inheritFromSchema } from '../definition/settings.js';
import { objectSpec, Spec, type TypeSpec, toShapeSpec, toSpec, withOptions } from '../definition/spec.js';
import { newComposite, updateNeeds } from '../nodes/needs.js';
import type { ObjectNode, VariantsNode } from '../nodes/nodes.js';
import { innerFieldsOf } from '../nodes/walk.js';
import { firstCanonicalKey } from './aliases.js';
import type { BuildEnv } from './env.js';
import { envWith } from './env.js';
import { buildObject } from './object.js';
import { buildKeyed } from './object-keys.js';

type VariantsSpec = TypeSpec & { kind: 'variants' };

const TEXT = new Spec({ kind: 'builtIn', name: 'string' });

const filterOptions = ({ typeSpec, options }: Spec, keeps: (option: string) => boolean): Spec =>
  new Spec(typeSpec, Object.fromEntries(Object.entries(options).filter(([name]) => keeps(name))));

const isDefaultOrFallback = (option: string): boolean => option === 'default' || option === 'fallback';

/** Returns a function that casts a tag value from the schema: a branch's name, a default or a fallback. */
function tagCaster(tag: Spec, env: BuildEnv): (written: unknown) => unknown {
  const { where } = env;
  if (tag.typeSpec.kind !== 'builtIn' && tag.typeSpec.kind !== 'custom')
    throwSchemaError(where, 'the tag must be a single value');
  if (['into', 'from', 'as'].some((option) => tag.options[option] !== undefined))
    throwSchemaError(where, 'the tag cannot have into, from or as');
  const settings = { ...env.settings, emptyValues: undefined };
  const plain = withOptions(
    filterOptions(tag, (option) => !isDefaultOrFallback(option) && option !== 'aliases'),
    { coerce: true },
  );
  const cast = env.builder.casterFor(
    env.builder.build(plain, envWith(env, { settings, role: 'position', purpose: 'schemaCheck', scope: undefined })),
  );
  return (written) => {
    const { value, errors } = cast(written);
    if (errors) throwSchemaError(where, `"${String(written)}" is no value for the tag: ${errors[0]!.message}`);
    return typeof value === 'object' ? throwSchemaError(where, 'the tag must be text, a number or a boolean') : value;
  };
}

/**
 * The tag's field inside one branch, which reads the tag a second time. It keeps the default or fallback only if that
 * can select this branch.
 */
function branchTag(tag: Spec, value: unknown, castTag: (written: unknown) => unknown): Spec {
  const options: Dictionary = { in: [value] };
  for (const option of Object.keys(tag.options).filter(isDefaultOrFallback)) {
    const given = tag.options[option];
    if (typeof given === 'function' || (given !== undefined && castTag(given) === value)) options[option] = value;
  }
  // The user's `castFunc` has run once to choose the branch, and must not run again.
  if (tag.options.castFunc) options.castFunc = () => value;
  return withOptions(
    filterOptions(tag, (option) => !isDefaultOrFallback(option)),
    options,
  );
}

function buildBranch(written: unknown, key: string, tag: Spec, outer: BuildEnv): ObjectNode {
  const { typeSpec, options } = toShapeSpec(written, outer.where);
  if (typeSpec.kind !== 'object' || typeSpec.finishField || Object.keys(options).length > 0)
    throwSchemaError(outer.where, 'a variant must be a shape, or a schema from defineSchema');
  // If the branch declares the tag itself, keep its annotations, so that OpenAPI needs only one component for it.
  const { description, examples, deprecated, jsonSchema } = toSpec(
    getOwn(typeSpec.shape, key) ?? TEXT,
    outer.where,
  ).options;
  const shape = {
    [key]: undefined,
    ...typeSpec.shape,
    ...{ [key]: withOptions(tag, { description, examples, deprecated, jsonSchema }) },
  };
  const partial = typeSpec.partial.filter((field) => field !== key);
  const env = envWith(outer, { settings: inheritFromSchema(outer.settings, typeSpec.options, outer.where) });
  return buildObject({ ...typeSpec, shape, partial }, env, false, typeSpec.shape);
}

export function buildVariants(typeSpec: VariantsSpec, env: BuildEnv, message: unknown): VariantsNode {
  const { key, branches: written } = typeSpec;
  if (typeof key !== 'string' || !isPlain(written) || Object.keys(written).length === 0) {
    throwSchemaError(env.where, 'variants takes a key and an object of shapes by tag');
  }
  const declared = typeSpec.tag === undefined ? TEXT : toSpec(typeSpec.tag, env.where);
  const castTag = typeSpec.tag === undefined ? identity : tagCaster(declared, env);
  const isCheckbox = declared.typeSpec.kind === 'builtIn' && declared.typeSpec.name === 'checkbox';
  const tag = withOptions(declared, {
    from: applyKeyCase(key, env.settings),
    required: !isCheckbox,
    nullable: false,
    message: declared.options.message ?? message,
  });

  const branches = new Map<unknown, ObjectNode>();
  for (const [name, branch] of Object.entries(written)) {
    const value = castTag(name);
    const where = `${env.where}(${name})`;
    if (branches.has(value)) throwSchemaError(where, 'another variant has the same tag');
    branches.set(value, buildBranch(branch, key, branchTag(tag, value, castTag), envWith(env, { where })));
  }
  const objects = [...branches.values()];
  const resolvers = objects.flatMap(({ canonicalKey }) => canonicalKey ?? []);
  // The tag's other rules run in the branch, beside its siblings.
  const selecting = withOptions(
    filterOptions(tag, (option) => !isRuleOption(option)),
    { in: [...branches.keys()] },
  );
  const selector = buildObject(
    objectSpec({ [key]: selecting }),
    envWith(env, {
      settings: { ...env.settings, unknown: 'strip' },
    }),
  );
  const node: VariantsNode = {
    kind: 'variants',
    ...newComposite(objects.flatMap(innerFieldsOf)),
    selector,
    branches,
    ...buildKeyed(
      [...new Set(objects.flatMap((object) => object.keys))],
      objects.flatMap(({ members }) => members),
      resolvers.length > 0 ? (name) => firstCanonicalKey(resolvers, name) : undefined,
      objects.every((object) => object.expandsKeys),
    ),
  };
  updateNeeds(node);
  return node;
}
