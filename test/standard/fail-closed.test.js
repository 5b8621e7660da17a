// Reading for Zod or Valibot must not change what the library alone would decide, nor run its callbacks unguarded.
import { cast, castAsync, castQuery, toJson, toJsonSchema, toOpenApi } from '@paramcast/core';
import { castRequest } from '@paramcast/core/fetch';
import { fromStandard } from '@paramcast/core/standard';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import Ajv from 'ajv/dist/2020.js';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z as z4 } from 'zod';
import { z as z3 } from 'zod/v3';
import { z as oldest } from 'zod3';
import { z as z42 } from 'zod42';
import { check, fails, nested } from '../support/casts.js';

const valibot = (schema) => fromStandard(toStandardJsonSchema(schema));
const down = () => Promise.reject(new Error('down'));
const broken = () => {
  throw new Error('no request is under way');
};

/** Describes a schema in every way. Vitest fails the run if that leaves a rejection unhandled. */
async function documentOf(schema) {
  toJsonSchema(schema, { io: 'output' });
  toOpenApi({ body: schema });
  await new Promise((resolve) => setTimeout(resolve, 5));
  return toJsonSchema(schema).properties;
}

describe.for(Object.entries({ 4: z4, 4.2: z42, 'zod/v3': z3, 3.24: oldest }))('Zod %s', ([, z]) => {
  const holding = (a) => fromStandard(z.object({ a }));
  const text = z.string();

  test.for(['async', 'Promise', 'Synchronous parse encountered promise.'])(
    'an error that mentions "%s" is passed on, and later casts stay synchronous',
    (word) => {
      const schema = holding(text.transform((sent) => JSON.parse(sent)));
      expect(() => cast({ a: word.slice(-8) }, schema)).toThrow(SyntaxError);
      check('a=1', schema, { a: 1 });
    },
  );

  test('a callback that wrongly parses an async schema passes Zod’s error on, and later casts stay synchronous', () => {
    const inner = text.refine(async () => true);
    const schema = holding(text.transform((sent) => (sent === 'x' ? inner.parse(sent) : sent)));
    expect(() => cast({ a: 'x' }, schema)).toThrow(/parseAsync/);
    check('a=y', schema, { a: 'y' });
  });

  test.for([
    ['a coerced number', () => text.pipe(z.coerce.number()).default('1'), 0],
    ['a transform and a number', () => text.optional().transform(Number).pipe(z.number().default(7)), 0],
    ['an email', () => text.pipe(text.email()).optional(), fails('a:custom')],
  ])('a blank reaches text with no rule that is piped into %s', ([, make, expected]) => {
    check('a=', holding(make()), expected.errors ? expected : { a: expected });
  });

  test('a blank is still not sent to piped text that has a rule', () => {
    check('a=', holding(text.regex(/^\d+$/).pipe(z.coerce.number()).optional()), {});
  });

  test.for([
    ['refine', (file) => file.refine(({ size }) => size < 9)],
    ['describe', (file) => file.describe('A photo')],
    ['both and optional', (file) => file.describe('A photo').refine(Boolean).refine(Boolean).optional()],
  ])('instanceof(File) is still an upload after %s', ([, change]) => {
    const { content } = toOpenApi({ body: holding(change(z.instanceof(File))) }).requestBody;
    expect(content).toMatchObject({ 'multipart/form-data': { schema: { properties: { a: { format: 'binary' } } } } });
  });

  test.for([
    ['throws', broken],
    ['rejects', down],
  ])('a default that %s is left out of the document, and does not fail the boot', async ([, make]) => {
    const schema = holding(z.number().default(make));
    expect(await documentOf(schema)).toEqual({ a: { type: 'number' } });
    check('a=1', schema, { a: 1 });
  });

  test('a default that throws still throws for a request that needs it', () => {
    expect(() => castQuery('', holding(z.number().default(broken)))).toThrow('no request is under way');
  });

  test('a catch that rejects is left out of the document', async () => {
    expect(await documentOf(holding(z.number().catch(down)))).toEqual({ a: { type: 'number' } });
  });

  test.for(['a=,100', 'a[1]=100'])('a gap in a tuple with a rest keeps its position: %s', (query) => {
    check(query, holding(z.tuple([z.number().default(1), z.number()]).rest(z.number())), { a: [1, 100] });
  });

  test('a number in another notation does not reach a coerced branch as text', () => {
    const limit = holding(z.union([z.literal('all'), z.coerce.number()]));
    check('a=0x10', limit, fails('a:oneOf'));
    check('a=some', limit, fails('a:custom'));
  });

  describe('JSON text in a query', () => {
    const filter = z.object({ $gt: text });
    const throughAdapter = async (schema, query) =>
      (await castRequest(new Request(`http://localhost/?${query}`), { query: schema })).value?.query;

    test.for([
      ['text, a list or an object', z.union([text, z.array(text), filter]), 'a={"$gt":"1"}'],
      ['text or a list of objects', z.union([text.min(1), z.array(filter)]), 'a=[{"$gt":"1"}]'],
      ['anything or a list of objects', z.union([z.array(filter), z.any()]), 'a=[{"$gt":"1"}]'],
      ['a list of such unions', z.array(z.union([text, filter])), 'a={"$gt":"1"}'],
      ['such a union in an object', z.object({ f: z.union([text, z.array(filter)]) }), 'a[f]=[{"$gt":"1"}]'],
    ])('stays text for %s, as in castQuery', async ([, a, query]) => {
      const { value } = castQuery(query, holding(a));
      expect(JSON.stringify(value)).toContain('\\"$gt\\"');
      expect(await throughAdapter(holding(a), query)).toEqual(value);
      expect(toOpenApi({ query: holding(a) }).parameters[0].content).toBeUndefined();
    });

    test.for([
      ['a map', z.record(text, text)],
      ['a nested object', z.object({ $gt: text, more: z.array(text).optional() })],
    ])('stays text for text or %s, as in castQuery', async ([, other]) => {
      expect(await throughAdapter(holding(z.union([text, other])), 'a={"$gt":"1"}')).toEqual({ a: '{"$gt":"1"}' });
    });

    test.for([
      ['listed text', z.enum(['all'])],
      ['text with a pattern', text.regex(/^\d+$/)],
      ['a uuid', text.uuid()],
    ])('is parsed, as the document says, beside %s', async ([, other]) => {
      const schema = holding(z.union([other, z.array(filter)]));
      expect(await throughAdapter(schema, 'a=[{"$gt":"1"}]')).toEqual({ a: [{ $gt: '1' }] });
      expect(Object.keys(toOpenApi({ query: schema }).parameters[0].content)).toEqual(['application/json']);
    });
  });
});

