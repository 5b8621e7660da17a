import type { StandardSchemaV1 } from '@standard-schema/spec';
import { IS_ANY, MAY_BE_UNDEFINED, READS_AS, TAKES_ANY_TEXT, TRANSFORMS } from '../../json-schema/extensions.js';
import type { JsonSchema } from '../../types/scalar.js';
import { getOrCreate } from '../../values/cache.js';
import {
  BIGINT,
  DATE,
  FILE,
  jsonSchemaOf,
  type LibrarySchema,
  NO_VALUE,
  type Purpose,
  type StandardWithJsonSchema,
  seemsConstant,
} from './library.js';
import { withSafeDefaults, type Zod4Schema, zod4ClassNameOf, zod4DefinitionOf } from './zod-internals.js';
import { zodValidator } from './zod-validator.js';

// Zod 4 writes its own JSON Schema. Its `override` hook lets us add what that leaves out, such as dates and transforms.

/** Changes, in place, the JSON Schema that Zod has written for one schema. */
type Annotate = (schema: Zod4Schema, jsonSchema: JsonSchema) => void;

const typeOf = (schema: Zod4Schema | undefined): string | undefined => schema && zod4DefinitionOf(schema).type;

const annotateForDocument: Annotate = (schema, jsonSchema) => {
  const type = typeOf(schema);
  if (type === 'date') Object.assign(jsonSchema, DATE);
  if (type === 'bigint') Object.assign(jsonSchema, BIGINT);
  if (type === 'custom' && ['File', 'Blob'].includes(zod4ClassNameOf(schema)!)) Object.assign(jsonSchema, FILE);
};

const annotateForReading: Annotate = (schema, jsonSchema) => {
  const { type, in: input, out: output, values, checks = [], reverseTransform } = zod4DefinitionOf(schema);
  if (type === 'custom') annotateForDocument(schema, jsonSchema);
  // `z.stringbool()` accepts only a few words, though Zod describes it as any string. So a blank counts as not sent.
  if (reverseTransform && typeOf(output) === 'boolean' && jsonSchema.type === 'string') jsonSchema.minLength ??= 1;
  if (type === 'pipe' || checks.some((check) => zod4DefinitionOf(check).check === 'overwrite'))
    jsonSchema[TRANSFORMS] = true;
  const isBigint = type === 'bigint' || (type === 'literal' && values!.every((value) => typeof value === 'bigint'));
  if (type === 'date' || isBigint) jsonSchema[READS_AS] = isBigint ? 'bigint' : 'datetime';
  // Zod describes `z.preprocess` and `z.success` by their output, but they must get the value as it was sent.
  if (typeOf(input) === 'transform' || type === 'success') jsonSchema[READS_AS] = 'any';
  if (type === 'catch') jsonSchema[TAKES_ANY_TEXT] = true;
  // Zod leaves out a default that follows a transform, or that JSON cannot represent.
  if (type === 'default' || type === 'prefault') jsonSchema.default ??= null;
};

/** Zod does not describe the items of a map or a set, so each item schema is converted separately, into `$defs`. */
function describeForWriting(root: Zod4Schema): JsonSchema {
  const itemIds = new Map<Zod4Schema, string>();
  const refTo = (item: Zod4Schema): JsonSchema => ({ $ref: getOrCreate(itemIds, item, () => `item${itemIds.size}`) });
  const annotate: Annotate = (schema, jsonSchema) => {
    const definition = zod4DefinitionOf(schema);
    const { type, values, keyType, valueType, catchall, out: output = schema } = definition;
    annotateForDocument(schema, jsonSchema);
    const isAny = type === 'any' || type === 'unknown';
    if (isAny) jsonSchema[IS_ANY] = true;
    const isUndefined = type === 'undefined' || type === 'void' || values?.every((value) => value === undefined);
    if (isUndefined || type === 'never') Object.assign(jsonSchema, NO_VALUE);
    if (type === 'custom' && zod4ClassNameOf(schema) === 'Date') Object.assign(jsonSchema, DATE);
    if (type === 'map')
      Object.assign(jsonSchema, {
        type: 'object',
        propertyNames: refTo(keyType!),
        additionalProperties: refTo(valueType!),
      });
    if (type === 'set') Object.assign(jsonSchema, { type: 'array', items: refTo(valueType!) });
    // `z.looseObject` is a catchall of `unknown`, but its author has not asked for a map.
    if (typeOf(catchall) === 'unknown') jsonSchema.additionalProperties = {};
    const isTransformed = typeOf(output) === 'transform';
    if (isTransformed) jsonSchema[TRANSFORMS] = true;
    if (isTransformed || isUndefined || isAny) jsonSchema[MAY_BE_UNDEFINED] = true;
    if (type === 'default' && !seemsConstant(() => definition.defaultValue)) delete jsonSchema.default;
  };
  const jsonSchema = toJsonSchema(root, 'writing', annotate);
  const $defs = { ...(jsonSchema.$defs as JsonSchema) };
  for (const [item, $id] of itemIds) $defs[`/${$id}`] = { ...toJsonSchema(item, 'writing', annotate), $id };
  return { ...jsonSchema, $defs };
}

/** An empty registry. `.meta()` is meant for documents, and may contradict what the schema accepts. */
const NO_METADATA = { get: () => undefined };

const toJsonSchema = (root: Zod4Schema, purpose: Purpose, annotate: Annotate): JsonSchema =>
  withSafeDefaults(root, (isReplaced) =>
    jsonSchemaOf(root as unknown as StandardWithJsonSchema, purpose, {
      unrepresentable: 'any',
      override: ({ zodSchema, jsonSchema }: { zodSchema: Zod4Schema; jsonSchema: JsonSchema }) => {
        if (isReplaced(zodSchema) && purpose !== 'reading') delete jsonSchema.default;
        annotate(zodSchema, jsonSchema);
      },
      ...(purpose === 'reading' && { metadata: NO_METADATA }),
    }),
  );

export const zod4 = (schema: StandardSchemaV1): LibrarySchema => ({
  describe(purpose) {
    const root = schema as unknown as Zod4Schema;
    if (purpose === 'writing') return describeForWriting(root);
    return toJsonSchema(root, purpose, purpose === 'reading' ? annotateForReading : annotateForDocument);
  },
  validate: zodValidator(schema),
});
