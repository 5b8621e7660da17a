import { isDefined, isRecord, type Parts, vetOptions } from '@paramcast/core/internal';
import type { FastifyInstance, FastifyPluginAsync, RouteOptions } from 'fastify';
import fastifyPlugin from 'fastify-plugin';
import { type CastHook, type CastHookOptions, RouteCaster } from './hook.js';
import { catchUnparsed, passEmptyBodies } from './parsing.js';
import { documented } from './swagger.js';

const PARTS = {
  params: 'params',
  querystring: 'query',
  query: 'query',
  headers: 'headers',
  cookies: 'cookies',
  body: 'body',
} as const;

/** Fastify never reads `cookies`, so a bare shape there would be ignored where the other parts fail at boot. */
const isBareShape = (value: unknown): boolean =>
  isRecord(value) &&
  value.type !== 'object' &&
  !['properties', '$ref', 'allOf', 'anyOf', 'oneOf'].some((key) => key in value);

/** Takes our schemas out of a copy of the route's, so that Ajv never sees them. */
function split(schema: object): [ours: Parts, others: Record<string, unknown>] {
  const ours: Parts = {};
  const others: Record<string, unknown> = { ...schema };
  for (const [key, part] of Object.entries(PARTS)) {
    const value = others[key];
    if (!isDefined(value) && !(part === 'cookies' && isBareShape(value))) continue;
    ours[part] = value as object;
    delete others[key];
  }
  return [ours, others];
}

/** A route that a plugin has taken, so that one registered further in can lay its options over it. */
interface Claim {
  parts: Parts;
  options: CastHookOptions;
  caster: RouteCaster;
}

const claims = new WeakMap<RouteOptions, Claim>();

async function plugin(app: FastifyInstance, given: CastHookOptions): Promise<void> {
  // `register` passes its own options through.
  const { prefix, logLevel, logSerializers, ...options } = given as CastHookOptions & Record<string, unknown>;
  vetOptions(options);
  const toDocument: (() => void)[] = [];

  app.addHook('onRoute', function (route) {
    const earlier = claims.get(route);
    if (earlier) {
      earlier.options = { ...earlier.options, ...options };
      earlier.caster = new RouteCaster(earlier.parts, earlier.options);
      return;
    }
    const [parts, others] = split(route.schema ?? {});
    if (Object.keys(parts).length === 0) return;
    const claim: Claim = { parts, options, caster: new RouteCaster(parts, options) };
    claims.set(route, claim);

    // These are replaced, not changed: the route's HEAD twin is made from the same objects.
    route.schema = others;
    const hook: CastHook = (request, reply, done) => claim.caster.hook(request, reply, done);
    route.preValidation = [...[route.preValidation ?? []].flat(), hook];
    if (parts.body) {
      passEmptyBodies(route);
      catchUnparsed(route, () => claim.caster);
    }
    toDocument.push(() => {
      const { onError, status = 400 } = claim.options;
      if (this.hasDecorator('swagger'))
        route.schema = documented({ ...route.schema }, parts, onError ? undefined : status);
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
