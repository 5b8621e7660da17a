// `castJsonSchemas` reaches routes that nobody has reviewed, so it must never weaken their validation.
import { Readable } from 'node:stream';
import formbody from '@fastify/formbody';
import swagger from '@fastify/swagger';
import { defineSchema } from '@paramcast/core';
import { castPlugin } from '@paramcast/fastify';
import Ajv from 'ajv';
import Fastify from 'fastify';
import OldestFastify from 'fastify-oldest';
import qs from 'qs';
import { describe, expect, test } from 'vitest';
import { warningsOf } from '../support/warnings.js';

const object = (properties, more) => ({ type: 'object', properties, ...more });
const list = (items) => ({ type: 'array', items });
const [integer, text, boolean, nil] = ['integer', 'string', 'boolean', 'null'].map((type) => ({ type }));
const FORM = 'application/x-www-form-urlencoded';
const form = (body) => ({ method: 'POST', url: '/', body, headers: { 'content-type': FORM } });
const ajvWith = (customOptions) => ({ ajv: { customOptions: { strict: false, ...customOptions } } });
const withQs = (options) => ({ routerOptions: { querystringParser: (query) => qs.parse(query, options) } });

/** An app whose one route echoes its input as JSON text, so that the order of keys counts. */
async function echoing(schema, { server = ajvWith(), makeApp = Fastify, setUp, ...route } = {}) {
  const app = await makeApp({ ...server })
    .register(formbody)
    .register(castPlugin, { castJsonSchemas: true });
  setUp?.(app);
  const handler = ({ body, params, query }) => JSON.stringify(schema.body ? body : schema.params ? params : query);
  return app.route({ method: schema.body ? 'POST' : ['GET', 'PUT', 'DELETE'], url: '/', schema, handler, ...route });
}

/** The echo, or the message of a 400. */
async function outcomeOf(schema, request, options) {
  const response = await (await echoing(schema, options)).inject(request);
  return response.statusCode === 400 ? response.json().message : response.body;
}

const get = (querystring, query, options) => outcomeOf({ querystring }, `/?${query}`, options);
const put = (querystring, query, options) => outcomeOf({ querystring }, { method: 'PUT', url: `/?${query}` }, options);

