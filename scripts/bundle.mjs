// Joins core's compiled modules into `bundle/` beside them. Node spends a millisecond on each module
// that it loads, which for all of core is several times what the joined code takes.
//   node scripts/bundle.mjs <compiled core>
import { copyFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'rolldown';

const compiled = resolve(process.argv[2]);
const dir = join(compiled, 'bundle');

rmSync(dir, { recursive: true, force: true });
await build({
  cwd: compiled,
  input: { index: './index.js', internal: './http/index.js', locales: './errors/locales/index.js' },
  external: [/^[@a-z][^:]+$/, /\.cjs$/],
  makeAbsoluteExternalsRelative: false,
  output: { dir, chunkFileNames: 'shared-[hash].js' },
});
for (const file of ['date-fns.cjs', 'date-fns.browser.js']) {
  copyFileSync(join(compiled, 'types/dates', file), join(dir, file));
}
