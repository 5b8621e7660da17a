import {
  cast,
  castAsync,
  castQuery,
  defineSchema,
  json,
  lazy,
  mapOf,
  oneOf,
  toJsonSchema,
  toQuery,
  tupleOf,
  variants,
} from '@paramcast/core';
import { de } from '@paramcast/core/locales';
import { describe, expect, test, vi } from 'vitest';
import { AS_JSON, check, fails, many, messagesOf, need, nested } from '../support/casts.js';

/** The answer for a value in a field, at the root, and in a row. */
function gives(field, sent, expected) {
  check({ v: sent }, { v: field }, { v: expected });
  check({ rows: [{ v: sent }] }, { rows: [{ v: field }] }, { rows: [{ v: expected }] });
  check(sent, field, expected, AS_JSON);
}

describe('a value tries its own type first', () => {
  test.for([
    [oneOf(['string'], ['integer']), [1, 2]],
    [oneOf(['string'], [['integer']]), [[1], [3]]],
    [oneOf(tupleOf('string', 'string'), tupleOf('string', 'boolean')), ['a', true]],
    [oneOf(mapOf('string'), mapOf('number')), { a: 1.5 }],
    [oneOf({ n: 'string' }, { n: 'integer' }), { n: 1 }],
    [oneOf([{ n: 'string' }], [lazy(() => ({ n: 'integer' }))]), [{ n: 1 }]],
    [oneOf(['string'], ['integer'], [oneOf('integer', 'boolean')]), [1, true]],
    [oneOf({ a: 'any', b: 'integer' }, { a: 'integer' }), { a: 1, b: 2 }],
  ])('keeps a value that already has the type of an alternative (%#)', ([field, sent]) => gives(field, sent, sent));

  test('but is converted where that fails, or where no other alternative has its type', () => {
    gives(oneOf(['string'], ['integer']), [1, 'a'], ['1', 'a']);
    gives(oneOf({ id: 'string', name: 'string' }, { name: 'string' }), { id: 5, name: 'x' }, { id: '5', name: 'x' });
  });

  test('text goes by the order written', () => {
    check('v=1&v=2', { v: oneOf(['string'], ['integer']) }, { v: ['1', '2'] });
    check('v[n]=1', { v: oneOf({ n: 'integer' }, { n: 'string' }) }, { v: { n: 1 } });
  });
});

describe('an object that declares no key that was sent', () => {
  const AOrB = oneOf({ a: 'integer' }, { b: 'integer' });

  test('is passed over for one that does', () => {
    gives(AOrB, { b: 1 }, { b: 1 });
    gives(oneOf(oneOf({ a: 'integer' }, { c: 'integer' }), { b: 'integer' }), { b: 1 }, { b: 1 });
    gives(oneOf({ a: 'integer' }, { b: { type: 'integer', aliases: ['p'] } }), { p: 1 }, { b: 1 });
    check('v[b]=1', { v: AOrB }, { v: { b: 1 } });
    check('b[c]=1', oneOf({ a: 'integer' }, { b: { c: 'integer' } }), { b: { c: 1 } });
    expect(messagesOf({ v: { a: 'x' } }, { v: AOrB })).toEqual(['v.a must be an integer']);
  });

  test('gives way to a map, and otherwise passes', () => {
    gives(oneOf({ a: 'integer' }, mapOf('integer')), { b: 1 }, { b: 1 });
    gives(oneOf({ a: { type: 'integer', default: 1 } }, mapOf('integer')), {}, { a: 1 });
    gives(AOrB, { c: 1 }, {});
    gives(AOrB, {}, {});
  });
});

test('objects with a literal key are told apart without a try', () => {
  const func = vi.fn(() => true);
  const shape = (kind) => ({ kind: need('string', { in: [kind] }), n: { type: 'integer', func } });
  const v = oneOf(shape('a'), shape('b'));
  check({ v: { kind: 'b', n: 1 } }, { v }, { v: { kind: 'b', n: 1 } });
  expect(func).toHaveBeenCalledTimes(1);
  expect(messagesOf({ v: { kind: 'b', n: 'x' } }, { v })).toEqual(['v.n must be an integer']);
});

test('a union in a query reads each of its spellings', () => {
  const List = defineSchema({ id: oneOf('string', ['string']), at: oneOf('integer', ['integer'], { gte: 'integer' }) });
  check('id=a&at=1', List, { id: 'a', at: 1 });
  check('id[]=a&at[gte]=1', List, { id: ['a'], at: { gte: 1 } });
  check('id=a&id[]=b&at[]=1', List, { id: ['a', 'b'], at: [1] });
  check('at[gte]=1&at[]=2', List, fails('at:oneOf'));
});

test('the text null is null for a nullable union, though an alternative would take it', () => {
  const Note = oneOf('string', { text: 'string' });
  check('a=null&b=null', defineSchema({ a: { type: Note, nullable: true }, b: Note }), { a: null, b: 'null' });
});

