import type { Key } from '../input/place.js';
import { casesOf } from '../json-schema/cases.js';
import { beats, filterOrKeepAll, findIrrelevant, type SchemaInspector } from '../schema/nodes/union-rule.js';
import { isBytes } from '../values/kinds.js';
import type { Dictionary } from '../values/records.js';
import { type Allowed, type AllowedList, type AllowedObject, allowedBy, type Property, schemaAt } from './allowed.js';
import { hasDeclaredType, strictText, textOf } from './singles.js';
import { declaresKeyOf, inJsonForm, isMissing, Unwritable, under, valueAt } from './values.js';

// Chooses the alternative of a union that an object or list is written by. It only looks, and so writes nothing twice.

/** What takes a single value as it is, what takes one that strict mode converts, and what takes a value whole. */
const SINGLE = { kind: 'single' } as const;
const CONVERTED = { kind: 'converted' } as const;
const WHOLE = { kind: 'whole' } as const;

type Composite = AllowedObject | AllowedList;
type Type = Composite | typeof SINGLE | typeof CONVERTED | typeof WHOLE;

const isSingle = (value: unknown): boolean => typeof value !== 'object' && !isMissing(value);

function partAt(holder: unknown, key: Key): unknown {
  try {
    const part = valueAt(holder as Dictionary, key as string);
    return isBytes(part) ? part : inJsonForm(part, key);
  } catch (error) {
    // The chosen alternative may leave this part out. If it does not, writing the part throws the same error.
    if (error instanceof Unwritable) return null;
    throw error;
  }
}

/** Whether a value, after its `toJSON`, is written as a literal of a key's: SQLite's `1` as `true`, in strict mode. */
function isWrittenAs(literal: unknown, value: unknown, { schema }: Property, isStrict: boolean): boolean {
  if (literal === value || (typeof value === 'bigint' && `${literal}` === `${value}`)) return true;
  return isStrict && isSingle(value) && strictText(value, allowedBy(schema, true)) === JSON.stringify(literal);
}

function isMet(property: Property, record: Dictionary, isLenient: boolean, isStrict: boolean): boolean {
  const { key, isRequired, needsValue, standIn, literals } = property;
  const value = valueAt(record, key);
  if (isMissing(value)) return !(isLenient ? needsValue : isRequired) || standIn !== undefined;
  if (literals === undefined || literals.includes(value)) return true;
  if (value === null) return !isRequired || (isStrict && standIn !== undefined);
  const plain = partAt(record, key);
  return literals.some((literal) => isWrittenAs(literal, plain, property, isStrict));
}

function meetsAll({ properties, isStrict }: AllowedObject, record: Dictionary, onlyRequired: boolean): boolean {
  for (const property of properties.values()) {
    if ((property.isRequired || !onlyRequired) && !isMet(property, record, onlyRequired, isStrict)) return false;
  }
  return true;
}

/** Whether no reading could make the value one of the key's: `null` where it is required, or a word where it takes no text. */
function isMisfit({ key, schema, needsValue }: Property, record: Dictionary): boolean {
  const value = valueAt(record, key);
  const isWord = typeof value === 'string' && Number.isNaN(Number(value)) && !/^(?:true|false)$/.test(value);
  if (!isWord && !(value === null && needsValue)) return false;
  const wanted = isWord ? 'string' : 'null';
  return (
    !(wanted === 'null' && (schema as Dictionary).nullable) &&
    casesOf(schema).every(({ type }) => type !== undefined && type !== wanted)
  );
}

function fieldAt(type: Type, key: Key): unknown {
  if (type.kind === 'list') return type.positions[key as number] ?? type.rest;
  return type.kind === 'object' ? schemaAt(type, key as string) : type.kind === 'whole' || undefined;
}

/** An object's own keys, and those that the types declare, since a getter is among no object's own keys. */
function keysOf(value: object, types: readonly Type[]): string[] {
  const declared = types.flatMap((type) => (type.kind === 'object' ? [...type.properties.keys()] : []));
  return [...new Set([...Object.keys(value), ...declared])].filter(
    (key) => !isMissing(valueAt(value as Dictionary, key)),
  );
}

/** Whether strict mode would refuse one of the single values or nulls that stand directly in an object or list. */
function holdsWrongType(type: Composite, value: object): boolean {
  if (type.kind === 'list' && (value as unknown[]).length < type.minLength) return true;
  const keys: Key[] = Array.isArray(value) ? [...value.keys()] : keysOf(value, [type]);
  return keys.some((key) => {
    const schema = fieldAt(type, key);
    if (schema === undefined) return false;
    const [allowed, part] = [allowedBy(schema, true), partAt(value, key) ?? null];
    if (part !== null) return isSingle(part) && strictText(part, allowed) === undefined;
    const property = type.kind === 'object' ? type.properties.get(key as string) : undefined;
    return allowed.refusesNull && (!property || (property.needsValue && property.standIn === undefined));
  });
}

function holdsMisfit(type: Composite, value: object): boolean {
  if (type.isStrict) return holdsWrongType(type, value);
  return type.kind === 'object' && [...type.properties.values()].some((one) => isMisfit(one, value as Dictionary));
}

function objectsByTag(
  { key, objects }: NonNullable<Allowed['tag']>,
  record: Dictionary,
  isStrict: boolean,
): AllowedObject[] {
  const value = partAt(record, key);
  const found =
    objects.get(value === null && isStrict ? undefined : value) ??
    [...objects].find(
      ([tag, { properties }]) => tag !== undefined && isWrittenAs(tag, value, properties.get(key)!, isStrict),
    )?.[1];
  return found ? [found] : [];
}

