// The internals that the adapters use. They are not for applications, and can change in any release.

export { planOf } from './engine/cache.js';
export { CastError, isThenable, silence, throwSchemaError } from './errors/exceptions.js';
export { JsonSchemaPartReader, type SentPart } from './http/before-validator.js';
export { isMultipart } from './http/body.js';
export { type Framework, ReadError, type StoredFile } from './http/framework.js';
export { sentCookiesOf } from './http/headers.js';
export {
  ADAPTER_OPTIONS,
  type AdapterOptions,
  validateBooleanOptions,
  validateRequestOptions,
} from './http/options.js';
export { PROBLEM_TYPE, type Problem, writeProblem } from './http/problem.js';
export { isFormType } from './http/raw-body.js';
export { changedKeys, isUnchanged, type ReplacedPart, replayChanges } from './http/recast.js';
export { type Rejection, RequestCaster } from './http/request-caster.js';
export { hasBody } from './http/streams.js';
export type { CastValues, PartsArgument } from './inference/parts.js';
export { headOf } from './input/flat-keys.js';
export { isJsonType, parseInnerJson } from './input/json-text.js';
export { bareMediaType } from './input/media-type.js';
export type { PartName, Parts, RequestIssue } from './input/parts.js';
export { parsePairs, parseQuery, queryTextOf } from './input/query-text.js';
export { toUpload, Upload } from './input/uploads.js';
export { Definition, mergeComponents, uniqueName, withDefinitions } from './json-schema/definitions.js';
export { mapSchemas } from './json-schema/subschemas.js';
export { containsFile, OpenApiWriter } from './openapi/operation.js';
export type { OpenApiParameter } from './openapi/parameters.js';
export { JsonWriter } from './responses/json-writer.js';
export {
  isResponseObject,
  isTypeName,
  matchMediaType,
  mayBeJson,
  missingSchemaError,
  toResponseSpec,
} from './responses/response-spec.js';
export { isDefined, rejectForeignSchema } from './schema/definition/spec.js';
export { unwrapField } from './schema/nodes/walk.js';
export { References } from './standard/references.js';
export { getOrCreate } from './values/cache.js';
export { groupPairs } from './values/pairs.js';
export { copyData, type Dictionary, getOwn, groupBy, isPlain, isRecord } from './values/records.js';
