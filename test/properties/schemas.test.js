// Vitest's own strict comparison misreads a field named `constructor`.
import { deepStrictEqual as assertSame } from 'node:assert';
import { cast, castAsync, castQuery, defineSchema, explain, toJsonSchema, toQuery } from '@paramcast/core';
import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import qs from 'qs';
import { expect, test } from 'vitest';
import { buildSchema } from '../../packages/core/src/engine/cache.js';
import { Plan } from '../../packages/core/src/engine/plan.js';
import { QueryPlan } from '../../packages/core/src/engine/query-plan.js';
import { Scheduler } from '../../packages/core/src/engine/state/scheduler.js';
import { counting, holds, holdsAsync } from './holds.js';
import { logged } from './logged.js';
import { schemas } from './schemas.js';

const anySchema = fc.oneof(
  schemas({ everything: true }),
  schemas({ everything: true, callbacks: false }),
  schemas({ everything: true, fallbacks: true }),
);
const arrayFormat = fc.constantFrom('indices', 'brackets', 'repeat');

function deepFreeze(value) {
  if (typeof value === 'object' && value !== null) Object.values(value).forEach(deepFreeze);
  return Object.freeze(value);
}

const callOptions = fc.constantFrom({}, {}, { abortEarly: true }, { messages: { type: 'no' } }, { scenario: 'create' });

/** The schema on one engine. Each cast gives its result, and the calls that it made. */
function onEngine(original, castsToInterpret, delay) {
  const { schema, calls } = logged(original, { delay });
  const plan = new Plan(buildSchema(schema), castsToInterpret);
  const plans = { cast: plan, castQuery: new QueryPlan(plan) };
  return async (method, ...args) => ({ result: await plans[method].cast(...args), calls: calls.splice(0) });
}

test('the two engines give the same answers, and make the same calls', () =>
  counting((count) =>
    holdsAsync(anySchema, arrayFormat, callOptions, async ({ schema, inputs }, format, options) => {
      const [generated, interpreted] = [0, Infinity].map((casts) => onEngine(schema, casts));
      for (const input of inputs) {
        const expected = await interpreted('cast', input, options);
        assertSame(await generated('cast', input, options), expected);
        const text = qs.stringify(input, { arrayFormat: format });
        const fromPairs = await interpreted('cast', new URLSearchParams(text), options);
        assertSame(await generated('castQuery', text, options), fromPairs);
        assertSame(await interpreted('castQuery', text, options), fromPairs);
        if (expected.result.ok) count();
      }
    }),
  ));

test('abortEarly gives the first error of a full run', () =>
  counting((count) =>
    holds(anySchema, ({ schema, inputs }) => {
      for (const input of inputs) {
        const { errors } = cast(input, schema);
        if (!errors || errors[0].code === 'limit') continue;
        assertSame(cast(input, schema, { abortEarly: true }).errors, errors.slice(0, 1));
        count();
      }
    }),
  ));

test('keepValid changes nothing but `valid`, which holds no field that has an error', () =>
  counting((count) =>
    holds(anySchema, ({ schema, inputs }) => {
      for (const input of inputs) {
        const { valid, ...result } = cast(input, schema, { keepValid: true });
        assertSame(result, cast(input, schema));
        const blamed = result.errors?.filter(({ code }) => code !== 'unknown').map(({ path }) => path[0]) ?? [];
        for (const name of Object.keys(valid ?? {}).filter((one) => !schema.fields[one].from)) {
          expect(blamed).not.toContain(name);
          count();
        }
      }
    }),
  ));

test('no input throws or is changed, and errors are JSON-safe', () => {
  const key = fc.oneof(
    fc.constantFrom(
      'a',
      'b',
      'a[]',
      'a[0]',
      'a.b',
      'b[a][',
      'kind',
      '__proto__',
      'length',
      'constructor',
      'a[0][a][length]',
      'b[constructor]',
    ),
    fc.string(),
  );
  const wild = fc.anything({
    key,
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withSparseArray: true,
    withNullPrototype: true,
    withBoxedValues: true,
  });
  holds(anySchema, fc.array(fc.oneof(wild, fc.dictionary(key, wild))), ({ schema, inputs }, others) => {
    for (const input of [...inputs, ...others]) {
      // A write to a frozen object throws.
      const { errors = [] } = cast(deepFreeze(input), schema);
      explain(input, schema);
      assertSame(JSON.parse(JSON.stringify(errors)), errors);
    }
  });
});

test('castAsync agrees with cast where nothing waits', async () => {
  await holdsAsync(anySchema, async ({ schema, inputs }) => {
    for (const input of inputs) assertSame(await castAsync(input, schema), cast(input, schema));
  });
});