describe('the tag of variants', () => {
  const branches = { 1: { a: 'string' }, 2: { b: 'string' } };

  test('is cast by its field, as the names are', () => {
    gives(variants('op', branches, { tag: 'integer' }), { op: '2', b: 'x' }, { op: 2, b: 'x' });
    gives(variants('op', branches), { op: 2 }, { op: '2' });
    check('v[ok]=on', { v: variants('ok', { true: {}, false: {} }, { tag: 'boolean' }) }, { v: { ok: true } });
    const Strict = defineSchema({ v: variants('op', branches, { tag: 'integer' }) }, { coerce: false });
    check({ v: { op: 1 } }, Strict, { v: { op: 1 } });
    check({ v: { op: '1' } }, Strict, fails('v.op:type'));
    expect(toQuery({ v: { op: 1, a: 'x' } }, { v: variants('op', branches, { tag: 'integer' }) })).toBe(
      'v%5Bop%5D=1&v%5Ba%5D=x',
    );
  });

  test('can have a default or a fallback', () => {
    const Op = variants('op', branches, { tag: { type: 'integer', default: 2, fallback: 1 } });
    gives(Op, { b: 'x' }, { op: 2, b: 'x' });
    gives(Op, { op: 7, a: 'x' }, { op: 1, a: 'x' });
    expect(toJsonSchema(Op).oneOf.map(({ required }) => required)).toEqual([['op'], undefined]);
  });

  test('calls each callback once', () => {
    const [castFunc, func] = [vi.fn((text) => text.slice(1)), vi.fn(() => true)];
    check('op=v2', variants('op', branches, { tag: { type: 'integer', castFunc, func } }), { op: 2 });
    expect([castFunc.mock.calls.length, func.mock.calls.length]).toEqual([1, 1]);
  });

  test('has its error under the key that was sent', () => {
    check(
      { v: { pay_kind: 'x' } },
      defineSchema({ v: variants('payKind', { card: {} }) }, { keyCase: 'any' }),
      fails('v.pay_kind:in'),
    );
  });

  test.for([
    [{ a: {} }, 'integer', /"a" is no value for the tag/],
    [{ 1: {}, '01': {} }, 'integer', /same tag/],
    [branches, ['integer'], /single value/],
    [branches, { type: 'integer', into: String }, /cannot have into/],
    [branches, { type: 'integer', default: 3 }, /default fails/],
  ])('is refused where it cannot work (%#)', ([shapes, tag, message]) => {
    expect(() => defineSchema({ v: variants('op', shapes, { tag }) })).toThrow(message);
  });
});

describe('oneOf says why', () => {
  const reasonsOf = (sent, field, options) => {
    const [{ code, path, message, params }] = cast({ x: sent }, { x: field }, options).errors;
    expect([code, path]).toEqual(['oneOf', ['x']]);
    return [message, params.errors?.map((error) => `${error.path.join('.')}:${error.code}`)];
  };
  const range = oneOf('integer', { gte: 'integer', lte: 'integer' });
  const UNSURE = [expect.stringMatching(/^x (does|must) /), undefined];

  test.for([
    [{ gte: 'a', lte: 'b' }, range, ['x.gte must be an integer', ['x.gte:type', 'x.lte:type']]],
    ['a', { type: range, label: 'Age' }, ['Age must be an integer', ['x:type']]],
    ['0', oneOf({ type: 'integer', min: 1 }, 'uuid'), ['x must be at least 1', ['x:min']]],
    [
      { b: 0 },
      oneOf({ a: need('integer') }, { b: { type: 'integer', min: 1 } }),
      ['x.b must be at least 1', ['x.b:min']],
    ],
    ['a', { type: range, message: 'No' }, ['No', ['x:type']]],
    ['a', oneOf('integer', 'uuid'), UNSURE],
    [[1, 2], range, UNSURE],
  ])('gives the reasons for refusing %j', ([sent, field, expected]) =>
    expect(reasonsOf(sent, field)).toEqual(expected),
  );

  test('in the call’s language', () => {
    expect(reasonsOf('a', range, { messages: de })[0]).toBe('x muss eine ganze Zahl sein');
  });

  test('a recursion calls each rule once, and lists a bounded number of reasons', () => {
    const func = vi.fn(() => false);
    const Tree = oneOf({ type: 'integer', func }, { a: lazy(() => Tree), b: lazy(() => Tree) });
    const grow = (depth) => (depth === 0 ? 1 : { a: grow(depth - 1), b: grow(depth - 1) });
    const [error] = cast({ x: grow(10) }, { x: Tree }).errors;
    expect(error.message).toBe(`x${'.a'.repeat(10)} is invalid`);
    expect(func).toHaveBeenCalledTimes(1024);
    expect(JSON.stringify(error).match(/"code"/g).length).toBeLessThan(300);
  });
});

