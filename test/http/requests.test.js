// One table of requests for every framework.
import { defineSchema, mapOf } from '@paramcast/core';
import { de, fr } from '@paramcast/core/locales';
import request from 'supertest';
import { describe, expect, test } from 'vitest';
import { ADAPTERS, SERVERS } from '../support/servers.js';

const required = (type) => defineSchema({ id: { type, required: true } });
const Id = required('integer');
const Tags = defineSchema({ id: ['string'] });
const Strict = (shape) => defineSchema(shape, { unknown: 'reject' });

const query = defineSchema({
  page: { type: 'integer', min: 1, default: 1 },
  active: 'boolean',
  q: 'string',
  ids: ['integer'],
  range: { from: 'datetime' },
  counts: mapOf('integer'),
});
const body = Strict({ name: { type: 'string', required: true }, news: 'checkbox', lines: [{ n: 'integer' }] });

const get = (path) => (client) => client.get(path);
const post = (type, text) => (client) => client.post('/').type(type).send(text);
const many = Array.from({ length: 1500 }, (_, at) => at % 10);

// The parts, the request, and the values that the handler sees or the status and errors.
const REQUESTS = [
  ['blanks and false', { query }, get('/?page=&active=false'), { query: { page: 1, active: false } }],
  ['mixed list spellings', { query }, get('/?ids=1,2&ids[]=3'), { query: { page: 1, ids: [1, 2, 3] } }],
  [
    'an offset with its +',
    { query },
    get('/?range.from=2024-03-05T11:30+02:00'),
    { query: { page: 1, range: { from: 'Date 2024-03-05T09:30:00.000Z' } } },
  ],
  [
    'numeric keys of a map',
    { query },
    get('/?counts[3]=1&counts[7]=2'),
    { query: { page: 1, counts: { 3: 1, 7: 2 } } },
  ],
  ['a broken escape', { query }, get('/?q=100%25+%zz%C3%A9'), { query: { page: 1, q: '100% %zzé' } }],
  ['over 1,000 pairs', { query }, get(`/?ids=${many.join('&ids=')}&page=2`), { query: { page: 2, ids: many } }],
  ['the index that was sent', { query }, get('/?ids[7]=x'), [400, 'query:ids.7:type']],
  ['a repeated key', { query }, get('/?page=1&page=2'), [400, 'query:page:repeated']],
  ['an escaped comma in a path', { params: Tags }, get('/a%2Cb,c'), { params: { id: ['a,b', 'c'] } }],
  [
    'and in a cookie',
    { cookies: Tags },
    (client) => client.get('/').set('cookie', 'id=a%2Cb,c'),
    { cookies: { id: ['a,b', 'c'] } },
  ],
  [
    'a cookie that a server set',
    { cookies: Tags },
    (client) => client.get('/').set('cookie', 'id=a%2Cb'),
    { cookies: { id: ['a', 'b'] } },
  ],
  ['a path', { params: Id }, get('/007'), { params: { id: 7 } }],
  [
    'headers',
    { headers: Strict({ tries: { type: 'integer', from: 'X-Tries' } }) },
    (client) => client.get('/').set('x-tries', '3'),
    { headers: { tries: 3 } },
  ],
  [
    'cookies',
    { cookies: Strict({ dark: 'boolean' }) },
    (client) => client.get('/').set('cookie', 'other=1; dark=off'),
    { cookies: { dark: false } },
  ],
  [
    'JSON',
    { body },
    post('json', '{"name":"a","lines":[{"n":"1"}]}'),
    { body: { name: 'a', news: false, lines: [{ n: 1 }] } },
  ],
  [
    'a form',
    { body },
    post('form', 'name=a&news=0&news=1&lines[0][n]=1'),
    { body: { name: 'a', news: true, lines: [{ n: 1 }] } },
  ],
  ['brackets in JSON keys', { body }, post('json', '{"name":"a","lines[0][n]":1}'), [400, 'body:lines[0][n]:unknown']],
  ['a JSON list', { body }, post('json', '[]'), [400, 'body::type']],
  ['no body', { body }, (client) => client.post('/'), [400, 'body:name:required']],
  ['plain text', { body }, post('text', 'name=a'), [415, 'body::contentType']],
  [
    'errors in all parts',
    { body: Id, cookies: Id, headers: Id, query: Id, params: Id },
    (client) => client.post('/x'),
    [400, 'params:id:type', 'query:id:required', 'headers:id:required', 'cookies:id:required', 'body:id:required'],
  ],
];

