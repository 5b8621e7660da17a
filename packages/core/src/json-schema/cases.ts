import { throwSchemaError } from '../errors/exceptions.js';
import type { JsonSchema } from '../types/scalar.js';
import { type Dictionary, getOwn, isRecord } from '../values/records.js';
import { Definition } from './definitions.js';

// Flattens a JSON Schema to a list of alternatives, called cases. A case has at most one `type`, and no `$ref`,
// `allOf`, `anyOf` or `oneOf` at its top level. `{ type: ['string', 'null'] }` has two cases: `{ type: 'string' }` and
// `{ type: 'null' }`.

const ANYTHING: JsonSchema = {};

/** An `allOf` of unions multiplies their numbers of cases, so the total needs a limit. */
const MAX_CASES = 10_000;

const jsonTypeOf = (value: unknown): string =>
  value === null ? 'null' : Array.isArray(value) ? 'array' : Number.isInteger(value) ? 'integer' : typeof value;

const hasType = (value: unknown, type: unknown): boolean =>
  type === typeof value ? value !== null : type === jsonTypeOf(value);

/** Returns one case for each allowed type. `{ enum: [1, 'a'] }` has an integer case and a string case. */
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

/** Merges two cases into one for the values that match both. Returns an empty list if their types conflict. */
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

/** Returns the cases of a schema. Every call returns the same objects, so that a caller can detect a cycle. */
export function casesOf(schema: unknown): JsonSchema[] {
  if (!isRecord(schema)) return schema === false ? [] : [ANYTHING];
  if (casesCache.has(schema)) return casesCache.get(schema)!;
  // A union that refers directly to itself finds this empty list, which ends the recursion.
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

/** Returns the cases of all the schemas, and a cache key that is equal whenever the cases are the same. */
export function casesOfAny(schemas: readonly unknown[]): [cases: JsonSchema[], key: string] {
  const cases = [...new Set(schemas.flatMap(casesOf))];
  for (const schemaCase of cases) if (!serials.has(schemaCase)) serials.set(schemaCase, nextSerial++);
  return [cases, cases.map((schemaCase) => serials.get(schemaCase)).join('_')];
}

/** The keywords that do not affect validation. */
export const ANNOTATIONS: ReadonlySet<string> = new Set([
  ...['title', 'description', 'default', 'examples', 'example', 'deprecated', 'readOnly', 'writeOnly'],
  ...['id', '$id', '$schema', '$comment', 'discriminator'],
]);

export const propertiesIn = ({ properties = {} }: JsonSchema): Record<string, JsonSchema> =>
  properties as Record<string, JsonSchema>;

export const requiredIn = ({ required = [] }: JsonSchema): string[] => required as string[];

/** Returns the values of a schema's `enum` or `const`, or `undefined` if it also accepts other values. */
export function valuesIn(schema: unknown): unknown[] | undefined {
  const cases = casesOf(schema).map((schemaCase) =>
    schemaCase.type === 'null' ? [null] : (schemaCase.enum as unknown[] | undefined),
  );
  return cases.includes(undefined) ? undefined : cases.flat();
}

/**
 * Finds the discriminator of a union of objects: a key that all of them require, whose listed values have one type and
 * never occur in two objects. Returns the key and that type, such as `['kind', 'string']`.
 */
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

/** Whether the schema's cases come from an `anyOf` or a `oneOf`, and not only from a list of types. */
export function isUnion(schema: unknown): boolean {
  if (!isRecord(schema)) return false;
  const { $ref, allOf = [], anyOf, oneOf } = schema;
  return Boolean(anyOf ?? oneOf) || [$ref instanceof Definition && $ref.schema, allOf].flat().some(isUnion);
}
