import { Definition } from '../json-schema/definitions.js';
import { IS_ANY, TAGGED_BY, TYPE_NAME, TYPE_PATTERN } from '../json-schema/extensions.js';
import { isRequiredInOutput } from '../json-schema/properties.js';
import { JsonSchemaWriter } from '../json-schema/writer.js';
import type { RuleCheck } from '../schema/nodes/checks.js';
import type { Metadata } from '../schema/nodes/metadata.js';
import type { CompositeNode, FieldNode, MapNode, ObjectNode } from '../schema/nodes/nodes.js';
import { familyOf, flatAlternativesOf, objectsOf, resolved, someField } from '../schema/nodes/walk.js';
import type { JsonSchema, ScalarType } from '../types/scalar.js';
import { copyData } from '../values/records.js';

// Says in JSON Schema which keys a field's output has, so that our schemas and other libraries' are written alike. Each
// level is outlined only when a value gets there, which keeps the boot short however many entities lead to each other.

const OUTPUT = { io: 'output', target: 'draft-2020-12' } as const;

const outlines = new WeakMap<object, JsonSchema>();

function once(node: object, write: () => JsonSchema): JsonSchema {
  if (!outlines.has(node)) outlines.set(node, { $ref: new Definition(undefined, 'output', write) });
  return outlines.get(node)!;
}

/** What the `jsonSchema` option says of the output. */
export const overlayIn = ({ overlay }: Metadata): JsonSchema =>
  copyData(typeof overlay === 'function' ? overlay(OUTPUT) : overlay) ?? {};

const hasInto = ({ into, type }: FieldNode): boolean => Boolean(into) || objectsOf(type).some((object) => object.into);

/** What the field gives when nothing is sent, if that is known without running a callback. */
function constantOf(field: FieldNode): unknown {
  const { default: given, presence, into, delegate } = field;
  if (into || given?.written === undefined) return !into && presence.ifAbsent === 'unchecked' ? false : undefined;
  if (delegate) return given.written;
  const isEmptyList = Array.isArray(given.value) && given.value.length === 0;
  return isEmptyList || !someField(field, hasInto) ? given.value : undefined;
}

/** For a union's choice. The outline of an `into` is its `jsonSchema` alone, which does not say this. */
const mayBeNull = (field: FieldNode): boolean => resolved(field).presence.ifNull === 'null';

function outlineObject({ members, into, metadata }: ObjectNode, isBranch: boolean): JsonSchema {
  if (into) return overlayIn(metadata);
  const properties = members.map(({ outputKey, field }) => [
    outputKey,
    { ...outlineOf(field), default: constantOf(resolved(field)), ...(mayBeNull(field) && { nullable: true }) },
  ]);
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    required: members.filter(({ field }) => isRequiredInOutput(resolved(field))).map(({ outputKey }) => outputKey),
    ...(isBranch && { [TAGGED_BY]: members[0]!.outputKey }),
    ...overlayIn(metadata),
  };
}

/** A field's values as text, if it lists them, as the `keys` of a map may. */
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

function outlineMap({ key, item }: MapNode): JsonSchema {
  const listed = key && listedValues(key);
  const hasTextKeys = key && familyOf(key.type) === 'text';
  const propertyNames = listed ? { enum: listed } : hasTextKeys ? outlineOf(key) : undefined;
  return { type: 'object', additionalProperties: outlineOf(item), propertyNames };
}

function outlineType(type: CompositeNode): JsonSchema {
  switch (type.kind) {
    case 'object':
      return outlineObject(type, false);
    case 'variants':
      return { anyOf: objectsOf(type).map((branch) => outlineObject(branch, true)) };
    case 'oneOf':
      return { anyOf: type.alternatives.map(outlineOf) };
    case 'list':
      return { type: 'array', items: outlineOf(type.item) };
    case 'tuple':
      return { type: 'array', prefixItems: type.items.map(outlineOf), items: false, minItems: type.items.length };
    case 'map':
      return outlineMap(type);
  }
}

function outlineScalar(field: FieldNode, { name, isCustom, jsonSchema }: ScalarType): JsonSchema {
  const described = new JsonSchemaWriter({ ...OUTPUT, refStrategy: 'never', isInDocument: false }).root(field);
  if (name === 'any' && !isCustom) return { ...described, [IS_ANY]: true };
  const pattern = typeof jsonSchema === 'function' ? jsonSchema(OUTPUT)?.pattern : undefined;
  // A document does not list a bigint's values, but a union must tell its alternatives apart by them.
  const listed = name === 'bigint' && listedValues(field);
  return { ...described, ...(listed && { enum: [...listed, null] }), [TYPE_NAME]: name, [TYPE_PATTERN]: pattern };
}

function outlineField(field: FieldNode): JsonSchema {
  const { type, into, metadata, delegate, presence } = field;
  if (into) return overlayIn(metadata);
  if (type.kind === 'scalar') return outlineScalar(field, type);
  const overlay = overlayIn(metadata);
  const outline =
    (overlay.properties ?? overlay.type)
      ? { ...(delegate?.outputSchema() ?? outlineType(type)), ...overlay }
      : (delegate?.outputSchema() ?? once(type, () => outlineType(type)));
  return presence.ifNull === 'null' && !overlay.type ? { anyOf: [outline, { type: 'null' }] } : outline;
}

export const outlineOf = (field: FieldNode): JsonSchema => once(field, () => outlineField(resolved(field)));
