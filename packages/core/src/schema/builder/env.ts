import type { Issue } from '../../errors/issue.js';
import { applyKeyCase } from '../../input/key-case.js';
import type { Key } from '../../input/place.js';
import type { Dictionary } from '../../values/records.js';
import type { Settings } from '../definition/settings.js';
import type { Spec } from '../definition/spec.js';
import type { FieldNode, RootNode } from '../nodes/nodes.js';
import type { BuildCache } from './node-cache.js';

/** The object in which a field's `ref`s and conditions look up siblings. */
export interface ShapeScope {
  shape: Dictionary;
  /** The shape as the user wrote it, if `shape` is a copy, as in a branch of `variants`. */
  written?: Dictionary;
  settings: Settings;
  /** The enclosing object and its member that contains this one, or the barrier that hides it. */
  outer: { scope: ShapeScope; member: string } | Barrier | undefined;
  /** For each member with a `../` inside it, the names of the siblings that it refers to. */
  outerRefs: Map<string, string[]>;
  /** Whether a `../` refers to something outside this object. */
  refersToOuter: boolean;
}

/** What a `lazy` function returned, and the fields that have been built from it. */
export interface LazyEntry {
  target: Spec;
  built: [options: Dictionary, env: BuildEnv, field: FieldNode][];
}

/** What a `../` cannot cross. */
export type Barrier = 'oneOf' | 'lazy';

/** What the builder knows while it builds one field: where the field is, and everything that it inherits. */
export interface BuildEnv {
  /** The field's name in a `SchemaError`, such as `lines[].sku`. */
  where: string;
  /** `'position'` is an item of a tuple, a key of a map or a tag: a value that cannot be left out. */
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
  /**
   * What the field will cast. `'default'` is its own default, which is cast without `castFunc` or `numberLocale`.
   * `'schemaCheck'` validates a default or a tag at definition, and runs no callbacks.
   */
  purpose: 'input' | 'default' | 'schemaCheck';
  /** Whether what is read here comes from JSON text or a default. */
  isInJson: boolean;
  /** Whether it is inside a `oneOf`. */
  isInUnion: boolean;
  /** Whether `keepValid`, or a `unique` further out, needs the value as it was before any `into`. */
  keepsUntransformed: boolean;
  builder: Builder;
}

/** The state that all the fields under one root share while they are built. */
export interface Builder {
  /** Whether unknown keys are stripped whatever the schema says, as in headers and cookies. */
  ignoresUnknown: boolean;
  /** What has been built for each `lazy` function, so that recursion comes back to the same node. */
  lazies: Map<() => unknown, LazyEntry>;
  inlineShapes: WeakMap<object, BuildCache>;
  throwIfNeedsParent: RootNode['throwIfNeedsParent'];
  build(written: unknown, env: BuildEnv): FieldNode;
  /** Returns a function that casts by a field, for validating a default or a tag. */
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

/** Returns a changed copy. It avoids spreading, because V8 gives each spread of a spread a new hidden class. */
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
