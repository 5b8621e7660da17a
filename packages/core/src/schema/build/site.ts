import type { Issue } from '../../errors/issue.js';
import { applyKeyCase } from '../../input/key-case.js';
import type { Key } from '../../input/place.js';
import type { Dictionary } from '../../values/records.js';
import type { FieldNode, RootNode } from '../nodes/nodes.js';
import type { Settings } from '../written/settings.js';
import type { Spec } from '../written/spec.js';
import type { Builds } from './sharing.js';

/** The object that a field's `ref`s and conditions look into. */
export interface Scope {
  shape: Dictionary;
  /** The shape as its author wrote it, where `shape` is a copy that each build makes anew. */
  written?: Dictionary;
  settings: Settings;
  /** The enclosing object and its member that leads here, or what stands in the way. */
  outer: { scope: Scope; member: string } | Barrier | undefined;
  /** For each member that a `../` leads out of, the members that it leads to. */
  reached: Map<string, string[]>;
  /** Whether a `../` leads out of this object. */
  looksOut: boolean;
}

/** What a `lazy` function gave, and the fields that have been built of it. */
export interface LookedUp {
  target: Spec;
  built: [options: Dictionary, site: Site, field: FieldNode][];
}

/** What `../` cannot reach out of. */
export type Barrier = 'oneOf' | 'lazy';

/** Where a field stands, and all that it takes from its surroundings. */
export interface Site {
  where: string;
  role: 'root' | 'member' | 'item' | 'position' | 'alternative';
  settings: Settings;
  /** `undefined` in a field defined on its own, whose siblings are not known yet. */
  scope: Scope | undefined;
  /** The name of the member of `scope` that this field is, or is inside. */
  member: string;
  /** Set if a union or a `lazy` lies between that member and this field. */
  barrier: Barrier | undefined;
  /** The last of the input keys that a member reads. */
  inputKey: Key | undefined;
  isPartial: boolean;
  /** Defaults are read without `castFunc` or `numberLocale`, and vetted without any callback. */
  purpose: 'input' | 'default' | 'vetting';
  /** Whether what is read here comes from JSON text or a default. */
  isInJson: boolean;
  /** Whether it is inside a `oneOf`. */
  isInUnion: boolean;
  /** Whether `keepValid`, or a `unique` further out, asks for what is read here as it was before any `into`. */
  keepsAsCast: boolean;
  tree: Tree;
}

/** What all the sites under one root have in common. */
export interface Tree {
  /** Whether unknown keys are stripped whatever the schema says, as in headers and cookies. */
  ignoresUnknown: boolean;
  /** By `lazy` function, what has been built for it, so that recursion comes back to the same node. */
  lazies: Map<() => unknown, LookedUp>;
  bareShapes: WeakMap<object, Builds>;
  refuseAlone: RootNode['refuseAlone'];
  build(written: unknown, site: Site): FieldNode;
  /** Casts a default, to vet it. */
  casterFor(field: FieldNode): (raw: unknown) => { value?: unknown; errors?: Issue[] };
}

export const below = ({ where }: Site, name: string): string => (where ? `${where}.${name}` : name);

/** The path of input keys that a member reads. */
export function inputPath(name: string, { from }: Dictionary, settings: Settings): Key[] {
  if (from === undefined) return [applyKeyCase(name, settings)];
  if (typeof from === 'string') return [from];
  return [from].flat().map((key, at) => (at === 0 ? String(key) : (key as Key)));
}

/** Whether a field is a nested object that reads its parent's keys. */
export const sharesKeys = ({ from }: Dictionary): boolean => Array.isArray(from) && from.length === 0;

/**
 * A changed copy of a site, made without spreading: V8 gives each spread of a spread a new hidden class, which is slow.
 */
export function siteWith(site: Site, changes: Partial<Site>): Site {
  const copy: Site = {
    where: site.where,
    role: site.role,
    settings: site.settings,
    scope: site.scope,
    member: site.member,
    barrier: site.barrier,
    inputKey: site.inputKey,
    isPartial: site.isPartial,
    purpose: site.purpose,
    isInJson: site.isInJson,
    isInUnion: site.isInUnion,
    keepsAsCast: site.keepsAsCast,
    tree: site.tree,
  };
  return Object.assign(copy, changes);
}
