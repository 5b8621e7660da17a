import type { StandardSchemaV1 } from '@standard-schema/spec';
import { IS_ANY, MAY_BE_UNDEFINED, READS_AS, TAKES_ANY_TEXT, TRANSFORMS } from '../../json-schema/extensions.js';
import type { JsonSchema } from '../../types/scalar.js';
import {
  BIGINT,
  DATE,
  FILE,
  jsonSchemaOf,
  type LibrarySchema,
  NO_VALUE,
  type Purpose,
  probe,
  type StandardWithJsonSchema,
  seemsConstant,
} from './library.js';
import { type Node, nodesIn, zodValidator } from './zod-validator.js';

// Zod 4 writes its own JSON Schema. This adds what it cannot say, from the definitions that it shows to an `override`.

interface ZodNode extends StandardWithJsonSchema {
  _zod: {
    bag: { Class?: { name: string } };
    /** The schema that this one is a copy of, after `.refine()` or `.describe()`. */
    parent?: ZodNode;
    def: Partial<Record<'in' | 'out' | 'keyType' | 'valueType' | 'catchall', ZodNode>> & {
      type: string;
      values?: unknown[];
      checks?: ZodNode[];
      defaultValue?: unknown;
      catchValue?(): unknown;
      reverseTransform?: unknown;
      check?: string;
    };
  };
}

type Override = (node: ZodNode, schema: JsonSchema) => void;

/** The name of the class that a `z.instanceof` tests for. */
const classOf = ({ _zod: { bag, parent } }: ZodNode): string => bag.Class?.name ?? (parent ? classOf(parent) : '');

function describeValue(node: ZodNode, schema: JsonSchema): void {
  const { type } = node._zod.def;
  if (type === 'date') Object.assign(schema, DATE);
  if (type === 'bigint') Object.assign(schema, BIGINT);
  if (type === 'custom' && ['File', 'Blob'].includes(classOf(node))) Object.assign(schema, FILE);
}

const markForReading: Override = (node, schema) => {
  const { type, in: first, out, values, checks = [], reverseTransform } = node._zod.def;
  if (type === 'custom') describeValue(node, schema);
  // `z.stringbool()` takes only a few words, though Zod describes it as any text. So a blank counts as not sent.
  if (reverseTransform && out!._zod.def.type === 'boolean' && schema.type === 'string') schema.minLength ??= 1;
  if (type === 'pipe' || checks.some(({ _zod }) => _zod.def.check === 'overwrite')) schema[TRANSFORMS] = true;
  const isBigint = type === 'bigint' || (type === 'literal' && values!.every((value) => typeof value === 'bigint'));
  if (type === 'date' || isBigint) schema[READS_AS] = isBigint ? 'bigint' : 'datetime';
  // Zod describes a preprocess by the schema after it, but its function must get the value as it was sent.
  if (type === 'pipe' && first!._zod.def.type === 'transform') schema[READS_AS] = 'any';
  // Zod describes `z.success` as the boolean that it gives, whatever it takes.
  if (type === 'success') schema[READS_AS] = 'any';
  if (type === 'catch') schema[TAKES_ANY_TEXT] = true;
  // Zod leaves out a default that a transform precedes, or that JSON cannot hold.
  if (type === 'default' || type === 'prefault') schema.default ??= null;
};

/** Zod does not describe the items of a map or a set, so each is asked for by itself, and put among the definitions. */
function describeForWriting(root: ZodNode): JsonSchema {
  const items = new Map<ZodNode, string>();
  const referTo = (item: ZodNode): JsonSchema => ({
    $ref: items.get(item) ?? items.set(item, `item${items.size}`).get(item),
  });
  const mark: Override = (node, schema) => {
    const { def } = node._zod;
    describeValue(node, schema);
    if (def.type === 'any' || def.type === 'unknown') schema[IS_ANY] = true;
    const isUndefined = ['undefined', 'void'].includes(def.type) || def.values?.every((one) => one === undefined);
    if (isUndefined || def.type === 'never') Object.assign(schema, NO_VALUE);
    if (def.type === 'custom' && classOf(node) === 'Date') Object.assign(schema, DATE);
    if (def.type === 'map')
      Object.assign(schema, {
        type: 'object',
        propertyNames: referTo(def.keyType!),
        additionalProperties: referTo(def.valueType!),
      });
    // `z.looseObject` is a catchall of `unknown`, but its author has not asked for a map.
    if (def.catchall?._zod.def.type === 'unknown') schema.additionalProperties = {};
    if (def.type === 'set') Object.assign(schema, { type: 'array', items: referTo(def.valueType!) });
    const isTransformed = (def.out ?? node)._zod.def.type === 'transform';
    if (isTransformed) schema[TRANSFORMS] = true;
    if (isTransformed || isUndefined || ['any', 'unknown'].includes(def.type)) schema[MAY_BE_UNDEFINED] = true;
    if (def.type === 'default' && !seemsConstant(() => def.defaultValue)) delete schema.default;
  };
  const whole = describeWith(root, 'writing', mark);
  const $defs = { ...(whole.$defs as JsonSchema) };
  for (const [item, $id] of items) $defs[`/${$id}`] = { ...describeWith(item, 'writing', mark), $id };
  return { ...whole, $defs };
}

/** What `.meta()` says is for documents, and may contradict what the schema takes. */
const NO_METADATA = { get: () => undefined };

/** The key in a schema's definition of a default or `catch` value that cannot be had outside a request. */
function unavailableValueOf({ _zod }: Node): string | undefined {
  const def = (_zod?.def ?? {}) as ZodNode['_zod']['def'];
  if ('defaultValue' in def) return probe(() => def.defaultValue) === undefined ? 'defaultValue' : undefined;
  return def.catchValue && probe(def.catchValue) === undefined ? 'catchValue' : undefined;
}

/**
 * Zod calls the function of each default and `catch` to describe it. One that throws would fail the boot, and one that
 * rejects would end the process, so those are replaced for as long as the description takes.
 */
function describeWith(root: ZodNode, purpose: Purpose, override: Override): JsonSchema {
  const replaced = new Map<object, PropertyDescriptorMap>();
  // What `z.toJSONSchema` gives is a Standard Schema of Zod's too, but has no definitions to walk.
  for (const node of probe(() => nodesIn(root as unknown as Node)) ?? []) {
    const key = unavailableValueOf(node);
    if (key === undefined) continue;
    const { def } = node._zod!;
    replaced.set(def, Object.getOwnPropertyDescriptors(def));
    Object.defineProperty(def, key, { value: key === 'catchValue' ? () => null : null });
  }
  try {
    return jsonSchemaOf(root, purpose, {
      unrepresentable: 'any',
      override: ({ zodSchema, jsonSchema }: { zodSchema: ZodNode; jsonSchema: JsonSchema }) => {
        if (replaced.has(zodSchema._zod.def) && purpose !== 'reading') delete jsonSchema.default;
        override(zodSchema, jsonSchema);
      },
      ...(purpose === 'reading' && { metadata: NO_METADATA }),
    });
  } finally {
    for (const [def, original] of replaced) Object.defineProperties(def, original);
  }
}

export const zod4 = (schema: StandardSchemaV1): LibrarySchema => ({
  describe: (purpose) =>
    purpose === 'writing'
      ? describeForWriting(schema as ZodNode)
      : describeWith(schema as ZodNode, purpose, purpose === 'reading' ? markForReading : describeValue),
  validate: zodValidator(schema),
});
