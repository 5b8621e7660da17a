import type { Params, Path } from '../errors/issue.js';
import type { ReplacedPart } from './recast.js';
import type { BodyStream } from './streams.js';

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

/** What is particular to a framework. */
export interface Framework<Request> {
  /** `earlier` is what the last cast of this part replaced. */
  params?(request: Request, replaced: ReplacedPart | undefined): unknown;
  /** `isReplaced` says that `request.query` is a cast's output by now, and of an earlier URL. */
  query(request: Request, isReplaced: boolean): unknown;
  /** The parsed body with its uploads, or `undefined` if nothing parsed one. */
  body(request: Request): unknown;
  /** Whether a JSON body is sure to have been parsed, so that a string is its value. */
  parsesJson?(request: Request): boolean;
  /** The cookies whose signatures hold. It throws if nothing is set up to check them. */
  signedCookies(request: Request): unknown;
  /** Node's own request. */
  stream?(request: Request): BodyStream;
  storedFiles?(request: Request): StoredFile[];
  /** What callbacks get as `ctx.meta`, if not the request. */
  meta?(request: Request): unknown;
  /** Puts a cast value on the request, and gives what now stands there. */
  replace?(request: Request, part: ReplaceablePart, value: unknown): unknown;
}

/** A part that could not be read whole, and so is not cast. */
export class ReadError {
  constructor(
    readonly code: 'contentType' | 'limit' | 'type' | 'required' | 'null',
    readonly params: Params = {},
    readonly path: Path = [],
    /** The status to answer with, in place of the one for bad input. */
    readonly status?: number,
  ) {}
}

export const UNPARSED_BODY = new ReadError('contentType', {}, [], 415);

/** The input of a request that has no body, or an empty one. */
export const NO_BODY = Symbol('no body');

/** Goes on with a value now or, if it is a promise, once that has ended. */
export const andThen = <Value, Result>(
  value: Value | Promise<Value>,
  next: (value: Value) => Result,
): Result | Promise<Awaited<Result>> =>
  value instanceof Promise ? (value.then(next) as Promise<Awaited<Result>>) : next(value);