describe('the handler gets what the validator passed', () => {
  const Tracked = object(
    { on: boolean, page: { ...integer, default: 1 } },
    { patternProperties: { '^utm_': text }, additionalProperties: false },
  );

  test('a key that the validator removes stays removed, whatever else was sent', async () => {
    const sent = 'on=false&role=admin&z=1&z=2';
    expect(await get(Tracked, sent)).toBe('{"on":false,"page":1}');
    expect(await outcomeOf({ body: Tracked }, form(sent))).toBe('{"on":false,"page":1}');
  });

  test('a value that we cannot read and the validator removes is no error', async () => {
    const schema = object({ page: { ...integer, default: 1 } }, { additionalProperties: integer });
    expect(await get(schema, 'role=admin&n=2', { server: ajvWith({ removeAdditional: 'failing' }) })).toBe(
      '{"n":2,"page":1}',
    );
  });

  test.for([
    ['only the keys that a pattern matches', { patternProperties: { '^is': boolean } }, '{"isOn":true,"n":"1"}'],
    [
      'other keys by additionalProperties',
      { patternProperties: { '^is': boolean }, additionalProperties: integer },
      '{"isOn":true,"n":1}',
    ],
    [
      'no key that a pattern leaves open',
      { patternProperties: { '^is': {} }, additionalProperties: integer },
      '{"isOn":"1","n":1}',
    ],
    ['every key of a TypeBox record', { patternProperties: { '^(.*)$': integer } }, '{"isOn":1,"n":1}'],
  ])('it reads %s', async ([, keywords, expected]) => {
    const options = { server: ajvWith({ coerceTypes: false }) };
    const schema = { type: 'object', ...keywords };
    expect(await get(schema, 'isOn=1&n=1', options)).toBe(expected);
    expect(await get(object({ a: schema }), 'a[isOn]=1&a[n]=1', options)).toBe(`{"a":${expected}}`);
  });

  test.for(['.*', '^.*$', '^(.*)$'])('a record with the pattern %s reads dots after any key', async (pattern) => {
    const ranges = { type: 'object', patternProperties: { [pattern]: object({ min: integer }) } };
    expect(await get(ranges, 'price.min=2')).toBe('{"price":{"min":2}}');
  });

  test.for([[['^n.*']], [['.*n$']], [['^n', '.*']]])(
    'the patterns %j apply to their own keys only',
    async ([patterns]) => {
      const patternProperties = Object.fromEntries(patterns.map((pattern, index) => [pattern, [integer, {}][index]]));
      const a = { type: 'object', patternProperties };
      const options = { server: ajvWith({ coerceTypes: false }) };
      expect(await get(object({ a }), 'a[n]=1&a[x]=1', options)).toBe('{"a":{"n":1,"x":"1"}}');
    },
  );

  test('a pattern’s key may have brackets, and the keys of a schema with no type stay as they were sent', async () => {
    const schema = object(
      {},
      { patternProperties: { '^ids$': list(integer) }, additionalProperties: { minLength: 1 } },
    );
    expect(await get(schema, 'ids[]=1&x[y]=1')).toBe('{"ids":[1],"x[y]":"1"}');
    expect(await get({ type: 'object', additionalProperties: {} }, 'x[y]=1&z=')).toBe('{"x[y]":"1","z":""}');
    const orAnything = { type: 'object', additionalProperties: { anyOf: [list(integer), {}] } };
    expect(await get(orAnything, 'ids[]=1')).toBe('{"ids":[1]}');
  });

  test('a query that may also be null is read', async () => {
    expect(await get({ anyOf: [object({ ids: list(integer) }), nil] }, 'ids=1,2')).toBe('{"ids":[1,2]}');
  });

  test('a query inherits no key that could satisfy required', async () => {
    expect(await get(object({ n: integer }, { required: ['constructor'] }), 'n=1')).toMatch(/required property/);
  });

  test('a keyword whose value is undefined is not there', async () => {
    const unset = { enum: undefined, const: undefined, pattern: undefined, properties: undefined, anyOf: undefined };
    const schema = object({ title: { ...text, ...unset }, n: { ...integer, default: undefined } });
    expect(await get(schema, 'title=&n=')).toBe('{"title":""}');
    expect(await put(schema, 'n=')).toBe('querystring/n must be integer');
  });

  test('a tagged union whose tag was not sent is left to the validator', async () => {
    const branch = (kind) => object({ kind: { const: kind }, n: integer }, { required: ['kind'] });
    const schema = { type: 'object', oneOf: [branch('a'), branch('b')] };
    expect(await get(schema, 'kind=b&n=')).toBe('{"kind":"b"}');
    expect(await get(schema, 'n=1')).toMatch(/must have required property 'kind'/);
    expect(await warningsOf(() => get(schema, 'n=1'))).toEqual([]);
  });

  test('input past one of our limits is refused, and not handed on unread', async () => {
    const response = await (await echoing({ querystring: object({ a: {} }) })).inject(`/?a${'[a]'.repeat(70)}=1`);
    expect(response.json()).toMatchObject({
      statusCode: 400,
      code: 'FST_ERR_VALIDATION',
      message: expect.stringMatching(/^querystring a.* is nested too deeply$/),
    });
    const handler = ({ validationError }) => validationError.validation;
    const errors = await get(object({ a: {} }), `a${'[a]'.repeat(70)}=1`, { attachValidation: true, handler });
    expect(JSON.parse(errors)).toMatchObject([
      { keyword: 'limit', schemaPath: '', params: { limit: 'depth', max: 64 } },
    ]);
  });
});