test('the reasons of a whole result share one budget, and every error keeps its message', () => {
  const Rows = defineSchema({ rows: [oneOf('boolean', ['integer'])] }, { limits: { errors: 4 } });
  const { errors } = cast({ rows: many(9, () => ['x', 'y', 'z']) }, Rows);
  expect(errors.map(({ params }) => params.errors?.length)).toEqual([3, 1, undefined, undefined]);
  expect(errors[3].message).toBe('rows[3][0] must be an integer');
});

describe('an alternative that outdoes the first', () => {
  const keep = (shape) => defineSchema(shape, { unknown: 'keep' });

  test.for([
    [oneOf({ a: 'integer' }, { a: 'integer', b: 'integer' }), { a: 1, b: 2 }],
    [oneOf({ a: 'integer' }, { b: 'integer' }, { a: 'integer', c: 'integer' }), { a: 1, b: 2, c: 3 }, { a: 1, c: 3 }],
    [oneOf({ a: 'integer' }, { b: 'integer', c: 'integer' }), { a: 1, b: 2, c: 3 }, { a: 1 }],
    [oneOf({ a: 'integer' }, { a: 'integer', b: 'integer' }), { a: 1, b: 'x' }, { a: 1 }],
    [oneOf([{ a: 'integer' }], [{ b: 'integer' }]), [{ b: 1 }]],
    [oneOf({ in: { a: 'integer' } }, { in: { a: 'integer', b: 'integer' } }), { in: { a: 1, b: 2 } }],
    [oneOf({ n: 'decimal', unit: 'string' }, { n: 'number' }), { n: 5, unit: 'm' }, { n: '5', unit: 'm' }],
    [oneOf(variants('k', { x: {}, y: { a: 'integer' } }), { k: 'string', a: 'string' }), { k: 'x', a: 'a' }],
    [oneOf({ a: 'integer' }, mapOf('integer')), { a: 1, b: 2 }, { a: 1 }],
    [oneOf(mapOf('string'), { a: 'integer' }), { a: '1' }],
    [oneOf({ a: 'integer' }, keep({})), { b: 1 }],
    [oneOf({ code: need('integer') }, keep({})), { code: 'x', b: 1 }],
    [oneOf({ a: 'integer' }, keep({ a: 'integer', b: 'integer' })), { a: 1, b: 2, c: 3 }],
  ])('picks the alternative that fits best (%#)', ([field, sent, expected = sent]) => gives(field, sent, expected));

  test('is waited for, and each callback runs once', async () => {
    const calls = [];
    const checked = (name) => ({ type: 'integer', func: async () => calls.push(name) > 0 });
    const v = oneOf({ a: checked('first') }, { b: checked('second') }, { a: checked('third'), c: 'integer' });
    expect((await castAsync({ v: { a: 1, b: 2, c: 3 } }, { v })).value).toEqual({ v: { a: 1, c: 3 } });
    expect(calls).toEqual(['first', 'third']);
  });

  test('does not make a recursion try its children again at each level', () => {
    const func = vi.fn(() => true);
    const [kid, n] = [lazy(() => Node), { type: 'integer', func }];
    const Node = oneOf({ kid, n }, { other: 'integer' }, { kid, n, more: 'integer' });
    expect(
      cast(
        nested(20, (inner) => ({ kid: inner, n: 1, other: 1, more: 1 }), {}),
        Node,
      ).ok,
    ).toBe(true);
    expect(func).toHaveBeenCalledTimes(40);
  });
});

test('a union cannot be its own alternative', () => {
  const Loop = oneOf(
    { a: 'integer' },
    oneOf(
      'integer',
      lazy(() => Loop),
    ),
  );
  expect(() => cast({ v: { b: 1 } }, { v: Loop })).toThrow(/cannot be its own alternative/);
});

test('an alternative outdoes another through JSON text, and through a castFunc', () => {
  const [A, AB, B] = [{ a: 'string' }, { a: 'string', b: 'string' }, { b: 'string' }];
  const both = { a: '1', b: '2' };
  const query = `f=${JSON.stringify(both)}`;
  expect(castQuery(query, { f: oneOf('integer', json(A), json(B), json(AB), 'string') }).value).toEqual({ f: both });
  expect(castQuery(query, { f: oneOf('string', json(A), json(AB)) }).value).toEqual({ f: JSON.stringify(both) });
  expect(cast({ f: both }, { f: oneOf(A, { type: AB, castFunc: (sent) => sent }) }).value).toEqual({ f: both });
});

test.for(['a[1]=5', 'a[1]=5&a[2]=6', 'a[2]=x', 'b[c][1]=5'])(
  'castQuery and parsed pairs agree on a union of a list and an object with numeric keys: %s',
  (query) => {
    const union = oneOf({ 1: 'integer', 2: 'integer' }, ['integer']);
    const schema = defineSchema({ a: union, b: { c: union } });
    expect(castQuery(query, schema)).toEqual(cast(new URLSearchParams(query), schema));
  },
);
