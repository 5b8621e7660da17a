import type { JsonSchema, JsonSchemaOptions, TypeDefinition } from '../../types/scalar.js';
import type { Dictionary } from '../../values/records.js';
import type { FieldNode } from './nodes.js';

// What a node holds for those who describe it. None of it bears on a cast.

/** Set on a field whose callbacks do all of its work, so that its `type` says nothing of what it reads. */
export interface Delegate {
  /** A field that reads the same keys and spellings. */
  outline(): FieldNode;
  /** Its JSON Schema. `refer` gives what is to stand for a part that has a name or is recursive. */
  describe(options: Required<JsonSchemaOptions>, refer: Refer, isRoot: boolean): JsonSchema;
  /** The JSON Schema of its output, with the marks by which a response is written. */
  outlineOutput(): JsonSchema;
  takesUndefined(): boolean | Promise<boolean>;
}

export type Refer = (key: object, name: Name | undefined, write: () => JsonSchema) => JsonSchema;

/** What a field or object says of itself to JSON Schema. */
export interface About {
  annotations: Dictionary;
  /** The `jsonSchema` option. */
  overlay: TypeDefinition<unknown>['jsonSchema'];
}

/** A schema's `id`, as one place has the schema. */
export interface Name {
  id: string;
  /** The same for all uses of one definition. */
  identity: unknown;
  /** Whether its surroundings have changed nothing of it. */
  isAsDefined: boolean;
  isPartial: boolean;
}

export interface NamedField extends Name {
  /** The field that has the `id`, without the options that this place adds. */
  field(): FieldNode;
}

const NOTHING_TO_SAY: About = { annotations: {}, overlay: undefined };

export function aboutOf(options: Dictionary): About {
  let { annotations } = NOTHING_TO_SAY;
  for (const name of ['title', 'description', 'examples', 'deprecated']) {
    if (options[name] !== undefined) annotations = { ...annotations, [name]: options[name] };
  }
  const overlay = options.jsonSchema as About['overlay'];
  return overlay || annotations !== NOTHING_TO_SAY.annotations ? { annotations, overlay } : NOTHING_TO_SAY;
}