describe('keys keep the order in which they were sent', () => {
  const Order = object({ id: text, title: text, 'a.b': list(text) });
  const schema = object({ a: text, b: integer, ids: list(integer), by: Order, rows: list(Order), 'x.y': text });

  test.for([
    ['b=1&other=x&a=2', '{"b":1,"other":"x","a":"2"}'],
    ['x.y=1&ids[]=1&z[k]=1&a=2&ids[]=2', '{"x.y":"1","ids":[1,2],"z[k]":"1","a":"2"}'],
    ['by.title=asc&b=1&by.id=asc', '{"by":{"title":"asc","id":"asc"},"b":1}'],
    ['by[title]=asc&by[more]=1&by[id]=asc', '{"by":{"title":"asc","more":"1","id":"asc"}}'],
    ['by.a.b[]=1&by.title=asc', '{"by":{"a.b":["1"],"title":"asc"}}'],
    ['by=title,id,a.b,x,id,y', '{"by":{"title":"id","a.b":["x"],"id":"y"}}'],
    ['by=a.b,x,title,y,id,z', '{"by":{"a.b":["x"],"title":"y","id":"z"}}'],
    ['by.id=asc&by.a.b.0=1', '{"by":{"id":"asc","a.b":["1"]}}'],
    ['other=1&ids[]=1&ids=2&ids[]=3', '{"other":"1","ids":[1,2,3]}'],
    ['by={"title":"asc","id":"asc"}', '{"by":{"title":"asc","id":"asc"}}'],
    [
      'rows[0][title]=a&rows[0][id]=b&rows[1][id]=c&rows[1][title]=d',
      '{"rows":[{"title":"a","id":"b"},{"id":"c","title":"d"}]}',
    ],
  ])('gives the keys of %s in that order', async ([query, expected]) => {
    const app = await echoing({ querystring: schema });
    // Enough requests for code to be generated.
    for (let count = 0; count < 20; count++) expect((await app.inject(`/?${query}`)).body).toBe(expected);
  });

  test('in what a parser has nested, in a form, in a path and in a union', async () => {
    const nested = '{"by":{"title":"asc","id":"asc"}}';
    expect(await get(schema, 'by[title]=asc&by[id]=asc', { server: withQs() })).toBe(nested);
    expect(await outcomeOf({ body: schema }, form('by[title]=asc&by[id]=asc'))).toBe(nested);
    expect(await outcomeOf({ params: schema }, '/title,asc,id,asc', { url: '/:by' })).toBe(nested);
    const either = object({ by: { anyOf: [object({ n: integer }, { required: ['n'] }), Order] } });
    expect(await get(either, 'by[title]=asc&by[id]=asc')).toBe(nested);
  });
});

