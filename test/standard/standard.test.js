import {
  cast,
  castAsync,
  defineField,
  defineSchema,
  json,
  SchemaError,
  toJsonSchema,
  toOpenApi,
  toQuery,
  variants,
} from '@paramcast/core';
import { de } from '@paramcast/core/locales';
import { fromStandard } from '@paramcast/core/standard';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { check, fails, many, messagesOf, nested } from '../support/casts.js';

const holding = (a) => fromStandard(z.object({ a }));
const day = new Date('2024-03-05');
const Tree = z.object({
  n: z.int(),
  get kids() {
    return z.array(Tree).optional();
  },
});

test.for([
  ['a default', z.int().default(1), 'a=', { a: 1 }],
  ['a coerced number', z.coerce.number().optional(), 'a=', {}],
  ['a coerced boolean', z.coerce.boolean(), 'a=false', { a: false }],
  ['free text', z.string().max(3), 'a=', { a: '' }],
  ['text with a rule', z.email().optional(), 'a=', {}],
  ['an enum with a blank', z.enum(['', 'x']), 'a=', { a: '' }],
  ['an email or a blank', z.email().or(z.literal('')), 'a=', { a: '' }],
  ['a number or a blank', z.int().or(z.literal('')), 'a=', { a: '' }],
  ['the number in that', z.int().or(z.literal('')), 'a=5', { a: 5 }],
  ['text that is piped on', z.string().pipe(z.coerce.number()).default(1), 'a=', { a: 0 }],
  ['stringbool', z.stringbool().default(false), 'a=', { a: false }],
  ['nullable text', z.string().nullable(), 'a=', { a: null }],
  ['the text null', z.int().nullish(), 'a=null', { a: null }],
  ['a date', z.date(), 'a=2024-03-05', { a: day }],
  ['no such day', z.coerce.date(), 'a=2019-11-31', fails('a:type')],
  ['a nullable date', z.date().nullable(), 'a=', { a: null }],
  ['a bigint', z.bigint(), 'a=9007199254740993', { a: 9007199254740993n }],
  ['a bigint literal', z.literal(5n), 'a=5', { a: 5n }],
  ['repeats', z.string(), 'a=1&a=2', fails('a:repeated')],
  ['a list of one', z.array(z.string()), 'a=x,y', { a: ['x,y'] }],
  ['a list of choices', z.array(z.enum(['x', 'y'])), 'a=x,y', { a: ['x', 'y'] }],
  ['a list of days', z.array(z.iso.date()), 'a=2024-03-05,2024-03-06', { a: ['2024-03-05', '2024-03-06'] }],
  ['a short tuple', z.tuple([z.int(), z.boolean().optional()]), 'a=1', { a: [1] }],
  ['a tuple with a rest', z.tuple([z.string()], z.int()), 'a=1&a=2&a=3', { a: ['1', 2, 3] }],
  ['its wrong item', z.tuple([z.string()], z.int()), 'a=1&a=x', fails('a.1:type')],
  ['a map', z.record(z.string(), z.int()), 'a[x]=1', { a: { x: 1 } }],
  ['a union by its rules', z.union([z.email(), z.int()]), 'a=5', { a: 5 }],
  ['a union past a bound', z.union([z.int().max(5), z.string()]), 'a=9', { a: '9' }],
  ['a union whose rules all fail', z.union([z.int().max(5), z.boolean()]), 'a=9', fails('a:custom')],
  ['a list or one', z.union([z.int(), z.array(z.int())]), 'a=1&a=2', { a: [1, 2] }],
  [
    'a number as a tag',
    z.discriminatedUnion('t', [
      z.object({ t: z.literal(1), n: z.int() }),
      z.object({ t: z.literal(2), n: z.string() }),
    ]),
    'a[t]=2&a[n]=5',
    { a: { t: 2, n: '5' } },
  ],
  [
    'objects with no required key',
    z.union([z.strictObject({ x: z.int().optional() }), z.object({ y: z.int().optional() })]),
    'a[y]=1',
    { a: { y: 1 } },
  ],
  ['recursion', Tree, 'a[n]=1&a[kids][0][n]=2', { a: { n: 1, kids: [{ n: 2 }] } }],
  [
    'recursion in an intersection',
    z.intersection(Tree, Tree.extend({})),
    'a[n]=1&a[kids][0][n]=2',
    { a: { n: 1, kids: [{ n: 2 }] } },
  ],
  ['a preprocess', z.preprocess((text) => text.length, z.int()).optional(), 'a=007', { a: 3 }],
  ['a catch', z.int().catch(7), 'a=x', { a: 7 }],
  ['a catch that is not needed', z.int().catch(7), 'a=2', { a: 2 }],
  ['what has no description', z.unknown(), 'a[x]=1', { a: { x: '1' } }],
  ['unknown keys', z.looseObject({ n: z.int() }), 'a[n]=1&a[x]=2', { a: { n: 1, x: '2' } }],
])('casts a query by a Zod schema with %s', ([, schema, query, expected]) => check(query, holding(schema), expected));

