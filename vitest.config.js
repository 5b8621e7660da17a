import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** Runs every behaviour test on one engine, with the server in one time zone. */
const engine = (name, timeZone) => ({
  // Core is taken module by module, so that the one which chooses the engine can be replaced.
  resolve: {
    alias: [
      { find: /^@paramcast\/core$/, replacement: path('packages/core/dist/index.js') },
      { find: /^@paramcast\/core\/internal$/, replacement: path('packages/core/dist/http/index.js') },
      { find: /^@paramcast\/core\/locales$/, replacement: path('packages/core/dist/errors/locales/index.js') },
      { find: /^@paramcast\/core\/(forms|fetch|standard)$/, replacement: path('packages/core/dist/$1/index.js') },
      { find: /^\.\/warm-up\.js$/, replacement: path('test/support/warm-up.js') },
    ],
  },
  test: {
    name,
    env: { ENGINE: name, TZ: timeZone },
    include: ['packages/*/test/**/*.test.js', 'test/{http,tools,properties}/*.test.js'],
    testTimeout: Number(process.env.FUZZ_SECONDS ?? 0) * 2000 + 60_000,
  },
});

export default defineConfig({
  test: {
    projects: [
      engine('generated', 'Pacific/Kiritimati'),
      engine('interpreted', 'America/Los_Angeles'),
      { test: { name: 'package', include: ['test/package/*.test.js'], testTimeout: 180_000 } },
    ],
  },
});
