import type { Key } from '../input/place.js';
import { casesOf } from '../json-schema/cases.js';
import { beats, filterOrKeepAll, findIrrelevant, type SchemaInspector } from '../schema/nodes/union-rule.js';
import { isBytes } from '../values/kinds.js';
import type { Dictionary } from '../values/records.js';
import { hasDeclaredType, scalarTextOf, strictJsonOf } from './scalars.js';
import {
  type AllowedList,
  type AllowedObject,
  type AllowedShape,
  allowedShapeOf,
  type Property,
  schemaAt,
} from './shapes.js';
import { declaresKeyOf, isMissing, prependKey, SerializeError, toJsonValue, valueAt } from './values.js';

// Chooses the alternative of a union with which to serialize an object or list. It only inspects the value, so nothing
// is serialized twice.

/**
 * The alternatives that are no object or list: a scalar that matches, a scalar that strict mode converts, and `any`.
 */
const SCALAR = { kind: 'scalar' } as const;
const CONVERTED = { kind: 'converted' } as const;
const WHOLE = { kind: 'whole' } as const;

type Composite = AllowedObject | AllowedList;
type Type = Composite | typeof SCALAR | typeof CONVERTED | typeof WHOLE;

const isScalar = (value: unknown): boolean => typeof value !== 'object' && !isMissing(value);

/** Returns a child as it would be serialized, after its `toJSON`. Bytes stay bytes. */
function childAt(container: unknown, key: Key): unknown {
  try {
    const child = valueAt(container as Dictionary, key as string);
    return isBytes(child) ? child : toJsonValue(child, key);
  } catch (error) {
    // The chosen alternative may strip this child. If it does not, serializing the child throws the same error.
    if (error instanceof SerializeError) return null;
    throw error;
  }
}

/** Whether a value would be serialized as this literal. In strict mode, SQLite's `1` is serialized as `true`. */
function isWrittenAs(literal: unknown, value: unknown, { schema }: Property, isStrict: boolean): boolean {
  if (literal === value || (typeof value === 'bigint' && `${literal}` === `${value}`)) return true;
  return isStrict && isScalar(value) && strictJsonOf(value, allowedShapeOf(schema, true)) === JSON.stringify(literal);
}

/**
 * Whether a record has the key, if it is required, and a listed value for it. With `isNearMatch`, a key may be missing
 * if it is required but accepts `undefined`, as `z.any()` does.
 */
function satisfies(property: Property, record: Dictionary, isNearMatch: boolean, isStrict: boolean): boolean {
  const { key, isRequired, needsValue, defaultValue, literals } = property;
  const value = valueAt(record, key);
  if (isMissing(value)) return !(isNearMatch ? needsValue : isRequired) || defaultValue !== undefined;
  if (literals === undefined || literals.includes(value)) return true;
  if (value === null) return !isRequired || (isStrict && defaultValue !== undefined);
  const plain = childAt(record, key);
  return literals.some((literal) => isWrittenAs(literal, plain, property, isStrict));
}

/** A near match is the second try, when no object matches exactly. It ignores the optional keys. */
function satisfiesAll({ properties, isStrict }: AllowedObject, record: Dictionary, isNearMatch: boolean): boolean {
  for (const property of properties.values()) {
    if ((property.isRequired || !isNearMatch) && !satisfies(property, record, isNearMatch, isStrict)) return false;
  }
  return true;
}

/**
 * Whether a key's value cannot match even after conversion: `null` for a required key, or `'abc'` where no string is
 * allowed.
 */
function isMismatch({ key, schema, needsValue }: Property, record: Dictionary): boolean {
  const value = valueAt(record, key);
  const isPlainText = typeof value === 'string' && Number.isNaN(Number(value)) && !/^(?:true|false)$/.test(value);
  if (!isPlainText && !(value === null && needsValue)) return false;
  const wanted = isPlainText ? 'string' : 'null';
  return (
    !(wanted === 'null' && (schema as Dictionary).nullable) &&
    casesOf(schema).every(({ type }) => type !== undefined && type !== wanted)
  );
}

function fieldAt(type: Type, key: Key): unknown {
  if (type.kind === 'list') return type.positions[key as number] ?? type.rest;
  return type.kind === 'object' ? schemaAt(type, key as string) : type.kind === 'whole' || undefined;
}

