import { parse as parseCookies } from 'cookie';
import type { CastOptions, CastResult } from '../engine/call.js';
import { Plan } from '../engine/plan.js';
import { Scheduler } from '../engine/wait/scheduler.js';
import { refuse, silence } from '../errors/exceptions.js';
import type { Catalog, Issue, Params, Path } from '../errors/issue.js';
import { shorten } from '../errors/paths.js';
import { unknownName } from '../errors/suggest.js';
import { Fault, word } from '../errors/wording.js';
import { isBytes } from '../input/kinds.js';
import { type Dictionary, matchHeaderNames } from '../input/records.js';
import { planOf, treeOf } from '../plans.js';
import { resolved, takesKeys } from '../schema/nodes.js';
import { type PartName, type Parts, type RequestIssue, vetParts } from './parts.js';
import { chooseCatalog } from './problem.js';
import { Replaced } from './recast.js';

/** The options that both adapters have. */
export interface RequestOptions {
  /** The status for bad input. Default 400. */
  status?: number;
  /** The name that `when: { only, except }` looks at. */
  scenario?: string;
  /** Stop at the first error. */
  abortEarly?: boolean;
  /** Catalogs by language tag, chosen by `Accept-Language`. English is always on offer. */
  locales?: Record<string, Catalog>;
}

const OPTION_NAMES = ['status', 'scenario', 'abortEarly', 'locales', 'onError'];

/** A part that an adapter could not read whole, and so is not cast. */
export class Unreadable {
  constructor(
    readonly code: 'contentType' | 'limit',
    readonly params: Params = {},
    readonly path: Path = [],
  ) {}
}

export const UNPARSED_BODY = new Unreadable('contentType');

const REPLACED = Symbol('replaced');

type Replaceable = 'params' | 'query' | 'body';

/** What Express's and Fastify's requests have in common. */
export interface CommonRequest extends Partial<Record<Replaceable | 'cookies' | 'cast', unknown>> {
  headers: Record<string, string | string[] | undefined>;
  [REPLACED]?: Partial<Record<Replaceable, Replaced>>;
}

/** What is particular to a framework. */
export interface Framework<Request> {
  query(request: Request): unknown;
  /** The parsed body with its uploads, or `undefined` if nothing parsed one. */
  body(request: Request): unknown;
  replace(request: Request, part: Replaceable, value: unknown): void;
}

export interface Rejection {
  errors: RequestIssue[];
  status: number;
}

export const hasBody = ({ headers }: CommonRequest): boolean =>
  headers['transfer-encoding'] !== undefined || Number(headers['content-length']) > 0;

export const isMultipart = ({ headers }: CommonRequest): boolean =>
  /^multipart\//i.test(String(headers['content-type']));

const isJson = ({ headers }: CommonRequest): boolean =>
  /^[^;]*[/+]json\s*(?:;|$)/i.test(String(headers['content-type']));

function inPart(part: PartName, issue: Issue): RequestIssue {
  return Object.defineProperties({ in: part }, Object.getOwnPropertyDescriptors(issue)) as RequestIssue;
}

export function vetOptions(options: RequestOptions & { onError?: unknown }): void {
  for (const name of Object.keys(options)) {
    if (!OPTION_NAMES.includes(name)) refuse('', unknownName('adapter option', name, OPTION_NAMES));
  }
  const { status = 400, onError = 'forward' } = options;
  if (!(Number.isInteger(status) && status >= 400 && status < 600)) refuse('', 'status must be from 400 to 599');
  if (onError !== 'forward' && typeof onError !== 'function') refuse('', 'onError must be a function or "forward"');
}

/** Casts the parts of a route's requests. */
export class RequestCaster<Request extends CommonRequest> {
  private readonly parts: { name: PartName; plan: Plan }[];
  private readonly concurrency: number;

  constructor(
    parts: Parts,
    private readonly options: RequestOptions,
    private readonly framework: Framework<Request>,
  ) {
    vetOptions(options);
    this.parts = vetParts(parts).map((name) => ({
      name,
      plan: name === 'headers' || name === 'cookies' ? new Plan(treeOf(parts[name], true)) : planOf(parts[name]),
    }));
    this.concurrency = Math.min(...this.parts.map(({ plan }) => plan.limits.concurrency));
  }

