import type { NextFunction, Request } from 'express';
import { castInfoOf } from './cast-info.js';
import { interceptLayer, type Layer, type RouteStack, routerNextOf } from './internals.js';

// A filter in `app.use` applies to the rest of the request. A filter in a route applies until that route passes the
// request on. Express does not say when that is, and leaves `req.route` set, so this watches the route's calls of `next`.

export interface Scope {
  /** Whether the filter still applies. */
  isOpen(): boolean;
  /** The middleware's own `next`, watched. */
  next: NextFunction;
}

const ALWAYS = (): boolean => true;
const NEVER = (): boolean => false;

/** For each request, the scopes that belong to a route. */
const scopesOf = new WeakMap<Request, [route: RouteStack, scope: Scope][]>();

function update(req: Request, route: RouteStack, isOpen: () => boolean): void {
  for (const [owner, scope] of scopesOf.get(req) ?? []) if (owner === route) scope.isOpen = isOpen;
}

/** Each call of `next` closes the route's scope. If the route has another handler to run, that opens it again. */
function watchNext(next: NextFunction, req: Request, route: RouteStack): NextFunction {
  return (signal?: unknown) => {
    const failedIn: unknown = req.route;
    const isError = signal && signal !== 'route' && signal !== 'router';
    // A route's schemas still apply to the response to its error, unless an error handler resumes and another route
    // runs.
    update(req, route, isError ? () => req.route === failedIn : NEVER);
    next(signal);
  };
}

const watched = new WeakSet<Layer>();

function watchLayer(layer: Layer, route: RouteStack): void {
  const isWatched = interceptLayer(layer, (req, next) => {
    update(req, route, ALWAYS);
    return watchNext(next, req, route);
  });
  if (isWatched) watched.add(layer);
}

/**
 * Returns the scope of the filter that `middleware` is adding. If it cannot tell where the route ends, the scope stays
 * open.
 */
export function scopeOf(middleware: object, req: Request, next: NextFunction): Scope {
  // Only `use` middleware gets the router's own `next`. There, `req.route` may be left over from an earlier route.
  const route: RouteStack | undefined = next === routerNextOf(req) ? undefined : req.route;
  const unwatched = route?.stack?.filter((layer) => !watched.has(layer));
  if (!route || !unwatched) return { isOpen: ALWAYS, next };
  for (const layer of unwatched) watchLayer(layer, route);
  // On the route's first request, the middleware has started before its layer was watched.
  const missedOwnLayer = unwatched.some(
    (layer) => watched.has(layer) && castInfoOf(layer.handle) === castInfoOf(middleware),
  );
  const scope = { isOpen: ALWAYS, next: missedOwnLayer ? watchNext(next, req, route) : next };
  scopesOf.set(req, [...(scopesOf.get(req) ?? []), [route, scope]]);
  return scope;
}
