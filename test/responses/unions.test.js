// Which alternative of a union writes a value. The keys that only one alternative declares show which it was.
import { defineSchema, mapOf, oneOf, toJson, tupleOf, variants } from '@paramcast/core';
import { fromStandard } from '@paramcast/core/standard';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';
import { need } from '../support/casts.js';

const hash = 'secret';
const listed = (type, ...values) => ({ type, in: values });
const literal = (type, ...values) => need(type, { in: values });
const wrapped = (value) => ({ toJSON: () => value });

/** The first alternative lets `hash` out, and the second does not. */
const either = (one, other) => oneOf({ id: 'integer', a: one, hash: 'string' }, { id: 'integer', a: other });

/** Both alternatives have the same keys, in an order that shows which one was chosen. */
const inOrder = (one, other) => oneOf({ a: one, z: 'integer' }, { z: 'integer', a: other });

describe.for([false, true])('with strict: %s', (strict) => {
  const written = (value, schema) => JSON.parse(toJson(value, schema, { strict }));

  test.for([
    ['a literal behind toJSON', literal('string', 'x', 'y'), wrapped('y'), true],
    ['another literal behind toJSON', literal('string', 'x', 'y'), wrapped('w'), false],
    ['a bigint that is listed', literal('bigint', 1n, 2n), 2n, true],
    ['a bigint that is not listed', literal('bigint', 1n, 2n), 3n, false],
    ['a number beside listed text', literal('string', '1'), 1, false],
    ['an object beside a literal', literal('boolean', true), { b: 1 }, false],
    ['null for an optional literal', listed('string', 'x'), null, true],
    ['null for a required literal', literal('string', 'x'), null, false],
    ['null for a required key', need('string'), null, false],
    ['null for an optional key', 'string', null, true],
    ['null for a required key that takes anything', need('any'), null, true],
    ['a word for a number', 'integer', 'word', false],
    ['a word for a nullable number', { type: 'integer', nullable: true }, 'word', false],
    ['a word that starts with true', 'boolean', 'truest', false],
    ['a word that ends in false', 'boolean', 'unfalse', false],
    ['a word for anything', 'any', 'word', true],
    ['digits for a number', 'integer', '12', true],
    ['a missing key that has a default', { type: 'string', default: 'x' }, undefined, true],
    ['a missing key that is required', need('string'), undefined, false],
  ])('%s keeps or skips its alternative', ([, field, a, isKept]) => {
    expect('hash' in written({ id: 1, a, hash }, either(field, 'any'))).toBe(isKept);
  });

  test('an object with an unlisted value in an optional key is used only if no other is as near', () => {
    const Draft = defineSchema({ id: need('integer'), status: listed('string', 'draft') });
    const value = { id: 1, status: 'gone', hash };
    expect(written(value, oneOf(Draft, { why: need('string') }, mapOf('any')))).toEqual({ id: 1, status: 'gone' });
    expect(written(value, oneOf(Draft, { id: 'integer' }))).toEqual({ id: 1 });
    expect(() => written(value, oneOf(Draft, Draft.extend({ hash: 'string' })))).toThrow('fits no alternative');
  });

  test('a tuple is chosen by its length', () => {
    const Pairs = oneOf(tupleOf({ a: 'integer' }, 'integer'), [{ b: 'integer' }]);
    const item = { a: 1, b: 2 };
    expect(written([item, 1], Pairs)).toEqual([{ a: 1 }, 1]);
    expect(written([item], Pairs)).toEqual([{ b: 2 }]);
    expect(written([item, item, item], Pairs)).toEqual([{ b: 2 }, { b: 2 }, { b: 2 }]);
    const Exact = oneOf(tupleOf('integer'), tupleOf('integer', 'integer'));
    for (const list of [[], [1, 2, 3]]) expect(() => written(list, Exact)).toThrow('fits no alternative');
  });

  test('an alternative that needs no default wins over one that does', () => {
    const Defaulted = oneOf(
      { a: 'integer', b: { type: 'integer', default: 0 } },
      { b: 'integer', a: 'integer', c: 'integer' },
    );
    expect([{ a: 1 }, { a: 1, b: 2 }].map((value) => toJson(value, Defaulted, { strict }))).toEqual([
      '{"a":1}',
      '{"a":1,"b":2}',
    ]);
  });

  test('a value that cannot be written does no harm under a key that the chosen alternative leaves out', () => {
    const Result = oneOf({ id: need('integer') }, { k: literal('string', 'x') });
    expect(written({ id: 1, k: Promise.resolve() }, Result)).toEqual({ id: 1 });
    const failing = { toJSON: () => JSON.parse('{') };
    expect(() => written({ id: 1, k: failing }, Result)).toThrow(SyntaxError);
    expect(written({ id: 1, other: failing }, oneOf({ id: 'integer' }, { id: 'integer', k: 'string' }))).toEqual({
      id: 1,
    });
  });

  test('an empty object is no map, and an object with a catchall is none either', () => {
    expect(written({ hash }, oneOf({}, { id: need('integer') }))).toEqual({});
    const Open = fromStandard(z.object({ id: z.int() }).catchall(z.string()));
    expect(() => written({ hash }, oneOf(Open, { why: need('string') }))).toThrow('fits no alternative');
  });

  test('any takes what no other alternative does, and keeps more than an object further in', () => {
    const Loose = oneOf({ id: need('integer') }, tupleOf({ id: 'integer' }), 'any');
    const values = [{ hash }, [{ hash }, 1], { id: 1, hash }, [{ id: 1, hash }]];
    expect(written(values, [Loose])).toEqual([{ hash }, [{ hash }, 1], { id: 1 }, [{ id: 1 }]]);
    expect(written({ a: { b: 1 } }, oneOf({ a: { c: 'integer' } }, { a: 'any' }))).toEqual({ a: { b: 1 } });
    expect(written({ a: { b: 1, hash } }, oneOf({ a: { b: 'integer' } }, { a: 'any' }))).toEqual({ a: { b: 1 } });
  });

  test('a Buffer further in chooses the alternative that has text', () => {
    expect(written({ a: Buffer.from('x') }, oneOf({ a: ['integer'] }, { a: 'string' }))).toEqual({ a: 'x' });
  });

  test('a tag may be a bigint or have a toJSON, and only a default stands for a missing one', () => {
    const Counted = variants('k', { 1: {}, 2: { n: 'integer' } }, { tag: 'bigint' });
    expect(
      written(
        [
          { k: 2n, n: 1 },
          { k: wrapped('1'), n: 1 },
        ],
        [Counted],
      ),
    ).toEqual([{ k: '2', n: 1 }, { k: '1' }]);
    expect(() => written({ n: 1 }, Counted)).toThrow(new TypeError('toJson: k is required'));
    const tagged = (k, shape) => z.object({ k: z.literal(k).default(k), ...shape });
    expect(written({ hash }, fromStandard(z.union([tagged('a'), tagged('b', { hash: z.string() })])))).toEqual({
      k: 'a',
    });
  });

  test.for([
    z.union([z.object({ k: z.literal(1n) }), z.object({ k: z.literal(2n), hash: z.string() })]),
    z3.union([z3.object({ k: z3.literal(1n) }), z3.object({ k: z3.literal(2n), hash: z3.string() })]),
    toStandardJsonSchema(v.union([v.object({ k: v.literal(1n) }), v.object({ k: v.literal(2n), hash: v.string() })])),
    type({ k: '1n' }).or({ k: '2n', hash: 'string' }),
  ])('another library’s bigint literal is a tag (%#)', (schema) => {
    expect([1n, 2n].map((k) => written({ k, hash }, fromStandard(schema)).hash)).toEqual([undefined, hash]);
  });

  test('a sparse list has null in its gaps', () => {
    expect(written(Object.assign([], { 1: 1 }), oneOf([{ type: 'integer', nullable: true }], ['string']))).toEqual([
      null,
      1,
    ]);
  });
});