  private readBody(request: Request, plan: Plan): unknown {
    const body = this.framework.body(request);
    if (body === undefined) return hasBody(request) ? UNPARSED_BODY : {};
    // Fastify hands over text/plain as it came, which for an object is no more read than XML is.
    const isRaw = (typeof body === 'string' || isBytes(body)) && !isJson(request);
    const root = resolved(plan.root);
    if (!isRaw || root.isJson || root.castFunc) return body ?? (root.ifNull === 'omit' ? {} : body);
    return body.length === 0 ? {} : takesKeys(root) ? UNPARSED_BODY : body;
  }

  private read(request: Request, name: PartName, plan: Plan): unknown {
    if (name === 'headers') return matchHeaderNames(request.headers, plan.keys);
    if (name === 'cookies') return request.cookies ?? parseCookies(String(request.headers.cookie ?? ''));
    const replaced = request[REPLACED]?.[name];
    // Each Express router matches the path anew, and its params owe nothing to an earlier cast.
    if (replaced && (name !== 'params' || request.params === replaced.output)) return replaced.inputFor(request[name]);
    return name === 'body'
      ? this.readBody(request, plan)
      : name === 'query'
        ? this.framework.query(request)
        : request.params;
  }

  private catalogFor({ headers }: Request): Catalog | undefined {
    return this.options.locales && chooseCatalog(this.options.locales, headers['accept-language']);
  }

  private unreadable(
    { code, params, path }: Unreadable,
    name: PartName,
    plan: Plan,
    messages?: Catalog,
  ): CastResult<never> {
    const voice = { label: path.length === 0 ? name : undefined, message: undefined, catalog: plan.root.catalog };
    return { ok: false, errors: [word(new Fault(code, params), path.map(shorten), undefined, voice, messages)] };
  }

  /** The answer to a body that the framework itself refused to parse. */
  rejectBody(request: Request): Rejection {
    const { plan } = this.parts.at(-1)!;
    const { errors } = this.unreadable(UNPARSED_BODY, 'body', plan, this.catalogFor(request));
    return { errors: errors!.map((issue) => inPart('body', issue)), status: 415 };
  }

  /** Puts the cast values on the request, or gives the errors. It gives a promise only if a `func` did. */
  cast(request: Request): Rejection | undefined | Promise<Rejection | undefined> {
    const { scenario, abortEarly } = this.options;
    const messages = this.catalogFor(request);
    const scheduler = new Scheduler(this.concurrency);
    const inputs: unknown[] = [];
    const results: (CastResult<unknown> | Promise<CastResult<unknown>>)[] = [];
    let waits = false;
    for (const { name, plan } of this.parts) {
      const input = this.read(request, name, plan);
      const expandKeys = name !== 'headers' && !(name === 'body' && isJson(request));
      const options: CastOptions = { scenario, abortEarly, messages, meta: request, expandKeys };
      const result =
        input instanceof Unreadable
          ? this.unreadable(input, name, plan, messages)
          : plan.cast(input, options, scheduler);
      inputs.push(input);
      results.push(result);
      if (result instanceof Promise) {
        // A later part may throw before anything awaits this one.
        silence(result);
        waits = true;
      } else if (abortEarly && !result.ok) break;
    }
    if (!waits) return this.finish(request, inputs, results as CastResult<unknown>[]);
    return Promise.all(results).then((settled) => this.finish(request, inputs, settled));
  }

  private finish(request: Request, inputs: unknown[], results: CastResult<unknown>[]): Rejection | undefined {
    const { parts, options } = this;
    if (!results.every((result) => result.ok)) {
      const all = results.flatMap(({ errors = [] }, at) => errors.map((issue) => inPart(parts[at]!.name, issue)));
      const errors = options.abortEarly ? all.slice(0, 1) : all;
      const isUnparsed = inputs.includes(UNPARSED_BODY) && errors.at(-1)!.in === 'body';
      return { errors, status: isUnparsed ? 415 : (options.status ?? 400) };
    }
    request.cast ??= {};
    request[REPLACED] ??= {};
    for (let at = 0; at < parts.length; at++) {
      const { name, plan } = parts[at]!;
      const { value } = results[at]!;
      (request.cast as Dictionary)[name] = value;
      if (name === 'headers' || name === 'cookies') continue;
      request[REPLACED][name] = new Replaced(inputs[at], value, plan.root);
      this.framework.replace(request, name, value);
    }
    return undefined;
  }
}
