import {
  defineField,
  defineSchema,
  defineType,
  lazy,
  mapOf,
  oneOf,
  SchemaError,
  toJson,
  tupleOf,
  variants,
} from '@paramcast/core';
import { fromStandard } from '@paramcast/core/standard';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';
import { need } from '../support/casts.js';

const strictly = (value, schema) => toJson(value, schema, { strict: true });
const fromValibot = (schema) => fromStandard(toStandardJsonSchema(schema));
const nullable = (type, options) => ({ type, nullable: true, ...options });
const literal = (type, value) => need(type, { in: [value] });

const day = '2024-03-05';
const midnight = '2024-03-05T00:00:00.000Z';
const morning = '2024-03-05T09:30:00.000Z';
const uuid = '0a1b2c3d-0000-4000-8000-00000000000f';

/** The places that a value can have, each with its path, a way to put a schema or value there, and its JSON. */
const PLACES = [
  ['a', (field) => ({ a: need(field) }), (a) => ({ a }), (text) => `{"a":${text}}`],
  ['[0]', (field) => [field], (item) => [item], (text) => `[${text}]`],
  ['[0]', (field) => tupleOf(field), (item) => [item], (text) => `[${text}]`],
  ['k', (field) => mapOf(field), (k) => ({ k }), (text) => `{"k":${text}}`],
  ['the value', (field) => defineField(field), (value) => value, (text) => text],
];

const Code = defineType({ name: 'code', cast: String, jsonSchema: () => ({ type: 'string', pattern: '^\\p{Lu}+$' }) });

