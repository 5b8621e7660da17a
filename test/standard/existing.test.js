// What a service that has Zod schemas already can rely on, on each Zod that works.
import { cast, castAsync, castQuery, defineField, defineSchema, oneOf, toJsonSchema, toOpenApi } from '@paramcast/core';
import { castRequest } from '@paramcast/core/fetch';
import { fromStandard } from '@paramcast/core/standard';
import { castParams } from '@paramcast/express';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import express from 'express';
import request from 'supertest';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z as z4 } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod/v3';
import { z as oldest } from 'zod3';
import { z as z40 } from 'zod40';
import { check, fails } from '../support/casts.js';

const same = (value) => value;
const down = () => Promise.reject(new Error('down'));

describe.for(Object.entries({ 4: z4, 'zod/v3': z3, 3.24: oldest }))('Zod %s', ([, z]) => {
  const holding = (a) => fromStandard(z.object({ a }));
  const [int, text] = [z.number().int(), z.string()];
  const Tree = z.lazy(() => z.object({ n: int, kids: z.array(Tree).optional() }));
  const either = (...shapes) => z.union(shapes.map((shape) => z.object(shape)));

  test.for([
    [int.default(1), 'a=', 1],
    [z.coerce.boolean(), 'a=false', false],
    [z.date().nullable(), 'a=2024-03-05', new Date('2024-03-05')],
    [z.bigint(), 'a=9007199254740993', 9007199254740993n],
    [z.nativeEnum({ One: 1, 1: 'One' }), 'a=1', 1],
    [z.array(z.enum(['x', 'y'])), 'a=x,y', ['x', 'y']],
    [z.array(z.union([int, z.literal('all')])), 'a=1,all', [1, 'all']],
    [z.tuple([int, z.boolean()]).readonly(), 'a=1,on', [1, true]],
    [z.record(text, int.brand('Count')), 'a[x]=1', { x: 1 }],
    [z.object({ s: text }).catchall(int), 'a[s]=1&a[x]=2', { s: '1', x: 2 }],
    [z.object({ n: int }).and(z.object({ b: z.boolean() })), 'a[n]=1&a[b]=0', { n: 1, b: false }],
    [
      z.discriminatedUnion('t', [z.object({ t: z.literal(1), n: int }), z.object({ t: z.literal(2), n: text })]),
      'a[t]=2&a[n]=5',
      { t: 2, n: '5' },
    ],
    [Tree, 'a[n]=1&a[kids][0][n]=2', { n: 1, kids: [{ n: 2 }] }],
    [int.catch(7), 'a=x', 7],
    [z.preprocess((sent) => sent.length, int), 'a=007', 3],
    [text.pipe(z.coerce.number()).optional(), 'a=007', 7],

    [either({ id: text.uuid() }, { id: int }), 'a[id]=5', { id: 5 }],
    [either({ id: int }, { id: text }), 'a[id]=007', { id: '007' }],
    [either({ n: int }, { q: text.optional() }), 'a[n]=5', { n: 5 }],
    [z.union([z.array(int), z.array(text)]), 'a=007&a=8', ['007', '8']],
    [z.union([z.number(), text]), 'a=7', 7],
    [z.union([z.number(), text]), 'a=1.0', '1.0'],
    [z.union([z.boolean(), text]), 'a=on', 'on'],
    [z.union([z.date(), text]), 'a=2024-03-05', '2024-03-05'],
    [z.union([z.number(), text.transform((sent) => `#${sent}`)]), 'a=7', '#7'],
    [z.union([z.number(), text]).nullable(), 'a=null', 'null'],
    [z.union([text, z.array(text)]).optional(), 'a=', ''],

    [z.enum(['\t', ',']).optional(), 'a=%09', '\t'],
    [z.enum(['\t', ',']).default(','), 'a=', ','],
    [z.enum(['', 'x']).nullable(), 'a=', ''],
    [text.min(1).nullable(), 'a=', null],
  ])('reads a query as the schema expects (%#)', ([schema, query, a]) => check(query, holding(schema), { a }));

  test('a value that has a branch’s type is not converted', () => {
    check({ a: { b: 6, c: '7' } }, holding(either({ b: text, c: int }, { b: int, c: int })), { a: { b: 6, c: 7 } });
  });

  test('a blank for required text gets the library’s own message', () => {
    expect(castQuery('a=', holding(text.min(1, 'Name needed'))).errors[0].message).toBe('Name needed');
  });

  test('issues have the indexes that were sent, and detail starts with the path', async () => {
    const query = holding(z.array(z.object({ ns: z.array(int.max(9, 'Too big')) })));
    const { response, errors } = await castRequest(new Request('http://localhost/?a[3][ns]=1&a[7][ns]=1,,99'), {
      query,
    });
    expect([errors[0].path, errors[0].message, (await response.json()).detail]).toEqual([
      ['a', 7, 'ns', 2],
      'Too big',
      'a[7].ns[2]: Too big',
    ]);
  });

  test('a preprocess gets what the framework’s parser gives', async () => {
    const queries = [z.preprocess(same, z.object({ f: z.any() })), z.object({ f: z.preprocess(same, z.any()) })];
    for (const query of queries.map(fromStandard)) {
      const app = express().set('query parser', 'extended');
      app.get('/', castParams({ query }), (req, res) => res.json(req.query));
      expect((await request(app).get('/?f[s.t]=x&f[5000]=y')).body).toEqual({ f: { 's.t': 'x', 5000: 'y' } });
    }
  });

  // Vitest fails the run if a rejection goes unhandled.
  test.for([
    () => text.refine(down),
    () => text.superRefine(down),
    () => text.transform(down),
    () => z.preprocess(down, text),
    () => text.transform((sent) => [sent, sent]).pipe(z.array(text.refine(down))),
    () => text.refine(() => new Promise((resolve) => setTimeout(resolve, 5, true))).refine(down),
    () => z.union([int, z.lazy(() => text.refine(down))]),
  ])('no rule that rejects is left unhandled (%#)', async (make) => {
    const schema = fromStandard(z.object({ a: make(), b: make() }));
    for (let round = 0; round < 2; round++) await expect(castAsync({ a: 'x', b: 'y' }, schema)).rejects.toThrow('down');
    expect(() => cast({ a: 'x' }, holding(make()))).toThrow(/castAsync/);
    await new Promise((resolve) => setTimeout(resolve, 20));
  });

  test('documents', () => {
    const query = fromStandard(
      z.object({ page: int.min(1).default(1).describe('From one'), at: z.date(), q: text.max(9).optional() }),
    );
    expect(toOpenApi({ query }).parameters).toMatchObject([
      { name: 'page', required: false, description: 'From one', schema: { type: 'integer', minimum: 1, default: 1 } },
      { name: 'at', required: true, schema: { format: 'date-time' } },
      { name: 'q', required: false, schema: { maxLength: 9 } },
    ]);
    expect(Object.keys(toJsonSchema(holding(Tree)).$defs)).toEqual(['schema1']);
    const { content } = toOpenApi({ body: holding(z.instanceof(File)) }).requestBody;
    expect(content['multipart/form-data'].schema).toMatchObject({
      properties: { a: { format: 'binary' } },
      required: ['a'],
    });
  });

  test('as an alternative, it is ordered by what it reads', () => {
    check({ v: [1, 2] }, { v: oneOf(['string'], fromStandard(z.array(int))) }, { v: [1, 2] });
    check({ v: 5 }, { v: oneOf(fromStandard(int.transform((n) => -n)), 'integer') }, { v: -5 });
  });
});

