import {
  ADAPTER_OPTIONS,
  type AdapterOptions,
  type CastError,
  isDefined,
  isRecord,
  type RequestIssue,
  throwSchemaError,
  validateBooleanOptions,
  validateRequestOptions,
} from '@paramcast/core/internal';
import type { NextFunction, Request, Response } from 'express';

/** A schema, `null` for no body, or OpenAPI's response object, by status: `200`, `'4XX'` or `'default'`. */
export type Responses = { readonly [status: number | string]: object | null };

/** The options of `castParams`. */
export interface CastParamsOptions extends AdapterOptions {
  /** Responds to bad input in your own way. `'forward'` hands the `CastError` to Express's error handler. */
  onError?: 'forward' | ((error: CastError<RequestIssue>, req: Request, res: Response, next: NextFunction) => unknown);
  /**
   * The response schema for each status. It goes into the OpenAPI document, and types a wrapped handler's `res.json`.
   */
  responses?: Responses;
  /** Makes `res.json` send only the keys that the schema in `responses` declares, as `toJson` does. */
  filterResponses?: boolean;
  /**
   * Filters responses and enforces their documented types: `'12'` under `integer` is sent as `12`, and `'abc'` is a
   * 500.
   */
  strictResponses?: boolean;
  /** Extra fields for this route's OpenAPI operation, such as `summary`, `tags` and `security`. */
  openapi?: {
    summary?: string;
    tags?: readonly string[];
    responses?: Record<string, object>;
    [field: string]: unknown;
  };
}

export function validateCastParamsOptions(options: CastParamsOptions): void {
  validateRequestOptions(options, [...ADAPTER_OPTIONS, 'openapi', 'responses', 'filterResponses', 'strictResponses']);
  validateBooleanOptions({
    filterResponses: options.filterResponses ?? false,
    strictResponses: options.strictResponses ?? false,
  });
  const { responses = {} } = options;
  const statuses = isRecord(responses) && !isDefined(responses) ? Object.keys(responses) : [''];
  if (!statuses.every((status) => /^(?:[1-5](?:\d\d|XX|xx)|default)$/.test(status)))
    throwSchemaError('', 'responses takes schemas by status, as in { 200: User }');
  if (!isRecord(options.openapi ?? {}))
    throwSchemaError('', 'openapi must be an object, such as { summary: "One item" }');
}