describe('a single value', () => {
  test.for([
    ['integer', 12, '12'],
    ['integer', '12', '12'],
    ['integer', '-12.00', '-12'],
    ['integer', '100', '100'],
    ['integer', '007', '7'],
    ['integer', '1e3', '1000'],
    ['integer', '9007199254740991', '9007199254740991'],
    ['integer', 12n, '12'],
    ['number', 1.5, '1.5'],
    ['number', 2 ** 60, '1152921504606847000'],
    ['number', '52.50', '52.5'],
    ['number', '-0.0', '0'],
    ['number', '2.3333333333333333', '2.3333333333333333'],
    ['number', '-123456789012345000000', '-123456789012345000000'],
    ['number', new Decimal('1e-8'), '0.00000001'],
    ['boolean', false, 'false'],
    ['boolean', 0, 'false'],
    ['boolean', 1, 'true'],
    ['boolean', 1n, 'true'],
    ['string', 'a"b', '"a\\"b"'],
    ['string', 5n, '"5"'],
    ['string', new Date(morning), `"${morning}"`],
    ['string', Buffer.from('café'), '"café"'],
    ['bigint', 2n ** 63n, '"9223372036854775808"'],
    ['bigint', '-007', '"-007"'],
    ['bigint', 5, '"5"'],
    ['bigint', 2 ** 53 - 1, '"9007199254740991"'],
    ['bigint', 1e21, '"1000000000000000000000"'],
    ['bigint', '1.5E+10', '"15000000000"'],
    ['bigint', '1.234567890123456789e18', '"1234567890123456789"'],
    ['decimal', '12.50', '"12.50"'],
    ['decimal', 0.1 + 0.2, '"0.30000000000000004"'],
    ['decimal', -1e-7, '"-0.0000001"'],
    ['decimal', 5n, '"5"'],
    ['decimal', '1.50e1', '"15.0"'],
    ['naiveDate', day, `"${day}"`],
    ['naiveDate', new Date(day), `"${day}"`],
    ['naiveDate', new Date(2024, 2, 5), `"${day}"`],
    ['naiveDate', new Date(2024, 0, 1), '"2024-01-01"'],
    ['naiveDate', dayjs(day), `"${day}"`],
    ['date', day, `"${midnight}"`],
    ['date', new Date(day), `"${midnight}"`],
    ['datetime', new Date(morning), `"${morning}"`],
    ['datetime', '2024-03-05T23:59:59-23:59', '"2024-03-05T23:59:59-23:59"'],
    ['datetime', '2024-03-05T19:30:00.123456+09:00', '"2024-03-05T19:30:00.123456+09:00"'],
    ['naiveDatetime', '2024-03-05T09:30:00', '"2024-03-05T09:30:00"'],
    ['time', '09:30:00', '"09:30:00"'],
    ['uuid', uuid.toUpperCase(), `"${uuid.toUpperCase()}"`],
    ['email', 'ada@example.com', '"ada@example.com"'],
    ['url', new URL('git+ssh2://example.com/a'), '"git+ssh2://example.com/a"'],
    ['duration', { days: '2' }, '{"days":2}'],
    ['any', '12', '"12"'],
    ['any', 5n, '"5"'],
    ['any', [null, { a: null }, undefined], '[null,{"a":null},null]'],
    ['any', null, 'null'],
    [Code, 'ÉA', '"ÉA"'],
    [defineField({ type: 'decimal', jsonSchema: { type: 'number' } }), '1.50', '1.5'],
    [defineField({ type: 'datetime', jsonSchema: { format: 'date' } }), new Date(day), `"${day}"`],
    [defineField({ type: 'string', format: /^x$/, minLength: 5, in: ['xxxxx'] }), 'a', '"a"'],
    [defineField({ type: 'integer', min: 5 }), '1', '1'],
    [oneOf('integer', 'string'), '12', '"12"'],
    [oneOf('string', 'integer'), 12n, '12'],
    [oneOf('integer', 'string'), 2n ** 63n, '"9223372036854775808"'],
    [oneOf('boolean', 'integer'), 1, '1'],
    [oneOf('boolean', 'integer'), '1', '1'],
    [oneOf('decimal', 'boolean'), 1, '"1"'],
    [oneOf('integer', 'any'), '1', '"1"'],
    [oneOf({ id: 'integer' }, 'integer'), '1', '1'],
  ])('under %s, %o is written as %s in every place', ([field, value, text]) => {
    for (const [, schemaOf, placed, textOf] of PLACES)
      expect(strictly(placed(value), schemaOf(field))).toBe(textOf(text));
  });

  test.for([
    ...['', ' 1', '1 ', '+1', '0x10', '1.', '.5', '1,5', '1e', 'NaN', 'Infinity'].map((text) => [
      'number',
      text,
      'a number',
    ]),
    ['number', '9007199254740993', 'a number'],
    ['number', '1000000000000000.5e1', 'a number'],
    ['number', '1e400', 'a number'],
    ['number', '1e-99999', 'a number'],
    ['number', true, 'a number'],
    ['integer', 1.5, 'an integer'],
    ['integer', '1.5', 'an integer'],
    ['integer', '9007199254740992', 'an integer'],
    ['integer', '-9007199254740992', 'an integer'],
    ['integer', 2n ** 53n, 'an integer'],
    ['integer', false, 'an integer'],
    ['integer', new Date(0), 'an integer'],
    ['boolean', 2, 'a boolean'],
    ['boolean', '1', 'a boolean'],
    ['boolean', 'true', 'a boolean'],
    ['string', 5, 'text'],
    ['string', true, 'text'],
    ['bigint', 1.5, 'a bigint'],
    ['bigint', '1.5', 'a bigint'],
    ['bigint', 2 ** 53, 'a bigint'],
    ['decimal', 2 ** 60, 'a decimal'],
    ['decimal', '$12.50', 'a decimal'],
    ['decimal', new Date(0), 'a decimal'],
    ['naiveDate', new Date(morning), 'a day'],
    ['naiveDate', new Date(2024, 2, 5, 0, 0, 1), 'a day'],
    ['naiveDate', '2024-03-05T00:00:00.0004Z', 'a day'],
    ['naiveDate', '2024-02-30', 'a day'],
    ['naiveDate', '9999-12-31T23:00:00-01:00', 'a day'],
    ['naiveDate', 0, 'a day'],
    ['date', '2024-02-30', 'a date'],
    ['date', new Date('+010000-01-01'), 'a date'],
    ['date', 0, 'a date'],
    ['datetime', day, 'a date and time'],
    ...[
      '05 09:30:00Z',
      '05T09:30:00',
      '05T09:30Z',
      '05T24:00:00Z',
      '05T09:60:00Z',
      '05T09:30:00+09',
      '32T09:30:00Z',
      '05T09:30:00Z ',
      '05 T09:30:00Z',
    ].map((end) => ['datetime', `2024-03-${end}`, 'a date and time']),
    ['naiveDatetime', new Date(0), 'the type naiveDatetime'],
    ['month', day, 'the type month'],
    ...[`${uuid}0`, `0${uuid}`, 'secret'].map((text) => ['uuid', text, 'a UUID']),
    ['email', 'secret', 'the type email'],
    [Code, 'secret', 'the type code'],
    [oneOf('integer', 'boolean'), 'secret', 'an integer or a boolean'],
  ])('under %s, %o is an error that has the path and not the value', ([field, value, wanted]) => {
    const kind = typeof value === 'string' || value instanceof Date ? 'text' : `a ${typeof value}`;
    for (const [path, schemaOf, placed] of PLACES) {
      const message = `toJson: ${path} is ${kind} that cannot be written as ${wanted}`;
      expect(() => strictly(placed(value), schemaOf(field))).toThrow(new TypeError(message));
    }
  });

  test.for(['integer', 'number', 'decimal', 'any'])('NaN and Infinity are errors under %s, in both modes', (field) => {
    const Row = defineSchema({ n: field });
    for (const strict of [true, false]) {
      for (const n of [Number.NaN, Infinity])
        expect(() => toJson({ n }, Row, { strict })).toThrow('n is no finite number');
    }
  });
});

