import { casesOf, propertiesIn, requiredIn, tagOf, valuesIn } from '../json-schema/cases.js';
import { Definition } from '../json-schema/definitions.js';
import { IS_ANY, MAY_BE_UNDEFINED, OPTIONAL_IN_DOCUMENT, TAGGED_BY } from '../json-schema/extensions.js';
import { BIGINT_PATTERN } from '../types/numbers.js';
import type { JsonSchema } from '../types/scalar.js';
import { getOwn, isRecord } from '../values/records.js';
import { ANY, BOOLEAN, DATE, DATETIME, INTEGER, NUMBER, type StrictType, strictTypesOf, TEXT } from './strict-types.js';

// Computes from a JSON Schema what may be sent at one position of a response: which scalars, objects and lists.

export interface Property {
  key: string;
  schema: unknown;
  /** Whether the schema lists the key as required. A union uses this to choose an alternative. */
  isRequired: boolean;
  /**
   * Whether it is an error to write the object without the key. A required key whose schema accepts `undefined` needs
   * no value.
   */
  needsValue: boolean;
  /** Written in place of a missing value. */
  defaultValue: unknown;
  /** The allowed values, if the schema is an `enum` or a `const`. */
  literals: unknown[] | undefined;
}

export interface AllowedObject {
  kind: 'object';
  isStrict: boolean;
  properties: Map<string, Property>;
  /** The schemas for undeclared keys, as in a map. Each has the pattern that a key must match, if any. */
  mapEntries: [pattern: RegExp | undefined, schema: unknown][];
  /** In strict mode, the string types that a map's keys must have, such as `uuid`. Empty if any key will do. */
  keyTypes: StrictType[];
  /** The function that serializes this object. write.ts caches it here. */
  write: ((record: Record<string, unknown>, depth: number) => string) | undefined;
}

export interface AllowedList {
  kind: 'list';
  isStrict: boolean;
  positions: unknown[];
  /** How many of `positions` a tuple must have. */
  minLength: number;
  /** The schema of the items after `positions`. `undefined` for a tuple that allows no more. */
  rest: unknown;
  /** The shape of `rest`. write.ts caches it here. */
  restShape: AllowedShape | undefined;
}

export interface AllowedShape {
  isStrict: boolean;
  acceptsScalars: boolean;
  /** Whether any of its types is a `string` in JSON Schema. */
  acceptsString: boolean;
  /** The scalar types that strict mode accepts here. */
  strictTypes: StrictType[];
  /** The kinds of scalar that are written as they are, without checking `strictTypes`. */
  asIs: Record<'text' | 'number' | 'integer' | 'boolean' | 'date', boolean>;
  rejectsNull: boolean;
  /** Whether a `bigint` is written as a JSON number. */
  writesBigintAsNumber: boolean;
  objects: AllowedObject[];
  lists: AllowedList[];
  /** The discriminator key and the object for each of its values, if the objects form a tagged union. */
  tag: { key: string; objects: Map<unknown, AllowedObject> } | undefined;
  /** Whether an object or list that matches none of `objects` and `lists` is sent whole. */
  acceptsAnything: boolean;
}

export const ANYTHING: JsonSchema = { [IS_ANY]: true };
const NOTHING: JsonSchema = { type: 'null' };

function defaultOf(schema: unknown): unknown {
  if (!isRecord(schema)) return undefined;
  if ('default' in schema) return schema.default;
  const inner = schema.$ref instanceof Definition ? [schema.$ref.schema] : ((schema.allOf ?? []) as unknown[]);
  return inner.map(defaultOf).find((value) => value !== undefined);
}

function toObject(objectSchema: JsonSchema, isStrict: boolean): AllowedObject {
  const { additionalProperties: rest, patternProperties = {}, propertyNames } = objectSchema;
  const listed = rest && propertyNames ? valuesIn(propertyNames) : undefined;
  const schemas = [
    ...Object.entries(propertiesIn(objectSchema)),
    ...(listed ?? []).map((key) => [String(key), rest] as const),
  ];
  const required = new Set(requiredIn(objectSchema));
  const properties = new Map<string, Property>();
  for (const [key, schema] of schemas) {
    const isRequired = required.has(key);
    const needsValue =
      isRequired &&
      !casesOf(schema).some((schemaCase) => schemaCase[isStrict ? OPTIONAL_IN_DOCUMENT : MAY_BE_UNDEFINED]);
    const property = { key, schema, isRequired, needsValue, defaultValue: defaultOf(schema) };
    if (!properties.has(key)) properties.set(key, { ...property, literals: valuesIn(schema) });
  }
  const mapEntries: AllowedObject['mapEntries'] = Object.entries(patternProperties as JsonSchema).map(
    ([source, schema]) => [new RegExp(source, source.includes('\\p{') ? 'u' : ''), schema],
  );
  if (rest && !listed) mapEntries.push([undefined, rest]);
  const keys = isStrict && propertyNames ? casesOf(propertyNames) : [];
  const keyTypes = keys.every(({ type }) => type === 'string') ? strictTypesOf(keys) : [];
  return { kind: 'object', isStrict, properties, mapEntries, keyTypes, write: undefined };
}