/** The objects whose required keys and literals a record has. */
function objectsFor({ objects, tag, isStrict }: Allowed, record: Dictionary): AllowedObject[] {
  if (tag) return objectsByTag(tag, record, isStrict);
  const isMap = ({ properties, others }: AllowedObject): boolean => properties.size === 0 && others.length > 0;
  let fitting = objects.filter((one) => !isMap(one) && meetsAll(one, record, false));
  if (fitting.length === 0) {
    // An optional key with a value that is not listed is no reason to refuse the one object that is left.
    const nearly = objects.filter((one) => !isMap(one) && meetsAll(one, record, true));
    if (nearly.length === 1) fitting = nearly;
  }
  // An object that would come out empty is no rival to one that has the value's keys, even if one of those is `null`.
  fitting = filterOrKeepAll(fitting, (one) => one.others.length > 0 || declaresKeyOf(one, record));
  // An object that the value cannot be must not let out the keys that only it declares.
  fitting = filterOrKeepAll(fitting, (one) => !holdsMisfit(one, record));
  // A map would let out the keys that the object leaves out.
  if (fitting.some((one) => declaresKeyOf(one, record))) return fitting;
  const maps = filterOrKeepAll(objects.filter(isMap), (one) => !holdsMisfit(one, record));
  return objects.filter((one) => maps.includes(one) || fitting.includes(one));
}

function compositesFor(allowed: Allowed, value: object): Type[] {
  const takesLength = ({ positions, minLength, rest }: AllowedList, length: number): boolean =>
    rest !== undefined || (length >= minLength && length <= positions.length);
  const types = Array.isArray(value)
    ? filterOrKeepAll(
        allowed.lists.filter((list) => takesLength(list, value.length)),
        (list) => !holdsMisfit(list, value),
      )
    : objectsFor(allowed, value as Dictionary);
  return types.length === 0 && allowed.takesAnything ? [WHOLE] : types;
}

/** The types that may write a part of the value that is being chosen for. */
function typesFor(allowed: Allowed, part: unknown): Type[] {
  const { isStrict, takesSingles } = allowed;
  if (typeof part !== 'object') {
    if (!isStrict) return takesSingles ? [SINGLE] : [];
    return hasDeclaredType(part, allowed) ? [SINGLE] : strictText(part, allowed) === undefined ? [] : [CONVERTED];
  }
  if (isBytes(part) && allowed.takesText) return [SINGLE];
  const text = takesSingles ? textOf(part!, part!, allowed) : undefined;
  if (text !== undefined) return typesFor(allowed, text);
  const types = compositesFor(allowed, part!);
  return isStrict ? types.filter((type) => type === WHOLE || !holdsWrongType(type as Composite, part!)) : types;
}

/** Whether an object is written with a default in it or, in strict mode, without one of its nulls. */
const changesKeys = ({ properties, isStrict }: AllowedObject, record: Dictionary): boolean =>
  [...properties.values()].some(({ key, schema, standIn }) => {
    const value = valueAt(record, key);
    return value === null ? allowedBy(schema, isStrict).refusesNull : standIn !== undefined && isMissing(value);
  });

const structureOf = (isStrict: boolean): SchemaInspector<unknown, Type> => ({
  typesFor: (schema, value) => typesFor(allowedBy(schema, isStrict), value),
  matchesAsIs: (type, value) => (type.kind === 'object' ? !changesKeys(type, value as Dictionary) : type !== CONVERTED),
  entriesOf(value, types) {
    if (Array.isArray(value)) return value.map((_, at) => [at, partAt(value, at) ?? null] as const).filter(Boolean);
    const isLookedAt = (key: string): boolean => types.every((type) => fieldAt(type, key) !== undefined);
    return keysOf(value as object, types).map(
      (key) => [key, (isLookedAt(key) ? partAt(value, key) : null) ?? null] as const,
    );
  },
  fieldAt,
  declares: (type, key) => type.kind === 'object' && type.properties.has(key),
  keepsAnyKey: (type) => type.kind === 'whole' || (type.kind === 'object' && type.others.length > 0),
});

const USUAL = structureOf(false);
const STRICT = structureOf(true);

function refusal({ objects, lists, tag }: Allowed, value: object): unknown {
  const isList = Array.isArray(value);
  if ((isList ? lists : objects).length === 0) {
    const wanted = objects.length > 0 ? 'an object' : lists.length > 0 ? 'a list' : 'a single value';
    return new Unwritable(`is ${isList ? 'a list' : 'an object'}, where the schema has ${wanted}`);
  }
  if (isList || !tag) {
    const required = objects.flatMap(({ properties }) => [...properties.values()].filter((one) => one.needsValue));
    const absent = required.filter(({ key }) => isMissing(valueAt(value as Dictionary, key)));
    return new Unwritable(
      'fits no alternative of its union',
      absent.map(({ key }) => [key]),
    );
  }
  return under(
    tag.key,
    isMissing(partAt(value, tag.key)) ? new Unwritable('is required', [[]]) : new Unwritable('is no known tag'),
  );
}

/** The object or list that a value is written by. `undefined` if it leaves whole. */
export function choose(allowed: Allowed, value: object): Composite | undefined {
  const structure = allowed.isStrict ? STRICT : USUAL;
  const all: Type[] = Array.isArray(value) ? allowed.lists : allowed.objects;
  const fitting = compositesFor(allowed, value);
  const isIrrelevant = all.length > 1 && !allowed.tag ? findIrrelevant(structure, all, value) : [];
  let chosen: Type | undefined;
  for (const type of fitting) {
    if (!isIrrelevant[all.indexOf(type)] && (!chosen || beats(structure, type, chosen, value))) chosen = type;
  }
  if (chosen === undefined) throw refusal(allowed, value);
  return chosen === WHOLE ? undefined : (chosen as Composite);
}
