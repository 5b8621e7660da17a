// Prints the live heap along ten million casts of all the workloads.
import * as paramcast from '../contenders/paramcast.js';
import { callOf, POOL_SIZE, samplesOf, WORKLOADS } from '../workloads.js';

const kinds = Object.keys(WORKLOADS).map((workload) => ({
  call: callOf(paramcast, workload),
  inputs: samplesOf(workload).map(({ text }) => WORKLOADS[workload].prepare(text)),
}));

const readings = [];
const results = new Array(POOL_SIZE);
for (let count = 1; count <= 10_000_000; count++) {
  const { call, inputs } = kinds[count % kinds.length];
  results[count % POOL_SIZE] = call(inputs[Math.floor(count / kinds.length) % POOL_SIZE]);
  if (count % 2_000_000 !== 0) continue;
  globalThis.gc();
  readings.push([count, process.memoryUsage().heapUsed]);
}
console.log(JSON.stringify(readings));
