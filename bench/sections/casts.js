import { drawChart } from '../chart.js';
import { inTurn, probe } from '../processes.js';
import { table, times, whole } from '../table.js';
import { WORKLOADS } from '../workloads.js';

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

const workloads = Object.keys(WORKLOADS);

function compare(names, { args = [], flags, aim } = {}) {
  const results = workloads.map((workload) => inTurn(names, (name) => probe('cast', [name, workload, ...args], flags)));
  const peers = names.filter((name) => name !== 'paramcast' && name !== 'by-hand');
  const leads = results.map((result) => Math.min(...peers.map((name) => result[name])) / result.paramcast);
  const rows = [
    ['ns per cast', ...workloads],
    ...names.map((name) => [TITLES[name], ...results.map((result) => whole(result[name]))]),
    ['**Lead over the fastest peer**', ...leads.map((lead) => `**${times(lead)}**`)],
    ['Lead aimed for', ...workloads.map((workload) => times(aim ?? WORKLOADS[workload].lead))],
  ];
  if (names.includes('by-hand')) {
    rows.push(['Time against by hand', ...results.map((result) => times(result.paramcast / result['by-hand']))]);
  }
  return { text: table(rows), results };
}

export function casts() {
  const { text, results } = compare(Object.keys(TITLES));
  const named = (result) => Object.entries(result).map(([name, figure]) => [TITLES[name], figure]);
  return { text, chart: drawChart(results.map((result, at) => [workloads[at], named(result)])) };
}

export const crowded = () => compare(Object.keys(TITLES).slice(0, -1), { args: ['crowded'] });

export const interpreted = () =>
  compare(['paramcast', 'valibot', 'zod'], { flags: ['--disallow-code-generation-from-strings'], aim: 1.5 });
