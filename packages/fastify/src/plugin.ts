import {
  ADAPTER_OPTIONS,
  type Dictionary,
  isRecord,
  validateBooleanOptions,
  validateRequestOptions,
} from '@paramcast/core/internal';
import type { FastifyInstance, FastifyPluginAsync, RouteOptions } from 'fastify';
import fastifyPlugin from 'fastify-plugin';
import { explainLibrarySchemas } from './compilers.js';
import { type CastHook, type CastHookOptions, RouteCaster } from './hook.js';
import { hasPartToRead, JsonSchemaReader } from './json-schemas.js';
import { leaveBodiesToCast } from './parsing.js';
import { ResponseChecks } from './response-checks.js';
import { hasParamcastResponses, RouteResponses } from './responses.js';
import { type RouteSchemas, splitSchemas } from './schemas.js';
import { SwaggerRoutes } from './swagger/index.js';

/**
 * What the plugin has set up for a route. A `castPlugin` in a child context sees the route again, and overrides its
 * options.
 */
interface RouteState {
  schemas: RouteSchemas;
  options: CastHookOptions;
  caster: RouteCaster;
  responses?: RouteResponses | undefined;
}

const routeStates = new WeakMap<RouteOptions, RouteState>();
const responseChecks = new WeakMap<RouteOptions, ResponseChecks>();

/** The options of `castPlugin`. */
export interface CastPluginOptions extends CastHookOptions {
  /**
   * Also reads the query, the path and a form for routes that have plain JSON Schemas. The app's validator then checks
   * the result.
   */
  castJsonSchemas?: boolean;
  /** Enforces the documented types of responses: `'12'` under `integer` is sent as `12`, and `'abc'` is a 500. */
  strictResponses?: boolean;
}

const readers = new WeakMap<RouteOptions, JsonSchemaReader>();

async function plugin(app: FastifyInstance, given: CastPluginOptions): Promise<void> {
  // `register` passes its own options through.
  const { prefix, logLevel, logSerializers, castJsonSchemas, strictResponses, ...options } =
    given as CastPluginOptions & Record<string, unknown>;
  validateRequestOptions(options, [...ADAPTER_OPTIONS, 'castJsonSchemas', 'strictResponses']);
  validateBooleanOptions({ castJsonSchemas: castJsonSchemas ?? false, strictResponses: strictResponses ?? false });
  const swaggerRoutes = SwaggerRoutes.of(app);

  const toFinish: ResponseChecks[] = [];
  function checksOf(route: RouteOptions): ResponseChecks | undefined {
    // A compiler on the route itself was written for the route's schemas.
    if (
      !responseChecks.has(route) &&
      !routeStates.has(route) &&
      isRecord(route.schema?.response) &&
      !route.serializerCompiler
    ) {
      responseChecks.set(route, new ResponseChecks(route));
      toFinish.push(responseChecks.get(route)!);
    }
    return responseChecks.get(route);
  }

  app.addHook('onRoute', function (route) {
    const checks = checksOf(route);
    if (checks) checks.isStrict = strictResponses ?? checks.isStrict;
    const earlier = routeStates.get(route);
    if (earlier) {
      earlier.options = { ...earlier.options, ...options };
      earlier.caster = new RouteCaster(earlier.schemas, earlier.options);
      earlier.responses?.addHook();
      return;
    }
    const [schemas, others] = splitSchemas(route.schema ?? {});
    explainLibrarySchemas(route, others, this);
    const hasParts = Object.keys(schemas.parts).length > 0 || schemas.bodies !== undefined;
    const hasResponses = hasParamcastResponses(others.response);
    if (!hasParts && !hasResponses) return;
    const state: RouteState = { schemas, options, caster: new RouteCaster(schemas, options) };
    routeStates.set(route, state);

    // The schema and hook lists are replaced, not mutated, because Fastify makes the HEAD route from the same objects.
    route.schema = others;
    const hook: CastHook = (request, reply, done) => state.caster.hook(request, reply, done);
    if (hasParts) route.preValidation = [...[route.preValidation ?? []].flat(), hook];
    if (schemas.parts.body || schemas.bodies) leaveBodiesToCast(route);
    const responses = hasResponses && checks ? new RouteResponses(route, this, checks) : undefined;
    state.responses = responses;
    responses?.addHook();
    const problemStatus = (): number | undefined =>
      hasParts && !state.options.onError ? (state.options.status ?? 400) : undefined;
    swaggerRoutes.add({ route, instance: this, schemas, responses, problemStatus });
  });

  const toPrepare: JsonSchemaReader[] = [];
  if (castJsonSchemas !== undefined) {
    app.addHook('onRoute', function (route) {
      if (castJsonSchemas && !readers.has(route) && hasPartToRead((route.schema ?? {}) as Dictionary)) {
        readers.set(route, new JsonSchemaReader(route, this));
        toPrepare.push(readers.get(route)!);
      }
      if (readers.has(route)) readers.get(route)!.isOn = castJsonSchemas;
    });
  }

  app.addHook('onReady', async () => {
    for (const checks of toFinish.splice(0)) checks.finish();
    for (const reader of toPrepare.splice(0)) reader.prepare();
    swaggerRoutes.describeAll();
  });
}

/**
 * Lets routes put paramcast schemas in `schema`. Await its registration before declaring them.
 * @example await app.register(castPlugin); app.get('/', { schema: { querystring: List } }, handler);
 */
export const castPlugin: FastifyPluginAsync<CastPluginOptions> = fastifyPlugin(plugin, {
  name: 'paramcast',
  fastify: '5.x',
});
