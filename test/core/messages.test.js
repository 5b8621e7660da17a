import { readFileSync } from 'node:fs';
import {
  cast,
  defineSchema,
  groupErrors,
  invalid,
  lazy,
  nestErrors,
  toJsonSchema,
  unnestErrors,
} from '@paramcast/core';
import * as catalogs from '@paramcast/core/locales';
import { describe, expect, test } from 'vitest';
import { ERROR_CODES } from '../../packages/core/src/errors/issue.js';
import { many, messagesOf } from '../support/casts.js';

const locales = { ...catalogs };
const messageOf = (a, field, options) => messagesOf({ a }, { a: field }, options).join('|');

test('the label is the path, unless it is given', () => {
  expect(messagesOf({ rows: [{ n: 'x' }] }, { rows: [{ n: 'integer' }] })).toEqual(['rows[0].n must be an integer']);
  expect(messageOf('x', { type: 'integer', label: 'Age' })).toBe('Age must be an integer');
});

test('a message is a template, a function, or another code', () => {
  const field = { type: 'string', maxLength: 2 };
  expect(messageOf('abc', { ...field, message: '{label}: {value} has {size} of {maxLength}' })).toBe(
    'a: abc has 3 of 2',
  );
  expect(messageOf('abc', { ...field, message: { maxLength: ({ code }) => code } })).toBe('maxLength');
  const [error] = cast(
    { a: 'abc' },
    { a: { ...field, message: { maxLength: { code: 'long', message: 'No' } } } },
  ).errors;
  expect(error).toMatchObject({ code: 'long', message: 'No' });
});

test('filled-in text is never read as a template', () => {
  expect(messageOf('{label}$&', { type: 'integer', message: '{value}' })).toBe('{label}$&');
});

test('the field beats the call, which beats the schema', () => {
  const shape = { a: { type: 'integer', message: 'field' }, b: 'integer', c: { type: 'integer', required: true } };
  const Schema = defineSchema(shape, { messages: { type: 'schema', required: 'schema' } });
  expect(messagesOf({ a: 'x', b: 'x' }, Schema, { messages: { type: 'call' } })).toEqual(['field', 'call', 'schema']);
});

test('a nested schema’s catalog is laid over its parent’s', () => {
  const inner = defineSchema(
    { a: 'integer', b: { type: 'integer', required: true }, more: lazy(() => inner) },
    { messages: { type: 'inner' } },
  );
  const Outer = defineSchema({ inner }, { messages: { type: 'outer', required: 'outer' } });
  expect(messagesOf({ inner: { a: 'x' } }, Outer)).toEqual(['inner', 'outer']);
  expect(Object.keys(toJsonSchema(Outer).$defs)).toHaveLength(1);
});

test('an empty key has a label', () => {
  expect(messagesOf({ '': 1 }, defineSchema({}, { unknown: 'reject' }))).toEqual(['[""] is not allowed']);
});

test('labels and messages can be keys of a catalog', () => {
  const messages = { 'user.age': 'Alter', tooYoung: '{label} ab {min}' };
  expect(messageOf(1, { type: 'integer', min: 18, label: 'user.age', message: 'tooYoung' }, { messages })).toBe(
    'Alter ab 18',
  );
});

test('a schema’s message replaces all of its errors', () => {
  const address = defineSchema({ a: 'integer', b: 'integer' }, { message: 'Check the address' });
  expect(cast({ n: 'x', address: { a: 'x', b: 'x' } }, { n: 'integer', address }).errors).toMatchObject([
    { path: ['n'] },
    { path: ['address'], code: 'custom', message: 'Check the address' },
  ]);
});

test('invalid() carries a code, message and params', () => {
  const func = () => invalid({ code: 'taken', message: '{label} is taken by {by}', params: { by: 7 } });
  expect(cast({ a: 1 }, { a: { type: 'integer', func } }).errors).toEqual([
    { path: ['a'], code: 'taken', message: 'a is taken by 7', params: { by: 7 } },
  ]);
});

test('errors are JSON-safe, and hold no value and no long key of the client’s', () => {
  const shape = {
    a: { type: 'bigint', min: 10n },
    b: { type: 'date', min: new Date(0) },
    c: { type: 'string', format: /^x/ },
  };
  const input = { a: 1, b: '1960-01-01', c: 'secret', ['k'.repeat(9999)]: 'secret' };
  const { errors } = cast(input, defineSchema(shape, { unknown: 'reject' }));
  const text = JSON.stringify(errors);
  expect(JSON.parse(text)).toStrictEqual(errors);
  expect(errors).toHaveLength(4);
  expect(text).not.toMatch(/secret|k{200}/);
});

