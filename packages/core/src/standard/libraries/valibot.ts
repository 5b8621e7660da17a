import { IS_ANY, MAY_BE_UNDEFINED, TRANSFORMS } from '../../json-schema/marks.js';
import type { JsonSchema } from '../../types/scalar.js';
import {
  askFor,
  BIGINT,
  DATE,
  type Described,
  type Foreign,
  mentionsKeys,
  type Purpose,
  standardValidator,
} from './library.js';

// What Valibot's converter must be told, so that it describes what it can and passes over the rest.

interface Part {
  type: string;
  kind: string;
  value?: Part;
  default?: unknown;
}

/** The actions after which a value may be of any type. The converter would describe it as it was before them. */
const CHANGES_TYPE = /transform|^(?:map|reduce)_items$|^find_item$|^parse_|^stringify_|^to_(?!.*(?:case|value)$)/;

const changesType = ({ kind, type }: Part): boolean => kind === 'transformation' && CHANGES_TYPE.test(type);

/**
 * Marks where a pipe has a transform. Valibot's converter would stop there without a trace, so it is told to go on, and
 * what later actions add is undone here.
 */
function describeForReading(schema: Described): JsonSchema {
  const BEFORE = 'x-before';
  const held = (before: JsonSchema): JsonSchema => ({ ...before, [TRANSFORMS]: 'single', [BEFORE]: before });
  const hold = ({
    jsonSchema,
    valibotAction,
  }: {
    jsonSchema: JsonSchema;
    valibotAction?: Part;
  }): JsonSchema | undefined => {
    if (jsonSchema[BEFORE]) return held(jsonSchema[BEFORE] as JsonSchema);
    return valibotAction && changesType(valibotAction) ? held({ ...jsonSchema }) : undefined;
  };
  const options = { errorMode: 'ignore', typeMode: 'ignore', ignoreActions: ['metadata'] };
  return askFor(schema, 'reading', { ...options, overrideAction: hold, overrideSchema: hold });
}

function describe(schema: Described, purpose: Purpose): JsonSchema {
  const overrideAction = ({ valibotAction, jsonSchema }: { valibotAction: Part; jsonSchema: JsonSchema }) => {
    if (!changesType(valibotAction)) return undefined;
    const holdsKeys = jsonSchema[TRANSFORMS] === 'composite' || mentionsKeys(jsonSchema);
    return purpose === 'writing' ? { [TRANSFORMS]: holdsKeys ? 'composite' : 'single', [MAY_BE_UNDEFINED]: true } : {};
  };
  if (purpose === 'reading') return describeForReading(schema);
  if (purpose !== 'writing')
    return askFor(schema, purpose, { errorMode: 'ignore', ...(purpose === 'output' && { overrideAction }) });

  // The converter does not describe the items of a map or a set, unless it is given them as definitions.
  const items: Part[] = [];
  const referTo = (item: Part): JsonSchema => ({
    $ref: `#/$defs/item${items.includes(item) ? items.indexOf(item) : items.push(item) - 1}`,
  });
  const overrideSchema = ({ valibotSchema: part, jsonSchema }: { valibotSchema: Part; jsonSchema: JsonSchema }) => {
    const { type, value } = part;
    if (type === 'map') return { type: 'object', additionalProperties: referTo(value!) };
    if (type === 'set') return { type: 'array', items: referTo(value!) };
    if (type === 'any' || type === 'unknown') return { [IS_ANY]: true, [MAY_BE_UNDEFINED]: true };
    if (['undefined', 'void', 'never'].includes(type)) return { type: 'null', [MAY_BE_UNDEFINED]: true };
    if (typeof part.default === 'function') delete jsonSchema.default;
    if (type === 'undefinedable') return { ...jsonSchema, [MAY_BE_UNDEFINED]: true };
    return type === 'date' ? DATE : type === 'bigint' ? BIGINT : undefined;
  };
  for (let round = 0; ; round++) {
    const definitions = Object.fromEntries(items.map((item, at) => [`item${at}`, item]));
    const described = askFor(schema, purpose, { errorMode: 'ignore', overrideAction, overrideSchema, definitions });
    // A `lazy` that makes a new map each time would never end. Its reference then leads nowhere, which is refused.
    if (Object.keys(definitions).length === items.length || round === 20) return described;
  }
}

export const valibot = (schema: Described): Foreign => ({
  describe: (purpose) => describe(schema, purpose),
  validate: standardValidator(schema),
});
