import { cast, defineRule, defineSchema, invalid, mapOf, ref, SchemaError } from '@paramcast/core';
import { describe, expect, test, vi } from 'vitest';
import { check, fails, messagesOf } from '../support/casts.js';

// The field, a value that passes, one that fails, and its errors.
test.for([
  [{ type: 'integer', min: 1 }, 1, 0, 'a:min'],
  [{ type: 'integer', max: 1 }, 1, 2, 'a:max'],
  [{ type: 'number', greaterThan: 0 }, 0.1, 0, 'a:greaterThan'],
  [{ type: 'number', lessThan: 0 }, -0.1, 0, 'a:lessThan'],
  [{ type: 'number', number: { min: 1, equals: 2 } }, 2, 0, 'a:min', 'a:equals'],
  [{ type: 'number', multipleOf: 0.1 }, 0.3, 0.35, 'a:multipleOf'],
  [{ type: 'decimal', max: '0.3' }, '0.30', '0.30000000000000001', 'a:max'],
  [{ type: 'decimal', scale: 2 }, '1.25', '1.255', 'a:scale'],
  [{ type: 'decimal', in: ['1.5'] }, '1.50', '1.51', 'a:in'],
  [{ type: 'bigint', max: 2n ** 64n }, '18446744073709551616', '18446744073709551617', 'a:max'],
  [{ type: 'date', min: '2024-03-05' }, '5 Mar 2024', '2024-03-04', 'a:min'],
  [{ type: 'date', equals: new Date('2024-03-05') }, '5 Mar 2024', '2024-03-04', 'a:equals'],
  [{ type: 'time', lessThan: '17:00' }, '9:00', '5:00 pm', 'a:lessThan'],
  [{ type: 'string', maxLength: 2 }, '😀😀', 'abc', 'a:maxLength'],
  [{ type: 'string', minLength: 2 }, 'ab', '😀', 'a:minLength'],
  [{ type: 'string', length: 1, lengthIn: 'graphemes' }, '👨‍👩‍👧', 'ab', 'a:length'],
  [{ type: 'string', length: { max: 2 }, lengthIn: 'bytes' }, 'é', '€', 'a:maxLength'],
  [{ type: 'string', minLength: 2, lengthIn: 'words' }, 'a b', ' ab ', 'a:minLength'],
  [{ type: 'string', format: [/^a/g, /z$/], maxLength: 2 }, 'az', 'abc', 'a:format', 'a:maxLength'],
  [{ type: 'string', notIn: ['admin'], ignoreCase: true }, 'user', ' ADMIN', 'a:notIn'],
  [{ type: 'string', absent: true }, '', 'x', 'a:absent'],
  [{ type: 'boolean', acceptance: true }, 'on', undefined, 'a:acceptance'],
  [{ type: 'string', acceptance: 'agreed' }, 'agreed', 'yes', 'a:acceptance'],
  [{ type: 'string', some: { format: /\d/ } }, 'a1', 'ab', 'a:some'],
  [{ type: 'string', none: { in: ['!'] } }, 'ab', 'a!', 'a:none'],
  [{ type: 'string', each: { format: 'hex' } }, 'ab', 'ax', 'a:each'],
  [{ type: 'string', at: { 1: { equals: '-' } } }, '😀-', 'a+', 'a:at'],
  [{ type: 'integer', anyOf: [{ max: 1 }, { min: 5, max: 6 }] }, 5, 7, 'a:anyOf'],
  [{ type: 'integer', not: { min: 1, max: 3 } }, 4, 2, 'a:not'],
  [{ type: ['integer'], length: { min: 2 } }, [1, 2], [], 'a:minItems'],
  [{ type: ['integer'], maxItems: 1, each: { min: 1 } }, [1], [1, 0], 'a:maxItems', 'a.1:min'],
  [{ type: ['integer'], each: { min: 1 }, maxItems: 1 }, [1], [1, 0], 'a.1:min', 'a:maxItems'],
  [{ type: ['integer'], at: { 0: { min: 5 } } }, [5, 1], [1, 5], 'a.0:min'],
  [{ type: ['integer'], some: { min: 5 } }, [1, 5], [], 'a:some'],
  [{ type: ['integer'], unique: true }, ['1', '2'], ['1', '01'], 'a:unique'],
  [
    { type: [{ d: 'date' }], unique: true },
    [{ d: '2024-03-05' }, {}],
    [{ d: '2024-03-05' }, { d: '2024/3/5' }],
    'a:unique',
  ],
  [{ type: mapOf('integer'), maxItems: 1, each: { min: 1 } }, { x: 1 }, { x: 1, y: 0 }, 'a:maxItems', 'a.y:min'],
])('%o accepts a valid value and refuses an invalid one', ([field, good, bad, ...errors]) => {
  const Schema = defineSchema({ a: field });
  expect([cast({ a: good }, Schema).errors, cast({ a: good }, Schema).errors]).toEqual([undefined, undefined]);
  check({ a: bad }, Schema, fails(...errors));
  check({ in: { a: bad } }, { in: Schema }, fails(...errors.map((error) => `in.${error}`)));
});