/**
 * Returns the keys that have a value. It also tries the keys that the types declare, since a class's getters are not
 * own keys.
 */
function keysOf(value: object, types: readonly Type[]): string[] {
  const declared = types.flatMap((type) => (type.kind === 'object' ? [...type.properties.keys()] : []));
  return [...new Set([...Object.keys(value), ...declared])].filter(
    (key) => !isMissing(valueAt(value as Dictionary, key)),
  );
}

/** Whether strict mode would reject a scalar or `null` that is directly inside the object or list. */
function containsWrongType(type: Composite, value: object): boolean {
  if (type.kind === 'list' && (value as unknown[]).length < type.minLength) return true;
  const keys: Key[] = Array.isArray(value) ? [...value.keys()] : keysOf(value, [type]);
  return keys.some((key) => {
    const schema = fieldAt(type, key);
    if (schema === undefined) return false;
    const [allowed, child] = [allowedShapeOf(schema, true), childAt(value, key) ?? null];
    if (child !== null) return isScalar(child) && strictJsonOf(child, allowed) === undefined;
    const property = type.kind === 'object' ? type.properties.get(key as string) : undefined;
    return allowed.rejectsNull && (!property || (property.needsValue && property.defaultValue === undefined));
  });
}

function containsMismatch(type: Composite, value: object): boolean {
  if (type.isStrict) return containsWrongType(type, value);
  return (
    type.kind === 'object' &&
    [...type.properties.values()].some((property) => isMismatch(property, value as Dictionary))
  );
}

function objectsByTag(
  { key, objects }: NonNullable<AllowedShape['tag']>,
  record: Dictionary,
  isStrict: boolean,
): AllowedObject[] {
  const value = childAt(record, key);
  // The entry for `undefined` is the branch whose tag has a default. Strict mode treats `null` as missing.
  const found =
    objects.get(value === null && isStrict ? undefined : value) ??
    [...objects].find(
      ([tag, { properties }]) => tag !== undefined && isWrittenAs(tag, value, properties.get(key)!, isStrict),
    )?.[1];
  return found ? [found] : [];
}

/**
 * Returns the object alternatives that a record may be: those whose required keys and literals it has, narrowed step by
 * step.
 */
function objectsFor({ objects, tag, isStrict }: AllowedShape, record: Dictionary): AllowedObject[] {
  if (tag) return objectsByTag(tag, record, isStrict);
  const isMap = ({ properties, mapEntries }: AllowedObject): boolean => properties.size === 0 && mapEntries.length > 0;
  let candidates = objects.filter((object) => !isMap(object) && satisfiesAll(object, record, false));
  if (candidates.length === 0) {
    // If only one object has its required keys, an unlisted value in one of its optional keys does not rule it out.
    const nearMatches = objects.filter((object) => !isMap(object) && satisfiesAll(object, record, true));
    if (nearMatches.length === 1) candidates = nearMatches;
  }
  // An object that would come out empty loses to one that declares a key of the value, even a key that is `null`.
  candidates = filterOrKeepAll(candidates, (object) => object.mapEntries.length > 0 || declaresKeyOf(object, record));
  // An object that the value cannot be must not be chosen, because it would send the keys that only it declares.
  candidates = filterOrKeepAll(candidates, (object) => !containsMismatch(object, record));
  // An object that matches wins over a map, which would send the keys that the object strips.
  if (candidates.some((object) => declaresKeyOf(object, record))) return candidates;
  const maps = filterOrKeepAll(objects.filter(isMap), (object) => !containsMismatch(object, record));
  return objects.filter((object) => maps.includes(object) || candidates.includes(object));
}

function compositesFor(allowed: AllowedShape, value: object): Type[] {
  const acceptsLength = ({ positions, minLength, rest }: AllowedList, length: number): boolean =>
    rest !== undefined || (length >= minLength && length <= positions.length);
  const types = Array.isArray(value)
    ? filterOrKeepAll(
        allowed.lists.filter((list) => acceptsLength(list, value.length)),
        (list) => !containsMismatch(list, value),
      )
    : objectsFor(allowed, value as Dictionary);
  return types.length === 0 && allowed.acceptsAnything ? [WHOLE] : types;
}

