import { getOwn, throwSchemaError } from '@paramcast/core/internal';
import { type CastInfo, castInfoOf } from './cast-info.js';
import {
  isExpress5Layer,
  type Layer,
  matchLayer,
  mayMount,
  mediaTypeParsedBy,
  type Router,
  type RouteStack,
  routerOf,
} from './internals.js';
import { asPattern, parameterNamesOf, samplePathOf, sampleValuesOf, templatesOf } from './route-paths.js';

// Finds the casts and body parsers that run for each route of an app. A `use` layer does not keep its path pattern, so
// whether it runs for a route is found by matching it against a sample path of that route.

/** A `castParams` middleware that runs for a route. */
export interface RouteCast extends CastInfo {
  /**
   * The index among the route's path parameters of each name in the middleware's own path, or -1. For `use('/:id')`
   * before `get('/:userId')`, `id` is at 0.
   */
  positions: Map<string, number>;
}

export interface Route {
  template: string;
  method: string;
  casts: RouteCast[];
  /** The media types that a known body parser reads for the route. */
  parsedTypes: string[];
}

interface Mount {
  prefix: string;
  handle: object;
  router: Router;
  isVisited: boolean;
}

/** A layer that runs before later routes, in a router that is mounted at `prefix`. */
interface Middleware {
  layer: Layer;
  prefix: string;
  router: Router;
  /** The layers that it runs: itself, or the stack of an `all` route. */
  steps: Layer[];
}

const COMMON_METHODS = ['get', 'post', 'put', 'patch', 'delete'];
const METHODS = [...COMMON_METHODS, 'head', 'options', 'trace'];

const castsOfHandlers = (handles: object[]): CastInfo[] => [
  ...new Set(handles.flatMap((handle) => castInfoOf(handle) ?? [])),
];
const castsOfLayers = (steps: Layer[]): CastInfo[] => castsOfHandlers(steps.map(({ handle }) => handle));
const mediaTypesParsedBy = (steps: Layer[]): string[] => steps.flatMap((step) => mediaTypeParsedBy(step) ?? []);

const paramCasts = ({ params = {} }: Router, names: string[]): CastInfo[] =>
  castsOfHandlers(names.flatMap((name) => getOwn(params, name) ?? []));

const hasParamCasts = (router: Router): boolean => paramCasts(router, Object.keys(router.params ?? {})).length > 0;

function matchTemplate(
  { layer, prefix }: Pick<Middleware, 'layer' | 'prefix'>,
  template: string,
): ReturnType<typeof matchLayer> {
  const [whole, start] = [samplePathOf(template), samplePathOf(prefix)];
  return `${whole}/`.startsWith(`${start}/`) ? matchLayer(layer, whole.slice(start.length)) : undefined;
}

/** Whether a route acts as middleware: it is declared with `all`, and has only casts and parsers, with no handler. */
function isMiddlewareRoute({ stack }: RouteStack): boolean {
  const methods = new Set(stack.map(({ method }) => method));
  const passesOn = (step: Layer): boolean =>
    castInfoOf(step.handle)?.wrapsHandler === false || mediaTypeParsedBy(step) !== undefined;
  return (methods.has(undefined) || methods.size >= METHODS.length) && stack.every(passesOn);
}

function hasCasts(router: Router): boolean {
  const isCast = ({ handle, route }: Layer): boolean => {
    const inner = route ?? routerOf(handle);
    return inner ? hasCasts(inner) : castInfoOf(handle) !== undefined;
  };
  return router.stack.some(isCast) || hasParamCasts(router);
}

/** Returns the casts and parsed media types that the earlier middleware adds to a route. */
function middlewareEffectsOn(template: string, middlewares: Middleware[]): Pick<Route, 'casts' | 'parsedTypes'> {
  const samples = sampleValuesOf(template);
  const found = middlewares.flatMap((middleware) => {
    const params = matchTemplate(middleware, template)?.params;
    if (!params) return [];
    // A matched sample value identifies its parameter. Two parameters with a RegExp may share a value, so the search
    // goes in order.
    const outer = parameterNamesOf(middleware.prefix);
    const positions = new Map(outer.map((name, index) => [name, index]));
    let next = outer.length;
    for (const [name, value] of Object.entries(params)) {
      const index = samples.indexOf(String(value), next);
      positions.set(name, index);
      next = Math.max(next, index + 1);
    }
    const casts = [...paramCasts(middleware.router, Object.keys(params)), ...castsOfLayers(middleware.steps)];
    return { casts: casts.map((cast) => ({ ...cast, positions })), parsedTypes: mediaTypesParsedBy(middleware.steps) };
  });
  return { casts: found.flatMap(({ casts }) => casts), parsedTypes: found.flatMap(({ parsedTypes }) => parsedTypes) };
}

