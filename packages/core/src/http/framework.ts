import type { Params, Path } from '../errors/issue.js';
import type { ReplacedPart } from './recast.js';
import type { BodyStream } from './streams.js';

/** The key under which a request records the parts that casts have replaced. */
export const REPLACED = Symbol('replaced');

export type ReplaceablePart = 'params' | 'query' | 'body';

export type HeaderValues = Record<string, string | string[] | undefined>;

/** What every framework's requests have in common. */
export interface CommonRequest extends Partial<Record<ReplaceablePart | 'cookies' | 'cast' | 'rawBody', unknown>> {
  headers: HeaderValues;
  url?: string;
  originalUrl?: string;
  [REPLACED]?: Partial<Record<ReplaceablePart, ReplacedPart>>;
}

/** A file that a request's parser wrote to disk. */
export interface StoredFile {
  /** The parser's own object for it. */
  source: unknown;
  remove(): Promise<void>;
}

/** What an adapter implements so that core can read its framework's requests. */
export interface Framework<Request> {
  /** `replaced` is set if an earlier cast has replaced the parameters. */
  params?(request: Request, replaced: ReplacedPart | undefined): unknown;
  /** `isReplaced` means that `request.query` is an earlier cast's output, and that the URL has changed since. */
  query(request: Request, isReplaced: boolean): unknown;
  /** Returns the parsed body with its uploads, or `undefined` if no parser has run. */
  body(request: Request): unknown;
  /** Whether a JSON body has certainly been parsed, so that a string body is a value and not JSON text. */
  parsesJson?(request: Request): boolean;
  /** Returns the cookies with valid signatures. Throws if the app has nothing that verifies them. */
  signedCookies(request: Request): unknown;
  /** Returns the underlying Node request. */
  stream?(request: Request): BodyStream;
  storedFiles?(request: Request): StoredFile[];
  /** Returns what callbacks get as `ctx.meta`. The default is the request. */
  meta?(request: Request): unknown;
  /** Puts a cast value on the request, and returns what the request now has for that part. */
  replace?(request: Request, part: ReplaceablePart, value: unknown): unknown;
}

/** Returned, not thrown, in place of a part that could not be read. The part is not cast, and gets this one error. */
export class ReadError {
  constructor(
    readonly code: 'contentType' | 'limit' | 'type' | 'required' | 'null',
    readonly params: Params = {},
    readonly path: Path = [],
    /** Overrides the response status that is configured for bad input. */
    readonly status?: number,
  ) {}
}

export const UNPARSED_BODY = new ReadError('contentType', {}, [], 415);

/** The input of a request that has no body, or an empty one. */
export const NO_BODY = Symbol('no body');

/** Calls `next` with the value at once or, if the value is a promise, when it resolves. */
export const andThen = <Value, Result>(
  value: Value | Promise<Value>,
  next: (value: Value) => Result,
): Result | Promise<Awaited<Result>> =>
  value instanceof Promise ? (value.then(next) as Promise<Awaited<Result>>) : next(value);
