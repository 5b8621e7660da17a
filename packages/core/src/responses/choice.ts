import type { Key } from '../input/place.js';
import { casesOf } from '../json-schema/cases.js';
import { beats, narrowed, passedOver, type Structure } from '../schema/nodes/union-rule.js';
import type { Dictionary } from '../values/records.js';
import { type Allowed, type AllowedList, type AllowedObject, allowedBy, type Property, schemaAt } from './allowed.js';
import { inJsonForm, isMissing, Unwritable, under, valueAt } from './values.js';

// Chooses the alternative of a union that an object or list is written by. It only looks, and so writes nothing twice.

/** What takes a single value, and what takes a value whole. */
const SINGLE = { kind: 'single' } as const;
const WHOLE = { kind: 'whole' } as const;

type Type = AllowedObject | AllowedList | typeof SINGLE | typeof WHOLE;

function partAt(holder: unknown, key: Key): unknown {
  try {
    return inJsonForm(valueAt(holder as Dictionary, key as string), key);
  } catch (error) {
    // The chosen alternative may leave this part out. If it does not, writing the part throws the same error.
    if (error instanceof Unwritable) return null;
    throw error;
  }
}

function isMet(
  { key, isRequired, needsValue, standIn, literals }: Property,
  record: Dictionary,
  isLenient: boolean,
): boolean {
  const value = valueAt(record, key);
  if (isMissing(value)) return !(isLenient ? needsValue : isRequired) || standIn !== undefined;
  if (literals === undefined || literals.includes(value) || (value === null && !isRequired)) return true;
  const plain = partAt(record, key);
  return literals.some((literal) => literal === plain || (typeof plain === 'bigint' && `${literal}` === `${plain}`));
}

function meetsAll({ properties }: AllowedObject, record: Dictionary, onlyRequired: boolean): boolean {
  for (const property of properties.values()) {
    if ((property.isRequired || !onlyRequired) && !isMet(property, record, onlyRequired)) return false;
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

const holdsMisfit = ({ properties }: AllowedObject, record: Dictionary): boolean =>
  [...properties.values()].some((property) => isMisfit(property, record));

const declaresKeyOf = ({ properties }: AllowedObject, record: Dictionary): boolean =>
  [...properties.keys()].some((key) => !isMissing(valueAt(record, key)));

/** The objects whose required keys and literals a record has. */
function objectsFor({ objects, tag }: Allowed, record: Dictionary): AllowedObject[] {
  if (tag) return [tag.objects.get(partAt(record, tag.key)) ?? []].flat();
  const isMap = ({ properties, others }: AllowedObject): boolean => properties.size === 0 && others.length > 0;
  let fitting = objects.filter((one) => !isMap(one) && meetsAll(one, record, false));
  if (fitting.length === 0) {
    // An optional key with a value that is not listed is no reason to refuse the one object that is left.
    const nearly = objects.filter((one) => !isMap(one) && meetsAll(one, record, true));
    if (nearly.length === 1) fitting = nearly;
  }
  // An object that the value cannot be must not let out the keys that only it declares.
  fitting = narrowed(fitting, (one) => !holdsMisfit(one, record));
  // A map would let out the keys that the object leaves out.
  if (fitting.some((one) => declaresKeyOf(one, record))) return fitting;
  return objects.filter((one) => isMap(one) || fitting.includes(one));
}

function typesOf(allowed: Allowed, value: unknown): Type[] {
  if (typeof value !== 'object') return allowed.takesSingles ? [SINGLE] : [];
  const types = Array.isArray(value)
    ? allowed.lists.filter(({ positions, rest }) => rest !== undefined || positions.length === value.length)
    : objectsFor(allowed, value as Dictionary);
  return types.length === 0 && allowed.takesAnything ? [WHOLE] : types;
}

const RESPONSES: Structure<unknown, Type> = {
  typesFor: (schema, value) => typesOf(allowedBy(schema), value),
  owns: (type, value) =>
    type.kind !== 'object' ||
    [...type.properties.values()].every(
      ({ key, standIn }) => standIn === undefined || !isMissing(valueAt(value as Dictionary, key)),
    ),
  partsOf(value, types) {
    if (Array.isArray(value)) return value.map((_, at) => [at, partAt(value, at) ?? null] as const).filter(Boolean);
    if (typeof value !== 'object' || value === null) return [];
    // A getter is among no object's own keys.
    const declared = types.flatMap((type) => (type.kind === 'object' ? [...type.properties.keys()] : []));
    const keys = [...new Set([...Object.keys(value), ...declared])];
    const isLookedAt = (key: string): boolean => types.every((type) => RESPONSES.fieldAt(type, key) !== undefined);
    return keys
      .filter((key) => !isMissing(valueAt(value as Dictionary, key)))
      .map((key) => [key, isLookedAt(key) ? partAt(value, key) : null] as const);
  },
  fieldAt(type, key) {
    if (type.kind === 'list') return type.positions[key as number] ?? type.rest;
    return type.kind === 'object' ? schemaAt(type, key as string) : type.kind === 'whole' || undefined;
  },
  declares: (type, key) => type.kind === 'object' && type.properties.has(key),
  keepsAnyKey: (type) => type.kind === 'whole' || (type.kind === 'object' && type.others.length > 0),
};

function refusal({ objects, lists, tag }: Allowed, value: object): unknown {
  const isList = Array.isArray(value);
  if ((isList ? lists : objects).length === 0) {
    const wanted = objects.length > 0 ? 'an object' : lists.length > 0 ? 'a list' : 'a single value';
    return new Unwritable(`is ${isList ? 'a list' : 'an object'}, where the schema has ${wanted}`);
  }
  if (isList || !tag) return new Unwritable('fits no alternative of its union');
  return under(tag.key, new Unwritable(isMissing(partAt(value, tag.key)) ? 'is required' : 'is no known tag'));
}

/** The object or list that a value is written by. `undefined` if it leaves whole. */
export function choose(allowed: Allowed, value: object): AllowedObject | AllowedList | undefined {
  const all: Type[] = Array.isArray(value) ? allowed.lists : allowed.objects;
  const fitting = typesOf(allowed, value);
  const isPassedOver = all.length > 1 && !allowed.tag ? passedOver(RESPONSES, all, value) : [];
  let chosen: Type | undefined;
  for (const type of fitting) {
    if (!isPassedOver[all.indexOf(type)] && (!chosen || beats(RESPONSES, type, chosen, value))) chosen = type;
  }
  if (chosen === undefined) throw refusal(allowed, value);
  return chosen === WHOLE ? undefined : (chosen as AllowedObject | AllowedList);
}
