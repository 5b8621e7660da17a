// What each part of a schema lets out, and which schemas are refused.
import {
  defineField,
  defineSchema,
  lazy,
  mapOf,
  oneOf,
  ref,
  SchemaError,
  toJson,
  tupleOf,
  variants,
} from '@paramcast/core';
import { fromStandard } from '@paramcast/core/standard';
import { describe, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { many, nested } from '../support/casts.js';

const hash = 'secret';
const same = (value) => value;
const text = { type: 'string' };
const onlyId = { type: 'object', properties: { id: { type: 'integer' } } };
const written = (value, schema) => JSON.parse(toJson(value, schema));

/** A field whose output is described by a JSON Schema alone. */
const described = (jsonSchema) => defineField({ type: 'string', into: same, jsonSchema });

describe('a JSON Schema', () => {
  const row = { id: 1, hash };
  const Transformed = defineSchema({ hash: 'string' }, { into: same, jsonSchema: onlyId });

  test.for([
    ['given by a function', described(({ io }) => (io === 'output' ? onlyId : text)), row, { id: 1 }],
    ['on an object that has an into', { a: Transformed }, { a: row }, { a: { id: 1 } }],
    [
      'on a field whose object has an into',
      { a: { type: defineSchema({}, { into: same }), jsonSchema: onlyId } },
      { a: row },
      { a: { id: 1 } },
    ],
    [
      'on a branch that has an into',
      variants('k', { x: defineSchema({}, { into: same, jsonSchema: onlyId }) }),
      row,
      { id: 1 },
    ],
    [
      'that replaces an object’s keys',
      { a: { type: { hash: 'string' }, jsonSchema: { properties: onlyId.properties } } },
      { a: row },
      { a: { id: 1 } },
    ],
    [
      'with patterns for keys',
      described({ type: 'object', properties: {}, patternProperties: { '^\\p{Lu}': onlyId, '^x\\-': text } }),
      { É: row, 'x-a': 'a', hash },
      { É: { id: 1 }, 'x-a': 'a' },
    ],
    [
      'with listed keys beside its own',
      described({
        type: 'object',
        properties: { a: onlyId },
        additionalProperties: text,
        propertyNames: { enum: ['a', 'b'] },
      }),
      { a: row, b: 'b', hash },
      { a: { id: 1 }, b: 'b' },
    ],
    [
      'with listed keys that it does not allow',
      described({ ...onlyId, propertyNames: { enum: ['id', 'hash'] } }),
      row,
      { id: 1 },
    ],
    ['with true for a key', described({ type: 'object', properties: { a: true } }), { a: row, hash }, { a: row }],
    [
      'with a default inside allOf',
      described({ type: 'object', properties: { a: { allOf: [true, text, { default: 'x' }] } } }),
      {},
      { a: 'x' },
    ],
    ['with a list of types', described({ ...onlyId, type: ['object', 'null'] }), row, { id: 1 }],
  ])('%s says which keys leave', ([, schema, value, expected]) => expect(written(value, schema)).toEqual(expected));

  test('with false for a key allows no value there', () => {
    const schema = described({ type: 'object', properties: { hash: false } });
    expect(() => toJson(row, schema)).toThrow('hash is a single value, where the schema has null');
  });

  test('that describes nothing lets an object out only where no alternative is an object or a list', () => {
    const custom = z.custom(same);
    expect(written([row, [row]], [fromStandard(custom)])).toEqual([row, [row]]);
    expect(written(row, defineField({ type: 'any', jsonSchema: { type: 'object' } }))).toEqual(row);
    const Id = z.object({ id: z.int() });
    for (const other of [Id, z.array(Id), Id.or(z.array(Id))])
      expect(() => toJson({ hash }, fromStandard(other.or(custom)))).toThrow(TypeError);
  });
});

describe('a default', () => {
  const Inner = defineSchema({ n: { type: 'integer', into: String, jsonSchema: text } });
  const Whole = defineSchema({ n: 'integer' }, { into: same, jsonSchema: onlyId });

  test.for([
    [{ type: ['integer'], default: ['1'] }, [1]],
    [{ type: [Inner], default: [] }, []],
    [{ type: fromStandard(z.object({ n: z.int() })), default: { n: 1 } }, { n: 1 }],
  ])('is written if no callback would change it (%#)', ([a, expected]) =>
    expect(written({}, { a })).toEqual({ a: expected }),
  );

  test.for([
    { type: 'integer', default: () => 1 },
    { type: 'integer', default: 1, into: String, jsonSchema: text },
    { type: 'checkbox', into: String, jsonSchema: text },
    { type: [Inner], default: [{ n: 1 }] },
    { type: Inner, default: { n: 1 } },
    { type: Whole, default: { n: 1 } },
  ])('is not written if a callback makes or changes it (%#)', (a) =>
    expect(() => toJson({}, { a })).toThrow('a is required'),
  );

  test('is found behind a reference', () => {
    expect(written({}, fromStandard(z.object({ a: z.int().default(1).meta({ id: 'DefaultedCount' }) })))).toEqual({
      a: 1,
    });
  });
});

describe('a map', () => {
  test('with listed dates as keys has them as text', () => {
    const Days = mapOf('integer', { keys: { type: 'date', in: [new Date('2024-03-05')] } });
    expect(written({ '2024-03-05': 1, '2024-03-06': 2 }, Days)).toEqual({ '2024-03-05': 1 });
  });

  test.for([
    { type: 'string', maxLength: 9 },
    { type: 'string', equals: ref('allowed') },
    oneOf({ type: 'string', in: ['a'] }, 'integer'),
  ])('has every key if the keys are not listed in advance (%#)', (keys) =>
    expect(written({ map: { b: 1 } }, { allowed: 'string', map: mapOf('integer', { keys }) })).toEqual({
      map: { b: 1 },
    }),
  );

  test('escapes its keys, and leaves out what JSON has no text for', () => {
    const value = { a: undefined, 'b"': 1, c: same, d: Symbol('d'), e: 2 };
    expect(toJson(value, mapOf('integer'))).toBe('{"b\\"":1,"e":2}');
  });

  test('takes a Map whose keys are single values, all different as text', () => {
    const Counts = mapOf('integer');
    expect(
      toJson(
        new Map([
          ['__proto__', 0],
          [1n, 1],
          [true, 2],
          [1.5, 3],
        ]),
        Counts,
      ),
    ).toBe('{"1":1,"__proto__":0,"true":2,"1.5":3}');
    expect(() => toJson(new Map([[{ hash }, 1]]), Counts)).toThrow('the value has a key that is no single value');
    expect(() =>
      toJson(
        new Map([
          [1, 1],
          ['1', 2],
        ]),
        Counts,
      ),
    ).toThrow('the value has two keys that are the same text');
  });
});

describe('an object', () => {
  const Row = defineSchema({ a: 'string', b: 'integer', c: 'boolean', d: 'string' });

  test('is valid JSON with any of its keys missing, and any kind of value next to any other', () => {
    const kinds = [undefined, 'x', '"', 1.5, false, null];
    const rows = kinds.flatMap((a) => kinds.flatMap((b) => kinds.map((d) => ({ a, b, d }))));
    expect(rows.map((row) => toJson(row, Row))).toEqual(rows.map((row) => JSON.stringify(row)));
    const Open = fromStandard(z.object({ a: z.string().optional() }).catchall(z.string()));
    expect(rows.map((row) => toJson(row, Open))).toEqual(rows.map((row) => JSON.stringify(row)));
  });

  test('escapes its keys, and each character that needs it in short and long text', () => {
    const marks = ['\u0000', '\u001f', ' ', '"', '\\', '\ud7ff', '\ud800', '\udfff', '😀'];
    const rows = marks.flatMap((mark) => [mark, `a${mark}`, 'a'.repeat(20) + mark].map((value) => ({ 'a"\n': value })));
    const Odd = defineSchema({ 'a"\n': 'string' });
    expect(rows.map((row) => toJson(row, Odd))).toEqual(rows.map((row) => JSON.stringify(row)));
  });

  test('has a key called __proto__ only if that is its own', () => {
    const Odd = defineSchema(JSON.parse('{"__proto__":"any"}'));
    expect(toJson(Object.create({ hash }), Odd)).toBe('{}');
    expect(toJson(JSON.parse('{"__proto__":{"a":1}}'), Odd)).toBe('{"__proto__":{"a":1}}');
  });

  // Code that does not compile is passed over in silence, and every other test would then pass on the slower writer.
  test('gets code that compiles, once, when its warm-up is over', () => {
    const Wide = defineSchema({
      ...JSON.parse('{"__proto__":"string"}'),
      a: 'any',
      b: 'integer',
      c: { type: 'uuid', nullable: true },
      d: mapOf('string'),
    });
    const compiled = [];
    const construct = (Target, args) => {
      const func = new Target(...args);
      // A call with one argument only asks whether code may be generated.
      if (args.length > 1) compiled.push(func);
      return func;
    };
    const original = Function;
    globalThis.Function = new Proxy(original, { construct });
    onTestFinished(() => void (globalThis.Function = original));
    for (const strict of [false, true, false, true])
      expect(toJson({ b: 1, d: { e: 'e' } }, Wide, { strict })).toBe('{"b":1,"d":{"e":"e"}}');
    expect(compiled).toHaveLength(process.env.ENGINE === 'generated' ? 2 : 0);
  });

  test('refuses NaN at every write, before and after it has generated code', () => {
    const Priced = defineSchema({ price: 'number' });
    for (const _ of many(20, same))
      expect(() => toJson({ price: Number.NaN }, Priced)).toThrow('price is no finite number');
  });
});

test('a value is taken as JSON.stringify takes it', () => {
  class Itself {
    a = 1;
    toJSON() {
      return this;
    }
  }
  class Shifted extends Date {
    toISOString() {
      return 'shifted';
    }
  }
  const copying = {
    n: 1,
    toJSON() {
      return { ...this, n: this.n + 1 };
    },
  };
  const dates = ['-000001-12-31T23:59:59.999Z', '0000-01-01', '9999-12-31', '+010000-01-01'].map(
    (date) => new Date(date),
  );
  const own = Object.assign(new Date(0), { toJSON: () => 'own' });
  const values = [
    Object('a'),
    Object(1),
    Object(false),
    new Itself(),
    copying,
    new Shifted(0),
    own,
    ...dates,
    new Error(hash),
    { toJSON: 1 },
    Object.create(null),
    { toJSON: (key) => typeof key },
  ];
  expect(toJson(values, ['any'])).toBe(JSON.stringify(values));
  expect(toJson({ toJSON: (key) => [key, Object(1n)] }, 'any')).toBe('["","1"]');
});

test('what toJSON gives may have a toJSON too, even the same one, but not without end', () => {
  class Box {
    constructor(content) {
      this.content = content;
    }
    toJSON() {
      return this.content;
    }
  }
  expect(
    toJson(
      nested(8, (content) => new Box(content), 1),
      'integer',
    ),
  ).toBe('1');
  expect(toJson({ toJSON: () => ({ toJSON: () => 1 }) }, 'integer')).toBe('1');
  expect(() =>
    toJson(
      nested(9, (content) => new Box(content), 1),
      'integer',
    ),
  ).toThrow('is an object');
});

test('a bigint has bare digits under a number', () => expect(toJson(1n, 'number')).toBe('1'));

test.for([
  [undefined, 'string', 'the value is required'],
  ['a', ['string'], 'the value is a single value, where the schema has a list'],
  [{ a: 'a' }, { a: ['string'] }, 'a is a single value, where the schema has a list'],
  [{ a: 1 }, { a: {} }, 'a is a single value, where the schema has an object'],
  [{ a: true }, { a: {} }, 'a is a single value, where the schema has an object'],
  [new Date(0), {}, 'the value is a single value, where the schema has an object'],
  [{}, ['string'], 'the value is an object, where the schema has a list'],
  [new (class extends Date {})(Number.NaN), 'date', 'the value is an invalid date'],
  [{ a: [1, 2] }, mapOf(tupleOf('integer')), 'a has more items than its tuple'],
])('%o under the wrong schema says what is wrong', ([value, schema, message]) => {
  expect(() => toJson(value, schema)).toThrow(new TypeError(`toJson: ${message}`));
  if (typeof value === 'string') expect(() => toJson(value, schema, { strict: true })).toThrow(message);
});

test.for([new RangeError('Out of range'), new Error('The call stack is fine'), undefined])(
  'what a getter throws (%s) is passed on',
  async (error) => {
    const row = {
      get id() {
        throw error;
      },
    };
    await expect(async () => toJson(row, { id: 'integer' })).rejects.toBe(error);
  },
);

test('a circular value is found through lists, maps and objects, and does not spoil later writes', () => {
  const [list, record] = [[], {}];
  list.push(list);
  record.self = record;
  for (const value of [list, record]) expect(() => toJson(value, 'any')).toThrow('holds itself');
  delete record.self;
  const deep = nested(30, (inner) => [inner, record], []);
  expect(toJson(deep, 'any')).toBe(JSON.stringify(deep));
});

describe('a schema is refused', () => {
  const Kept = defineSchema({}, { unknown: 'keep' });
  const Changed = defineSchema({}, { into: same });
  const loose = { ...onlyId, additionalProperties: true };
  const KEEPS = 'keeps unknown keys, and those must not leave; declare them, or use a map';
  const INTO = 'has an into, so its keys are not known; say what it gives in jsonSchema';

  test.for([
    [Kept, `the value ${KEEPS}`],
    [{ a: { b: oneOf('string', Kept) } }, `a.b ${KEEPS}`],
    [{ a: variants('k', { x: Kept }) }, `a ${KEEPS}`],
    [{ a: { type: {}, jsonSchema: loose } }, `a ${KEEPS}`],
    [{ a: defineSchema({}, { jsonSchema: loose }) }, `a ${KEEPS}`],
    [{ a: { type: Kept, jsonSchema: onlyId } }, `a ${KEEPS}`],
    [fromStandard(z.object({ a: z.array(z.looseObject({ id: z.int() })) })), `a[] ${KEEPS}`],
    [described({ ...onlyId, additionalProperties: { anyOf: [text, {}] } }), `the value ${KEEPS}`],
    [{ a: Changed }, `a ${INTO}`],
    [{ a: { type: Changed, jsonSchema: { title: 'A' } } }, `a ${INTO}`],
    [described({ title: 'A' }), `the value ${INTO}`],
    [described({ type: ['null', 'object'] }), `the value ${INTO}`],
    [described({ type: 'object', properties: { a: { type: 'array' } } }), `the value ${INTO}`],
    [{ a: mapOf('file') }, 'a[] is a file, which JSON cannot hold'],
  ])('with the path and the reason (%#)', ([schema, message]) => {
    expect(() => toJson({}, schema)).toThrow(new SchemaError(`Schema: toJson: ${message}`));
  });

  test('if lazy makes new schemas without end, but not for a long chain of existing ones', () => {
    const make = () => defineSchema({ next: lazy(make) });
    expect(() => toJson({}, make())).toThrow(
      /^Schema: toJson: [next.]{60} has no end; lazy must give the same schema each time$/,
    );
    const chain = many(250, (at) => defineSchema(at < 249 ? { next: lazy(() => chain[at + 1]) } : {}));
    expect(toJson({}, chain[0])).toBe('{}');
  });

  test('but not for what an into replaces, or for a map of anything', () => {
    const schema = {
      a: { type: 'file', into: same, jsonSchema: { type: 'array', items: text } },
      b: defineSchema(
        { upload: 'file' },
        { unknown: 'keep', into: same, jsonSchema: { type: 'object', additionalProperties: text } },
      ),
      c: fromStandard(z.record(z.string(), z.any())),
      d: { type: variants('k', { x: Changed, y: {} }), jsonSchema: { type: 'array', prefixItems: [text] } },
    };
    expect(toJson({}, schema)).toBe('{}');
  });
});

test('a nullable object is still filtered, and takes no single value', () => {
  const schema = { a: { type: { id: 'integer' }, nullable: true } };
  expect(toJson({ a: { id: 1, hash } }, schema)).toBe('{"a":{"id":1}}');
  expect(() => toJson({ a: hash }, schema)).toThrow('a is a single value');
});

test('a toJSON that gives its own object is called once, and a plain object may have a key called then', () => {
  let calls = 0;
  class Itself {
    toJSON() {
      calls++;
      return this;
    }
  }
  // biome-ignore lint/suspicious/noThenProperty: it is what the test is about
  const rule = { toJSON: () => ({ id: 1, then: same }) };
  expect([toJson([new Itself(), rule], [{ id: 'integer' }]), calls]).toEqual(['[{},{"id":1}]', 1]);
});
