// Fastify rejects some bodies before any preValidation hook runs: an empty one that claims to be JSON, and one that has
// no parser. This makes it skip them, so that the cast responds as it does on Express.
import { hasBody } from '@paramcast/core/internal';
import type { preParsingHookHandler, RouteOptions } from 'fastify';
import { parserOf, skipParsing } from './internals.js';

const skipUnparsableBody: preParsingHookHandler = (request, _reply, _payload, done) => {
  const proceed = (isSent: boolean): void => (isSent && parserOf(request) ? done() : skipParsing(request, done));
  const isSent = hasBody(request.headers, request.raw);
  if (isSent instanceof Promise) isSent.then(proceed);
  else proceed(isSent);
};

export function leaveBodiesToCast(route: RouteOptions): void {
  route.preParsing = [...[route.preParsing ?? []].flat(), skipUnparsableBody];
}
