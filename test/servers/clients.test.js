// What real clients make of a value casts back to that value.
import { defineSchema } from '@paramcast/core';
import axios from 'axios';
import qs from 'qs';
import { describe, expect, test } from 'vitest';
import { SERVERS } from '../support/servers.js';

const Search = defineSchema(
  {
    q: 'string',
    active: 'boolean',
    ids: ['integer'],
    one: ['integer'],
    since: 'datetime',
    filter: { price: { min: 'number' }, sizes: [{ type: 'string', in: ['s', 'm'] }] },
    sort: [{ by: 'string', down: 'boolean' }],
  },
  { unknown: 'reject' },
);

const since = new Date('2024-03-05T09:30:00Z');
const flat = {
  q: 'a+b & c=d, 100% é😀',
  active: false,
  ids: Array.from({ length: 30 }, (_, at) => at),
  one: [7],
  since,
};
const nested = { ...flat, filter: { price: { min: -1.5 }, sizes: ['s', 'm'] } };
const withRows = {
  ...nested,
  sort: [
    { by: 'a', down: true },
    { by: 'b', down: false },
  ],
};

const byQs = (options) => (value) => qs.stringify(value, options);
const byAxios = (paramsSerializer) => (params) => axios.getUri({ url: '', params, paramsSerializer }).slice(1);

// `repeat` and `comma` have no way to write a list of objects.
const CLIENTS = [
  ['qs, indices', byQs({ arrayFormat: 'indices' }), withRows],
  ['qs, brackets', byQs({ arrayFormat: 'brackets' }), withRows],
  ['qs, repeat', byQs({ arrayFormat: 'repeat' }), nested],
  ['qs, comma', byQs({ arrayFormat: 'comma' }), nested],
  ['qs, allowDots', byQs({ allowDots: true }), withRows],
  ['axios', byAxios(), withRows],
  ['axios, dots', byAxios({ dots: true, indexes: null }), nested],
  ['URLSearchParams', (value) => new URLSearchParams(value).toString(), flat],
];

const echoOf = (value) => ({ ...value, since: `Date ${since.toISOString()}` });

describe.for(SERVERS)('%s', ([, serve]) => {
  test.for(CLIENTS)('the query of %s', async ([, write, value]) => {
    const response = await fetch(`${await serve({ query: Search })}/?${write(value)}`);
    expect(await response.json()).toEqual({ query: echoOf(value) });
  });

  test.for(['application/json', 'application/x-www-form-urlencoded'])('a body that axios sends as %s', async (type) => {
    const origin = await serve({ query: Search, body: Search });
    const { data } = await axios.post(origin, withRows, {
      params: withRows,
      headers: { 'content-type': type },
      proxy: false,
    });
    expect(data).toEqual({ query: echoOf(withRows), body: echoOf(withRows) });
  });
});
