import { ADAPTER_OPTIONS, vetOptions } from '@paramcast/core/internal';
import type { FastifyInstance, FastifyPluginAsync, RouteOptions } from 'fastify';
import fastifyPlugin from 'fastify-plugin';
import { type CastHook, type CastHookOptions, RouteCaster } from './hook.js';
import { leaveBodiesToCast } from './parsing.js';
import { bypassCompiler, forSerializer } from './replies.js';
import { type RouteSchemas, split } from './schemas.js';
import { bypassTransform, type Described, describeAll } from './swagger.js';

/** A route that a plugin has taken, so that one registered further in can lay its options over it. */
interface Claim {
  schemas: RouteSchemas;
  options: CastHookOptions;
  caster: RouteCaster;
}

const claims = new WeakMap<RouteOptions, Claim>();

/** By server, since its routes share one document however many times the plugin is registered. */
const undescribed = new WeakMap<object, (() => Described | [])[]>();

async function plugin(app: FastifyInstance, given: CastHookOptions): Promise<void> {
  // `register` passes its own options through.
  const { prefix, logLevel, logSerializers, ...options } = given as CastHookOptions & Record<string, unknown>;
  vetOptions(options, ADAPTER_OPTIONS);
  const toDescribe = undescribed.get(app.server) ?? [];
  undescribed.set(app.server, toDescribe);
  const toCompile: (() => Promise<void>)[] = [];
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
    const casts = Object.keys(schemas.parts).length > 0 || schemas.bodies !== undefined;
    if (!casts && !schemas.response) return;
    const claim: Claim = { schemas, options, caster: new RouteCaster(schemas, options) };
    claims.set(route, claim);

    // These are replaced, not changed: the route's HEAD twin is made from the same objects.
    route.schema = others;
    const hook: CastHook = (request, reply, done) => claim.caster.hook(request, reply, done);
    if (casts) route.preValidation = [...[route.preValidation ?? []].flat(), hook];
    if (schemas.parts.body || schemas.bodies) leaveBodiesToCast(route);
    // A compiler on the route itself was written for the route's schemas.
    if (schemas.response && !route.serializerCompiler) {
      others.response = forSerializer(schemas.response, route);
      toCompile.push(...bypassCompiler(route, this));
    }
    toDescribe.push(() => {
      if (!this.hasPlugin('@fastify/swagger') && !this.hasDecorator('swagger')) return [];
      const { onError, status = 400 } = claim.options;
      if (hasOtherProvider) bypassTransform(route);
      return { route, instance: this, schemas, status: casts && !onError ? status : undefined };
    });
  });

  // Validators and serialisers are compiled by now, and swagger reads `route.schema` later still.
  app.addHook('onReady', async () => {
    for (const compile of toCompile.splice(0)) await compile();
    describeAll(toDescribe.splice(0).flatMap((describe) => describe()));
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
