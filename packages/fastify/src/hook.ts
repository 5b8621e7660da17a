import { STATUS_CODES } from 'node:http';
import {
  ADAPTER_OPTIONS,
  type AdapterOptions,
  bareMediaType,
  CastError,
  type Parts,
  type PartsArgument,
  PROBLEM_TYPE,
  type Rejection,
  RequestCaster,
  type RequestIssue,
  validateRequestOptions,
  writeProblem,
} from '@paramcast/core/internal';
import type { FastifyReply, FastifyRequest, HookHandlerDoneFunction } from 'fastify';
import { fastify } from './input.js';
import { type Bodies, fastifyNameOf, type RouteSchemas } from './schemas.js';

/** The options of `castHook` and `castPlugin`. */
export interface CastHookOptions extends AdapterOptions {
  /** Responds to bad input in your own way. `'forward'` hands the `CastError` to Fastify's error handler. */
  onError?: 'forward' | ((error: CastError<RequestIssue>, request: FastifyRequest, reply: FastifyReply) => unknown);
}

/** The hook that `castHook` returns. */
export type CastHook = (request: FastifyRequest, reply: FastifyReply, done: HookHandlerDoneFunction) => void;

const toPointer = ({ path }: RequestIssue): string =>
  path.map((key) => `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');

/** A `CastError` that error handlers written for Fastify's own validation also understand. */
function toError({ errors, status }: Rejection) {
  return Object.assign(new CastError(errors), {
    status,
    statusCode: status,
    code: 'FST_ERR_VALIDATION',
    validationContext: fastifyNameOf(errors[0]!.in),
    validation: errors.map((issue) => ({
      ...issue,
      keyword: issue.code,
      instancePath: toPointer(issue),
      schemaPath: '',
    })),
  });
}

const asError = (cause: unknown): Error => (cause instanceof Error ? cause : new Error(String(cause), { cause }));

/**
 * Returns a function that picks the caster for a request among the schemas under `body.content`. A body of an
 * undeclared media type is treated as unparsed.
 */
function casterByMediaType(
  parts: Parts,
  bodies: Bodies,
  options: CastHookOptions,
  withoutBody: RequestCaster<FastifyRequest>,
) {
  const casters = new Map(
    Array.from(bodies, ([type, body]) => [
      type,
      body ? new RequestCaster({ ...parts, body }, options, fastify) : withoutBody,
    ]),
  );
  const body = [...bodies.values()].find(Boolean)!;
  const otherwise = new RequestCaster({ ...parts, body }, options, { ...fastify, body: () => undefined });
  return ({ headers }: FastifyRequest): RequestCaster<FastifyRequest> =>
    casters.get(bareMediaType(String(headers['content-type']))) ?? otherwise;
}

/** Casts a route's requests, and responds to those that fail. */
export class RouteCaster {
  private readonly casterFor: (request: FastifyRequest) => RequestCaster<FastifyRequest>;

  constructor(
    { parts, bodies }: RouteSchemas,
    private readonly options: CastHookOptions,
  ) {
    validateRequestOptions(options, ADAPTER_OPTIONS);
    const caster = new RequestCaster(parts, options, fastify);
    this.casterFor = bodies ? casterByMediaType(parts, bodies, options, caster) : () => caster;
  }

  readonly hook: CastHook = (request, reply, done) => {
    let outcome: ReturnType<RequestCaster<FastifyRequest>['cast']>;
    try {
      outcome = this.casterFor(request).cast(request);
    } catch (cause) {
      return done(asError(cause));
    }
    if (!(outcome instanceof Promise)) return this.proceed(outcome, request, reply, done);
    outcome.then(
      (rejection) => this.proceed(rejection, request, reply, done),
      (cause) => done(asError(cause)),
    );
  };

  private proceed(
    rejection: Rejection | undefined,
    request: FastifyRequest,
    reply: FastifyReply,
    done: HookHandlerDoneFunction,
  ): void {
    if (!rejection) return done();
    if (!request.routeOptions.attachValidation) return this.respond(rejection, request, reply, done);
    this.vary(reply);
    request.validationError = toError(rejection);
    done();
  }

  private vary(reply: FastifyReply): void {
    if (this.options.locales)
      reply.header('vary', [reply.getHeader('vary') ?? [], 'Accept-Language'].flat().join(', '));
  }

  private respond(
    rejection: Rejection,
    request: FastifyRequest,
    reply: FastifyReply,
    fail: (error: Error) => void,
  ): void {
    const { errors, status } = rejection;
    const { onError } = this.options;
    this.vary(reply);
    if (onError === 'forward') return fail(toError(rejection));
    reply.code(status);
    // The problem is sent as text, so that the route's response schemas do not reshape it.
    if (!onError) return void reply.type(PROBLEM_TYPE).send(writeProblem(errors, status, STATUS_CODES[status]));

    // As in a handler, what `onError` returns is sent. The route's handler never runs.
    new Promise((resolve) => resolve(onError(toError(rejection), request, reply)))
      .then((payload) => void (payload === undefined || reply.sent || reply.send(payload)))
      .catch((cause) => {
        if (!reply.sent) reply.code(500);
        fail(asError(cause));
      });
  }
}

/**
 * A `preValidation` hook that casts the parts of a request. It needs no plugin, but the handler's
 * types then need route generics.
 * @example app.get<{ Querystring: Infer<typeof List> }>('/', { preValidation: castHook({ query: List }) }, handler);
 */
export function castHook<const P extends Parts, const T = unknown>(
  parts: PartsArgument<P, T>,
  options?: CastHookOptions,
): CastHook;
export function castHook(parts: Parts, options: CastHookOptions = {}): CastHook {
  return new RouteCaster({ parts }, options).hook;
}
