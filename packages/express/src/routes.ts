import { type Parts, refuse } from '@paramcast/core/internal';
import { type Layer, matchOf, type Router, routerAt, routerIn } from './layers.js';
import type { CastParamsOptions } from './options.js';
import { nameOfSample, namesIn, sampleOf, templatesOf } from './route-paths.js';

// Finds the casts that run for each route of an app.

export interface Cast {
  parts: Parts;
  options: CastParamsOptions;
  wrapsHandler: boolean;
  /** The route's name for each path parameter, where a `use` has names of its own. */
  names?: Map<string, string | undefined>;
}

/** What each middleware of `castParams` was made with. */
export const casts: WeakMap<object, Cast> = new WeakMap();

export interface Route {
  path: string;
  method: string;
  casts: Cast[];
}

interface Mount {
  prefix: string;
  handle: object;
  router: Router;
  isListed: boolean;
}

/** A cast that runs before later routes, in a router that is mounted at `prefix`. */
interface Use {
  layer: Layer;
  prefix: string;
  cast: Cast;
}

const USUAL_METHODS = ['get', 'post', 'put', 'patch', 'delete'];
const METHODS = [...USUAL_METHODS, 'head', 'options', 'trace'];

function matchIn({ layer, prefix }: Omit<Use, 'cast'>, path: string): ReturnType<typeof matchOf> {
  const [whole, start] = [sampleOf(path), sampleOf(prefix)];
  return `${whole}/`.startsWith(`${start}/`) ? matchOf(layer, whole.slice(start.length)) : undefined;
}

/** The casts of a layer that only passes the request on: one from `use`, or a route for `all` that has no handler. */
function castsOnTheWay({ handle, route }: Layer): Cast[] {
  const methods = new Set(route?.stack.map(({ method }) => method));
  if (route && !methods.has(undefined) && methods.size < METHODS.length) return [];
  const found = [...new Set(route?.stack.map((one) => one.handle) ?? [handle])].map((one) => casts.get(one));
  return found.every((cast) => cast !== undefined && !(route && cast.wrapsHandler)) ? (found as Cast[]) : [];
}

function hasCasts({ stack, params = {} }: Router): boolean {
  const isCast = ({ handle, route }: Layer): boolean => {
    const inner = route ?? routerIn(handle);
    return inner ? hasCasts(inner) : casts.has(handle);
  };
  return stack.some(isCast) || Object.values(params).some((callbacks) => callbacks.some((one) => casts.has(one)));
}

function usedAt(path: string, uses: Use[]): Cast[] {
  return uses.flatMap((use) => {
    const match = matchIn(use, path);
    const names = Object.entries(match?.params ?? {}).map(([name, part]) => [name, nameOfSample(path, part)] as const);
    return match ? { ...use.cast, names: new Map(names) } : [];
  });
}

function routesOf(layer: Layer, { prefix, router }: Mount, uses: Use[]): Route[] {
  const { path: patterns, stack } = layer.route!;
  const declared = METHODS.filter((method) => stack.some((one) => one.method === method));
  const methods = declared.length > 0 && declared.length < METHODS.length ? declared : USUAL_METHODS;
  return [patterns].flat(Infinity).flatMap((pattern) => {
    if (typeof pattern !== 'string') {
      return hasCasts({ stack }) ? refuse('', `OpenAPI has no path for the route ${pattern}; write it as text`) : [];
    }
    return templatesOf(pattern, layer.matchers !== undefined).flatMap((own) => {
      const path = prefix + own;
      const callbacks = namesIn(own).flatMap((name) => router.params?.[name] ?? []);
      return methods.map((method) => {
        const handlers = stack.filter((one) => (one.method ?? method) === method).map(({ handle }) => handle);
        const found = [...callbacks, ...handlers].flatMap((handle) => casts.get(handle) ?? []);
        return { path: path || '/', method, casts: [...usedAt(path, uses), ...found] };
      });
    });
  });
}

/** Whether a layer mounts this router. An app is hidden behind a function of Express's, but knows its parent. */
const holds = ({ handle, name }: Layer, { handle: outer }: Mount, mount: Mount): boolean =>
  handle === mount.handle || (name === 'mounted_app' && (mount.handle as { parent?: object }).parent === outer);

/** It adds to `uses`, since a request that no route of a router takes goes on to those after it. */
function routesIn(mount: Mount, mounts: Mount[], uses: Use[]): Route[] {
  const { prefix, router } = mount;
  mount.isListed = true;
  return router.stack.flatMap((layer) => {
    const passing = castsOnTheWay(layer);
    uses.push(...passing.map((cast) => ({ layer, prefix, cast })));
    if (layer.route) return passing.length > 0 ? [] : routesOf(layer, mount, uses);
    const named = mounts.filter((inner) => inner !== mount && holds(layer, mount, inner));
    const isHere = (inner: Mount): boolean => {
      const match = matchIn({ layer, prefix }, inner.prefix);
      return match !== undefined && sampleOf(prefix) + match.path.replace(/\/$/, '') === sampleOf(inner.prefix);
    };
    const inner = routerIn(layer.handle);
    if (inner && hasCasts(inner) && !named.some(isHere)) {
      const first = inner.stack.find(({ route }) => route)?.route?.path;
      const which = first === undefined ? 'a router' : `the router with the route "${first}"`;
      refuse(
        '',
        `${which}, under "${prefix || '/'}", has casts; give openApiPaths the whole path at which it is mounted`,
      );
    }
    return named.filter(isHere).flatMap((one) => routesIn(one, mounts, uses));
  });
}

/** Every route that has a cast. The keys are the paths at which apps and routers are mounted. */
export function findRoutes(given: Record<string, object | readonly object[]>): Route[] {
  const mounts = Object.entries(given).flatMap(([path, handles]) =>
    [handles].flat().flatMap((handle) => {
      const router = routerAt(path, handle);
      const isExpress5 = router.stack.every(({ matchers }) => matchers);
      return templatesOf(path, isExpress5).map((prefix) => ({ prefix, handle, router, isListed: false }));
    }),
  );
  const isInside = (mount: Mount): boolean =>
    mounts.some((outer) => outer.router.stack.some((layer) => holds(layer, outer, mount)));
  const outerFirst = mounts.toSorted((one, other) => Number(isInside(one)) - Number(isInside(other)));
  return outerFirst
    .flatMap((mount) => (mount.isListed ? [] : routesIn(mount, mounts, [])))
    .filter((route) => route.casts.length > 0);
}
