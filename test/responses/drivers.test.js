// What real database drivers give.
import { defineSchema, mapOf, oneOf, toJson, variants } from '@paramcast/core';
import mongoose from 'mongoose';
import { describe, expect, onTestFinished, test } from 'vitest';
import { need } from '../support/casts.js';

const strictly = (value, schema) => JSON.parse(toJson(value, schema, { strict: true }));
const { Decimal128 } = mongoose.Types;
const { Long } = mongoose.mongo;

// Postgres takes some seconds to start.
test.runIf(process.env.TESTS === 'all')('rows from Drizzle on Postgres get their declared types', async () => {
  const [{ PGlite }, { sql }, { drizzle }, pg] = await Promise.all([
    import('@electric-sql/pglite'),
    import('drizzle-orm'),
    import('drizzle-orm/pglite'),
    import('drizzle-orm/pg-core'),
  ]);
  const client = new PGlite();
  onTestFinished(() => client.close());
  await client.exec(`
    create table orders (id int8, price numeric(8, 2), due date, paid date, at timestamptz, note text, memo bytea, hash text);
    insert into orders values (9007199254740993, 52.5, '2024-03-05', '2024-03-06', '2024-03-05 09:30Z', null, 'café', 'secret');`);
  const orders = pg.pgTable('orders', {
    id: pg.bigint({ mode: 'bigint' }),
    price: pg.numeric(),
    due: pg.date(),
    paid: pg.date({ mode: 'date' }),
    at: pg.timestamp({ withTimezone: true }),
    note: pg.text(),
    hash: pg.text(),
  });
  const db = drizzle(client);

  const [order] = await db.select().from(orders);
  const Order = { id: 'bigint', price: 'number', due: 'date', paid: 'naiveDate', at: 'datetime', note: 'string' };
  const expected = {
    id: '9007199254740993',
    price: 52.5,
    due: '2024-03-05T00:00:00.000Z',
    paid: '2024-03-06',
    at: '2024-03-05T09:30:00.000Z',
  };
  expect(strictly(order, Order)).toEqual(expected);
  expect(() => strictly(order, { id: 'integer' })).toThrow('id is a bigint');

  const [totals] = await db
    .select({ count: sql`count(*)`, units: sql`sum(2::int8)`, mean: sql`avg(price)`, top: sql`max(price)` })
    .from(orders);
  expect(strictly(totals, { count: 'integer', units: 'integer', mean: 'number', top: 'decimal' })).toEqual({
    count: 1,
    units: 2,
    mean: 52.5,
    top: '52.50',
  });

  const { rows } = await client.query('select * from orders');
  expect(strictly(rows, [{ due: 'naiveDate', memo: 'string', note: { type: 'string', nullable: true } }])).toEqual([
    { due: '2024-03-05', memo: 'café', note: null },
  ]);
});

describe('a Mongoose document', () => {
  const orm = new mongoose.Mongoose();
  const hex = '65f0c0ffee65f0c0ffee65f0';
  const fields = { price: Decimal128, views: BigInt, born: Date, bio: String, hash: String, parts: [{ n: Number }] };
  const virtuals = { label: { get: () => 'Oak' } };
  const Plain = orm.model('Plain', new orm.Schema(fields, { virtuals }));
  const WithVirtuals = orm.model('WithVirtuals', new orm.Schema(fields, { virtuals, toJSON: { virtuals: true } }));
  const stored = {
    _id: hex,
    price: '12.50',
    views: 5n,
    born: '2024-03-05',
    bio: null,
    hash: 'secret',
    parts: [{ n: 1 }],
  };

  test('gets its declared types', () => {
    const Item = { _id: 'string', price: 'number', views: 'integer', born: 'naiveDate', bio: 'string' };
    expect(strictly(new Plain(stored), Item)).toEqual({ _id: hex, price: 12.5, views: 5, born: '2024-03-05' });
    expect(toJson(new Plain(stored), { price: 'decimal' })).toBe('{"price":"12.50"}');
  });

  test('has its id and virtuals if its toJSON has them', () => {
    expect(strictly(new WithVirtuals(stored), { id: need('string'), label: 'string' })).toEqual({
      id: hex,
      label: 'Oak',
    });
  });

  const Identified = defineSchema({ id: need('string') });

  test.for([
    ['item.id', Identified],
    ['item.parts[0].id', { parts: [Identified] }],
    ['item.id', oneOf({ error: need('string'), label: 'string' }, { _id: need('string'), id: need('string') })],
    ['item.label', variants('label', { Oak: {} })],
  ])('says that toJSON has left out %s (%#)', ([path, item]) => {
    const page = { toJSON: () => ({ item: page.item }), item: new Plain(stored) };
    const message = `toJson: ${path} is required and is on the object, but its toJSON leaves it out`;
    expect(() => toJson(page, { item })).toThrow(new TypeError(message));
  });

  test('does not blame toJSON for a key that it lacks, or for another error', () => {
    expect(() => toJson(new Plain(stored), { name: need('string') })).toThrow(/name is required$/);
    expect(() => toJson({ toJSON: () => ({ a: {} }) }, { a: Identified })).toThrow(/a.id is required$/);
    expect(() => toJson(new Plain(stored), { parts: 'string' })).toThrow(
      /parts is a list, where the schema has a single value$/,
    );
    const broken = {
      get id() {
        throw new RangeError('Not loaded');
      },
    };
    expect(() => toJson({ toJSON: () => broken }, Identified)).toThrow(new RangeError('Not loaded'));
  });
});

