import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
import { COMPILERS, ROOT, run, STRICT, scratchFolder } from '../support/shell.js';

test.for(COMPILERS)('the type tests hold on TypeScript %s', ([, tsc]) => {
  expect(run(tsc, ['-p', 'test/types'])).toBe('');
});

test('an inferred type shows as a plain object', () => {
  const file = join(ROOT, 'test/types/hover.ts');
  const program = ts.createProgram([file], { strict: true, module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const [value] = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  expect(checker.typeToString(checker.getTypeOfSymbol(value))).toBe(
    '{ page: number; sort?: "a" | "b" | undefined; rows?: { at?: Date | null | undefined; }[] | undefined; }',
  );
});

/** What the compiler says of one file. */
function compile(tsc, source) {
  const [folder, remove] = scratchFolder();
  onTestFinished(remove);
  writeFileSync(join(folder, 'app.ts'), `import { cast, defineSchema, ref } from '@paramcast/core';\n${source}`);
  writeFileSync(join(folder, 'tsconfig.json'), '{}');
  return spawnSync(tsc, ['-p', '.', ...STRICT, '--noEmit'], { cwd: folder, encoding: 'utf8' }).stdout;
}

test.for(COMPILERS)('a misspelt name gives one short error on TypeScript %s', ([, tsc]) => {
  const source = `defineSchema({
    a: { type: 'integer', mni: 1 },
    b: { type: 'integer', when: { if: 'aa', required: true } },
    c: { type: 'integer', min: ref('bb') },
  });`;
  const lines = compile(tsc, source).trim().split('\n');
  expect(lines.map((line) => /NoSuch\w+<.*?>/.exec(line)?.[0])).toEqual([
    'NoSuchOption<"mni">',
    'NoSuchField<"aa">',
    'NoSuchField<"bb">',
  ]);
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThan(150);
});

test.for(COMPILERS)('Register types ctx.meta on TypeScript %s', ([, tsc]) => {
  const source = `declare module '@paramcast/core' { interface Register { meta: { user: string } } }
    const Own = defineSchema({ name: { type: 'string', func: (name, _, ctx) => name === ctx.meta.user } });
    cast({}, Own, { meta: { user: 'a' } });
    // @ts-expect-error not the registered type
    cast({}, Own, { meta: 1 });`;
  expect(compile(tsc, source)).toBe('');
});
