import { refuse } from '../errors/exceptions.js';
import { REQUIRED } from '../errors/faults.js';
import { toParam, toParams } from '../errors/params.js';
import { type Dictionary, getOwn, setOwn } from '../input/records.js';
import { holdsLazy } from '../schema/needs.js';
import type { CompositeNode, FieldNode, Member, ObjectNode } from '../schema/nodes.js';
import { resolved } from '../schema/walk.js';
import type { JsonSchema, JsonSchemaOptions } from '../types/scalar.js';
import { addKeywords, keywordsOf, orNull, toOpenApi30 } from './keywords.js';

const DIALECTS = {
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
  'draft-07': 'http://json-schema.org/draft-07/schema#',
  'openapi-3.0': undefined,
};

/** A schema that is still going after this many levels makes itself anew at each one. */
const DEEPEST = 200;

const inputs = (field: FieldNode): FieldNode[] => {
  const { type } = field;
  return 'item' in type ? [type.item] : type.kind === 'tuple' ? type.items : [];
};

/** Whether the output is no longer the value that the field's rules saw. */
const isTransformed = (field: FieldNode): boolean => inputs(field).some((item) => item.into || isTransformed(item));

export const mustBeSent = (field: FieldNode): boolean =>
  field.presence.ifAbsent === REQUIRED ||
  (field.presence.ifAbsent !== 'default' &&
    field.rules.checks.some(
      (check) =>
        'fault' in check && check.fault.code === 'acceptance' && 'judgesAbsence' in check && check.judgesAbsence,
    ));

function addProperty(object: JsonSchema, key: string, schema: JsonSchema, isRequired: boolean): void {
  const properties = object.properties as Record<string, JsonSchema>;
  const earlier = getOwn(properties, key);
  setOwn(properties, key, earlier ? addKeywords(earlier, schema) : schema);
  if (isRequired) object.required = [...new Set([...((object.required as string[]) ?? []), key])];
}

export class JsonSchemaWriter {
  readonly definitions: Record<string, JsonSchema> = {};
  private readonly names = new Map<FieldNode, string>();
  private readonly open: FieldNode[] = [];

  constructor(
    private readonly options: Required<JsonSchemaOptions>,
    /** The reference to a recursive part by its name. Without one, recursion is cut off with `{}`. */
    private readonly refer?: (name: string) => string,
  ) {}

  field(declared: FieldNode): JsonSchema {
    if (!declared.lazy) return this.describe(declared);
    const field = declared.lazy.resolve();
    if (this.open.length > DEEPEST) refuse(field.where.slice(0, 60), 'lazy must give the same schema each time');
    if (!this.refer && this.open.includes(field)) return {};
    let name = this.names.get(field);
    if (name === undefined || !this.refer) {
      name = `schema${this.names.size + 1}`;
      this.names.set(field, name);
      this.open.push(field);
      const schema = this.describe(field);
      this.open.pop();
      if (!this.refer) return schema;
      this.definitions[name] = schema;
    }
    return { $ref: this.refer(name) };
  }

  private describe(field: FieldNode): JsonSchema {
    const { type, about } = field;
    const isInput = this.options.io === 'input';
    // What a callback takes or gives is not known.
    const isOpaque = isInput ? field.reading.castFunc : field.into || (type.kind === 'object' && type.into);
    let schema: JsonSchema = {};
    if (!isOpaque) {
      schema = type.kind === 'scalar' ? this.scalar(type.jsonSchema) : this.composite(type);
      // Rules judge text after its clean-up, where JSON Schema would judge it as sent.
      const rules = keywordsOf(
        isInput && type.kind === 'scalar' && type.cleansUp ? [] : field.rules.checks,
        this.options,
        isTransformed(field) || (!isInput && hidesDifferences(field)),
      );
      schema = addKeywords(schema, rules);
    }
    if (field.presence.ifNull === 'null') schema = orNull(schema, this.options.target);
    const fallback = isInput ? toParam(field.default?.written) : undefined;
    const annotated = { ...schema, ...toParams(about), ...(fallback !== undefined && { default: fallback }) };
    return this.options.target === 'openapi-3.0' ? toOpenApi30(annotated) : annotated;
  }

  private scalar(
    jsonSchema: JsonSchema | ((options: Required<JsonSchemaOptions>) => JsonSchema) | undefined,
  ): JsonSchema {
    if (typeof jsonSchema === 'function') return { ...jsonSchema(this.options) };
    return this.options.io === 'input' ? structuredClone({ ...jsonSchema }) : {};
  }

