// The tables in docs/conversions.md are the cases.
import { readFileSync } from 'node:fs';
import { cast } from '@paramcast/core';
import { expect, test } from 'vitest';
import { check, fails } from '../support/casts.js';

const page = readFileSync(new URL('../../docs/conversions.md', import.meta.url), 'utf8');
const rows = page
  .split('\n')
  .filter((line) => line.startsWith('| `'))
  .map((line) => line.split(/(?<!\\)\|/).slice(1, 4));

const codeIn = (cell) => [...cell.matchAll(/`(.*?)`/g)].map(([, code]) => code.replaceAll('\\|', '|'));
const evaluate = (code) => new Function(`return (${code})`)();

const cases = rows.flatMap(([field, inputs, result]) =>
  codeIn(inputs).map((input) => ({ field: codeIn(field)[0], input, result: result.trim() })),
);

function expected(result) {
  const [code, path = 'a'] = codeIn(result);
  if (result === 'left out') return {};
  return result.startsWith('error') ? fails(`${path}:${code}`) : { a: evaluate(code) };
}

test('the page has its tables', () => {
  expect(cases.length).toBeGreaterThan(200);
});

test.for(cases)('$field reads $input as $result', ({ field, input, result }) => {
  const shape = { a: evaluate(field) };
  if (input.startsWith('?')) {
    check(input, shape, expected(result));
    check(new URLSearchParams(input), shape, expected(result));
    return;
  }
  const { ok, value } = cast({ a: evaluate(input) }, shape);
  check({ a: evaluate(input) }, shape, expected(result));
  if (ok && !field.includes('numberLocale')) check(value, shape, value);
});
