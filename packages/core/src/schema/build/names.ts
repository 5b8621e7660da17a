import type { Dictionary } from '../../values/records.js';
import type { Name, NamedField } from '../nodes/about.js';
import type { FieldNode } from '../nodes/nodes.js';
import { DEFAULT_SETTINGS, inherit } from '../written/settings.js';
import type { NamedSpec } from '../written/spec.js';
import { type Builds, isSameRecord, remembered } from './sharing.js';
import type { Site } from './site.js';

// An `id` changes nothing in a cast. It lets the writers of JSON Schema describe a schema once, and refer to it.

/**
 * `site` includes the object's own settings. A branch of `variants` has gained a tag, and so is not the schema as
 * defined.
 */
export function nameOfObject(options: Dictionary, site: Site, isBranch: boolean): Name | undefined {
  if (options.id === undefined) return undefined;
  const { isPartial, settings, where } = site;
  const inherits = !isSameRecord(settings, inherit(DEFAULT_SETTINGS, options, where));
  return { id: options.id as string, identity: options, isPartial, isAsDefined: !isPartial && !isBranch && !inherits };
}

const builds = new WeakMap<NamedSpec, Builds>();

export function nameOfField(named: NamedSpec, site: Site): NamedField {
  const { isPartial, settings } = site;
  let built: FieldNode | undefined;
  const field = (): FieldNode =>
    (built ??= remembered(builds, named, site, undefined, () => site.tree.build(named.spec, site)));
  return { id: named.id, identity: named, isPartial, isAsDefined: !isPartial && settings === DEFAULT_SETTINGS, field };
}