  private composite(type: CompositeNode): JsonSchema {
    const { io, target } = this.options;
    switch (type.kind) {
      case 'object':
        return this.object(type);
      case 'list':
        return { type: 'array', items: this.field(type.item) };
      case 'tuple': {
        const items = type.items.map((item) => this.field(item));
        const positions =
          target === 'openapi-3.0' || items.length === 0
            ? { items: items.length > 0 ? { anyOf: items } : {} }
            : { [target === 'draft-07' ? 'items' : 'prefixItems']: items };
        return { type: 'array', ...positions, minItems: items.length, maxItems: items.length };
      }
      case 'map': {
        const keys = type.key?.type.kind === 'scalar' && type.key.type.family === 'text' && target !== 'openapi-3.0';
        return {
          type: 'object',
          ...(keys && { propertyNames: this.field(type.key!) }),
          additionalProperties: this.field(type.item),
        };
      }
      case 'oneOf':
        return { anyOf: type.alternatives.map((alternative) => this.field(alternative)) };
      case 'variants': {
        const branches = [...type.branches.values()];
        const isOpaque = io === 'output' && branches.some((branch) => branch.into);
        return isOpaque ? {} : { oneOf: branches.map((branch) => this.object(branch)) };
      }
    }
  }

  private object(node: ObjectNode): JsonSchema {
    const schema: JsonSchema = { type: 'object', ...node.about, properties: {} };
    const isInput = this.options.io === 'input';
    for (const member of node.members) {
      const field = resolved(member.field);
      if (isInput) this.addInput(schema, member);
      else
        addProperty(
          schema,
          member.outputKey,
          this.field(member.field),
          !field.into && (field.presence.ifAbsent !== 'omit' || mustBeSent(field)),
        );
    }
    if (isInput) {
      // Confirmations, and the keys of a union that reads its parent's.
      for (const key of node.keys) addProperty(schema, key, {}, false);
    }
    if (isInput ? node.unknown === 'reject' && !node.foldsKeys : node.unknown !== 'keep')
      schema.additionalProperties = false;
    return schema;
  }

  private addInput(object: JsonSchema, { from, aliases, field: declared }: Member): void {
    const field = resolved(declared);
    const isRequired = mustBeSent(field);
    if (from.length === 0) {
      if (field.type.kind !== 'object') return;
      const { properties, required = [] } = this.object(field.type) as { properties: Dictionary; required?: string[] };
      for (const [key, schema] of Object.entries(properties)) {
        addProperty(object, key, schema as JsonSchema, field.presence.ifAbsent === 'read' && required.includes(key));
      }
      return;
    }
    const holding = (schema: JsonSchema, key: string | number): JsonSchema =>
      typeof key === 'number'
        ? { type: 'array', items: {} }
        : { type: 'object', properties: { [key]: schema }, ...(isRequired && { required: [key] }) };
    addProperty(
      object,
      from[0] as string,
      from.slice(1).reduceRight(holding, this.field(declared)),
      isRequired && aliases.length === 0,
    );
    for (const alias of aliases) {
      const { default: _, ...schema } = this.field(declared);
      addProperty(object, alias, { ...schema, deprecated: true }, false);
    }
    if (isRequired && aliases.length > 0) {
      const anyOf = [from[0] as string, ...aliases].map((key) => ({ required: [key] }));
      object.allOf = [...((object.allOf as JsonSchema[]) ?? []), { anyOf }];
    }
    for (const check of field.rules.checks) {
      if (check.kind === 'confirmation') addProperty(object, check.key, this.field(declared), isRequired);
    }
  }
}

/** Items that differ as values can be equal as JSON, or after their `into`. */
function hidesDifferences(field: FieldNode): boolean {
  return inputs(field).some((item) =>
    item.type.kind === 'scalar' ? item.type.family === 'other' : item.needs.hasCallbacks || holdsLazy(item),
  );
}

export function writeJsonSchema(
  root: FieldNode,
  { io = 'input', target = 'draft-2020-12' }: JsonSchemaOptions,
): JsonSchema {
  if (!Object.hasOwn(DIALECTS, target)) refuse('', `the target must be one of ${Object.keys(DIALECTS).join(', ')}`);
  if (io !== 'input' && io !== 'output') refuse('', 'io must be input or output');
  const home = target === 'draft-07' ? 'definitions' : '$defs';
  // OpenAPI 3.0 has nowhere in a schema to keep definitions.
  const writer = new JsonSchemaWriter({ io, target }, DIALECTS[target] ? (name) => `#/${home}/${name}` : undefined);
  const schema = writer.field(resolved(root));
  const { definitions } = writer;
  return {
    ...(DIALECTS[target] && { $schema: DIALECTS[target] }),
    ...schema,
    ...(Object.keys(definitions).length > 0 && { [home]: definitions }),
  };
}