describe('a blank', () => {
  const Range = object({ min: integer, max: integer });
  const Tree = object({ n: integer, kid: { $ref: '#/properties/a' } });

  describe.for([
    ['an integer', integer, 'a=', '{}', 'a must be integer'],
    ['an integer with no =', integer, 'a', '{}', 'a must be integer'],
    ['a boolean', boolean, 'a=', '{}', 'a must be boolean'],
    ['text with a rule', { ...text, minLength: 1 }, 'a=', '{}', 'a must NOT have fewer than 1 characters'],
    ['a union', { anyOf: [integer, boolean] }, 'a=', '{}', 'a must be integer'],
    ['a list', list(integer), 'a=', '{}', 'a/0 must be integer'],
    ['a list in brackets', list(integer), 'a[]=', '{"a":[]}', 'a/0 must be integer'],
    ['a list of commas', list(integer), 'a=,', '{"a":[]}', 'a/0 must be integer'],
    ['a piece between commas', list(integer), 'a=1,,2', '{"a":[1,2]}', 'a/1 must be integer'],
    ['the end of a tuple', list([integer, integer]), 'a=1,', '{"a":[1]}', 'a/1 must be integer'],
    ['an item', list(integer), 'a=1&a=', '{"a":[1]}', 'a/1 must be integer'],
    ['an object', Range, 'a=', '{}', 'a must be object'],
    [
      'a nested key',
      object({ count: object({ eq: integer }) }),
      'a.count.eq=',
      '{"a":{"count":{}}}',
      'a/count/eq must',
    ],
    ['a key among pairs', Range, 'a=min,,max,9', '{"a":{"max":9}}', 'a/min must be integer'],
    ['a key of a map', { type: 'object', additionalProperties: integer }, 'a[n]=', '{"a":{}}', 'a/n must be integer'],
    ['an undeclared key', { ...Range, additionalProperties: integer }, 'a[n]=', '{"a":{}}', 'a/n must be integer'],
    ['a key in a recursive schema', Tree, 'a[kid][kid][n]=', '{"a":{"kid":{"kid":{}}}}', 'a/kid/kid/n must be integer'],
    [
      'a key in a union of objects',
      { anyOf: [Range, object({ min: boolean, on: boolean })] },
      'a[min]=',
      '{"a":{}}',
      'a/min must be integer',
    ],
  ])('for %s', ([, a, query, leftOut, message]) => {
    test('is left out of a GET query and a form', async () => {
      expect(await get(object({ a }), query)).toBe(leftOut);
      expect(await outcomeOf({ body: object({ a }) }, form(query))).toBe(leftOut);
    });

    test('reaches the validator in the query of another method, also once the route is warm', async () => {
      const app = await echoing({ querystring: object({ a }) });
      for (let count = 0; count < 20; count++) {
        expect((await app.inject({ method: 'HEAD', url: `/?${query}` })).statusCode).toBe(200);
        const response = await app.inject({ method: count % 2 ? 'PUT' : 'DELETE', url: `/?${query}` });
        expect(response.json().message).toContain(`querystring/${message}`);
      }
    });
  });

  test('in a path reaches the validator', async () => {
    const params = object({ id: integer });
    expect(await outcomeOf({ params }, '/users/', { url: '/users/:id' })).toBe('params/id must be integer');
  });

  test.for(['/,', '/1,,2', '/1,%20'])('between the commas of the path %s reaches the validator', async (path) => {
    const params = object({ ids: list(integer) });
    expect(await outcomeOf({ params }, path, { url: '/:ids' })).toMatch(/^params\/ids\/\d must be integer/);
  });

  test.for(['a=,100', 'a[1]=100'])('never moves the next item of a tuple into its place: %s', async (query) => {
    const schema = object({ a: list([integer, integer]) });
    for (const send of [get, put]) expect(await send(schema, query)).toBe('querystring/a/0 must be integer');
  });

  test.for([
    ['its default', { ...integer, default: 1 }, '{"a":1}'],
    ['a default beside a reference', { allOf: [{ $ref: '#/definitions/n' }], default: 2 }, '{"a":2}'],
    ['a default in a reference', { $ref: '#/definitions/three' }, '{"a":3}'],
    ['the default of a list', { ...list(integer), default: [1] }, '{"a":[1]}'],
    ['null', { ...integer, nullable: true }, '{"a":null}'],
    ['null in a union', { anyOf: [integer, nil] }, '{"a":null}'],
    ['itself, for free text', text, '{"a":""}'],
  ])('in the query of a PUT still gives %s, whether or not the validator has defaults', async ([, a, expected]) => {
    const schema = object({ a }, { definitions: { n: integer, three: { ...integer, default: 3 } } });
    expect(await put(schema, 'a=')).toBe(expected);
    expect(await put(schema, 'a=', { server: ajvWith({ useDefaults: false }) })).toBe(expected);
  });

  test('is told from a list that has more in it, which a PUT reads as usual', async () => {
    const schema = object({ ids: { ...list(integer), default: [9] }, rows: { ...list(Range), default: [{}] } });
    expect(await put(schema, 'ids[]=1,2&rows=[]')).toBe('{"ids":[1,2],"rows":[]}');
    expect(await get(object({ flags: list(boolean) }), 'flags&flags=on')).toBe('querystring/flags/0 must be boolean');
    expect(await get(object({ on: boolean }), 'on&on=on')).toBe('querystring/on must be boolean');
  });

  test('that the validator accepts reaches the handler of a PUT', async () => {
    expect(await put(object({ a: { ...text, pattern: '^\\d*$' } }), 'a=')).toBe('{"a":""}');
  });
});