test('.meta() and Valibot’s transforms', () => {
  check('n=5', fromStandard(z4.object({ n: z4.string().transform(Number).meta({ type: 'integer' }) })), { n: 5 });
  const n = v.union([
    v.number(),
    v.pipe(
      v.string(),
      v.transform((text) => text.length),
      v.number(),
      v.maxValue(5),
    ),
  ]);
  check('n=12', fromStandard(toStandardJsonSchema(v.object({ n }))), { n: 2 });
});

test.for([
  [
    { repeated: 'last' },
    z4.object({ n: z4.int(), ns: z4.array(z4.int()) }),
    'a[n]=1&a[n]=2&a[ns]=1&a[ns]=2',
    { n: 2, ns: [1, 2] },
  ],
  [{ repeated: 'first' }, z4.int(), 'a=1&a=2', 1],
  [{ timeZone: 'Europe/Berlin' }, z4.date(), 'a=2024-07-01T12:00', new Date('2024-07-01T10:00Z')],
  [{ dateFormat: 'dd.MM.yyyy' }, z4.tuple([z4.date()], z4.int()), 'a=03.04.2024', [new Date('2024-04-03')]],
  [{ numberLocale: 'de-DE' }, z4.object({ n: z4.number() }), 'a[n]=1.234,5', { n: 1234.5 }],
  [{ separator: '|' }, z4.array(z4.string()), 'a=x|y', ['x', 'y']],
  [{ blank: 'reject' }, z4.string(), 'a=', fails('a:blank')],
  [{ allBlank: 'absent' }, z4.object({ n: z4.int() }), 'a[n]=', undefined],
  [{ controls: 'reject', coerce: false }, z4.string(), 'a=%00', fails('a:controls')],
])('an option around it reaches the reading: %j', ([options, schema, query, a]) => {
  check(
    query,
    defineSchema({ a: { type: fromStandard(schema), ...options } }),
    a?.errors ? a : a === undefined ? {} : { a },
  );
});

test('an option that could not reach it is refused', () => {
  expect(() => defineField({ type: fromStandard(z4.string()), trim: true })).toThrow(/trim does not suit/);
});

test('a Zod that gives no JSON Schema is told what to write, and that works', () => {
  expect(() => fromStandard(z40.object({}))).toThrow(/4\.0 and 4\.1.*npm install zod@\^4\.2/);
  expect(() => fromStandard(mini.object({}))).toThrow(/fromStandard\(z\.toJSONSchema\(schema\)\)/);
  check('n=1', fromStandard(mini.toJSONSchema(mini.object({ n: mini.int() }))), { n: 1 });
});
