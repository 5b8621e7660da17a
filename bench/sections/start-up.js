import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { inTurn, probe } from '../processes.js';
import { table, times } from '../table.js';

function gzippedKilobytes(contents, external = []) {
  const stdin = { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) };
  const [bundle] = buildSync({ stdin, external, bundle: true, minify: true, format: 'esm', write: false }).outputFiles;
  assert.doesNotMatch(bundle.text, /erforderlich/, 'A locale other than English was bundled');
  return gzipSync(bundle.contents).length / 1000;
}

const OURS = "export { cast, defineSchema } from '@paramcast/core'";
const ZOD = "import * as z from 'zod'; export const schema = z.object({ page: z.coerce.number().int().min(1) })";

export function startUp() {
  const imports = inTurn(['@paramcast/core', 'zod'], (name) => probe('import', [name]));
  const first = inTurn(['paramcast', 'zod'], (name) => probe('define', [name, 'first']));
  const warm = inTurn(['paramcast', 'bare', 'zod'], (name) => probe('define', [name]));
  const routes = (figure) => inTurn(['paramcast', 'zod'], (name) => probe('routes', [name], ['--expose-gc'])[figure]);
  const [time, heap] = [routes(0), routes(1)];
  const rows = [
    ['Import, ms', imports['@paramcast/core'], imports.zod],
    ['Define `query` and cast once, first in the process, ms', first.paramcast / 1e6, first.zod / 1e6],
    ['The same again and again, µs', warm.paramcast / 1000, warm.zod / 1000],
    ['A bare shape written anew for each cast, µs', warm.bare / 1000, warm.zod / 1000],
    ['Define 300 routes over five entities, ms', time.paramcast, time.zod],
    ['The heap that those keep, MB', heap.paramcast / 1e6, heap.zod / 1e6],
    ['Browser bundle, gzipped, kB', gzippedKilobytes(OURS), gzippedKilobytes(ZOD)],
    ['The same, leaving out date-fns, kB', gzippedKilobytes(OURS, ['date-fns']), gzippedKilobytes(ZOD)],
  ].map(([title, ours, zod]) => [title, ours.toFixed(1), zod.toFixed(1), times(ours / zod)]);
  return { text: table([['Less is better', 'paramcast', 'Zod', 'Ratio'], ...rows]) };
}