describe('a boolean key with no =', () => {
  const dry = { ...boolean, default: false };
  const schema = object({ dry, on: boolean, job: object({ dry }), flags: list(boolean), page: integer });

  test.for([
    ['dry', 'dry'],
    ['page=1&dry&on=', 'dry'],
    ['%64ry', 'dry'],
    ['dry&dry', 'dry'],
    ['other&dry&more', 'dry'],
    ['dry=&dry', 'dry'],
    ['job[dry]', 'job/dry'],
    ['job.dry', 'job/dry'],
    ['flags', 'flags/0'],
    ['flags[]', 'flags/0'],
    ['flags[0]=true&flags[1]', 'flags/1'],
  ])('reaches the validator as it was sent: %s', async ([sent, place]) => {
    expect(await get(schema, sent)).toBe(`querystring/${place} must be boolean`);
    expect(await put(schema, sent)).toBe(`querystring/${place} must be boolean`);
    expect(await outcomeOf({ body: schema }, form(sent))).toBe(`body/${place} must be boolean`);
  });

  test('does not change what the other blanks mean', async () => {
    expect(await get(schema, 'page&other&on=&dry=')).toBe('{"other":"","dry":false}');
    expect(await outcomeOf({ body: schema }, form('page&on=&dry='))).toBe('{"dry":false}');
  });

  test('is null or text where the validator makes it so', async () => {
    expect(await get(object({ dry: { ...dry, nullable: true } }), 'dry')).toBe('{"dry":null}');
    expect(await get(object({ dry: { anyOf: [boolean, { ...text, enum: ['', 'x'] }] } }), 'dry')).toBe('{"dry":""}');
  });

  test('is seen in what a parser has nested or made null, and under additionalProperties', async () => {
    expect(await get(schema, 'job[dry]', { server: withQs() })).toBe('querystring/job/dry must be boolean');
    const server = { ...withQs({ strictNullHandling: true }), ...ajvWith({ coerceTypes: false }) };
    expect(await get(schema, 'dry', { server })).toBe('querystring/dry must be boolean');
    const open = object({ page: integer }, { additionalProperties: boolean });
    expect([await get(open, 'dry'), await get(open, 'dry=')]).toEqual(['querystring/dry must be boolean', '{}']);
  });
});

