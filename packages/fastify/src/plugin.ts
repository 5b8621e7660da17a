import { ADAPTER_OPTIONS, vetOptions } from '@paramcast/core/internal';
import type { FastifyInstance, FastifyPluginAsync, RouteOptions } from 'fastify';
import fastifyPlugin from 'fastify-plugin';
import { type CastHook, type CastHookOptions, RouteCaster } from './hook.js';
import { leaveBodiesToCast } from './parsing.js';
import { type RouteSchemas, split } from './schemas.js';
import { bypassTransform, documented } from './swagger.js';

/** A route that a plugin has taken, so that one registered further in can lay its options over it. */
interface Claim {
  schemas: RouteSchemas;
  options: CastHookOptions;
  caster: RouteCaster;
}

const claims = new WeakMap<RouteOptions, Claim>();

async function plugin(app: FastifyInstance, given: CastHookOptions): Promise<void> {
  // `register` passes its own options through.
  const { prefix, logLevel, logSerializers, ...options } = given as CastHookOptions & Record<string, unknown>;
  vetOptions(options, ADAPTER_OPTIONS);
  const toDocument: (() => void)[] = [];
  let hasOtherProvider = false;

  app.addHook('onRoute', function (route) {
    // Fastify sets up its own compiler later than this.
    hasOtherProvider ||= (route.validatorCompiler ?? this.validatorCompiler) !== undefined;
    const earlier = claims.get(route);
    if (earlier) {
      earlier.options = { ...earlier.options, ...options };
      earlier.caster = new RouteCaster(earlier.schemas, earlier.options);
      return;
    }
    const [schemas, others] = split(route.schema ?? {});
    if (Object.keys(schemas.parts).length === 0 && !schemas.bodies) return;
    const claim: Claim = { schemas, options, caster: new RouteCaster(schemas, options) };
    claims.set(route, claim);

    // These are replaced, not changed: the route's HEAD twin is made from the same objects.
    route.schema = others;
    const hook: CastHook = (request, reply, done) => claim.caster.hook(request, reply, done);
    route.preValidation = [...[route.preValidation ?? []].flat(), hook];
    if (schemas.parts.body || schemas.bodies) leaveBodiesToCast(route);
    toDocument.push(() => {
      if (!this.hasPlugin('@fastify/swagger') && !this.hasDecorator('swagger')) return;
      const { onError, status = 400 } = claim.options;
      route.schema = documented({ ...route.schema }, schemas, onError ? undefined : status);
      if (hasOtherProvider) bypassTransform(route);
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