describe.for([
  ['ipv4', ['192.168.0.1'], ['256.0.0.1', '01.1.1.1', '1.1.1']],
  ['ipv6', ['::', '2001:db8::1', '::ffff:1.2.3.4', '1:2:3:4:5:6:7:8'], ['1::2::3', '1:2:3:4:5:6:7', '12345::', ':1']],
  ['ip', ['10.0.0.1', '::1'], ['localhost']],
  ['hostname', ['a', 'a-b.example.com', '3m.com.'], ['-a.com', 'a..b', 'a_b.com', '1.2.3.4', `${'a'.repeat(64)}.com`]],
  ['slug', ['a', 'oak-table-2'], ['Oak', 'a--b', '-a', 'a-']],
  ['identifier', ['_a1'], ['1a', 'a-b']],
  ['alphanumeric', ['aZ9'], ['a b', 'é']],
  ['ascii', ['a ~\n'], ['é']],
  ['printable', ['é 😀'], ['a\n', 'a\0', '\ud800']],
  ['hex', ['09aF'], ['0x1']],
  ['base64', ['YQ==', 'YWI=', 'YWJj'], ['YQ', 'Y===', 'YQ=a']],
  ['objectId', ['507f1f77bcf86cd799439011'], ['507f1f77bcf86cd79943901']],
  ['e164', ['+14155550123'], ['14155550123', '+0123', '+1234567890123456']],
  ['mac', ['00:1A:2b:3c:4d:5e', '00-1A-2b-3c-4d-5e'], ['00:1A-2b:3c:4d:5e']],
  ['semver', ['1.2.3', '1.0.0-rc.1+build.05'], ['1.2', '01.2.3', '1.0.0-01', '1.0.0-a..b', 'v1.2.3']],
  ['creditCard', ['4111111111111111', '4111 1111 1111 1111'], ['4111111111111112', '0000000000000000']],
])('format %s', ([format, good, bad]) => {
  const shape = { a: { type: 'string', format } };
  test.for(good)('takes %j', (a) => check({ a }, shape, { a }));
  test.for(bad)('refuses %j', (a) => check({ a }, shape, fails('a:format')));
  test.for(['a', '1', '1.', 'a-', ':'])('refuses a million of %j with a wrong end', (piece) => {
    check({ a: `${piece.repeat(1_000_000)}é\0` }, shape, fails('a:format'));
  });
});

test('a value that did not cast gets only that error', () => {
  check('a=x', { a: { type: 'integer', min: 1, in: [1], func: () => false } }, fails('a:type'));
});

test('unique compares objects as they were cast, before any into', () => {
  const listOf = (item) => ({ a: { type: [item], unique: true } });
  const rows = (...numbers) => ({ a: numbers.map((n) => ({ inner: { n } })) });
  check(rows(1, '1'), listOf(defineSchema({ inner: { n: 'integer' } }, { into: () => new Map() })), fails('a:unique'));
  check(rows(1, 2), listOf({ inner: { n: { type: 'integer', into: () => 0 } } }), rows(0, 0));
});

test('ignoreCase gives the declared spelling', () => {
  check('a=+desc', { a: { type: 'string', in: ['ASC', 'DESC'], ignoreCase: true } }, { a: 'DESC' });
});

