import {
  ADAPTER_OPTIONS,
  type AdapterOptions,
  type CastError,
  isDefined,
  isRecord,
  planOf,
  type RequestIssue,
  refuse,
  vetOptions,
} from '@paramcast/core/internal';
import type { NextFunction, Request, Response } from 'express';

/** Schemas by status, such as `200`, `'4XX'` or `'default'`. */
export type Responses = { readonly [status: number | string]: object };

/** The options of `castParams`. */
export interface CastParamsOptions extends AdapterOptions {
  /** Answers bad input in your own way. `'forward'` hands the `CastError` to Express's error handler. */
  onError?: 'forward' | ((error: CastError<RequestIssue>, req: Request, res: Response, next: NextFunction) => unknown);
  /** The schema of the JSON answer for each status. It is documented, and types a wrapped handler's `res.json`. It filters nothing. */
  responses?: Responses;
  /** More for this route's operation in a document, such as `summary`, `tags` and `security`. */
  openapi?: {
    summary?: string;
    tags?: readonly string[];
    responses?: Record<string, object>;
    [field: string]: unknown;
  };
}

export function vetCastOptions(options: CastParamsOptions): void {
  vetOptions(options, [...ADAPTER_OPTIONS, 'openapi', 'responses']);
  const { responses = {} } = options;
  for (const [status, schema] of Object.entries(
    isRecord(responses) && !isDefined(responses) ? responses : { '': responses },
  )) {
    if (!/^(?:[1-5](?:\d\d|XX|xx)|default)$/.test(status))
      refuse('', 'responses takes schemas by status, as in { 200: User }');
    planOf(schema);
  }
  if (!isRecord(options.openapi ?? {})) refuse('', 'openapi must be an object, such as { summary: "One item" }');
}
