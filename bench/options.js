// The `query` schema with one option more at a time. None changes the answer.
import { defineSchema, lazy, oneOf, ref } from '@paramcast/core';
import { queryShape } from './contenders/paramcast-shape.js';

const shape = queryShape();
const withField = (name, options) => defineSchema({ ...shape, [name]: { type: shape[name], ...options } });

export const OPTIONS = {
  'As it is': () => defineSchema(shape),
  '`castFunc`': () => withField('minPrice', { castFunc: (value) => value }),
  '`func`': () => withField('minPrice', { func: (value) => value >= 0 }),
  '`func` that takes `data` and `ctx`': () =>
    withField('minPrice', { func: (_, data, ctx) => data.page > 0 && ctx.path.length > 0 }),
  '`func` on each item': () => withField('tags', { each: { func: (tag) => tag !== 'x' } }),
  '`into`': () => withField('minPrice', { into: (value) => value }),
  '`into` on each item': () => withField('tags', { each: { into: (tag) => tag } }),
  '`ref`': () => withField('minPrice', { max: ref('minPrice') }),
  'A function as a bound': () => withField('minPrice', { max: () => 1000 }),
  '`when`': () => withField('minPrice', { when: { if: { status: 'active' }, required: true } }),
  '`required` as a function': () => withField('minPrice', { required: (_, data) => data.page > 1 }),
  '`default` as a function': () => withField('page', { default: () => 1 }),
  '`confirmation`': () => withField('status', { confirmation: 'status' }),
  '`acceptance`': () => withField('status', { when: { if: { status: 'active' }, acceptance: 'active' } }),
  '`emptyValues`': () => defineSchema(shape, { emptyValues: ['undefined', 'null'] }),
  "`unknown: 'reject'`": () => defineSchema(shape, { unknown: 'reject' }),
  '`not`': () => withField('minPrice', { not: { min: 1000 } }),
  '`lazy`': () => defineSchema({ ...shape, minPrice: lazy(() => shape.minPrice) }),
  '`oneOf`': () => defineSchema({ ...shape, minPrice: oneOf(shape.minPrice, { type: 'string', in: ['any'] }) }),
  '`aliases`': () => withField('minPrice', { aliases: ['from'] }),
  '`fallback`': () => withField('page', { fallback: 1 }),
  "`keyCase: 'any'`": () => defineSchema(shape, { keyCase: 'any' }),
  "`controls: 'reject'`": () => defineSchema(shape, { controls: 'reject' }),
  "The schema's `func`": () => defineSchema(shape, { func: (data) => data.page > 0 }),
  "The schema's `into`": () => defineSchema(shape, { into: (value) => value }),
};
