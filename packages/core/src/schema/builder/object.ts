import { throwSchemaError } from '../../errors/exceptions.js';
import { IssueDef, type Messages } from '../../errors/messages.js';
import { applyKeyCase, foldKey } from '../../input/key-case.js';
import { DEFAULT_LIMITS } from '../../input/limits.js';
import type { Dictionary } from '../../values/records.js';
import { type ObjectSpec, toSpec } from '../definition/spec.js';
import { optionalCallback } from '../nodes/callbacks.js';
import { metadataOf } from '../nodes/metadata.js';
import { newComposite, updateNeeds } from '../nodes/needs.js';
import type { Composite, Keyed, Member, ObjectNode } from '../nodes/nodes.js';
import { isKeyed, objectsOf } from '../nodes/walk.js';
import { buildKeyResolver } from './aliases.js';
import { deferredStepsOf, itemFallbackDependencies } from './deferred-steps.js';
import { type BuildEnv, childName, envWith, inputPath, type ShapeScope } from './env.js';
import { idOfObject } from './ids.js';
import { assignSlots, buildKeyed, pathsOf, removedKeysOf } from './object-keys.js';

function buildMember(name: string, typeSpec: ObjectSpec, env: BuildEnv): Member {
  const where = childName(env, name);
  const spec = toSpec(typeSpec.shape[name], where);
  const from = inputPath(name, spec.options, env.settings);
  const isPartial = env.isPartial || typeSpec.partial.includes(name);
  const field = env.builder.build(
    spec,
    envWith(env, {
      where,
      role: 'member',
      member: name,
      barrier: undefined,
      inputKey: from.at(-1),
      isPartial,
    }),
  );
  if (from.length === 0 && !isKeyed(field.type)) throwSchemaError(where, 'from: [] needs a nested object');
  const { aliases = [], as = name } = spec.options as { aliases?: string[]; as?: string };
  if (aliases.length > 0 && from.length !== 1) throwSchemaError(where, 'aliases cannot be used with a from path');
  for (const option of from.length === 0 ? ['fallback', 'allBlank'] : []) {
    if (spec.options[option] !== undefined) throwSchemaError(where, `${option} cannot be used with from: []`);
  }
  const isDeferred = env.scope!.outerRefs.has(name) || itemFallbackDependencies(field).length > 0;
  return { name, outputKey: as, from, aliases, isDeferred, slot: -1, field };
}

function validateOutputKeys(members: Member[], env: BuildEnv): void {
  const owners = new Map<string, string>();
  for (const { name, outputKey } of members) {
    if (owners.has(outputKey))
      throwSchemaError(childName(env, name), `"${owners.get(outputKey)}" has the output key "${outputKey}" too`);
    owners.set(outputKey, name);
  }
}

/**
 * Builds an object node. `outer` must include the object's own settings. For a branch of `variants`, `typeSpec.shape`
 * is a copy with the tag added, and `written` is the user's shape.
 */
export function buildObject(
  typeSpec: ObjectSpec,
  outer: BuildEnv,
  usesParentKeys = false,
  written?: Dictionary,
): ObjectNode {
  const { where, isPartial, purpose, settings } = outer;
  const options = purpose === 'schemaCheck' ? {} : typeSpec.options;
  const [func, into] = [optionalCallback(options.func, 1), optionalCallback(options.into, 1)];
  const message = options.message as Messages | undefined;
  if (isPartial && (func || into))
    throwSchemaError(where, 'partial cannot reach into a schema that has its own func or into');
  const enclosing = outer.barrier ?? (outer.scope && { scope: outer.scope, member: outer.member });
  const scope: ShapeScope = {
    shape: typeSpec.shape,
    written,
    settings,
    outer: enclosing,
    outerRefs: new Map(),
    refersToOuter: false,
  };
  const env: BuildEnv = envWith(outer, { scope });
  const members = Object.keys(typeSpec.shape).map((name) => buildMember(name, typeSpec, env));
  if (members.some(({ name, outputKey }) => name !== outputKey)) validateOutputKeys(members, env);

  const slots = assignSlots(members);
  const keys = [...slots.keys()];
  const summaryIssue = typeof message === 'string' ? Object.assign(new IssueDef('custom'), { message }) : undefined;
  const unknown = outer.builder.ignoresUnknown ? 'strip' : (settings.unknown ?? 'strip');
  const flattened = members.filter(({ from }) => from.length === 0);
  const paths = members.some(({ from }) => from.length !== 1) ? pathsOf(members) : [];
  const ignoresCase = settings.keyCase === 'any';
  const ignoresKeyCase =
    ignoresCase || flattened.some(({ field }) => objectsOf(field.type).some((object) => object.ignoresKeyCase));
  const hasOtherKeys = ignoresCase || flattened.length > 0 || members.some(({ aliases }) => aliases.length > 0);
  const canonicalKey = hasOtherKeys ? buildKeyResolver(members, keys, ignoresCase) : undefined;
  const removed = typeSpec.removed
    .concat(flattened.flatMap(removedKeysOf))
    .flatMap((name) => [name, ignoresKeyCase ? foldKey(name) : name, applyKeyCase(name, settings)]);

  const own: Omit<ObjectNode, keyof Keyed | keyof Composite> = {
    kind: 'object',
    members,
    deferredSteps: deferredStepsOf(members, scope),
    refersToOuter: scope.refersToOuter,
    identity: scope,
    shape: written ?? typeSpec.shape,
    slots,
    paths: paths.some((path) => path.length > 1) ? paths : [],
    unknown,
    isStrippedLater: typeSpec.isStrippedLater === true,
    scansAllKeys: unknown !== 'strip' || canonicalKey !== undefined || settings.limits.keys < DEFAULT_LIMITS.keys,
    removed,
    reservedKeys:
      unknown === 'keep' ? new Set(['__proto__', ...members.map((member) => member.outputKey), ...removed]) : undefined,
    ignoresKeyCase,
    usesParentKeys,
    expandsJson: settings.expandKeys === true,
    coerce: settings.coerce ?? true,
    limits: settings.limits,
    func,
    into,
    transforms: false,
    wantsUntransformed: outer.keepsUntransformed,
    keepsUntransformed: false,
    messageOptions: { label: undefined, message: summaryIssue ? undefined : message, catalog: settings.messages },
    summaryIssue,
    metadata: metadataOf(typeSpec.options),
    name: idOfObject(typeSpec.options, outer, written !== undefined),
  };
  const fields = members.map(({ field }) => field);
  const node = Object.assign(
    own,
    newComposite(fields),
    buildKeyed(keys, members, canonicalKey, settings.expandKeys ?? true),
  );
  updateNeeds(node);
  return node;
}
