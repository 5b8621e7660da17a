// What the two adapters share. It is not for applications, and can change in any release.

export { CastError } from '../errors/exceptions.js';
export { parseQuery } from '../input/query-text.js';
export { type Dictionary, groupPairs, isRecord } from '../input/records.js';
export { isEmptyUpload, toUpload, Upload } from '../input/uploads.js';
export { isDefined } from '../schema/spec.js';
export type { CastValues, PartName, Parts, RequestIssue } from './parts.js';
export { PROBLEM_TYPE, type Problem, toProblem } from './problem.js';
export { changedKeys, headOf, replay } from './recast.js';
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
export { queryTextOf } from './url.js';
