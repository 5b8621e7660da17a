// What an app pays in a browser bundle, measured as the benchmark measures it.
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { ROOT } from '../support/shell.js';

function bundle(names) {
  const stdin = { contents: `export { ${names} } from '@paramcast/core'`, resolveDir: join(ROOT, 'test') };
  const { outputFiles, warnings } = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  expect(warnings).toEqual([]);
  return outputFiles[0].text;
}

test.for([
  ['groupErrors', 2000],
  ['CastError', 2000],
  ['defineSchema, cast', 71_000],
])('importing %s costs at most %i bytes gzipped', ([names, max]) => {
  expect(gzipSync(bundle(names)).length).toBeLessThanOrEqual(max);
});

test('a bundle that casts holds neither the code generator nor its templates', () => {
  const code = bundle('defineSchema, cast');
  expect(code).not.toContain('new Function');
  expect(code.match(/typeof \$\{\w+\} ===/g)).toBeNull();
});
