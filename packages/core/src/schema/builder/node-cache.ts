import { type Dictionary, isPlain } from '../../values/records.js';
import type { TypeSpec } from '../definition/spec.js';
import type { ObjectNode, OneOfNode, VariantsNode } from '../nodes/nodes.js';
import { objectsOf } from '../nodes/walk.js';
import type { BuildEnv } from './env.js';

// An object or union is built once for each combination of inherited settings, however many fields use it.

type Shareable = ObjectNode | OneOfNode | VariantsNode;

/** The nodes that have been built for one definition, each with the environment that it was built in. */
export type BuildCache = { env: BuildEnv; option: unknown; node: object }[];

const FLAGS = ['purpose', 'isPartial', 'isInUnion', 'isInJson', 'keepsUntransformed'] as const;

/** Bounds the cache. A schema written inside a handler may have a new message function each time, and never match. */
const MAX_CACHED_BUILDS = 32;

const definitions = new WeakMap<object, BuildCache>();

/** Whether two records have the same values. Arrays and plain objects in them are compared one level deep. */
export function isSameRecord(a: object, b: object, depth = 1): boolean {
  const isSame = ([key, value]: [string, unknown]): boolean => {
    const otherValue = (b as Dictionary)[key];
    const areData =
      depth > 0 && (Array.isArray(value) ? Array.isArray(otherValue) : isPlain(value) && isPlain(otherValue));
    return (
      (value === otherValue && Object.hasOwn(b, key)) ||
      (areData && isSameRecord(value as object, otherValue as object, 0))
    );
  };
  return a === b || (Object.keys(a).length === Object.keys(b).length && Object.entries(a).every(isSame));
}

export const inheritsTheSame = (a: BuildEnv, b: BuildEnv): boolean =>
  FLAGS.every((flag) => a[flag] === b[flag]) &&
  a.builder.ignoresUnknown === b.builder.ignoresUnknown &&
  isSameRecord(a.settings, b.settings);

/** Returns the node cached for an equivalent environment, or builds it. A node with a `../` out of it is not cached. */
export function cachedBuild<Node extends object>(
  cache: WeakMap<object, BuildCache>,
  key: object,
  env: BuildEnv,
  option: unknown,
  build: () => Node,
): Node {
  const earlier = cache.get(key)?.find((entry) => entry.option === option && inheritsTheSame(entry.env, env));
  if (earlier) return earlier.node as Node;
  const node = build();
  const refersToOuter = objectsOf(node as Shareable).some((object) => object.refersToOuter);
  if (!refersToOuter) cache.set(key, [...(cache.get(key) ?? []).slice(1 - MAX_CACHED_BUILDS), { env, option, node }]);
  return node;
}

/** Returns the shared node for an object or union. `option` is the field option that the node depends on, if any. */
export function sharedNode<Node extends Shareable>(
  typeSpec: TypeSpec,
  env: BuildEnv,
  option: unknown,
  build: () => Node,
): Node {
  // An inline shape is a plain object that can be mutated between two definitions, so it is shared only within one.
  const [cache, key] =
    typeSpec.kind === 'object' && typeSpec.isInline
      ? [env.builder.inlineShapes, typeSpec.shape]
      : [definitions, typeSpec];
  return cachedBuild(cache, key, env, option, build);
}
