import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ROOT } from '../support/shell.js';

const files = readdirSync(join(ROOT, 'test'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && !/^(?:node_modules|scratch-)/.test(entry.name))
  .flatMap(({ name }) => readdirSync(join(ROOT, 'test', name)).map((file) => `test/${name}/${file}`))
  .filter((file) => file.endsWith('.test.js'));

function titlesIn(file) {
  const source = ts.createSourceFile(file, readFileSync(join(ROOT, file), 'utf8'), ts.ScriptTarget.Latest);
  const titles = [];
  const visit = (node) => {
    const isTest = ts.isCallExpression(node) && /^test\b/.test(node.expression.getText(source));
    if (isTest && node.arguments.length > 1 && ts.isStringLiteral(node.arguments[0]))
      titles.push(node.arguments[0].text);
    ts.forEachChild(node, visit);
  };
  visit(source);
  return titles.map((title) => ({ file, title }));
}

test('no test has only placeholders, such as %o, for its title', () => {
  const titles = files.flatMap(titlesIn);
  expect(titles.length).toBeGreaterThan(100);
  expect(titles.filter(({ title }) => !/\p{L}/u.test(title.replace(/%[a-z]|\$[\w.]+/g, '')))).toEqual([]);
});