/** Returns the alternatives that may serialize a child of the value for which an alternative is being chosen. */
function typesFor(allowed: AllowedShape, child: unknown): Type[] {
  const { isStrict, acceptsScalars } = allowed;
  if (typeof child !== 'object') {
    if (!isStrict) return acceptsScalars ? [SCALAR] : [];
    return hasDeclaredType(child, allowed) ? [SCALAR] : strictJsonOf(child, allowed) === undefined ? [] : [CONVERTED];
  }
  if (isBytes(child) && allowed.acceptsString) return [SCALAR];
  // An object such as a `Long` counts as its digits. `childAt` has called its `toJSON` already.
  const text = acceptsScalars ? scalarTextOf(child!, child!, allowed) : undefined;
  if (text !== undefined) return typesFor(allowed, text);
  const types = compositesFor(allowed, child!);
  return isStrict ? types.filter((type) => type === WHOLE || !containsWrongType(type as Composite, child!)) : types;
}

/** Whether serializing would add a default to the object or, in strict mode, drop one of its nulls. */
const changesKeys = ({ properties, isStrict }: AllowedObject, record: Dictionary): boolean =>
  [...properties.values()].some(({ key, schema, defaultValue }) => {
    const value = valueAt(record, key);
    return value === null
      ? allowedShapeOf(schema, isStrict).rejectsNull
      : defaultValue !== undefined && isMissing(value);
  });

const inspectorFor = (isStrict: boolean): SchemaInspector<unknown, Type> => ({
  typesFor: (schema, value) => typesFor(allowedShapeOf(schema, isStrict), value),
  matchesAsIs: (type, value) => (type.kind === 'object' ? !changesKeys(type, value as Dictionary) : type !== CONVERTED),
  entriesOf(value, types) {
    if (Array.isArray(value))
      return value.map((_, index) => [index, childAt(value, index) ?? null] as const).filter(Boolean);
    const isInEveryType = (key: string): boolean => types.every((type) => fieldAt(type, key) !== undefined);
    return keysOf(value as object, types).map(
      (key) => [key, (isInEveryType(key) ? childAt(value, key) : null) ?? null] as const,
    );
  },
  fieldAt,
  declares: (type, key) => type.kind === 'object' && type.properties.has(key),
  keepsAnyKey: (type) => type.kind === 'whole' || (type.kind === 'object' && type.mapEntries.length > 0),
});

const LENIENT = inspectorFor(false);
const STRICT = inspectorFor(true);

function noMatchError({ objects, lists, tag }: AllowedShape, value: object): unknown {
  const isList = Array.isArray(value);
  if ((isList ? lists : objects).length === 0) {
    const wanted = objects.length > 0 ? 'an object' : lists.length > 0 ? 'a list' : 'a single value';
    return new SerializeError(`is ${isList ? 'a list' : 'an object'}, where the schema has ${wanted}`);
  }
  if (isList || !tag) {
    const required = objects.flatMap(({ properties }) =>
      [...properties.values()].filter(({ needsValue }) => needsValue),
    );
    const absent = required.filter(({ key }) => isMissing(valueAt(value as Dictionary, key)));
    return new SerializeError(
      'fits no alternative of its union',
      absent.map(({ key }) => [key]),
    );
  }
  return prependKey(
    tag.key,
    isMissing(childAt(value, tag.key))
      ? new SerializeError('is required', [[]])
      : new SerializeError('is no known tag'),
  );
}

/**
 * Returns the object or list alternative to serialize a value with, or `undefined` to send it whole. Throws if none
 * matches.
 */
export function chooseAlternative(allowed: AllowedShape, value: object): Composite | undefined {
  const inspector = allowed.isStrict ? STRICT : LENIENT;
  const all: Type[] = Array.isArray(value) ? allowed.lists : allowed.objects;
  const candidates = compositesFor(allowed, value);
  const isIrrelevant = all.length > 1 && !allowed.tag ? findIrrelevant(inspector, all, value) : [];
  let chosen: Type | undefined;
  for (const type of candidates) {
    if (!isIrrelevant[all.indexOf(type)] && (!chosen || beats(inspector, type, chosen, value))) chosen = type;
  }
  if (chosen === undefined) throw noMatchError(allowed, value);
  return chosen === WHOLE ? undefined : (chosen as Composite);
}
