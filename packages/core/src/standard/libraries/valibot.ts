import { IS_ANY, MAY_BE_UNDEFINED, TRANSFORMS } from '../../json-schema/extensions.js';
import type { JsonSchema } from '../../types/scalar.js';
import {
  BIGINT,
  bigintLiterals,
  DATE,
  type LibrarySchema,
  NO_VALUE,
  type Purpose,
  type StandardWithJsonSchema,
  standardValidator,
} from './library.js';
import { convert, type OverrideSchema, type ValibotNode } from './valibot-converter.js';

// What Valibot's converter must be told, so that it describes what it can and passes over the rest.

/** The actions after which a value may be of any type. The converter would describe it as it was before them. */
const CHANGES_TYPE = /transform|^(?:map|reduce)_items$|^find_item$|^parse_|^stringify_|^to_(?!.*(?:case|value)$)/;

const changesType = ({ kind, type }: ValibotNode): boolean => kind === 'transformation' && CHANGES_TYPE.test(type);

/**
 * Marks where a pipe has a transform. Valibot's converter would stop there without a trace, so it is told to go on, and
 * what later actions add is undone here.
 */
function describeForReading(schema: StandardWithJsonSchema): JsonSchema {
  const BEFORE = 'x-before';
  const held = (before: JsonSchema): JsonSchema => ({ ...before, [TRANSFORMS]: true, [BEFORE]: before });
  const hold = ({
    jsonSchema,
    valibotAction,
  }: {
    jsonSchema: JsonSchema;
    valibotAction?: ValibotNode;
  }): JsonSchema | undefined => {
    if (jsonSchema[BEFORE]) return held(jsonSchema[BEFORE] as JsonSchema);
    return valibotAction && changesType(valibotAction) ? held({ ...jsonSchema }) : undefined;
  };
  const options = { typeMode: 'ignore', ignoreActions: ['metadata'], overrideAction: hold };
  return convert(schema, 'reading', options, (_, jsonSchema) => hold({ jsonSchema }));
}

const markForWriting: OverrideSchema = (node, jsonSchema, convertInner) => {
  const { type, value } = node;
  if (type === 'map')
    return { type: 'object', propertyNames: convertInner(node.key!), additionalProperties: convertInner(value!) };
  if (type === 'set') return { type: 'array', items: convertInner(value!) };
  if (type === 'any' || type === 'unknown') return { [IS_ANY]: true, [MAY_BE_UNDEFINED]: true };
  if (['undefined', 'void', 'never'].includes(type)) return { ...NO_VALUE, [MAY_BE_UNDEFINED]: true };
  if (typeof node.default === 'function') delete jsonSchema.default;
  if (type === 'undefinedable') return { ...jsonSchema, [MAY_BE_UNDEFINED]: true };
  if (type === 'date' || node.class === Date) return DATE;
  const values = type === 'picklist' ? node.options! : [node.literal];
  if (values.length > 0 && values.every((one) => typeof one === 'bigint')) return bigintLiterals(values);
  return type === 'bigint' ? BIGINT : undefined;
};

function describe(schema: StandardWithJsonSchema, purpose: Purpose): JsonSchema {
  const overrideAction = ({ valibotAction }: { valibotAction: ValibotNode }) => {
    if (!changesType(valibotAction)) return undefined;
    return purpose === 'writing' ? { [TRANSFORMS]: true, [MAY_BE_UNDEFINED]: true } : {};
  };
  if (purpose === 'reading') return describeForReading(schema);
  if (purpose === 'writing') return convert(schema, purpose, { overrideAction }, markForWriting);
  return convert(schema, purpose, purpose === 'output' ? { overrideAction } : {});
}

export const valibot = (schema: StandardWithJsonSchema): LibrarySchema => ({
  describe: (purpose) => describe(schema, purpose),
  validate: standardValidator(schema),
});
