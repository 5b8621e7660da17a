// Fastify refuses some bodies before any preValidation hook runs. These give them the answers that Express gets.
import { hasBody } from '@paramcast/core/internal';
import type { FastifyRequest, onRequestHookHandler, RouteOptions } from 'fastify';
import type { RouteCaster } from './hook.js';

/** Over HTTP/2, a body may come with no header that says so. */
const isEmpty = (request: FastifyRequest): boolean =>
  !hasBody(request) && (request.raw.httpVersionMajor < 2 || request.headers['content-length'] === '0');

const hiddenTypes = new WeakMap<FastifyRequest, string>();

const hideType: onRequestHookHandler = (request, _reply, done) => {
  const type = request.headers['content-type'];
  if (type !== undefined && isEmpty(request)) {
    hiddenTypes.set(request, type);
    delete request.raw.headers['content-type'];
  }
  done();
};

const restoreType: onRequestHookHandler = (request, _reply, done) => {
  if (hiddenTypes.has(request)) request.raw.headers['content-type'] = hiddenTypes.get(request);
  done();
};

/** Fastify skips parsing an empty body only if it has no content type, so the type is hidden meanwhile. */
export function passEmptyBodies(route: RouteOptions): void {
  route.onRequest = [...[route.onRequest ?? []].flat(), hideType];
  route.preValidation = [restoreType, ...[route.preValidation ?? []].flat()];
}

/** Answers a body that has no parser. Other errors go on to the handler that would have had them. */
export function catchUnparsed(route: RouteOptions, caster: () => RouteCaster): void {
  const own = route.errorHandler;
  route.errorHandler = function (error, request, reply) {
    if (error?.code === 'FST_ERR_CTP_INVALID_MEDIA_TYPE') {
      return caster().answerUnparsed(request, reply, (cause) => void reply.send(cause));
    }
    // Fastify would send a thrown value that is no `Error` as a success.
    return own ? own.call(this, error, request, reply) : Promise.reject(error);
  };
}
