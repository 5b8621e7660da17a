import { defineSchema, tupleOf } from '@paramcast/core';
import { describe, test } from 'vitest';
import { check, fails, need } from '../support/casts.js';

describe('allBlank', () => {
  const row = { sku: need('string'), gift: 'checkbox', size: { n: 'integer' }, tags: ['string'], photo: 'file' };
  const Form = defineSchema(
    { home: { city: need('string') }, rows: [row] },
    { allBlank: 'absent', emptyValues: ['-'] },
  );

  test.for([
    ['home[city]=+', {}],
    ['rows[0][sku]=-&rows[0][gift]=0&rows[0][size][n]=&rows[0][tags][]=', { rows: [] }],
    [{ home: { city: null }, rows: [{ sku: '', photo: new File([], '') }] }, { rows: [] }],
    ['rows[0][sku]=&rows[1][sku]=&rows[1][gift]=0&rows[1][gift]=1', fails('rows.1.sku:required')],
    ['rows[0][sku]=&rows[0][size][n]=0', fails('rows.0.sku:required')],
    [{ home: { city: '', other: 'x' } }, fails('home.city:required')],
  ])('treats a group that is all blank as not sent: %j', ([input, expected]) => check(input, Form, expected));

  test('a null or an unticked box that clears something is no blank', () => {
    const Patch = defineSchema(
      { a: { n: { type: 'integer', nullable: true } }, b: { on: 'checkbox' } },
      { allBlank: 'absent' },
    ).partial();
    check({ a: { n: null }, b: { on: false } }, Patch, { a: { n: null }, b: { on: false } });
  });

  test('on a field, and never on the root', () => {
    check(
      'a[n]=&b[n]=',
      { a: { type: { n: need('integer') }, allBlank: 'absent', required: true }, b: { n: 'integer' } },
      fails('a:required'),
    );
    check('n=', defineSchema({ n: need('integer') }, { allBlank: 'absent' }), fails('n:required'));
  });

  test.for(['length', 'constructor'])('a key called %s in a tuple is a type error', (key) => {
    const Trip = defineSchema({ stops: [{ near: tupleOf('number', 'number') }] }, { allBlank: 'absent' });
    check(`stops[0][near][${key}]=1`, Trip, fails('stops.0.near:type'));
  });
});
