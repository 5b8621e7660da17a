// npm run bench -- [section…] [--write]
// `--write` puts the tables and the chart in docs/. ROUNDS sets how many processes each figure is the median of.
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import {
  callbacks,
  casts,
  crowded,
  graphs,
  interpreted,
  interpretedGraphs,
  options,
  otherSchemas,
  standard,
} from './sections/casts.js';
import { http } from './sections/http.js';
import { bodies, heap, large } from './sections/memory.js';
import { boot, responses } from './sections/responses.js';
import { startUp } from './sections/start-up.js';
import { types } from './sections/types.js';

function machine() {
  const read = (path) => JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8'));
  const versions = Object.keys(read('package.json').devDependencies)
    .filter((name) => !name.startsWith('@paramcast'))
    .map((name) => `${name} ${read(`node_modules/${name}/package.json`).version}`);
  const { platform, arch, version } = process;
  return {
    text: `Node ${version} on ${platform} ${arch}, ${cpus().length} cores of ${cpus()[0].model}; ${versions.join(', ')}.`,
  };
}

const SECTIONS = {
  machine,
  casts,
  callbacks,
  graphs,
  'other-schemas': otherSchemas,
  options,
  standard,
  crowded,
  interpreted,
  'interpreted-graphs': interpretedGraphs,
  responses,
  boot,
  http,

  'start-up': startUp,
  types,
  heap,
  large,
  bodies,
};

const names = process.argv.slice(2).filter((argument) => argument !== '--write');
const unknown = names.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) throw new Error(`No section "${unknown}"; there are ${Object.keys(SECTIONS).join(', ')}`);

for (const name of names.length > 0 ? names : Object.keys(SECTIONS)) {
  console.log(`\n## ${name}\n`);
  const { text, chart } = await SECTIONS[name]();
  console.log(text);
  if (!process.argv.includes('--write')) continue;
  const page = new URL('../docs/performance.md', import.meta.url);
  const between = new RegExp(`(?<=<!-- ${name} -->\n).*?(?=<!-- end -->)`, 's');
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(between, () => `\n${text}\n\n`),
  );
  if (chart) writeFileSync(new URL('performance.svg', page), chart);
}