describe('null', () => {
  const User = defineSchema({ id: 'integer' });

  test.for(['string', User, ['string'], mapOf('string'), oneOf(User, 'string'), lazy(() => User)])(
    'is written only where the schema allows it (%#)',
    (field) => {
      expect(strictly({ a: null, b: { toJSON: () => null } }, { a: field, b: field })).toBe('{}');
      expect(strictly({ a: null, b: [null] }, { a: nullable(field), b: [nullable(field)] })).toBe(
        '{"a":null,"b":[null]}',
      );
      for (const [path, schemaOf, placed] of PLACES)
        expect(() => strictly(placed(null), schemaOf(field))).toThrow(
          `${path} is null, which the schema does not allow`,
        );
    },
  );

  test('takes the default, unless the key is nullable', () => {
    const schema = { a: { type: 'integer', default: 1 }, b: 'checkbox', c: nullable('integer', { default: 1 }) };
    expect(strictly({ a: null, b: null, c: null }, schema)).toBe('{"a":1,"b":false,"c":null}');
  });

  test('is a default only where the schema allows it', () => {
    expect(strictly({}, { a: nullable('integer', { default: null }) })).toBe('{"a":null}');
    expect(() => strictly({}, fromStandard(z.object({ a: z.string().default(null) })))).toThrow('a is required');
  });

  test('is refused where jsonSchema has taken it out of the document', () => {
    const list = nullable(['string'], { required: true, jsonSchema: { type: 'array' } });
    expect(() => strictly({ list: null }, { list })).toThrow('list is null');
  });

  test('stands for a gap in a list only where the schema allows it', () => {
    expect(strictly([undefined], [nullable('string')])).toBe('[null]');
    expect(() => strictly([undefined], ['string'])).toThrow('[0] is null');
  });
});

