// A server-rendered form on both frameworks. `/events/new` makes an event and `/events/1` edits one. With
// `?multipart=true` the form is sent as multipart.
import formbody from '@fastify/formbody';
import multipart from '@fastify/multipart';
import { defineSchema, oneOf } from '@paramcast/core';
import { castParams } from '@paramcast/express';
import { type CastProvider, castPlugin } from '@paramcast/fastify';
import express, { type Express } from 'express';
import Fastify, { type FastifyInstance } from 'fastify';
import multer from 'multer';
import { page } from './page.js';
import { type Event, EventForm } from './schema.js';

const params = defineSchema({ id: { type: oneOf('integer', { type: 'string', in: ['new'] }), required: true } });
const query = defineSchema({ multipart: 'checkbox' });

type Events = Map<number | 'new', Event>;

/** Returns the path of the saved event. */
function save(events: Events, id: number | 'new', event: Event): string {
  const key = id === 'new' ? events.size + 1 : id;
  events.set(key, event);
  return `/events/${key}`;
}

export function expressForm(events: Events = new Map()): Express {
  const upload = multer({ defParamCharset: 'utf8', limits: { fileSize: 2_000_000 } });
  const castForm = castParams.with({
    status: 422,
    onError: ({ errors }, req, res) => res.send(page({ sent: req.body, errors }, Boolean(req.is('multipart')))),
  });
  return express()
    .get('/events/:id', castParams({ params, query }), (req, res) => {
      res.send(page({ value: events.get(req.params.id) }, req.query.multipart));
    })
    .post(
      '/events/:id',
      express.urlencoded(),
      upload.single('poster'),
      castForm({ params, body: EventForm }),
      (req, res) => {
        res.redirect(303, save(events, req.params.id, req.body));
      },
    );
}

export async function fastifyForm(events: Events = new Map()): Promise<FastifyInstance> {
  const app = Fastify().withTypeProvider<CastProvider>();
  await app.register(formbody);
  await app.register(multipart, { attachFieldsToBody: true, limits: { fileSize: 2_000_000 } });
  await app.register(castPlugin, {
    status: 422,
    onError: ({ errors }, request, reply) =>
      reply.type('text/html').send(page({ sent: request.body, errors }, request.isMultipart())),
  });
  app.get('/events/:id', { schema: { params, querystring: query } }, (request, reply) =>
    reply.type('text/html').send(page({ value: events.get(request.params.id) }, request.query.multipart)),
  );
  app.post('/events/:id', { schema: { params, body: EventForm } }, (request, reply) =>
    reply.redirect(save(events, request.params.id, request.body), 303),
  );
  return app;
}
