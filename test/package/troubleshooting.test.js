// Each symptom that docs/troubleshooting.md quotes is what a user really sees.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineSchema } from '@paramcast/core';
import { castParams } from '@paramcast/express';
import { castPlugin } from '@paramcast/fastify';
import express from 'express';
import Fastify from 'fastify';
import request from 'supertest';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT, STRICT, scratchFolder, TESTED_COMPILERS } from '../support/shell.js';

const page = readFileSync(join(ROOT, 'docs/troubleshooting.md'), 'utf8');
const Named = defineSchema({ name: 'string' });

function expectQuoted(symptom, seen) {
  expect(page).toContain(`\`${symptom}\``);
  expect(seen).toContain(symptom);
}

function post(parsers, type, body) {
  const app = express().post('/', parsers, castParams({ body: Named }), (req, res) => res.json(req.body));
  return request(app).post('/').type(type).send(body);
}

test.for([
  ['body was sent with a content type that this route does not read', [], 'json'],
  ['body is JSON but was sent as a form', [express.urlencoded()], 'form'],
])('a 415 says "%s"', async ([symptom, parsers, type]) => {
  const { status, body } = await post(parsers, type, '{"name":"a"}');
  expect(status).toBe(415);
  expectQuoted(symptom, body.detail);
});

test('Express’s parser garbles Latin-1 text, and a raw body is refused or decoded by its charset', async () => {
  expectQuoted('caf%E9', (await post([express.urlencoded()], 'form', 'name=caf%E9')).body.name);
  const raw = [express.raw({ type: 'urlencoded' })];
  expect((await post(raw, 'form', 'name=caf%E9')).status).toBe(400);
  const latin1 = 'application/x-www-form-urlencoded; charset=iso-8859-1';
  expect((await post(raw, latin1, 'name=caf%E9')).body.name).toBe('café');
});

test.for([
  ['strict mode: unknown keyword: "page"', { querystring: { page: 'integer' } }, true],
  ['a-paramcast-schema-needs-castPlugin', { querystring: Named }, false],
  ['$schema must match format "uri"', { response: { 200: Named } }, false],
])('Fastify fails at boot with %s', async ([symptom, schema, hasPlugin]) => {
  const app = Fastify();
  if (hasPlugin) await app.register(castPlugin);
  app.get('/', { schema }, () => ({}));
  expectQuoted(symptom, await app.ready().catch((error) => error.message));
});

test.for(TESTED_COMPILERS)('TypeScript %s gives each compile error of the table', ([, tsc]) => {
  const [folder, remove] = scratchFolder();
  onTestFinished(remove);
  const source = `import { defineSchema, type Field, ref } from '@paramcast/core';
    import { castRequest } from '@paramcast/core/fetch';
    defineSchema({ a: { type: 'string', enum: ['a'] } });
    defineSchema({ a: { type: 'integer', mni: 1 } });
    defineSchema({ a: 'interger' });
    const kept = { type: 'integer' };
    defineSchema({ kept });
    defineSchema({ start: 'date', end: { type: 'date', min: ref('strat') } });
    defineSchema({ address: { city: 'string', required: true } });
    castRequest(new Request(''), { query: {} as Pick<Field, '~standard'> });`;
  writeFileSync(join(folder, 'app.ts'), source);
  writeFileSync(join(folder, 'tsconfig.json'), '{}');
  const { stdout } = spawnSync(tsc, ['-p', '.', ...STRICT, '--noEmit'], { cwd: folder, encoding: 'utf8' });
  const errors = stdout.split(/^(?=app\.ts)/m);
  const names = [...page.split('## Compile errors')[1].matchAll(/^\| `(.*?)`/gm)].map(([, name]) => name);
  expect(errors).toEqual(names.map((name) => expect.stringContaining(name)));
});