describe('a union', () => {
  const Result = oneOf(
    { ok: literal('boolean', true), n: 'integer' },
    { ok: literal('boolean', false), why: 'string' },
  );
  const inside = (...fields) => oneOf(...fields.map((x) => ({ data: { x } })));

  test.for([
    ['the type that needs no conversion', oneOf({ a: 'integer' }, { a: 'string' }), { a: '1' }, { a: '1' }],
    ['the first of two conversions', oneOf({ a: 'boolean' }, { a: 'decimal' }), { a: 1 }, { a: true }],
    [
      'the only type that fits',
      oneOf({ a: 'integer', b: 'string' }, { a: 'boolean' }),
      { a: true, b: 'x' },
      { a: true },
    ],
    ['the same further in', inside('integer', 'boolean'), { data: { x: true } }, { data: { x: true } }],
    ['a conversion further in', inside('boolean', 'integer'), { data: { x: '5' } }, { data: { x: 5 } }],
    ['null further in', inside(need('string'), nullable('string')), { data: { x: null } }, { data: { x: null } }],
    ['null before a key left out', inside('string', nullable('string')), { data: { x: null } }, { data: { x: null } }],
    ['a key left out before an error', inside(need('string'), 'string'), { data: { x: null } }, { data: {} }],
    [
      'a default before an error',
      inside(need('string'), { type: 'string', default: 'd' }),
      { data: { x: null } },
      { data: { x: 'd' } },
    ],
    ['the list that takes null', oneOf(['string'], [nullable('string')]), [null], [null]],
    ['the list that takes a gap', oneOf(['string'], [nullable('string')]), ['a', undefined], ['a', null]],
    ['the map that takes null', oneOf(mapOf('string'), mapOf(nullable('string'))), { a: null }, { a: null }],
    [
      'the list that is long enough',
      oneOf(fromStandard(z.tuple([z.int(), z.int()], z.int())), ['string']),
      ['1'],
      ['1'],
    ],
    ['any where nothing else fits', inside(['string'], 'any'), { data: { x: { a: 1 } } }, { data: { x: { a: 1 } } }],
    ['a converted tag', Result, { ok: 0, why: 'x', n: 1 }, { ok: false, why: 'x' }],
    [
      'a tag that is a count',
      variants('k', { 1: { a: 'integer' }, 2: {} }, { tag: 'integer' }),
      { k: '1', a: 1 },
      { k: 1, a: 1 },
    ],
    [
      'the default of a null tag',
      variants('k', { a: {}, b: {} }, { tag: { type: 'string', default: 'b' } }),
      { k: null },
      { k: 'b' },
    ],
    ['a converted literal', oneOf({ id: need('integer') }, { ok: literal('boolean', true) }), { ok: 1 }, { ok: true }],
    [
      'the default of a null literal',
      oneOf({ id: need('integer') }, { k: { type: 'string', in: ['a'], default: 'a' } }),
      { k: null },
      { k: 'a' },
    ],
  ])('chooses %s', ([, schema, value, expected]) => expect(strictly(value, schema)).toBe(JSON.stringify(expected)));

  test('names the wrong value when one alternative has the keys', () => {
    expect(() => strictly({ id: 'x' }, oneOf({ id: need('integer') }, { why: 'string' }))).toThrow('id is text');
    expect(() => strictly({ ok: 2 }, Result)).toThrow('ok is no known tag');
    expect(() => strictly({ ok: {} }, Result)).toThrow('ok is no known tag');
  });

  test('converts no tag outside strict mode', () => {
    expect(() => toJson({ ok: 0 }, Result)).toThrow('ok is no known tag');
    const Tagged = variants('k', { a: {} }, { tag: { type: 'string', default: 'a' } });
    expect(() => toJson({ k: null }, Tagged)).toThrow('k is no known tag');
  });
});

test('a tuple needs all its items, but a list’s minItems is a rule', () => {
  const Pair = tupleOf('integer', 'integer');
  for (const short of [[], [1]]) expect(() => strictly(short, Pair)).toThrow('has fewer items than its tuple');
  expect([toJson([1], Pair), strictly({ a: [] }, { a: { type: ['string'], minItems: 1 } })]).toEqual([
    '[1]',
    '{"a":[]}',
  ]);
  expect(strictly(['1'], fromStandard(z.tuple([z.int(), z.int().optional()])))).toBe('[1]');
});

test('a map’s keys must have their type', () => {
  const ById = mapOf('integer', { keys: 'uuid' });
  expect(strictly({ [uuid]: '1', gone: undefined }, ById)).toBe(`{"${uuid}":1}`);
  expect(() => strictly({ a: 1 }, ById)).toThrow('a is under a key that is not a UUID');
  const others = [mapOf('integer', { keys: 'integer' }), fromStandard(z.record(z.int(), z.int()))];
  for (const schema of others) expect(strictly({ 1: 1 }, schema)).toBe('{"1":1}');
  expect(toJson({ a: 1 }, ById)).toBe('{"a":1}');
});

