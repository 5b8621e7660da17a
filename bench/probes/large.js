// Prints the median ns per item for one kind of input at one size.
import assert from 'node:assert/strict';
import { cast, defineSchema, mapOf } from '@paramcast/core';
import querystring from 'fast-querystring';
import { median, time } from '../statistics.js';

const [name, size] = [process.argv[2], Number(process.argv[3])];
const listOf = (make) => Array.from({ length: size }, (_, at) => make(at));
const keyed = (keyAt) => querystring.parse(listOf((at) => `${keyAt(at)}=${at}`).join('&'));
const wrong = () => ({ a: listOf((at) => `x${at}`) });

// The field, its input, and the errors expected.
const [field, makeInput, errorCount, errors = 100] = {
  'A list': [['integer'], () => ({ a: listOf((at) => JSON.stringify(at)) })],
  'Bracket keys': [[{ n: 'integer' }], () => keyed((at) => `a[${at}][n]`)],
  'A map': [mapOf('integer'), () => ({ a: keyed((at) => `key${at}`) })],
  unique: [{ type: [{ n: 'integer' }], unique: true }, () => ({ a: listOf((n) => ({ n })) })],
  'All items wrong': [['integer'], wrong, 100],
  'All items wrong, all reported': [['integer'], wrong, size, size],
}[name.replace(', by hand', '')];

const Schema = defineSchema({ a: field }, { limits: { errors } });

function copyMap({ a: sent }) {
  const a = {};
  for (const key of Object.keys(sent)) a[key] = Number(sent[key]);
  return { value: { a } };
}

const read = name.endsWith('by hand') ? copyMap : (input) => cast(input, Schema);

// Every size goes through 100,000 items and keeps their results, so that caches and the collector have the same work.
const inputs = Array.from({ length: 100_000 / size }, makeInput);
const results = new Array(inputs.length);
function castAll() {
  for (let at = 0; at < inputs.length; at++) results[at] = read(inputs[at]);
}

const times = Array.from({ length: 25 }, () => time(castAll) / 100_000).slice(18);
assert.equal(results[0].errors?.length, errorCount);
if (!errorCount) assert.equal(Object.keys(results[0].value.a).length, size);
console.log(median(times));
