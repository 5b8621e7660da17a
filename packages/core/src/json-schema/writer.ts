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

/**
 * Written only in documents, for people and code generators. A validator would refuse by them much that our types take.
 */
const FORMATS = { email: 'email', url: 'uri' };

/** Past this depth, a `lazy` is taken to make a new schema at each level, without end. */
const MAX_LAZY_DEPTH = 200;

export interface WriterOptions extends Required<JsonSchemaOptions> {
  /** What gets a `$ref`. Recursion that gets none is cut off with `{}`. */
  refStrategy: 'never' | 'toNames' | 'always';
  /** Whether it is for an OpenAPI document, and not for a validator. */
  isInDocument: boolean;
}

/** Whether recursion through the field meets an `id` at once, and so needs no name of its own. */
const leadsToName = ({ named, type }: FieldNode): boolean =>
  named !== undefined ||
  (type.kind === 'object'
    ? type.name !== undefined
    : itemFieldsOf(type).length > 0 && itemFieldsOf(type).every(leadsToName));

/** Its schemas hold a `Definition` in each `$ref`, until `withDefinitions` has been through them. */
export class JsonSchemaWriter {
  private readonly definitions = new Map<object, Definition>();
  /** The recursive fields that are being written in place. */
  private readonly open: object[] = [];
  /** The objects and unions that are being written in place. */
  private readonly openTypes = new Set<object>();
  private readonly firstNewLazy = nextLazySerial();
  /** How many `lazy` fields on the way here did not exist when the writer began. */
  private newLazies = 0;

  constructor(readonly options: WriterOptions) {}

  /** A field in full, even if it has an `id`. */
  root(field: FieldNode): JsonSchema {
    return this.describe(resolved(field), true);
  }

  readonly field = (declared: FieldNode): JsonSchema => {
    const { lazy } = declared;
    const field = resolved(declared);
    const named = this.options.refStrategy === 'never' ? undefined : (declared.named ?? field.named);
    const write = (): JsonSchema => (named ? this.named(field, named) : this.describe(field));
    if (!lazy) return write();
    const isNew = Number(lazy.serial >= this.firstNewLazy);
    if (Math.max((this.newLazies += isNew), this.open.length) > MAX_LAZY_DEPTH)
      throwSchemaError(field.where.slice(0, 60), 'lazy must give the same schema each time');
    const meetsName = named !== undefined || (this.options.refStrategy !== 'never' && leadsToName(field));
    const schema = meetsName ? write() : this.recursive(field, write);
    this.newLazies -= isNew;
    return schema;
  };

  /** A reference to what `write` gives. It is written once for a key, and only when it is asked for. */
  refer(key: object, name: SchemaId | undefined, write: () => JsonSchema): JsonSchema {
    const { newLazies } = this;
    const later = (): JsonSchema => {
      this.newLazies = newLazies;
      return write();
    };
    if (!this.definitions.has(key)) this.definitions.set(key, new Definition(name, this.options.io, later));
    return { $ref: this.definitions.get(key) };
  }

  private readonly part: Refer = (key, name, write) =>
    name && this.options.refStrategy !== 'never' ? this.refer(key, name, write) : this.recursive(key, write);

  private recursive(key: object, write: () => JsonSchema): JsonSchema {
    if (this.options.refStrategy === 'always') return this.refer(key, undefined, write);
    if (this.open.includes(key)) return {};
    this.open.push(key);
    const schema = write();
    this.open.pop();
    return schema;
  }

  /** Where recursion gets no reference, it is cut off with `{}` as soon as a schema comes round again. */
  private inPlace(key: object, write: () => JsonSchema): JsonSchema {
    if (this.options.refStrategy === 'always') return write();
    if (this.openTypes.has(key)) return {};
    this.openTypes.add(key);
    const schema = write();
    this.openTypes.delete(key);
    return schema;
  }

  /** A reference to a named field, with what this place adds to it. */
  private named(field: FieldNode, name: NamedField): JsonSchema {
    const bare = name.field();
    const reference = this.refer(bare, name, () => this.field(bare));
    const own = resolved(bare);
    const isNullable = field.presence.ifNull === 'null' && own.presence.ifNull !== 'null';
    const said = this.annotations(own);
    const added = Object.entries(this.annotations(field)).filter(
      ([keyword, value]) => JSON.stringify(value) !== JSON.stringify(said[keyword]),
    );
    const { target } = this.options;
    return inDialect({ ...(isNullable ? orNull(reference, target) : reference), ...Object.fromEntries(added) }, target);
  }

