import { isDefined, type Parts, vetOptions } from '@paramcast/core/internal';
import type { FastifyInstance, FastifyPluginAsync, RouteOptions } from 'fastify';
import fastifyPlugin from 'fastify-plugin';
import { type CastHookOptions, RouteCaster } from './hook.js';
import { documented } from './swagger.js';

const PARTS = {
  params: 'params',
  querystring: 'query',
  query: 'query',
  headers: 'headers',
  cookies: 'cookies',
  body: 'body',
} as const;

/** Takes our schemas out of a copy of the route's, so that Ajv never sees them. */
function split(schema: object): [ours: Parts, others: Record<string, unknown>] {
  const ours: Parts = {};
  const others: Record<string, unknown> = { ...schema };
  for (const [key, part] of Object.entries(PARTS)) {
    const value = others[key];
    if (!isDefined(value)) continue;
    ours[part] = value;
    delete others[key];
  }
  return [ours, others];
}

/** Fastify refuses a body that it has no parser for before any hook runs. Other errors go on to the app's handler. */
function catchUnparsed(route: RouteOptions, caster: RouteCaster): void {
  route.errorHandler ??= (error, request, reply) => {
    if (error?.code === 'FST_ERR_CTP_INVALID_MEDIA_TYPE') {
      return caster.answerUnparsed(request, reply, (cause) => void reply.send(cause));
    }
    throw error;
  };
}

async function plugin(app: FastifyInstance, given: CastHookOptions): Promise<void> {
  // `register` passes its own options through.
  const { prefix, logLevel, logSerializers, ...options } = given as CastHookOptions & Record<string, unknown>;
  vetOptions(options);
  const toDocument: (() => void)[] = [];

  app.addHook('onRoute', function (route) {
    const [parts, others] = split(route.schema ?? {});
    if (Object.keys(parts).length === 0) return;
    const caster = new RouteCaster(parts, options);
    // Both are replaced, not changed: the route's HEAD twin is made from the same objects.
    route.schema = others;
    route.preValidation = [...[route.preValidation ?? []].flat(), caster.hook];
    if (parts.body) catchUnparsed(route, caster);
    toDocument.push(() => {
      const status = options.onError ? undefined : (options.status ?? 400);
      if (this.hasDecorator('swagger')) route.schema = documented({ ...route.schema }, parts, status);
    });
  });

  // Validators are compiled by now, and swagger reads `route.schema` later still.
  app.addHook('onReady', async () => {
    for (const document of toDocument.splice(0)) document();
  });
}

/**
 * Lets routes put paramcast schemas in `schema`. Await its registration before declaring them.
 * @example await app.register(castPlugin); app.get('/', { schema: { querystring: List } }, handler);
 */
export const castPlugin: FastifyPluginAsync<CastHookOptions> = fastifyPlugin(plugin, {
  name: 'paramcast',
  fastify: '5.x',
});
