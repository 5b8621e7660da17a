// Jest has a `require` of its own, and gives each test a realm of its own.
const { expect, test } = globalThis;
const { cast, castQuery, defineSchema } = require('@paramcast/core');
const { de } = require('@paramcast/core/locales');
const adapter = require('ADAPTER');

const Day = defineSchema({ day: 'date' }, { dateFormat: 'dd.MM.yyyy', messages: de });

test('casts, with date-fns and a catalog', () => {
  const day = new Date('2024-03-05');
  expect(castQuery('day=05.03.2024', Day).value).toEqual({ day });
  expect(cast({ day }, Day).value).toEqual({ day });
  expect(castQuery('day=x', Day).errors[0].message).toMatch(/^day muss/);
});

test('the adapter knows the schemas of core', () => {
  expect((adapter.castParams ?? adapter.castHook)({ query: Day })).toBeInstanceOf(Function);
});
