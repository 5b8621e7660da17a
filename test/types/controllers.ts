// Handlers in files of their own, and what a typed response takes. What is exported must also fit in a declaration file.

import type { Http2Server } from 'node:http2';
import { defineSchema, type Field, type Infer, lazy, mapOf, tupleOf, variants } from '@paramcast/core';
import { fromStandard } from '@paramcast/core/standard';
import { type CastRequest, type CastResponse, castParams } from '@paramcast/express';
import type { CastPluginAsync, CastProvider, CastReply, CastRequest as FastifyCastRequest } from '@paramcast/fastify';
import type { Dayjs } from 'dayjs';
import type { Decimal } from 'decimal.js';
import express, { type Response } from 'express';
import Fastify, { type FastifyReply, type FastifyRequest } from 'fastify';
import { z } from 'zod';
import { a, is } from './same.js';

const List = defineSchema({ page: { type: 'integer', default: 1 } });
const Tenant = defineSchema({ tenant: { type: 'integer', required: true } });
const User = defineSchema({ id: { type: 'string', required: true }, tags: ['string'] });
const Denied = defineSchema({ reason: { type: 'string', required: true } });

// Express
const parts = { query: List, headers: Tenant };
const responses = { 200: User, 201: [User], 204: null };

export function show(req: CastRequest<typeof parts>, res: CastResponse<typeof responses>) {
  is<number>()(req.cast.headers.tenant);
  res.status(201).json(new Set([{ id: 'a' }]));
  res.status(204).json();
  // @ts-expect-error no response of this route's
  res.json({ reason: 'x' });
  return res.json({ id: req.query.page.toFixed() });
}

const app = express();
app.get('/', castParams(parts, show, { responses }));
app.get('/', castParams.with({ responses: { 403: Denied } })(parts, show, { responses }));
castParams({}, (_req, res: Response<Infer<typeof User>>) => res.json({ id: 'a' }), { responses: { 200: User } });
// @ts-expect-error the route declares other responses
castParams(parts, show, { responses: { 200: Denied } });
// @ts-expect-error the route does not cast the headers
castParams({ query: List }, show, { responses });
// @ts-expect-error nothing casts the request
app.get('/', show);
// @ts-expect-error the cast comes too late
app.get('/', show, castParams(parts));

// Fastify
const schema = { querystring: List, headers: Tenant, cookies: Tenant, response: { 200: User, 403: Denied } };

declare function audit(request: FastifyRequest, reply: FastifyReply): void;

export async function list(request: FastifyCastRequest<typeof schema>, reply: CastReply<typeof schema>) {
  audit(request, reply);
  is<{ page: number }>()(request.query);
  is<number>()(request.cast.headers.tenant + request.cast.cookies.tenant);
  reply.code(403).send({ reason: 'x' });
  // @ts-expect-error the body of another status
  reply.code(403).send({ id: 'a' });
  // @ts-expect-error no response of this route's
  reply.send({ nope: 1 });
  return reply.send({ id: 'a', tags: a<readonly string[]>() });
}

const server = Fastify().withTypeProvider<CastProvider>();
server.get('/', { schema }, list);
server.route({ method: 'GET', url: '/', schema, handler: list });
export const child: CastPluginAsync = async (scope) => void scope.get('/', { schema }, list);
server.get('/', { schema }, async (request: FastifyCastRequest<typeof schema>) => ({
  id: a<Decimal>(),
  ...request.query,
}));
// @ts-expect-error what it returns is no response of this route's
server.get('/', { schema }, async (request: FastifyCastRequest<typeof schema>) => request.query);
// @ts-expect-error the route has another schema
server.get('/', { schema: { ...schema, querystring: Tenant } }, list);
Fastify({ http2: true })
  .withTypeProvider<CastProvider>()
  .get(
    '/',
    { schema },
    (_: FastifyCastRequest<typeof schema, Http2Server>, reply: CastReply<typeof schema, Http2Server>) => {
      reply.send({ id: 'a' });
    },
  );

