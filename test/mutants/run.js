// Runs Stryker on the given source files: npm run test:mutants -- <file>[:<from>-<to>]… [Stryker's options]
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const args = process.argv.slice(2);
const firstOption = args.findIndex((arg) => arg.startsWith('-'));
const options = firstOption === -1 ? [] : args.splice(firstOption);
if (args.length === 0) {
  console.error('Name the source files to mutate: npm run test:mutants -- packages/core/src/values/records.ts');
  process.exit(1);
}

const stryker = fileURLToPath(new URL('../node_modules/@stryker-mutator/core/bin/stryker.js', import.meta.url));
const patterns = args.map((arg) => (/\.\w+(?::|$)|\*/.test(arg) ? arg : `${arg.replace(/\/$/, '')}/**/*.ts`));
const command = [stryker, 'run', 'test/mutants/stryker.config.js', '--mutate', patterns.join(), ...options];
process.exit(spawnSync(process.execPath, command, { stdio: 'inherit' }).status ?? 1);
