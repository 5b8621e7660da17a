import { throwSchemaError } from '../errors/exceptions.js';
import { toParams } from '../errors/params.js';
import { nextLazySerial } from '../schema/nodes/link.js';
import type { Metadata, NamedField, Refer, SchemaId } from '../schema/nodes/metadata.js';
import type { CompositeNode, FieldNode, ObjectNode, VariantsNode } from '../schema/nodes/nodes.js';
import { itemFieldsOf, resolved } from '../schema/nodes/walk.js';
import type { JsonSchema, JsonSchemaOptions, ScalarType } from '../types/scalar.js';
import { copyData, getOwn } from '../values/records.js';
import { canonicalDefault } from './defaults.js';
import { Definition, withDefinitions } from './definitions.js';
import { addKeywords, inDialect, orNull, ruleKeywords } from './keywords.js';
import { inputProperties, isRequiredInInput, outputProperties } from './properties.js';

const DIALECTS = {
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
  'draft-07': 'http://json-schema.org/draft-07/schema#',
  'openapi-3.0': undefined,
};

/** Used only in OpenAPI documents. A validator's `format` would reject many values that paramcast's types accept. */
const FORMATS = { email: 'email', url: 'uri' };

/** Beyond this depth, a `lazy` is assumed to create a new schema at each level, without end. */
const MAX_LAZY_DEPTH = 200;

export interface WriterOptions extends Required<JsonSchemaOptions> {
  /** Which schemas get a `$ref`: none, those with an `id`, or recursive ones too. Other recursion ends in `{}`. */
  refStrategy: 'never' | 'named' | 'always';
  /** Whether the schema is for an OpenAPI document, and not for a validator. */
  isInDocument: boolean;
}

/** Whether the field or its items have an `id`, so that recursion through it needs no definition of its own. */
const reachesId = ({ named, type }: FieldNode): boolean =>
  named !== undefined ||
  (type.kind === 'object'
    ? type.name !== undefined
    : itemFieldsOf(type).length > 0 && itemFieldsOf(type).every(reachesId));

/** Converts fields to JSON Schema. Each `$ref` in its results is a `Definition`, until `withDefinitions` has run. */
export class JsonSchemaWriter {
  private readonly definitions = new Map<object, Definition>();
  /** The recursive fields that are currently being inlined. */
  private readonly recursionStack: object[] = [];
  /** The objects and unions that are currently being inlined. */
  private readonly inlineTypes = new Set<object>();
  private readonly firstNewLazy = nextLazySerial();
  /** The number of `lazy` fields on the current path that were created after this writer. */
  private newLazyDepth = 0;

  constructor(readonly options: WriterOptions) {}

  /** Returns a field's schema inline, even if the field has an `id`. */
  root(field: FieldNode): JsonSchema {
    return this.describe(resolved(field), true);
  }

  /** Returns a field's schema, or a `$ref` if the field has an `id` or is recursive. */
  readonly field = (declared: FieldNode): JsonSchema => {
    const { lazy } = declared;
    const field = resolved(declared);
    const named = this.options.refStrategy === 'never' ? undefined : (declared.named ?? field.named);
    const write = (): JsonSchema => (named ? this.namedReference(field, named) : this.describe(field));
    if (!lazy) return write();
    const isNew = Number(lazy.serial >= this.firstNewLazy);
    if (Math.max((this.newLazyDepth += isNew), this.recursionStack.length) > MAX_LAZY_DEPTH)
      throwSchemaError(field.where.slice(0, 60), 'lazy must give the same schema each time');
    const hasId = named !== undefined || (this.options.refStrategy !== 'never' && reachesId(field));
    const schema = hasId ? write() : this.recursive(field, write);
    this.newLazyDepth -= isNew;
    return schema;
  };

