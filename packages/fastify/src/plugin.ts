import { ADAPTER_OPTIONS, vetOptions } from '@paramcast/core/internal';
import type { FastifyInstance, FastifyPluginAsync, RouteOptions } from 'fastify';
import fastifyPlugin from 'fastify-plugin';
import { type CastHook, type CastHookOptions, RouteCaster } from './hook.js';
import { leaveBodiesToCast } from './parsing.js';
import { hasOurResponses, Replies } from './replies.js';
import { type RouteSchemas, split } from './schemas.js';
import { SwaggerRoutes } from './swagger/index.js';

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
  const documented = SwaggerRoutes.of(app);

  app.addHook('onRoute', function (route) {
    const earlier = claims.get(route);
    if (earlier) {
      earlier.options = { ...earlier.options, ...options };
      earlier.caster = new RouteCaster(earlier.schemas, earlier.options);
      return;
    }
    const [schemas, others] = split(route.schema ?? {});
    const casts = Object.keys(schemas.parts).length > 0 || schemas.bodies !== undefined;
    const answers = hasOurResponses(others.response);
    if (!casts && !answers) return;
    const claim: Claim = { schemas, options, caster: new RouteCaster(schemas, options) };
    claims.set(route, claim);

    // These are replaced, not changed: the route's HEAD twin is made from the same objects.
    route.schema = others;
    const hook: CastHook = (request, reply, done) => claim.caster.hook(request, reply, done);
    if (casts) route.preValidation = [...[route.preValidation ?? []].flat(), hook];
    if (schemas.parts.body || schemas.bodies) leaveBodiesToCast(route);
    // A compiler on the route itself was written for the route's schemas.
    const replies = answers && !route.serializerCompiler ? new Replies(route, this) : undefined;
    const problemStatus = (): number | undefined =>
      casts && !claim.options.onError ? (claim.options.status ?? 400) : undefined;
    documented.add({ route, instance: this, schemas, replies, problemStatus });
  });

  app.addHook('onReady', async () => documented.describeAll());
}

/**
 * Lets routes put paramcast schemas in `schema`. Await its registration before declaring them.
 * @example await app.register(castPlugin); app.get('/', { schema: { querystring: List } }, handler);
 */
export const castPlugin: FastifyPluginAsync<CastHookOptions> = fastifyPlugin(plugin, {
  name: 'paramcast',
  fastify: '5.x',
});
