import {
  bareMediaType,
  JsonWriter,
  matchMediaType,
  mayBeJson,
  missingSchemaError,
  planOf,
  throwSchemaError,
  toResponseSpec,
} from '@paramcast/core/internal';
import type { NextFunction, Request, Response } from 'express';
import { isBuiltInJson, isExpress4, routerNextOf } from './internals.js';
import type { CastParamsOptions } from './options.js';
import { type Scope, scopeOf } from './route-scope.js';

// Makes `res.json` and `res.jsonp` serialize by the schema for the response's status.

type Write = (value: unknown) => string;

/** How one `castParams` filters responses. */
interface Filter {
  /** By status, and then by media type. `null` is for a response with no body. */
  writers: Map<string, Map<string, Write> | null>;
  /** Whether a 2xx response that has no schema is an error. */
  needsSchema: boolean;
  isStrict: boolean;
}

/**
 * Returns the `file:line` of the first caller outside this package. Express does not tell a middleware its route at
 * startup.
 */
function callerLocation(): string {
  const frames = new Error().stack?.split('\n').slice(1) ?? [];
  const folderOf = (frame: string): string | undefined => /([^\s(]*)[\\/]/.exec(frame)?.[1];
  const caller = frames.find((frame) => ![folderOf(frames[0]!), undefined].includes(folderOf(frame)));
  return /([^\s(]+:\d+):\d+\)?$/.exec(caller ?? '')?.[1] ?? 'an unknown place';
}

/**
 * Returns `undefined` if the options do not ask for filtering. Throws a `SchemaError` for a wrong schema, and for one
 * that cannot filter when filtering is on.
 */
export function filterOf(
  { responses = {}, filterResponses, strictResponses }: CastParamsOptions,
  nameRoute = (): string => `at ${callerLocation()}`,
): Filter | undefined {
  const isStrict = strictResponses === true;
  const isFiltered = isStrict || filterResponses;
  const filter: Filter = { writers: new Map(), needsSchema: false, isStrict };
  const unfiltered: string[] = [];
  for (const [status, written] of Object.entries(responses)) {
    const content = Object.entries(toResponseSpec(written).content);
    const byType = new Map<string, Write>();
    for (const [type, { schema }] of content.filter(([, media]) => 'schema' in media)) {
      const { root } = planOf(schema);
      filter.needsSchema = isStrict;
      if (!isFiltered || !mayBeJson(bareMediaType(type))) continue;
      const writer = new JsonWriter(root, `The ${status} response`);
      unfiltered.push(...writer.unfiltered());
      byType.set(bareMediaType(type), (value) => writer.write(value, isStrict));
    }
    filter.writers.set(status.toLowerCase(), written === null ? null : byType);
  }
  if (unfiltered.length > 0) {
    const message = `In the route ${nameRoute()}: ${unfiltered.join('. ')}`;
    if (isStrict) throwSchemaError('', message);
    process.emitWarning(message, 'ParamcastWarning');
  }
  return isFiltered ? filter : undefined;
}

/** For each response, the filters that have run for it, latest first. */
const filters = new WeakMap<Response, { filter: Filter; scope: Scope }[]>();

const routeNameOf = (req: Request): string => `${req.method} ${req.route?.path ?? req.path}`;

/**
 * Returns a function that gives the filter for a request. A `castParams` that does not set `strictResponses` itself is
 * strict after one that does, as in `app.use(castParams({}, { strictResponses: true }))`.
 */
export function filterChooser(options: CastParamsOptions): (req: Request, res: Response) => Filter | undefined {
  const own = filterOf(options);
  if (!options.responses || options.strictResponses !== undefined) return () => own;
  let strict: Filter | undefined;
  return (req, res) =>
    filters.get(res)?.some(({ filter, scope }) => filter.isStrict && scope.isOpen())
      ? (strict ??= filterOf({ ...options, strictResponses: true }, () => routeNameOf(req)))
      : own;
}

/** The response's JSON text, `null` if it has no body, or `undefined` if no schema applies to it. */
function writeBody(req: Request, res: Response, body: unknown): string | null | undefined {
  const all = filters.get(res)!.flatMap(({ filter, scope }) => (scope.isOpen() ? filter : []));
  const status = String(res.statusCode);
  const byType = [status, `${status[0]}xx`, 'default']
    .flatMap((key) => all.map(({ writers }) => writers.get(key)))
    .find((found) => found !== undefined);
  if (byType === null) return null;
  if (byType?.size) {
    const types = [...byType.keys()];
    const sent = bareMediaType(String(res.get('Content-Type') ?? 'application/json'));
    return byType.get(matchMediaType(types, sent) ?? matchMediaType(types, 'application/json') ?? types[0]!)!(body);
  }
  const error = all.some(({ needsSchema }) => needsSchema) && missingSchemaError(res.statusCode, routeNameOf(req));
  if (error) throw error;
  return undefined;
}

const escapeHtml = (text: string): string =>
  text.replace(/[<>&]/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`);

/**
 * Returns the body among the arguments. Express 4 also accepts `res.json(404, body)` and `res.json(body, 404)`, whose
 * status this sets.
 */
function takeBodyArgument(args: unknown[], res: Response): unknown {
  if (args.length !== 2 || !isExpress4(res.app)) return args[0];
  const [status, body] = typeof args[1] === 'number' ? args.toReversed() : args;
  res.statusCode = status as number;
  return body;
}

type Json = Response['json'];

/** The `res.json` that was last installed on each response, and whether it has passed a filtered value on. */
const installed = new WeakMap<Response, { json: Json; hasFiltered: boolean }>();

function replaceJsonMethods(req: Request, res: Response): void {
  const replace = (name: 'json' | 'jsonp', send: (text: string, inner: Json) => Response): void => {
    const own = Object.hasOwn(res, name) ? res[name] : undefined;
    res[name] = (...args) => {
      // A sub-app gives the response another prototype, with its own `res.json`.
      const inner: Json = own ?? Object.getPrototypeOf(res)[name];
      // Where an app's wrapper lies between two of these replacements, only the outer one filters.
      const outermost = installed.get(res)!;
      if (outermost !== state && outermost.hasFiltered) return inner.apply(res, args);
      const body = takeBodyArgument(args, res);
      let text: string | null | undefined;
      try {
        text = body === undefined ? undefined : writeBody(req, res, body);
      } catch (error) {
        // Throwing inside a callback would end the process, so the error goes to `next`, as that of `res.render` does.
        res.status(500);
        routerNextOf(req)(error);
        return res;
      }
      state.hasFiltered = true;
      return text === undefined ? inner.apply(res, args) : text === null ? res.end() : send(text, inner);
    };
  };
  replace('json', (text, json) => {
    // An app's wrapper expects a value. Without one, the text is sent directly, as Express would send it.
    if (!isBuiltInJson(json)) return json.call(res, JSON.parse(text));
    if (!res.get('Content-Type')) res.type('json');
    return res.send(req.app.get('json escape') ? escapeHtml(text) : text);
  });
  replace('jsonp', (text, jsonp) => jsonp.call(res, JSON.parse(text)));
  const state = { json: res.json, hasFiltered: false };
  installed.set(res, state);
}

/** Filters this request's response. Returns the `next` that the middleware must call in place of its own. */
export function addFilter(
  filter: Filter,
  middleware: object,
  req: Request,
  res: Response,
  next: NextFunction,
): NextFunction {
  const scope = scopeOf(middleware, req, next);
  // If the app has wrapped `res.json` since an earlier filter, the filter must again come first.
  if (installed.get(res)?.json !== res.json) replaceJsonMethods(req, res);
  filters.set(res, [{ filter, scope }, ...(filters.get(res) ?? [])]);
  return scope.next;
}
