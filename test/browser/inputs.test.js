// An input made from `formFields` never stands between a person and a value that the cast takes.
import { deepStrictEqual } from 'node:assert';
import { cast, castQuery, defineSchema, oneOf } from '@paramcast/core';
import { formFields } from '@paramcast/core/forms';
import fc from 'fast-check';
import { afterAll, test } from 'vitest';
import { counting, holdsAsync } from '../properties/holds.js';
import { launch } from './chromium.js';

const browser = await launch();
const page = await browser.newPage();
afterAll(() => browser.close());

const pick = fc.constantFrom;
const scaled = (by) => fc.integer({ min: -3000, max: 3000 }).map((n) => n / by);
const numbers = fc.oneof(scaled(1), scaled(4), scaled(10), scaled(1000), scaled(1 / 15), pick(0, 1e-7, 1e15));
const bounds = {
  min: pick(-1000.5, -7, 0.07),
  greaterThan: pick(-2999, 0.25),
  max: pick(2500.5),
  lessThan: pick(2000),
};
const steps = { ...bounds, multipleOf: pick(5, 3, 0.25, 0.1, 1.5), numberLocale: pick('de-DE') };

const instants = fc
  .tuple(
    fc.date({ min: new Date('1950-01-01'), max: new Date('2100-01-01'), noInvalidDate: true }),
    pick(1, 1000, 60_000),
  )
  .map(([date, unit]) => new Date(date - (date % unit)).toISOString());
const cut = (from, to) => instants.map((text) => text.slice(from, to));
const since = { min: pick('1950-03-05T09:30:15.250'), lessThan: pick('2099-03-05T09:30:15') };
const days = { min: pick('1950-03-05'), max: pick('2099-01-01'), dateFormat: pick('dd.MM.yyyy', 'yyyy-dd-MM') };

// A type, values for it, and its options. Kolkata's clocks never go back, so each time there is one instant.
const FIELDS = [
  ['integer', numbers, steps],
  ['number', numbers, { ...steps, scale: pick(1, 2) }],
  ['decimal', numbers, { ...steps, scale: pick(0, 2) }],
  ['bigint', numbers, bounds],
  [oneOf('integer', 'number'), numbers, {}],
  [oneOf({ type: 'integer', min: 3, multipleOf: 3 }, { type: 'integer', multipleOf: 5 }), numbers, {}],
  ['datetime', instants, { ...since, timeZone: pick('Asia/Kolkata'), offset: pick('required'), endOfDay: pick(true) }],
  ['naiveDatetime', cut(0, 23), since],
  ['time', cut(11, 23), { min: pick('00:30:15'), greaterThan: pick('00:10'), max: pick('23:00:00.500') }],
  ['date', cut(0, 10), days],
  ['naiveDate', cut(0, 10), days],
  ['month', cut(0, 7), { min: pick('1950-03') }],
  ['week', pick('2024-W10', '2020-W53', '1999-W01'), { max: pick('2024-W10') }],
  ['string', fc.stringMatching(/^[a-zé語&+%=]{1,6}$/), { minLength: pick(2), maxLength: pick(5), trim: pick(true) }],
  ['email', fc.emailAddress(), { maxLength: pick(200) }],
  ['url', fc.webUrl(), { minLength: pick(8) }],
  ['checkbox', fc.boolean(), { truthy: pick(['ja'], [7]), falsy: pick(['nein']), acceptance: pick(true) }],
];

const cases = fc.oneof(
  ...FIELDS.map(([type, values, options]) => {
    const required = type === 'checkbox' ? {} : { required: pick(true) };
    const field = fc.record(
      { type: pick(type), ...required, ...options },
      { requiredKeys: ['type'], noNullPrototype: true },
    );
    return fc.tuple(field, fc.array(values, { minLength: 40, maxLength: 40 }), pick(undefined, '0.3', 'x'));
  }),
);

/** Shows one input, and gives what the browser makes of it as it is and after an edit. */
const inBrowser = (first, second) =>
  page.evaluate(
    ([{ attributes, value, checked }, edit]) => {
      document.body.innerHTML = '<form><input name="a"></form>';
      const input = document.querySelector('input');
      const isBox = attributes.type === 'checkbox';
      for (const [name, given] of Object.entries({ ...(!isBox && { value }), ...attributes }))
        input.setAttribute(name, given);
      const state = () => [input.validationMessage, String(new URLSearchParams(new FormData(input.form)))];
      input.checked = checked;
      const before = state();
      if (isBox) input.checked = edit.checked;
      else if (!['text', 'email', 'url'].includes(input.type)) input.value = edit.value;
      else {
        // Lengths are checked only after a person's edit.
        input.focus();
        input.select();
        document.execCommand('insertText', false, edit.value);
      }
      return [before, state()];
    },
    [first, second],
  );

test('an input is valid with any value that the cast takes, and submits that value', () =>
  counting((count) =>
    holdsAsync(cases, async ([field, candidates, wrong]) => {
      const schema = defineSchema({ a: field });
      // A date's candidates are ISO text, which a `dateFormat` would read otherwise.
      const reader = defineSchema({ a: { ...field, dateFormat: undefined } });
      const values = candidates.flatMap((a) => cast({ a }, reader).value ?? []).slice(0, 2);
      if (values.length < 2) return;
      const [stored, edit] = values.map((value) => formFields(schema, { value })('a'));
      const shown = wrong === undefined ? stored : formFields(schema, { sent: { a: wrong } })('a');
      const states = (await inBrowser(shown, edit)).map(([message, sent]) => [message, castQuery(sent, schema).value]);
      const from = wrong === undefined ? 0 : 1;
      deepStrictEqual(states.slice(from), values.map((value) => ['', value]).slice(from));
      count();
    }),
  ));
