import { isThenable, silence } from '../../errors/exceptions.js';
import { MAY_BE_UNDEFINED } from '../../json-schema/extensions.js';
import type { JsonSchema } from '../../types/scalar.js';
import type { Dictionary } from '../../values/records.js';
import { jsonSchemaOf, type Purpose, type StandardWithJsonSchema } from './library.js';

// Valibot's converter returns `{}`, which allows anything, for a schema that it does not know, such as
// `nonOptional(User)`. Its hooks cannot convert the inner `User`, but it does convert any schema that it is given as a
// definition. So it runs in rounds: one round finds the inner schemas, and the next gets them as definitions.

/** A Valibot schema or action. */
export interface ValibotNode {
  type: string;
  kind: string;
  wrapped?: ValibotNode;
  key?: ValibotNode;
  value?: ValibotNode;
  default?: unknown;
  class?: unknown;
  literal?: unknown;
  options?: unknown[];
}

/** What the converter hands to `overrideSchema`. */
interface Context {
  valibotSchema: ValibotNode;
  jsonSchema: JsonSchema;
  definitions: Record<string, JsonSchema>;
  referenceMap: Map<ValibotNode, string>;
  /** The schema that each `lazy`'s function gave. */
  getterMap: Map<unknown, unknown>;
}

/** Gives the JSON Schema to use in place of the converter's, or `undefined` to keep that. */
export type OverrideSchema = (
  node: ValibotNode,
  jsonSchema: JsonSchema,
  convertInner: (inner: ValibotNode) => JsonSchema,
) => JsonSchema | undefined;

/** Each level of nesting takes a round, or two where levels share a schema. */
const MAX_ROUNDS = 200;

/** The prefix of our own definitions, which are left out of the result. */
const PREFIX = 'paramcast-';

/** The first definition, so that our hook runs before the converter calls any `lazy`. */
const START: ValibotNode = { kind: 'schema', type: 'any' };

/** `{ anyOf: [A, { type: 'null' }] }` gives `A`. */
function withoutNull({ anyOf, ...schema }: JsonSchema): JsonSchema {
  if (!Array.isArray(anyOf)) return schema;
  const others = anyOf.filter(({ type }) => type !== 'null').map(withoutNull);
  return others.length === 1 ? { ...others[0], ...schema } : { anyOf: others, ...schema };
}

/** What `nonOptional`, `nonNullable` or `nonNullish` leaves of its inner schema. A missing key gets no default there. */
function unwrap(type: string, inner: JsonSchema): JsonSchema {
  const { default: _, ...schema } = type === 'non_optional' ? inner : withoutNull(inner);
  if (type !== 'non_nullable') delete schema[MAY_BE_UNDEFINED];
  return schema;
}

/** Converts a schema with every inner schema that `override` asks for, and those of `v.required` and its like. */
export function convert(
  schema: StandardWithJsonSchema,
  purpose: Purpose,
  options: Dictionary,
  override?: OverrideSchema,
): JsonSchema {
  /** Innermost first, so that each is converted before the schema that contains it. */
  let innerNodes: ValibotNode[] = [];
  let definitions: Dictionary | undefined;
  let lastContext: Context | undefined;
  const missing = new Set<ValibotNode>();

  const overrideSchema = (context: Context): JsonSchema | undefined => {
    const { valibotSchema: node, jsonSchema, getterMap } = context;
    // A `lazy` may create new schemas at each call. Reusing its first result lets this round recognise them.
    if (node === START) for (const [getter, result] of lastContext!.getterMap) getterMap.set(getter, result);
    lastContext = context;
    // The converter calls the function of an async `lazy` or default, and drops the promise.
    if (node.type === 'lazy') for (const result of getterMap.values()) if (isThenable(result)) silence(result);
    if (isThenable(jsonSchema.default)) {
      silence(jsonSchema.default);
      jsonSchema.default = purpose === 'reading' ? null : undefined;
    }
    const convertInner = (inner: ValibotNode): JsonSchema => {
      const converted = context.definitions[PREFIX + innerNodes.indexOf(inner)];
      if (converted === undefined) missing.add(inner);
      return converted ?? {};
    };
    if (!node.type?.startsWith('non_')) return override?.(node, jsonSchema, convertInner);
    const unwrapped = { ...jsonSchema, ...unwrap(node.type, convertInner(node.wrapped!)) };
    return override?.(node, unwrapped, convertInner) ?? unwrapped;
  };

  for (let round = 0; round < MAX_ROUNDS; round++) {
    const { $defs = {}, ...root } = jsonSchemaOf(schema, purpose, {
      ...options,
      errorMode: 'ignore',
      definitions,
      overrideSchema,
    });
    if (missing.size === 0) {
      const kept = Object.entries($defs as JsonSchema).filter(([name]) => !name.startsWith(PREFIX));
      return { ...root, $defs: Object.fromEntries(kept) };
    }
    innerNodes = [...new Set([...missing, ...innerNodes])];
    missing.clear();
    const named = [...lastContext!.referenceMap].filter(([, name]) => !name.startsWith(PREFIX));
    definitions = Object.fromEntries([
      [`${PREFIX}start`, START],
      // The wrapper adds nothing. Without it, every other use of the inner schema would become a `$ref`.
      ...innerNodes.map((wrapped, index) => [PREFIX + index, { kind: 'schema', type: 'exact_optional', wrapped }]),
      // The converter numbers its own definitions, and an object lists such keys before all others.
      ...named.map(([node, name], index) => [/^(?:__schema)?\d+$/.test(name) ? `__schema${index}` : name, node]),
    ]);
  }
  throw new Error('it is nested too deeply');
}
