// What is listed here is promised to users: a later release may add to it, but not take from it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ERROR_CODES } from '../../packages/core/dist/errors/issue.js';
import { ROOT } from '../support/shell.js';

const ENTRIES = {
  core: 'core/dist',
  locales: 'core/dist/errors/locales',
  forms: 'core/dist/forms',
  fetch: 'core/dist/fetch',
  standard: 'core/dist/standard',
  express: 'express/dist',
  fastify: 'fastify/dist',
};
const fileOf = (path) => join(ROOT, 'packages', path);
const OPTIONS = fileOf('core/dist/inference/options.d.ts');

const program = ts.createProgram(
  Object.values(ENTRIES).map((folder) => fileOf(`${folder}/index.d.ts`)),
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();
const target = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const exportsOf = (file) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).map(target);
const exported = Object.entries(ENTRIES).map(([entry, folder]) => [entry, exportsOf(fileOf(`${folder}/index.d.ts`))]);

test('the public exports and error codes', async () => {
  const lists = [];
  for (const [entry, symbols] of exported) {
    const values = await import(
      ENTRIES[entry].startsWith('core/dist/') ? `@paramcast/core/${entry}` : `@paramcast/${entry}`
    );
    lists.push([entry, symbols.map(({ name }) => (name in values ? name : `type ${name}`))]);
  }
  lists.push(['error codes', ERROR_CODES]);
  const text = lists.map(
    ([title, names]) =>
      `${title}\n${names
        .toSorted()
        .map((name) => `  ${name}\n`)
        .join('')}`,
  );
  await expect(text.join('\n')).toMatchFileSnapshot('exports.txt');
});

test('every export and option has a doc comment', () => {
  const symbols = exported.flatMap(([, symbols]) => symbols);
  const holders = [...exportsOf(OPTIONS), ...symbols.filter(({ name }) => name.endsWith('Options'))];
  const options = holders.flatMap((holder) => checker.getDeclaredTypeOfSymbol(holder).getProperties());
  expect(options.length).toBeGreaterThan(80);
  const bare = [...symbols, ...options].filter((symbol) => symbol.getDocumentationComment(checker).length === 0);
  expect(bare.map(({ name }) => name)).toEqual([]);
});

test('no declaration uses any', () => {
  const ours = program.getSourceFiles().filter(({ fileName }) => !fileName.includes('node_modules'));
  const holdsAny = (node) => node.kind === ts.SyntaxKind.AnyKeyword || ts.forEachChild(node, holdsAny);
  expect(ours.length).toBeGreaterThan(10);
  expect(ours.filter(holdsAny).map(({ fileName }) => fileName)).toEqual([]);
});

test('the root package depends on all that the three do', () => {
  const dependenciesOf = (folder) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8')).dependencies;
  const all = Object.assign({}, ...['core', 'express', 'fastify'].map((name) => dependenciesOf(`packages/${name}`)));
  expect(dependenciesOf('.')).toEqual(all);
});
