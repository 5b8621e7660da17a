// Runs the property tests with a new seed, each for some seconds: npm run fuzz -- 15
import { spawnSync } from 'node:child_process';

const env = { ...process.env, FUZZ_SECONDS: process.argv[2] ?? '15' };
const { status } = spawnSync('npx vitest run test/properties', { env, shell: true, stdio: 'inherit' });
process.exit(status ?? 1);
