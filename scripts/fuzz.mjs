// Runs the property tests, each for some seconds, with a new seed or the one given: npm run fuzz -- 15 [seed]
import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';

const [seconds = '15', seed = String(randomInt(2 ** 31))] = process.argv.slice(2);
const announce = () => console.log(`Seed ${seed}. To run this again: npm run fuzz -- ${seconds} ${seed}`);

announce();
const env = { ...process.env, FUZZ_SECONDS: seconds, FUZZ_SEED: seed };
const { status } = spawnSync('npx vitest run test/properties', { env, shell: true, stdio: 'inherit' });
announce();
process.exit(status ?? 1);
