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

/** What ArkType passes to `fallback` for a type that JSON Schema cannot describe. */
interface Unsupported {
  code: string;
  base: JsonSchema | undefined;
  /** The output of a morph (ArkType's transform), if its author has declared one. */
  out?: JsonSchema | null;
  domain?: string;
  unit?: unknown;
}

const keepBase = ({ base }: Unsupported): JsonSchema | undefined => base;

const OPTIONAL = { [MAY_BE_UNDEFINED]: true, [OPTIONAL_IN_DOCUMENT]: true };

function describeUnsupported({ code, base, out, domain, unit }: Unsupported): JsonSchema | undefined {
  const kind = code === 'unit' ? typeof unit : domain;
  if (code === 'morph') return out ?? { [TRANSFORMS]: true };
  if (code === 'date' || isDate(unit)) return DATE;
  if (kind === 'bigint') return code === 'unit' ? bigintLiterals([unit]) : BIGINT;
  if (kind === 'undefined') return { ...NO_VALUE, ...OPTIONAL };
  return base && { ...base, [IS_ANY]: false };
}

/**
 * Marks `unknown` as an explicit `any`. `describeUnsupported` has already given every other undescribed type a keyword,
 * so an empty schema is `unknown`, and an array with no `items` is `unknown[]`.
 */
function annotateUnknown({ $defs = {}, ...root }: JsonSchema): JsonSchema {
  const annotate = (schema: JsonSchema): JsonSchema => {
    if (Object.keys(schema).every((key) => ANNOTATIONS.has(key))) return { ...schema, [IS_ANY]: true, ...OPTIONAL };
    if (schema.not && Object.keys(schema).length === 1) return { ...schema, ...NO_VALUE };
    return schema.type === 'array' && !schema.prefixItems ? { items: { [IS_ANY]: true }, ...schema } : schema;
  };
  const definitions = Object.entries($defs as Record<string, JsonSchema>).map(([name, schema]) => [
    name,
    mapSchemas(schema, annotate),
  ]);
  return { ...mapSchemas(root, annotate), $defs: Object.fromEntries(definitions) };
}

export const arktype = (
  schema: StandardWithJsonSchema & { toJsonSchema?(options: object): JsonSchema },
): LibrarySchema => ({
  describe: (purpose) =>
    // ArkType's Standard JSON Schema does not show where its morphs are, but its own method does.
    purpose === 'writing' && schema.toJsonSchema
      ? annotateUnknown(schema.toJsonSchema({ fallback: describeUnsupported }))
      : jsonSchemaOf(schema, purpose, { fallback: keepBase }),
  validate: standardValidator(schema),
});
