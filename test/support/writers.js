// The three ways to write a response. Each takes a schema, and gives a function of a value that gives the JSON text, or throws.
import { once } from 'node:events';
import { defineSchema, toJson } from '@paramcast/core';
import { castParams } from '@paramcast/express';
import { castPlugin } from '@paramcast/fastify';
import express from 'express';
import Fastify from 'fastify';

function textOf(status, text) {
  if (status !== 200) throw new TypeError(text);
  return text;
}

/** A framework sends text as it is, and waits for a promise, so the value stands inside an object. */
const unwrap = (text) => text.slice('{"v":'.length, -1);
const around = (schema) => ({ v: { type: schema, required: true } });

export const WRITERS = Object.entries({
  toJson(schema) {
    const whole = around(schema);
    return async (v) => unwrap(toJson({ v }, whole));
  },

  Fastify: (schema) => async (v) => {
    const app = await Fastify().register(castPlugin);
    app.get('/', { schema: { response: { 200: defineSchema(around(schema)) } } }, () => ({ v }));
    const { statusCode, body } = await app.inject('/');
    return unwrap(textOf(statusCode, body));
  },

  Express: (schema) => async (v) => {
    const app = express().set('env', 'test');
    app.get('/', castParams({}, { responses: { 200: around(schema) }, filterResponses: true }), (_, res) =>
      res.json({ v }),
    );
    const server = app.listen(0, '127.0.0.1');
    await once(server, 'listening');
    try {
      const response = await fetch(`http://127.0.0.1:${server.address().port}`, { headers: { connection: 'close' } });
      return unwrap(textOf(response.status, await response.text()));
    } finally {
      server.close().closeAllConnections();
    }
  },
});
