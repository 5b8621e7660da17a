import { ANNOTATIONS } from '../../json-schema/cases.js';
import { IS_ANY, MAY_BE_UNDEFINED, OPTIONAL_IN_DOCUMENT, TRANSFORMS } from '../../json-schema/extensions.js';
import { mapSchemas } from '../../json-schema/subschemas.js';
import type { JsonSchema } from '../../types/scalar.js';
import { isDate } from '../../values/kinds.js';
import {
  BIGINT,
  bigintLiterals,
  DATE,
  jsonSchemaOf,
  type LibrarySchema,
  NO_VALUE,
  type StandardWithJsonSchema,
  standardValidator,
} from './library.js';

/** What ArkType tells a fallback about a part that JSON Schema cannot describe. */
interface Gap {
  code: string;
  base: JsonSchema | undefined;
  /** What a morph gives, if its author has said. */
  out?: JsonSchema | null;
  domain?: string;
  unit?: unknown;
}

const passOver = ({ base }: Gap): JsonSchema | undefined => base;

const OPTIONAL = { [MAY_BE_UNDEFINED]: true, [OPTIONAL_IN_DOCUMENT]: true };

function fillGap({ code, base, out, domain, unit }: Gap): JsonSchema | undefined {
  const kind = code === 'unit' ? typeof unit : domain;
  if (code === 'morph') return out ?? { [TRANSFORMS]: true };
  if (code === 'date' || isDate(unit)) return DATE;
  if (kind === 'bigint') return code === 'unit' ? bigintLiterals([unit]) : BIGINT;
  if (kind === 'undefined') return { ...NO_VALUE, ...OPTIONAL };
  return base && { ...base, [IS_ANY]: false };
}

/** Each gap has a mark by now. So a part that still says nothing is `unknown`, and a list with no `items` is `unknown[]`. */
function markUnknown({ $defs = {}, ...root }: JsonSchema): JsonSchema {
  const mark = (one: JsonSchema): JsonSchema => {
    if (Object.keys(one).every((key) => ANNOTATIONS.has(key))) return { ...one, [IS_ANY]: true, ...OPTIONAL };
    if (one.not && Object.keys(one).length === 1) return { ...one, ...NO_VALUE };
    return one.type === 'array' && !one.prefixItems ? { items: { [IS_ANY]: true }, ...one } : one;
  };
  const definitions = Object.entries($defs as Record<string, JsonSchema>).map(([name, one]) => [
    name,
    mapSchemas(one, mark),
  ]);
  return { ...mapSchemas(root, mark), $defs: Object.fromEntries(definitions) };
}

export const arktype = (
  schema: StandardWithJsonSchema & { toJsonSchema?(options: object): JsonSchema },
): LibrarySchema => ({
  describe: (purpose) =>
    // ArkType's Standard JSON Schema does not show where its morphs are, so its own method is used.
    purpose === 'writing' && schema.toJsonSchema
      ? markUnknown(schema.toJsonSchema({ fallback: fillGap }))
      : jsonSchemaOf(schema, purpose, { fallback: passOver }),
  validate: standardValidator(schema),
});
