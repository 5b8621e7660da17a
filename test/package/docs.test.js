// The `ts` blocks of a page make one program. A statement followed by `// → value` must give that value.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { ROOT, run, STRICT, scratchFolder, TESTED_COMPILERS } from '../support/shell.js';

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}/README.md`),
  ...readdirSync(join(ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];

const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const codeOf = (page) => [...read(page).matchAll(/^```ts\n(.*?)^```/gms)].map(([, code]) => code).join('\n');

function programOf(page) {
  const code = codeOf(page)
    .replace(/'paramcast\/(express|fastify)'/g, "'@paramcast/$1'")
    .replace(/'paramcast(\/(?:locales|forms|fetch|standard))?'/g, "'@paramcast/core$1'");
  const statements = ts.createSourceFile('page.ts', code, ts.ScriptTarget.Latest, true).statements.map((statement) => {
    const [, expected] = /^\s*\/\/ → (.*)/.exec(code.slice(statement.end)) ?? [];
    return expected ? `\nassertSame(${statement.expression.getText()}, ${expected});` : statement.getFullText();
  });
  return `import { deepStrictEqual } from 'node:assert';
    const assertSame: (one: unknown, other: unknown) => void = deepStrictEqual;\n${statements.join('')}`;
}

const [folder, remove] = scratchFolder();
const withCode = pages.filter(codeOf);
const GUIDE = 'docs/guide.md';
const fileOf = (page) => page.replaceAll('/', '-').replace('.md', '');

beforeAll(() => {
  for (const page of withCode) writeFileSync(join(folder, `${fileOf(page)}.ts`), programOf(page));
  // NestJS has decorators on parameters.
  writeFileSync(
    join(folder, 'tsconfig.json'),
    '{ "compilerOptions": { "experimentalDecorators": true, "emitDecoratorMetadata": true } }',
  );
  run(TESTED_COMPILERS[0][1], ['-p', '.', ...STRICT], folder);
});
afterAll(remove);

test.for(TESTED_COMPILERS.slice(1))('the examples compile on TypeScript %s too', ([, tsc]) => {
  expect(run(tsc, ['-p', '.', ...STRICT, '--noEmit'], folder)).toBe('');
});

test.for(withCode.filter((page) => page !== GUIDE))('the examples of %s compile and give what they say', (page) => {
  expect(programOf(page).split('\nassertSame(')).toHaveLength(codeOf(page).split('// →').length);
  run('node', [`${fileOf(page)}.js`], folder);
});

test('the requests of the guide get the answers that it shows', async () => {
  const program = readFileSync(join(folder, `${fileOf(GUIDE)}.js`), 'utf8');
  const listen = `app.listen(0, '127.0.0.1', function () { console.log(String(this.address().port)); })`;
  writeFileSync(join(folder, 'server.js'), program.replace('app.listen(3000)', listen));
  const server = spawn('node', ['server.js'], { cwd: folder });
  onTestFinished(() => server.kill());
  const port = Number(await once(server.stdout, 'data'));
  const requests = [...read(GUIDE).matchAll(/^curl (.*)\n# (\d+) (.*)/gm)];
  expect(requests).toHaveLength(read(GUIDE).split('\ncurl ').length - 1);
  for (const [, command, status, shown] of requests) {
    const given = (flag) => new RegExp(`${flag} ('.*?'|\\w+)`).exec(command)?.[1].replaceAll("'", '');
    const body = given(' -d');
    const response = await fetch(`http://127.0.0.1:${port}${/:3000([^\s']*)/.exec(command)[1]}`, {
      method: given('-X') ?? (body ? 'POST' : 'GET'),
      headers: { 'content-type': given(' -H')?.split(' ')[1] ?? 'application/x-www-form-urlencoded' },
      body,
    });
    const isShownInPart = status === '400' || command.endsWith('openapi.json');
    expect(response.status, command).toBe(Number(status));
    expect(await response.json(), command)[isShownInPart ? 'toMatchObject' : 'toEqual'](JSON.parse(shown));
  }
});

test.for(pages)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (target) =>
    [...read(target).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...read(page).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)].filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
