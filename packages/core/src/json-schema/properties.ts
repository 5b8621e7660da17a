import { REQUIRED } from '../errors/issue-defs.js';
import type { FieldNode, Member, ObjectNode } from '../schema/nodes/nodes.js';
import { resolved } from '../schema/nodes/walk.js';
import type { JsonSchema } from '../types/scalar.js';
import { type Dictionary, getOwn, setOwn } from '../values/records.js';
import { addKeywords } from './keywords.js';

// Writes the `properties` and `required` of an object's JSON Schema.

type Describe = (field: FieldNode) => JsonSchema;

/** Whether a client must send the key: the field is required, or its `acceptance` rule fails without it. */
export const isRequiredInInput = (field: FieldNode): boolean =>
  field.presence.ifAbsent === REQUIRED ||
  (field.presence.ifAbsent !== 'default' &&
    field.rules.checks.some(
      (check) =>
        'issueDef' in check && check.issueDef.code === 'acceptance' && 'runsOnAbsent' in check && check.runsOnAbsent,
    ));

/** Whether a key is `required` in the output. An `into` may return `undefined`, so it needs a `jsonSchema` to count. */
export const isRequiredInOutput = (field: FieldNode): boolean =>
  (field.presence.ifAbsent !== 'omit' || isRequiredInInput(field)) &&
  (!field.into || field.metadata.overlay !== undefined);

function addProperty(object: JsonSchema, key: string, schema: JsonSchema, isRequired: boolean): void {
  const properties = object.properties as Record<string, JsonSchema>;
  const existing = getOwn(properties, key);
  setOwn(properties, key, existing ? addKeywords(existing, schema) : schema);
  if (isRequired) object.required = [...new Set([...((object.required as string[]) ?? []), key])];
}

export function outputProperties({ members }: ObjectNode, describe: Describe): JsonSchema {
  const object: JsonSchema = { properties: {} };
  for (const { outputKey, field: declared } of members) {
    addProperty(object, outputKey, describe(declared), isRequiredInOutput(resolved(declared)));
  }
  return object;
}

export function inputProperties({ members, keys }: ObjectNode, describe: Describe): JsonSchema {
  const object: JsonSchema = { properties: {} };
  for (const member of members) addInputMember(object, member, describe);
  // Add the keys that the object reads but no member describes: confirmations, and those of a `from: []` union.
  for (const key of keys) addProperty(object, key, {}, false);
  return object;
}

/** Adds the keys that a member reads: its own key or `from` path, its aliases and its confirmation. */
function addInputMember(object: JsonSchema, { from, aliases, field: declared }: Member, describe: Describe): void {
  const field = resolved(declared);
  const isRequired = isRequiredInInput(field);
  if (from.length === 0) {
    if (field.type.kind !== 'object') return;
    const { properties, required = [] } = inputProperties(field.type, describe) as {
      properties: Dictionary;
      required?: string[];
    };
    for (const [key, schema] of Object.entries(properties)) {
      addProperty(object, key, schema as JsonSchema, field.presence.ifAbsent === 'read' && required.includes(key));
    }
    return;
  }
  const nestUnder = (schema: JsonSchema, key: string | number): JsonSchema =>
    typeof key === 'number'
      ? { type: 'array', items: {} }
      : { type: 'object', properties: { [key]: schema }, ...(isRequired && { required: [key] }) };
  addProperty(
    object,
    from[0] as string,
    from.slice(1).reduceRight(nestUnder, describe(declared)),
    isRequired && aliases.length === 0,
  );
  for (const alias of aliases) {
    const { default: _, ...schema } = describe(declared);
    addProperty(object, alias, { ...schema, deprecated: true }, false);
  }
  if (isRequired && aliases.length > 0) {
    const anyOf = [from[0] as string, ...aliases].map((key) => ({ required: [key] }));
    object.allOf = [...((object.allOf as JsonSchema[]) ?? []), { anyOf }];
  }
  for (const check of field.rules.checks) {
    if (check.kind === 'confirmation') addProperty(object, check.key, describe(declared), isRequired);
  }
}
