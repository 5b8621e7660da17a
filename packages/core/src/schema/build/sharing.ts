import { type Dictionary, isPlain } from '../../values/records.js';
import type { ObjectNode, OneOfNode, VariantsNode } from '../nodes/nodes.js';
import { objectsOf } from '../nodes/walk.js';
import type { Form } from '../written/spec.js';
import type { Site } from './site.js';

// An object or union is built once for each set of things that it inherits, however many fields have it as their type.

type Shareable = ObjectNode | OneOfNode | VariantsNode;

/** The nodes that have been built for one thing that a user wrote, each with what it inherited. */
export type Builds = { site: Site; option: unknown; node: object }[];

const FLAGS = ['purpose', 'isPartial', 'isInUnion', 'isInJson', 'keepsAsCast'] as const;

/** Schemas that are written anew for each request, with a new function among their messages, must not fill memory. */
const MOST_BUILDS = 32;

const definitions = new WeakMap<object, Builds>();

/** Whether two records are alike, and so are the lists and plain objects in them. */
export function isSameRecord(one: object, other: object, depth = 1): boolean {
  const isSame = ([key, value]: [string, unknown]): boolean => {
    const twin = (other as Dictionary)[key];
    const areData = depth > 0 && (Array.isArray(value) ? Array.isArray(twin) : isPlain(value) && isPlain(twin));
    return (
      (value === twin && Object.hasOwn(other, key)) || (areData && isSameRecord(value as object, twin as object, 0))
    );
  };
  return one === other || (Object.keys(one).length === Object.keys(other).length && Object.entries(one).every(isSame));
}

export const inheritsTheSame = (one: Site, other: Site): boolean =>
  FLAGS.every((flag) => one[flag] === other[flag]) &&
  one.tree.ignoresUnknown === other.tree.ignoresUnknown &&
  isSameRecord(one.settings, other.settings);

/** What `build` gave for a site that inherits the same, or else gives now. Only the latest few are kept. */
export function remembered<Node extends object>(
  known: WeakMap<object, Builds>,
  key: object,
  site: Site,
  option: unknown,
  build: () => Node,
): Node {
  const earlier = known.get(key)?.find((one) => one.option === option && inheritsTheSame(one.site, site));
  if (earlier) return earlier.node as Node;
  const node = build();
  const looksOut = objectsOf(node as Shareable).some((object) => object.looksOut);
  if (!looksOut) known.set(key, [...(known.get(key) ?? []).slice(1 - MOST_BUILDS), { site, option, node }]);
  return node;
}

/** The node for a form at a site. `option` is the one option of the field that the node depends on, if any. */
export function shared<Node extends Shareable>(form: Form, site: Site, option: unknown, build: () => Node): Node {
  // A bare shape can be changed between two definitions, so it is shared only within one.
  const [known, key] = form.kind === 'object' && form.isBare ? [site.tree.bareShapes, form.shape] : [definitions, form];
  return remembered(known, key, site, option, build);
}
