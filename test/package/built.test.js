// The packages as they are built, each in a process of its own.
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT, run, scratchFolder } from '../support/shell.js';

const evaluate = (code, ...flags) =>
  run('node', [...flags, '--input-type=module', '-e', code], join(ROOT, 'test')).trim();

test('where code generation is forbidden, casting goes on', () => {
  const code = `
    import { castQuery, defineSchema } from '@paramcast/core';
    const Schema = defineSchema({ ids: ['integer'], day: { type: 'naiveDate', dateFormat: 'dd/MM/yyyy' } });
    const answers = Array.from({ length: 50 }, () => JSON.stringify(castQuery('ids=1,2&day=05/03/2024', Schema).value));
    console.log(...new Set(answers));`;
  expect(evaluate(code, '--disallow-code-generation-from-strings')).toBe('{"ids":[1,2],"day":"2024-03-05"}');
});

test('only a schema that is used again and again is compiled', () => {
  const code = `
    import { cast, defineSchema } from '@paramcast/core';
    let compiled = 0;
    globalThis.Function = new Proxy(Function, { construct: (target, args) => (compiled++, new target(...args)) });
    for (let count = 0; count < 100; count++) cast({}, { page: 'integer' });
    const bare = compiled;
    const Schema = defineSchema({ page: 'integer' });
    for (let count = 0; count < 100; count++) cast({}, Schema);
    console.log(bare, compiled);`;
  // One of the two asks whether code may be generated at all.
  expect(evaluate(code)).toBe('0 2');
});

test('the tour shows both frameworks and exits, or casts a query of your own', () => {
  expect(run('node', ['examples/dist/tour.js'])).toMatch(/Express.*→ 200.*→ 400.*Fastify.*→ 200.*→ 400/s);
  expect(run('node', ['examples/dist/tour.js', 'status=active&page=2'])).toContain("{ status: 'active', page: 2 }");
});

test.for(['browser', 'neutral'])(
  'castRequest runs bundled for a %s platform, with code generation forbidden',
  (platform) => {
    const contents = `
    import { defineSchema } from '@paramcast/core';
    import { castRequest } from '@paramcast/core/fetch';
    const query = defineSchema({ day: { type: 'naiveDate', dateFormat: 'PPPP' } });
    const answers = [];
    while (answers.length < 50) answers.push(await castRequest(new Request('https://example.com/?day=Tuesday, March 5th, 2024'), { query }));
    console.log(...new Set(answers.map(({ value }) => value.query.day)));`;
    const [folder, remove] = scratchFolder();
    onTestFinished(remove);
    // On these platforms, an import of a `node:` module fails the build.
    const options = {
      bundle: true,
      format: 'esm',
      platform,
      mainFields: ['module', 'main'],
      outfile: join(folder, 'worker.js'),
    };
    buildSync({ stdin: { contents, resolveDir: folder }, ...options });
    expect(run('node', ['--disallow-code-generation-from-strings', 'worker.js'], folder)).toBe('2024-03-05\n');
  },
);

test('if generating code fails, casting goes on, and it is not tried again', () => {
  const code = `
    import { cast, castQuery, defineSchema } from '@paramcast/core';
    let tries = 0;
    const construct = (target, args) => (args.length > 1 && ++tries ? undefined.fail : new target(...args));
    globalThis.Function = new Proxy(Function, { construct });
    const Schema = defineSchema({ rows: [{ n: 'integer' }], more: { n: { type: 'integer', into: String } } });
    const round = () => JSON.stringify([cast({ rows: [{ n: '1' }], more: { n: 2 } }, Schema), castQuery('more[n]=3', Schema)]);
    const answers = new Set(Array.from({ length: 50 }, round));
    const before = tries;
    answers.add(round());
    console.log(answers.size, before > 0, tries - before, round().includes('false'));`;
  expect(evaluate(code)).toBe('1 true 0 false');
});
