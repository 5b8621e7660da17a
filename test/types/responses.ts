import { castQuery, defineField, defineSchema, type Field, type Infer, toJson } from '@paramcast/core';
import { castRequest } from '@paramcast/core/fetch';
import { fromStandard } from '@paramcast/core/standard';
import { type CastParams, type CastParamsOptions, type CastRequest, castParams } from '@paramcast/express';
import { type CastProvider, castHook, castPlugin } from '@paramcast/fastify';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import type { Request, Response } from 'express';
import Fastify from 'fastify';
import * as v from 'valibot';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';
import { a, is } from './same.js';

const Kind = defineField({ type: 'string', in: ['a', 'b'] }, { id: 'Kind' });
const User = defineSchema({ id: { type: 'integer', required: true }, kind: Kind }, { id: 'User' });
const Denied = defineSchema({ reason: { type: 'string', required: true } });
is<{ id: number; kind?: 'a' | 'b' }>()(a<Infer<typeof User>>());
export const fields = [Kind].map(defineField);
// @ts-expect-error id is no field option
defineField({ type: 'string', id: 'Kind' });

declare function audit(req: Request, res: Response): void;

export const wrapped = castParams(
  { params: User, query: { since: 'date' }, body: [User] },
  (req, res) => {
    audit(req, res);
    is<{ since?: Date }>()(req.query);
    is<Infer<typeof User>>()(req.params);
    res.json({ id: 1 });
    res.status(201).json([{ id: 1 }]);
    // @ts-expect-error the wrong type
    res.json({ id: '1' });
    // @ts-expect-error no response of this route's
    res.json({ reason: 'x' });
  },
  { responses: { 200: User, 201: [User] }, onError: (_error, _req, res) => res.end() },
);

castParams({ query: User }, ({ query }, _res: Response) => is<Infer<typeof User>>()(query));
castParams({ query: User }, (req: CastRequest<{ query: typeof User }>) => req.get('host'));
castParams({ query: User }, audit);

export const guarded = castParams.with({ responses: { 403: Denied } });
guarded({}, (_req, res) => res.json('anything'));
guarded({}, (_req, res) => res.json('anything'), a<CastParamsOptions>());
guarded(
  {},
  (_req, res) => {
    res.json({ reason: 'x' });
    // @ts-expect-error the wrong shape
    res.json({});
  },
  { responses: { 200: User } },
);
export const plain: CastParams = castParams.with({ strictJson: true });

const server = Fastify().withTypeProvider<CastProvider>();
const schema = { response: { 200: User, 403: Denied } };
server.get('/', { schema }, async (_request, reply) => {
  reply.code(403).send({ reason: 'x' });
  // @ts-expect-error that of another status
  reply.code(403).send({ id: 1 });
  return { id: 1 };
});
// @ts-expect-error the wrong shape
server.get('/', { schema }, async () => ({ id: 'x' }));
server.get('/', { schema: { response: { 200: [User] } } }, () => [{ id: 1 }]);
// @ts-expect-error no list
server.get('/', { schema: { response: { 200: [User] } } }, () => ({ id: 1 }));
server.get('/', { schema: { response: { 200: { type: 'object' } } } }, () => 'anything');
server.get('/', { schema: { response: { 200: z.object({ id: z.int() }) } } }, () => 'anything');

const List = fromStandard(z.object({ page: z.int().default(1).transform(String) }));
is<{ page: string } | undefined>()(castQuery('', List).value);
const Mixed = defineSchema({
  a: { type: fromStandard(toStandardJsonSchema(v.number())), required: true, func: (n) => n > 0 },
  b: [fromStandard(type('boolean'))],
});
is<{ a: number; b?: boolean[] }>()(a<Infer<typeof Mixed>>());
castParams({ query: List }, (req) => is<string>()(req.query.page));
server.get('/', { schema: { querystring: List } }, ({ query }) => is<string>()(query.page));
// @ts-expect-error it has no JSON Schema
fromStandard(v.number());

castParams(
  {},
  (_req, res) => {
    res.json([{ id: 1 }]);
    res.status(204).json();
    // @ts-expect-error not what the content says
    res.json({ id: 1 });
  },
  {
    filterResponses: true,
    responses: { 200: { description: 'All', content: { 'application/json': { schema: [User] } } }, 204: null },
  },
);
server.register(castPlugin, { castJsonSchemas: true });
server.get('/', { schema: { response: { 200: { users: [User] }, 204: null } } }, () => ({ users: [] }));
is<string>()(toJson({ anything: 1 }, User));

const Old = fromStandard(z3.object({ page: z3.number().default(1) }));
castParams({ query: Old }, (req) => is<{ page: number }>()(req.query));

// @ts-expect-error it needs fromStandard
castParams({ query: z.object({ page: z.int() }) });
// @ts-expect-error it needs fromStandard
castHook({ body: z3.object({}) });
// @ts-expect-error it needs fromStandard
castRequest(a<globalThis.Request>(), { query: v.object({}) });
export const generic = <S extends Field>(query: S) => castParams({ query });
export const cleared = defineSchema({ a: { type: 'integer', nullable: true, equals: null } });