describe('across fields', () => {
  const range = { n: 'integer', end: { type: 'date', min: ref('start') }, start: { type: 'date', label: 'Start' } };

  test('a ref is checked though another field has failed', () => {
    expect(messagesOf({ n: 'x', start: '2024-03-05', end: '2024-03-04' }, range)).toEqual([
      'n must be an integer',
      'end must not be before Start',
    ]);
  });

  test('an absent ref skips a bound and fails equals', () => {
    check('end=2024-03-04', range, { end: new Date('2024-03-04') });
    check('b=1', { a: 'integer', b: { type: 'integer', equals: ref('a') } }, fails('b:equals'));
  });

  test('a ref can lead into a sibling', () => {
    check(
      'a[most]=1&b=xy',
      { a: { most: 'integer' }, b: { type: 'string', maxLength: ref(['a', 'most']) } },
      fails('b:maxLength'),
    );
  });

  test('a ref to another date type means that day or instant in the zone', () => {
    const isAfter = (query, a, b, timeZone) =>
      cast(new URLSearchParams(query), defineSchema({ a, b: { type: b, greaterThan: ref('a') } }, { timeZone })).ok;
    expect(isAfter('a=2024-01-02&b=2024-01-02T08:00', 'date', 'datetime', 'Asia/Tokyo')).toBe(true);
    expect(isAfter('a=2024-01-02&b=2024-01-02T08:00', 'date', 'naiveDatetime')).toBe(true);
    expect(isAfter('a=2024-01-02T19:00&b=2024-01-03', 'datetime', 'date', 'America/New_York')).toBe(true);
    expect(isAfter('a=2024-01-02T19:00&b=2024-01-02', 'datetime', 'date', 'America/New_York')).toBe(false);
    expect(() => isAfter('', 'date', 'time')).toThrow(/time cannot be compared with a date/);
  });

  test('a function argument must give something', () => {
    const shape = { a: 'integer', b: { type: 'integer', max: (data) => data.a } };
    check('a=1&b=2', shape, fails('b:max'));
    expect(() => cast({ b: 2 }, shape)).toThrow(SchemaError);
  });

  test('required can be a function', () => {
    const shape = { a: { type: 'string', required: (_, data) => !data.b }, b: 'integer' };
    check('b=1', shape, { b: 1 });
    check('a=', shape, fails('a:required'));
  });

  test('confirmation', () => {
    const Schema = defineSchema({ pin: { type: 'string', confirmation: true } }, { unknown: 'reject' });
    check('pin=1&pin_confirmation=1', Schema, { pin: '1' });
    check('pin=1&pin_confirmation=2', Schema, fails('pin:confirmation'));
    check('pin=1', Schema, fails('pin:confirmation'));
    check('a=x@b.co&again=x@B.CO', { a: { type: 'email', confirmation: 'again' } }, { a: 'x@b.co' });
  });

  // The condition, a query under which it applies, and one under which it does not.
  test.for([
    [{ if: 'a' }, 'a=1', 'a=0'],
    [{ if: ['a', 'b'] }, 'a=1&b=0', 'a=1'],
    [{ ifAny: ['a', 'b'] }, 'b=0', ''],
    [{ unless: ['a', 'b'] }, 'a=1', 'a=1&b=0'],
    [{ unlessAny: ['a', 'b'] }, '', 'a=1'],
    [{ if: { b: 2 } }, 'b=02', 'b=3'],
    [{ if: (data) => data.b > 1 }, 'b=2', ''],
  ])('when %o applies its rules only if the condition holds', ([condition, applies, doesNot]) => {
    const shape = { x: { type: 'string', when: { ...condition, required: true } }, a: 'boolean', b: 'integer' };
    check(applies, shape, fails('x:required'));
    expect(cast(new URLSearchParams(doesNot), shape).ok).toBe(true);
  });

  test('scenarios restrict only a call that names one', () => {
    const shape = {
      n: {
        type: 'integer',
        when: [
          { only: 'create', min: 5 },
          { except: ['create'], max: 1 },
        ],
      },
    };
    check('n=3', shape, fails('n:min'), { scenario: 'create' });
    check('n=3', shape, fails('n:max'), { scenario: 'update' });
    check('n=3', shape, fails('n:min', 'n:max'));
  });

  test('the schema’s func runs once its fields have passed', () => {
    const func = vi.fn(({ a, b }) => a < b || invalid({ path: ['b'], code: 'order' }));
    const Schema = defineSchema({ a: 'integer', b: 'integer' }, { func });
    check('a=x', Schema, fails('a:type'));
    expect(func).not.toHaveBeenCalled();
    check('a=2&b=1', Schema, fails('b:order'));
  });
});

describe('your own rules', () => {
  test.for([[undefined], [null], [false], [1], [''], [{}]])('%o is no pass', ([verdict]) => {
    check('a=1', { a: { type: 'integer', func: () => verdict } }, fails('a:custom'));
  });

  test('run last, and only if nothing else failed', () => {
    check('a=0', { a: { type: 'integer', func: () => false, min: 1 } }, fails('a:min'));
  });

  test('defineRule has a code, a message and params', () => {
    const divisible = defineRule({
      code: 'divisible',
      message: '{label} by {divisible}',
      test: (n, by) => n % by === 0,
    });
    expect(cast({ a: 4 }, { a: { type: 'integer', func: [divisible(2), divisible(3)] } }).errors).toEqual([
      { path: ['a'], code: 'divisible', message: 'a by 3', params: { divisible: 3 } },
    ]);
  });
});

test('in and notIn take an enum or a constant object', () => {
  const Level = { 1: 'Low', 2: 'High', Low: 1, High: 2 };
  const shape = {
    levels: [{ type: 'integer', in: Level }],
    name: { type: 'string', notIn: Level },
    role: { type: 'string', in: { Admin: 'admin' }, ignoreCase: true },
  };
  check('levels=1,2&name=Low&role=ADMIN', shape, { levels: [1, 2], name: 'Low', role: 'admin' });
  check('levels=3&name=1', shape, fails('levels.0:in', 'name:notIn'));
  expect(cast({ role: 'x' }, shape).errors[0].params).toEqual({ in: ['admin'] });
});
