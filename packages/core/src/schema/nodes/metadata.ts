import type { JsonSchema, JsonSchemaOptions, TypeDefinition } from '../../types/scalar.js';
import type { Dictionary } from '../../values/records.js';
import type { FieldNode } from './nodes.js';

// What a node holds for JSON Schema, OpenAPI and responses. None of it bears on a cast.

/**
 * Set on a `fromStandard` field. Its `type` only carries the value to callbacks, so ask this what the field reads and
 * gives.
 */
export interface Delegate {
  /** A field of ours that reads the keys and spellings that the other library's schema takes. */
  inputField(): FieldNode;
  /** Its JSON Schema. `refer` gives what is to stand for a part that has a name or is recursive. */
  describe(options: Required<JsonSchemaOptions>, refer: Refer, isRoot: boolean): JsonSchema;
  /** The JSON Schema of its output, with the marks by which a response is written. */
  outputSchema(): JsonSchema;
  takesUndefined(): boolean | Promise<boolean>;
}

export type Refer = (key: object, name: SchemaId | undefined, write: () => JsonSchema) => JsonSchema;

/** What a field or object says of itself to JSON Schema. */
export interface Metadata {
  annotations: Dictionary;
  /** The `jsonSchema` option. */
  overlay: TypeDefinition<unknown>['jsonSchema'];
}

/** A schema's `id`, with how the place where it is used has changed the schema. */
export interface SchemaId {
  id: string;
  /** The same for all uses of one definition. */
  identity: unknown;
  /** Whether the place has changed nothing: no `partial()`, no inherited option and no added tag. */
  isAsDefined: boolean;
  isPartial: boolean;
}

export interface NamedField extends SchemaId {
  /** The field that has the `id`, without the options that this place adds. */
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
