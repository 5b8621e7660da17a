import { type Dictionary, OpenApiWriter } from '@paramcast/core/internal';
import type { FastifyInstance, RouteOptions } from 'fastify';
import { compilerTraitsOf } from '../compiler-probe.js';
import { type Documents, Register, ROUTE_NUMBER } from './document.js';
import { answersOf, type Described, requestOf, responseOf } from './route-schema.js';

// @fastify/swagger keeps each route's options, and reads their `schema` when it is asked for a document. So once Fastify
// has compiled its validators, our routes get a `schema` that describes them. A last, hidden route then gets to see the
// document, through its `swaggerTransform`, and finishes it.

/** The instance at which a document may have been registered: the nearest that has decorators of its own. */
function scopeOf(instance: object): object {
  const parent = Object.getPrototypeOf(instance);
  const isDecorator = (key: string): boolean =>
    key === 'swagger' || (!(key in parent) && typeof Reflect.get(instance, key) === 'function');
  return Object.keys(instance).some(isDecorator) ? instance : scopeOf(parent);
}

/** No router has this constraint, so Fastify shows the route to the `onRoute` hooks and then refuses it. It is never served. */
const UNKNOWN_CONSTRAINT = 'paramcastDocument';

/** Says whether all the hooks have seen the route. It borrows from `model` what the app's own hooks may insist on. */
function declareLastRoute({ instance, route: model }: Described, finish: (documents: Documents) => void): boolean {
  const swaggerTransform = (documents: Documents): Dictionary => {
    finish(documents);
    return { schema: { hide: true } };
  };
  const { tags, summary, description, security } = model.schema as Dictionary;
  try {
    instance.route({
      method: 'GET',
      url: '/paramcast-document',
      constraints: { [UNKNOWN_CONSTRAINT]: 'never' },
      schema: { hide: true, tags, summary, description, security } as RouteOptions['schema'],
      config: { ...model.config, hide: true, swaggerTransform },
      handler: () => null,
    });
  } catch (error) {
    return String(error).includes(UNKNOWN_CONSTRAINT);
  }
  return true;
}

/** The `transform` of a provider such as Zod's throws at a JSON Schema. Its compiler, which can be asked, does the same. */
const takesJsonSchema = ({ route, instance }: Described): boolean =>
  compilerTraitsOf(route, instance)?.takesJsonSchema ?? true;

function describe(described: Described, register: Register, isFinished: boolean): void {
  const { route } = described;
  const { writer } = register;
  const isShown = !isFinished || takesJsonSchema(described);
  const schema: Dictionary = {
    ...route.schema,
    ...(isFinished && { [ROUTE_NUMBER]: register.add(described, isShown) }),
  };
  const answers = answersOf(described);
  const response: Dictionary = { ...(schema.response as object) };
  if (isShown) {
    const request = register.withPlaceholders(requestOf(described, writer));
    const contentOf = (body: unknown): object | undefined => (body as { content?: object } | undefined)?.content;
    if (described.schemas.bodies) request.body = { content: { ...contentOf(schema.body), ...contentOf(request.body) } };
    Object.assign(schema, request);
    for (const answer of answers) response[answer[0]] = register.withPlaceholders(responseOf(answer, writer));
    const status = described.problemStatus();
    if (status !== undefined && !schema.response) response[200] = { description: 'Default Response', type: 'null' };
    if (status !== undefined) response[status] ??= register.withPlaceholders(writer.problem());
  } else {
    for (const [status] of answers) delete response[status];
  }
  route.schema = { ...schema, response: Object.keys(response).length > 0 ? response : undefined };
}

const byServer = new WeakMap<object, SwaggerRoutes>();

/** The routes of one server that are still to be described, however many times the plugin is registered. */
export class SwaggerRoutes {
  private readonly waiting: Described[] = [];

  static of({ server }: FastifyInstance): SwaggerRoutes {
    return byServer.get(server) ?? byServer.set(server, new SwaggerRoutes()).get(server)!;
  }

  add(described: Described): void {
    const { route, instance } = described;
    if (!instance.hasPlugin('@fastify/swagger') && !instance.hasDecorator('swagger')) return;
    this.waiting.push(described);
    // An `onReady` hook that runs before ours may ask for the document. This is the first that is then read of a route.
    instance.after(() => {
      // An async compiler is asked now, so that it has answered by then.
      takesJsonSchema(described);
      const { swaggerTransform, ...config } = (route.config ?? {}) as Dictionary;
      const get = (): unknown => {
        this.describeAll();
        return swaggerTransform;
      };
      route.config = Object.defineProperty(config, 'swaggerTransform', { get }) as RouteOptions['config'];
    });
  }

  describeAll(): void {
    const routes = this.waiting.splice(0);
    let register = new Register(new OpenApiWriter(true, 'openapi-3.0'));
    const models = new Map(routes.map((described) => [scopeOf(described.instance), described]));
    const isFinished = [...models.values()].every((model) =>
      declareLastRoute(model, (documents) => register.finish(documents)),
    );
    // If a hook of the app's has refused that route, there is no way to add components.
    if (!isFinished) register = new Register(new OpenApiWriter(false, 'openapi-3.0'));
    for (const described of routes) describe(described, register, isFinished);
  }
}