test('a recursive schema is strict at every level', () => {
  const Tree = defineSchema({ n: 'integer', kids: [lazy(() => Tree)] });
  expect(strictly({ kids: [{ kids: [{ n: '1', kids: null }] }] }, Tree)).toBe('{"kids":[{"kids":[{"n":1}]}]}');
  expect(() => strictly({ kids: [{ n: 'x' }] }, Tree)).toThrow('kids[0].n is text');
});

test('one schema serves both modes, and the default converts nothing', () => {
  const Row = defineSchema({ n: 'integer', bio: 'string', rows: [{ on: 'boolean' }] });
  const row = { n: '1', bio: null, rows: [{ on: 1 }] };
  const written = [undefined, { strict: true }, {}, { strict: false }].map((options) => toJson(row, Row, options));
  expect(written).toEqual([
    JSON.stringify(row),
    '{"n":1,"rows":[{"on":true}]}',
    JSON.stringify(row),
    JSON.stringify(row),
  ]);
});

test.for([
  [{ strictResponses: true }, 'unknown toJson option "strictResponses"; did you mean "strict"?'],
  [{ strict: 'yes' }, 'toJson takes { strict: true }'],
  [true, 'toJson takes { strict: true }'],
])('the options %j are a SchemaError', ([options, message]) => {
  expect(() => toJson({}, {}, options)).toThrow(SchemaError);
  expect(() => toJson({}, {}, options)).toThrow(message);
});

const zodRow = (zod) =>
  zod.object({
    count: zod.number().int(),
    on: zod.boolean(),
    big: zod.bigint(),
    at: zod.date(),
    day: zod.string().date(),
    bio: zod.string().optional(),
    note: zod.string().or(zod.undefined()).optional(),
    born: zod.date().nullable(),
    role: zod.string().min(9).default('user'),
  });

describe.for(
  Object.entries({
    'Zod 4': fromStandard(zodRow(z)),
    'Zod 3': fromStandard(zodRow(z3)),
    Valibot: fromValibot(
      v.object({
        count: v.pipe(v.number(), v.integer()),
        on: v.boolean(),
        big: v.bigint(),
        at: v.date(),
        day: v.pipe(v.string(), v.isoDate()),
        bio: v.optional(v.string()),
        note: v.optional(v.union([v.string(), v.undefined()])),
        born: v.nullable(v.date()),
        role: v.optional(v.string(), 'user'),
      }),
    ),
    ArkType: fromStandard(
      type({
        count: 'number.integer',
        on: 'boolean',
        big: 'bigint',
        at: 'Date',
        day: type('string').configure({ format: 'date' }),
        'bio?': 'string',
        note: 'string | undefined',
        born: 'Date | null',
        role: 'string = "user"',
      }),
    ),
  }),
)('a schema of %s', ([, schema]) => {
  const row = {
    count: '12',
    on: 1,
    big: 5,
    at: day,
    day: new Date(day),
    bio: null,
    note: null,
    born: null,
    role: null,
  };

  test('converts by the types and formats of its JSON Schema', () => {
    const expected = { count: 12, on: true, big: '5', at: midnight, day, born: null, role: 'user' };
    expect(JSON.parse(strictly({ ...row, hash: 'secret' }, schema))).toEqual(expected);
  });

  test.for(Object.entries({ count: 1.5, on: null, big: 'x', at: 5, day: morning, bio: 5, note: {} }))(
    'refuses a wrong %s',
    ([key, value]) => expect(() => strictly({ ...row, [key]: value }, schema)).toThrow(`toJson: ${key} is`),
  );
});

test.for([
  [z.email(), 'ada@example.com', ['a', '@b', 'a@', 'a@b@c', 'a b@c'], 'an email address'],
  [z.url(), 'HTTPS://example.com', ['example.com', '/a:b', '1a:b'], 'a URL'],
])('another library’s format is a type (%#)', ([schema, right, wrong, name]) => {
  expect(strictly(right, fromStandard(schema))).toBe(`"${right}"`);
  for (const text of wrong) expect(() => strictly(text, fromStandard(schema))).toThrow(name);
});

test('a key that the document requires must be there, even if it may be undefined', () => {
  const schema = fromStandard(z.object({ bio: z.string().or(z.undefined()) }));
  expect(() => strictly({}, schema)).toThrow('bio is required');
});