test.for(Object.entries({ 4: z4, 'zod/v3': z3 }))('an async custom of Zod %s cannot end the process', async ([, z]) => {
  const schema = fromStandard(z.object({ id: z.custom(async (id) => id.trim() !== '') }));
  expect(await documentOf(schema)).toEqual({ id: {} });
  expect((await castAsync({ id: ' ' }, schema)).ok).toBe(false);
});

test('Zod 4’s promise is awaited by castAsync', async () => {
  const schema = fromStandard(z4.object({ a: z4.promise(z4.string()).optional() }));
  check('', schema, {});
  expect((await castAsync({ a: 'x' }, schema)).value).toEqual({ a: 'x' });
});

test.for([
  ['lengths', (z) => z.string().min(3).min(1).max(4).max(9), ['ab', 'abc', 'abcde']],
  ['an exact length and a range', (z) => z.string().length(3).min(1).max(9), ['ab', 'abc', 'abcd']],
  ['patterns', (z) => z.string().startsWith('a').endsWith('z').regex(/m/), ['amz', 'mz', 'am', 'az']],
  ['bounds', (z) => z.number().min(5).min(1).max(7).max(9), [4, 5, 7, 8]],
  ['exclusive bounds', (z) => z.number().gt(5).gt(1).lt(8).lt(10), [5, 6, 7, 8]],
  ['multiples', (z) => z.number().multipleOf(2).multipleOf(3), [2, 3, 6]],
])('the document of Zod 3 takes what Zod takes, with several %s', ([, make, values]) => {
  const passes = new Ajv().compile(toJsonSchema(fromStandard(make(z3))));
  expect(values.map((value) => passes(value))).toEqual(values.map((value) => make(z3).safeParse(value).success));
});

