import type { StandardSchemaV1 } from '@standard-schema/spec';
import { IS_ANY, MAY_BE_UNDEFINED, READS_AS, TAKES_ANY_TEXT, TRANSFORMS } from '../../json-schema/marks.js';
import type { JsonSchema } from '../../types/scalar.js';
import { askFor, BIGINT, DATE, type Described, FILE, type Foreign, type Purpose, seemsConstant } from './library.js';
import { zodValidator } from './zod-promises.js';

// Zod 4 writes its own JSON Schema. This adds what it cannot say, from the definitions that it shows to an `override`.

interface ZodNode extends Described {
  _zod: {
    bag: { Class?: { name: string } };
    innerType?: ZodNode;
    def: Partial<Record<'in' | 'out' | 'innerType' | 'valueType', ZodNode>> & {
      type: string;
      values?: unknown[];
      options?: ZodNode[];
      checks?: ZodNode[];
      defaultValue?: unknown;
      check?: string;
    };
  };
}

type Override = (node: ZodNode, schema: JsonSchema) => void;

function describeValue({ _zod: { def, bag } }: ZodNode, schema: JsonSchema): void {
  if (def.type === 'date') Object.assign(schema, DATE);
  if (def.type === 'bigint') Object.assign(schema, BIGINT);
  if (def.type === 'custom' && ['File', 'Blob'].includes(bag.Class?.name ?? '')) Object.assign(schema, FILE);
}

const markForReading: Override = (node, schema) => {
  const { type, in: first, out, values, checks = [] } = node._zod.def;
  if (type === 'custom') describeValue(node, schema);
  // Text that is piped into another schema, as in `z.stringbool()`, is not free text, so a blank counts as not sent.
  if (type === 'pipe' && out!._zod.def.type !== 'transform' && schema.type === 'string') schema.minLength ??= 1;
  if (type === 'pipe' || checks.some(({ _zod }) => _zod.def.check === 'overwrite')) schema[TRANSFORMS] = 'single';
  const isBigint = type === 'bigint' || (type === 'literal' && values!.every((value) => typeof value === 'bigint'));
  if (type === 'date' || isBigint) schema[READS_AS] = isBigint ? 'bigint' : 'datetime';
  // Zod describes a preprocess by the schema after it, but its function must get the value as it was sent.
  if (type === 'pipe' && first!._zod.def.type === 'transform') schema[READS_AS] = 'any';
  if (type === 'catch') schema[TAKES_ANY_TEXT] = true;
  // Zod leaves out a default that a transform precedes, or that JSON cannot hold.
  if (type === 'default' || type === 'prefault') schema.default ??= null;
};

function holdsKeys({ _zod: { def, innerType } }: ZodNode, depth = 0): boolean {
  const inner = [def.in, def.out, def.innerType, innerType, def.options].flat();
  const isComposite = ['object', 'array', 'record', 'tuple', 'intersection', 'map', 'set'].includes(def.type);
  return isComposite || (depth < 20 && inner.some((one) => one && holdsKeys(one, depth + 1)));
}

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
    if (['undefined', 'void', 'never'].includes(def.type)) schema.type = 'null';
    if (def.type === 'map') Object.assign(schema, { type: 'object', additionalProperties: referTo(def.valueType!) });
    if (def.type === 'set') Object.assign(schema, { type: 'array', items: referTo(def.valueType!) });
    const isTransformed = def.type === 'pipe' && def.out!._zod.def.type === 'transform';
    if (isTransformed && holdsKeys(def.in!)) schema[TRANSFORMS] = 'composite';
    if (isTransformed || ['any', 'unknown', 'undefined', 'void'].includes(def.type)) schema[MAY_BE_UNDEFINED] = true;
    if (def.type === 'default' && !seemsConstant(() => def.defaultValue)) delete schema.default;
  };
  const whole = describeWith(root, 'writing', mark);
  const $defs = { ...(whole.$defs as JsonSchema) };
  for (const [item, $id] of items) $defs[`/${$id}`] = { ...describeWith(item, 'writing', mark), $id };
  return { ...whole, $defs };
}

/** What `.meta()` says is for documents, and may contradict what the schema takes. */
const NO_METADATA = { get: () => undefined };

const describeWith = (root: ZodNode, purpose: Purpose, override: Override): JsonSchema =>
  askFor(root, purpose, {
    unrepresentable: 'any',
    override: (context: { zodSchema: ZodNode; jsonSchema: JsonSchema }) =>
      override(context.zodSchema, context.jsonSchema),
    ...(purpose === 'reading' && { metadata: NO_METADATA }),
  });

export const zod4 = (schema: StandardSchemaV1): Foreign => ({
  describe: (purpose) =>
    purpose === 'writing'
      ? describeForWriting(schema as ZodNode)
      : describeWith(schema as ZodNode, purpose, purpose === 'reading' ? markForReading : describeValue),
  validate: zodValidator(schema),
});
