import { defineField, defineRule, defineSchema, lazy, mapOf, oneOf, ref, SchemaError } from '@paramcast/core';
import { describe, expect, test } from 'vitest';
import { check, fails } from '../support/casts.js';

describe('a wrong schema throws where it is defined', () => {
  test.for([
    ['interger', /unknown type.*integer/],
    [{ type: 'integer', requierd: true }, /unknown option.*required/],
    [{ type: 'boolean', maxLength: 3 }, /maxLength.*boolean/],
    [{ type: 'integer', min: 5, max: 1 }, /min.*max/],
    [{ type: 'integer', min: 'few' }, /min.*number/],
    [{ type: 'integer', min: 1, default: 0 }, /default.*at least 1/],
    [{ type: 'integer', min: ref('nobody') }, /nobody/],
    [{ type: 'integer', when: { if: 'nobody', min: 1 } }, /nobody/],
    [{ type: 'integer', label: 'string' }, /label/],
    [{ type: 'checkbox', required: true }, /acceptance/],
    [{ type: 'string', format: 'email' }, /type, not a format/],
    [{ type: 'date', dateFormat: 'YYYY-MM-DD' }, /yyyy/],
    [{ type: 'date', timeZone: 'Mars/Olympus' }, /timeZone/],
    [['integer', 'string'], /tupleOf/],
    [undefined, /undefined/],
    [{ city: 'string', required: true }, /options need a type/],
    [{ type: 'string', enum: ['a'] }, /write in/],
    [{ type: 'string', min: 1 }, /minLength/],
    [{ type: ['string'], in: ['a'] }, /put it in each/],
    [{ type: 'string', func: defineRule({ code: 'mine', test: () => true }) }, /call the rule/],
    [{ type: lazy(() => 'string'), confirmation: true }, /lazy/],
  ])('refuses %j, naming the field', ([field, problem]) => {
    const define = () => defineSchema({ outer: { inner: field } });
    expect(define).toThrow(SchemaError);
    expect(define).toThrow(/outer\.inner/);
    expect(define).toThrow(problem);
  });

  test.for([String, Number, BigInt, Boolean, Date])('a constructor gets the name of its type: %o', (type) => {
    for (const field of [type, { type, required: true }, [type]])
      expect(() => defineSchema({ a: field })).toThrow(`write '${type.name.toLowerCase()}'`);
  });

  test('two fields with one output key', () => {
    expect(() => defineSchema({ a: 'string', b: { type: 'string', as: 'a' } })).toThrow(/"b".*"a"/);
  });

  test('in options, fields and maps too', () => {
    expect(() => defineSchema({}, { unknwon: 'keep' })).toThrow(/unknwon.*unknown/);
    expect(() => defineField({ type: 'integer', mni: 1 })).toThrow(/mni.*min/);
    expect(() => defineSchema({ a: 'string' }).pick({ a: true })).toThrow(/takes names/);
    expect(() => mapOf('integer', { key: 'uuid' })).toThrow(/keys/);
  });
});

describe('composition', () => {
  const User = defineSchema({
    name: { type: 'string', required: true },
    bio: 'string',
    role: { type: 'string', default: 'member' },
    age: { type: 'integer', nullable: true },
    news: 'checkbox',
    home: { city: { type: 'string', required: true } },
    pets: [{ name: { type: 'string', required: true } }],
  });

  test('extend, pick and omit make new schemas', () => {
    check('name=a&role=1', User.pick('name').extend({ role: 'integer' }), { name: 'a', role: 1 });
    check('name=a', User.omit('role', 'news'), { name: 'a' });
    check('name=a', User, { name: 'a', role: 'member', news: false });
    expect(Object.keys(User.pick('name').fields)).toEqual(['name']);
  });

  test('a field that was taken out is not kept as unknown', () => {
    check('name=a&role=admin&x=1', User.pick('name').with({ unknown: 'keep' }), { name: 'a', x: '1' });
  });

  test('partial leaves out what was not sent, in objects but not in list items', () => {
    check({ home: {} }, User.partial(), { home: {} });
    check({ pets: [{}] }, User.partial(), fails('pets.0.name:required'));
  });

  test('partial never ignores an attempt to clear a field', () => {
    check({ age: null, bio: '' }, User.partial(), { bio: '', age: null });
    check({ name: '', bio: null, role: '' }, User.partial(), fails('name:required', 'bio:null', 'role:blank'));
  });

  test.for(['pick', 'omit', 'partial'])('%s refuses a schema with its own func', (method) => {
    expect(() => User.with({ func: () => true })[method]('name')).toThrow(SchemaError);
  });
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
