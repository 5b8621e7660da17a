import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import autocannon from 'autocannon';
import { probePath, ROUNDS } from '../processes.js';
import { median } from '../statistics.js';
import { table, times, whole } from '../table.js';
import { samplesOf } from '../workloads.js';

const GROUPS = [
  ['Fastify, its own Ajv', 'Fastify, its own Ajv with `castJsonSchemas`', 'Fastify, paramcast'],
  ['Express, express-validator', 'Express, paramcast'],
];

const samples = samplesOf('query').slice(0, 100);
const requests = samples.map(({ text }) => ({ path: `/?${text}` }));

async function requestsPerSecond(name) {
  const server = fork(probePath('server'), [name]);
  try {
    const url = `http://127.0.0.1:${(await once(server, 'message'))[0]}`;
    for (const { text, answer } of samples) {
      assert.deepEqual(await (await fetch(`${url}/?${text}`)).json(), JSON.parse(JSON.stringify(answer)));
    }
    const load = (duration) => autocannon({ url, requests, duration, connections: 10, pipelining: 10 });
    await load(2);
    const { non2xx, errors, duration, '2xx': answered } = await load(3);
    assert.equal(non2xx + errors, 0);
    return answered / duration;
  } finally {
    server.kill();
  }
}

export async function http() {
  const runs = new Map(GROUPS.flat().map((name) => [name, []]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, figures] of runs) figures.push(await requestsPerSecond(name));
  }
  const rows = GROUPS.flatMap((group) =>
    group.map((name) => {
      const figures = runs.get(name);
      const ratio = median(figures) / median(runs.get(group[0]));
      return [name, ...[median(figures), Math.min(...figures), Math.max(...figures)].map(whole), times(ratio)];
    }),
  );
  return { text: table([['Requests per second', 'Median', 'Lowest', 'Highest', 'Ratio'], ...rows]) };
}
