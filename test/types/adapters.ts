import { defineSchema, type Infer } from '@paramcast/core';
import { castRequest } from '@paramcast/core/fetch';
import { castParams } from '@paramcast/express';
import { type CastPluginAsync, type CastProvider, castHook, castPlugin } from '@paramcast/fastify';
import express, { type RequestHandler } from 'express';
import Fastify from 'fastify';
import { is } from './same.js';

const Shop = defineSchema({ id: { type: 'integer', required: true } });
const List = defineSchema({ page: { type: 'integer', default: 1 }, since: 'date' });
const Body = defineSchema({ name: { type: 'string', required: true } });
const Retry = defineSchema({ retries: { type: 'integer', from: 'X-Retry-Count' } });

const auth: RequestHandler = (_req, _res, next) => next();
const app = express();
app.post('/shops/:id', castParams({ params: Shop, query: List, body: Body }), (req) => {
  is<number>()(req.params.id);
  is<number>()(req.query.page);
  is<{ name: string }>()(req.body);
});
app.post('/shops/:id', auth, castParams({ params: Shop, query: List, body: Body }), (req) => {
  is<number>()(req.params.id);
  is<Date | undefined>()(req.query.since);
  is<string>()(req.body.name);
});
app.get(
  '/shops/:id',
  auth,
  castParams.with({ status: 422 })({ params: Shop, query: List, headers: Retry }, (req, res) => {
    is<{ id: number }>()(req.params);
    is<Infer<typeof List>>()(req.query);
    is<number | undefined>()(req.cast.headers.retries);
    // @ts-expect-error not in the schema
    res.json(req.query.pgae);
  }),
);
app.get(
  '/',
  castParams({ query: { page: 'integer' } }, { onError: (error, _req, res) => res.json(error.errors[0]?.in) }),
  (req) => {
    is<number | undefined>()(req.query.page);
  },
);
export const middleware = castParams({ query: List });
export const wrapped = castParams({ query: List }, (req, res) => res.json(req.query));
export const strict = castParams.with({ abortEarly: true });
export const hook = castHook({ query: List });
// @ts-expect-error not a part
castParams({ query: List, querystring: List });

const server = Fastify().withTypeProvider<CastProvider>();
await server.register(castPlugin, { status: 422, onError: (error, _request, reply) => reply.send(error.errors) });
server.post(
  '/shops/:id',
  { schema: { params: Shop, querystring: List, body: Body, headers: Retry, cookies: Shop } },
  (request) => {
    is<{ id: number }>()(request.params);
    is<Infer<typeof List>>()(request.query);
    is<{ name: string }>()(request.body);
    is<number | undefined>()(request.cast.headers.retries);
    is<number>()(request.cast.cookies.id);
    is<number>()(request.cast.query.page);
    return { anything: true };
  },
);
server.post('/mixed', { schema: { querystring: List, body: { type: 'object' } } }, (request) =>
  is<unknown>()(request.body),
);
const child: CastPluginAsync = async (scope) => {
  scope.get('/', { schema: { querystring: List } }, (request) => is<number>()(request.query.page));
};
await server.register(child);
Fastify().get<{ Querystring: Infer<typeof List> }>('/', { preValidation: castHook({ query: List }) }, (request) =>
  is<number>()(request.query.page),
);

// A shape inside the call is checked, and its callbacks are typed
app.get(
  '/',
  castParams({ query: { n: { type: 'integer', into: (n) => n.toFixed() } }, body: [{ day: 'date' }] }, (req) => {
    is<{ n?: string }>()(req.query);
    is<{ day?: Date }[]>()(req.body);
  }),
);
castHook({ query: { a: 'date', n: { type: 'integer', func: (n, data) => is<number>()(n) && is<Date>()(data.a!) } } });
// @ts-expect-error misspelt type
castParams({ query: { page: 'interger' } });
// @ts-expect-error misspelt option
castParams({ query: { page: { type: 'integer', mni: 1 } } }, () => {});
// @ts-expect-error misspelt type, nested
castHook({ body: { rows: [{ n: 'interger' }] } });
// @ts-expect-error misspelt option beside a callback
castHook({ query: { page: { type: 'integer', mni: 1, func: (n) => n > 0 } } });

// One that has lost its literals cannot be
const widened = { page: 'integer', ids: [Shop], code: { type: 'string' as const, format: 'hex' } };
const untyped: Record<string, unknown> = widened;
castParams({ query: widened, headers: untyped, cookies: widened as object, body: { ...widened, more: { widened } } });

export const web = await castRequest(new Request(''), {
  query: List,
  body: { n: { type: 'integer', into: (n) => n > 0 } },
});
if (web.ok) is<{ query: Infer<typeof List>; body: { n?: boolean } }>()(web.value);
else is<Response>()(web.response);
// @ts-expect-error misspelt type
castRequest(new Request(''), { query: { page: 'interger' } });
