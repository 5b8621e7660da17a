// `castJsonSchemas` with Fastify itself as the oracle, over every keyword that its Ajv knows.
import { readFileSync } from 'node:fs';
import formbody from '@fastify/formbody';
import { castPlugin } from '@paramcast/fastify';
import Ajv from 'ajv';
import fc from 'fast-check';
import Fastify from 'fastify';
import { expect, test } from 'vitest';
import { counting, holdsAsync } from './holds.js';

const some = (...values) => fc.constantFrom(...values);
const type = (name) => ({ type: name });
const NAMES = ['a', 'b', 'role', 'utm_x'];
const names = fc.uniqueArray(some(...NAMES), { minLength: 1, maxLength: 2 });

/** For each keyword, its values. `inner` gives a subschema. */
const keywordsWith = (inner) => ({
  type: some('string', 'integer', 'number', 'boolean', 'null', ['integer', 'string'], ['boolean', 'null']),
  const: some(5, '5', 'x', true, null),
  enum: some([5, 7], ['x', ''], ['5', true]),
  default: some(7, 'x', false),
  minimum: some(0, 6),
  maximum: some(6),
  exclusiveMinimum: some(0),
  exclusiveMaximum: some(7),
  multipleOf: some(5),
  minLength: some(1, 2),
  maxLength: some(1),
  pattern: some('^\\d+$', '^[^,]*$'),
  format: some('date', 'email', 'int32'),
  items: fc.oneof(inner, fc.array(inner, { minLength: 1, maxLength: 2 })),
  additionalItems: fc.oneof(fc.boolean(), inner),
  contains: inner,
  minItems: some(1, 2),
  maxItems: some(1),
  uniqueItems: some(true),
  properties: fc.dictionary(some(...NAMES), inner, { maxKeys: 2, noNullPrototype: true }),
  patternProperties: fc.dictionary(some('^utm_', '^[ab]$', '^(.*)$'), inner, { maxKeys: 2, noNullPrototype: true }),
  additionalProperties: fc.oneof(some(false), inner),
  propertyNames: some({ maxLength: 4 }, { pattern: '^[a-z_]+$' }, { not: { const: 'role' } }),
  dependencies: fc.dictionary(some(...NAMES), fc.oneof(names, inner), { maxKeys: 1, noNullPrototype: true }),
  required: names,
  minProperties: some(1, 2),
  maxProperties: some(1, 2),
  allOf: fc.array(inner, { minLength: 1, maxLength: 2 }),
  anyOf: fc.array(inner, { minLength: 1, maxLength: 2 }),
  oneOf: fc.array(inner, { minLength: 1, maxLength: 2 }),
  not: inner,
  if: inner,
  // biome-ignore lint/suspicious/noThenProperty: It is a keyword of JSON Schema.
  then: inner,
  else: inner,
  $ref: some('shared#/definitions/id', 'shared#/definitions/range'),
  $comment: some('A note'),
});

const SHARED = {
  $id: 'shared',
  definitions: { id: type('integer'), range: { type: 'object', properties: { a: type('integer') } } },
};

/** A schema of a few random keywords, laid over one of `bases`. */
function withKeywords(bases, keywords, maxKeywords) {
  const entries = fc.oneof(...Object.entries(keywords).map(([name, values]) => values.map((value) => [name, value])));
  return fc.tuple(bases, fc.array(entries, { maxLength: maxKeywords })).map(([base, more]) => {
    const schema = { ...Object.fromEntries(more), ...base };
    // Ajv compiles neither `if` alone nor `nullable` without a type.
    return 'if' in schema ? { else: { minProperties: 2, minLength: 2 }, ...schema } : schema;
  });
}

const scalars = some(
  ...['string', 'integer', 'number', 'boolean'].flatMap((name) => [
    type(name),
    type(name),
    { type: name, nullable: true },
  ]),
  {},
);
const objectOf = (inner) =>
  fc.record(
    { type: some('object'), properties: fc.record({ a: inner, b: inner }, { noNullPrototype: true }) },
    { noNullPrototype: true },
  );
const listOf = (inner) => inner.map((items) => ({ type: 'array', items }));

const leaves = withKeywords(scalars, keywordsWith(scalars), 1);
const values = withKeywords(fc.oneof(scalars, scalars, listOf(leaves), objectOf(leaves)), keywordsWith(leaves), 1);
const conditions = fc.oneof(
  objectOf(leaves),
  names.map((required) => ({ required })),
  leaves,
);
const { type: _, const: __, enum: ___, default: ____, ...ofRoot } = keywordsWith(conditions);
const roots = withKeywords(
  objectOf(values),
  { ...ofRoot, patternProperties: keywordsWith(leaves).patternProperties },
  3,
);
const closed = fc
  .tuple(roots, fc.boolean())
  .map(([root, isClosed]) => (isClosed ? { ...root, additionalProperties: false } : root));

const options = fc.record({
  coerceTypes: some('array', true, false),
  removeAdditional: some(true, false, 'all', 'failing'),
  useDefaults: some(true, false, 'empty'),
});

const PLAIN = ['5', '7', 'x', 'true', 'false'];
const UNUSUAL = ['', ' ', undefined, '0', '1', 'on', 'null', '0x10', '007', '5,7', '{"a":5}', '["x"]'];
const keys = fc.oneof(
  { arbitrary: some('a', 'b', 'a', 'b', ...NAMES, 'z'), weight: 6 },
  some('a[]', 'a[a]', 'b.b', 'z[a]'),
);
const pairs = fc.array(fc.tuple(keys, fc.oneof(some(...PLAIN), some(...PLAIN, ...UNUSUAL))), { maxLength: 3 });
const requests = fc.array(fc.tuple(some('GET', 'PUT', 'DELETE', 'form'), pairs), { minLength: 15, maxLength: 15 });

