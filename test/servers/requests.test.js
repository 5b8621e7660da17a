// One table of requests for every framework.
import { cast, defineSchema } from '@paramcast/core';
import { de, fr } from '@paramcast/core/locales';
import request from 'supertest';
import { describe, expect, test } from 'vitest';
import { RAW_REQUESTS, REQUESTS, summary, WEB_REQUESTS } from '../support/request-table.js';
import { send } from '../support/send.js';
import { ADAPTERS, SERVERS } from '../support/servers.js';

const required = (type) => defineSchema({ id: { type, required: true } });
const Id = required('integer');
const query = defineSchema({ page: 'integer' });
const body = defineSchema({ name: { type: 'string', required: true } });

const post = (type, text) => (client) => client.post('/').type(type).send(text);

test.for(REQUESTS.filter(([, , { entries }]) => entries))('cast(FormData): %s', ([, parts, { entries }, expected]) => {
  const form = new FormData();
  for (const [key, text, name, type] of entries) form.append(key, type ? new File([text], name, { type }) : text);
  const { value, errors } = cast(form, parts.body);
  const answer = errors ? { errors: errors.map((error) => ({ ...error, in: 'body' })) } : { body: value };
  expect(summary({ status: 400, body: answer })).toEqual(expected);
});

describe.for(SERVERS)('%s', ([name, serve]) => {
  const client = async (parts, options) => request(await serve(parts, options));

  const more = name === 'castRequest' ? [...RAW_REQUESTS, ...WEB_REQUESTS] : name.includes('raw') ? RAW_REQUESTS : [];

  test.for([...REQUESTS, ...more])('gives the expected response for %s', async ([, parts, sent, expected]) => {
    expect(summary(await send(await serve(parts), sent))).toEqual(expected);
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

  test('the title is that of the status', async () => {
    expect((await (await client({ query: Id }, { status: 424 })).get('/')).body.title).toBe('Failed Dependency');
  });

  test('JSON that is called a form is told which header to send', async () => {
    const { body: problem } = await post('form', '{"name":"Oak"}')(await client({ body }));
    expect(problem.detail).toBe('body is JSON but was sent as a form; send the header Content-Type: application/json');
  });

  test.for([
    ['zh-Hant zh-Hans', 'zh-CN,zh;q=0.8', 'zh-Hans'],
    ['zh zh-Hant', 'zh-TW', 'zh-Hant'],
    ['zh-CN zh-TW', 'zh-HK', 'zh-TW'],
    ['zh-Hant', 'zh-CN,zh;q=0.8', 'id is required'],
    ['zh', 'zh-TW', 'zh'],
    ['pt-PT pt-BR', 'pt', 'pt-BR'],
    ['pt-PT pt', 'pt-AO', 'pt'],
    ['de-CH', 'de-not_a_tag', 'de-CH'],
  ])('of %s, %s gets %s', async ([offers, accepts, detail]) => {
    const locales = Object.fromEntries(offers.split(' ').map((tag) => [tag, { required: tag }]));
    expect(
      (await (await client({ query: Id }, { locales })).get('/').set('accept-language', accepts)).body.detail,
    ).toBe(detail);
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
