// Compiles the generated programs against a release and against this build: node test/releases/types.js <commit> [seed]
import { COMPILERS, scratchFolder } from '../support/shell.js';
import { failuresOf, typedPrograms } from '../support/typed-programs.js';
import { checkoutOf } from './checkout.js';

const [commit, seed = '1'] = process.argv.slice(2);
const programs = typedPrograms(Number(seed));

for (const [version, tsc] of COMPILERS) {
  const [then, now] = [checkoutOf(commit), undefined].map((root) => {
    const [folder, remove] = scratchFolder(root);
    try {
      return failuresOf(programs, tsc, folder);
    } finally {
      remove();
    }
  });
  const broken = [...now].filter(([program]) => !then.has(program));
  for (const [program, complaint] of broken) console.log(`${program}\n  ${complaint}`);
  const compiled = programs.filter((program) => !then.has(program)).length;
  console.log(`TypeScript ${version}: ${compiled} of ${programs.length} compiled, and ${broken.length} no longer do`);
  if (broken.length > 0) process.exitCode = 1;
}
