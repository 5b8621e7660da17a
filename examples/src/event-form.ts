// An HTML form with each kind of control, served by both frameworks. It is sent urlencoded, or as
// multipart from `/multipart`.
import formbody from '@fastify/formbody';
import multipart from '@fastify/multipart';
import { defineSchema, type Infer } from '@paramcast/core';
import { castParams } from '@paramcast/express';
import { type CastProvider, castPlugin } from '@paramcast/fastify';
import express, { type Express } from 'express';
import Fastify, { type FastifyInstance } from 'fastify';
import multer from 'multer';

const EventForm = defineSchema(
  {
    about: { type: 'string', normalize: true, maxLength: 2000 },
    isPublic: 'checkbox',
    topics: { type: ['string'], each: { in: ['art', 'food', 'music'] } },
    price: { type: 'number', min: 0 },
    deadline: 'date',
    starts: 'datetime',
    poster: { type: 'file', accept: 'image/*, .txt', maxSize: 1_000_000 },
  },
  { timeZone: 'Europe/Berlin', unknown: 'reject' },
);

// An urlencoded form can carry only a file's name, so it has no file input.
const page = (isMultipart: boolean): string => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>New event</title>
<form method="post" action="/events" ${isMultipart ? 'enctype="multipart/form-data"' : ''}>
  <p><label>About <textarea name="about"></textarea></label>
  <p><label><input type="checkbox" name="isPublic"> Public</label>
  <p><label>Topics <select name="topics" multiple><option>art<option>food<option>music</select></label>
  <p><label>Price <input type="number" name="price" step="any"></label>
  <p><label>Deadline <input type="date" name="deadline"></label>
  <p><label>Starts <input type="datetime-local" name="starts"></label>
  ${isMultipart ? '<p><label>Poster <input type="file" name="poster"></label>' : ''}
  <p><button>Save</button>
</form>`;

async function receipt({ poster, ...event }: Infer<typeof EventForm>): Promise<object> {
  return { ...event, poster: poster && { ...poster, base64: Buffer.from(await poster.bytes()).toString('base64') } };
}

export function expressForm(): Express {
  const upload = multer({ defParamCharset: 'utf8', limits: { fileSize: 2_000_000 } });
  return express()
    .get(['/', '/multipart'], (req, res) => void res.send(page(req.path === '/multipart')))
    .post(
      '/events',
      express.urlencoded(),
      upload.single('poster'),
      castParams({ body: EventForm }),
      async (req, res) => {
        res.json(await receipt(req.body));
      },
    );
}

export async function fastifyForm(): Promise<FastifyInstance> {
  const app = Fastify().withTypeProvider<CastProvider>();
  await app.register(formbody);
  await app.register(multipart, { attachFieldsToBody: true, limits: { fileSize: 2_000_000 } });
  await app.register(castPlugin);
  for (const path of ['/', '/multipart']) {
    app.get(path, (_request, reply) => reply.type('text/html').send(page(path === '/multipart')));
  }
  app.post('/events', { schema: { body: EventForm } }, (request) => receipt(request.body));
  return app;
}
