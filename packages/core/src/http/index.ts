// What the two adapters share. It is not for applications, and can change in any release.

export { CastError } from '../errors/exceptions.js';
export { headOf } from '../input/flat-keys.js';
export { parseQuery, queryTextOf } from '../input/query-text.js';
export { type Dictionary, groupPairs, isRecord } from '../input/records.js';
export { isEmptyUpload, toUpload, Upload } from '../input/uploads.js';
export { isDefined } from '../schema/spec.js';
export type { CastValues, PartName, Parts, RequestIssue } from './parts.js';
export { PROBLEM_TYPE, type Problem, toProblem } from './problem.js';
export { changedKeys, replay } from './recast.js';
export {
  type CommonRequest,
  type Framework,
  hasBody,
  isMultipart,
  type Rejection,
  RequestCaster,
  type RequestOptions,
  Unreadable,
  vetOptions,
} from './request-caster.js';
