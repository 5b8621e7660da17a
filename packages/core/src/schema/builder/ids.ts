import type { Dictionary } from '../../values/records.js';
import { DEFAULT_SETTINGS, inheritFromSchema } from '../definition/settings.js';
import type { NamedSpec } from '../definition/spec.js';
import type { NamedField, SchemaId } from '../nodes/metadata.js';
import type { FieldNode } from '../nodes/nodes.js';
import type { BuildEnv } from './env.js';
import { type BuildCache, cachedBuild, isSameRecord } from './node-cache.js';

// An `id` changes nothing in a cast. It lets the writers of JSON Schema describe a schema once, and refer to it.

/** An object's `id`, if any. `env` includes its own settings. A `variants` branch gains a tag, so is not as defined. */
export function idOfObject(options: Dictionary, env: BuildEnv, isBranch: boolean): SchemaId | undefined {
  if (options.id === undefined) return undefined;
  const { isPartial, settings, where } = env;
  const inherits = !isSameRecord(settings, inheritFromSchema(DEFAULT_SETTINGS, options, where));
  return { id: options.id as string, identity: options, isPartial, isAsDefined: !isPartial && !isBranch && !inherits };
}

const builds = new WeakMap<NamedSpec, BuildCache>();

export function idOfField(named: NamedSpec, env: BuildEnv): NamedField {
  const { isPartial, settings } = env;
  let built: FieldNode | undefined;
  const field = (): FieldNode =>
    (built ??= cachedBuild(builds, named, env, undefined, () => env.builder.build(named.spec, env)));
  return { id: named.id, identity: named, isPartial, isAsDefined: !isPartial && settings === DEFAULT_SETTINGS, field };
}
