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

// Reads one value by our types, and has the other library judge it.

/** How the values of one field are judged. */
export interface LibraryValidator {
  validate: Validate;
  limits: Limits;
  /** `undefined` for JSON, which the library gets as it is. */
  reader: Plan | undefined;
}

type Verdict = true | Invalid[];

const NO_OPTIONS = {};

const placeAt = (path: Readonly<Path>, from: Place = ROOT): Place => path.reduce<Place>(childPlace, from);

/** The library counts a list's items as it got them, and the sender knows them by the indexes that were sent. */
function asSent(path: Path, value: unknown): Path {
  let holder = value;
  return path.map((key) => {
    const sent = Array.isArray(holder) ? sentIndexes.get(holder)?.[key as number] : undefined;
    holder = getOwn(Object(holder), String(key));
    return sent ?? key;
  });
}

function toInvalid({ path = [], message }: StandardSchemaV1.Issue, value: unknown): Invalid {
  const steps = Array.from(path, (step) => (typeof step === 'object' && step !== null ? step.key : step));
  const keys = steps.map((key) => (typeof key === 'number' ? key : String(key)));
  // The library's message is wrapped in a function, so that it is not read as a template or as a catalog's key.
  return new Invalid({ path: asSent(keys, value), message: (() => message) as never }, FROM_LIBRARY);
}

/** A value on its way through a field's `func`, where it is judged, and its `into`, which gives the result. */
export class Validation {
  result: unknown = undefined;

  constructor(
    private readonly judge: LibraryValidator,
    private readonly sent: unknown,
  ) {}

  decide(path: Readonly<Path>): Verdict | Promise<Verdict> {
    const { sent, judge } = this;
    const place = placeAt(path);
    const read = sent === undefined || sent === null ? undefined : judge.reader?.cast(sent, NO_OPTIONS);
    if (read === undefined || read.ok) return this.ask(read ? read.value : sent, place, []);
    const [{ code, params, path: below }] = read.errors as [Issue];
    if (code === 'limit' && read.errors.length === 1 && params.limit !== 'length')
      throw new LimitReached(params.limit as 'depth', params.max as number, placeAt(below, place));
    const rest = this.readAround(read.errors);
    return rest ? this.ask(rest, place, read.errors) : this.verdict(read.errors, [], sent);
  }

  /**
   * After a failed reading, reads the keys that did not fail. The others stay as sent, so the library refuses them too
   * and runs no rule on the whole object.
   */
  private readAround(errors: Issue[]): Dictionary | undefined {
    const { sent, judge } = this;
    if (!isRecord(sent) || errors.some(({ path }) => path.length === 0)) return undefined;
    const failed = new Set(errors.map(({ path }) => String(path[0])));
    const others = Object.entries(sent).filter(([key]) => !failed.has(key) && !failed.has(headOf(key)));
    const { value } = judge.reader!.cast(Object.fromEntries(others), NO_OPTIONS);
    if (!isRecord(value)) return undefined;
    for (const key of failed) setOwn(value, key, getOwn(sent, key) ?? Number.NaN);
    return value;
  }

  private ask(value: unknown, place: Place, unread: Issue[]): Verdict | Promise<Verdict> {
    const { validate, limits, reader } = this.judge;
    const given = checkLimitsAndFindUploads(value, limits, place) && reader ? withWebFiles(value, reader.keys) : value;
    const answer = given !== value && given instanceof Promise ? given.then(validate) : validate(given);
    const take = (result: StandardSchemaV1.Result<unknown>): Verdict => {
      if (result.issues || unread.length > 0) return this.verdict(unread, result.issues ?? [], value);
      this.result = result.value;
      return true;
    };
    return isThenable(answer) ? Promise.resolve(answer).then(take) : take(answer as StandardSchemaV1.Result<unknown>);
  }

  /** Our errors, and the library's for the other keys, in the order of the schema's keys. */
  private verdict(unread: Issue[], issues: readonly StandardSchemaV1.Issue[], value: unknown): Invalid[] {
    const { reader, limits } = this.judge;
    const theirs = Array.from(issues)
      .slice(0, unread.length > 0 ? undefined : limits.errors)
      .map((issue) => toInvalid(issue, value));
    if (unread.length === 0) return theirs;
    const topOf = ({ details }: Invalid): string => String(details.path![0]);
    const ours = unread.map(({ code, params, path }) => invalid({ code, params, path }));
    const failed = new Set(ours.map(topOf));
    const rank = (refusal: Invalid): number => reader!.keys.indexOf(topOf(refusal)) >>> 0;
    const others = theirs.filter((refusal) => refusal.details.path!.length > 0 && !failed.has(topOf(refusal)));
    return [...ours, ...others].sort((one, other) => rank(one) - rank(other));
  }
}
