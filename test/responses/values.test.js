import { defineField, defineSchema, lazy, mapOf, oneOf, SchemaError, toJson, tupleOf, variants } from '@paramcast/core';
import { fromStandard } from '@paramcast/core/standard';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import mongoose from 'mongoose';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';
import { many, need, nested } from '../support/casts.js';
import { WRITERS } from '../support/writers.js';

const hash = 'secret';
const User = defineSchema({ id: need('integer'), name: 'string' });
const row = { id: 1, name: 'Ada', hash };
const shown = { id: 1, name: 'Ada' };
const instant = '2024-03-05T09:30:00.000Z';
const id = new mongoose.Types.ObjectId('65f0c0ffee65f0c0ffee65f0');

const orm = new mongoose.Mongoose();
const Author = orm.model('Author', new orm.Schema({ name: String, hash: String, stock: { type: Map, of: Number } }));
const Post = orm.model(
  'Post',
  new orm.Schema({ tags: [String], author: { type: orm.Schema.Types.ObjectId, ref: 'Author' } }),
);
const populated = new Post({ tags: ['a'], author: new Author({ _id: id, name: 'Ada', hash, stock: { oak: 2 } }) });

class Account {
  #name = 'Ada';
  hash = hash;
  get id() {
    return 1;
  }
  get name() {
    return this.#name;
  }
}

const Tree = defineSchema({ kids: [lazy(() => Tree)] });
const loop = { kids: [] };
loop.kids.push(loop);
const endless = () => ({ toJSON: () => ({ kids: [endless()] }) });

const Z = z.object({ id: z.int(), name: z.string() });
const Z3 = z3.object({ id: z3.number(), name: z3.string() });
const V = v.object({ id: v.number(), name: v.string() });
const fromValibot = (schema) => fromStandard(toStandardJsonSchema(schema));

