import { cast, defineSchema, json, lazy, mapOf, oneOf, ref, SchemaError, tupleOf, variants } from '@paramcast/core';
import { formFields } from '@paramcast/core/forms';
import { describe, expect, test } from 'vitest';

const Order = defineSchema(
  {
    email: { type: 'email', required: true, confirmation: true, aliases: ['mail'] },
    city: { type: 'string', from: ['home', 'city'], as: 'town' },
    paging: { type: { perPage: { type: 'integer', default: 20 } }, from: [] },
    tags: { type: ['string'], each: { in: ['a', 'b'] }, maxItems: 1 },
    lines: { type: [{ quantity: { type: 'integer', min: 1 } }], minItems: 1 },
    gift: 'checkbox',
    notes: mapOf('string'),
    born: 'date',
    created: oneOf('integer', { gte: 'integer' }),
    photo: 'file',
  },
  { keyCase: 'snake', func: () => 'Try again' },
);

const shown = (sent, schema = Order) => formFields(schema, { sent, errors: cast(sent, schema).errors });

describe('what was sent', () => {
  const flat =
    'mail=x&home[city]=+Oslo&tags[]=a&tags[]=c&lines[0][quantity]=2&lines[3][quantity]=x&gift=0&gift=1&notes[a.b]=n&born[year]=1&created[gte]=x';
  const nested = {
    mail: 'x',
    home: { city: ' Oslo' },
    tags: ['a', 'c'],
    lines: Object.assign([], { 0: { quantity: 2 }, 3: { quantity: 'x' } }),
    gift: ['0', '1'],
    notes: { 'a.b': 'n' },
    born: { year: '1' },
    created: { gte: 'x' },
    photo: new File(['a'], 'a.png'),
  };

  describe.for([new URLSearchParams(flat), nested])('spelling %#', (sent) => {
    test.for([
      ['email', { value: 'x', errors: ['mail must be an email address'] }],
      ['email_confirmation', { values: [], errors: [] }],
      ['home.city', { value: ' Oslo' }],
      ['per_page', { value: '' }],
      [
        'tags[]',
        {
          values: ['a', 'c'],
          options: ['a', 'b'],
          errors: [expect.stringMatching(/^tags\[1\]/), expect.stringMatching(/^tags must/)],
        },
      ],
      ['tags[1]', { values: ['c'], errors: [expect.stringMatching(/^tags\[1\]/)] }],
      ['lines', { indexes: [0, 3], errors: [] }],
      ['lines[3][quantity]', { value: 'x', errors: ['lines[3].quantity must be an integer'] }],
      ['lines.0.quantity', { value: '2', errors: [] }],
      ['lines[4][quantity]', { value: '' }],
      ['lines[][quantity]', { values: ['2', 'x'] }],
      ['gift', { checked: true }],
      ['notes[a.b]', { value: 'n' }],
      ['born[year]', { value: '1' }],
      ['born', { errors: ['born must be a valid date'] }],
      ['created[gte]', { value: 'x', errors: ['created.gte must be an integer'] }],
      ['photo', { values: [] }],
    ])('shows the value and errors of %s', ([name, expected]) =>
      expect(shown(sent)(name)).toMatchObject({ name, ...expected }),
    );
  });

  test('the form itself has the errors of the root', () => {
    expect(shown({ email: 'a@example.com', email_confirmation: 'a@example.com' })('').errors).toEqual(['Try again']);
  });

  test.for([null, 5, [], { lines: 'x', tags: { a: {} } }, { [`tags${'[a]'.repeat(300)}`]: 1 }])(
    'odd input shows as blank: %#',
    (sent) => {
      const field = shown(sent);
      expect([field('tags').value, field('lines[0][quantity]').value]).toEqual(['', '']);
    },
  );
});

test.for(['emial', 'city', 'perPage', 'lines[x][quantity]', 'lines[0][price]', 'gift[a]'])(
  'no field reads %s',
  (name) => {
    expect(() => formFields(Order)(name)).toThrow(SchemaError);
  },
);

test('a stored record is read by its output keys, and a default fills in', () => {
  const field = formFields(Order, { value: { town: 'Oslo', lines: [{ quantity: 1 }, {}], gift: true, paging: {} } });
  expect([field('home[city]').value, field('lines').indexes, field('gift').checked, field('per_page').value]).toEqual([
    'Oslo',
    [0, 1],
    true,
    '20',
  ]);
  const preset = formFields({ rows: { type: [{ day: 'date' }], default: [{ day: '5 March 2024' }] } });
  expect([preset('rows').indexes, preset('rows[0][day]').value]).toEqual([[0], '2024-03-05']);
});

