import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Plan } from '../engine/plan.js';
import { isThenable } from '../errors/exceptions.js';
import { FROM_LIBRARY, Invalid, invalid } from '../errors/invalid.js';
import type { Issue, Path } from '../errors/issue.js';
import { headOf } from '../input/flat-keys.js';
import { LimitReached, type Limits } from '../input/limits.js';
import { childPlace, type Place, ROOT } from '../input/place.js';
import { sentIndexes } from '../values/pairs.js';
import { type Dictionary, getOwn, isRecord, setOwn } from '../values/records.js';
import type { Validate } from './libraries/library.js';
import { checkLimitsAndFindUploads, withWebFiles } from './prepare-value.js';

// Casts one value with the input field, and then has the other library validate it.

/** What is needed to validate the values of one `fromStandard` field. */
export interface LibraryValidator {
  validate: Validate;
  limits: Limits;
  /** Casts a value for the library. `undefined` for JSON, which the library gets unchanged. */
  plan: Plan | undefined;
}

type Verdict = true | Invalid[];

const NO_OPTIONS = {};

const placeAt = (path: Readonly<Path>, from: Place = ROOT): Place => path.reduce<Place>(childPlace, from);

/**
 * Rewrites an issue's path with the indexes that the client sent. For `a[3]=x`, the library reports `['a', 0]`, and
 * this returns `['a', 3]`.
 */
function withSentIndexes(path: Path, value: unknown): Path {
  let container = value;
  return path.map((key) => {
    const sent = Array.isArray(container) ? sentIndexes.get(container)?.[key as number] : undefined;
    container = getOwn(Object(container), String(key));
    return sent ?? key;
  });
}

function toInvalid({ path = [], message }: StandardSchemaV1.Issue, value: unknown): Invalid {
  const steps = Array.from(path, (step) => (typeof step === 'object' && step !== null ? step.key : step));
  const keys = steps.map((key) => (typeof key === 'number' ? key : String(key)));
  // A function keeps the library's message from being read as a template or a catalog key.
  return new Invalid({ path: withSentIndexes(keys, value), message: (() => message) as never }, FROM_LIBRARY);
}

/** One value on its way through the wrapper field. `func` calls `run`, and `into` reads `result`. */
export class Validation {
  result: unknown = undefined;

  constructor(
    private readonly validator: LibraryValidator,
    private readonly sent: unknown,
  ) {}

  run(path: Readonly<Path>): Verdict | Promise<Verdict> {
    const { sent, validator } = this;
    const place = placeAt(path);
    const cast = sent === undefined || sent === null ? undefined : validator.plan?.cast(sent, NO_OPTIONS);
    if (cast === undefined || cast.ok) return this.callLibrary(cast ? cast.value : sent, place, []);
    const [{ code, params, path: innerPath }] = cast.errors as [Issue];
    if (code === 'limit' && cast.errors.length === 1 && params.limit !== 'length')
      throw new LimitReached(params.limit as 'depth', params.max as number, placeAt(innerPath, place));
    const partlyCast = this.castOtherKeys(cast.errors);
    return partlyCast ? this.callLibrary(partlyCast, place, cast.errors) : this.mergeErrors(cast.errors, [], sent);
  }

  /**
   * After a failed cast, casts the top-level keys that did not fail, so that the library can report on those too. The
   * failed keys stay as sent. The library then rejects them as well, and runs no refinement on the whole object.
   */
  private castOtherKeys(errors: Issue[]): Dictionary | undefined {
    const { sent, validator } = this;
    if (!isRecord(sent) || errors.some(({ path }) => path.length === 0)) return undefined;
    const failed = new Set(errors.map(({ path }) => String(path[0])));
    const others = Object.entries(sent).filter(([key]) => !failed.has(key) && !failed.has(headOf(key)));
    const { value } = validator.plan!.cast(Object.fromEntries(others), NO_OPTIONS);
    if (!isRecord(value)) return undefined;
    for (const key of failed) setOwn(value, key, getOwn(sent, key) ?? Number.NaN);
    return value;
  }

  private callLibrary(value: unknown, place: Place, castErrors: Issue[]): Verdict | Promise<Verdict> {
    const { validate, limits, plan } = this.validator;
    const prepared = checkLimitsAndFindUploads(value, limits, place) && plan ? withWebFiles(value, plan.keys) : value;
    const outcome = prepared !== value && prepared instanceof Promise ? prepared.then(validate) : validate(prepared);
    const finish = (result: StandardSchemaV1.Result<unknown>): Verdict => {
      if (result.issues || castErrors.length > 0) return this.mergeErrors(castErrors, result.issues ?? [], value);
      this.result = result.value;
      return true;
    };
    return isThenable(outcome)
      ? Promise.resolve(outcome).then(finish)
      : finish(outcome as StandardSchemaV1.Result<unknown>);
  }

  /** Returns our cast errors and the library's issues for the other keys, in the order of the schema's keys. */
  private mergeErrors(castErrors: Issue[], issues: readonly StandardSchemaV1.Issue[], value: unknown): Invalid[] {
    const { plan, limits } = this.validator;
    const libraryErrors = Array.from(issues)
      .slice(0, castErrors.length > 0 ? undefined : limits.errors)
      .map((issue) => toInvalid(issue, value));
    if (castErrors.length === 0) return libraryErrors;
    const topKeyOf = ({ details }: Invalid): string => String(details.path![0]);
    const ownErrors = castErrors.map(({ code, params, path }) => invalid({ code, params, path }));
    const failed = new Set(ownErrors.map(topKeyOf));
    const rank = (error: Invalid): number => plan!.keys.indexOf(topKeyOf(error)) >>> 0;
    const others = libraryErrors.filter((error) => error.details.path!.length > 0 && !failed.has(topKeyOf(error)));
    return [...ownErrors, ...others].sort((a, b) => rank(a) - rank(b));
  }
}
