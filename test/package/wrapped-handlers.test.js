// Tracing and express-async-errors change Express for the whole process, so each case has one of its own.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, run } from '../support/shell.js';

const SET_UPS = {
  tracing: `
    const { ExpressInstrumentation } = require('@opentelemetry/instrumentation-express');
    const instrumentation = new ExpressInstrumentation({ enabled: false });
    // It would find only a package that is called express.
    instrumentation.getModuleDefinitions()[0].patch(express, '');`,
  asyncErrors: `
    const Module = require('node:module');
    const resolve = Module._resolveFilename;
    Module._resolveFilename = (name, parent, ...rest) =>
      name.startsWith('express/') ? require.resolve(name.replace('express', 'express4')) : resolve(name, parent, ...rest);
    require('express-async-errors');`,
};

const APP = `
  const { castParams, openApiDocument } = require('@paramcast/express');
  const cast = (part, name) => castParams({ [part]: { [name]: 'integer' } });
  const router = express.Router().param('id', cast('params', 'id')).use(cast('query', 'key'));
  router.post('/:id', cast('body', 'n'), () => {});
  const admin = express().get('/stats', cast('query', 'days'), () => {});
  const app = express().use(express.json(), cast('headers', 'x-tenant')).use('/items', router).use('/admin', admin);
  const { paths } = openApiDocument({ '/': app, '/items': router, '/admin': admin }, { info: {} });
  const isWrapped = (app._router ?? app.router).stack.some(({ name, handle }) => name === 'router' && handle !== router);
  const outline = Object.entries(paths).map(([path, { get, post = get }]) => [
    path, ...post.parameters.map(({ name, schema }) => name + ':' + schema.type), ...Object.keys(post.requestBody?.content ?? {}),
  ].join(' '));
  console.log(JSON.stringify({ isWrapped, outline }));`;

test.for([
  ['express', ['tracing']],
  ['express4', ['tracing']],
  ['express4', ['asyncErrors']],
  ['express4', ['asyncErrors', 'tracing']],
])('finds the routes of %s with handlers wrapped by %s', ([name, wrappers]) => {
  const code = [`const express = require('${name}');`, ...wrappers.map((one) => SET_UPS[one]), APP].join('\n');
  expect(JSON.parse(run('node', ['-e', code], join(ROOT, 'test')))).toEqual({
    isWrapped: true,
    outline: [
      '/items/{id} id:integer x-tenant:integer key:integer application/json',
      '/admin/stats x-tenant:integer days:integer',
    ],
  });
});
