// Fastify refuses some bodies before any preValidation hook runs: an empty one that claims to be JSON, and one that has
// no parser. Here it is made to pass over them, so that the cast answers as it does on Express.
import { hasBody } from '@paramcast/core/internal';
import type { preParsingHookHandler, RouteOptions } from 'fastify';
import { parserOf, skipParsing } from './internals.js';

const passUnparsable: preParsingHookHandler = (request, _reply, _payload, done) => {
  const goOn = (isSent: boolean): void => (isSent && parserOf(request) ? done() : skipParsing(request, done));
  const isSent = hasBody(request.headers, request.raw);
  if (isSent instanceof Promise) isSent.then(goOn);
  else goOn(isSent);
};

export function leaveBodiesToCast(route: RouteOptions): void {
  route.preParsing = [...[route.preParsing ?? []].flat(), passUnparsable];
}
