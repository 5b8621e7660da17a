// Copies the manual into each of the three packages, so that their READMEs can link to it once installed.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** The manual imports from the root package, and links to files that only the repository has. */
const adapt = (page) =>
  page
    .replace(/'paramcast\/(express|fastify)'/g, "'@paramcast/$1'")
    .replace(/'paramcast(\/\w+)?'/g, "'@paramcast/core$1'")
    .replace(/\[([^\]]+)\]\(\.\.\/[^)]*\)/g, '$1');

for (const name of ['core', 'express', 'fastify']) {
  const folder = `packages/${name}/dist/docs`;
  rmSync(folder, { recursive: true, force: true });
  cpSync('docs', folder, { recursive: true });
  for (const file of readdirSync(folder).filter((entry) => entry.endsWith('.md'))) {
    writeFileSync(join(folder, file), adapt(readFileSync(join(folder, file), 'utf8')));
  }
}
