import { once } from 'node:events';
import { afterAll, afterEach, beforeEach, expect, test } from 'vitest';
import { playgroundServer } from '../../playground/server.js';
import { launch } from './chromium.js';

const browser = await launch();
const server = (await playgroundServer()).listen(0, '127.0.0.1');
await once(server, 'listening');
afterAll(() => browser.close().then(() => server.close()));

let page;
let pageErrors;
beforeEach(async () => {
  page = await browser.newPage();
  pageErrors = [];
  page.on('pageerror', (error) => pageErrors.push(error));
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
});
afterEach(async () => {
  await page.close();
  expect(pageErrors).toEqual([]);
});

const textOf = (id) => expect.poll(() => page.textContent(`#${id}`));

test('it opens on a cast, and answers as you type', async () => {
  await textOf('result').toContain('since: new Date("2024-03-05T09:30:00.000Z")');
  await page.fill('#input', 'ids=1,2');
  await textOf('result').toBe('{ page: 1, ids: [1, 2] }');
  await textOf('query').toBe('page=1&ids=1&ids=2');
  await textOf('json-schema').toContain('"minimum": 1');
});

test('each example gives what it is there to show', async () => {
  const expected = [
    /active: false/,
    /due must be a valid date/,
    /"1234.50".*2024-04-03T10:00/s,
    /leave must be after arrive/,
    /born: null/,
  ];
  expect(await page.locator('#example option').count()).toBe(expected.length);
  for (const [index, pattern] of expected.entries()) {
    await page.selectOption('#example', { index });
    await textOf('result').toMatch(pattern);
  }
});

test('errors come in the language chosen', async () => {
  await page.fill('#input', '{"page": "x"}');
  await page.selectOption('#language', 'de');
  await textOf('result').toBe('• page muss eine ganze Zahl sein (type)');
});

test('a mistake in the schema or the JSON is named', async () => {
  await page.fill('#input', '{');
  await textOf('verdict').toBe('The input is not JSON');
  await page.fill('#schema', "defineSchema({ page: 'interger' })");
  await textOf('result').toMatch(/"page".*interger.*integer/);
});

test('what is typed stays text', async () => {
  const markup = '<b id=injected>x</b>';
  await page.fill('#schema', `defineSchema({ q: 'string' }, { unknown: 'reject', title: '${markup}' })`);
  for (const input of [{ q: markup }, { [markup]: 1 }]) {
    await page.fill('#input', JSON.stringify(input));
    await textOf('result').toContain(markup);
    expect(await page.locator('#injected').count()).toBe(0);
  }
});
