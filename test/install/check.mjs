// Installs the packages in each way that the README offers, in empty projects outside the checkout,
// and runs a typed route on one framework without the other: under import and require, in Jest and bundled.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { COMPILERS, ROOT, run, STRICT } from '../support/shell.js';

const { packageManager, version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const scratch = mkdtempSync(join(tmpdir(), 'paramcast-'));
const tarball = (name) => join(scratch, `${name}-${version}.tgz`);

/** A repository of the files as they stand, committed or not. */
function repository() {
  const folder = join(scratch, 'repository');
  for (const file of run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']).split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  }
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  for (const args of [['init'], ['add', '.'], [...author, 'commit', '-m', 'Test']]) run('git', args, folder);
  return `git+${pathToFileURL(folder)}`;
}

const ANSWERS = '{"next":3,"year":2024}\npage muss eine ganze Zahl sein\n';
const tool = (name) => join(ROOT, 'test/node_modules/.bin', name);

/** The compiler, with each way of finding modules, on a file of a CommonJS project. */
function checkResolutions(project) {
  const [, tsc] = COMPILERS.find(([release]) => release === '5.9');
  const modules = { node10: 'commonjs', node16: 'node16', bundler: 'esnext' };
  for (const [resolution, module] of Object.entries(modules)) {
    const options = ['--module', module, '--moduleResolution', resolution, '--esModuleInterop', '--noEmit'];
    run(tsc, ['plain.ts', ...STRICT, ...options], project);
  }
}

function checkTools(project, framework, source, core) {
  writeFileSync(join(project, 'plain.ts'), source);
  checkResolutions(project);

  const bundling = ['--bundle', '--format=esm', '--platform=node', `--external:${framework}`, '--log-level=error'];
  run(tool('esbuild'), ['app.mts', ...bundling, '--outfile=bundled.mjs'], project);
  assert.equal(run('node', ['bundled.mjs'], project), ANSWERS);

  const inJest = readFileSync(new URL('in-jest.cjs', import.meta.url), 'utf8');
  const adapter = `${core.replace('/core', '')}/${framework}`;
  writeFileSync(join(project, 'cast.test.js'), inJest.replaceAll('@paramcast/core', core).replace('ADAPTER', adapter));
  run(tool('jest'), [], project);

  const isOneCopy = `import('${core}').then(({ cast }) => console.log(cast === require('${core}').cast))`;
  assert.equal(run('node', ['-e', isOneCopy], project), 'true\n');
}

/** The links in an installed package's README, and those between the pages of its manual, must lead somewhere. */
function checkLinks(folder) {
  const pages = readdirSync(folder, { recursive: true }).filter((file) => /^(?!node_modules).*\.md$/.test(file));
  assert.ok(pages.some((page) => page.endsWith('guide.md')));
  for (const page of pages) {
    for (const [, target] of readFileSync(join(folder, page), 'utf8').matchAll(/\]\(([\w./-]+)[#)]/g)) {
      if (page !== 'README.md' && !target.endsWith('.md')) continue;
      assert.ok(existsSync(join(folder, dirname(page), target)), `${join(folder, page)} links to ${target}`);
    }
  }
}

function checkProject(way, framework, packages) {
  const project = join(scratch, `${way}-${framework}`.replace(/\W+/g, '-'));
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  writeFileSync(join(project, 'tsconfig.json'), '{ "files": ["app.mts", "app.cts"] }');
  const types = ['@types/node@20', ...(framework === 'express' ? ['@types/express'] : [])];
  run('npm', ['install', '--no-audit', '--no-fund', ...packages, framework, ...types], project);
  assert.ok(!existsSync(join(project, 'node_modules', framework === 'express' ? 'fastify' : 'express')));

  const names = packages.length === 1 ? ['paramcast'] : ['@paramcast/core', `@paramcast/${framework}`];
  for (const name of names) checkLinks(join(project, 'node_modules', name));

  let source = readFileSync(new URL(`${framework}.ts`, import.meta.url), 'utf8');
  if (packages.length === 1) source = source.replace(/@paramcast(\/core)?/g, 'paramcast');
  // The compiler turns the second into calls of `require`.
  for (const file of ['app.mts', 'app.cts']) writeFileSync(join(project, file), source);
  for (const [, tsc] of COMPILERS) run(tsc, ['-p', '.', ...STRICT, '--declaration'], project);
  for (const file of ['app.mjs', 'app.cjs']) {
    assert.equal(run('node', [file], project), ANSWERS);
  }
  // From git come the same files as in the root tarball.
  if (way !== 'git') checkTools(project, framework, source, packages.length === 1 ? 'paramcast' : '@paramcast/core');
  console.log(`✓ ${way}, on ${framework}`);
}

try {
  run('npm', ['pack', '--pack-destination', scratch]);
  for (const name of ['core', 'express', 'fastify']) {
    run('npx', ['--yes', packageManager, 'pack', '--pack-destination', scratch], join(ROOT, 'packages', name));
  }
  for (const name of ['paramcast', 'paramcast-core', 'paramcast-express', 'paramcast-fastify']) {
    run(tool('publint'), ['run', tarball(name), '--strict']);
    run(tool('attw'), [tarball(name), '--no-definitely-typed']);
    console.log(`✓ publint and attw, on ${name}`);
  }
  const fromGit = repository();
  for (const framework of ['express', 'fastify']) {
    checkProject('the packages’ tarballs', framework, [tarball('paramcast-core'), tarball(`paramcast-${framework}`)]);
    checkProject('the root tarball', framework, [tarball('paramcast')]);
    checkProject('git', framework, [fromGit]);
  }
} finally {
  rmSync(scratch, { recursive: true });
}
