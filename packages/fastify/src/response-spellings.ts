import { type Dictionary, isDefined, isPlain, isTypeName, isWholeAnswer } from '@paramcast/core/internal';

// Tells our schemas from JSON Schemas and other providers', among what stands under a route's `response`.

/** The keywords that could as well be the name of a field, and those that could not. */
const ANNOTATIONS =
  /^(?:title|description|default|examples?|format|pattern|nullable|deprecated|const|enum|summary|headers)$/;
const STRUCTURE =
  /^(?:\$.*|x-.*|type|(?:pattern|additional)?[pP]roperties|(?:prefix|additional)?[iI]tems|(?:all|any|one)Of|not|if|then|else|definitions)$/;

const isData = (value: unknown): value is Dictionary =>
  Array.isArray(value) || (isPlain(value) && !('~standard' in value));

function holdsOurs(written: Dictionary): boolean {
  const { headers: _, ...others } = written;
  const parts = new Set(Object.values(others));
  for (const part of parts) {
    if (isDefined(part)) return true;
    if (isData(part)) for (const inner of Object.values(part)) parts.add(inner);
  }
  return false;
}

/**
 * Fastify would take `{ id: { type: 'integer', required: true } }` for a JSON Schema that allows everything. But no JSON
 * Schema has `required: true`, or a type name under a key that is no keyword.
 */
function hasOurField(written: unknown, depth = 0): boolean {
  if (!isData(written) || depth > 64) return isTypeName(written);
  if (depth > 0 && 'type' in written && written.required === true) return true;
  if (Object.keys(written).some((key) => STRUCTURE.test(key))) return false;
  return Object.entries(written).some(([key, inner]) => !ANNOTATIONS.test(key) && hasOurField(inner, depth + 1));
}

export function isOurSchema(written: unknown): boolean {
  if (isDefined(written) || isTypeName(written)) return true;
  if (!isData(written)) return false;
  return holdsOurs(written) || (!isWholeAnswer(written) && hasOurField(written));
}

/** Whether it has its schemas under `content`. Any other plain object is itself a schema. */
export const hasContent = (written: unknown): written is Dictionary & { content: Record<string, Dictionary> } =>
  isWholeAnswer(written) && Object.keys(written.content ?? {}).length > 0;

export const hasOurHeaders = (written: unknown): written is Dictionary =>
  isPlain(written) && !isDefined(written) && holdsOurs({ inner: written.headers });

export function isOurAnswer(written: unknown): boolean {
  if (written === null || hasOurHeaders(written)) return true;
  return hasContent(written)
    ? Object.values(written.content).some((media) => isOurSchema(media?.schema) || isDefined(media))
    : isOurSchema(written);
}

/** JSON Schema's and OpenAPI's other keywords, which say nothing of the keys to send. */
const CONSTRAINTS =
  /^(?:required|(?:min|max)(?:imum|Length|Items|Properties|Contains)|exclusive(?:Min|Max)imum|multipleOf|uniqueItems|contains|propertyNames|dependen(?:cies|tRequired|tSchemas)|unevaluated(?:Items|Properties)|(?:read|write)Only|content(?:Encoding|MediaType|Schema)?|discriminator|externalDocs|xml|links)$/;

/** The keywords of structure that leave Fastify's serializer allowing everything. */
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
  if (!isPlain(written) || '~standard' in written || isOurSchema(written)) return [];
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
