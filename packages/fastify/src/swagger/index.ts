import { type Dictionary, getOrCreate, OpenApiWriter } from '@paramcast/core/internal';
import type { FastifyInstance, RouteOptions } from 'fastify';
import { compilerTraitsOf } from '../compiler-probe.js';
import { nearestDecoratedInstance, runOnRouteHooks } from '../internals.js';
import { type Documents, ROUTE_NUMBER, RouteRegistry } from './document.js';
import { declaredResponsesOf, type RouteInfo, requestSchemasOf, responseSchemaOf } from './route-schema.js';

// Adds paramcast's routes to @fastify/swagger's documents, in two steps. @fastify/swagger keeps each route's options,
// and reads their `schema` when a document is requested. So after Fastify has compiled its validators, each paramcast
// route gets a JSON Schema `schema`. Then a hidden last route receives the document in its `swaggerTransform`, and
// finishes it. @fastify/swagger has no public way for a plugin to add components or change the finished document, so
// test/fastify/internals.test.js checks each behaviour of it that this folder relies on.

/**
 * Declares the hidden route that calls `finish`, and returns `false` if one of the app's hooks rejects it. The route
 * copies the `config`, tags and similar keys of a real route, in case those hooks require them.
 */
function addFinishingRoute({ instance, route: model }: RouteInfo, finish: (documents: Documents) => void): boolean {
  const swaggerTransform = (documents: Documents): Dictionary => {
    finish(documents);
    return { schema: { hide: true } };
  };
  const { tags, summary, description, security } = model.schema as Dictionary;
  return runOnRouteHooks(instance, {
    method: 'GET',
    url: '/paramcast-document',
    schema: { hide: true, tags, summary, description, security } as RouteOptions['schema'],
    config: { ...model.config, hide: true, swaggerTransform },
    handler: () => null,
  });
}

/** The `transform` of a provider such as Zod's throws for a JSON Schema. So does its compiler, which can be probed. */
const acceptsJsonSchema = ({ route, instance }: RouteInfo): boolean =>
  compilerTraitsOf(route, instance)?.takesJsonSchema ?? true;

/** Gives the route a `schema` that @fastify/swagger can read. `canFinish` means that the hidden route exists. */
function rewriteRouteSchema(info: RouteInfo, registry: RouteRegistry, canFinish: boolean): void {
  const { route } = info;
  const { writer } = registry;
  const isInRouteSchema = !canFinish || acceptsJsonSchema(info);
  const schema: Dictionary = {
    ...route.schema,
    ...(canFinish && { [ROUTE_NUMBER]: registry.add(info, isInRouteSchema) }),
  };
  const responses = declaredResponsesOf(info);
  const response: Dictionary = { ...(schema.response as object) };
  if (isInRouteSchema) {
    const request = registry.withPlaceholders(requestSchemasOf(info, writer));
    const contentOf = (body: unknown): object | undefined => (body as { content?: object } | undefined)?.content;
    if (info.schemas.bodies) request.body = { content: { ...contentOf(schema.body), ...contentOf(request.body) } };
    Object.assign(schema, request);
    for (const declared of responses)
      response[declared[0]] = registry.withPlaceholders(responseSchemaOf(declared, writer));
    const status = info.problemStatus();
    if (status !== undefined && !schema.response) response[200] = { description: 'Default Response', type: 'null' };
    if (status !== undefined) response[status] ??= registry.withPlaceholders(writer.problem());
  } else {
    for (const [status] of responses) delete response[status];
  }
  route.schema = { ...schema, response: Object.keys(response).length > 0 ? response : undefined };
}

const byServer = new WeakMap<object, SwaggerRoutes>();

/** The routes that are waiting to be described. A server has one list, however many times the plugin is registered. */
export class SwaggerRoutes {
  private readonly pending: RouteInfo[] = [];

  static of({ server }: FastifyInstance): SwaggerRoutes {
    return getOrCreate(byServer, server, () => new SwaggerRoutes());
  }

  add(info: RouteInfo): void {
    const { route, instance } = info;
    if (!instance.hasPlugin('@fastify/swagger') && !instance.hasDecorator('swagger')) return;
    this.pending.push(info);
    // An earlier `onReady` hook may request the document before paramcast's hook has described the routes.
    // @fastify/swagger reads a route's `config.swaggerTransform` before its `schema`, so a getter there describes them
    // in time.
    instance.after(() => {
      // Probe the compiler now, so that an async one has a result when it is needed.
      acceptsJsonSchema(info);
      const { swaggerTransform, ...config } = (route.config ?? {}) as Dictionary;
      const get = (): unknown => {
        this.describeAll();
        return swaggerTransform;
      };
      route.config = Object.defineProperty(config, 'swaggerTransform', { get }) as RouteOptions['config'];
    });
  }

  /** Describes the pending routes, and adds a hidden route to each scope that may have its own document. */
  describeAll(): void {
    const routes = this.pending.splice(0);
    let registry = new RouteRegistry(new OpenApiWriter(true, 'openapi-3.0'));
    const models = new Map(routes.map((info) => [nearestDecoratedInstance(info.instance), info]));
    const canFinish = [...models.values()].every((model) =>
      addFinishingRoute(model, (documents) => registry.finish(documents)),
    );
    // Without the hidden route there is no way to add components, so all schemas are inlined.
    if (!canFinish) registry = new RouteRegistry(new OpenApiWriter(false, 'openapi-3.0'));
    for (const info of routes) rewriteRouteSchema(info, registry, canFinish);
  }
}
