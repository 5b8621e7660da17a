import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { COMPILERS, ROOT, run } from '../support/shell.js';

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