const Stored = new mongoose.Mongoose().model('Stored', new mongoose.Schema({ b: Buffer }));

describe('an object that stands for a single value', () => {
  const price = Decimal128.fromString('12.50');
  const big = Long.fromString('-9007199254740993');
  const saying = (text, keys) => Object.assign(Object.create({ toString: () => text }), keys);
  const User = defineSchema({ id: 'integer' });

  test.for([
    ['a Decimal128', 'decimal', price, '"12.50"'],
    ['a small Decimal128', 'decimal', Decimal128.fromString('0.00000001'), '"1E-8"'],
    ['a Long', 'bigint', big, '"-9007199254740993"'],
    ['a Long under an integer', 'integer', Long.fromInt(5), '"5"'],
    ['a plain object', 'decimal', { toString: () => '1.25' }, '"1.25"'],
    ['a Decimal128 in a union', oneOf(User, mapOf('string'), 'decimal'), price, '"12.50"'],
    [
      'a Long further in a union',
      oneOf({ n: { id: need('integer') } }, { n: 'bigint' }),
      { n: big },
      '{"n":"-9007199254740993"}',
    ],
    ['an entity whose toString is its id', oneOf('string', { a: 'string' }, User), saying('7', { id: 7 }), '{"id":7}'],
    ['a Decimal128 under any', 'any', price, '{"$numberDecimal":"12.50"}'],
    ['a Long under an object', User, big, '{}'],
    ['a Buffer', 'string', Buffer.from('\ufeff"café"'), '"\ufeff\\"café\\""'],
    ['a Buffer in a Mongoose document', { b: 'string' }, new Stored({ b: Buffer.from('é') }), '{"b":"é"}'],
    ['a Uint8Array', 'string', new TextEncoder().encode('é'), '"é"'],
    [
      'a Buffer further in a union',
      oneOf({ n: 'integer', x: 'integer' }, { n: 'string' }),
      { n: Buffer.from('a'), x: 1 },
      '{"n":"a"}',
    ],
    ['a Buffer under any', 'any', Buffer.from('a'), '{"type":"Buffer","data":[97]}'],
  ])('%s is written', ([, a, value, text]) => expect(toJson({ a: value }, { a })).toBe(`{"a":${text}}`));

  test('is converted in strict mode', () => {
    const row = { price, small: Decimal128.fromString('1E-8'), count: Long.fromInt(5) };
    expect(strictly(row, { price: 'number', small: 'decimal', count: 'integer' })).toEqual({
      price: 12.5,
      small: '0.00000001',
      count: 5,
    });
  });

  test.for([
    ...['secret', '1e5', '12 secret', 'secret 12', '1.', '', 12].map((text) => ['string', saying(text)]),
    ['string', Object.create(null)],
    ['string', [5]],
    ['string', new Int32Array([5])],
    ['integer', Buffer.from('5')],
    ['string', { type: 'Buffer', data: 'secret' }],
    ['string', { type: 'Other', data: [97] }],
    ['decimal', Decimal128.fromString('NaN')],
  ])('no other toString is used (%#)', ([a, value]) => {
    expect(() => toJson({ a: value }, { a })).toThrow(/a is (an object|a list), where the schema has a single value$/);
  });

  test('a Buffer that is not UTF-8 is an error that says to encode it', () => {
    expect(() => toJson({ a: Buffer.from([0xff]) }, { a: 'string' })).toThrow(
      /a holds bytes that are not UTF-8 text; encode them/,
    );
  });
});

test('a NULL column is written by the only alternative that has the row’s keys', () => {
  const Result = oneOf({ id: need('integer'), name: need('string') }, { error: 'string' });
  const row = { id: 1, name: null, hash: 'secret' };
  expect(toJson({ one: row, all: [row] }, { one: Result, all: [Result] })).toBe(
    '{"one":{"id":1,"name":null},"all":[{"id":1,"name":null}]}',
  );
});
