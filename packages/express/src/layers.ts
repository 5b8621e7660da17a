import { getOwn, throwSchemaError } from '@paramcast/core/internal';

// As much of the insides of Express 4 and 5 as it takes to list their routes.

interface Match {
  path: string;
  params: Record<string, unknown>;
}

export interface Layer {
  name: string;
  handle: object;
  method?: string;
  route?: { path: unknown; stack: Layer[] };
  /** Express 5. */
  matchers?: ((path: string) => Match | false)[];
  slash?: boolean;
  /** Express 4. */
  regexp?: RegExp;
  keys?: { name: string | number }[];
}

export interface Router {
  stack: Layer[];
  params?: Record<string, object[]>;
  strict?: boolean;
}

const NO_ROUTES: Router = { stack: [] };

/** The router of an app or of a router. `undefined` for any other handler. */
export function routerIn(handle: object): Router | undefined {
  const app = unwrapped(handle) as Partial<Router> & { lazyrouter?: unknown; _router?: Router; router?: Router };
  if (Array.isArray(app.stack)) return app as Router;
  // Express 4 throws if asked for `router`, and makes its own only for the first route.
  return app.lazyrouter ? (app._router ?? NO_ROUTES) : app.router;
}

export const routerAt = (path: string, handle: object): Router =>
  (handle && routerIn(handle)) ?? throwSchemaError('', `a document needs an app or a router at "${path}"`);

/** How a `use` layer matches the start of a path. Its own `match` would change it. */
export function matchOf({ matchers, slash, regexp, keys = [] }: Layer, path: string): Match | undefined {
  if (slash) return { path: '', params: {} };
  if (matchers) return matchers.map((match) => match(path || '/')).find(Boolean) || undefined;
  const found = regexp!.exec(path || '/');
  return found
    ? { path: found[0], params: Object.fromEntries(keys.map(({ name }, at) => [name, found[at + 1]])) }
    : undefined;
}

/** A handler without the wrappers of tracing, which keep the inner one. Other wrappers copy its properties. */
export function unwrapped(handle: object): object {
  const inner = (handle as { __original?: object }).__original;
  return inner ? unwrapped(inner) : handle;
}

const PARSERS: Record<string, string> = {
  jsonParser: 'application/json',
  urlencodedParser: 'application/x-www-form-urlencoded',
  rawParser: '*/*',
  multerMiddleware: 'multipart/form-data',
};

/** The media type that a layer parses, if it is a known parser. It keeps its handler's first name through any wrapping. */
export const typeParsedBy = ({ name }: Layer): string | undefined => getOwn(PARSERS, name);
