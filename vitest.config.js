// `--mode all` adds what is slow: the properties at their full count, the editor, and the older compilers.
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const SOURCES = [
  [/^@paramcast\/(core|express|fastify)$/, 'packages/$1/src/index.ts'],
  [/^@paramcast\/core\/internal$/, 'packages/core/src/internal.ts'],
  [/^@paramcast\/core\/locales$/, 'packages/core/src/errors/locales/index.ts'],
  [/^@paramcast\/core\/(forms|fetch|standard)$/, 'packages/core/src/$1/index.ts'],
  // Vite cannot run a CommonJS source, and this one differs from its twin only in when date-fns is loaded.
  [/^\.\/date-fns\.cjs$/, 'packages/core/src/types/dates/date-fns.browser.ts'],
  [/^\.(?:\.\/engine)?\/warm-up\.js$/, 'test/support/warm-up.js'],
].map(([find, file]) => ({ find, replacement: path(file) }));

/** It is there to end a hang. No test is meant to come near it, however slow the machine. */
const TIME_LIMIT = (30 * 60 + 2 * Number(process.env.FUZZ_SECONDS ?? 0)) * 1000;

export default defineConfig(({ mode }) => {
  const settings = (name, env) => ({
    name,
    env: { ...env, TESTS: mode === 'all' ? 'all' : 'quick' },
    testTimeout: TIME_LIMIT,
    hookTimeout: TIME_LIMIT,
    // Loading the source anew for each file would take longer than most files' tests do.
    isolate: false,
  });

  /** Runs every behaviour test on the source, on one engine, with the server in one time zone. */
  const engine = (name, timeZone) => ({
    resolve: { alias: SOURCES },
    test: {
      ...settings(name, { ENGINE: name, TZ: timeZone }),
      include: ['test/{core,express,fastify,servers,responses,openapi,standard,properties}/*.test.js'],
    },
  });

  const built = {
    test: {
      ...settings('package'),
      include: ['test/package/*.test.js'],
      exclude: mode === 'all' ? [] : ['test/package/editor.test.js'],
    },
  };

  return {
    test: {
      maxWorkers: availableParallelism(),
      coverage: {
        include: ['packages/*/src/**/*.ts'],
        reporter: ['text', 'html'],
        reportsDirectory: 'reports/coverage',
      },
      projects: [engine('generated', 'Pacific/Kiritimati'), engine('interpreted', 'America/Los_Angeles'), built],
    },
  };
});
