// Builds the root package, `paramcast`, which holds all three packages in one `dist`. npm runs this
// for `npm pack` and for an install from git, where there is no workspace to link them.
import { execSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';

const staging = 'dist-sources';
const CORE_ENTRIES = { '@paramcast/core': 'core/index.js', '@paramcast/core/internal': 'core/http/index.js' };

for (const folder of ['dist', staging]) rmSync(folder, { recursive: true, force: true });
try {
  for (const name of ['core', 'express', 'fastify'])
    cpSync(`packages/${name}/src`, join(staging, name), { recursive: true });
  for (const file of readdirSync(staging, { recursive: true }).filter((name) => name.endsWith('.ts'))) {
    const folder = posix.dirname(file.replaceAll(sep, '/'));
    const source = readFileSync(join(staging, file), 'utf8').replace(
      /from '(@paramcast\/core[\w/]*)'/g,
      (_, entry) => `from '${posix.relative(folder, CORE_ENTRIES[entry])}'`,
    );
    writeFileSync(join(staging, file), source);
  }
  const compilerOptions = { rootDir: '.', outDir: '../dist', lib: ['ES2024', 'DOM', 'DOM.Iterable'] };
  writeFileSync(join(staging, 'tsconfig.json'), JSON.stringify({ extends: '../tsconfig.base.json', compilerOptions }));
  execSync(`npx tsc -p ${staging}`, { stdio: 'inherit' });
} finally {
  rmSync(staging, { recursive: true, force: true });
}