describe.for(Object.entries({ newest: Fastify, oldest: OldestFastify }))(
  'unreadable text, on the %s Fastify',
  ([, makeApp]) => {
    const schema = object({ n: integer, page: { ...integer, default: 1 } });
    const WRONG_TYPE = 'querystring/n must be integer';

    test('gets the message of the app’s own keyword, or else that for a wrong type', async () => {
      const keywords = [{ keyword: 'finite', validate: (_, value) => Number.isFinite(value) }];
      const options = { makeApp, server: ajvWith({ keywords }) };
      const finite = object({ n: { ...integer, finite: true } });
      expect(await get(finite, 'n=Infinity', options)).toBe('querystring/n must pass "finite" keyword validation');
      expect(await get(finite, 'n=0x10', options)).toBe(WRONG_TYPE);
    });

    test.for([
      ['a number of 1,001 digits', integer, `n=${'0'.repeat(1001)}`],
      ['a union with listed text', { anyOf: [integer, { enum: ['all'] }] }, 'n=0x10'],
      ['a union with a pattern', { anyOf: [integer, { ...text, pattern: '^a' }] }, 'n=9007199254740993'],
      ['an index', integer, 'n[0]=0x10'],
      ['a union with an object', { anyOf: [integer, { type: 'object' }] }, 'n=0x10'],
    ])('that Ajv would take is a wrong type: %s', async ([, n, query]) => {
      expect(await get(object({ n }), query, { makeApp })).toMatch(/^querystring\/n must be integer/);
    });

    test('is refused in the path, in a form, under content and by an async schema', async () => {
      expect(await outcomeOf({ params: schema }, '/0x10', { makeApp, url: '/:n' })).toBe('params/n must be integer');
      for (const body of [schema, { content: { [FORM]: { schema } } }])
        expect(await outcomeOf({ body }, form('n=0x10'), { makeApp })).toBe('body/n must be integer');
      const app = await echoing({ querystring: { $async: true, ...schema } }, { makeApp });
      const statuses = ['n=0x10', 'n=0x10&error=1', 'n=x', 'n=1'].map(
        async (query) => (await app.inject(`/?${query}`)).statusCode,
      );
      expect(await Promise.all(statuses)).toEqual([400, 400, 400, 200]);
    });

    test('gives the very error that Fastify gives for a wrong type, with the route’s own formatter', async () => {
      const errors = [];
      const errorHandler = (error, _request, reply) => reply.send(errors.push({ ...error, message: error.message }));
      const schemaErrorFormatter = (all, part) =>
        Object.assign(new Error(`${part}: ${all[0].keyword}`), { statusCode: 422 });
      for (const route of [{}, { schemaErrorFormatter }]) {
        const app = await echoing({ querystring: schema }, { makeApp, errorHandler, ...route });
        for (const query of ['n=0x10', 'n=x']) await app.inject(`/?${query}`);
      }
      expect([errors[0], errors[2]]).toEqual([errors[1], errors[3]]);
      expect([errors[0].statusCode, errors[2].statusCode, errors[2].message]).toEqual([400, 422, 'querystring: type']);
    });

    test.for(['x', '0x10'])('is all that hooks and errors ever show: %s', async (sent) => {
      const seen = [];
      const setUp = (app) => {
        for (const hook of ['onError', 'onSend', 'onResponse'])
          app.addHook(hook, async ({ query }) => void seen.push(query.n));
        app.addHook('onError', async (_request, _reply, error) => void seen.push(error.validation[0].data));
      };
      expect(await get(schema, `n=${sent}`, { makeApp, setUp, server: ajvWith({ verbose: true }) })).toBe(WRONG_TYPE);
      expect(seen).toEqual([sent, sent, sent, sent]);
    });

    test('under attachValidation, stands beside what the validator passed', async () => {
      const querystring = { ...object({ ...schema.properties, ids: list(integer) }), additionalProperties: false };
      const handler = ({ query, validationError }) => JSON.stringify([query, validationError?.message]);
      const options = { makeApp, attachValidation: true, handler };
      expect(JSON.parse(await get(querystring, 'n=0x10&ids=1,0b1&role=admin', options))).toEqual([
        { n: '0x10', ids: [1, '0b1'], page: 1 },
        WRONG_TYPE,
      ]);
      expect(JSON.parse(await get(querystring, 'n=1', options))).toEqual([{ n: 1, page: 1 }, null]);
    });

    test('gets the error of a validator that returns { error }', async () => {
      const validatorCompiler = () => (data) =>
        typeof data.n === 'string'
          ? { value: data }
          : { error: new Error(`${data.n} ${JSON.stringify(data.n)} is wrong`) };
      expect(await get(schema, 'n=0x10', { makeApp, validatorCompiler })).toBe('0x10 "0x10" is wrong');
    });
  },
);

