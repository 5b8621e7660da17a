import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT, run, STRICT, scratchFolder, TESTED_COMPILERS } from '../support/shell.js';
import { failuresOf, typedPrograms } from '../support/typed-programs.js';

test.for(TESTED_COMPILERS)('the type tests hold on TypeScript %s', ([, tsc]) => {
  expect(run(tsc, ['-p', 'test/types'])).toBe('');
});

test.for(TESTED_COMPILERS)('generated programs compile on TypeScript %s', ([version, tsc]) => {
  const [folder, remove] = scratchFolder();
  onTestFinished(remove);
  // The compilers that are written in JavaScript take a quarter each, for the sake of time.
  const programs = typedPrograms(1).filter((_, at) => version === '7' || at % 4 === (version === '6' ? 0 : 1));
  const wrong = "defineSchema({ one: 'date', two: { type: 'date', func: (_, data) => is<Date>()(data.one) } });";
  expect([...failuresOf([...programs, wrong], tsc, folder).keys()]).toEqual([wrong]);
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
function compile(tsc, source, options = []) {
  const [folder, remove] = scratchFolder();
  onTestFinished(remove);
  writeFileSync(
    join(folder, 'app.ts'),
    `import { cast, defineSchema, type Infer, type InferInput, ref } from '@paramcast/core';\n${source}`,
  );
  writeFileSync(join(folder, 'tsconfig.json'), '{}');
  return spawnSync(tsc, ['-p', '.', ...STRICT, '--noEmit', ...options], { cwd: folder, encoding: 'utf8' }).stdout;
}

test.for(TESTED_COMPILERS)('a misspelt name gives one short error on TypeScript %s', ([, tsc]) => {
  const source = `defineSchema({
    a: { type: 'integer', mni: 1 },
    ...({} as Record<\`field\${1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}\${1 | 2 | 3}\`, 'string'>),
    b: { type: 'integer', when: { if: 'aa', required: true } },
    c: { type: 'integer', min: ref('bb') },
    d: 'interger',
    e: { type: 'integer', when: { if: { cc: 1 }, required: true } },
  });`;
  const lines = compile(tsc, source).trim().split('\n');
  expect(lines.map((line) => /NoSuch\w+<.*?>/.exec(line)?.[0])).toEqual([
    'NoSuchOption<"mni">',
    'NoSuchField<"aa">',
    'NoSuchField<"bb">',
    'NoSuchType<"interger">',
    'NoSuchField<"cc">',
  ]);
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThan(150);
});

test.for(TESTED_COMPILERS)('another library’s option is answered with ours on TypeScript %s', ([, tsc]) => {
  const habits = [
    ["type: 'integer', enum: [1, 2]", 'UseOption<"in">'],
    ["type: 'email', required: true, pattern: /@a$/", 'UseOption<"format">'],
    ["type: 'date', transform: (date: Date) => +date", 'UseOption<"into">'],
    ["type: { city: 'string' }, validate: () => true", 'UseOption<"func">'],
    ["type: 'string', into: (text) => text.length, refine: () => true", 'UseOption<"func">'],
    ["type: 'url', min: 1", 'UseOption<"minLength">'],
    ["type: ['string'], max: 1", 'UseOption<"maxItems">'],
    ["type: ['string'], each: { max: 1 }", 'UseOption<"maxLength">'],
    ["type: 'number', when: { only: 'update', minimum: 1 }", 'UseOption<"min">'],
    ["type: 'boolean', min: 1", 'NoSuchOption<"min">'],
  ];
  const errors = compile(tsc, habits.map(([field]) => `defineSchema({ a: { ${field} } });`).join('\n'));
  expect(errors.match(/\w+Option<.*?>/g)).toEqual(habits.map(([, error]) => error));
});

test.for(TESTED_COMPILERS)('Register types ctx.meta on TypeScript %s', ([, tsc]) => {
  const source = `declare module '@paramcast/core' { interface Register { meta: { user: string } } }
    const Own = defineSchema({ name: { type: 'string', func: (name, _, ctx) => name === ctx.meta.user } });
    cast({}, Own, { meta: { user: 'a' } });
    // @ts-expect-error not the registered type
    cast({}, Own, { meta: 1 });`;
  expect(compile(tsc, source)).toBe('');
});

test.for(TESTED_COMPILERS)(
  'an optional input takes undefined under exactOptionalPropertyTypes on TypeScript %s',
  ([, tsc]) => {
    const source = `const Flat = defineSchema({ a: 'string', b: { type: 'integer', default: 1 }, c: { type: 'date', required: true } });
    const Deep = defineSchema({ a: { type: 'string', from: ['x', 'y'] } });
    const Changes = Flat.partial();
    ({ a: undefined, b: undefined, c: new Date() }) satisfies InferInput<typeof Flat>;
    ({ x: { y: undefined } }) satisfies InferInput<typeof Deep>;
    ({ c: undefined }) satisfies InferInput<typeof Changes>;
    // @ts-expect-error it must be sent
    ({ c: undefined }) satisfies InferInput<typeof Flat>;
    // @ts-expect-error an output leaves the key out
    ({ a: undefined }) satisfies Infer<typeof Changes>;`;
    expect(compile(tsc, source, ['--exactOptionalPropertyTypes'])).toBe('');
  },
);