// What a typed response takes
interface Tree {
  name: string;
  children?: Tree[];
}
const Tree = defineSchema({ name: { type: 'string', required: true }, children: [lazy((): Field<Tree> => Tree)] });

const Row = defineSchema({
  id: { type: 'string', required: true },
  price: 'decimal',
  at: 'datetime',
  count: 'integer',
  role: { type: 'string', in: ['admin', 'member'], nullable: true },
  owner: User,
  users: [User],
  point: tupleOf('number', 'string'),
  stock: mapOf(['integer']),
  sizes: mapOf('integer', { keys: { type: 'string', in: ['s', 'm'] } }),
  mixed: { text: 'string', number: 'integer' },
  payment: variants('kind', { card: { digits: ['integer'] }, bank: { iban: 'string' } }),
  tree: Tree,
  zod: fromStandard(z.object({ ids: z.array(z.string()) })),
});

type Wrapped<Value> = { toJSON(key: string): Value };
const id = a<Wrapped<string>>();

const row = {
  id,
  price: a<Decimal>(),
  at: a<Dayjs>(),
  count: a<Wrapped<Wrapped<number>>>(),
  role: a<Wrapped<'admin' | null>>(),
  owner: a<{ toJSON(options?: { virtuals?: boolean }): { id: typeof id; passwordHash: string } }>(),
  users: new Set([{ id, tags: new Set([id]) }]),
  point: [1, id] as const,
  stock: new Map([[1, [1, 2] as const]]),
  sizes: new Map([['s', 1]]),
  payment: { kind: 'card', digits: new Set([1]) } as const,
  tree: { name: id, children: new Set([{ name: 'a', children: [] as const }]) },
  zod: { ids: [id] as const },
};

export function sendRow(res: CastResponse<{ 200: typeof Row }>, reply: CastReply<{ response: { 200: typeof Row } }>) {
  // @ts-expect-error its toJSON gives another type
  res.json({ id: a<Wrapped<number>>() });
  // @ts-expect-error its toJSON leaves out a required key
  res.json({ id, owner: a<Wrapped<{ tags: string[] }>>() });
  // @ts-expect-error toString is not used
  res.json({ id: a<{ toString(): string }>() });
  // @ts-expect-error not one of the listed values
  res.json({ id, role: id });
  // @ts-expect-error text is no date
  res.json({ id, at: 'soon' });
  // @ts-expect-error a Set of other items
  res.json({ id, users: new Set([1]) });
  // @ts-expect-error a Set has no fixed positions
  res.json({ id, point: new Set([1]) });
  // @ts-expect-error a Map of other values
  res.json({ id, stock: new Map([['a', 'b']]) });
  // @ts-expect-error a Map may lack a required key
  res.json({ id, owner: new Map([['id', 'a']]) });
  // @ts-expect-error a Map cannot say which key has which type
  res.json({ id, mixed: new Map([['text', 1]]) });
  // @ts-expect-error a promise must be awaited
  res.json({ id, users: Promise.resolve([]) });
  // @ts-expect-error a misspelt key
  reply.send({ id, cuont: 1 });
  return [res.json(row), reply.send(row)] as const;
}

castParams({}, (_req, res) => res.json(row), { responses: { 200: Row } });
server.get('/', { schema: { response: { 200: Row } } }, async () => row);
server.get('/', { schema: { response: { 200: [Row] } } }, () => new Set([row]));
server.get('/', { schema: { response: { 200: { content: { 'application/json': { schema: Row } } } } } }, () => row);
server.get(
  '/',
  { schema: { response: { 204: fromStandard(z.undefined()) } } },
  (_, reply) => void reply.code(204).send(),
);
server.get('/', { schema: { response: { 200: fromStandard(z.json()) } } }, () => ({ any: [new Set([1]), null] }));
