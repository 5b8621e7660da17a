import { PROBLEM_TYPE, writeProblem } from '../http/problem.js';
import type { Rejection } from '../http/request-caster.js';

/** As Node words them, for the statuses that bad input is likely to get. */
const TITLES: Record<number, string> = {
  400: 'Bad Request',
  401: 'Unauthorized',
  403: 'Forbidden',
  404: 'Not Found',
  406: 'Not Acceptable',
  409: 'Conflict',
  412: 'Precondition Failed',
  413: 'Payload Too Large',
  415: 'Unsupported Media Type',
  422: 'Unprocessable Entity',
  428: 'Precondition Required',
  500: 'Internal Server Error',
};

export function toResponse({ errors, status }: Rejection, variesByLanguage: boolean): Response {
  const headers = { 'content-type': PROBLEM_TYPE, ...(variesByLanguage && { vary: 'Accept-Language' }) };
  return new Response(writeProblem(errors, status, TITLES[status]), { status, headers });
}
