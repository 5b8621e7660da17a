import type { NextFunction, Request } from 'express';
import { castIn } from './casts.js';
import type { Layer } from './layers.js';

// A filter in `app.use` applies to the rest of the request. A filter in a route applies until that route passes the
// request on. Express does not say when that is, and leaves `req.route` set, so this watches the route's calls of `next`.

export interface Scope {
  /** Whether the filter still applies. */
  isOpen(): boolean;
  /** The middleware's own `next`, watched. */
  next: NextFunction;
}

type Route = NonNullable<Layer['route']>;

const ALWAYS = (): boolean => true;
const NEVER = (): boolean => false;

/** For each request, the scopes that belong to a route. */
const scopesOf = new WeakMap<Request, [route: Route, scope: Scope][]>();

function update(req: Request, route: Route, isOpen: () => boolean): void {
  for (const [owner, scope] of scopesOf.get(req) ?? []) if (owner === route) scope.isOpen = isOpen;
}

/** Each call of `next` closes the route's scope. If the route has another handler to run, that opens it again. */
function watchNext(next: NextFunction, req: Request, route: Route): NextFunction {
  return (signal?: unknown) => {
    const failedIn: unknown = req.route;
    const isError = signal && signal !== 'route' && signal !== 'router';
    // A route's schemas hold for the response to its error, unless an error handler resumes and another route runs.
    update(req, route, isError ? () => req.route === failedIn : NEVER);
    next(signal);
  };
}

/** The methods by which a route runs a handler, in Express 5 and in Express 4. Each ends in `req, res, next`. */
const RUNNERS = ['handleRequest', 'handleError', 'handle_request', 'handle_error'];

const watched = new WeakSet<Layer>();

function watchLayer(layer: Layer, route: Route): void {
  for (const name of RUNNERS) {
    const run: unknown = Reflect.get(layer, name);
    if (typeof run !== 'function') continue;
    watched.add(layer);
    Reflect.set(layer, name, (...args: unknown[]) => {
      const [req, , next] = args.slice(-3) as [Request, unknown, NextFunction];
      update(req, route, ALWAYS);
      return run.call(layer, ...args.slice(0, -1), watchNext(next, req, route));
    });
  }
}

/** The scope of a filter that `middleware` sets now. Where that is in doubt, the scope stays open. */
export function scopeOf(middleware: object, req: Request, next: NextFunction): Scope {
  // A router gives its own `next`, which is `req.next`, to the middleware of `use`.
  const route: Route | undefined = next === req.next ? undefined : req.route;
  const unwatched = route?.stack?.filter((layer) => !watched.has(layer));
  if (!route || !unwatched) return { isOpen: ALWAYS, next };
  for (const layer of unwatched) watchLayer(layer, route);
  // On the route's first request, the middleware has started before its layer was watched.
  const missedOwnLayer = unwatched.some((layer) => watched.has(layer) && castIn(layer.handle) === castIn(middleware));
  const scope = { isOpen: ALWAYS, next: missedOwnLayer ? watchNext(next, req, route) : next };
  scopesOf.set(req, [...(scopesOf.get(req) ?? []), [route, scope]]);
  return scope;
}
