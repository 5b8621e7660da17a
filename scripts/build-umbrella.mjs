// Builds the root package, `paramcast`, which holds all three packages in one `dist`. npm runs this
// for `npm pack` and for an install from git, where there is no workspace to link them.
import { execSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';

const staging = 'dist-sources';
const filesIn = (folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file));

/** Points the adapters' imports of core at the copy beside them. */
function relink(folder, extension, targets) {
  const files = ['express', 'fastify'].flatMap((adapter) => filesIn(join(folder, adapter)));
  for (const file of files.filter((name) => name.endsWith(extension))) {
    const up = '../'.repeat(relative(folder, file).split(sep).length - 1);
    const relinked = (whole, name) => (name in targets ? `from '${up}${targets[name]}'` : whole);
    writeFileSync(file, readFileSync(file, 'utf8').replace(/from '(?:\.\.\/)*([^']+)'/g, relinked));
  }
}

for (const folder of ['dist', staging]) rmSync(folder, { recursive: true, force: true });
try {
  for (const name of ['core', 'express', 'fastify']) {
    cpSync(`packages/${name}/src`, join(staging, name), { recursive: true });
  }
  relink(staging, '.ts', {
    '@paramcast/core': 'core/index.js',
    '@paramcast/core/internal': 'core/internal.js',
  });
  const compilerOptions = { rootDir: '.', outDir: '../dist', lib: ['ES2024', 'DOM', 'DOM.Iterable'] };
  writeFileSync(join(staging, 'tsconfig.json'), JSON.stringify({ extends: '../tsconfig.base.json', compilerOptions }));
  execSync(`npx tsc -p ${staging}`, { stdio: 'inherit' });
  relink('dist', '.js', {
    'core/index.js': 'core/bundle/index.js',
    'core/internal.js': 'core/bundle/internal.js',
  });
  execSync('node scripts/bundle.mjs dist/core dist/express dist/fastify', { stdio: 'inherit' });
} finally {
  rmSync(staging, { recursive: true, force: true });
}