  private describe(field: FieldNode, isRoot = false): JsonSchema {
    const { type } = field;
    const { io, target } = this.options;
    // What a callback takes or gives is not known.
    const isOpaque = io === 'input' ? field.casting.castFunc : field.into;
    let schema: JsonSchema = {};
    if (field.delegate && !(io === 'output' && isOpaque)) {
      schema = field.delegate.describe({ io, target }, this.part, isRoot);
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
    return { ...toParams(annotations), ...this.given(overlay) };
  }

  private given(jsonSchema: Metadata['overlay']): JsonSchema {
    const { io, target } = this.options;
    return copyData(typeof jsonSchema === 'function' ? jsonSchema({ io, target }) : jsonSchema) as JsonSchema;
  }

  private scalar({ name, isCustom, jsonSchema }: ScalarType): JsonSchema {
    // A type of the user's describes its output only through a function.
    const schema = typeof jsonSchema === 'function' || this.options.io === 'input' ? { ...this.given(jsonSchema) } : {};
    const format = this.options.isInDocument && !isCustom && schema.pattern ? getOwn(FORMATS, name) : undefined;
    return format ? { type: 'string', format } : schema;
  }

  private composite(type: CompositeNode, isRoot: boolean): JsonSchema {
    const { target } = this.options;
    switch (type.kind) {
      case 'object':
        return isRoot ? this.inPlace(type.shape, () => this.object(type)) : this.objectOrReference(type);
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
        return this.inPlace(type, () => ({ anyOf: type.alternatives.map(this.field) }));
      case 'variants':
        return this.inPlace(type, () => this.variants(type));
    }
  }

  private variants({ branches }: VariantsNode): JsonSchema {
    const { io, isInDocument } = this.options;
    const nodes = [...branches.values()];
    const isTransformed = io === 'output' && nodes.some(({ into }) => into);
    if (isTransformed && nodes.some(({ into, metadata }) => into && !metadata.overlay)) return {};
    const choices = nodes.map((node) => this.objectOrReference(node));
    if (isTransformed) return { anyOf: choices };
    // OpenAPI's discriminator is a required key, and maps text to references.
    const { outputKey, from, aliases } = nodes[0]!.members[0]!;
    const isRequired = aliases.length === 0 && nodes.every(({ members }) => isRequiredInInput(members[0]!.field));
    const tags = [...branches.keys()];
    const canBeSaid =
      tags.every((tag, at) => typeof tag === 'string' && choices[at]!.$ref) && (io === 'output' || isRequired);
    if (!isInDocument || !canBeSaid) return { oneOf: choices };
    const mapping = Object.fromEntries(tags.map((tag, at) => [tag, choices[at]!.$ref]));
    return { oneOf: choices, discriminator: { propertyName: io === 'input' ? from[0] : outputKey, mapping } };
  }

  private objectOrReference(node: ObjectNode): JsonSchema {
    const isReferred = node.name !== undefined && this.options.refStrategy !== 'never';
    return isReferred
      ? this.refer(node, node.name, () => this.object(node))
      : this.inPlace(node.shape, () => this.object(node));
  }

  private object(node: ObjectNode): JsonSchema {
    const { io, target, isInDocument } = this.options;
    if (io === 'output' && node.into) return inDialect(this.metadata(node.metadata), target);
    // In a document an output object stays open, so that a response may gain keys and one component can serve input and
    // output.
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
  const home = target === 'draft-2020-12' ? '$defs' : 'definitions';
  // OpenAPI 3.0 has no definitions inside a schema. Tools move those that have names to the document's components.
  const refStrategy = target === 'openapi-3.0' ? 'toNames' : 'always';
  const writer = new JsonSchemaWriter({ io, target, refStrategy, isInDocument: false });
  const [schema, definitions] = withDefinitions(writer.root(root), home);
  return {
    ...(DIALECTS[target] && { $schema: DIALECTS[target] }),
    ...schema,
    ...(Object.keys(definitions).length > 0 && { [home]: definitions }),
  };
}
