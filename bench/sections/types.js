import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMPILERS, ROOT, run } from '../../test/support/shell.js';
import { table, times } from '../table.js';
import { PROGRAMS } from '../type-programs.js';

const compilerOptions = { strict: true, module: 'nodenext', types: [], skipLibCheck: true, noEmit: true };

function check(tsc, source) {
  const folder = mkdtempSync(join(ROOT, 'bench/scratch-'));
  try {
    writeFileSync(join(folder, 'schemas.ts'), source);
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    const report = run(tsc, ['-p', '.', '--extendedDiagnostics'], folder);
    const figure = (name) => Number(new RegExp(`^${name}:\\s*([\\d.]+)`, 'm').exec(report)[1]);
    return { count: figure('Instantiations'), seconds: figure('Check time'), megabytes: figure('Memory used') / 1000 };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function types() {
  const rows = COMPILERS.toReversed().flatMap(([release, tsc]) =>
    [false, true].map((hasCallbacks) => {
      const [ours, zod] = Object.values(PROGRAMS).map((write) => check(tsc, write(hasCallbacks)));
      const both = (write) => `${write(ours)} / ${write(zod)}`;
      return [
        `TypeScript ${release}, ${hasCallbacks ? 'two callbacks a schema' : 'no callbacks'}`,
        both(({ count }) => count.toLocaleString('en')),
        times(ours.count / zod.count),
        both(({ seconds }) => seconds.toFixed(2)),
        both(({ megabytes }) => megabytes.toFixed(0)),
      ];
    }),
  );
  return { text: table([['paramcast / Zod', 'Instantiations', 'Ratio', 'Check time, s', 'Memory, MB'], ...rows]) };
}