  /** Returns a `$ref` to the schema that `write` returns. `write` runs on demand, at most once for a key. */
  refer(key: object, name: SchemaId | undefined, write: () => JsonSchema): JsonSchema {
    const { newLazyDepth } = this;
    const writeLater = (): JsonSchema => {
      this.newLazyDepth = newLazyDepth;
      return write();
    };
    if (!this.definitions.has(key)) this.definitions.set(key, new Definition(name, this.options.io, writeLater));
    return { $ref: this.definitions.get(key) };
  }

  private readonly referOrInline: Refer = (key, name, write) =>
    name && this.options.refStrategy !== 'never' ? this.refer(key, name, write) : this.recursive(key, write);

  /** Returns a `$ref` to a schema that may contain itself. Without references, the inner occurrence becomes `{}`. */
  private recursive(key: object, write: () => JsonSchema): JsonSchema {
    if (this.options.refStrategy === 'always') return this.refer(key, undefined, write);
    if (this.recursionStack.includes(key)) return {};
    this.recursionStack.push(key);
    const schema = write();
    this.recursionStack.pop();
    return schema;
  }

  /** Writes a schema inline. If recursion gets no `$ref`, a schema that occurs inside itself becomes `{}` there. */
  private inline(key: object, write: () => JsonSchema): JsonSchema {
    if (this.options.refStrategy === 'always') return write();
    if (this.inlineTypes.has(key)) return {};
    this.inlineTypes.add(key);
    const schema = write();
    this.inlineTypes.delete(key);
    return schema;
  }

  /** Returns a `$ref` to a field with an `id`, plus what this use of it adds, such as `null` or another description. */
  private namedReference(field: FieldNode, name: NamedField): JsonSchema {
    const definedField = name.field();
    const reference = this.refer(definedField, name, () => this.field(definedField));
    const resolvedDefinition = resolved(definedField);
    const isNullable = field.presence.ifNull === 'null' && resolvedDefinition.presence.ifNull !== 'null';
    const inherited = this.annotations(resolvedDefinition);
    const added = Object.entries(this.annotations(field)).filter(
      ([keyword, value]) => JSON.stringify(value) !== JSON.stringify(inherited[keyword]),
    );
    const { target } = this.options;
    return inDialect({ ...(isNullable ? orNull(reference, target) : reference), ...Object.fromEntries(added) }, target);
  }

  private describe(field: FieldNode, isRoot = false): JsonSchema {
    const { type } = field;
    const { io, target } = this.options;
    // The input type of a `castFunc` and the output type of an `into` are unknown.
    const isOpaque = io === 'input' ? field.casting.castFunc : field.into;
    let schema: JsonSchema = {};
    if (field.delegate && !(io === 'output' && isOpaque)) {
      schema = field.delegate.describe({ io, target }, this.referOrInline, isRoot);
    } else if (!isOpaque) {
      schema = type.kind === 'scalar' ? this.scalar(type) : this.composite(type, isRoot);
      schema = addKeywords(schema, ruleKeywords(field, this.options));
    }
    if (field.presence.ifNull === 'null') schema = orNull(schema, target);
    return inDialect({ ...schema, ...this.annotations(field) }, target);
  }

  private annotations(field: FieldNode): JsonSchema {
    const inputDefault =
      this.options.io === 'input' && field.default?.written !== undefined ? field.default : undefined;
    return {
      ...(inputDefault && { default: canonicalDefault(field, inputDefault.value, inputDefault.written) }),
      ...this.metadata(field.metadata),
    };
  }

  private metadata({ annotations, overlay }: Metadata): JsonSchema {
    return { ...toParams(annotations), ...this.userJsonSchema(overlay) };
  }

  private userJsonSchema(jsonSchema: Metadata['overlay']): JsonSchema {
    const { io, target } = this.options;
    return copyData(typeof jsonSchema === 'function' ? jsonSchema({ io, target }) : jsonSchema) as JsonSchema;
  }

  private scalar({ name, isCustom, jsonSchema }: ScalarType): JsonSchema {
    // A type's `jsonSchema` describes its output only if it is a function.
    const schema =
      typeof jsonSchema === 'function' || this.options.io === 'input' ? { ...this.userJsonSchema(jsonSchema) } : {};
    const format = this.options.isInDocument && !isCustom && schema.pattern ? getOwn(FORMATS, name) : undefined;
    return format ? { type: 'string', format } : schema;
  }

