import type { JsonSchema, JsonSchemaOptions, TypeDefinition } from '../../types/scalar.js';
import type { Dictionary } from '../../values/records.js';
import type { FieldNode } from './nodes.js';

// What a node carries for JSON Schema, OpenAPI and responses. None of it changes the result of a cast.

/**
 * Set on a `fromStandard` field. That field's `type` is only a wrapper around the library's validator, so ask the
 * delegate what the field really accepts and returns.
 */
export interface Delegate {
  /** A paramcast field that casts raw input to what the library's schema expects. */
  inputField(): FieldNode;
  /** The library's JSON Schema. `refer` returns what to write in place of a named or recursive subschema. */
  describe(options: Required<JsonSchemaOptions>, refer: Refer, isRoot: boolean): JsonSchema;
  /** The JSON Schema of the output, with the extension keywords that the response writer needs. */
  outputSchema(): JsonSchema;
  takesUndefined(): boolean | Promise<boolean>;
}

/** Returns a `$ref` to the schema that `write` produces, or that schema inline. `key` identifies it across calls. */
export type Refer = (key: object, name: SchemaId | undefined, write: () => JsonSchema) => JsonSchema;

/** The JSON Schema annotations of a field or object, such as `description`. */
export interface Metadata {
  annotations: Dictionary;
  /** The `jsonSchema` option. */
  overlay: TypeDefinition<unknown>['jsonSchema'];
}

/** A schema's `id`, and whether this use of the schema differs from its definition. */
export interface SchemaId {
  id: string;
  /** A value that is the same for all uses of one definition. */
  identity: unknown;
  /** Whether this use changes nothing: no `partial()`, no inherited option and no added tag. */
  isAsDefined: boolean;
  isPartial: boolean;
}

export interface NamedField extends SchemaId {
  /** The field that has the `id`, without the options that this use adds. */
  field(): FieldNode;
}

const NO_METADATA: Metadata = { annotations: {}, overlay: undefined };

export function metadataOf(options: Dictionary): Metadata {
  let { annotations } = NO_METADATA;
  for (const name of ['title', 'description', 'examples', 'deprecated']) {
    if (options[name] !== undefined) annotations = { ...annotations, [name]: options[name] };
  }
  const overlay = options.jsonSchema as Metadata['overlay'];
  return overlay || annotations !== NO_METADATA.annotations ? { annotations, overlay } : NO_METADATA;
}
