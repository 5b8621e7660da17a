import type { Issue } from '../../errors/issue.js';
import { applyKeyCase } from '../../input/key-case.js';
import type { Key } from '../../input/place.js';
import type { Dictionary } from '../../values/records.js';
import type { Settings } from '../definition/settings.js';
import type { Spec } from '../definition/spec.js';
import type { FieldNode, RootNode } from '../nodes/nodes.js';
import type { BuildCache } from './node-cache.js';

/** The object that a field's `ref`s and conditions look into. */
export interface ShapeScope {
  shape: Dictionary;
  /** The shape as its author wrote it, where `shape` is a copy that each build makes anew. */
  written?: Dictionary;
  settings: Settings;
  /** The enclosing object and its member that leads here, or what stands in the way. */
  outer: { scope: ShapeScope; member: string } | Barrier | undefined;
  /** For each member that a `../` leads out of, the members that it leads to. */
  outerRefs: Map<string, string[]>;
  /** Whether a `../` leads out of this object. */
  refersToOuter: boolean;
}

/** What a `lazy` function gave, and the fields that have been built of it. */
export interface LazyEntry {
  target: Spec;
  built: [options: Dictionary, env: BuildEnv, field: FieldNode][];
}

/** What `../` cannot reach out of. */
export type Barrier = 'oneOf' | 'lazy';

/** Where a field stands, and all that it takes from its surroundings. */
export interface BuildEnv {
  where: string;
  role: 'root' | 'member' | 'item' | 'position' | 'alternative';
  settings: Settings;
  /** `undefined` in a field defined on its own, whose siblings are not known yet. */
  scope: ShapeScope | undefined;
  /** The name of the member of `scope` that this field is, or is inside. */
  member: string;
  /** Set if a union or a `lazy` lies between that member and this field. */
  barrier: Barrier | undefined;
  /** The last of the input keys that a member reads. */
  inputKey: Key | undefined;
  isPartial: boolean;
  /** Defaults are read without `castFunc` or `numberLocale`, and vetted without any callback. */
  purpose: 'input' | 'default' | 'schemaCheck';
  /** Whether what is read here comes from JSON text or a default. */
  isInJson: boolean;
  /** Whether it is inside a `oneOf`. */
  isInUnion: boolean;
  /** Whether `keepValid`, or a `unique` further out, asks for what is read here as it was before any `into`. */
  keepsUntransformed: boolean;
  builder: Builder;
}

/** What all the sites under one root have in common. */
export interface Builder {
  /** Whether unknown keys are stripped whatever the schema says, as in headers and cookies. */
  ignoresUnknown: boolean;
  /** By `lazy` function, what has been built for it, so that recursion comes back to the same node. */
  lazies: Map<() => unknown, LazyEntry>;
  inlineShapes: WeakMap<object, BuildCache>;
  throwIfNeedsParent: RootNode['throwIfNeedsParent'];
  build(written: unknown, env: BuildEnv): FieldNode;
  /** Casts a default, to vet it. */
  casterFor(field: FieldNode): (raw: unknown) => { value?: unknown; errors?: Issue[] };
}

export const childName = ({ where }: BuildEnv, name: string): string => (where ? `${where}.${name}` : name);

/** The path of input keys that a member reads. */
export function inputPath(name: string, { from }: Dictionary, settings: Settings): Key[] {
  if (from === undefined) return [applyKeyCase(name, settings)];
  if (typeof from === 'string') return [from];
  return [from].flat().map((key, index) => (index === 0 ? String(key) : (key as Key)));
}

/** Whether a field is a nested object that reads its parent's keys. */
export const usesParentKeys = ({ from }: Dictionary): boolean => Array.isArray(from) && from.length === 0;

/**
 * A changed copy of a site, made without spreading: V8 gives each spread of a spread a new hidden class, which is slow.
 */
export function envWith(env: BuildEnv, changes: Partial<BuildEnv>): BuildEnv {
  const copy: BuildEnv = {
    where: env.where,
    role: env.role,
    settings: env.settings,
    scope: env.scope,
    member: env.member,
    barrier: env.barrier,
    inputKey: env.inputKey,
    isPartial: env.isPartial,
    purpose: env.purpose,
    isInJson: env.isInJson,
    isInUnion: env.isInUnion,
    keepsUntransformed: env.keepsUntransformed,
    builder: env.builder,
  };
  return Object.assign(copy, changes);
}