const summary = ({ status, body }) =>
  body.errors ? [status, ...body.errors.map((error) => `${error.in}:${error.path.join('.')}:${error.code}`)] : body;

describe.for(SERVERS)('%s', ([name, serve]) => {
  const client = async (parts, options) => request(await serve(parts, options));

  test.for(REQUESTS)('%s', async ([, parts, send, expected]) => {
    expect(summary(await send(await client(parts)))).toEqual(expected);
  });

  test('bad input is answered with a problem', async () => {
    const response = await (await client({ query })).get('/?page=x');
    const message = 'page must be an integer';
    expect(response.type).toBe('application/problem+json');
    expect(response.body).toEqual({
      type: 'about:blank',
      title: 'Bad Request',
      status: 400,
      detail: message,
      errors: [{ in: 'query', path: ['page'], code: 'type', message, params: { type: 'integer' } }],
    });
  });

  test('a body that nothing parses is 415', async () => {
    const response = await post('xml', '<a/>')(await client({ body }));
    expect(response.status).toBe(415);
    // Fastify refuses it before any hook runs, and only the plugin can reword that.
    if (name !== 'Fastify, hook') expect(summary(response)).toEqual([415, 'body::contentType']);
  });

  // Without the plugin, Fastify answers these itself.
  test.for(name === 'Fastify, hook' ? [] : ['json', 'xml'])('an empty %s body is {}', async (type) => {
    expect(summary(await post(type, '')(await client({ body })))).toEqual([400, 'body:name:required']);
  });

  test('status, abortEarly and scenario', async () => {
    const inScenario = defineSchema({ id: { type: 'integer', when: { only: 'other', required: true } } });
    const server = await client(
      { params: inScenario, query: Id, body: Id },
      { status: 422, abortEarly: true, scenario: 'this' },
    );
    const response = await server.post('/');
    expect(summary(response)).toEqual([422, 'query:id:required']);
    expect(response.body.title).toBe('Unprocessable Entity');
  });

  test('Accept-Language chooses the messages', async () => {
    const server = await client({ query: Id }, { locales: { de, fr } });
    const english = 'id is required';
    const [german, french] = [de, fr].map(({ required }) => required({ label: 'id', path: ['id'], params: {} }));
    for (const [accepts, detail] of [
      ['de-CH', german],
      ['de-DE, en', german],
      ['de;q=0.5, fr', french],
      ['en, de', english],
      ['sv', english],
      ['*', english],
    ]) {
      const response = await server.get('/').set('accept-language', accepts);
      expect([response.body.detail, response.headers.vary]).toEqual([detail, 'Accept-Language']);
    }
  });
});

describe.for(ADAPTERS)('%s', ([, serve]) => {
  const client = async (parts, options) => request(await serve(parts, options));

  test('onError answers, or forwards', async () => {
    const onError = (error, _request, response) =>
      response.status(409).send({ codes: error.errors.map(({ code }) => code) });
    await (await client({ query: Id }, { onError })).get('/').expect(409, { codes: ['required'] });
    await (await client({ query: Id }, { onError: 'forward' })).get('/').expect(400, { handled: 'id is required' });
  });

  test('onError starts with the status set, and its own fault is a 500', async () => {
    await (await client({ query: Id }, { status: 422, onError: (_error, _request, response) => response.send({}) }))
      .get('/')
      .expect(422);
    await (await client({ query: Id }, { onError: () => JSON.parse('') })).get('/').expect(500);
  });

  test('an async rule is awaited, and sees the request', async () => {
    const func = async (id, _data, ctx) => id === Number(ctx.meta.headers['x-id']);
    const server = await client({ query: required({ type: 'integer', func }) });
    await server
      .get('/?id=1')
      .set('x-id', '1')
      .expect(200, { query: { id: 1 } });
    expect(summary(await server.get('/?id=2').set('x-id', '1'))).toEqual([400, 'query:id:custom']);
  });

  test.for([
    ['rejects', () => Promise.reject(new Error('down')), 'down'],
    ['rejects with nothing', () => Promise.reject(), 'undefined'],
    ['throws', () => JSON.parse(''), 'Unexpected end of JSON input'],
  ])('a rule that %s reaches the error handler', async ([, func, handled]) => {
    await (await client({ query: required({ type: 'integer', func }) })).get('/?id=1').expect(500, { handled });
  });
});