describe('unreadable text, with other validators and options', () => {
  const schema = object({ n: integer, range: { anyOf: [object({ min: integer }), integer] } });

  test('reaches the validator with its brackets opened', async () => {
    const handler = ({ query }) => query;
    expect(await get(schema, 'n[a]=1', { attachValidation: true, handler })).toBe('{"n":{"a":"1"}}');
  });

  test.for([false, true])('is what verbose errors show, also inside an object (async: %s)', async ($async) => {
    let errors;
    const errorHandler = (error, _request, reply) =>
      reply.send((errors = error.validation === true ? error.errors : error.validation).length);
    await get({ $async, ...schema }, 'range[min]=0x10', { errorHandler, server: ajvWith({ verbose: true }) });
    expect(errors.map(({ data }) => data)).toEqual(['0x10', { min: '0x10' }, { min: '0x10' }]);
  });

  test('gets the errors of a validator that resolves to false', async () => {
    const errors = [{ instancePath: '/n', message: 'is wrong' }];
    const validatorCompiler = () => Object.assign(async ({ n }) => typeof n === 'string', { errors });
    expect(await get(schema, 'n=0x10', { validatorCompiler })).toBe('querystring/n is wrong');
  });

  test('is no error where the validator takes any type, though other parts were read', async () => {
    const both = { params: schema, querystring: schema };
    expect(await outcomeOf(both, '/0x10?n=1', { url: '/:n', validatorCompiler: () => () => true })).toBe(
      '{"n":"0x10"}',
    );
  });
});

describe('which parts are read', () => {
  const schema = object({ ids: list(integer), tags: list(text), dry: boolean });

  test('commas split free text in a path, but not in a query', async () => {
    expect(await outcomeOf({ params: schema }, '/a,b', { url: '/:tags' })).toBe('{"tags":["a","b"]}');
    expect(await get(schema, 'tags=a,b')).toBe('{"tags":["a,b"]}');
  });

  test('a query is decoded past a broken escape, and what a hook has set is kept', async () => {
    const onRequest = async ({ query }) => void (query.ids = '1,2');
    expect(await get(schema, 'tags=50%+%C3%A9', { onRequest })).toBe('{"tags":["50% é"],"ids":[1,2]}');
  });

  test('a bare key is found in a form that arrives in pieces', async () => {
    const request = form(Readable.from(['ids=1&d', 'ry']));
    expect(await outcomeOf({ body: schema }, request)).toBe('body/dry must be boolean');
  });

  test('a form is left alone, with no warning, if content has no schema for it', async () => {
    const body = { content: { 'application/json': { schema } } };
    expect(
      await warningsOf(async () => expect(await outcomeOf({ body }, form('ids=1,2'))).toBe('{"ids":"1,2"}')),
    ).toEqual([]);
  });

  test('a schema that is true, or has no keys, is left alone with no warning', async () => {
    for (const querystring of [true, { type: 'object' }]) {
      const warnings = await warningsOf(async () =>
        expect(await get(querystring, 'a[]=&b=')).toBe('{"a[]":"","b":""}'),
      );
      expect(warnings).toEqual([]);
    }
  });

  test('a schema that a later hook has set is the one that is read', async () => {
    const setUp = (app) => app.addHook('onRoute', (route) => void (route.schema = { querystring: schema }));
    expect(await get(object({}), 'ids=1,2', { setUp })).toBe('{"ids":[1,2]}');
  });

  test.for([
    ['has a type that we do not know', object({ n: { type: 'int32' } }), /unknown type "int32"/],
    ['is a Standard Schema', { ...schema, '~standard': {} }, /it is no JSON Schema$/],
  ])(
    'a schema that %s gets one warning at boot, unless a child has turned the option off',
    async ([, querystring, cause]) => {
      const app = Fastify().setValidatorCompiler(() => () => true);
      await app.register(castPlugin, { castJsonSchemas: true });
      app.get('/on', { schema: { querystring } }, ({ query }) => query);
      app.register(async (child) => {
        await child.register(castPlugin, { castJsonSchemas: false });
        child.get('/off', { schema: { querystring } }, () => '');
      });
      const warnings = await warningsOf(() => app.ready());
      expect(warnings).toEqual([expect.stringContaining('leaves the query of GET /on to Fastify')]);
      expect(warnings[0]).toMatch(cause);
      expect((await app.inject('/on?n=1')).json()).toEqual({ n: '1' });
    },
  );

  test('a fault deep in a schema is found when input gets there, and the part is then left to the validator', async () => {
    const deep = Array.from({ length: 25 }).reduce((a) => object({ a, n: integer }), { type: 'int32' });
    const app = await echoing({ querystring: deep }, { validatorCompiler: () => () => true, method: 'PUT' });
    const warnings = await warningsOf(() => app.inject({ method: 'PUT', url: `/?a${'[a]'.repeat(24)}=1` }));
    expect(warnings).toEqual([expect.stringMatching(/leaves the query of PUT \/ to Fastify.*int32/)]);
    expect((await app.inject({ method: 'PUT', url: '/?n=1' })).body).toBe('{"n":"1"}');
  });
});

