import { casesOf, propertiesIn, requiredIn, tagOf, valuesIn } from '../json-schema/cases.js';
import { IS_ANY, MAY_BE_UNDEFINED, TAGGED_BY } from '../json-schema/marks.js';
import { Definition } from '../json-schema/named.js';
import { BIGINT_PATTERN } from '../types/numbers.js';
import type { JsonSchema } from '../types/scalar.js';
import { getOwn, isRecord } from '../values/records.js';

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
  properties: Map<string, Property>;
  /** The schemas of a map's keys, each with the pattern that a key must match, if any. */
  others: [pattern: RegExp | undefined, schema: unknown][];
  /** A cache that write.ts fills: its function for this object. */
  write: ((record: Record<string, unknown>, depth: number) => string) | undefined;
}

export interface AllowedList {
  kind: 'list';
  positions: unknown[];
  /** The schema of the items after those. `undefined` for a tuple that has no more. */
  rest: unknown;
  /** A cache that write.ts fills: what `rest` allows. */
  ofRest: Allowed | undefined;
}

export interface Allowed {
  takesSingles: boolean;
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

function toObject(one: JsonSchema): AllowedObject {
  const { additionalProperties: rest, patternProperties = {}, propertyNames } = one;
  const listed = rest && propertyNames ? valuesIn(propertyNames) : undefined;
  const schemas = [...Object.entries(propertiesIn(one)), ...(listed ?? []).map((key) => [String(key), rest] as const)];
  const required = new Set(requiredIn(one));
  const properties = new Map<string, Property>();
  for (const [key, schema] of schemas) {
    const isRequired = required.has(key);
    const needsValue = isRequired && !casesOf(schema).some((one) => one[MAY_BE_UNDEFINED]);
    const property = { key, schema, isRequired, needsValue, standIn: standInOf(schema) };
    if (!properties.has(key)) properties.set(key, { ...property, literals: valuesIn(schema) });
  }
  const others: AllowedObject['others'] = Object.entries(patternProperties as JsonSchema).map(([source, schema]) => [
    new RegExp(source, source.includes('\\p{') ? 'u' : ''),
    schema,
  ]);
  if (rest && !listed) others.push([undefined, rest]);
  return { kind: 'object', properties, others, write: undefined };
}

function toList({ prefixItems, items }: JsonSchema): AllowedList {
  const positions = (prefixItems ?? []) as unknown[];
  return { kind: 'list', positions, rest: items || (prefixItems ? undefined : ANYTHING), ofRest: undefined };
}

const [allowed, composites] = [new WeakMap<object, Allowed>(), new WeakMap<JsonSchema, AllowedObject | AllowedList>()];

/** One for each case, however many fields have it. */
function shared<Composite extends AllowedObject | AllowedList>(
  one: JsonSchema,
  make: (one: JsonSchema) => Composite,
): Composite {
  if (!composites.has(one)) composites.set(one, make(one));
  return composites.get(one) as Composite;
}

function tagAmong(cases: JsonSchema[]): Allowed['tag'] {
  const key = cases.length > 1 ? tagOf(cases)?.[0] : (cases[0]?.[TAGGED_BY] as string | undefined);
  if (key === undefined) return undefined;
  const objects = new Map<unknown, AllowedObject>();
  for (const one of cases) {
    const object = shared(one, toObject);
    const { literals = [], standIn } = object.properties.get(key)!;
    for (const value of literals) objects.set(value, object);
    if (standIn !== undefined && !objects.has(undefined)) objects.set(undefined, object);
  }
  return objects.size > 0 ? { key, objects } : undefined;
}

/** A bare `type: 'object'` says as little of its keys as a schema with no type does. `properties: {}` says: none. */
const isUndescribed = ({ type, properties, additionalProperties, patternProperties }: JsonSchema): boolean =>
  type === undefined || (type === 'object' && (properties ?? additionalProperties ?? patternProperties) === undefined);

function toAllowed(cases: JsonSchema[]): Allowed {
  const described = cases.filter((one) => !isUndescribed(one));
  const [objects, lists] = ['object', 'array'].map((type) => described.filter((one) => one.type === type)) as [
    JsonSchema[],
    JsonSchema[],
  ];
  const undescribed = cases.filter(isUndescribed);
  const takesAnything =
    undescribed.some((one) => getOwn(one, IS_ANY)) || (undescribed.length > 0 && objects.length + lists.length === 0);
  return {
    takesSingles: cases.some((one) => isUndescribed(one) || !['object', 'array', 'null'].includes(one.type as string)),
    writesDigits:
      cases.some(({ type }) => type === 'integer' || type === 'number') &&
      !cases.some(({ pattern }) => pattern === BIGINT_PATTERN),
    objects: objects.map((one) => shared(one, toObject)),
    lists: lists.map((one) => shared(one, toList)),
    tag: takesAnything ? undefined : tagAmong(objects),
    takesAnything,
  };
}

export function allowedBy(schema: unknown): Allowed {
  const key = isRecord(schema) ? schema : schema === false ? NOTHING : ANYTHING;
  if (!allowed.has(key)) allowed.set(key, toAllowed(casesOf(key)));
  return allowed.get(key)!;
}

export function schemaAt({ properties, others }: AllowedObject, key: string): unknown {
  return properties.get(key)?.schema ?? others.find(([pattern]) => pattern?.test(key) ?? true)?.[1];
}
