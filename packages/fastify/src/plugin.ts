import {
  ADAPTER_OPTIONS,
  type Dictionary,
  isRecord,
  throwSchemaError,
  validateRequestOptions,
} from '@paramcast/core/internal';
import type { FastifyInstance, FastifyPluginAsync, RouteOptions } from 'fastify';
import fastifyPlugin from 'fastify-plugin';
import { explainForeignSchemas } from './compilers.js';
import { type CastHook, type CastHookOptions, RouteCaster } from './hook.js';
import { hasPartToRead, JsonSchemaReader } from './json-schemas.js';
import { leaveBodiesToCast } from './parsing.js';
import { hasOurResponses, Replies } from './replies.js';
import { ResponseChecks } from './response-checks.js';
import { type RouteSchemas, split } from './schemas.js';
import { SwaggerRoutes } from './swagger/index.js';

/** A route that a plugin has taken, so that one registered further in can lay its options over it. */
interface Claim {
  schemas: RouteSchemas;
  options: CastHookOptions;
  caster: RouteCaster;
  replies?: Replies | undefined;
}

const claims = new WeakMap<RouteOptions, Claim>();
const responseChecks = new WeakMap<RouteOptions, ResponseChecks>();

/** The options of `castPlugin`. */
export interface CastPluginOptions extends CastHookOptions {
  /** Also reads the query, the path and a form for routes that have plain JSON Schemas, which the app's validator then judges. */
  castJsonSchemas?: boolean;
  /** Holds responses to their documented types: `'12'` under `integer` is sent as `12`, and `'abc'` is a 500. */
  strictResponses?: boolean;
}

const readers = new WeakMap<RouteOptions, JsonSchemaReader>();

async function plugin(app: FastifyInstance, given: CastPluginOptions): Promise<void> {
  // `register` passes its own options through.
  const { prefix, logLevel, logSerializers, castJsonSchemas, strictResponses, ...options } =
    given as CastPluginOptions & Record<string, unknown>;
  validateRequestOptions(options, [...ADAPTER_OPTIONS, 'castJsonSchemas', 'strictResponses']);
  if (typeof (castJsonSchemas ?? false) !== 'boolean') throwSchemaError('', 'castJsonSchemas must be true or false');
  if (typeof (strictResponses ?? false) !== 'boolean') throwSchemaError('', 'strictResponses must be true or false');
  const documented = SwaggerRoutes.of(app);

  const toFinish: ResponseChecks[] = [];
  function checksOf(route: RouteOptions): ResponseChecks | undefined {
    // A compiler on the route itself was written for the route's schemas.
    if (
      !responseChecks.has(route) &&
      !claims.has(route) &&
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
    const earlier = claims.get(route);
    if (earlier) {
      earlier.options = { ...earlier.options, ...options };
      earlier.caster = new RouteCaster(earlier.schemas, earlier.options);
      earlier.replies?.addHook();
      return;
    }
    const [schemas, others] = split(route.schema ?? {});
    explainForeignSchemas(route, others, this);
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
    const replies = answers && checks ? new Replies(route, this, checks) : undefined;
    claim.replies = replies;
    replies?.addHook();
    const problemStatus = (): number | undefined =>
      casts && !claim.options.onError ? (claim.options.status ?? 400) : undefined;
    documented.add({ route, instance: this, schemas, replies, problemStatus });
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
    documented.describeAll();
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
