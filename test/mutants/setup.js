// Runs before each test file. Stryker's instrumented source reads and writes the global `__stryker__`.
import { afterAll, afterEach, beforeEach, inject, vi } from 'vitest';

const { mutant, hitLimit, mutatedFiles } = inject('stryker');
const stryker = (globalThis.__stryker__ ??= {});

// The process is reused, so undo what the previous mutant may have left: cached results and a polluted prototype.
if (mutant === undefined || mutant !== stryker.activeMutant) {
  for (const key of Object.keys(Object.prototype)) delete Object.prototype[key];
  vi.useRealTimers();
  vi.resetModules();
}
Object.assign(stryker, { activeMutant: mutant, hitLimit, hitCount: hitLimit && 0, currentTestId: undefined });

if (mutant === undefined) {
  stryker.mutantCoverage = { static: {}, perTest: {} };
  for (const file of mutatedFiles) await import(file);
  stryker.currentTestId = 'file';
  beforeEach(({ task }) => {
    stryker.currentTestId = task.id;
  });
  afterEach(() => {
    stryker.currentTestId = 'file';
  });
  // biome-ignore lint/correctness/noEmptyPattern: Vitest requires the first parameter to be destructured.
  afterAll(({}, file) => {
    file.meta.coverage = stryker.mutantCoverage;
  });
}
