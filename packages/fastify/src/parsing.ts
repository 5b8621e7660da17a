// Fastify refuses some bodies before any preValidation hook runs: an empty one that claims to be JSON, and one that has
// no parser. Here it is made to pass over them, so that the cast answers as it does on Express.
import { hasBody } from '@paramcast/core/internal';
import type { FastifyRequest, preParsingHookHandler, RouteOptions } from 'fastify';

interface Parser {
  fn?: { name: string };
}

interface Context {
  contentTypeParser?: { getParser?(type: string): Parser | undefined };
}

const keys = new WeakMap<object, symbol | undefined>();

/** Fastify has no public way to ask this. Should it move its parsers, this gives `{}`, and it refuses such bodies itself. */
function parserOf(request: FastifyRequest): Parser | undefined {
  const { server } = request;
  if (!keys.has(server))
    keys.set(
      server,
      Object.getOwnPropertySymbols(request).find(({ description }) => description === 'fastify.context'),
    );
  const parsers = (request as unknown as Record<symbol, Context | undefined>)[keys.get(server)!]?.contentTypeParser;
  try {
    return parsers?.getParser ? parsers.getParser(request.headers['content-type'] ?? '') : {};
  } catch {
    return undefined;
  }
}

export const hasOwnJsonParser = (request: FastifyRequest): boolean =>
  parserOf(request)?.fn?.name === 'defaultJsonParser';

/** Fastify parses nothing if its one look at the headers shows no body. All who look later see the true ones. */
function skipParsing(request: FastifyRequest, done: () => void): void {
  const restore = (): boolean => Reflect.deleteProperty(request, 'headers');
  Object.defineProperty(request, 'headers', { configurable: true, get: () => restore() && {} });
  try {
    done();
  } finally {
    restore();
  }
}

const passUnparsable: preParsingHookHandler = (request, _reply, _payload, done) => {
  const goOn = (isSent: boolean): void => (isSent && parserOf(request) ? done() : skipParsing(request, done));
  const isSent = hasBody(request.headers, request.raw);
  if (isSent instanceof Promise) isSent.then(goOn);
  else goOn(isSent);
};

export function leaveBodiesToCast(route: RouteOptions): void {
  route.preParsing = [...[route.preParsing ?? []].flat(), passUnparsable];
}