test.for([
  [
    'Valibot',
    toStandardJsonSchema(v.object({ page: v.optional(v.number(), 1), on: v.boolean(), raw: v.custom(() => true) })),
  ],
  ['ArkType', type({ page: 'number = 1', on: 'boolean', raw: 'string | Date' })],
])('reads query text for a schema of %s', ([, schema]) =>
  check('page=&on=false&raw=5', fromStandard(schema), { page: 1, on: false, raw: '5' }),
);

describe('errors', () => {
  const Three = fromStandard(
    z.object({ a: z.int().min(5, 'Use {label} {value}'), b: z.array(z.int()), c: z.int() }).refine(() => false),
  );

  test('ours and theirs come together, in the order of the keys', () => {
    check('c=&b[]=x&a=1', Three, fails('a:custom', 'b.0:type', 'c:custom'));
    expect(messagesOf({ a: '1', b: 'x', c: '1' }, Three, { messages: de })).toEqual([
      'Use {label} {value}',
      'b[0] muss eine ganze Zahl sein',
    ]);
    check('a=1&b=x', Three, fails('a:custom'), { abortEarly: true });
    expect(cast({ a: '1' }, Three, { keepValid: true }).valid).toEqual({});
  });

  test('they have the whole path inside one of our schemas', () => {
    const rows = [fromStandard(z.object({ n: z.int() }))];
    expect(messagesOf({ 'rows[1][n]': 'x' }, { rows })).toEqual(['rows[1].n must be an integer']);
  });

  test('validate is called once for a value', async () => {
    const { '~standard': standard } = z.object({ a: z.int(), b: z.int() });
    const validate = vi.fn(async (value) => standard.validate(value));
    const field = fromStandard({ '~standard': { ...standard, validate } });
    const inputs = [{ a: '1', b: '2' }, { a: 'x', b: '2' }, {}];
    for (const input of inputs) await castAsync({ field: input }, { field });
    expect(validate.mock.calls).toEqual([[{ a: 1, b: 2 }], [{ a: 'x', b: 2 }], [{}]]);
    expect(() => cast({}, field)).toThrow(/castAsync/);
  });
});

test('an async rule of Zod’s runs once, and its rejection reaches the caller', async () => {
  let calls = 0;
  const isFree = async (name) => ++calls && (name === 'down' ? Promise.reject(new Error('down')) : name !== 'admin');
  const Name = holding(z.string().refine(isFree, 'Taken'));
  await expect(castAsync({ a: 'down' }, Name)).rejects.toThrow('down');
  expect([(await castAsync({ a: 'admin' }, Name)).errors[0].message, calls]).toEqual(['Taken', 2]);

  const Hidden = holding(z.string().refine((name) => isFree(name)));
  await castAsync({ a: 'x' }, Hidden);
  await expect(castAsync({ a: 'down' }, Hidden)).rejects.toThrow('down');
});

describe.for([true, false])('limits, with coerce: %s', (coerce) => {
  const limited = (schema, limits) => defineSchema({ a: fromStandard(schema) }, { coerce, limits });

  test('depth counts from the root of the input', () => {
    const tree = (depth) => nested(depth, (kid) => ({ n: 1, kids: [kid] }), { n: 1 });
    expect(cast({ a: tree(1) }, limited(Tree, { depth: 4 })).ok).toBe(true);
    check({ a: tree(1) }, limited(Tree, { depth: 3 }), fails('a.kids.0:limit'));
    expect(cast({ a: tree(20_000) }, limited(Tree)).errors).toMatchObject([{ code: 'limit' }]);
  });

  test('items and errors', () => {
    check({ a: [1, 2, 3] }, limited(z.array(z.int()), { items: 2 }), fails('a:limit'));
    expect(cast({ a: many(500, () => 0) }, limited(z.array(z.int().min(1)))).errors).toHaveLength(100);
  });
});

