// Stays alive and times one contender on one workload, for a short turn whenever its parent asks.
//   cast.js <contender or option> <workload> [crowded]
import assert from 'node:assert/strict';
import { useOtherSchemas } from '../crowd.js';
import { time } from '../statistics.js';
import { callOf, POOL_SIZE, samplesOf, WORKLOADS } from '../workloads.js';

const [name, workload, crowded] = process.argv.slice(2);

async function load() {
  if (/^[a-z-]+$/.test(name)) {
    const module = await import(`../contenders/${name}.js`);
    return module.default ?? module;
  }
  const [{ cast }, { OPTIONS }] = await Promise.all([import('@paramcast/core'), import('../options.js')]);
  const schema = OPTIONS[name]();
  return { query: (input) => cast(input, schema).value };
}

const contender = await load();
const { prepare, errors } = WORKLOADS[workload];
const samples = samplesOf(workload);
const call = callOf(contender, workload);
if (crowded) useOtherSchemas(contender);

/** A peer may give an absent field as `undefined`, and keeps the confirmation. */
function comparable(value) {
  if (Array.isArray(value)) return value.map(comparable);
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  const entries = Object.entries(value).filter(([key, item]) => item !== undefined && key !== 'password_confirmation');
  return Object.fromEntries(entries.map(([key, item]) => [key, comparable(item)]));
}

for (const { text, answer } of samples) {
  const result = call(prepare(text));
  if (errors) assert.equal(result.length, contender.stopsAtFirstError ? 1 : errors);
  else assert.deepEqual(comparable(result), answer);
}

const results = new Array(POOL_SIZE);
function callAll(inputs, from) {
  for (let at = 0; at < inputs.length; at++) results[from + at] = call(inputs[at]);
}

/** Inputs are made a few at a time, so that they are still in cache, as a request that was just parsed is. */
const BATCH = 50;
let next = 0;

/** The ns per call over some milliseconds. */
function takeTurn(milliseconds) {
  let [total, calls] = [0, 0];
  for (const end = performance.now() + milliseconds; performance.now() < end; next = (next + BATCH) % POOL_SIZE) {
    const inputs = samples.slice(next, next + BATCH).map(({ text }) => prepare(text));
    total += time(() => callAll(inputs, next));
    calls += BATCH;
  }
  return total / calls;
}

process.on('message', (milliseconds) => process.send(takeTurn(milliseconds)));
process.send('ready');