describe.for(WRITERS)('%s', ([, writerFor]) => {
  test.for([
    [
      'a populated document',
      { tags: ['string'], author: { _id: 'string', stock: mapOf('integer') } },
      populated,
      { tags: ['a'], author: { _id: `${id}`, stock: { oak: 2 } } },
    ],
    ['a document or its id', [oneOf('string', { name: 'string' })], [populated.author, id], [{ name: 'Ada' }, `${id}`]],
    ['a Decimal in a union', oneOf(User, 'decimal'), new Decimal('0.10'), '0.1'],
    ['dayjs', 'datetime', dayjs(instant), instant],
    ['getters', User, new Account(), shown],
    ['getters in a union', oneOf({ id: 'integer' }, User), new Account(), shown],
    [
      'a Map and a Set',
      { a: mapOf(User), b: [User] },
      { a: new Map([[id, row]]), b: new Set([row]) },
      { a: { [id]: shown }, b: [shown] },
    ],
    ['the same under any', 'any', [new Map([['a', 1n]]), new Set([new Date(instant)])], [{ a: '1' }, [instant]]],
    ['listed keys', mapOf('any', { keys: { type: 'string', in: ['name', 'id'] } }), row, { name: 'Ada', id: 1 }],
    [
      'listed numbers as keys',
      mapOf('string', { keys: oneOf({ type: 'integer', in: [1] }, { type: 'bigint', equals: 2 }) }),
      { 1: 'a', 2: 'b', 3: hash },
      { 1: 'a', 2: 'b' },
    ],
    [
      'defaults',
      {
        a: { type: 'integer', default: '1' },
        b: 'checkbox',
        c: { type: { d: { type: 'date', default: '2024-03-05' } }, default: {} },
      },
      {},
      { a: 1, b: false, c: { d: '2024-03-05T00:00:00.000Z' } },
    ],
    [
      'a tag that has a default',
      variants('k', { a: {}, b: { n: 'integer' } }, { tag: { type: 'string', default: 'b' } }),
      { n: 1 },
      { k: 'b', n: 1 },
    ],
    ['the object that outdoes', oneOf({ id: 'integer' }, User), row, shown],
    ['the list that outdoes', oneOf([{ id: 'integer' }], [User]), [{ id: 2 }, row], [{ id: 2 }, shown]],
    ['keys further in', oneOf({ data: { x: 'string' } }, { data: User }), { data: row }, { data: shown }],
    ['the object whose kinds fit', oneOf({ by: 'string' }, { by: User }), { by: row }, { by: shown }],
    [
      'an optional literal',
      oneOf({ k: { type: 'string', in: ['a'] } }, { k: { type: 'string', in: ['b'] }, hash: 'string' }),
      { k: 'a', hash },
      { k: 'a' },
    ],
    ['an object before a map', oneOf(mapOf('any'), User), row, shown],
    ['a map where no object knows a key', oneOf({ name: 'string' }, mapOf('integer')), { oak: 2 }, { oak: 2 }],
    ['an object before any', oneOf('any', User), row, shown],
    ['a key called __proto__', defineSchema(JSON.parse('{"__proto__":"string"}')), {}, {}],
    [
      'one value twice, deep down',
      Tree,
      nested(30, (kid) => ({ kids: [kid] }), { kids: many(2, () => row) }),
      nested(30, (kid) => ({ kids: [kid] }), { kids: [{}, {}] }),
    ],
    ['Zod’s undefined', fromStandard(Z.or(z.undefined())), row, shown],
    ['Zod’s custom', fromStandard(z.instanceof(Date).or(Z)), row, shown],
    ['Zod’s map and set', fromStandard(z.map(z.string(), z.set(Z))), new Map([['a', new Set([row])]]), { a: [shown] }],
    ['Zod’s listed keys', fromStandard(z.partialRecord(z.enum(['name']), z.string())), row, { name: 'Ada' }],
    ['Zod’s default', fromStandard(z.object({ n: z.int().default(1) })), {}, { n: 1 }],
    ['Zod’s codec', fromStandard(z.stringbool()), true, true],
    ['a piped transform', fromStandard(Z.transform((user) => user).pipe(Z)), row, shown],
    ['Zod 3', fromStandard(z3.map(z3.string(), Z3.or(z3.undefined()))), new Map([['a', row]]), { a: shown }],
    ['Valibot', fromValibot(v.set(v.union([V, v.undefined(), v.date()]))), new Set([row]), [shown]],
    ['ArkType', fromStandard(type({ id: 'number', name: 'string' }).or('undefined')), row, shown],
  ])('writes only the declared keys of %s', async ([, schema, value, expected]) =>
    expect(await writerFor(schema)(value)).toBe(JSON.stringify(expected)),
  );

  test('a bigint has bare digits only under a number', async () => {
    expect(await writerFor(tupleOf('integer', 'bigint', 'string'))(many(3, () => 2n ** 63n))).toBe(
      '[9223372036854775808,"9223372036854775808","9223372036854775808"]',
    );
  });

  test.for([
    [{ author: 'string' }, populated, 'v.author is an object, where the schema has a single value'],
    [[User], [row, hash], 'v[1] is a single value, where the schema has an object'],
    [User, [row], 'v is a list, where the schema has an object'],
    [User, { hash }, 'v.id is required'],
    [variants('k', { a: {} }), { k: hash }, 'v.k is no known tag'],
    [oneOf(User, { other: 'string' }), { name: hash }, 'v fits no alternative'],
    [{ n: 'any' }, { n: [Number.NaN] }, 'v.n[0] is no finite number'],
    ['date', new Date(Number.NaN), 'v is an invalid date'],
    [{ name: 'string' }, Promise.resolve(row), 'v is a promise'],
    ['any', /secret/, 'v has no JSON form'],
    [tupleOf('integer'), [1, hash], 'v has more items'],
    [Tree, loop, 'holds itself'],
    ['any', loop, 'holds itself'],
    [Tree, endless(), 'has no end'],
    [fromStandard(Z.or(z.undefined())), [row], 'v is a list'],
    [fromStandard(z.object({ at: z.number().default(Date.now) })), {}, 'v.at is required'],
  ])('a value that cannot be written (%#)', async ([schema, value, message]) => {
    const error = await writerFor(schema)(value).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(TypeError);
    expect(error.message.replaceAll('&nbsp;', ' ')).toContain(message);
    expect(error.message).not.toContain(hash);
  });
});

