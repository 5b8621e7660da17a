// Times one contender on one workload and prints its median ns per call.
//   node bench/probes/cast.js <contender> <workload> [crowded]
import assert from 'node:assert/strict';
import querystring from 'fast-querystring';
import { useOtherSchemas } from '../crowd.js';
import { median, time } from '../statistics.js';
import { POOL_SIZE, samplesOf, WORKLOADS } from '../workloads.js';

const [name, workload, crowded] = process.argv.slice(2);
const contender = await import(`../contenders/${name}.js`);
const { query, order, raw = (text) => query(querystring.parse(text)) } = contender;
const { prepare } = WORKLOADS[workload];
const samples = samplesOf(workload);

function readMessages(input) {
  const messages = query(input);
  // Reading a character makes V8 join a message that is still in pieces.
  for (const message of messages) if (message.charCodeAt(message.length - 1) === 0) throw new Error('No message');
  return messages;
}

const call = { query, invalid: readMessages, raw, order }[workload];
if (crowded) useOtherSchemas(contender);

for (const { text, answer } of samples) {
  const result = call(prepare(text));
  if (workload !== 'invalid') assert.deepEqual({ ...result }, answer);
  else assert.equal(result.length, contender.stopsAtFirstError ? 1 : 3);
}

const results = new Array(POOL_SIZE);
function callAll(inputs, from) {
  for (let at = 0; at < inputs.length; at++) results[from + at] = call(inputs[at]);
}

/** Inputs are made a few at a time, so that they are still in cache, as a request that was just parsed is. */
const BATCH = 50;

function timePool() {
  let total = 0;
  for (let from = 0; from < POOL_SIZE; from += BATCH) {
    const inputs = samples.slice(from, from + BATCH).map(({ text }) => prepare(text));
    total += time(() => callAll(inputs, from));
  }
  return total / POOL_SIZE;
}

function timeFor(milliseconds) {
  const times = [];
  for (const end = Date.now() + milliseconds; Date.now() < end || times.length < 5; ) times.push(timePool());
  return median(times);
}

timeFor(400);
console.log(timeFor(Number(process.env.BENCH_MS ?? 500)));
assert.ok(results.every(Boolean));
