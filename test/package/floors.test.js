// docs/architecture.md lists core's folders in order, and each may import only from those before it.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const SOURCE = fileURLToPath(new URL('../../packages/core/src/', import.meta.url));
const page = readFileSync(new URL('../../docs/architecture.md', import.meta.url), 'utf8');

/** The paths in the first column of the table whose heading names a folder. */
function floorsOf(heading) {
  const [, table] = page.split(`| In \`${heading}\` |`);
  const rows = table.split('\n\n')[0].split('\n').slice(2);
  return rows.map((row) => [...row.split('|')[1].matchAll(/`([^`]+)`/g)].map(([, path]) => path));
}

const files = readdirSync(SOURCE, { recursive: true }).filter((name) => /\.c?ts$/.test(name));
const imports = files.flatMap((file) =>
  [...readFileSync(SOURCE + file, 'utf8').matchAll(/from '(\.[^']+)js'/g)].map(([, target]) => [
    file,
    posix.join(posix.dirname(file), `${target}ts`),
  ]),
);

test.for([
  ['packages/core/src', ''],
  ['engine/', 'engine/'],
])('no import runs upward in %s', ([heading, folder]) => {
  const floors = floorsOf(heading);
  const floorOf = (file) => floors.findIndex((paths) => paths.some((path) => file.startsWith(folder + path)));
  const inside = imports.filter((ends) => ends.every((file) => file.startsWith(folder)));
  expect(inside.length).toBeGreaterThan(100);
  expect(files.filter((file) => file.startsWith(folder) && floorOf(file) < 0)).toEqual([]);
  expect(inside.filter(([from, to]) => floorOf(to) > floorOf(from))).toEqual([]);
});
