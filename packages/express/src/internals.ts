import { type Dictionary, getOrCreate, getOwn } from '@paramcast/core/internal';
import type { NextFunction, Request } from 'express';

// Everything that this package relies on and Express does not make public. test/express/internals.test.js checks each
// on the oldest and the newest Express 4 and 5.

interface Match {
  /** The start of the path that was matched. */
  path: string;
  params: Record<string, unknown>;
}

/** One entry in the stack of a router or a route: a middleware, a handler or a whole route. */
export interface Layer {
  name: string;
  handle: object;
  method?: string;
  route?: RouteStack;
  /** Express 5. */
  matchers?: ((path: string) => Match | false)[];
  slash?: boolean;
  /** Express 4. */
  regexp?: RegExp;
  keys?: { name: string | number }[];
}

export interface RouteStack {
  path: unknown;
  stack: Layer[];
}

export interface Router {
  stack: Layer[];
  /** The `param` callbacks, by name. */
  params?: Record<string, object[]>;
  strict?: boolean;
}

/** Express does not expose its version. Only an Express 4 app has this method. */
export const isExpress4 = (app: object): boolean => Boolean(Reflect.get(app, 'lazyrouter'));

export const isExpress5Layer = ({ matchers }: Layer): boolean => matchers !== undefined;

/** Returns a handler without OpenTelemetry's wrappers, which keep it as `__original`. Other wrappers copy its properties. */
export function unwrapHandler(handle: object): object {
  const original = (handle as { __original?: object }).__original;
  return original ? unwrapHandler(original) : handle;
}

const NO_ROUTES: Router = { stack: [] };

/** Returns the router of an app or a router, or `undefined` for any other handler. Express has no API to list routes. */
export function routerOf(handle: object): Router | undefined {
  const app = unwrapHandler(handle) as Partial<Router> & { _router?: Router; router?: Router };
  if (Array.isArray(app.stack)) return app as Router;
  // In Express 4, reading `router` throws, and `_router` exists only after the first route.
  return isExpress4(app) ? (app._router ?? NO_ROUTES) : app.router;
}

/** Matches a `use` layer against the start of a path. A layer does not keep its pattern, and its `match` mutates it. */
export function matchLayer({ matchers, slash, regexp, keys = [] }: Layer, path: string): Match | undefined {
  if (slash) return { path: '', params: {} };
  if (matchers) return matchers.map((match) => match(path || '/')).find(Boolean) || undefined;
  const found = regexp!.exec(path || '/');
  return found
    ? { path: found[0], params: Object.fromEntries(keys.map(({ name }, index) => [name, found[index + 1]])) }
    : undefined;
}

/**
 * Whether a layer of `parent` may be the one that mounts `child`, an app or a router. Express hides a mounted app inside a
 * function, so for an app this can tell only that the layer mounts some app, and that `parent` mounts this one.
 */
export function mayMount({ handle, name, route }: Layer, parent: object, child: object): boolean {
  if (name === 'mounted_app') return (child as { parent?: object }).parent === parent;
  const { stack } = routerOf(child)!;
  return !route && (unwrapHandler(handle) === child || (stack.length > 0 && routerOf(handle)?.stack === stack));
}

const PARSERS: Record<string, string> = {
  jsonParser: 'application/json',
  urlencodedParser: 'application/x-www-form-urlencoded',
  rawParser: '*/*',
  multerMiddleware: 'multipart/form-data',
};

/** Returns the media type that a layer parses. Only the function's name identifies a parser, and the layer keeps that. */
export const mediaTypeParsedBy = ({ name }: Layer): string | undefined => getOwn(PARSERS, name);

/** The function that fills `req.query`. The public `query parser` setting may hold only its name, such as `'extended'`. */
export const queryParserOf = (req: Request): ((text: string) => Dictionary) | undefined =>
  req.app.get('query parser fn');

/** The `next` that the current router passes to its `use` middleware. A response method has no other way to report an error. */
export const routerNextOf = (req: Request): NextFunction => req.next!;

/** The methods with which a route runs a layer, in Express 5 and in Express 4. Their last arguments are `req, res, next`. */
const RUN_METHODS = ['handleRequest', 'handleError', 'handle_request', 'handle_error'];

/**
 * Calls `intercept` before each run of a layer's handler, and gives the handler the `next` that it returns. Returns `false`
 * if the layer has no known method to patch. Express has no event for a request that enters or leaves a route.
 */
export function interceptLayer(layer: Layer, intercept: (req: Request, next: NextFunction) => NextFunction): boolean {
  const names = RUN_METHODS.filter((name) => typeof Reflect.get(layer, name) === 'function');
  for (const name of names) {
    const run: (...args: unknown[]) => unknown = Reflect.get(layer, name);
    Reflect.set(layer, name, (...args: unknown[]) => {
      const [req, , next] = args.slice(-3) as [Request, unknown, NextFunction];
      return run.call(layer, ...args.slice(0, -1), intercept(req, next));
    });
  }
  return names.length > 0;
}

const builtInJson = new WeakMap<object, boolean>();

/**
 * Whether a function is Express's own `res.json`, whose source reads the `json escape` setting. There is no original to
 * compare it with, because an app may wrap it on any prototype, including `express.response`.
 */
export const isBuiltInJson = (json: object): boolean =>
  getOrCreate(builtInJson, json, () => /\(["'`]json escape/.test(String(json)));
