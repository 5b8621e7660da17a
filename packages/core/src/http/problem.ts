import { FROM_LIBRARY } from '../errors/invalid.js';
import type { Path } from '../errors/issue.js';
import { pathText } from '../errors/paths.js';
import type { RequestIssue } from '../input/parts.js';

/** An RFC 9457 problem, as the adapters answer bad input. */
export interface Problem {
  type: 'about:blank';
  /** The status's phrase. */
  title: string;
  status: number;
  /** The first error's message. If another library has worded it, its path comes first. */
  detail: string;
  errors: RequestIssue[];
}

export const PROBLEM_TYPE = 'application/problem+json; charset=utf-8';

const LARGEST_ANSWER = 100_000;
const LARGEST_PARAM = 1000;

const bytesIn = (text: string): number => new TextEncoder().encode(text).length;
const bytesOf = (value: unknown): number => bytesIn(JSON.stringify(value));

const cutShort = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most).toWellFormed()}…` : text;

function withoutLargeParams(error: RequestIssue): RequestIssue {
  const params = Object.entries(error.params).filter(([, param]) => bytesOf(param) <= LARGEST_PARAM);
  return { ...error, params: Object.fromEntries(params) };
}

/** For a first error that is too large by itself, through a template that repeats the value or a path of long keys. */
function inShort(error: RequestIssue): RequestIssue {
  const short = { ...error, code: cutShort(error.code, 100), message: cutShort(error.message, 2000), params: {} };
  const keys = (): Path => error.path.map((key) => (typeof key === 'string' ? cutShort(key, 20) : key));
  return bytesOf(short) < LARGEST_ANSWER / 2 ? short : { ...short, path: keys() };
}

/** The answer as JSON text. If that would be too large, it leaves out large `params`, and then the last errors. */
export function writeProblem(errors: RequestIssue[], status: number, title = 'Bad Request'): string {
  const prefix =
    Reflect.get(errors[0]!, 'cause') === FROM_LIBRARY && errors[0]!.path.length > 0
      ? `${pathText(errors[0]!.path)}: `
      : '';
  const write = (some: RequestIssue[]): string =>
    JSON.stringify({
      type: 'about:blank',
      title,
      status,
      detail: prefix + some[0]!.message,
      errors: some,
    } satisfies Problem);
  const fits = (text: string): boolean =>
    text.length * 3 <= LARGEST_ANSWER || (text.length <= LARGEST_ANSWER && bytesIn(text) <= LARGEST_ANSWER);
  const whole = write(errors);
  if (fits(whole)) return whole;

  const [first, ...others] = errors.map(withoutLargeParams);
  const kept = [fits(write([first!])) ? first! : inShort(first!)];
  let room = LARGEST_ANSWER - bytesIn(write(kept));
  for (const error of others) {
    if ((room -= bytesOf(error) + 1) < 0) break;
    kept.push(error);
  }
  return write(kept);
}
