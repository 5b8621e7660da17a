import { castQuery, defineSchema, defineType, json, toQuery } from '@paramcast/core';
import { expect, test } from 'vitest';

const hex = defineType({
  name: 'hex',
  cast: (text) => Number.parseInt(text, 16),
  encode: (number) => number.toString(16),
});

test.for([
  [{ n: { type: 'integer', from: 'in', as: 'out' } }, { out: 1 }, 'in=1'],
  [{ ids: ['integer'] }, { ids: [1, 2] }, 'ids=1&ids=2'],
  [{ ids: ['integer'] }, { ids: [] }, 'ids[]='],
  [{ rows: [{ day: 'date' }] }, { rows: [{ day: new Date('2024-03-05') }] }, 'rows[0][day]=2024-03-05'],
  [{ n: { type: 'integer', nullable: true } }, { n: null }, 'n=null'],
  [{ ids: { type: [{ type: 'integer', nullable: true }], nullable: true } }, { ids: [null] }, 'ids[]=null'],
  [{ n: { type: 'number', numberLocale: 'de-DE' } }, { n: 1.5 }, 'n=1,5'],
  [{ filter: json({ n: 'integer' }) }, { filter: { n: 1 } }, 'filter={"n":1}'],
  [{ tint: hex }, { tint: 255 }, 'tint=ff'],
])('writes a query that casts back to the same value (%#)', ([shape, value, text]) => {
  const Schema = defineSchema(shape);
  expect(decodeURIComponent(toQuery(value, Schema))).toBe(text);
  expect(castQuery(text, Schema).value).toEqual(value);
});

test('what cannot be written is refused by name', () => {
  expect(() => toQuery({ ids: 1 }, { ids: ['integer'] })).toThrow('toQuery: ids is no list');
  expect(() => toQuery({ photo: {} }, { photo: 'file' })).toThrow(/photo is a file/);
});