test('rules that wait give the answers of rules that do not, whichever ends first', async () => {
  const waits = fc.array(fc.nat(6), { minLength: 1, maxLength: 5 });
  await holdsAsync(
    anySchema,
    callOptions,
    waits,
    fc.constantFrom(1, 2, 16),
    async ({ schema, inputs }, options, ticks, concurrency) => {
      let turn = 0;
      const wait = async (verdict, count) => (count === 0 ? verdict : wait(await verdict, count - 1));
      const delay = (verdict) =>
        ticks[++turn % ticks.length] === 0 ? verdict : wait(verdict, ticks[turn % ticks.length]);
      for (const casts of [0, Infinity]) {
        const waiting = onEngine(schema, casts, delay);
        for (const input of inputs) {
          const expected = cast(input, schema, options);
          const { result } = await waiting('cast', input, options, new Scheduler(concurrency));
          // Which limit a cast meets first depends on how far it gets.
          if (![expected, result].some(({ errors }) => errors?.[0].code === 'limit')) assertSame(result, expected);
        }
      }
    },
  );
});

const asJson = (value) =>
  JSON.parse(JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? String(item) : item)));

test.for([
  ['draft-2020-12', Ajv2020],
  ['draft-07', Ajv],
])('Ajv accepts what cast gives, under the %s output schema', ([target, Validator]) => {
  const ajv = addFormats(new Validator({ strict: false, ownProperties: true, addUsedSchema: false }));
  return counting((count) =>
    holds(anySchema, ({ schema, inputs }) => {
      const document = toJsonSchema(schema, { io: 'output', target });
      const validate = ajv.compile(document);
      ajv.removeSchema(document);
      expect(ajv.validateSchema(toJsonSchema(schema, { target }))).toBe(true);
      for (const { value } of inputs.map((input) => cast(input, schema)).filter(({ ok }) => ok)) {
        const json = asJson(value);
        expect(validate(json), JSON.stringify({ document, json, errors: validate.errors })).toBe(true);
        count();
      }
    }),
  );
});

const holdsEmptyObject = (value) =>
  typeof value === 'object' &&
  value !== null &&
  !(value instanceof Date) &&
  ((!Array.isArray(value) && Object.keys(value).length === 0) || Object.values(value).some(holdsEmptyObject));

test('toQuery writes what castQuery reads back', () => {
  return counting((count) =>
    holds(schemas({ everything: false }), arrayFormat, ({ schema, inputs }, format) => {
      for (const input of inputs) {
        const sent = qs.stringify(input, { arrayFormat: format, encodeValuesOnly: true });
        const { ok, value } = castQuery(sent, schema);
        if (!ok || holdsEmptyObject(value)) continue;
        const written = toQuery(value, schema);
        assertSame({ sent, written, ...castQuery(written, schema) }, { sent, written, ok, value });
        count();
      }
    }),
  );
});

test('Ajv accepts the clean text that cast gives, under the input schema', () => {
  const ajv = addFormats(new Ajv2020({ strict: true, addUsedSchema: false }));
  const options = fc.record(
    {
      trim: fc.constant(true),
      lowercase: fc.constant(true),
      normalize: fc.constant(true),
      replace: fc.constant({ pattern: /-/, replacement: '' }),
      maxLength: fc.constantFrom(2, 40),
      format: fc.constant(/^[^A-Z ]+$/),
      notIn: fc.constant(['x@example.com']),
    },
    { requiredKeys: [] },
  );
  const samples = {
    string: fc.constantFrom('ab', ' ab ', 'AB', 'a-b', 'e\u0301e'),
    email: fc.oneof(fc.emailAddress(), fc.constantFrom('é@example.com', '用户@例子.公司', 'o’neil@example.com')),
    url: fc.oneof(
      fc.webUrl(),
      fc.constantFrom('https://例子.公司/ü', 'https://example.com/a|b?c={d}', 'https://example.com/%'),
    ),
  };
  const cases = fc.oneof(
    ...Object.entries(samples).map(([type, texts]) => fc.tuple(fc.constant(type), fc.array(texts, { minLength: 5 }))),
  );
  return counting((count) =>
    holds(cases, options, fc.boolean(), ([type, texts], { notIn, ...rules }, coerce) => {
      const schema = defineSchema({ a: { type, ...rules, ...(type === 'email' && { notIn }) } }, { coerce });
      const validate = ajv.compile(toJsonSchema(schema));
      for (const { value } of texts.map((a) => cast({ a }, schema)).filter(({ ok }) => ok)) {
        expect(validate(value), value.a).toBe(true);
        count();
      }
    }),
  );
});
