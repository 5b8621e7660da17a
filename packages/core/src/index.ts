export { cast, castAsync, castOrThrow, castQuery, explain, isValid } from './cast.js';
export {
  defineField,
  defineSchema,
  defineType,
  json,
  lazy,
  type MapField,
  mapOf,
  oneOf,
  tupleOf,
  variants,
  wire,
} from './define.js';
export type { CastOptions, CastResult, RuleOutcome } from './engine/state/call.js';
export { CastError, SchemaError } from './errors/exceptions.js';
export { type Invalid, invalid } from './errors/invalid.js';
export type { Catalog, ErrorCode, Issue, Message, MessageContext } from './errors/issue.js';
export { groupErrors, nestErrors, unnestErrors } from './errors/paths.js';
export type { UploadedFile } from './input/uploads.js';
export type { OpenApiOperation } from './openapi/operation.js';
export { type Context, defineRule, type Rule } from './rules/rule.js';
export { type Ref, ref } from './schema/written/ref.js';
export type { Duration } from './types/dates/duration.js';
export type { JsonSchema, JsonSchemaOptions } from './types/scalar.js';
export type { Field, Infer, RootValue, WithValid } from './typing/infer.js';
export type { InferInput, KeyCase } from './typing/input.js';
export type { SchemaOptions } from './typing/options.js';
export type { Register } from './typing/register.js';
export type { PartialSchema, Reshaped, Schema, SchemaWith, SchemaWithout } from './typing/schema.js';
export type { Shape } from './typing/shape.js';
export type { InferWire } from './typing/wire.js';
export { toJson, toJsonSchema, toOpenApi, toQuery } from './write.js';
