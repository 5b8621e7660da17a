import { inTurn, probe } from '../processes.js';
import { RESPONSE_NAMES } from '../responses.js';
import { table, times, whole } from '../table.js';
import { ratioOf, takeTurns, timeOf } from '../turns.js';

const TITLES = {
  paramcast: 'paramcast, `toJson`',
  strict: 'paramcast, strict mode',
  'fast-json-stringify': 'fast-json-stringify',
  zod: 'Zod, `parse` and `JSON.stringify`',
};

export async function responses() {
  const names = Object.keys(TITLES);
  const results = [];
  for (const response of RESPONSE_NAMES) results.push(await takeTurns(names, response, { probe: 'write' }));
  const lead = (title, peer, ours = 'paramcast') => [
    `**${title}**`,
    ...results.map((rounds) => `**${times(ratioOf(rounds, peer, ours))}**`),
  ];
  const rows = names.map((name) => [TITLES[name], ...results.map((rounds) => whole(timeOf(rounds, name)))]);
  const leads = [
    lead('Lead over fast-json-stringify', 'fast-json-stringify'),
    lead('The same in strict mode', 'fast-json-stringify', 'strict'),
    lead('Lead over Zod', 'zod'),
  ];
  return { text: table([['ns per response', ...RESPONSE_NAMES], ...rows, ...leads]) };
}

export function boot() {
  const rows = [
    ['Time, ms', 1],
    ['Heap, MB', 1e6],
  ].map(([title, unit], figure) => {
    const { paramcast, plain } = inTurn(
      ['paramcast', 'plain'],
      (name) => probe('boot', [name], ['--expose-gc'])[figure],
    );
    return [title, (paramcast / unit).toFixed(1), (plain / unit).toFixed(1), times(paramcast / plain)];
  });
  return { text: table([['Less is better', 'paramcast', 'Plain JSON Schemas', 'Ratio'], ...rows]) };
}
