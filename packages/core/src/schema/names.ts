import type { Dictionary } from '../input/records.js';
import type { Name, NamedField } from './about.js';
import type { FieldNode } from './nodes.js';
import { DEFAULT_SETTINGS, inherit } from './settings.js';
import { inheritsTheSame, isSameRecord } from './sharing.js';
import type { Site } from './site.js';
import type { NamedSpec } from './spec.js';

// An `id` changes nothing in a cast. It lets the writers of JSON Schema describe a schema once, and refer to it.

/** `site` has the object's own settings already. As a branch of `variants`, it has gained a tag. */
export function nameOfObject(options: Dictionary, site: Site, isBranch: boolean): Name | undefined {
  if (options.id === undefined) return undefined;
  const { isPartial, settings, where } = site;
  const inherits = !isSameRecord(settings, inherit(DEFAULT_SETTINGS, options, where));
  return { id: options.id as string, identity: options, isPartial, isAsDefined: !isPartial && !isBranch && !inherits };
}

const builds = new WeakMap<NamedSpec, [Site, FieldNode][]>();

export function nameOfField(named: NamedSpec, site: Site): NamedField {
  const { isPartial, settings } = site;
  const field = (): FieldNode => {
    const known = builds.get(named) ?? [];
    const earlier = known.find(([other]) => inheritsTheSame(other, site))?.[1];
    const built = earlier ?? site.tree.build(named.spec, site);
    if (!earlier) builds.set(named, [...known, [site, built]]);
    return built;
  };
  return { id: named.id, identity: named, isPartial, isAsDefined: !isPartial && settings === DEFAULT_SETTINGS, field };
}
