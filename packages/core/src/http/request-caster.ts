import type { CastOptions, CastResult } from '../engine/state/call.js';
import { Scheduler } from '../engine/state/scheduler.js';
import { silence } from '../errors/exceptions.js';
import type { Issue } from '../errors/issue.js';
import { type PartName, type Parts, type RequestIssue, validateParts } from '../input/parts.js';
import type { Dictionary } from '../values/records.js';
import { andThen, type CommonRequest, type Framework, ReadError, type StoredFile } from './framework.js';
import { chooseCatalog } from './languages.js';
import type { AdapterOptions } from './options.js';
import { type PartCaster, partCasterFor } from './part-caster.js';
import { findUnusedUploads } from './unused-uploads.js';

export interface Rejection {
  errors: RequestIssue[];
  status: number;
}

type Result = CastResult<unknown>;
type Outcome = Rejection | undefined;

/** Adds `in` to an issue. It copies descriptors, so that non-enumerable properties such as `cause` are kept. */
function toRequestIssue(part: PartName, issue: Issue): RequestIssue {
  const target = { in: part === 'signedCookies' ? 'cookies' : part };
  return Object.defineProperties(target, Object.getOwnPropertyDescriptors(issue)) as RequestIssue;
}

/** Ignores failures, since other code may have moved or removed a file already. */
const removeAll = (files: StoredFile[]): Promise<unknown> => Promise.allSettled(files.map((file) => file.remove()));

/** Casts the parts of a route's requests. */
export class RequestCaster<Request extends CommonRequest> {
  private readonly parts: PartCaster<Request>[];
  private readonly body: PartCaster<Request> | undefined;
  private readonly concurrency: number;

  constructor(
    parts: Parts,
    private readonly options: AdapterOptions,
    private readonly framework: Framework<Request>,
  ) {
    this.parts = validateParts(parts).map((name) => partCasterFor(name, parts[name]!, framework, options.strictJson));
    this.body = this.parts.find(({ name }) => name === 'body');
    this.concurrency = Math.min(...this.parts.map(({ plan }) => plan.limits.concurrency));
  }

  /** Puts the cast values on the request, or returns the errors. The result is a promise only if something is async. */
  cast(request: Request): Outcome | Promise<Outcome> {
    const files = this.options.removeUploads ? (this.framework.storedFiles?.(request) ?? []) : [];
    if (files.length > 0) return this.castAndRemoveUploads(request, files);
    const body = this.body?.read(request);
    return body instanceof Promise
      ? body.then((input) => this.castParts(request, input))
      : this.castParts(request, body);
  }

  private async castAndRemoveUploads(request: Request, files: StoredFile[]): Promise<Outcome> {
    let toRemove = files;
    try {
      const body = await this.body?.read(request);
      const rejection = await this.castParts(request, body);
      // If the route has no body schema, its files are left to the handler.
      if (!rejection) toRemove = this.body ? findUnusedUploads(files, body, request.body, this.body.plan.root) : [];
      return rejection;
    } finally {
      await removeAll(toRemove);
    }
  }

  private castParts(request: Request, body: unknown): Outcome | Promise<Outcome> {
    const { scenario, abortEarly, locales } = this.options;
    const messages = locales && chooseCatalog(locales, request.headers['accept-language']);
    const options: CastOptions = {
      scenario,
      abortEarly,
      messages,
      meta: this.framework.meta ? this.framework.meta(request) : request,
    };
    const scheduler = new Scheduler(this.concurrency);
    const inputs = this.parts.map((part) => (part === this.body ? body : part.read(request)));
    const results: (Result | Promise<Result>)[] = [];
    let isPending = false;
    for (const part of this.parts) {
      const result = part.cast(inputs[results.length], request, options, scheduler);
      results.push(result);
      if (result instanceof Promise) {
        // A later part may throw before this promise is awaited, which would leave its rejection unhandled.
        silence(result);
        isPending = true;
      } else if (abortEarly && !result.ok) break;
    }
    return andThen(isPending ? Promise.all(results) : (results as Result[]), (settled) =>
      this.finish(request, inputs, settled),
    );
  }

  /** Returns the errors of all parts. Only if there are none does it change the request. */
  private finish(request: Request, inputs: unknown[], results: Result[]): Outcome {
    const { parts, options } = this;
    if (!results.every((result) => result.ok)) {
      const all = results.flatMap(({ errors = [] }, index) =>
        errors.map((issue) => toRequestIssue(parts[index]!.name, issue)),
      );
      const errors = options.abortEarly ? all.slice(0, 1) : all;
      const body = errors.at(-1)!.in === 'body' ? inputs.at(-1) : undefined;
      return { errors, status: (body instanceof ReadError ? body.status : undefined) ?? options.status ?? 400 };
    }
    const cast = (request.cast ??= {}) as Dictionary;
    parts.forEach((part, index) => {
      cast[part.name] = results[index]!.value;
      part.replace(inputs[index], results[index]!.value, request);
    });
    return undefined;
  }
}
