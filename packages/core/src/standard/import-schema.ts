import { Definition } from '../json-schema/definitions.js';
import { inDialect, orNull } from '../json-schema/keywords.js';
import { mapSchemas } from '../json-schema/subschemas.js';
import type { Refer, SchemaId } from '../schema/nodes/metadata.js';
import type { JsonSchema, JsonSchemaOptions } from '../types/scalar.js';
import { getOrCreate } from '../values/cache.js';
import { References } from './references.js';

// Imports another library's JSON Schema into paramcast's. Its `$ref`s become `Definition`s, and its keywords become
// those of the target dialect.

type Target = Required<JsonSchemaOptions>['target'];

/** The names that Zod, Valibot and ArkType generate for an unnamed recursive schema. */
const GENERATED_NAME = /^(?:__schema|intersection|union|alias)?\d+$/;

function schemaIdOf(reference: string): SchemaId | undefined {
  const [, key] = /^#\/(?:\$defs|definitions)\/([^/]+)$/.exec(reference) ?? [];
  if (key === undefined || GENERATED_NAME.test(key)) return undefined;
  // All library schemas share one `identity`, so two different ones with the same id get a suffix instead of an error.
  return { id: key.replace(/[^\w.-]/g, '_'), identity: schemaIdOf, isAsDefined: true, isPartial: false };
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

function toOpenApi30({
  propertyNames,
  patternProperties,
  contentEncoding,
  contentMediaType,
  ...keywords
}: JsonSchema): JsonSchema {
  const { const: constant, type, ...schema } = keywords;
  if ('const' in keywords) schema.enum = [constant];
  if (patternProperties) schema.additionalProperties = true;
  const all = [type ?? []].flat();
  const types = all.filter((name) => name !== 'null');
  if (types.length === 0 && all.length > 0) return { ...schema, type: 'string', nullable: true, enum: [null] };
  if (types.includes('array')) schema.items ??= {};
  const typed =
    types.length > 1 ? { ...schema, anyOf: types.map((name) => ({ type: name })) } : { ...schema, type: types[0] };
  return types.length < all.length ? orNull(typed, 'openapi-3.0') : typed;
}

function toTarget(schema: JsonSchema, target: Target): JsonSchema {
  if (target === 'draft-2020-12') return schema;
  const older = schema.prefixItems ? withoutPrefixItems(schema, target) : schema;
  return inDialect(target === 'openapi-3.0' ? toOpenApi30(older) : older, target);
}

/**
 * `refer` turns each `$ref` into a `Definition`. With `isRoot`, a schema that is only a `$ref` is written inline. `shared`
 * holds further schemas that it may refer to, such as those of Fastify's `addSchema`.
 */
export function importSchema(
  root: JsonSchema,
  target: Target,
  refer: Refer,
  isRoot: boolean,
  shared?: References,
): JsonSchema {
  const references = new References(root, shared);
  const write = (subschema: JsonSchema): JsonSchema =>
    mapSchemas(subschema, ({ $schema, $id, id, $anchor, $defs, definitions, $ref, ...keywords }, original) => {
      const converted = toTarget(withPrefixItems(keywords), target);
      if (typeof $ref !== 'string') return converted;
      const referred = references.follow(original);
      if (isRoot && original === root && referred !== root) return { ...write(referred), ...converted };
      return inDialect({ ...refer(referred, schemaIdOf($ref), () => write(referred)), ...converted }, target);
    });
  return write(root);
}

/** Returns a copy of the schema with a `Definition` in each `$ref`, which is what `casesOf` needs. */
export function resolveReferences(root: JsonSchema, shared?: References): JsonSchema {
  const definitionsByKey = new Map<object, Definition>();
  const refer: Refer = (key, id, write) => ({
    $ref: getOrCreate(definitionsByKey, key, () => new Definition(id, 'input', write)),
  });
  return importSchema(root, 'draft-2020-12', refer, true, shared);
}
