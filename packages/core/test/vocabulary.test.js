// Fallbacks, references to an enclosing object, blank groups, a `oneOf`'s reasons and `keepValid`.
import {
  cast,
  castAsync,
  castQuery,
  defineSchema,
  invalid,
  lazy,
  mapOf,
  oneOf,
  ref,
  SchemaError,
} from '@paramcast/core';
import { de } from '@paramcast/core/locales';
import { describe, expect, test, vi } from 'vitest';
import { check, fails, messagesOf } from './support.js';

const need = (type) => ({ type, required: true });

describe('fallback', () => {
  const page = { type: 'integer', min: 1, fallback: '1' };

  test.for([
    ['page=3', page, { page: 3 }],
    ['page=x', page, { page: 1 }],
    ['page=0', page, { page: 1 }],
    ['page=2&page=3', page, { page: 1 }],
    ['page=', page, {}],
    ['page=', { ...page, required: true }, fails('page:required')],
    ['', { ...page, when: { required: true } }, fails('page:required')],
    [`page=${'1'.repeat(5000)}`, page, fails('page:limit')],
    ['page=3', { ...page, func: (n) => n < 3, into: (n) => n * 10 }, { page: 10 }],
    ['page=x', { ...page, fallback: (ctx) => ctx.path.length + 1 }, { page: 2 }],
    ['page=x', { ...page, nullable: true, fallback: null }, { page: null }],
    ['page=x', { ...page, nullable: true, fallback: null, when: { nullable: false } }, fails('page:null')],
    ['page=2,x', [page], { page: [2, 1] }],
    ['page=2,x', { type: ['integer'], fallback: [] }, { page: [] }],
    ['page[n]=x', { type: { n: 'integer' }, fallback: { n: '7' } }, { page: { n: 7 } }],
    ['page[3]=1', { type: [{ type: 'integer', into: () => invalid() }], fallback: [] }, fails('page.3:custom')],
  ])('%#', ([text, field, expected]) => check(text, { page: field }, expected));

  test('its rules see later siblings, and siblings see what stands in', async () => {
    const Range = defineSchema({
      low: { type: 'integer', max: ref('page') },
      page: { ...page, max: ref('pages'), func: async (n) => n !== 4 },
      pages: 'integer',
    });
    expect((await castAsync({ page: 3, low: 2, pages: 5 }, Range)).value).toEqual({ low: 2, page: 3, pages: 5 });
    for (const sent of [9, 4])
      expect((await castAsync({ page: sent, low: 2, pages: 5 }, Range)).errors).toMatchObject([{ path: ['low'] }]);
  });

  test('a rule that waits never finds its own field among the siblings', async () => {
    const seen = [];
    await castAsync(
      { page: 3, q: 'a' },
      { page: { ...page, func: async (n, data) => seen.push(data) && n === 1 }, q: 'string' },
    );
    expect(seen).toEqual([{ q: 'a' }, { q: 'a' }]);
  });

  test('nor does one that waits for its turn to check the fallback', async () => {
    const func = [async () => false, (_, data) => 'page' in data];
    const { errors } = await castAsync(
      { page: 'x' },
      defineSchema({ page: { ...page, func } }, { limits: { concurrency: 1 } }),
    );
    expect(errors).toHaveLength(2);
  });

  test('lazy items under it see the siblings too', () => {
    const item = lazy(() => ({ type: 'integer', max: ref('cap') }));
    check('ns=9&cap=1', { ns: { type: [item], fallback: [] }, cap: 'integer' }, { ns: [], cap: 1 });
  });

  test('a PATCH still cannot clear the field', () =>
    check('page=', defineSchema({ page }).partial(), fails('page:blank')));
});

describe('unique by fields', () => {
  const line = { sku: { type: 'string', as: 'code', into: () => 'same' }, price: 'decimal', n: 'integer' };

  test.for([
    [
      'sku',
      [
        { sku: 'a', n: 1 },
        { sku: 'a', n: 2 },
      ],
      false,
    ],
    ['sku', [{ sku: 'a' }, { sku: 'b' }, {}, {}], true],
    ['price', [{ price: '1.0' }, { price: '1.00' }], false],
    [['sku', 'n'], [{ sku: 'a', n: 1 }, { sku: 'a', n: 2 }, { sku: 'a' }], true],
    [['sku', 'n'], [{ n: 1 }, { n: 1 }], false],
  ])('%j of %j', ([unique, lines, ok]) => {
    for (const type of [[line], [lazy(() => line)]]) expect(cast({ lines }, { lines: { type, unique } }).ok).toBe(ok);
    expect(cast({ lines: { ...lines } }, { lines: { type: mapOf(line), unique } }).ok).toBe(ok);
  });
});