test('groupErrors, nestErrors and unnestErrors', () => {
  const { errors } = cast({ rows: ['x'] }, { rows: ['integer'], constructor: { type: 'string', required: true } });
  expect(Object.entries(groupErrors(errors))).toEqual([
    ['rows[0]', ['rows[0] must be an integer']],
    ['constructor', ['constructor is required']],
  ]);
  expect(nestErrors('body', errors).map(({ path }) => path)).toEqual([
    ['body', 'rows', 0],
    ['body', 'constructor'],
  ]);
  expect(unnestErrors('rows', errors).map(({ path }) => path)).toEqual([[0]]);
});

describe('languages', () => {
  test.for(Object.keys(locales))('%s words every code', (language) => {
    const catalog = locales[language];
    expect(Object.keys(catalog).sort()).toEqual(ERROR_CODES.toSorted());
    for (const code of ERROR_CODES) {
      const error = { code, path: ['a'], label: 'LABEL', params: { [code]: 2, type: 'integer', example: '1' } };
      const message = catalog[code](error);
      expect(message).toContain('LABEL');
      expect(message).not.toMatch(/undefined|[{}]/);
      if (language !== 'en') expect(message).not.toBe(locales.en[code](error));
    }
  });

  test.for([
    ['en', 'a must have at least 1 item', 'a must have at least 2 items'],
    ['de', /1 Eintrag\b|1 Element\b/, /2 Einträge|2 Elemente/],
    ['fr', /1 élément\b/, /2 éléments/],
    ['es', /1 elemento\b/, /2 elementos/],
    ['pt', /1 item\b/, /2 itens/],
  ])('%s has plurals', ([language, one, two]) => {
    const tooFew = (minItems) => messageOf([], { type: ['integer'], minItems }, { messages: locales[language] });
    expect(tooFew(1)).toMatch(one);
    expect(tooFew(2)).toMatch(two);
  });
});

test('the docs list every code, and no other', () => {
  const page = readFileSync(new URL('../../docs/errors.md', import.meta.url), 'utf8');
  const table = page.split('## Codes')[1].split('\n## ')[0];
  const listed = [...table.matchAll(/^\| (`[^|]*`) \|/gm)].flatMap(([, cell]) => cell.match(/\w+/g));
  expect(listed.sort()).toEqual(ERROR_CODES.toSorted());
});

test('a message names the cause', () => {
  const shape = { a: 'time', b: 'date', c: { type: 'time', dateFormat: 'hh.mm' }, r: [{ t: ['string'] }] };
  expect(messagesOf({ a: '09:30+02:00', b: '۱۴۰۲/۱۲/۱۵', c: '12.30', 'r[][t]': ['x', 'y'] }, shape)).toEqual([
    'a must be a time without an offset or time zone',
    'b is ambiguous, as its year may be of another calendar; write it in the Gregorian one, like 2024-12-31',
    'c is ambiguous, as 12 with no am or pm can be noon or midnight; write it like 21:30',
    'r is ambiguous, as its values can be grouped into rows in more than one way; write it like list[0][key]=value',
  ]);
  expect(() => defineSchema({ a: { type: 'date', dateFormat: 'dd/mm/yyyy' } })).toThrow(/write the month as MM/);
});

test('a default message names 20 choices at most', () => {
  const [error] = cast({ n: 99 }, { n: { type: 'integer', in: many(21, (at) => at) } }).errors;
  expect([error.message, error.params.in.length]).toEqual([
    `n must be one of: ${many(20, (at) => at).join(', ')}, …`,
    21,
  ]);
});

test('a bound is written as its field reads numbers', () => {
  const german = (rules) => ({ n: { type: 'number', numberLocale: 'de-DE', ...rules } });
  expect(messagesOf({ n: '1' }, german({ min: 1.125, in: [1.5, 2], multipleOf: 0.75 }))).toEqual([
    'n must be at least 1,125',
    'n must be one of: 1,5; 2',
    'n must be a multiple of 0,75',
  ]);
  expect(cast({ n: '1' }, german({ min: 1.5, message: 'Ab {min}' })).errors).toMatchObject([
    { message: 'Ab 1,5', params: { min: 1.5 } },
  ]);
});

test('a URL of another protocol is told which are allowed', () => {
  expect(cast({ u: 'ftp://example.com/' }, { u: 'url' }).errors).toEqual([
    {
      path: ['u'],
      code: 'type',
      message: 'u must be a URL with one of these protocols: http, https',
      params: { type: 'url', protocols: ['http', 'https'] },
    },
  ]);
});