test('JSON text stays text for a union that takes any text', async () => {
  const a = { anyOf: [text, list(object({ $gt: text }))] };
  expect(await get(object({ a }), 'a=[{"$gt":"1"}]')).toBe(JSON.stringify({ a: '[{"$gt":"1"}]' }));
});

describe('asking the app’s validator compiler about itself', () => {
  // Vitest fails the run if a rejection goes unhandled.
  test.for([
    [
      'validators reject',
      ({ schema }) =>
        async (data) =>
          schema.parseAsync(data),
    ],
    [
      'validators throw',
      ({ schema }) =>
        (data) =>
          schema.parse(data),
    ],
    ['own promise rejects', ({ url }) => (url === '/' ? Promise.reject(new Error('down')) : () => true)],
  ])('does not fail the boot if its %s', async ([, compiler]) => {
    const app = await Fastify().register(swagger, { openapi: {} }).register(castPlugin, { castJsonSchemas: true });
    app.setValidatorCompiler(compiler);
    app.get('/ours', { schema: { querystring: defineSchema({ n: 'integer' }) } }, ({ query }) => query);
    app.get('/plain', { schema: { querystring: object({ n: { anyOf: [integer, nil] } }) } }, () => 'ok');
    expect(await warningsOf(() => app.ready())).toEqual([]);
    expect(app.swagger().paths['/ours'].get.parameters).toMatchObject([{ name: 'n' }]);
    expect((await app.inject('/ours?n=1')).json()).toEqual({ n: 1 });
  });

  test.for([
    ['takes JSON Schema', true, ({ schema }) => new Ajv().compile(schema)],
    ['is async and takes JSON Schema', true, ({ schema }) => new Ajv().compile({ $async: true, ...schema })],
    ['returns an error for JSON Schema', false, () => () => ({ error: new Error('No Zod schema') })],
    ['resolves to an error for JSON Schema', false, () => async () => ({ error: new Error('No Zod schema') })],
    ['rejects JSON Schema', false, () => () => Promise.reject(new Error('No Zod schema'))],
  ])('if it %s, our routes are shown to the app’s transform: %s', async ([, isShown, compiler]) => {
    const shown = [];
    const transform = ({ schema, url }) => shown.push(schema.querystring) && { schema, url };
    const app = await Fastify().register(swagger, { openapi: {}, transform }).register(castPlugin);
    app.setValidatorCompiler(compiler);
    app.get('/', { schema: { querystring: defineSchema({ n: 'integer' }) }, exposeHeadRoute: false }, () => 'ok');
    (await app.ready()).swagger();
    expect(shown[0]?.properties).toEqual(isShown ? { n: expect.objectContaining({ type: 'integer' }) } : undefined);
  });

  test('names a method, a URL and a part, which a compiler may choose by', async () => {
    const ajv = new Ajv({ coerceTypes: true });
    const validatorCompiler = ({ schema, method, url, httpPart }) =>
      method && url.startsWith('/') && httpPart === 'querystring' && ajv.compile(schema);
    expect(await get(object({ n: { anyOf: [integer, nil] } }), 'n=', { validatorCompiler })).toBe('{"n":null}');
  });

  test('gives typed values to a compiler that takes only its own schemas', async () => {
    const querystring = object({ n: { anyOf: [integer, nil] } });
    const validatorCompiler = ({ schema }) => schema.properties.n.anyOf && (() => true);
    expect(await get(querystring, 'n=1', { validatorCompiler })).toBe('{"n":1}');
  });
});