function toList({ prefixItems, items, minItems = 0 }: JsonSchema, isStrict: boolean): AllowedList {
  const positions = (prefixItems ?? []) as unknown[];
  const minLength = Math.min(minItems as number, positions.length);
  const rest = items || (prefixItems ? undefined : ANYTHING);
  return { kind: 'list', isStrict, positions, minLength, rest, restShape: undefined };
}

/** Memoizes `create` by schema, separately for each mode. */
function cached<Result>(create: (schema: JsonSchema, isStrict: boolean) => Result): typeof create {
  const [lenient, strict] = [new WeakMap<JsonSchema, Result>(), new WeakMap<JsonSchema, Result>()];
  return (schema, isStrict) => {
    const cache = isStrict ? strict : lenient;
    // This runs for each value of a map, where the closure for `getOrCreate` would cost time.
    return cache.get(schema) ?? cache.set(schema, create(schema, isStrict)).get(schema)!;
  };
}

// Fields that share an object or list schema also share its shape, and so its generated code.
const objectOf = cached(toObject);
const listOf = cached(toList);

function findTag(cases: JsonSchema[], isStrict: boolean): AllowedShape['tag'] {
  const key = cases.length > 1 ? tagOf(cases)?.[0] : (cases[0]?.[TAGGED_BY] as string | undefined);
  if (key === undefined) return undefined;
  const objects = new Map<unknown, AllowedObject>();
  for (const schema of cases) {
    const object = objectOf(schema, isStrict);
    const { literals = [], defaultValue } = object.properties.get(key)!;
    for (const value of literals) objects.set(value, object);
    if (defaultValue !== undefined && !objects.has(undefined)) objects.set(undefined, object);
  }
  return objects.size > 0 ? { key, objects } : undefined;
}

/**
 * Whether a schema says nothing about keys: it has no type, or only `type: 'object'`. `properties: {}` does say
 * something: no keys.
 */
export const isUndescribed = ({ type, properties, additionalProperties, patternProperties }: JsonSchema): boolean =>
  type === undefined || (type === 'object' && (properties ?? additionalProperties ?? patternProperties) === undefined);

function toShape(schema: JsonSchema, isStrict: boolean): AllowedShape {
  const cases = casesOf(schema);
  const described = cases.filter((schemaCase) => !isUndescribed(schemaCase));
  const [objects, lists] = ['object', 'array'].map((type) =>
    described.filter((schemaCase) => schemaCase.type === type),
  ) as [JsonSchema[], JsonSchema[]];
  const undescribed = cases.filter(isUndescribed);
  const acceptsAnything =
    undescribed.some((schemaCase) => getOwn(schemaCase, IS_ANY)) ||
    (undescribed.length > 0 && objects.length + lists.length === 0);
  const strictTypes = isStrict ? strictTypesOf(cases) : [];
  const acceptsScalars = isStrict
    ? strictTypes.length > 0
    : cases.some(
        (schemaCase) => isUndescribed(schemaCase) || !['object', 'array', 'null'].includes(schemaCase.type as string),
      );
  const accepts = (...types: StrictType[]): boolean =>
    isStrict ? [ANY, ...types].some((type) => strictTypes.includes(type)) : acceptsScalars;
  return {
    isStrict,
    acceptsScalars,
    acceptsString: cases.some(({ type }) => type === 'string'),
    strictTypes,
    asIs: {
      text: accepts(TEXT),
      number: accepts(NUMBER),
      integer: accepts(INTEGER),
      boolean: accepts(BOOLEAN),
      date: accepts(TEXT, DATE, DATETIME),
    },
    // Another library's `undefined` type appears as a `null` type with `not`, which does not allow `null`.
    rejectsNull: isStrict && !accepts() && !cases.some(({ type, not }) => type === 'null' && !not),
    writesBigintAsNumber:
      cases.some(({ type }) => type === 'integer' || type === 'number') &&
      !cases.some(({ pattern }) => pattern === BIGINT_PATTERN),
    objects: objects.map((schemaCase) => objectOf(schemaCase, isStrict)),
    lists: lists.map((schemaCase) => listOf(schemaCase, isStrict)),
    tag: acceptsAnything ? undefined : findTag(objects, isStrict),
    acceptsAnything,
  };
}

const shapeOf = cached(toShape);

export const allowedShapeOf = (schema: unknown, isStrict: boolean): AllowedShape =>
  shapeOf(isRecord(schema) ? schema : schema === false ? NOTHING : ANYTHING, isStrict);

/** Returns the schema for an object's key, or `undefined` if the key must be stripped. */
export function schemaAt({ properties, mapEntries }: AllowedObject, key: string): unknown {
  return properties.get(key)?.schema ?? mapEntries.find(([pattern]) => pattern?.test(key) ?? true)?.[1];
}