test('outside strict mode, the text true may be a boolean, and single values do not choose', () => {
  expect(toJson({ a: 'true', hash }, either('boolean', 'any'))).toBe('{"a":"true","hash":"secret"}');
  expect(toJson({ a: 1, z: 1 }, inOrder('string', 'integer'))).toBe('{"a":1,"z":1}');
  expect(toJson({ a: 1, z: 1 }, inOrder({ b: 'integer' }, 'string'))).toBe('{"z":1,"a":1}');
  expect(toJson({ a: null, hash }, either({ type: 'string', in: ['x'], default: 'x' }, 'any'))).toBe('{"a":null}');
});

test('null keeps an alternative whose nullable key has an into', () => {
  const field = (nullable) => need('string', { nullable, into: Number, jsonSchema: { type: 'number' } });
  expect([true, false].map((nullable) => toJson({ a: null, hash }, either(field(nullable), 'any')))).toEqual([
    '{"a":null,"hash":"secret"}',
    '{"a":null}',
  ]);
});

test.for([
  ['a value that needs no conversion', 'integer', 'string', '1', '{"z":1,"a":"1"}'],
  ['the first of two that convert it', 'integer', 'number', '1', '{"a":1,"z":1}'],
  ['the first of two that keep null', { type: 'integer', nullable: true }, 'any', null, '{"a":null,"z":1}'],
  ['the tuple that is long enough', tupleOf('integer'), ['integer'], [1], '{"a":[1],"z":1}'],
  ['a list where the tuple is too short', fromStandard(z.tuple([z.int()], z.int())), ['integer'], [], '{"z":1,"a":[]}'],
  ['the list whose items convert', ['boolean'], ['integer'], ['5'], '{"z":1,"a":[5]}'],
])('strict mode chooses %s', ([, one, other, a, text]) => {
  expect(toJson({ a, z: 1 }, inOrder(one, other), { strict: true })).toBe(text);
});

test('strict mode skips an alternative for a wrong type under a key that only it declares', () => {
  class Row {
    id = 1;
    hash = hash;
    get on() {
      return 5;
    }
  }
  expect(toJson(new Row(), oneOf({ id: 'integer', on: 'boolean' }, { id: 'integer' }), { strict: true })).toBe(
    '{"id":1}',
  );
});

test.for([false, true])('null is no value of a required literal, with strict: %s', (strict) => {
  const Result = oneOf({ k: literal('string', 'x') }, { why: need('string') });
  expect(() => toJson({ k: null }, Result, { strict })).toThrow('fits no alternative');
});

test('in strict mode a tag that has a default is still read through its toJSON', () => {
  const Tagged = variants('k', { a: {}, b: { hash: 'string' } }, { tag: { type: 'string', default: 'b' } });
  expect(toJson({ k: wrapped('a'), hash }, Tagged, { strict: true })).toBe('{"k":"a"}');
});

test('bytes that are not text are reported with their path from inside a union', () => {
  const schema = oneOf({ a: ['integer'] }, { a: { type: 'string', nullable: true } });
  expect(() => toJson({ a: Buffer.from([0xff]) }, schema)).toThrow('toJson: a holds bytes');
});
