import { casesOf, propertiesIn, requiredIn, tagOf, valuesIn } from '../json-schema/cases.js';
import { Definition } from '../json-schema/definitions.js';
import { IS_ANY, MAY_BE_UNDEFINED, OPTIONAL_IN_DOCUMENT, TAGGED_BY } from '../json-schema/extensions.js';
import { BIGINT_PATTERN } from '../types/numbers.js';
import type { JsonSchema } from '../types/scalar.js';
import { getOwn, isRecord } from '../values/records.js';
import { ANY, BOOLEAN, DATE, DATETIME, INTEGER, NUMBER, type StrictType, strictTypesOf, TEXT } from './strict-types.js';

// What may leave at each place of a response, worked out from a JSON Schema.

export interface Property {
  key: string;
  schema: unknown;
  /** Whether a union looks for the key when it chooses. */
  isRequired: boolean;
  /** Whether it is an error to write the object without it. */
  needsValue: boolean;
  /** Written in place of a missing value. */
  standIn: unknown;
  /** The values that the schema lists, if it takes no others. */
  literals: unknown[] | undefined;
}

export interface AllowedObject {
  kind: 'object';
  isStrict: boolean;
  properties: Map<string, Property>;
  /** The schemas of a map's keys, each with the pattern that a key must match, if any. */
  others: [pattern: RegExp | undefined, schema: unknown][];
  /** In strict mode, the types of text that a map's keys must have, such as `uuid`. Empty if any key will do. */
  keyTypes: StrictType[];
  /** A cache that write.ts fills: its function for this object. */
  write: ((record: Record<string, unknown>, depth: number) => string) | undefined;
}

export interface AllowedList {
  kind: 'list';
  isStrict: boolean;
  positions: unknown[];
  /** How many of those a tuple must have. */
  minLength: number;
  /** The schema of the items after those. `undefined` for a tuple that has no more. */
  rest: unknown;
  /** A cache that write.ts fills: what `rest` allows. */
  ofRest: Allowed | undefined;
}

export interface Allowed {
  isStrict: boolean;
  takesSingles: boolean;
  /** Whether any of its types is a `string` in JSON Schema. */
  takesText: boolean;
  /** The types of single value that strict mode takes here. */
  strictTypes: StrictType[];
  /** The kinds of single value that are written with no look at `strictTypes`. */
  asIs: Record<'text' | 'number' | 'integer' | 'boolean' | 'date', boolean>;
  refusesNull: boolean;
  /** Whether a `bigint` is written as a JSON number. */
  writesDigits: boolean;
  objects: AllowedObject[];
  lists: AllowedList[];
  /** The key whose value chooses among the objects, if there is one. */
  tag: { key: string; objects: Map<unknown, AllowedObject> } | undefined;
  /** Whether an object or list that none of those takes leaves whole. */
  takesAnything: boolean;
}

export const ANYTHING: JsonSchema = { [IS_ANY]: true };
const NOTHING: JsonSchema = { type: 'null' };

function standInOf(schema: unknown): unknown {
  if (!isRecord(schema)) return undefined;
  if ('default' in schema) return schema.default;
  const inner = schema.$ref instanceof Definition ? [schema.$ref.schema] : ((schema.allOf ?? []) as unknown[]);
  return inner.map(standInOf).find((value) => value !== undefined);
}

function toObject(one: JsonSchema, isStrict: boolean): AllowedObject {
  const { additionalProperties: rest, patternProperties = {}, propertyNames } = one;
  const listed = rest && propertyNames ? valuesIn(propertyNames) : undefined;
  const schemas = [...Object.entries(propertiesIn(one)), ...(listed ?? []).map((key) => [String(key), rest] as const)];
  const required = new Set(requiredIn(one));
  const properties = new Map<string, Property>();
  for (const [key, schema] of schemas) {
    const isRequired = required.has(key);
    const needsValue =
      isRequired && !casesOf(schema).some((one) => one[isStrict ? OPTIONAL_IN_DOCUMENT : MAY_BE_UNDEFINED]);
    const property = { key, schema, isRequired, needsValue, standIn: standInOf(schema) };
    if (!properties.has(key)) properties.set(key, { ...property, literals: valuesIn(schema) });
  }
  const others: AllowedObject['others'] = Object.entries(patternProperties as JsonSchema).map(([source, schema]) => [
    new RegExp(source, source.includes('\\p{') ? 'u' : ''),
    schema,
  ]);
  if (rest && !listed) others.push([undefined, rest]);
  const keys = isStrict && propertyNames ? casesOf(propertyNames) : [];
  const keyTypes = keys.every(({ type }) => type === 'string') ? strictTypesOf(keys) : [];
  return { kind: 'object', isStrict, properties, others, keyTypes, write: undefined };
}