function routesOfLayer(layer: Layer, { prefix, router }: Mount, middlewares: Middleware[]): Route[] {
  const { path: patterns, stack } = layer.route!;
  const declared = METHODS.filter((method) => stack.some((step) => step.method === method));
  const methods = declared.length > 0 && declared.length < METHODS.length ? declared : COMMON_METHODS;
  return [patterns].flat(Infinity).flatMap((pattern) => {
    const templates = templatesOf(pattern, isExpress5Layer(layer), router.strict);
    if (!templates && hasCasts({ stack }))
      throwSchemaError('', `OpenAPI has no path for the route ${pattern}; ${PATH_ADVICE}`);
    return (templates ?? []).flatMap((own) => {
      const template = prefix + own;
      const used = middlewareEffectsOn(template, middlewares);
      const positions = new Map(parameterNamesOf(template).map((name, index) => [name, index]));
      return methods.map((method) => {
        const steps = stack.filter((step) => (step.method ?? method) === method);
        const casts = [...paramCasts(router, parameterNamesOf(own)), ...castsOfLayers(steps)].map((cast) => ({
          ...cast,
          positions,
        }));
        return {
          template,
          method,
          casts: [...used.casts, ...casts],
          parsedTypes: [...used.parsedTypes, ...mediaTypesParsedBy(steps)],
        };
      });
    });
  });
}

const PATH_ADVICE = 'write it as plain text with parameters, or as a list of such paths';

function throwMissingMount(router: Router, { prefix }: Mount): never {
  const first = router.stack.find(({ route }) => route)?.route?.path;
  const which = first === undefined ? 'a router' : `the router with the route "${first}"`;
  return throwSchemaError(
    '',
    `${which}, under "${asPattern(prefix)}", has casts; among the mounts, give the whole path at which it is mounted`,
  );
}

/**
 * Returns the routes of a router and of those mounted in it. It appends the router's middleware to `middlewares`,
 * because a request that matches none of its routes goes on to later routers, having run that middleware.
 */
function routesOfMount(mount: Mount, mounts: Mount[], middlewares: Middleware[]): Route[] {
  const { prefix, router } = mount;
  mount.isVisited = true;
  return router.stack.flatMap((layer) => {
    if (layer.route && !isMiddlewareRoute(layer.route)) return routesOfLayer(layer, mount, middlewares);
    const steps = layer.route?.stack ?? [layer];
    if (hasParamCasts(router) || castsOfLayers(steps).length > 0 || mediaTypesParsedBy(steps).length > 0)
      middlewares.push({ layer, prefix, router, steps });
    const isAtLayerPath = (inner: Mount): boolean => {
      const match = matchTemplate({ layer, prefix }, inner.prefix);
      return match !== undefined && samplePathOf(prefix) + match.path.replace(/\/$/, '') === samplePathOf(inner.prefix);
    };
    const children = mounts.filter(
      (inner) => inner !== mount && mayMount(layer, mount.handle, inner.handle) && isAtLayerPath(inner),
    );
    const inner = routerOf(layer.handle);
    if (inner && children.length === 0 && hasCasts(inner)) throwMissingMount(inner, mount);
    return children.flatMap((child) => routesOfMount(child, mounts, middlewares));
  });
}

/** Apps and routers by the paths at which they are mounted. */
export type Mounts = Record<string, object | readonly object[]>;

/** Returns every route that has a cast. */
export function findRoutes(given: Mounts): Route[] {
  const mounts = Object.entries(given).flatMap(([path, handles]) =>
    [handles].flat().flatMap((handle) => {
      const router =
        (handle && routerOf(handle)) ?? throwSchemaError('', `a document needs an app or a router at "${path}"`);
      const isExpress5 = router.stack.every(isExpress5Layer);
      const prefixes =
        templatesOf(path, isExpress5) ??
        throwSchemaError('', `OpenAPI has no path for the mount ${path}; ${PATH_ADVICE}`);
      return prefixes.map((prefix) => ({ prefix, handle, router, isVisited: false }));
    }),
  );
  const isInside = (mount: Mount): boolean =>
    mounts.some((outer) => outer.router.stack.some((layer) => mayMount(layer, outer.handle, mount.handle)));
  const outerFirst = mounts.toSorted((a, b) => Number(isInside(a)) - Number(isInside(b)));
  return outerFirst
    .flatMap((mount) => (mount.isVisited ? [] : routesOfMount(mount, mounts, [])))
    .filter((route) => route.casts.length > 0);
}
