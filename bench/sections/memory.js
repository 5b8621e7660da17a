import { BODIES } from '../bodies.js';
import { inTurn, probe } from '../processes.js';
import { table, times, whole } from '../table.js';

export function heap() {
  const readings = probe('heap', [], ['--expose-gc']);
  return {
    text: table([
      ['After casts', ...readings.map(([count]) => whole(count))],
      ['Live heap, MB', ...readings.map(([, bytes]) => (bytes / 1e6).toFixed(2))],
    ]),
  };
}

const SIZES = [1000, 10_000, 100_000];
const CASES = [
  'A list',
  'Bracket keys',
  'A map',
  'A map, by hand',
  'unique',
  'All items wrong',
  'All items wrong, all reported',
];

export function large() {
  const rows = CASES.map((name) => {
    const perItem = Object.values(inTurn(SIZES, (size) => probe('large', [name, size], ['--max-old-space-size=256'])));
    const growth = Math.max(perItem[1] / perItem[0], perItem[2] / perItem[1]);
    return [name, ...perItem.map((figure) => (figure < 10 ? figure.toFixed(1) : whole(figure))), times(growth)];
  });
  return { text: table([['ns per item', ...SIZES.map(whole), 'Largest step'], ...rows]) };
}

export function bodies() {
  const rows = Object.keys(BODIES).map((name) => {
    const [small, large] = Object.values(
      inTurn([1e5, 1e6], (bytes) => probe('body', [name, bytes], ['--max-old-space-size=128']), 3),
    );
    return [name, whole(small), whole(large)];
  });
  return { text: table([['ms of processor time', '100 kB', '1 MB'], ...rows]) };
}