function toList({ prefixItems, items, minItems = 0 }: JsonSchema, isStrict: boolean): AllowedList {
  const positions = (prefixItems ?? []) as unknown[];
  const minLength = Math.min(minItems as number, positions.length);
  const rest = items || (prefixItems ? undefined : ANYTHING);
  return { kind: 'list', isStrict, positions, minLength, rest, ofRest: undefined };
}

/** Remembers what `make` gives for each schema, in each mode. */
function cached<Made>(make: (schema: JsonSchema, isStrict: boolean) => Made): typeof make {
  const [usual, strict] = [new WeakMap<JsonSchema, Made>(), new WeakMap<JsonSchema, Made>()];
  return (schema, isStrict) => {
    const cache = isStrict ? strict : usual;
    return cache.get(schema) ?? cache.set(schema, make(schema, isStrict)).get(schema)!;
  };
}

// There is one for each case, however many fields have it.
const objectOf = cached(toObject);
const listOf = cached(toList);

function tagAmong(cases: JsonSchema[], isStrict: boolean): Allowed['tag'] {
  const key = cases.length > 1 ? tagOf(cases)?.[0] : (cases[0]?.[TAGGED_BY] as string | undefined);
  if (key === undefined) return undefined;
  const objects = new Map<unknown, AllowedObject>();
  for (const one of cases) {
    const object = objectOf(one, isStrict);
    const { literals = [], standIn } = object.properties.get(key)!;
    for (const value of literals) objects.set(value, object);
    if (standIn !== undefined && !objects.has(undefined)) objects.set(undefined, object);
  }
  return objects.size > 0 ? { key, objects } : undefined;
}

/** A bare `type: 'object'` says as little of its keys as a schema with no type does. `properties: {}` says: none. */
export const isUndescribed = ({ type, properties, additionalProperties, patternProperties }: JsonSchema): boolean =>
  type === undefined || (type === 'object' && (properties ?? additionalProperties ?? patternProperties) === undefined);

function toAllowed(schema: JsonSchema, isStrict: boolean): Allowed {
  const cases = casesOf(schema);
  const described = cases.filter((one) => !isUndescribed(one));
  const [objects, lists] = ['object', 'array'].map((type) => described.filter((one) => one.type === type)) as [
    JsonSchema[],
    JsonSchema[],
  ];
  const undescribed = cases.filter(isUndescribed);
  const takesAnything =
    undescribed.some((one) => getOwn(one, IS_ANY)) || (undescribed.length > 0 && objects.length + lists.length === 0);
  const strictTypes = isStrict ? strictTypesOf(cases) : [];
  const takesSingles = isStrict
    ? strictTypes.length > 0
    : cases.some((one) => isUndescribed(one) || !['object', 'array', 'null'].includes(one.type as string));
  const takes = (...types: StrictType[]): boolean =>
    isStrict ? [ANY, ...types].some((type) => strictTypes.includes(type)) : takesSingles;
  return {
    isStrict,
    takesSingles,
    takesText: cases.some(({ type }) => type === 'string'),
    strictTypes,
    asIs: {
      text: takes(TEXT),
      number: takes(NUMBER),
      integer: takes(INTEGER),
      boolean: takes(BOOLEAN),
      date: takes(TEXT, DATE, DATETIME),
    },
    // Another library's `undefined` is outlined as a `null` that no value passes.
    refusesNull: isStrict && !takes() && !cases.some(({ type, not }) => type === 'null' && !not),
    writesDigits:
      cases.some(({ type }) => type === 'integer' || type === 'number') &&
      !cases.some(({ pattern }) => pattern === BIGINT_PATTERN),
    objects: objects.map((one) => objectOf(one, isStrict)),
    lists: lists.map((one) => listOf(one, isStrict)),
    tag: takesAnything ? undefined : tagAmong(objects, isStrict),
    takesAnything,
  };
}

const allowedOf = cached(toAllowed);

export const allowedBy = (schema: unknown, isStrict: boolean): Allowed =>
  allowedOf(isRecord(schema) ? schema : schema === false ? NOTHING : ANYTHING, isStrict);

export function schemaAt({ properties, others }: AllowedObject, key: string): unknown {
  return properties.get(key)?.schema ?? others.find(([pattern]) => pattern?.test(key) ?? true)?.[1];
}
