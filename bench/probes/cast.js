// Stays alive and times one contender on one workload, for a short turn whenever its parent asks.
//   cast.js <contender or option> <workload> [crowded]
import assert from 'node:assert/strict';
import { useOtherSchemas } from '../crowd.js';
import { serveTurns } from '../turns.js';
import { callOf, samplesOf, WORKLOADS } from '../workloads.js';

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

serveTurns(samples, ({ text }) => prepare(text), call);