describe('inside one of our schemas', () => {
  const length = fromStandard(z.string().transform((text) => text.length));

  test('absent, null and blank', () => {
    const Schema = defineSchema({
      page: fromStandard(z.int().default(1).transform(String)),
      size: fromStandard(z.int()),
      note: fromStandard(z.string()),
      day: fromStandard(
        z
          .date()
          .nullable()
          .transform((date) => date ?? 'never'),
      ),
    });
    check('', Schema, { page: '1' });
    check('page=&size=&note=&day=', Schema, { page: '1', note: '', day: 'never' });
    check('size=2', Schema.partial(), { size: 2 });
    check('a=', { a: { type: fromStandard(z.int()), required: true } }, fails('a:required'));
  });

  test('our options and callbacks get its output', () => {
    const Schema = defineSchema(
      { a: { type: length, into: (n) => n * 2, default: 'abc' } },
      { func: ({ a }) => a < 4 },
    );
    check('', Schema, { a: 6 });
    check('a=abcd', Schema, fails(':custom'));
    check('a=ab&a=cd', { a: { type: [length], unique: true } }, fails('a:unique'));
    check('a=5,6', { a: [fromStandard(z.int())] }, { a: [5, 6] });
    check('a=2024-03-05,2024-03-05', { a: [fromStandard(z.date())] }, { a: [day, day] });
    check('a=x', { a: { type: fromStandard(z.int()), fallback: 3 } }, { a: 3 });
  });

  test('JSON text is not read again', () => {
    const Schema = defineSchema({ a: json(holding(z.int())) });
    check('a={"a":1}', Schema, { a: { a: 1 } });
    check('a={"a":"1"}', Schema, fails('a.a:custom'));
    check('a={', Schema, fails('a:type'));
    expect(decodeURIComponent(toQuery({ a: { a: 1 } }, Schema))).toBe('a={"a":1}');
  });
});

test('a file reaches Zod as a File', async () => {
  const form = new FormData();
  form.set('a', new File(['abc'], 'a.txt', { type: 'text/plain' }));
  const Upload = holding(z.file().max(3));
  expect(cast(form, Upload).value.a).toBe(form.get('a'));
  const { value } = await castAsync({ a: { originalname: 'b.txt', buffer: Buffer.from('xy') } }, Upload);
  expect([value.a.name, await value.a.text()]).toEqual(['b.txt', 'xy']);
});

test('descriptions are the library’s own', () => {
  const Address = z.object({ city: z.literal('Oslo').nullable() }).meta({ id: 'Town' });
  const Schema = defineSchema({ one: holding(Address), other: fromStandard(Address) });
  const { properties, $defs } = toJsonSchema(Schema);
  expect([properties.one.properties.a, properties.other, Object.keys($defs)]).toEqual([
    { $ref: '#/$defs/Town' },
    { $ref: '#/$defs/Town' },
    ['Town'],
  ]);
  expect(JSON.stringify(toJsonSchema(Schema, { target: 'openapi-3.0' }))).not.toMatch(/const|"null"/);
  expect(
    toOpenApi({ query: fromStandard(z.preprocess((same) => same, z.object({ n: z.int() }))) }).parameters,
  ).toMatchObject([{ name: 'n' }]);
  const query = fromStandard(z.object({ at: z.date(), ids: z.array(z.number()).optional(), town: Address }));
  expect(toOpenApi({ query }).parameters).toMatchObject([
    { name: 'at', required: true, schema: { type: 'string', format: 'date-time' } },
    { name: 'ids', required: false, style: 'form', schema: { type: 'array' } },
    { name: 'town', style: 'deepObject', schema: { type: 'object' } },
  ]);
});

test.for([
  [() => defineSchema({ a: z.string() }), /"a": this is a zod schema; write fromStandard/],
  [() => defineSchema(z.object({})), /fromStandard/],
  [() => cast({}, v.object({})), /valibot schema; write fromStandard/],
  [() => defineField([type('string')]), /arktype schema; write fromStandard/],
  [() => fromStandard(v.object({})), /toStandardJsonSchema/],
  [() => fromStandard(mini.object({})), /zod\/mini/],
  [() => fromStandard({}), /takes a Standard Schema/],
  [() => defineField({ type: holding(z.int()), castFunc: String }), /castFunc/],
  [() => defineField(variants('kind', { a: holding(z.int()) })), /defineSchema/],
])('throws a SchemaError for a schema that it cannot use (%#)', ([define, message]) => {
  expect(define).toThrow(SchemaError);
  expect(define).toThrow(message);
});