test.for([
  [{ type: 'datetime', timeZone: 'Europe/Berlin' }, new Date('2024-07-01T10:00Z'), ['2024-07-01T12:00']],
  ['datetime', new Date('2024-07-01T10:00:05.250Z'), ['2024-07-01T10:00:05.250']],
  [{ type: 'datetime', offset: 'required' }, new Date('2024-07-01T10:00Z'), ['2024-07-01T10:00:00.000Z']],
  [{ type: 'date', timeZone: 'America/Lima' }, new Date('2024-03-05'), ['2024-03-05']],
  ['naiveDatetime', '2024-03-05T09:30:00', ['2024-03-05T09:30']],
  ['time', '09:00:00', ['09:00']],
  ['duration', { minutes: 5 }, ['PT5M']],
  ['number', 1e-7, ['0.0000001']],
  [{ type: 'number', numberLocale: 'de-DE' }, 1234.5, ['1234,5']],
  [{ type: 'decimal', numberLocale: 'de-DE' }, '1.500', ['1,500']],
  [['integer'], [1, 2], ['1', '2']],
  [tupleOf('integer', 'date'), [1, new Date('2024-03-05')], ['1', '2024-03-05']],
  [json({ n: { type: 'integer', from: 'count' } }), { n: 1 }, ['{"count":1}']],
  [{ type: 'date', dateFormat: 'yyyy-dd-MM' }, new Date('2024-03-05'), ['2024/03/05']],
  [{ type: 'integer', nullable: true, default: 3 }, null, []],
])('a stored value is written as its input wants it, and reads back: %#', ([a, value, values]) => {
  expect(formFields({ a }, { value: { a: value } })('a').values).toEqual(values);
  expect(cast({ a: values.length > 1 ? values : (values[0] ?? '') }, { a }).value).toEqual({ a: value });
});

test.for([
  [
    { type: 'string', required: true, length: { min: 2, max: 5 } },
    { type: 'text', required: true, minlength: 2, maxlength: 5 },
  ],
  [{ type: 'string', maxLength: 5, lengthIn: 'words', required: true, default: 'a' }, { type: 'text' }],
  [
    { type: 'integer', greaterThan: 0, max: 9.5 },
    { type: 'number', min: 1, max: 9, step: 1 },
  ],
  [
    { type: 'integer', min: 1, multipleOf: 5 },
    { type: 'number', min: 5, step: 5 },
  ],
  [
    { type: 'decimal', min: '0.07', scale: 2 },
    { type: 'number', min: 0.07, step: 0.01 },
  ],
  [
    { type: 'number', min: ref('b'), when: { if: 'b', max: 1, required: true } },
    { type: 'number', step: 'any' },
  ],
  [{ type: 'number', min: 0, numberLocale: 'de-DE' }, { type: 'text' }],
  [{ type: 'integer', min: 0, castFunc: (value) => value }, { type: 'text' }],
  [
    { type: 'checkbox', acceptance: true },
    { type: 'checkbox', required: true },
  ],
  [
    { type: 'datetime', timeZone: 'Europe/Berlin', min: '2024-07-01T10:00Z' },
    { type: 'datetime-local', min: '2024-07-01T12:00', step: 'any' },
  ],
  [
    { type: 'week', max: '2024-W10' },
    { type: 'week', max: '2024-W10' },
  ],
  [[{ type: 'file', accept: 'image/*, .pdf' }], { type: 'file', accept: 'image/*,.pdf', multiple: true }],
  [oneOf('integer', 'date'), { type: 'text' }],
  [lazy(() => 'url'), { type: 'url' }],
])('gives %j its HTML attributes', ([a, attributes]) => {
  expect(formFields({ a, b: 'number' })('a').attributes).toStrictEqual(attributes);
});

test('an input is not required in a spare row, or in a variant that may not be chosen', () => {
  const id = { type: 'string', required: true };
  const field = formFields({
    rows: { type: [{ id }], allBlank: 'absent' },
    pay: variants('kind', { card: { id }, cash: {} }),
  });
  expect(['rows[0][id]', 'pay[id]', 'pay[kind]'].map((name) => field(name).attributes.required)).toEqual([
    undefined,
    undefined,
    true,
  ]);
  expect(field('pay[kind]').options).toEqual(['card', 'cash']);
});

test('a spare row shows no default, so that it can stay blank', () => {
  const Rows = defineSchema({ rows: [{ sku: 'string', n: { type: 'integer', default: 1 } }] }, { allBlank: 'absent' });
  const field = formFields(Rows, { value: { rows: [{ sku: 'a' }] } });
  expect([field('rows[0][n]').value, field('rows[1][n]').value]).toEqual(['1', '']);
});

test('a stored date that has been through JSON keeps its day', () => {
  const field = formFields(
    { day: { type: 'date', timeZone: 'America/Lima' } },
    { value: { day: '2024-04-05T00:00:00.000Z' } },
  );
  expect(field('day').value).toBe('2024-04-05');
});

test('a required boolean does not ask for a tick', () => {
  expect(formFields({ a: { type: 'boolean', required: true } })('a').attributes).toEqual({ type: 'checkbox' });
});

test('a step is never counted from a value that is off it', () => {
  const stepFor = (a, text) => formFields({ a }, { sent: { a: text } })('a').attributes.step;
  expect([stepFor('integer', '2'), stepFor('integer', '1.5'), stepFor({ type: 'integer', min: 0 }, '1.5')]).toEqual([
    1,
    'any',
    1,
  ]);
  expect(stepFor(oneOf('integer', 'number'), '')).toBe('any');
});

test('a checkbox sends a word that its field takes, and follows repeated', () => {
  const sentBy = (options) => formFields({ a: { type: 'checkbox', ...options } })('a').attributes.value;
  expect([{ truthy: ['ja'] }, { falsy: ['nein'] }, {}].map(sentBy)).toEqual(['ja', 'true', undefined]);
  const isChecked = (repeated) => formFields({ a: { type: 'boolean', repeated } }, { sent: 'a=1&a=0' })('a').checked;
  expect(['first', 'last'].map(isChecked)).toEqual([true, false]);
});
