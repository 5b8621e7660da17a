import { IS_ANY, TAGGED_BY } from '../json-schema/marks.js';
import { Definition } from '../json-schema/named.js';
import { isInEveryOutput } from '../json-schema/properties.js';
import { JsonSchemaWriter } from '../json-schema/writer.js';
import type { About } from '../schema/nodes/about.js';
import type { RuleCheck } from '../schema/nodes/checks.js';
import type { CompositeNode, FieldNode, MapNode, ObjectNode } from '../schema/nodes/nodes.js';
import { holdsAnywhere, leavesOf, objectsOf, resolved } from '../schema/nodes/walk.js';
import type { JsonSchema } from '../types/scalar.js';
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
export const overlayIn = ({ overlay }: About): JsonSchema =>
  copyData(typeof overlay === 'function' ? overlay(OUTPUT) : overlay) ?? {};

const hasInto = ({ into, type }: FieldNode): boolean => Boolean(into) || objectsOf(type).some((object) => object.into);

/** What the field gives when nothing is sent, if that is known without running a callback. */
function constantOf(field: FieldNode): unknown {
  const { default: given, presence, into, delegate } = field;
  if (into || given?.written === undefined) return !into && presence.ifAbsent === 'untick' ? false : undefined;
  if (delegate) return given.written;
  const isEmptyList = Array.isArray(given.value) && given.value.length === 0;
  return isEmptyList || !holdsAnywhere(field, hasInto) ? given.value : undefined;
}

const mayBeNull = (field: FieldNode): boolean => ['null', 'read'].includes(resolved(field).presence.ifNull as string);

function outlineObject({ members, into, about }: ObjectNode, isBranch: boolean): JsonSchema {
  if (into) return overlayIn(about);
  const properties = members.map(({ outputKey, field }) => [
    outputKey,
    { ...outlineOf(field), default: constantOf(resolved(field)), ...(mayBeNull(field) && { nullable: true }) },
  ]);
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    required: members.filter(({ field }) => isInEveryOutput(resolved(field))).map(({ outputKey }) => outputKey),
    ...(isBranch && { [TAGGED_BY]: members[0]!.outputKey }),
    ...overlayIn(about),
  };
}

/** The keys of a map, if its `keys` field lists them. */
function listedKeys(declared: FieldNode): string[] | undefined {
  const { type, rules } = resolved(declared);
  if (type.kind === 'oneOf') {
    const lists = leavesOf(type).map(listedKeys);
    return lists.includes(undefined) ? undefined : (lists.flat() as string[]);
  }
  const rule = rules.checks.find(
    (check): check is RuleCheck =>
      check.kind === 'rule' && check.isFixed && ['in', 'equals'].includes(check.fault.code),
  );
  const values = rule?.fault.code === 'in' ? (rule.given as { values: unknown[] }).values : rule && [rule.given];
  return values?.map((value) =>
    typeof value === 'object' && type.kind === 'scalar' ? type.encode(value) : String(value),
  );
}

function outlineMap({ key, item }: MapNode): JsonSchema {
  const listed = key && listedKeys(key);
  return { type: 'object', additionalProperties: outlineOf(item), ...(listed && { propertyNames: { enum: listed } }) };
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
      return { type: 'array', prefixItems: type.items.map(outlineOf), items: false };
    case 'map':
      return outlineMap(type);
  }
}

function outlineField(field: FieldNode): JsonSchema {
  const { type, into, about, delegate } = field;
  if (into) return overlayIn(about);
  if (type.kind === 'scalar') {
    const described = new JsonSchemaWriter({ ...OUTPUT, refers: 'never', isInDocument: false }).root(field);
    return type.name === 'any' && !type.isCustom ? { ...described, [IS_ANY]: true } : described;
  }
  const overlay = overlayIn(about);
  if (overlay.properties ?? overlay.type) return { ...(delegate?.outlineOutput() ?? outlineType(type)), ...overlay };
  return delegate?.outlineOutput() ?? once(type, () => outlineType(type));
}

export const outlineOf = (field: FieldNode): JsonSchema => once(field, () => outlineField(resolved(field)));
