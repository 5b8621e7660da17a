// One route on each framework, on loopback. Servers close when the test ends.
import { once } from 'node:events';
import { Readable } from 'node:stream';
import formbody from '@fastify/formbody';
import multipart from '@fastify/multipart';
import { castRequest } from '@paramcast/core/fetch';
import { castParams } from '@paramcast/express';
import { castHook, castPlugin } from '@paramcast/fastify';
import express5 from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import multer from 'multer';
import { onTestFinished } from 'vitest';
import { echo } from './request-table.js';

/** Starts an Express or Fastify app, and gives its origin. */
export async function listen(app) {
  if (typeof app !== 'function') {
    onTestFinished(() => {
      app.server.closeAllConnections();
      return app.close();
    });
    return app.listen({ port: 0, host: '127.0.0.1' });
  }
  const server = app.listen(0, '127.0.0.1');
  // On a slow machine, an idle connection would be closed just as a client takes it up again.
  server.keepAliveTimeout = 0;
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

const PATHS = ['/', '/:id'];

/** What the handler saw. */
const seen = (request, parts) =>
  echo(
    Object.fromEntries(
      Object.keys(parts).map((part) => [part, (/^(headers|cookies)$/.test(part) ? request.cast : request)[part]]),
    ),
  );

const onExpress =
  (express, { parser, wraps, isRaw } = {}) =>
  (parts, options) => {
    const app = express();
    if (parser) app.set('query parser', parser);
    if (isRaw) app.use(express.raw({ type: ['json', 'urlencoded'] }));
    else app.use(express.json(), express.urlencoded({ extended: parser === 'extended' }));
    app.use(multer({ defParamCharset: 'utf8' }).any());
    const handler = (req, res) => res.type('json').send(seen(req, parts));
    app.all(PATHS, wraps ? castParams(parts, handler, options) : [castParams(parts, options), handler]);
    app.use((error, _req, res, _next) => res.status(error.statusCode ?? 500).json({ handled: error.message }));
    return listen(app);
  };

const onFastify = (usesPlugin, isRaw) => async (parts, options) => {
  const app = Fastify();
  const types = ['application/json', 'application/x-www-form-urlencoded'];
  if (isRaw) app.addContentTypeParser(types, { parseAs: 'buffer' }, async (_, body) => body);
  else await app.register(formbody);
  await app.register(multipart, { attachFieldsToBody: true });
  if (usesPlugin) await app.register(castPlugin, options);
  app.setErrorHandler((error, _request, reply) => reply.code(error.statusCode ?? 500).send({ handled: error.message }));
  const { query, ...others } = parts;
  for (const url of PATHS) {
    app.route({
      url,
      method: parts.body ? 'POST' : 'GET',
      ...(usesPlugin
        ? { schema: { ...others, ...(query && { querystring: query }) } }
        : { preValidation: castHook(parts, options) }),
      handler: (request, reply) => reply.type('application/json').send(seen(request, parts)),
    });
  }
  return listen(app);
};

/** A web handler behind Node's server, as Hono's adapter for Node has it. */
const onWeb = (parts, options) =>
  listen(
    express5().all(PATHS, async (req, res) => {
      const headers = req.rawHeaders.flatMap((name, at) => (at % 2 === 0 ? [[name, req.rawHeaders[at + 1]]] : []));
      const body = req.method === 'GET' ? undefined : Readable.toWeb(req);
      const request = new Request(`http://localhost${req.url}`, { method: req.method, headers, body, duplex: 'half' });
      const { value, response } = await castRequest(request, parts, { ...options, params: req.params });
      const answer =
        response ??
        new Response(seen({ ...value, cast: value }, parts), { headers: { 'content-type': 'application/json' } });
      res.writeHead(answer.status, Object.fromEntries(answer.headers)).end(await answer.text());
    }),
  );

/** By name, a function of the parts and options that gives the origin of a server which echoes the cast values. */
export const ADAPTERS = Object.entries({
  'Express 4': onExpress(express4),
  'Express 5': onExpress(express5),
  'Express 5, extended, wrapping': onExpress(express5, { parser: 'extended', wraps: true }),
  'Fastify, plugin': onFastify(true),
  'Express 5, raw bodies': onExpress(express5, { isRaw: true }),
  'Fastify, raw bodies': onFastify(true, true),
  'Fastify, hook': onFastify(false),
});

export const SERVERS = [...ADAPTERS, ['castRequest', onWeb]];
