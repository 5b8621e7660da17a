import { Definition } from '../json-schema/definitions.js';
import { IS_ANY, TAGGED_BY, TYPE_NAME, TYPE_PATTERN } from '../json-schema/extensions.js';
import { isRequiredInOutput } from '../json-schema/properties.js';
import { JsonSchemaWriter } from '../json-schema/writer.js';
import type { RuleCheck } from '../schema/nodes/checks.js';
import type { Metadata } from '../schema/nodes/metadata.js';
import type { CompositeNode, FieldNode, MapNode, ObjectNode } from '../schema/nodes/nodes.js';
import { familyOf, flatAlternativesOf, objectsOf, resolved, someField } from '../schema/nodes/walk.js';
import type { JsonSchema, ScalarType } from '../types/scalar.js';
import { getOrCreate } from '../values/cache.js';
import { copyData } from '../values/records.js';

// Describes the keys of a field's output in JSON Schema, so that paramcast's schemas and other libraries' are
// serialized alike. Each level is described only when a value reaches it, which keeps startup short however many
// entities refer to each other.

const OUTPUT = { io: 'output', target: 'draft-2020-12' } as const;

const cache = new WeakMap<object, JsonSchema>();

/** Returns a node's `$ref`, whose target `write` creates on first use. */
const lazyRef = (node: object, write: () => JsonSchema): JsonSchema =>
  getOrCreate(cache, node, () => ({ $ref: new Definition(undefined, 'output', write) }));

/** Returns the output description from the field's `jsonSchema` option. */
export const outputOverlayOf = ({ overlay }: Metadata): JsonSchema =>
  copyData(typeof overlay === 'function' ? overlay(OUTPUT) : overlay) ?? {};

const hasInto = ({ into, type }: FieldNode): boolean => Boolean(into) || objectsOf(type).some((object) => object.into);

/** Returns the field's output for an absent value, if that is known without running a callback. */
function constantDefaultOf(field: FieldNode): unknown {
  const { default: given, presence, into, delegate } = field;
  if (into || given?.written === undefined) return !into && presence.ifAbsent === 'unchecked' ? false : undefined;
  if (delegate) return given.written;
  const isEmptyList = Array.isArray(given.value) && given.value.length === 0;
  return isEmptyList || !someField(field, hasInto) ? given.value : undefined;
}

/** A union needs this to choose. A field with `into` is described only by its `jsonSchema`, which does not say it. */
const mayBeNull = (field: FieldNode): boolean => resolved(field).presence.ifNull === 'null';

function objectSchema({ members, into, metadata }: ObjectNode, isBranch: boolean): JsonSchema {
  if (into) return outputOverlayOf(metadata);
  const properties = members.map(({ outputKey, field }) => [
    outputKey,
    {
      ...outputSchemaOf(field),
      default: constantDefaultOf(resolved(field)),
      ...(mayBeNull(field) && { nullable: true }),
    },
  ]);
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    required: members.filter(({ field }) => isRequiredInOutput(resolved(field))).map(({ outputKey }) => outputKey),
    ...(isBranch && { [TAGGED_BY]: members[0]!.outputKey }),
    ...outputOverlayOf(metadata),
  };
}

/** Returns a field's allowed values as strings, if it lists them with `in` or `equals`, as the `keys` of a map may. */
function listedValues(declared: FieldNode): string[] | undefined {
  const { type, rules } = resolved(declared);
  if (type.kind === 'oneOf') {
    const lists = flatAlternativesOf(type).map(listedValues);
    return lists.includes(undefined) ? undefined : (lists.flat() as string[]);
  }
  const rule = rules.checks.find(
    (check): check is RuleCheck =>
      check.kind === 'rule' && check.isStatic && ['in', 'equals'].includes(check.issueDef.code),
  );
  const values = rule?.issueDef.code === 'in' ? (rule.given as { values: unknown[] }).values : rule && [rule.given];
  return values?.map((value) =>
    typeof value === 'object' && type.kind === 'scalar' ? type.encode(value) : String(value),
  );
}

function mapSchema({ key, item }: MapNode): JsonSchema {
  const listed = key && listedValues(key);
  const hasTextKeys = key && familyOf(key.type) === 'text';
  const propertyNames = listed ? { enum: listed } : hasTextKeys ? outputSchemaOf(key) : undefined;
  return { type: 'object', additionalProperties: outputSchemaOf(item), propertyNames };
}

function compositeSchema(type: CompositeNode): JsonSchema {
  switch (type.kind) {
    case 'object':
      return objectSchema(type, false);
    case 'variants':
      return { anyOf: objectsOf(type).map((branch) => objectSchema(branch, true)) };
    case 'oneOf':
      return { anyOf: type.alternatives.map(outputSchemaOf) };
    case 'list':
      return { type: 'array', items: outputSchemaOf(type.item) };
    case 'tuple':
      return { type: 'array', prefixItems: type.items.map(outputSchemaOf), items: false, minItems: type.items.length };
    case 'map':
      return mapSchema(type);
  }
}

function scalarSchema(field: FieldNode, { name, isCustom, jsonSchema }: ScalarType): JsonSchema {
  const described = new JsonSchemaWriter({ ...OUTPUT, refStrategy: 'never', isInDocument: false }).root(field);
  if (name === 'any' && !isCustom) return { ...described, [IS_ANY]: true };
  const pattern = typeof jsonSchema === 'function' ? jsonSchema(OUTPUT)?.pattern : undefined;
  // A document does not list a bigint's values, but a union must tell its alternatives apart by them.
  const listed = name === 'bigint' && listedValues(field);
  return { ...described, ...(listed && { enum: [...listed, null] }), [TYPE_NAME]: name, [TYPE_PATTERN]: pattern };
}

function fieldSchema(field: FieldNode): JsonSchema {
  const { type, into, metadata, delegate, presence } = field;
  if (into) return outputOverlayOf(metadata);
  if (type.kind === 'scalar') return scalarSchema(field, type);
  const overlay = outputOverlayOf(metadata);
  const schema =
    (overlay.properties ?? overlay.type)
      ? { ...(delegate?.outputSchema() ?? compositeSchema(type)), ...overlay }
      : (delegate?.outputSchema() ?? lazyRef(type, () => compositeSchema(type)));
  return presence.ifNull === 'null' && !overlay.type ? { anyOf: [schema, { type: 'null' }] } : schema;
}

export const outputSchemaOf = (field: FieldNode): JsonSchema => lazyRef(field, () => fieldSchema(resolved(field)));
