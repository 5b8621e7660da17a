import { parse as parseCookies } from 'cookie';
import { Plan } from '../engine/plan.js';
import type { CastOptions, CastResult } from '../engine/state/call.js';
import type { Scheduler } from '../engine/state/scheduler.js';
import { shorten } from '../errors/paths.js';
import { Fault, word } from '../errors/wording.js';
import { queryTextOf } from '../input/query-text.js';
import { matchHeaderNames } from '../input/records.js';
import { planOf, treeOf } from '../plans.js';
import { readBody } from './body.js';
import { type CommonRequest, type Framework, REPLACED, Unreadable } from './framework.js';
import { isJsonType } from './json-text.js';
import type { PartName } from './parts.js';
import { isRepeatable, Replaced } from './recast.js';
import { withRepeatedLines } from './streams.js';
import { type Carrier, styleReader } from './styled.js';

type Result = CastResult<unknown>;

const CARRIERS: Record<PartName, Carrier> = {
  params: 'path',
  query: 'query',
  headers: 'header',
  cookies: 'cookie',
  signedCookies: 'cookie',
  body: 'query',
};

export const cookiesOf = ({ cookies, headers }: CommonRequest): unknown =>
  cookies ?? parseCookies(String(headers.cookie ?? ''));

/** Reads and casts one part of a route's requests. */
export class PartCaster<Request extends CommonRequest> {
  readonly plan: Plan;
  private readonly inUsualSpelling: ReturnType<typeof styleReader>;
  private readonly isRepeatable: boolean;

  constructor(
    readonly name: PartName,
    schema: unknown,
    private readonly framework: Framework<Request>,
  ) {
    const carrier = CARRIERS[name];
    this.plan = carrier === 'header' || carrier === 'cookie' ? new Plan(treeOf(schema, true)) : planOf(schema);
    this.plan.root.refuseAlone?.();
    this.inUsualSpelling = styleReader(this.plan.root, carrier);
    this.isRepeatable = isRepeatable(this.plan.root);
  }

  /** The part's input, or an `Unreadable`. That of a body may be a promise. */
  read(request: Request): unknown {
    const { name, framework, plan } = this;
    const earlier = request[REPLACED];
    switch (name) {
      case 'params':
        if (framework.params) return framework.params(request, earlier?.params);
        return earlier?.params ? earlier.params.inputFor(request.params) : request.params;
      case 'query': {
        if (!earlier?.query) return framework.query(request, false);
        const isRewritten = queryTextOf(earlier.query.url) !== queryTextOf(request.url);
        return earlier.query.inputFor(request.query, isRewritten ? framework.query(request, true) : undefined);
      }
      case 'headers':
        return matchHeaderNames(withRepeatedLines(request.headers, framework.stream?.(request)), plan.keys);
      case 'cookies':
        return cookiesOf(request);
      case 'signedCookies':
        return framework.signedCookies(request);
      case 'body':
        return earlier?.body ? earlier.body.inputFor(request.body) : readBody(request, framework, plan.root);
    }
  }

  private unreadable({ code, params, path }: Unreadable, { messages }: CastOptions): Result {
    const voice = {
      label: path.length === 0 ? this.name : undefined,
      message: undefined,
      catalog: this.plan.root.catalog,
    };
    return { ok: false, errors: [word(new Fault(code, params), path.map(shorten), undefined, voice, messages)] };
  }

  cast(input: unknown, request: Request, shared: CastOptions, scheduler?: Scheduler): Result | Promise<Result> {
    if (input instanceof Unreadable) return this.unreadable(input, shared);
    const isJson = this.name === 'body' && isJsonType(request.headers['content-type']);
    const options = isJson || this.name === 'headers' ? { ...shared, expandKeys: false } : shared;
    return this.plan.cast(isJson ? input : this.inUsualSpelling(input, request), options, scheduler!);
  }

  /** Puts the value in the part's place, where it has one, and remembers what stood there. */
  replace(input: unknown, value: unknown, request: Request): void {
    const { name } = this;
    if (!this.framework.replace || (name !== 'params' && name !== 'query' && name !== 'body')) return;
    const output = this.framework.replace(request, name, value);
    const castAgain =
      this.isRepeatable && output === value ? () => (this.cast(input, request, {}) as Result).value : undefined;
    const replaced = (request[REPLACED] ??= {});
    replaced[name] = new Replaced(input, output, this.plan.root, request.url, replaced[name], castAgain);
  }
}

const known = new WeakMap<object, WeakMap<object, Partial<Record<PartName, unknown>>>>();

/** One for each schema, since `castRequest` is given its parts anew for every request. */
export function casterOf<Request extends CommonRequest>(
  name: PartName,
  schema: object,
  framework: Framework<Request>,
): PartCaster<Request> {
  if (typeof schema !== 'object' || schema === null) return new PartCaster(name, schema, framework);
  const bySchema = known.get(framework) ?? known.set(framework, new WeakMap()).get(framework)!;
  const byName = bySchema.get(schema) ?? bySchema.set(schema, {}).get(schema)!;
  return (byName[name] ??= new PartCaster(name, schema, framework)) as PartCaster<Request>;
}
