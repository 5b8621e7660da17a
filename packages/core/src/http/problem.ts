import { FROM_LIBRARY } from '../errors/invalid.js';
import type { Path } from '../errors/issue.js';
import { pathText } from '../errors/paths.js';
import type { RequestIssue } from '../input/parts.js';

/** An RFC 9457 problem: the body of the adapters' response to bad input. */
export interface Problem {
  type: 'about:blank';
  /** The status's reason phrase, such as `Bad Request`. */
  title: string;
  status: number;
  /** The first error's message. A message from another library is prefixed with the error's path. */
  detail: string;
  errors: RequestIssue[];
}

export const PROBLEM_TYPE = 'application/problem+json; charset=utf-8';

const MAX_PROBLEM_BYTES = 100_000;
const MAX_PARAM_BYTES = 1000;

const byteLength = (text: string): number => new TextEncoder().encode(text).length;
const jsonByteLength = (value: unknown): number => byteLength(JSON.stringify(value));

const truncate = (text: string, maxLength: number): string =>
  text.length > maxLength ? `${text.slice(0, maxLength).toWellFormed()}…` : text;

function withoutLargeParams(error: RequestIssue): RequestIssue {
  const params = Object.entries(error.params).filter(([, param]) => jsonByteLength(param) <= MAX_PARAM_BYTES);
  return { ...error, params: Object.fromEntries(params) };
}

/** Shortens an error that exceeds the limit alone, because its message repeats the value or its path has long keys. */
function truncateIssue(error: RequestIssue): RequestIssue {
  const short = { ...error, code: truncate(error.code, 100), message: truncate(error.message, 2000), params: {} };
  const keys = (): Path => error.path.map((key) => (typeof key === 'string' ? truncate(key, 20) : key));
  return jsonByteLength(short) < MAX_PROBLEM_BYTES / 2 ? short : { ...short, path: keys() };
}

/** Returns the problem as JSON text. If that is too large, it omits large `params`, and then the last errors. */
export function writeProblem(errors: RequestIssue[], status: number, title = 'Bad Request'): string {
  const prefix =
    Reflect.get(errors[0]!, 'cause') === FROM_LIBRARY && errors[0]!.path.length > 0
      ? `${pathText(errors[0]!.path)}: `
      : '';
  const write = (issues: RequestIssue[]): string =>
    JSON.stringify({
      type: 'about:blank',
      title,
      status,
      detail: prefix + issues[0]!.message,
      errors: issues,
    } satisfies Problem);
  // A UTF-16 code unit is at most 3 bytes in UTF-8, so short text does not need to be encoded.
  const fits = (text: string): boolean =>
    text.length * 3 <= MAX_PROBLEM_BYTES || (text.length <= MAX_PROBLEM_BYTES && byteLength(text) <= MAX_PROBLEM_BYTES);
  const complete = write(errors);
  if (fits(complete)) return complete;

  const [first, ...others] = errors.map(withoutLargeParams);
  const kept = [fits(write([first!])) ? first! : truncateIssue(first!)];
  let bytesLeft = MAX_PROBLEM_BYTES - byteLength(write(kept));
  for (const error of others) {
    if ((bytesLeft -= jsonByteLength(error) + 1) < 0) break;
    kept.push(error);
  }
  return write(kept);
}
