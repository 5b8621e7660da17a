import { drawChart } from '../chart.js';
import { OPTIONS } from '../options.js';

import { table, times, whole } from '../table.js';
import { ratioOf, takeTurns, timeOf } from '../turns.js';

const TITLES = {
  paramcast: 'paramcast',
  sury: 'Sury',
  'zod-compile': 'Zod, compiled',
  zod: 'Zod',
  ajv: 'Ajv',
  'fastest-validator': 'fastest-validator',
  valibot: 'Valibot',
  arktype: 'ArkType',
  joi: 'Joi',
  'by-hand': 'By hand',
};

const PLAIN = ['query', 'invalid', 'raw', 'order'];
const WITH_CALLBACKS = ['search', 'signup', 'cart', 'bad cart', 'events', 'brackets'];
const GRAPHS = ['listing', 'filter', 'document', 'webhook', 'product'];
const CLOSEST = ['paramcast', 'sury', 'zod-compile', 'zod', 'valibot'];

async function compare(names, workloads, settings) {
  const results = [];
  for (const workload of workloads) results.push(await takeTurns(names, workload, settings));
  const peers = names.filter((name) => name !== 'paramcast' && name !== 'by-hand');
  const leadIn = (rounds) => Math.min(...peers.map((peer) => ratioOf(rounds, peer, 'paramcast')));
  const rows = [
    ['ns per cast', ...workloads],
    ...names.map((name) => [TITLES[name], ...results.map((rounds) => whole(timeOf(rounds, name)))]),
    ['**Lead over the fastest peer**', ...results.map((rounds) => `**${times(leadIn(rounds))}**`)],
  ];
  return { text: table(rows), results };
}

export async function casts() {
  const names = Object.keys(TITLES);
  const { text, results } = await compare(names, PLAIN);
  const panels = results.map((rounds, at) => [PLAIN[at], names.map((name) => [TITLES[name], timeOf(rounds, name)])]);
  return { text, chart: drawChart(panels) };
}

export const callbacks = () => compare(CLOSEST, WITH_CALLBACKS);

export const graphs = () => compare(CLOSEST, GRAPHS);

export const otherSchemas = () => compare(CLOSEST, ['query, each', 'order, format']);

export const crowded = () => compare([...CLOSEST, 'ajv', 'fastest-validator'], PLAIN, { args: ['crowded'] });

const withoutGeneration = (workloads) =>
  compare(['paramcast', 'valibot', 'zod'], workloads, { flags: ['--disallow-code-generation-from-strings'] });

export const interpreted = () => withoutGeneration([...PLAIN, ...WITH_CALLBACKS]);

export const interpretedGraphs = () => withoutGeneration(GRAPHS);

export async function standard() {
  const rounds = await takeTurns(['zod', 'from-standard'], 'query');
  const row = (title, name) => [title, whole(timeOf(rounds, name)), times(ratioOf(rounds, name, 'zod'))];
  const rows = [row('Zod, with its own coercion', 'zod'), row('The same through `fromStandard`', 'from-standard')];
  return { text: table([['`query`', 'ns per cast', 'Time'], ...rows]) };
}

export async function options() {
  const names = Object.keys(OPTIONS);
  const rounds = await takeTurns(names, 'query');
  const rows = names.map((name) => [name, whole(timeOf(rounds, name)), times(ratioOf(rounds, name, names[0]))]);
  return { text: table([['`query` with', 'ns per cast', 'Time'], ...rows]) };
}