test('nullable: false under a condition', () => {
  const shape = {
    publish: 'boolean',
    folder: { type: 'integer', nullable: true, when: { if: 'publish', nullable: false } },
  };
  check('publish=1&folder=', shape, fails('folder:null'));
  check('publish=1', shape, { publish: true });
  check('folder=', shape, { folder: null });
});

describe('../', () => {
  const Line = defineSchema({
    n: { type: 'integer', max: ref('../cap') },
    parts: mapOf({ m: { type: 'integer', max: ref('../../cap'), when: { if: { '../n': 2 }, required: true } } }),
  });
  const Order = defineSchema({ cap: { type: 'integer', label: 'the cap' }, lines: [Line] });

  test.for([
    ['lines[0][n]=9', { lines: [{ n: 9 }] }],
    ['lines[0][n]=5&lines[4][n]=6&cap=5', fails('lines.4.n:max')],
    ['cap=5&lines[0][parts][a][m]=6', fails('lines.0.parts.a.m:max')],
    ['lines[0][n]=2&lines[0][parts][a][m]=', fails('lines.0.parts.a.m:required')],
    ['cap=x&lines[0][n]=9', fails('cap:type')],
  ])('%s', ([text, expected]) => check(text, Order, expected));

  test('the message names the field', () => {
    expect(messagesOf({ cap: 1, lines: [{ n: 2 }] }, Order)).toEqual(['lines[0].n must be at most the cap']);
  });

  test('it waits for a value that waits', async () => {
    const shape = { cap: oneOf({ type: 'integer', func: async () => true }), lines: [Line] };
    expect((await castAsync({ cap: 1, lines: [{ n: 2 }] }, shape)).errors).toMatchObject([{ code: 'max' }]);
  });

  test('a schema that needs an enclosing one says so when it is used alone', () => {
    expect(() => cast({}, Line)).toThrow(/"n".*needs an enclosing object/);
  });

  test('for plain items at the root, it is the object that holds the list', () => {
    check('cap=1&ns=1,2', { cap: 'integer', ns: [{ type: 'integer', max: ref('../cap') }] }, fails('ns.1:max'));
  });
});

describe('allBlank', () => {
  const row = { sku: need('string'), gift: 'checkbox', size: { n: 'integer' }, tags: ['string'], photo: 'file' };
  const Form = defineSchema(
    { home: { city: need('string') }, rows: [row] },
    { allBlank: 'absent', emptyValues: ['-'] },
  );

  test.for([
    ['home[city]=+', {}],
    ['rows[0][sku]=-&rows[0][gift]=0&rows[0][size][n]=&rows[0][tags][]=', { rows: [] }],
    [{ home: { city: null }, rows: [{ sku: '', photo: new File([], '') }] }, { rows: [] }],
    ['rows[0][sku]=&rows[1][sku]=&rows[1][gift]=0&rows[1][gift]=1', fails('rows.1.sku:required')],
    ['rows[0][sku]=&rows[0][size][n]=0', fails('rows.0.sku:required')],
    [{ home: { city: '', other: 'x' } }, fails('home.city:required')],
  ])('%j', ([input, expected]) => check(input, Form, expected));

  test('a null or an unticked box that clears something is no blank', () => {
    const Patch = defineSchema(
      { a: { n: { type: 'integer', nullable: true } }, b: { on: 'checkbox' } },
      { allBlank: 'absent' },
    ).partial();
    check({ a: { n: null }, b: { on: false } }, Patch, { a: { n: null }, b: { on: false } });
  });

  test('on a field, and never on the root', () => {
    check(
      'a[n]=&b[n]=',
      { a: { type: { n: need('integer') }, allBlank: 'absent', required: true }, b: { n: 'integer' } },
      fails('a:required'),
    );
    check('n=', defineSchema({ n: need('integer') }, { allBlank: 'absent' }), fails('n:required'));
  });
});