describe('Valibot', () => {
  const User = v.object({ id: v.number() });
  const row = { id: 1, passwordHash: 'secret' };

  describe.for([
    ['required', (inner) => v.required(v.partial(v.object({ a: inner })))],
    ['nonOptional', (inner) => v.object({ a: v.nonOptional(v.optional(inner, 5)) })],
    ['nonNullable', (inner) => v.object({ a: v.nonNullable(v.nullable(inner)) })],
    ['nonNullish', (inner) => v.object({ a: v.nonNullish(v.nullish(v.nullable(inner))) })],
    ['nonOptional in a pipe', (inner) => v.object({ a: v.pipe(v.nonOptional(inner), v.check(Boolean)) })],
    ['nonOptional of a lazy', (inner) => v.object({ a: v.nonOptional(v.lazy(() => inner)) })],
  ])('%s', ([name, wrap]) => {
    test('is read as what it wraps', () => {
      check('a[id]=1', valibot(wrap(User)), { a: { id: 1 } });
    });

    test('is filtered as what it wraps', () => {
      expect(toJson({ a: row }, valibot(wrap(User)))).toBe('{"a":{"id":1}}');
      expect(() => toJson({}, valibot(wrap(User)))).toThrow(TypeError);
    });

    test.skipIf(name.includes('lazy')).for(['input', 'output'])('is described as what it wraps, for %s', (io) => {
      const plain = valibot(v.object({ a: User }));
      expect(toJsonSchema(valibot(wrap(User)), { io })).toEqual(toJsonSchema(plain, { io }));
    });
  });

  test('nonOptional keeps null, and nonNullable takes a blank as not sent', () => {
    check('a=', valibot(v.object({ a: v.nonOptional(v.nullish(v.number())) })), { a: null });
    check('a=', valibot(v.object({ a: v.optional(v.nonNullable(v.nullable(v.number()))) })), {});
  });

  test('required is understood at any depth, and where a part is shared', () => {
    const shared = v.nonOptional(User);
    const deep = nested(25, (a) => v.required(v.object({ a, user: shared })), shared);
    const [stored, shown] = [row, { id: 1 }].map((user) => nested(25, (a) => ({ a, user }), user));
    expect(JSON.parse(toJson(stored, valibot(deep)))).toEqual(shown);
  });

  test('required is understood in a lazy that makes a new schema at each call', () => {
    const Tree = v.lazy(() => v.required(v.object({ id: v.number(), kids: v.array(Tree) })));
    const tree = { ...row, kids: [{ ...row, kids: [] }] };
    expect(toJson(tree, valibot(Tree))).toBe('{"id":1,"kids":[{"id":1,"kids":[]}]}');
    check('id=1&kids[0][id]=2&kids[0][kids][]=', valibot(Tree), { id: 1, kids: [{ id: 2, kids: [] }] });
  });

  test('an async default or lazy that rejects cannot end the process', async () => {
    const schema = valibot(v.objectAsync({ a: v.optionalAsync(v.number(), down), b: v.lazyAsync(down) }));
    expect((await documentOf(schema)).a).toEqual({ type: 'number' });
  });
});

test.for([
  ['Zod 4', () => fromStandard(z4.map(z4.enum(['id']), z4.number()))],
  ['Zod 3', () => fromStandard(z3.map(z3.enum(['id']), z3.number()))],
  ['Valibot', () => valibot(v.map(v.picklist(['id']), v.number()))],
])('a Map of %s whose keys are listed sends only those keys', ([, make]) => {
  expect(toJson(new Map(Object.entries({ id: 1, pin: 1234 })), make())).toBe('{"id":1}');
});

test.for(Object.entries({ 4: z4, 'zod/v3': z3 }))(
  'a passthrough object of Zod %s with no keys is an unfiltered place, but a record of unknown is not',
  ([, z]) => {
    const write = (schema) => toJson({ a: 1 }, fromStandard(schema), { strict: true });
    expect(() => write(z.object({}).passthrough())).toThrow(/sent whole/);
    expect(write(z.record(z.string(), z.unknown()))).toBe('{"a":1}');
  },
);
