export default {
  plugins: ['./test/mutants/runner.js'],
  testRunner: 'reused-vitest',
  coverageAnalysis: 'perTest',
  reporters: ['clear-text', 'progress', 'json'],
  clearTextReporter: { reportTests: false, logTests: false },
  jsonReporter: { fileName: 'reports/mutants.json' },
  ignorePatterns: ['/reports', '/dist'],
  cleanTempDir: 'always',
  // Stryker rewrites a tsconfig through the compiler's JavaScript API, which TypeScript 7 does not have.
  tsconfigFile: 'none',
  disableTypeChecks: false,
  dryRunTimeoutMinutes: 30,
  // The runner gives each test file its own, much shorter, time limit.
  timeoutMS: 600_000,
  // Each reload of the source leaves some memory behind.
  maxTestRunnerReuse: 200,
};