describe('controls', () => {
  const Note = defineSchema(
    { text: 'string', tags: mapOf(['string']), extra: 'any', raw: { type: 'string', controls: 'allow' }, n: 'integer' },
    { controls: 'reject' },
  );

  test.for(['\0', '\x1b', '\x7f', '\x85', '\ud800'])('%j is refused wherever text is read', (mark) => {
    const sent = { text: `a${mark}`, tags: { [`k${mark}`]: [`a${mark}`] }, extra: [{ a: mark }], raw: mark };
    check(sent, Note, fails('text:controls', `tags.k${mark}.0:controls`, 'tags:controls', 'extra:controls'));
  });

  test('tab, line ends and emoji pass, and free text still keeps a blank', () => {
    for (const text of ['a\t\r\n😀', '']) check({ text }, Note, { text });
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
  ])('%j', ([sent, field, expected]) => expect(reasonsOf(sent, field)).toEqual(expected));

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

describe('keepValid', () => {
  const Form = defineSchema(
    {
      age: { type: 'integer', from: 'a', as: 'years', into: String },
      rows: [{ n: { type: 'integer', min: 1, into: String } }],
      size: { type: 'integer', default: 2, max: 5 },
    },
    { func: ({ size }) => (size !== 3 && size !== 4) || invalid({ path: [size === 3 ? 'size' : 'age'] }) },
  );

  test.for([
    ['a=1&rows[0][n]=1&size=9', { age: 1, rows: [{ n: 1 }] }],
    ['a=1&rows[0][n]=0', { age: 1, size: 2 }],
    ['a=1&size=3', { age: 1 }],
    ['a=1&size=4', { size: 4 }],
    ['a=1', undefined],
  ])('%s', ([text, valid]) => expect(castQuery(text, Form, { keepValid: true }).valid).toEqual(valid));

  test('it waits for async rules, and leaves out what abortEarly left unchecked', async () => {
    const shape = { a: 'integer', b: 'integer', c: { type: 'integer', func: async (n) => n > 0 } };
    const validOf = async (options) =>
      (await castAsync({ a: 1, b: 'x', c: 1 }, shape, { keepValid: true, ...options })).valid;
    expect([await validOf(), await validOf({ abortEarly: true })]).toEqual([{ a: 1, c: 1 }, { a: 1 }]);
  });
});

test('under endOfDay, a bare date in a lower bound is the start of its day', () => {
  const until = { type: 'datetime', endOfDay: true, min: ref('from'), max: '2024-03-06' };
  for (const sent of ['2024-03-05T00:00Z', '2024-03-06'])
    expect(cast({ from: '2024-03-05', until: sent }, { from: 'date', until }).ok).toBe(true);
});

const capped = { n: { type: 'integer', max: ref('../cap') } };

test.for([
  [{ a: { type: 'integer', min: 1, fallback: 0 } }, /"a".*its fallback fails/],
  [
    { a: { type: 'integer', max: ref('b'), fallback: 0 }, b: { type: 'integer', max: ref('a'), fallback: 0 } },
    /"a".*"b".*before/,
  ],
  [{ a: { type: [{ sku: 'string' }], unique: 'sk' } }, /"a".*unknown field "sk"/],
  [{ a: { type: ['string'], unique: 'sku' } }, /"a".*no objects/],
  [{ a: { type: 'string', when: { nullable: true } } }, /"a".*only be false/],
  [{ a: [capped], cap: 'integer' }, /"a\[\].n".*before "a"/],
  [{ cpa: 'integer', a: capped }, /"a.n".*unknown sibling field "cap"/],
  [{ cap: 'integer', a: oneOf(capped) }, /"a.n".*out of a oneOf/],
  [{ a: { type: 'integer', allBlank: 'absent' } }, /"a".*does not suit/],
  [{ a: { type: 'integer', controls: 'reject' } }, /"a".*does not suit/],
  [{ a: { type: 'date', endOfDay: true } }, /"a".*does not suit/],
  [{ a: { type: 'datetime', offset: true } }, /"a".*offset must be/],
  [{ day: 'date', a: { type: 'month', min: ref('day') } }, /"a".*cannot be compared/],
])('a wrong use is refused: %#', ([shape, message]) => {
  expect(() => defineSchema(shape)).toThrow(SchemaError);
  expect(() => defineSchema(shape)).toThrow(message);
});
