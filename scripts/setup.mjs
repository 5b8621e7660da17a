// Installs and builds the workspace with nothing but Node and npm. `--bench` adds the benchmark's peers.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const { packageManager } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));
const only = process.argv.includes('--bench') ? '' : '--filter=!@paramcast/bench';

function run(command) {
  const { status, stdout, stderr } = spawnSync(command, { cwd: root, shell: true, encoding: 'utf8' });
  if (status === 0) return;
  console.error(`${command}\n${stdout}${stderr}`);
  process.exit(status ?? 1);
}

run(
  `npx --yes ${packageManager} install --frozen-lockfile --ignore-scripts --config.confirmModulesPurge=false ${only}`,
);
run('npm run build');
