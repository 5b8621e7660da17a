import type { Dictionary } from '../input/records.js';
import type { Check } from '../schema/checks.js';
import type { JsonSchema, JsonSchemaOptions } from '../types/scalar.js';

const isEmpty = (schema: JsonSchema): boolean => Object.keys(schema).length === 0;

/** A schema that asks for all that both do. */
export function addKeywords(schema: JsonSchema, more: JsonSchema): JsonSchema {
  const merged = { ...schema };
  for (const [keyword, value] of Object.entries(more)) {
    const earlier = merged[keyword];
    if (earlier === undefined || JSON.stringify(earlier) === JSON.stringify(value)) merged[keyword] = value;
    else if (keyword === 'required') merged.required = [...new Set([earlier, value].flat())];
    else if (
      keyword === 'properties' &&
      Object.keys(value as Dictionary).every((key) => !(key in (earlier as Dictionary)))
    ) {
      merged.properties = { ...(earlier as Dictionary), ...(value as Dictionary) };
    } else if ('additionalProperties' in more) return { allOf: [schema, more] };
    else merged.allOf = [...((merged.allOf as JsonSchema[]) ?? []), { [keyword]: value }];
  }
  return merged;
}

function keywordsOfOne(
  check: Check,
  options: Required<JsonSchemaOptions>,
  itemsChange: boolean,
): JsonSchema | undefined {
  if (!('fault' in check) || check.kind === 'confirmation') return undefined;
  const cases = check.kind === 'logic' ? check.cases.map(({ checks }) => checks) : check.choices;
  if (check.kind !== 'logic' && !cases) {
    return check.source || (itemsChange && check.fault.code === 'unique') ? undefined : check.jsonSchema?.(check.given);
  }
  // Keywords may be laxer than their rules, so they can be offered as choices but never negated.
  if (check.fault.code !== 'anyOf') return undefined;
  const choices = cases!.map((checks) => keywordsOf(checks, options, itemsChange));
  return choices.some(isEmpty) ? undefined : { anyOf: choices };
}

/** What JSON Schema can say of a field's rules. The rest is left out, so that nothing valid is refused. */
export function keywordsOf(
  checks: readonly Check[],
  options: Required<JsonSchemaOptions>,
  itemsChange: boolean,
): JsonSchema {
  return checks.reduce<JsonSchema>((schema, check) => {
    const keywords = keywordsOfOne(check, options, itemsChange) ?? {};
    return addKeywords(schema, options.target === 'openapi-3.0' ? toOpenApi30(keywords) : keywords);
  }, {});
}

const SEES_NULL = ['anyOf', 'oneOf', 'allOf', 'not', 'const', '$ref'];

export function orNull(schema: JsonSchema, target: JsonSchemaOptions['target']): JsonSchema {
  if (isEmpty(schema)) return schema;
  const isOpenApi30 = target === 'openapi-3.0';
  if (typeof schema.type !== 'string' || SEES_NULL.some((keyword) => keyword in schema)) {
    return { anyOf: [schema, isOpenApi30 ? { type: 'string', nullable: true, enum: [null] } : { type: 'null' }] };
  }
  return {
    ...schema,
    ...(isOpenApi30 ? { nullable: true } : { type: [schema.type, 'null'] }),
    ...(Array.isArray(schema.enum) && { enum: [...new Set([...schema.enum, null])] }),
  };
}

/** OpenAPI 3.0 flags a bound as exclusive, and has one example. */
export function toOpenApi30({ examples, ...schema }: JsonSchema): JsonSchema {
  const flagged = (bound: string, exclusive: string): JsonSchema =>
    typeof schema[exclusive] === 'number' ? { [bound]: schema[exclusive], [exclusive]: true } : {};
  return {
    ...schema,
    ...flagged('minimum', 'exclusiveMinimum'),
    ...flagged('maximum', 'exclusiveMaximum'),
    ...(Array.isArray(examples) && examples.length > 0 && { example: examples[0] }),
  };
}