test('no callback runs, and no rule is checked', () => {
  const callback = vi.fn();
  const a = { type: 'integer', min: 5, func: callback, castFunc: callback };
  expect([toJson({ a: 1 }, defineSchema({ a }, { func: callback })), callback.mock.calls]).toEqual(['{"a":1}', []]);
});

test('toJSON gets its key, as from JSON.stringify', () => {
  const value = { a: [{ toJSON: (key) => key }] };
  expect(toJson(value, { a: ['string'] })).toBe(JSON.stringify(value));
});

test('dates and text are written as JSON.stringify writes them', () => {
  const Pair = tupleOf('datetime', 'string');
  const pairs = fc.sample(
    fc.tuple(
      fc.oneof(
        fc.date({ noInvalidDate: true }),
        fc.date({ min: new Date('0900'), max: new Date('9999'), noInvalidDate: true }),
      ),
      fc.string({ unit: 'binary' }),
    ),
    { numRuns: 2000, seed: 1 },
  );
  pairs.push([new Date(0), '\ud800"\\\n']);
  expect(pairs.map((pair) => toJson(pair, Pair))).toEqual(pairs.map((pair) => JSON.stringify(pair)));
});

test('a recursive union looks at each value a bounded number of times', () => {
  const kid = lazy(() => Node);
  const Node = oneOf({ a: kid }, { a: kid, b: 'integer' }, { a: [kid] });
  const looks = (depth) => {
    let count = 0;
    toJson(
      nested(depth, (a) => ({ toJSON: () => ++count && { a, b: 1 } }), {}),
      Node,
    );
    return count;
  };
  expect(looks(400)).toBeLessThan(looks(100) * 4.5);
});

test('a schema that does not say which keys may leave is a SchemaError', () => {
  const make = () => defineSchema({ next: lazy(make) });
  for (const schema of [defineField({ type: 'string', into: Number }), defineSchema({}, { unknown: 'keep' }), make()])
    expect(() => toJson({}, schema)).toThrow(SchemaError);
});

describe.for(Object.entries({ 3: z3, 4: z }))('Zod %s', ([, zod]) => {
  const text = zod.string();
  const either = (...shapes) => fromStandard(zod.union(shapes.map((shape) => zod.object(shape))));

  test.for([
    text.transform((one) => one || undefined),
    text.or(zod.undefined()),
    zod.object({ id: text }).or(zod.undefined()),
    zod.unknown(),
  ])('a key whose value may be undefined is left out (%#)', (bio) => {
    expect(toJson({ bio: undefined, hash }, fromStandard(zod.object({ bio })))).toBe('{}');
  });

  test('a branch that the value cannot be does not let its keys out', () => {
    const owned = (owner, other) => either({ owner, hash: text }, { owner: other });
    expect(toJson({ owner: null, hash }, owned(text, zod.null()))).toBe('{"owner":null}');
    expect(toJson({ owner: 'ada', hash }, owned(zod.number(), text))).toBe('{"owner":"ada"}');
    expect(toJson({ owner: null, hash }, owned(text.nullable(), zod.null()))).toBe('{"owner":null,"hash":"secret"}');
  });
});

test('Valibot’s undefinedable is left out', () => {
  const schema = fromStandard(toStandardJsonSchema(v.object({ bio: v.undefinedable(v.string()) })));
  expect(toJson({ bio: undefined }, schema)).toBe('{}');
  expect(() => toJson({ bio: { hash } }, schema)).toThrow('bio is an object');
});

test('null chooses the alternative that is nullable there', () => {
  const owned = (nullable) =>
    oneOf(
      { owner: { type: User, required: true, nullable }, hash: 'string' },
      { owner: { type: User, nullable: true } },
    );
  expect(toJson({ owner: null, hash }, owned(false))).toBe('{"owner":null}');
  expect(toJson({ owner: null, hash }, owned(true))).toBe('{"owner":null,"hash":"secret"}');
});
