import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import multipart from '@fastify/multipart';
import { defineSchema } from '@paramcast/core';
import { castParams } from '@paramcast/express';
import { castHook, castPlugin } from '@paramcast/fastify';
import express from 'express';
import Fastify from 'fastify';
import multer from 'multer';
import { afterAll, describe, expect, test } from 'vitest';
import { listen } from '../support/servers.js';

const folder = mkdtempSync(join(tmpdir(), 'paramcast-'));
afterAll(() => rmSync(folder, { recursive: true }));

const body = defineSchema(
  { n: 'integer', tags: ['string'], photo: { type: 'file', maxSize: 5 }, pages: ['file'] },
  { unknown: 'reject' },
);

const describeFile = async ({ name, type, size, bytes }) => [name, type, size, Buffer.from(await bytes()).toString()];

const echo = async ({ photo, pages, ...fields }) => ({
  ...fields,
  photo: photo && (await describeFile(photo)),
  pages: pages && (await Promise.all(pages.map(describeFile))),
});

const onExpress = (parser, schema = body) =>
  listen(express().post('/', parser, castParams({ body: schema }), async (req, res) => res.json(await echo(req.body))));

async function onFastify(options, schema = body) {
  const app = Fastify();
  await app.register(multipart, options);
  await app.register(castPlugin);
  return listen(app.post('/', { schema: { body: schema } }, (request) => echo(request.body)));
}

async function send(origin, ...pairs) {
  const form = new FormData();
  for (const pair of pairs) form.append(...pair);
  const answer = await (await fetch(await origin, { method: 'POST', body: form })).json();
  return answer.errors?.map(({ path, code }) => `${path.join('.')}:${code}`) ?? answer;
}

const file = (text) => new File([text], `${text}.txt`, { type: 'text/plain' });
const described = (text) => [`${text}.txt`, 'text/plain', text.length, text];

describe.for([
  ['memory', {}],
  ['disk', { dest: folder }],
])('multer on %s', ([, options]) => {
  const upload = multer(options);

  test('single', async () => {
    const answer = await send(onExpress(upload.single('photo')), ['n', '1'], ['tags[]', 'a'], ['photo', file('a')]);
    expect(answer).toEqual({ n: 1, tags: ['a'], photo: described('a') });
  });

  test('array', async () => {
    const origin = onExpress(upload.array('pages'));
    expect(await send(origin, ['pages', file('a')])).toEqual({ pages: [described('a')] });
    expect(await send(origin, ['pages', file('a')], ['pages', file('b')])).toEqual({
      pages: ['a', 'b'].map(described),
    });
  });

  test('fields', async () => {
    const origin = onExpress(upload.fields([{ name: 'photo' }, { name: 'pages[]' }, { name: 'other' }]));
    expect(await send(origin, ['photo', file('a')], ['pages[]', file('b')])).toEqual({
      photo: described('a'),
      pages: [described('b')],
    });
    expect(await send(origin, ['photo', file('too long')], ['other', file('a')])).toEqual([
      'photo:maxSize',
      'other:unknown',
    ]);
  });

  test('text cannot pose as a file on disk', async () => {
    const fields = { fieldname: 'photo', originalname: 'a', mimetype: 'text/plain', size: '1', path: 'package.json' };
    const pairs = Object.entries(fields).map(([key, value]) => [`photo[${key}]`, value]);
    expect(await send(onExpress(upload.none()), ...pairs)).toEqual(['photo:type']);
  });
});

describe.for([
  [true, described],
  // In this mode the plugin keeps only the bytes.
  ['keyValues', (text) => ['', '', text.length, text]],
])('@fastify/multipart with attachFieldsToBody: %s', ([attachFieldsToBody, expected]) => {
  test('fields and files', async () => {
    const pairs = [
      ['n', '1'],
      ['tags', 'a'],
      ['tags', 'b'],
      ['photo', file('a')],
      ['pages', file('b')],
      ['pages', file('c')],
    ];
    expect(await send(onFastify({ attachFieldsToBody }), ...pairs)).toEqual({
      n: 1,
      tags: ['a', 'b'],
      photo: expected('a'),
      pages: ['b', 'c'].map(expected),
    });
  });

  test('errors', async () => {
    expect(await send(onFastify({ attachFieldsToBody }), ['n', file('a')], ['photo', file('too long')])).toEqual([
      'n:type',
      'photo:maxSize',
    ]);
  });
});

describe.for([
  ['multer', (schema) => onExpress(multer().any(), schema)],
  ['@fastify/multipart', (schema) => onFastify({ attachFieldsToBody: true }, schema)],
])('%s', ([, serve]) => {
  test('a row’s text and file stay together', async () => {
    const origin = serve(defineSchema({ rows: [{ n: 'integer', photo: { type: 'file', into: ({ name }) => name } }] }));
    const pairs = [0, 1].flatMap((n) => [
      [`rows[${n}][n]`, n],
      [`rows[${n}][photo]`, file(`${n}`)],
    ]);
    expect(await send(origin, ...pairs)).toEqual({ rows: [0, 1].map((n) => ({ n, photo: `${n}.txt` })) });
  });

  test('a file is no object of fields', async () => {
    expect(await send(serve(defineSchema({ about: { name: 'string' } })), ['about', file('a')])).toEqual([
      'about:type',
    ]);
  });
});

test('a form with no parts is {}, and one that a hook has consumed is not', async () => {
  expect(await send(onFastify({ attachFieldsToBody: true }))).toEqual({});
  const app = await Fastify().register(multipart);
  const preValidation = [async (request) => void (await request.saveRequestFiles()), castHook({ body })];
  expect(await send(listen(app.post('/', { preValidation }, () => ({}))), ['n', '1'])).toEqual([':contentType']);
});

test('a field that the parser cut short is an error', async () => {
  const origin = onFastify({ attachFieldsToBody: true, limits: { fieldSize: 2 } });
  expect(await send(origin, ['n', '12345'])).toEqual(['n:limit']);
});

test('a multipart body that nothing attached is not taken for an empty one', async () => {
  expect(await send(onExpress(express.json()), ['n', '1'])).toEqual([':contentType']);
  expect(await send(onFastify({}), ['n', '1'])).toEqual([':contentType']);
});
