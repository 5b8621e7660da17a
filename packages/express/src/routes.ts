import { getOwn, throwSchemaError } from '@paramcast/core/internal';
import { type Cast, castIn } from './casts.js';
import { type Layer, matchOf, type Router, routerAt, routerIn, typeParsedBy, unwrapped } from './layers.js';
import { asPattern, namesIn, sampleOf, samplesIn, templatesOf } from './route-paths.js';

// Finds the casts and body parsers that run for each route of an app.

export interface PlacedCast extends Cast {
  /** Where in the route's path each parameter stands that the cast knows by name. -1 if it stands nowhere. */
  positions: Map<string, number>;
}

export interface Route {
  template: string;
  method: string;
  casts: PlacedCast[];
  /** The media types that are known to be parsed for it. */
  parsed: string[];
}

interface Mount {
  prefix: string;
  handle: object;
  router: Router;
  isListed: boolean;
}

/** A layer that runs before later routes, in a router that is mounted at `prefix`. */
interface Use {
  layer: Layer;
  prefix: string;
  router: Router;
  /** What it runs. */
  steps: Layer[];
}

const USUAL_METHODS = ['get', 'post', 'put', 'patch', 'delete'];
const METHODS = [...USUAL_METHODS, 'head', 'options', 'trace'];

const castsAmong = (handles: object[]): Cast[] => [...new Set(handles.flatMap((handle) => castIn(handle) ?? []))];
const castsIn = (steps: Layer[]): Cast[] => castsAmong(steps.map(({ handle }) => handle));
const typesParsedIn = (steps: Layer[]): string[] => steps.flatMap((step) => typeParsedBy(step) ?? []);

const paramCasts = ({ params = {} }: Router, names: string[]): Cast[] =>
  castsAmong(names.flatMap((name) => getOwn(params, name) ?? []));

const hasParamCasts = (router: Router): boolean => paramCasts(router, Object.keys(router.params ?? {})).length > 0;

function matchIn({ layer, prefix }: Pick<Use, 'layer' | 'prefix'>, template: string): ReturnType<typeof matchOf> {
  const [whole, start] = [sampleOf(template), sampleOf(prefix)];
  return `${whole}/`.startsWith(`${start}/`) ? matchOf(layer, whole.slice(start.length)) : undefined;
}

/** Whether a route only passes the request on: it is for `all`, and has no handler. */
function isOnTheWay({ stack }: NonNullable<Layer['route']>): boolean {
  const methods = new Set(stack.map(({ method }) => method));
  const passesOn = (step: Layer): boolean =>
    castIn(step.handle)?.wrapsHandler === false || typeParsedBy(step) !== undefined;
  return (methods.has(undefined) || methods.size >= METHODS.length) && stack.every(passesOn);
}

function hasCasts(router: Router): boolean {
  const isCast = ({ handle, route }: Layer): boolean => {
    const inner = route ?? routerIn(handle);
    return inner ? hasCasts(inner) : castIn(handle) !== undefined;
  };
  return router.stack.some(isCast) || hasParamCasts(router);
}

/** What the layers on the way add to a route. */
function usedAt(template: string, uses: Use[]): Pick<Route, 'casts' | 'parsed'> {
  const samples = samplesIn(template);
  const found = uses.flatMap((use) => {
    const params = matchIn(use, template)?.params;
    if (!params) return [];
    // Two parameters have one sample only if each has a RegExp, and then they come in order.
    const outer = namesIn(use.prefix);
    const positions = new Map(outer.map((name, at) => [name, at]));
    let next = outer.length;
    for (const [name, part] of Object.entries(params)) {
      const at = samples.indexOf(String(part), next);
      positions.set(name, at);
      next = Math.max(next, at + 1);
    }
    const casts = [...paramCasts(use.router, Object.keys(params)), ...castsIn(use.steps)];
    return { casts: casts.map((cast) => ({ ...cast, positions })), parsed: typesParsedIn(use.steps) };
  });
  return { casts: found.flatMap(({ casts }) => casts), parsed: found.flatMap(({ parsed }) => parsed) };
}