const isBlank = (text) => (text ?? '').trim() === '';
const has = (schema, pattern) => pattern.test(JSON.stringify(schema));

/** By the first words of its row in docs/migrating.md, when a reason can apply to a request. */
const REASONS = {
  'A blank in a GET query or a form': ({ method, sent }) =>
    ['GET', 'form'].includes(method) && sent.some(([, text]) => isBlank(text)),
  'A blank, for a field with a default or `null`': ({ schema, sent }) =>
    has(schema, /default|null/) && sent.some(([, text]) => isBlank(text)),
  'The word `null`': ({ schema, sent }) => has(schema, /null/) && sent.some(([, text]) => text === 'null'),
  'Another word for a boolean': ({ schema, sent }) =>
    has(schema, /boolean|true/) && sent.some(([, text]) => ['on', '0', '1'].includes(text)),
  'Commas, for a list': ({ schema, sent }) =>
    has(schema, /array|items|"object".*"object"|range/) && sent.some(([, text]) => text?.includes(',')),
  'Brackets or dots': ({ sent }) => sent.some(([key]) => /[.[]/.test(key)),
  'JSON text': ({ sent }) => sent.some(([, text]) => /^[[{]/.test(text)),
  'The same value twice': ({ sent }) => new Set(sent.map(([key, text = '']) => `${key}=${text}`)).size < sent.length,
  'One value for a list': ({ schema, ajv }) => ajv.coerceTypes !== 'array' && has(schema, /array/),
  'A number or boolean that the validator would not convert': ({ schema, ajv, sent }) =>
    sent.some(([, text]) => /^(?:\d+|true|false)$/.test(text)) &&
    (!ajv.coerceTypes ||
      has(schema, /const|enum|"type":\[|anyOf|oneOf|allOf|not|"if"|\$ref|contains|dependencies|patternP/)),
};

test('the schemas are made of every keyword that Ajv knows', () => {
  const known = Object.keys(new Ajv().RULES.all).filter((keyword) => keyword !== 'id');
  expect([...Object.keys(keywordsWith(scalars)), 'nullable'].sort()).toEqual([...known, 'default'].sort());
});

test('docs/migrating.md has a row for each reason to accept what Fastify alone refuses', () => {
  const page = readFileSync(new URL('../../docs/migrating.md', import.meta.url), 'utf8');
  expect(Object.keys(REASONS).filter((reason) => !page.includes(`\n| ${reason}`))).toEqual([]);
});

/** One app with the same routes under `/alone` and `/through`. `passed` has the last value that its Ajv passed. */
async function appFor(schema, ajv) {
  const passed = {};
  // A `post` keyword runs last, and only if all the others have passed.
  const spy = { keyword: 'spy', post: true, validate: (_, value) => Boolean((passed.text = JSON.stringify(value))) };
  const app = await Fastify({ ajv: { customOptions: { strict: false, ...ajv, keywords: [spy] } } }).register(formbody);
  const spied = { ...schema, spy: true };
  const declare = (url) => {
    const route = (method, part, key) =>
      app.route({
        method,
        url,
        exposeHeadRoute: false,
        schema: { [part]: spied },
        handler: (request) => JSON.stringify(request[key]),
      });
    route(['GET', 'PUT', 'DELETE'], 'querystring', 'query');
    route('POST', 'body', 'body');
  };
  app.addSchema(SHARED);
  declare('/alone');
  await app.register(castPlugin, { castJsonSchemas: true });
  declare('/through');
  return [app, passed];
}

function requestTo(url, method, sent) {
  const query = sent.map(([key, text]) => (text === undefined ? key : `${key}=${encodeURIComponent(text)}`)).join('&');
  if (method !== 'form') return { method, url: `${url}?${query}` };
  return { method: 'POST', url, body: `&${query}`, headers: { 'content-type': 'application/x-www-form-urlencoded' } };
}

test('the handler gets what the validator passed, and a refused request is accepted only for a listed reason', () =>
  counting(
    (count) =>
      holdsAsync(closed, options, requests, async (schema, ajv, all) => {
        const [app, passed] = await appFor(schema, ajv);
        for (const [method, sent] of all) {
          const alone = await app.inject(requestTo('/alone', method, sent));
          passed.text = undefined;
          const through = await app.inject(requestTo('/through', method, sent));
          const context = JSON.stringify([method, sent, through.body]);
          expect([200, 400], context).toContain(through.statusCode);
          if (through.statusCode === 400) continue;
          count();
          expect(through.body, context).toBe(passed.text);

          const received = Object.keys(through.json());
          const inOrder = [...new Set(sent.map(([key]) => key))].filter((key) => received.includes(key));
          const reasons = Object.values(REASONS).filter((applies) => applies({ schema, ajv, method, sent }));
          if (reasons.length > 0) continue;
          expect(alone.statusCode, context).toBe(200);
          // A blank that is still here was in the query of a PUT or DELETE, where it must not make its key disappear.
          expect(received, context).toEqual(Object.keys(alone.json()));
          if (!has(schema, /default/)) expect(received, context).toEqual(inOrder);
        }
      }),
    1500,
  ));