  private composite(type: CompositeNode, isRoot: boolean): JsonSchema {
    const { target } = this.options;
    switch (type.kind) {
      case 'object':
        return isRoot ? this.inline(type.shape, () => this.object(type)) : this.objectOrReference(type);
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
        return this.inline(type, () => ({ anyOf: type.alternatives.map(this.field) }));
      case 'variants':
        return this.inline(type, () => this.variants(type));
    }
  }

  private variants({ branches }: VariantsNode): JsonSchema {
    const { io, isInDocument } = this.options;
    const nodes = [...branches.values()];
    const isTransformed = io === 'output' && nodes.some(({ into }) => into);
    if (isTransformed && nodes.some(({ into, metadata }) => into && !metadata.overlay)) return {};
    const alternatives = nodes.map((node) => this.objectOrReference(node));
    if (isTransformed) return { anyOf: alternatives };
    // OpenAPI's `discriminator` needs a required key, string tags and a `$ref` for every branch.
    const { outputKey, from, aliases } = nodes[0]!.members[0]!;
    const isRequired = aliases.length === 0 && nodes.every(({ members }) => isRequiredInInput(members[0]!.field));
    const tags = [...branches.keys()];
    const canDiscriminate =
      tags.every((tag, index) => typeof tag === 'string' && alternatives[index]!.$ref) &&
      (io === 'output' || isRequired);
    if (!isInDocument || !canDiscriminate) return { oneOf: alternatives };
    const mapping = Object.fromEntries(tags.map((tag, index) => [tag, alternatives[index]!.$ref]));
    return { oneOf: alternatives, discriminator: { propertyName: io === 'input' ? from[0] : outputKey, mapping } };
  }

  private objectOrReference(node: ObjectNode): JsonSchema {
    const usesRef = node.name !== undefined && this.options.refStrategy !== 'never';
    return usesRef
      ? this.refer(node, node.name, () => this.object(node))
      : this.inline(node.shape, () => this.object(node));
  }

  private object(node: ObjectNode): JsonSchema {
    const { io, target, isInDocument } = this.options;
    if (io === 'output' && node.into) return inDialect(this.metadata(node.metadata), target);
    // In a document, an output object allows other keys, so that a response can gain keys later and one component can
    // serve as both input and output.
    const isClosed =
      io === 'input' || isInDocument ? node.unknown === 'reject' && !node.ignoresKeyCase : node.unknown !== 'keep';
    const properties = (io === 'input' ? inputProperties : outputProperties)(node, this.field);
    const closed = isClosed && { additionalProperties: false };
    return inDialect({ type: 'object', ...properties, ...closed, ...this.metadata(node.metadata) }, target);
  }
}

export function writeJsonSchema(
  root: FieldNode,
  { io = 'input', target = 'draft-2020-12' }: JsonSchemaOptions,
): JsonSchema {
  if (!Object.hasOwn(DIALECTS, target))
    throwSchemaError('', `the target must be one of ${Object.keys(DIALECTS).join(', ')}`);
  if (io !== 'input' && io !== 'output') throwSchemaError('', 'io must be input or output');
  const defsKeyword = target === 'draft-2020-12' ? '$defs' : 'definitions';
  // OpenAPI 3.0 has no definitions inside a schema. Tools move those that have names to the document's components.
  const refStrategy = target === 'openapi-3.0' ? 'named' : 'always';
  const writer = new JsonSchemaWriter({ io, target, refStrategy, isInDocument: false });
  const [schema, definitions] = withDefinitions(writer.root(root), defsKeyword);
  return {
    ...(DIALECTS[target] && { $schema: DIALECTS[target] }),
    ...schema,
    ...(Object.keys(definitions).length > 0 && { [defsKeyword]: definitions }),
  };
}
