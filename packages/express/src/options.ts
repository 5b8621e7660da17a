import {
  ADAPTER_OPTIONS,
  type AdapterOptions,
  type CastError,
  isRecord,
  type RequestIssue,
  refuse,
  vetOptions,
} from '@paramcast/core/internal';
import type { NextFunction, Request, Response } from 'express';

/** The options of `castParams`. */
export interface CastParamsOptions extends AdapterOptions {
  /** Answers bad input in your own way. `'forward'` hands the `CastError` to Express's error handler. */
  onError?: 'forward' | ((error: CastError<RequestIssue>, req: Request, res: Response, next: NextFunction) => unknown);
  /** More for this route's operation in `openApiPaths`, such as `summary`, `tags` and `responses`. */
  openapi?: {
    summary?: string;
    tags?: readonly string[];
    responses?: Record<string, object>;
    [field: string]: unknown;
  };
}

export function vetCastOptions(options: CastParamsOptions): void {
  vetOptions(options, [...ADAPTER_OPTIONS, 'openapi']);
  if (!isRecord(options.openapi ?? {})) refuse('', 'openapi must be an object, such as { summary: "One item" }');
}
