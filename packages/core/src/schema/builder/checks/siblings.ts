import { throwSchemaError } from '../../../errors/exceptions.js';
import { Invalid } from '../../../errors/invalid.js';
import { pathText } from '../../../errors/paths.js';
import { unknownName } from '../../../errors/suggest.js';
import type { Key } from '../../../input/place.js';
import { BUILT_IN_TYPES } from '../../../types/built-in.js';
import type { ScalarType, TypeOptions } from '../../../types/scalar.js';
import { addToGroup, type Dictionary, getOwn } from '../../../values/records.js';
import type { Ref } from '../../definition/ref.js';
import type { Settings } from '../../definition/settings.js';
import { type Spec, toSpec } from '../../definition/spec.js';
import { toCallback } from '../../nodes/callbacks.js';
import type { DynamicArg } from '../../nodes/checks.js';
import { type BuildEnv, inputPath, type ShapeScope } from '../env.js';

// Resolves the names in `ref`s and conditions to sibling fields.

/** Follows the rest of a ref's path inside its sibling's value: for `ref(['range', 'min'])`, it reads `min`. */
export function valueAtRef({ siblingPath }: Ref, siblingValue: unknown): unknown {
  let value = siblingValue;
  for (let index = 1; index < siblingPath.length; index++) {
    value =
      typeof value === 'object' && value !== null ? getOwn(value as Dictionary, String(siblingPath[index])) : undefined;
  }
  return value;
}

const isItem = ({ role }: BuildEnv): boolean => role === 'item' || role === 'position';

interface ResolvedName {
  name: string;
  /** `undefined` if the field or schema has not yet been nested in the object that it refers to. */
  scope: ShapeScope | undefined;
  isOuter: boolean;
}

/**
 * Finds the object that declares a name, going out one object for each `../`. It also records the reference on the
 * scopes that it passes, so that the members in between are deferred.
 */
export function resolveName(written: string, env: BuildEnv): ResolvedName {
  let { scope } = env;
  // Scalar items have no object of their own. If there is nothing further out, `../` means the list's own object.
  const own = written.slice(3);
  if (written.startsWith('../') && isItem(env) && scope && !scope.outer && Object.hasOwn(scope.shape, own)) {
    scope.refersToOuter = true;
    return { name: own, scope, isOuter: false };
  }
  let name = written;
  let viaMember: string | undefined;
  for (; name.startsWith('../') && !(scope && Object.hasOwn(scope.shape, name)); name = name.slice(3)) {
    const outer = scope?.outer;
    if (typeof outer === 'string') throwSchemaError(env.where, `"${written}" cannot reach out of a ${outer}`);
    if (scope) scope.refersToOuter = true;
    [scope, viaMember] = [outer?.scope, outer?.member];
  }
  if (scope && viaMember !== undefined) {
    const names = Object.keys(scope.shape);
    if (names.indexOf(name) >= names.indexOf(viaMember))
      throwSchemaError(env.where, `"${written}" needs "${name}" to be declared before "${viaMember}"`);
    if (!scope.outerRefs.get(viaMember)?.includes(name)) addToGroup(scope.outerRefs, viaMember, name);
  }
  return { name, scope, isOuter: name !== written };
}

/** Builds a dynamic argument that reads a sibling. Throws if the object has no such field. */
export function fromSibling(written: string, env: BuildEnv, derive: DynamicArg['derive']): DynamicArg {
  const { name, scope, isOuter } = resolveName(written, env);
  siblingSpec(written, env);
  if (isOuter && !scope) {
    env.builder.throwIfNeedsParent ??= () =>
      throwSchemaError(env.where, `"${written}" needs an enclosing object, and there is none`);
  }
  return {
    sibling: isOuter ? undefined : name,
    position: Object.keys(scope?.shape ?? {}).indexOf(name),
    outer: isOuter ? scope : undefined,
    callback: undefined,
    derive,
    isShared: isItem(env),
  };
}

/** A rule's argument or a condition that the user wrote as a function of `(data, ctx)`. */
export const fromCallback = (func: unknown, env: BuildEnv, derive: DynamicArg['derive']): DynamicArg => ({
  sibling: undefined,
  position: -1,
  outer: undefined,
  callback: toCallback(func, 1),
  derive,
  isShared: isItem(env),
});

/** Returns a sibling's spec, or `undefined` if its object is not known yet. Throws for an unknown name. */
export function siblingSpec(path: string, env: BuildEnv): Spec | undefined {
  const { where } = env;
  const { name, scope } = resolveName(path, env);
  if (!scope) return undefined;
  const written =
    getOwn(scope.shape, name) ?? throwSchemaError(where, unknownName('sibling field', name, Object.keys(scope.shape)));
  return toSpec(written, where);
}

/** The field under an output key of an object. `undefined` if the schema does not tell which keys there are. */
function fieldInside({ typeSpec }: Spec, key: Key, where: string): Spec | undefined {
  if (typeSpec.kind === 'builtIn' && typeSpec.name !== 'any' && typeSpec.name !== 'file') {
    throwSchemaError(where, `ref looks for "${key}" in a field of type ${typeSpec.name}`);
  }
  if (typeSpec.kind !== 'object' || typeSpec.options.into || typeSpec.options.unknown === 'keep') return undefined;
  const byKey = new Map<string, Spec>();
  for (const [name, written] of Object.entries(typeSpec.shape)) {
    const spec = toSpec(written, where);
    byKey.set(String(spec.options.as ?? name), spec);
  }
  return byKey.get(String(key)) ?? throwSchemaError(where, unknownName('field in ref', String(key), [...byKey.keys()]));
}

/** The field at the end of a ref's path, if the schema tells. Throws if the path cannot exist. */
export function specAtRef({ siblingPath: [name, ...inner] }: Ref, env: BuildEnv): Spec | undefined {
  return inner.reduce((spec, key) => spec && fieldInside(spec, key, env.where), siblingSpec(name, env));
}

/** How an error message names the target of a `ref`: by its `label`, or else by its input path. */
export function labelOf(reference: Ref, env: BuildEnv): string {
  const [written, ...inner] = reference.siblingPath;
  const { name, scope } = resolveName(written, env);
  const spec = siblingSpec(written, env);
  const path = spec ? inputPath(name, spec.options, scope!.settings) : [name];
  return (specAtRef(reference, env)?.options.label as string | undefined) ?? (pathText([...path, ...inner]) || name);
}

/** The type that casts a rule's argument for this field: the field's built-in type, without locale or text options. */
export function argumentType(
  { typeSpec, options }: Spec,
  settings: Settings,
  usesEndOfDay = true,
): ScalarType | undefined {
  if (typeSpec.kind !== 'builtIn') return undefined;
  const { timeZone = settings.timeZone, protocols, endOfDay } = options as TypeOptions;
  return getOwn(BUILT_IN_TYPES, typeSpec.name)?.[0](typeSpec.name, {
    timeZone,
    protocols,
    endOfDay: usesEndOfDay && endOfDay,
  });
}

/** Casts a value written in the schema, such as the `'2024-01-01'` of a `min`. `undefined` if invalid or `null`. */
export function castArgument(type: ScalarType | undefined, written: unknown): unknown {
  const value = type && written !== undefined && written !== null ? type.cast(written) : written;
  return value instanceof Invalid || value === null ? undefined : value;
}