function routesOf(layer: Layer, { prefix, router }: Mount, uses: Use[]): Route[] {
  const { path: patterns, stack } = layer.route!;
  const declared = METHODS.filter((method) => stack.some((one) => one.method === method));
  const methods = declared.length > 0 && declared.length < METHODS.length ? declared : USUAL_METHODS;
  return [patterns].flat(Infinity).flatMap((pattern) => {
    const templates = templatesOf(pattern, layer.matchers !== undefined, router.strict);
    if (!templates && hasCasts({ stack }))
      throwSchemaError('', `OpenAPI has no path for the route ${pattern}; ${SPELL_IT_OUT}`);
    return (templates ?? []).flatMap((own) => {
      const template = prefix + own;
      const used = usedAt(template, uses);
      const positions = new Map(namesIn(template).map((name, at) => [name, at]));
      return methods.map((method) => {
        const steps = stack.filter((one) => (one.method ?? method) === method);
        const casts = [...paramCasts(router, namesIn(own)), ...castsIn(steps)].map((cast) => ({ ...cast, positions }));
        return {
          template,
          method,
          casts: [...used.casts, ...casts],
          parsed: [...used.parsed, ...typesParsedIn(steps)],
        };
      });
    });
  });
}

const SPELL_IT_OUT = 'write it as plain text with parameters, or as a list of such paths';

/** Whether a layer mounts this router. An app is hidden behind a function of Express's, but knows its parent. */
function holds({ handle, name, route }: Layer, { handle: outer }: Mount, mount: Mount): boolean {
  if (name === 'mounted_app') return (mount.handle as { parent?: object }).parent === outer;
  return (
    !route &&
    (unwrapped(handle) === mount.handle ||
      (mount.router.stack.length > 0 && routerIn(handle)?.stack === mount.router.stack))
  );
}

function refuseUnnamed(router: Router, { prefix }: Mount): never {
  const first = router.stack.find(({ route }) => route)?.route?.path;
  const which = first === undefined ? 'a router' : `the router with the route "${first}"`;
  return throwSchemaError(
    '',
    `${which}, under "${asPattern(prefix)}", has casts; among the mounts, give the whole path at which it is mounted`,
  );
}

/** It adds to `uses`, since a request that no route of a router takes goes on to those after it. */
function routesIn(mount: Mount, mounts: Mount[], uses: Use[]): Route[] {
  const { prefix, router } = mount;
  mount.isListed = true;
  return router.stack.flatMap((layer) => {
    if (layer.route && !isOnTheWay(layer.route)) return routesOf(layer, mount, uses);
    const steps = layer.route?.stack ?? [layer];
    if (hasParamCasts(router) || castsIn(steps).length > 0 || typesParsedIn(steps).length > 0)
      uses.push({ layer, prefix, router, steps });
    const isHere = (inner: Mount): boolean => {
      const match = matchIn({ layer, prefix }, inner.prefix);
      return match !== undefined && sampleOf(prefix) + match.path.replace(/\/$/, '') === sampleOf(inner.prefix);
    };
    const here = mounts.filter((inner) => inner !== mount && holds(layer, mount, inner) && isHere(inner));
    const inner = routerIn(layer.handle);
    if (inner && here.length === 0 && hasCasts(inner)) refuseUnnamed(inner, mount);
    return here.flatMap((one) => routesIn(one, mounts, uses));
  });
}

/** Apps and routers by the paths at which they are mounted. */
export type Mounts = Record<string, object | readonly object[]>;

/** Every route that has a cast. */
export function findRoutes(given: Mounts): Route[] {
  const mounts = Object.entries(given).flatMap(([path, handles]) =>
    [handles].flat().flatMap((handle) => {
      const router = routerAt(path, handle);
      const isExpress5 = router.stack.every(({ matchers }) => matchers);
      const prefixes =
        templatesOf(path, isExpress5) ??
        throwSchemaError('', `OpenAPI has no path for the mount ${path}; ${SPELL_IT_OUT}`);
      return prefixes.map((prefix) => ({ prefix, handle, router, isListed: false }));
    }),
  );
  const isInside = (mount: Mount): boolean =>
    mounts.some((outer) => outer.router.stack.some((layer) => holds(layer, outer, mount)));
  const outerFirst = mounts.toSorted((one, other) => Number(isInside(one)) - Number(isInside(other)));
  return outerFirst
    .flatMap((mount) => (mount.isListed ? [] : routesIn(mount, mounts, [])))
    .filter((route) => route.casts.length > 0);
}
