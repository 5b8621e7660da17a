import type { Check } from '../schema/nodes/checks.js';
import { containsLazy } from '../schema/nodes/needs.js';
import type { FieldNode } from '../schema/nodes/nodes.js';
import { itemFieldsOf } from '../schema/nodes/walk.js';
import type { JsonSchema, JsonSchemaOptions } from '../types/scalar.js';
import type { Dictionary } from '../values/records.js';

type Target = JsonSchemaOptions['target'];

const isEmpty = (schema: JsonSchema): boolean => Object.keys(schema).length === 0;

/** Returns a schema that requires everything that both arguments do. A keyword that conflicts goes into `allOf`. */
export function addKeywords(schema: JsonSchema, extra: JsonSchema): JsonSchema {
  const merged = { ...schema };
  for (const [keyword, value] of Object.entries(extra)) {
    const existing = merged[keyword];
    if (existing === undefined || JSON.stringify(existing) === JSON.stringify(value)) merged[keyword] = value;
    else if (keyword === 'required') merged.required = [...new Set([existing, value].flat())];
    else if (
      keyword === 'properties' &&
      Object.keys(value as Dictionary).every((key) => !(key in (existing as Dictionary)))
    ) {
      merged.properties = { ...(existing as Dictionary), ...(value as Dictionary) };
    } else if ('additionalProperties' in extra) return { allOf: [schema, extra] };
    else merged.allOf = [...((merged.allOf as JsonSchema[]) ?? []), { [keyword]: value }];
  }
  return merged;
}

/** Whether the rule with this error code checks the same value that a JSON Schema validator would see. */
type IsExpressible = (code: string) => boolean;

function keywordsOfCheck(check: Check, target: Target, isExpressible: IsExpressible): JsonSchema | undefined {
  if (!('issueDef' in check) || check.kind === 'confirmation' || !isExpressible(check.issueDef.code)) return undefined;
  const cases = check.kind === 'logic' ? check.cases.map(({ checks }) => checks) : check.choices;
  if (check.kind !== 'logic' && !cases) return check.dynamicArg ? undefined : check.jsonSchema?.(check.given);
  // A keyword may accept more than its rule does. That is safe under `anyOf`, but `not` would reject valid values.
  if (check.issueDef.code !== 'anyOf') return undefined;
  const alternatives = cases!.map((checks) => keywordsOfChecks(checks, target, isExpressible));
  return alternatives.some(isEmpty) ? undefined : { anyOf: alternatives };
}

const keywordsOfChecks = (checks: readonly Check[], target: Target, isExpressible: IsExpressible): JsonSchema =>
  checks.reduce<JsonSchema>(
    (schema, check) => addKeywords(schema, inDialect(keywordsOfCheck(check, target, isExpressible) ?? {}, target)),
    {},
  );

/** Whether an `into` changes the items after the field's rules have checked them. */
const transformsItems = ({ type }: FieldNode): boolean =>
  itemFieldsOf(type).some((item) => item.into || transformsItems(item));

/** Whether items that are different when `unique` checks them can be equal once they are serialized. */
const hidesDifferences = ({ type }: FieldNode): boolean =>
  itemFieldsOf(type).some((item) =>
    item.type.kind === 'scalar' ? item.type.family === 'other' : item.needs.hasCallbacks || containsLazy(item),
  );

/**
 * Returns the keywords for a field's rules, such as `{ minimum: 1 }` for `min: 1`. A rule that JSON Schema cannot
 * express is omitted, so that the schema never rejects a valid value in its canonical form.
 */
export function ruleKeywords(field: FieldNode, { io, target }: Required<JsonSchemaOptions>): JsonSchema {
  const { type, rules } = field;
  if (io === 'output' && type.kind === 'object' && type.into) return {};
  const inputScalar = io === 'input' && type.kind === 'scalar' ? type : undefined;
  // Rules check the text after `replace` or a change of case, so they do not describe the text that a client sends.
  if (inputScalar?.replaces) return {};
  const changesCase = inputScalar?.options?.lowercase || inputScalar?.options?.uppercase;
  const itemsChange = transformsItems(field) || (io === 'output' && hidesDifferences(field));
  return keywordsOfChecks(
    rules.checks,
    target,
    (code) => !(code === 'format' ? changesCase : code === 'unique' && itemsChange),
  );
}

const KEYWORDS_APPLYING_TO_NULL = ['anyOf', 'oneOf', 'allOf', 'not', 'const', '$ref'];

/** Returns a schema that also accepts `null`. It uses `anyOf` where adding to `type` would not be enough. */
export function orNull(schema: JsonSchema, target: Target): JsonSchema {
  if (isEmpty(schema)) return schema;
  const isOpenApi30 = target === 'openapi-3.0';
  if (typeof schema.type !== 'string' || KEYWORDS_APPLYING_TO_NULL.some((keyword) => keyword in schema)) {
    return { anyOf: [schema, isOpenApi30 ? { type: 'string', nullable: true, enum: [null] } : { type: 'null' }] };
  }
  return {
    ...schema,
    ...(isOpenApi30 ? { nullable: true } : { type: [schema.type, 'null'] }),
    ...(Array.isArray(schema.enum) && { enum: [...new Set([...schema.enum, null])] }),
  };
}

/** In OpenAPI 3.0, `exclusiveMinimum` and `exclusiveMaximum` are booleans, and `example` replaces `examples`. */
function toOpenApi30({ examples, ...schema }: JsonSchema): JsonSchema {
  const flagged = (bound: string, exclusive: string): JsonSchema =>
    typeof schema[exclusive] === 'number' ? { [bound]: schema[exclusive], [exclusive]: true } : {};
  return {
    ...schema,
    ...flagged('minimum', 'exclusiveMinimum'),
    ...flagged('maximum', 'exclusiveMaximum'),
    ...(Array.isArray(examples) && examples.length > 0 && { example: examples[0] }),
  };
}

/** Converts a schema's own keywords to the target dialect, and drops those that `jsonSchema` set to `undefined`. */
export function inDialect(source: JsonSchema, target: Target): JsonSchema {
  const { $ref, ...siblings } = Object.fromEntries(Object.entries(source).filter(([, value]) => value !== undefined));
  // Before draft 2019-09, the siblings of a `$ref` are ignored.
  const canKeepRef = target === 'draft-2020-12' || isEmpty(siblings);
  const schema =
    $ref === undefined
      ? siblings
      : canKeepRef
        ? { $ref, ...siblings }
        : { ...siblings, allOf: [{ $ref }, ...((siblings.allOf as JsonSchema[]) ?? [])] };
  return target === 'openapi-3.0' ? toOpenApi30(schema) : schema;
}
