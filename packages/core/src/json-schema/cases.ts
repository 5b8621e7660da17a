import { throwSchemaError } from '../errors/exceptions.js';
import type { JsonSchema } from '../types/scalar.js';
import { type Dictionary, getOwn, isRecord } from '../values/records.js';
import { Definition } from './definitions.js';

// Reads JSON Schema as a flat list of cases, each of one `type` or of none, with no reference or combination at its top.

const ANYTHING: JsonSchema = {};

/** An `allOf` of unions has the product of their cases, so the count needs a bound. */
const MAX_CASES = 10_000;

const jsonTypeOf = (value: unknown): string =>
  value === null ? 'null' : Array.isArray(value) ? 'array' : Number.isInteger(value) ? 'integer' : typeof value;

const hasType = (value: unknown, type: unknown): boolean =>
  type === typeof value ? value !== null : type === jsonTypeOf(value);

function splitByType(schema: JsonSchema): JsonSchema[] {
  const values = 'const' in schema ? [schema.const] : (schema.enum as unknown[] | undefined);
  const implied = schema.properties ? 'object' : values?.map(jsonTypeOf);
  const types = new Set([schema.type ?? implied, schema.nullable === true && schema.type ? 'null' : []].flat());
  if (!values) return Array.from(types, (type) => ({ ...schema, type }));
  const cases = Array.from(types, (type) => ({
    ...schema,
    type,
    enum: values.filter((value) => hasType(value, type)),
  }));
  return cases.filter((typeCase) => typeCase.enum.length > 0);
}

/** The case for values that pass both of two cases. The list is empty if no value can. */
function intersect(left: JsonSchema, right: JsonSchema): JsonSchema[] {
  const types = new Set([left.type, right.type].filter(Boolean));
  if (types.has('integer')) types.delete('number');
  if (types.size > 1) return [];
  const merged: JsonSchema = { ...left, ...right, type: [...types][0] };
  const allOfDefined = (...schemas: unknown[]): unknown =>
    schemas.includes(undefined) ? schemas.find(Boolean) : { allOf: schemas };
  if (left.required && right.required) merged.required = [...new Set([left.required, right.required].flat())];
  if (isRecord(left.items) && isRecord(right.items)) merged.items = allOfDefined(left.items, right.items);
  if (left.properties && right.properties) {
    const sides = [left.properties, right.properties] as Dictionary[];
    const keys = sides.flatMap(Object.keys);
    merged.properties = Object.fromEntries(
      keys.map((key) => [key, allOfDefined(...sides.map((side) => getOwn(side, key)))]),
    );
  }
  return [merged];
}

const casesCache = new WeakMap<object, JsonSchema[]>();

/**
 * The cases of a schema. They are the same objects at each call, so that a caller can tell when it has come round a
 * cycle.
 */
export function casesOf(schema: unknown): JsonSchema[] {
  if (!isRecord(schema)) return schema === false ? [] : [ANYTHING];
  if (casesCache.has(schema)) return casesCache.get(schema)!;
  // A union that leads straight back to itself adds nothing.
  casesCache.set(schema, []);
  const { $ref, allOf = [], anyOf, oneOf, ...own } = schema;
  const unions = [anyOf, oneOf]
    .filter(Array.isArray)
    .map((alternatives) => [...new Set(alternatives.flatMap(casesOf))]);
  if (typeof $ref === 'string') throwSchemaError('', `its JSON Schema refers to "${$ref}", which is not a part of it`);
  const referenced = $ref instanceof Definition ? [$ref.schema] : [];
  const factors = [...[...referenced, ...(allOf as unknown[])].map(casesOf), ...unions];
  const hasOwnConstraints = factors.length === 0 || Object.keys(own).some((keyword) => !ANNOTATIONS.has(keyword));
  const cases = (hasOwnConstraints ? [...factors, splitByType(own)] : factors).reduce((product, factor) => {
    if (product.length * factor.length > MAX_CASES) throwSchemaError('', 'its JSON Schema combines too many unions');
    return product.flatMap((left) => factor.flatMap((right) => intersect(left, right)));
  });
  casesCache.set(schema, cases);
  return cases;
}

const serials = new WeakMap<JsonSchema, number>();
let nextSerial = 0;

/** The cases of a value that may be any of these schemas, and a key that is the same when a cycle comes back to them. */
export function casesOfAny(schemas: readonly unknown[]): [cases: JsonSchema[], key: string] {
  const cases = [...new Set(schemas.flatMap(casesOf))];
  for (const schemaCase of cases) if (!serials.has(schemaCase)) serials.set(schemaCase, nextSerial++);
  return [cases, cases.map((schemaCase) => serials.get(schemaCase)).join('_')];
}

/** The keywords that say nothing of which values pass. */
export const ANNOTATIONS: ReadonlySet<string> = new Set([
  ...['title', 'description', 'default', 'examples', 'example', 'deprecated', 'readOnly', 'writeOnly'],
  ...['id', '$id', '$schema', '$comment', 'discriminator'],
]);

export const propertiesIn = ({ properties = {} }: JsonSchema): Record<string, JsonSchema> =>
  properties as Record<string, JsonSchema>;

export const requiredIn = ({ required = [] }: JsonSchema): string[] => required as string[];

/** The values that a schema lists, if it takes no others. */
export function valuesIn(schema: unknown): unknown[] | undefined {
  const cases = casesOf(schema).map((schemaCase) =>
    schemaCase.type === 'null' ? [null] : (schemaCase.enum as unknown[] | undefined),
  );
  return cases.includes(undefined) ? undefined : cases.flat();
}

/** A key that each of the objects requires, with values of one type that no other has, and that type. */
export function tagOf(objects: readonly JsonSchema[]): [key: string, type: string] | undefined {
  for (const key of requiredIn(objects[0]!)) {
    const values = objects.flatMap(
      (object) => (requiredIn(object).includes(key) && valuesIn(getOwn(propertiesIn(object), key))) || null,
    );
    const type = typeof values[0];
    const haveOneType =
      type !== 'object' && values.every((value) => typeof value === type && String(value).trim() !== '');
    if (haveOneType && new Set(values).size === values.length) return [key, type];
  }
  return undefined;
}

/** Whether its cases come from an `anyOf` or a `oneOf`, and not only from a list of types. */
export function isUnion(schema: unknown): boolean {
  if (!isRecord(schema)) return false;
  const { $ref, allOf = [], anyOf, oneOf } = schema;
  return Boolean(anyOf ?? oneOf) || [$ref instanceof Definition && $ref.schema, allOf].flat().some(isUnion);
}
