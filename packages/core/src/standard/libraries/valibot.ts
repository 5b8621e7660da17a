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

// Configures Valibot's converter for each purpose, so that it describes what it can and ignores the rest.

/** The actions that can change a value's type. The converter would describe the value as it was before them. */
const CHANGES_TYPE = /transform|^(?:map|reduce)_items$|^find_item$|^parse_|^stringify_|^to_(?!.*(?:case|value)$)/;

const changesType = ({ kind, type }: ValibotNode): boolean => kind === 'transformation' && CHANGES_TYPE.test(type);

/**
 * Describes a pipe by what precedes its first transform, and marks that it has one. The converter's `input` mode would
 * stop at the transform without a trace. So it runs through the whole pipe, and the effect of later actions is undone.
 */
function describeForReading(schema: StandardWithJsonSchema): JsonSchema {
  const BEFORE = 'x-before';
  const frozenAt = (before: JsonSchema): JsonSchema => ({ ...before, [TRANSFORMS]: true, [BEFORE]: before });
  const freezeAtTransform = ({
    jsonSchema,
    valibotAction,
  }: {
    jsonSchema: JsonSchema;
    valibotAction?: ValibotNode;
  }): JsonSchema | undefined => {
    if (jsonSchema[BEFORE]) return frozenAt(jsonSchema[BEFORE] as JsonSchema);
    return valibotAction && changesType(valibotAction) ? frozenAt({ ...jsonSchema }) : undefined;
  };
  const options = { typeMode: 'ignore', ignoreActions: ['metadata'], overrideAction: freezeAtTransform };
  return convert(schema, 'reading', options, (_, jsonSchema) => freezeAtTransform({ jsonSchema }));
}

const annotateForWriting: OverrideSchema = (node, jsonSchema, convertInner) => {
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
  if (values.length > 0 && values.every((literal) => typeof literal === 'bigint')) return bigintLiterals(values);
  return type === 'bigint' ? BIGINT : undefined;
};

function describe(schema: StandardWithJsonSchema, purpose: Purpose): JsonSchema {
  const overrideAction = ({ valibotAction }: { valibotAction: ValibotNode }) => {
    if (!changesType(valibotAction)) return undefined;
    return purpose === 'writing' ? { [TRANSFORMS]: true, [MAY_BE_UNDEFINED]: true } : {};
  };
  if (purpose === 'reading') return describeForReading(schema);
  if (purpose === 'writing') return convert(schema, purpose, { overrideAction }, annotateForWriting);
  return convert(schema, purpose, purpose === 'output' ? { overrideAction } : {});
}

export const valibot = (schema: StandardWithJsonSchema): LibrarySchema => ({
  describe: (purpose) => describe(schema, purpose),
  validate: standardValidator(schema),
});
