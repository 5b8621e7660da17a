// Prints the ns that it takes to define the `query` schema and cast once: the first time, or once warm.
import assert from 'node:assert/strict';
import { cast, defineSchema } from '@paramcast/core';
import { queryShape } from '../contenders/paramcast-shape.js';
import { defineQuery } from '../contenders/zod-query.js';
import { median, time } from '../statistics.js';
import { samplesOf, WORKLOADS } from '../workloads.js';

const [name, first] = process.argv.slice(2);

const defineAndCast = {
  paramcast: (input) => cast(input, defineSchema(queryShape())).value,
  bare: (input) => cast(input, queryShape()).value,
  zod: (input) => defineQuery().safeParse(input).data,
}[name];

const times = samplesOf('query').map(({ text, answer }) => {
  const input = WORKLOADS.query.prepare(text);
  let result;
  const taken = time(() => (result = defineAndCast(input)));
  assert.deepEqual(result, answer);
  return taken;
});
console.log(first ? times[0] : median(times));
