import newestSwagger from '@fastify/swagger';
import { defineField, defineSchema, lazy } from '@paramcast/core';
import { castPlugin } from '@paramcast/fastify';
import { Validator } from '@seriousme/openapi-schema-validator';
import Fastify from 'fastify';
import { jsonSchemaTransform, validatorCompiler } from 'fastify-type-provider-zod';
import oldestSwagger from 'swagger-oldest';
import { describe, expect, test } from 'vitest';
import { need } from '../support/casts.js';

const User = defineSchema(
  { id: need('integer'), score: { type: 'number', greaterThan: 0, nullable: true } },
  { id: 'User' },
);
const Tree = defineSchema({ n: 'bigint', kids: [lazy(() => Tree)] });

describe.for(Object.entries({ newest: newestSwagger, oldest: oldestSwagger }))(
  'the %s @fastify/swagger',
  ([, swagger]) => {
    const info = { title: 'Test', version: '1' };
    const Kind = defineField({ type: 'string', in: ['a'] }, { id: 'Kind' });
    const schema = {
      querystring: defineSchema({ kind: { type: Kind, description: 'Which' } }),
      body: Tree,
      response: { 200: User },
    };

    test.for([
      ['3.0.3', { type: 'number', nullable: true, minimum: 0, exclusiveMinimum: true }],
      ['3.1.0', { type: ['number', 'null'], exclusiveMinimum: 0 }],
    ])('components in OpenAPI %s', async ([openapi, score]) => {
      const transform = ({ schema, url }) => ({ schema: { ...schema, tags: ['seen'] }, url });
      const transformObject = ({ openapiObject }) => ({
        ...openapiObject,
        'x-count': Object.keys(openapiObject.components.schemas).length,
      });
      const app = Fastify();
      await app.register(swagger, { openapi: { openapi, info }, transform, transformObject });
      for (const prefix of ['/a', '/b'])
        await app.register(
          async (scope) => {
            await scope.register(castPlugin);
            scope.post('', { schema }, () => {});
          },
          {
            prefix,
          },
        );
      await app.register(castPlugin);
      await app
        .get('/hidden', { schema: { hide: true, response: { 200: defineSchema({}, { id: 'Hidden' }) } } }, () => {})
        .ready();

      const document = app.swagger();
      expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
      expect([Object.keys(document.paths), document.paths['/b'].post.tags, document['x-count']]).toEqual([
        ['/a', '/b'],
        ['seen'],
        4,
      ]);
      expect(Object.keys(document.components.schemas).sort()).toEqual(['Kind', 'Problem', 'User', 'schema1']);
      expect(document.components.schemas.User.properties.score).toEqual(score);
      expect(app.swagger({ yaml: true })).toMatch(/^ {4}User:/m);
    });

    test('in Swagger 2.0 they are definitions', async () => {
      const app = await Fastify().register(swagger).register(castPlugin);
      await app.post('/', { schema }, () => {}).ready();
      const { paths, definitions } = app.swagger();
      expect([paths['/'].post.responses[200].schema.$ref, definitions.User.required]).toEqual([
        '#/definitions/User',
        ['id'],
      ]);
    });

    const nothing = () => {};

    async function appWith(options, app = Fastify()) {
      await app.register(swagger, { openapi: { openapi: '3.1.0', info }, ...options });
      return app.register(castPlugin);
    }

    async function validDocumentOf(app, decorator = 'swagger') {
      await app.ready();
      const document = app[decorator]();
      expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
      expect(JSON.stringify(document)).not.toMatch(/paramcast|nullable/);
      return document;
    }

    test('null and exclusive bounds have the spellings of 3.1 outside a component too', async () => {
      const app = await appWith();
      const n = { type: 'number', greaterThan: 0, nullable: true };
      app.post(
        '/',
        {
          schema: { querystring: defineSchema({ n }), body: defineSchema({ n }), response: { 200: { n, user: User } } },
        },
        nothing,
      );
      const { parameters, requestBody } = (await validDocumentOf(app)).paths['/'].post;
      const expected = { type: ['number', 'null'], exclusiveMinimum: 0 };
      expect([parameters[0].schema, requestBody.content['application/json'].schema.properties.n]).toEqual([
        expected,
        expected,
      ]);
    });

    test('whole responses, a route’s own 400, and whether the body is required', async () => {
      const app = await appWith();
      const headers = defineSchema({ 'x-left': { type: 'integer', description: 'Left' } });
      const response = {
        200: {
          description: 'Users',
          headers,
          content: { 'application/json': { schema: [User] }, 'text/csv': { schema: 'string' } },
        },
        204: null,
        400: User,
      };
      app.post('/', { schema: { body: defineSchema({ a: 'integer' }), response } }, nothing);
      app.put('/', { schema: { body: User, response: { 400: { type: 'object' } } } }, nothing);
      const { post, put } = (await validDocumentOf(app)).paths['/'];
      const types = ({ content = {} }) => Object.keys(content).sort().join();
      expect([...Object.values(post.responses), put.responses[400]].map(types)).toEqual([
        'application/json,text/csv',
        '',
        'application/json,application/problem+json',
        'application/json,application/problem+json',
      ]);
      expect(post.responses[200]).toMatchObject({
        description: 'Users',
        headers: { 'x-left': { description: 'Left', schema: { type: 'integer' } } },
      });
      expect([post.requestBody.required, put.requestBody.required]).toEqual([false, true]);
    });

    test('the app’s transform sees and changes our parts', async () => {
      const transform = ({ schema, url }) => {
        const { secret: _, ...properties } = schema.querystring.properties;
        return { schema: { ...schema, querystring: { ...schema.querystring, properties } }, url };
      };
      const app = await appWith(
        { transform },
        Fastify().setValidatorCompiler(() => () => true),
      );
      app.get('/', { schema: { querystring: defineSchema({ a: 'string', secret: 'string' }) } }, nothing);
      expect((await validDocumentOf(app)).paths['/'].get.parameters.map(({ name }) => name)).toEqual(['a']);
    });

    test('Zod’s transform runs on our routes too', async () => {
      const transform = (route) => jsonSchemaTransform({ ...route, schema: { ...route.schema, tags: ['seen'] } });
      const app = await appWith({ transform }, Fastify().setValidatorCompiler(validatorCompiler));
      app.post('/', { schema: { ...schema, response: { 201: User } } }, nothing);
      const { paths, components } = await validDocumentOf(app);
      const { tags, parameters, requestBody, responses } = paths['/'].post;
      expect([tags, parameters[0].name, Object.keys(requestBody.content), Object.keys(responses)]).toEqual([
        ['seen'],
        'kind',
        ['application/json'],
        ['201', '400'],
      ]);
      expect(components.schemas).toHaveProperty('User');
    });

    test('what a later hook adds is kept, and no route is added to the server', async () => {
      const app = await appWith();
      app.addHook('onRoute', (route) => {
        if (route.exposeHeadRoute === false) return;
        route.config = { ...route.config, path: route.url.toLowerCase() };
        route.schema = {
          ...route.schema,
          headers: { type: 'object', properties: { key: { type: 'string' } } },
          response: { ...route.schema.response, 401: { type: 'object' } },
        };
      });
      app.post('/', { schema }, nothing);
      const { parameters, responses } = (await validDocumentOf(app)).paths['/'].post;
      expect([parameters.map(({ name }) => name), Object.keys(responses)]).toEqual([
        ['kind', 'key'],
        ['200', '400', '401'],
      ]);
      expect(app.printRoutes().trim()).toBe('└── / (POST)');
    });

    test('if a hook refuses the hidden route, schemas are written in place', async () => {
      const app = Fastify().addHook('onRoute', ({ schema }) => {
        if (!schema.operationId) throw new Error('It needs an operationId');
      });
      (await appWith({}, app)).post('/', { schema: { operationId: 'add', body: Kind } }, nothing);
      expect((await validDocumentOf(app)).paths['/'].post.requestBody.content['application/json'].schema.enum).toEqual([
        'a',
      ]);
    });

    test('an onReady hook that runs before ours may ask for the document', async () => {
      const app = await Fastify().register(swagger, { openapi: { info } });
      let names;
      app.addHook('onReady', async () => void (names = Object.keys(app.swagger().components.schemas)));
      await app.register(castPlugin);
      await app.post('/', { schema }, nothing).ready();
      expect(names).toEqual(['Kind', 'Problem', 'User', 'schema1']);
    });

    describe('two documents may each have a User', () => {
      const users = ['a', 'b'].map((key) => defineSchema({ [key]: 'string' }, { id: 'User' }));
      const keysIn = (document) => Object.keys(document.components.schemas.User.properties);

      // The oldest has no option to name its decorator.
      const decorator = swagger === newestSwagger ? 'document' : 'swagger';

      test('in two plugins', async () => {
        const app = await Fastify().register(castPlugin);
        const scopes = [];
        for (const [at, user] of users.entries()) {
          await app.register(async (scope) => {
            await scope.register(swagger, { openapi: { info }, decorator });
            scope.register(async (inner) => inner.get(`/${at}`, { schema: { response: { 200: user } } }, nothing));
            scopes.push(scope);
          });
        }
        await app.ready();
        expect(scopes.map((scope) => keysIn(scope[decorator]()))).toEqual([['a'], ['b']]);
      });

      test('in one, by their transforms', async () => {
        const app = await Fastify().register(castPlugin);
        for (const at of users.keys()) {
          const transform = ({ schema, url }) => ({ schema: { ...schema, hide: url !== `/${at}` }, url });
          await app.register(at === 0 ? swagger : newestSwagger, {
            openapi: { info },
            decorator: [decorator, 'other'][at],
            transform,
          });
        }
        for (const [at, user] of users.entries()) app.get(`/${at}`, { schema: { response: { 200: user } } }, nothing);
        await app.ready();
        expect([app[decorator](), app.other()].map(keysIn)).toEqual([['a'], ['b']]);
      });
    });

    test.for([true, false])('a HEAD route with an operationId, where swagger is first: %s', async (isFirst) => {
      const app = Fastify();
      const plugins = [[swagger, { openapi: { openapi: '3.1.0', info }, exposeHeadRoutes: true }], [castPlugin]];
      for (const plugin of isFirst ? plugins : plugins.reverse()) await app.register(...plugin);
      app.get(
        '/:id',
        {
          schema: {
            operationId: 'one',
            params: User.pick('id'),
            querystring: schema.querystring,
            response: { 200: User, 204: { description: 'None' } },
          },
        },
        nothing,
      );
      const { get, head } = (await validDocumentOf(app)).paths['/{id}'];
      const outline = ({ parameters, responses }) => [
        parameters.map(({ name }) => name),
        Object.keys(responses),
        responses[200].content['application/json'].schema.$ref,
      ];
      expect(outline(head)).toEqual(outline(get));
    });
  },
);

test('a media type is documented as it was written', async () => {
  const app = Fastify();
  await app.register(newestSwagger, { openapi: {} });
  await app.register(castPlugin);
  const content = { 'application/json; charset=utf-8': { schema: User } };
  app.get('/', { schema: { response: { 200: { content } } } }, () => {});
  await app.ready();
  expect(app.swagger().paths['/'].get.responses[200].content).toEqual({
    'application/json; charset=utf-8': { schema: { $ref: '#/components/schemas/User' } },
  });
});
