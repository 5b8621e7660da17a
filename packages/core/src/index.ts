export { cast, castAsync, castOrThrow, castQuery, explain, isValid } from './api/cast.js';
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
} from './api/define.js';
export { toJson, toJsonSchema, toOpenApi, toQuery } from './api/write.js';
export type { CastOptions, CastResult, RuleOutcome } from './engine/state/call.js';
export { CastError, SchemaError } from './errors/exceptions.js';
export { type Invalid, invalid } from './errors/invalid.js';
export type { Catalog, ErrorCode, Issue, Message, MessageContext } from './errors/issue.js';
export { groupErrors, nestErrors, unnestErrors } from './errors/paths.js';
export type { Field, Infer, RootValue, WithValid } from './inference/infer.js';
export type { InferInput, KeyCase } from './inference/input.js';
export type { SchemaOptions } from './inference/options.js';
export type { PartialSchema, Reshaped, Schema, SchemaWith, SchemaWithout } from './inference/schema.js';
export type { Serializable } from './inference/serializable.js';
export type { Shape } from './inference/shape.js';
export type { InferWire } from './inference/wire.js';
export type { UploadedFile } from './input/uploads.js';
export type { OpenApiOperation } from './openapi/operation.js';
export type { Register } from './rules/meta.js';
export { type Context, defineRule, type Rule } from './rules/rule.js';
export { type Ref, ref } from './schema/definition/ref.js';
export type { Duration } from './types/dates/duration.js';
export type { JsonSchema, JsonSchemaOptions } from './types/scalar.js';
