import { Definition } from '../json-schema/definitions.js';
import { inDialect, orNull } from '../json-schema/keywords.js';
import { mapSchemas } from '../json-schema/subschemas.js';
import type { Refer, SchemaId } from '../schema/nodes/metadata.js';
import type { JsonSchema, JsonSchemaOptions } from '../types/scalar.js';
import { References } from './references.js';

// Takes another library's JSON Schema into one of ours: its references become our own, and its dialect the target.

type Target = Required<JsonSchemaOptions>['target'];

/** What Zod, Valibot and ArkType call a recursive part that has no name. */
const MADE_UP = /^(?:__schema|intersection|union|alias)?\d+$/;

function nameOf(reference: string): SchemaId | undefined {
  const [, key] = /^#\/(?:\$defs|definitions)\/([^/]+)$/.exec(reference) ?? [];
  if (key === undefined || MADE_UP.test(key)) return undefined;
  // All foreign names share one identity, so two different parts with one name get a suffix and are no error.
  return { id: key.replace(/[^\w.-]/g, '_'), identity: nameOf, isAsDefined: true, isPartial: false };
}

/** Before draft 2020-12, a tuple's positions are its `items`. */
function withPrefixItems(schema: JsonSchema): JsonSchema {
  const { items, additionalItems, ...others } = schema;
  if (!Array.isArray(items)) return schema;
  return { ...others, prefixItems: items, ...(additionalItems !== undefined && { items: additionalItems }) };
}

function withoutPrefixItems({ prefixItems, items, ...schema }: JsonSchema, target: Target): JsonSchema {
  if (target === 'draft-07') return { ...schema, items: prefixItems, additionalItems: items };
  return { ...schema, items: { anyOf: [prefixItems, items || []].flat() } };
}

function inOpenApi30({
  propertyNames,
  patternProperties,
  contentEncoding,
  contentMediaType,
  ...written
}: JsonSchema): JsonSchema {
  const { const: only, type, ...schema } = written;
  if ('const' in written) schema.enum = [only];
  if (patternProperties) schema.additionalProperties = true;
  const all = [type ?? []].flat();
  const types = all.filter((one) => one !== 'null');
  if (types.length === 0 && all.length > 0) return { ...schema, type: 'string', nullable: true, enum: [null] };
  if (types.includes('array')) schema.items ??= {};
  const typed =
    types.length > 1 ? { ...schema, anyOf: types.map((one) => ({ type: one })) } : { ...schema, type: types[0] };
  return types.length < all.length ? orNull(typed, 'openapi-3.0') : typed;
}

function inTarget(schema: JsonSchema, target: Target): JsonSchema {
  if (target === 'draft-2020-12') return schema;
  const older = schema.prefixItems ? withoutPrefixItems(schema, target) : schema;
  return inDialect(target === 'openapi-3.0' ? inOpenApi30(older) : older, target);
}

/** With `isRoot`, a schema that only refers to its own name is written in place. */
export function importSchema(
  whole: JsonSchema,
  target: Target,
  refer: Refer,
  isRoot: boolean,
  shared?: References,
): JsonSchema {
  const references = new References(whole, shared);
  const write = (part: JsonSchema): JsonSchema =>
    mapSchemas(part, ({ $schema, $id, id, $anchor, $defs, definitions, $ref, ...written }, original) => {
      const own = inTarget(withPrefixItems(written), target);
      if (typeof $ref !== 'string') return own;
      const referred = references.follow(original);
      if (isRoot && original === whole && referred !== whole) return { ...write(referred), ...own };
      return inDialect({ ...refer(referred, nameOf($ref), () => write(referred)), ...own }, target);
    });
  return write(whole);
}

/** The schema with a `Definition` in each `$ref`, as `casesOf` takes it. */
export function resolveReferences(whole: JsonSchema, shared?: References): JsonSchema {
  const parts = new Map<object, Definition>();
  const refer: Refer = (key, name, write) => {
    if (!parts.has(key)) parts.set(key, new Definition(name, 'input', write));
    return { $ref: parts.get(key) };
  };
  return importSchema(whole, 'draft-2020-12', refer, true, shared);
}
