import { type Dictionary, isDefined, isPlain, isResponseObject, isTypeName } from '@paramcast/core/internal';

// Tells paramcast's schemas from JSON Schemas and other providers' schemas, under a route's `response`.

/** JSON Schema keywords that are also common field names, and so do not prove that an object is a JSON Schema. */
const ANNOTATIONS =
  /^(?:title|description|default|examples?|format|pattern|nullable|deprecated|const|enum|summary|headers)$/;
/** Keywords that mark an object as a JSON Schema. */
const STRUCTURE =
  /^(?:\$.*|x-.*|type|(?:pattern|additional)?[pP]roperties|(?:prefix|additional)?[iI]tems|(?:all|any|one)Of|not|if|then|else|definitions)$/;

const isData = (value: unknown): value is Dictionary =>
  Array.isArray(value) || (isPlain(value) && !('~standard' in value));

/** Whether a result of `defineSchema` is anywhere inside, apart from under `headers`. */
function containsDefinedSchema(written: Dictionary): boolean {
  const { headers: _, ...others } = written;
  const values = new Set(Object.values(others));
  for (const value of values) {
    if (isDefined(value)) return true;
    if (isData(value)) for (const child of Object.values(value)) values.add(child);
  }
  return false;
}

/**
 * Whether a plain object has a field that only paramcast would write: one with `required: true`, or a type name under a
 * key that is no keyword. Fastify would treat `{ id: { type: 'integer', required: true } }` as a JSON Schema that
 * allows everything.
 */
function hasParamcastField(written: unknown, depth = 0): boolean {
  if (!isData(written) || depth > 64) return isTypeName(written);
  if (depth > 0 && 'type' in written && written.required === true) return true;
  if (Object.keys(written).some((key) => STRUCTURE.test(key))) return false;
  return Object.entries(written).some(([key, child]) => !ANNOTATIONS.test(key) && hasParamcastField(child, depth + 1));
}

export function isParamcastSchema(written: unknown): boolean {
  if (isDefined(written) || isTypeName(written)) return true;
  if (!isData(written)) return false;
  return containsDefinedSchema(written) || (!isResponseObject(written) && hasParamcastField(written));
}

/** Whether a response has its schemas under `content`. Any other plain object is itself a schema. */
export const hasContent = (written: unknown): written is Dictionary & { content: Record<string, Dictionary> } =>
  isResponseObject(written) && Object.keys(written.content ?? {}).length > 0;

export const hasParamcastHeaders = (written: unknown): written is Dictionary =>
  isPlain(written) && !isDefined(written) && containsDefinedSchema({ inner: written.headers });

export function isParamcastResponse(written: unknown): boolean {
  if (written === null || hasParamcastHeaders(written)) return true;
  return hasContent(written)
    ? Object.values(written.content).some((media) => isParamcastSchema(media?.schema) || isDefined(media))
    : isParamcastSchema(written);
}

/** JSON Schema's and OpenAPI's other keywords, which say nothing of the keys to send. */
const CONSTRAINTS =
  /^(?:required|(?:min|max)(?:imum|Length|Items|Properties|Contains)|exclusive(?:Min|Max)imum|multipleOf|uniqueItems|contains|propertyNames|dependen(?:cies|tRequired|tSchemas)|unevaluated(?:Items|Properties)|(?:read|write)Only|content(?:Encoding|MediaType|Schema)?|discriminator|externalDocs|xml|links)$/;

/** The structure keywords that do not by themselves make Fastify's serializer filter anything. */
const ALLOWS_ALL = /^(?:x-.*|\$(?!ref$).*|definitions|not|if|else)$/;

/** Whether a value is written like a field: `'string'`, or `{ type: 'string' }`. */
const looksLikeField = (value: unknown): boolean =>
  isTypeName(value) || (!isDefined(value) && typeof Object(value).type === 'string');

function ownUnknownKeywordsOf(schema: Dictionary): string[] {
  const keys = Object.keys(schema);
  if (keys.some((key) => STRUCTURE.test(key) && !ALLOWS_ALL.test(key))) return [];
  // In `{ summary: { type: 'string' } }`, the keyword is meant as a field.
  const isField = (key: string): boolean =>
    /^(?:title|description|summary|headers|links)$/.test(key) && looksLikeField(schema[key]);
  return keys.filter((key) => isField(key) || ![STRUCTURE, ANNOTATIONS, CONSTRAINTS].some((known) => known.test(key)));
}

/**
 * The keys that make a plain object, or a subschema of it, neither a shape nor a JSON Schema, such as `id` in
 * `{ id: { type: 'integer' } }`. Fastify takes such an object for a JSON Schema that allows everything.
 */
export function unknownKeywordsOf(written: unknown): string[] {
  if (!isPlain(written) || '~standard' in written || isParamcastSchema(written)) return [];
  const keys = ownUnknownKeywordsOf(written);
  const subschemas = new Set([written]);
  for (const { properties, items, additionalProperties, anyOf, oneOf, allOf } of subschemas) {
    const children = [Object.values(Object(properties)), items, additionalProperties, anyOf, oneOf, allOf].flat();
    for (const child of children.filter(isPlain).filter((schema) => !subschemas.has(schema))) {
      subschemas.add(child);
      keys.push(...ownUnknownKeywordsOf(child).filter((key) => looksLikeField(child[key])));
    }
  }
  return keys;
}
